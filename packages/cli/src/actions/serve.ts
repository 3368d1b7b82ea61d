import { connect, loadLibrary } from '@pbds/api';
import { serve as startServer } from '@pbds/server';
import { EXIT } from '../exit';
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

/** After the first signal, a second one ends the process at once. */
function stopSignal(): Promise<void> {
  return new Promise((resolve) => {
    const stop = () => {
      process.off('SIGINT', stop).off('SIGTERM', stop);
      resolve();
    };
    process.on('SIGINT', stop).on('SIGTERM', stop);
  });
}

export async function serve(flags: ServeFlags): Promise<number> {
  const port = Number(flags.port);
  if (!/^\d+$/.test(flags.port) || port > 65_535) throw usage(`--port takes a number up to 65535, not "${flags.port}"`);
  const url = requireDatabase(flags);
  const onWarning = (message: string) => console.error(`pbds: warning: ${message}`);
  const library = await loadLibrary(flags.library ?? [], { onWarning });
  const db = await connect(url, { library });
  try {
    const logger = { level: flags.logLevel, stream: process.stderr };
    const server = await startServer({ ...flags, db, port, logger, allowedHosts: flags.allowHost });
    const stopped = stopSignal();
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
