import { once } from 'node:events';
import { connect, loadLibrary } from '@pbds/api';
import { serve as startServer } from '@pbds/server';
import { EXIT } from '../exit';
import { untilInterrupted } from '../interruption';
import { requireDatabase, type SourceFlags, usage } from './open';

interface ServeFlags extends SourceFlags {
  readonly port: string;
  readonly host: string;
  readonly allowUpdate?: boolean;
  readonly token?: string;
  readonly allowAnonymous?: boolean;
  readonly allowHost?: string[];
  readonly explorer: boolean;
  readonly logLevel: string;
}

export async function serve(flags: ServeFlags): Promise<number> {
  const port = Number(flags.port);
  if (!/^\d+$/.test(flags.port) || port > 65_535) throw usage(`--port takes a number up to 65535, not "${flags.port}"`);
  if (flags.library === undefined && flags.app === undefined) throw usage('Give --library or --app');
  const url = requireDatabase(flags);
  const onWarning = (message: string) => console.error(`pbds: warning: ${message}`);
  const library = await loadLibrary(flags.library ?? [], { onWarning });
  const loaded =
    flags.app === undefined
      ? undefined
      : await (await import('@pbds/migrate')).loadApplication(flags.app, { timed: true });
  await loaded?.application.complete(library);
  const db = await connect(url, { library });
  try {
    const logger = { level: flags.logLevel, stream: process.stderr };
    const server = await startServer({ ...flags, db, port, logger, allowedHosts: flags.allowHost });
    const stopped = untilInterrupted((signal) => once(signal, 'abort'));
    console.log(
      `Serving ${library.names().length} DataWindows${flags.allowUpdate ? '' : ', read-only,'} at ${server.url}`,
    );
    await stopped;
    await server.close();
    return EXIT.success;
  } finally {
    await db.close();
  }
}
