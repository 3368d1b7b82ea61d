import { once } from 'node:events';
import { connect, loadLibrary } from '@pbds/api';
import { serve as startServer } from '@pbds/server';
import { EXIT } from '../exit';
import { untilInterrupted } from '../interruption';
import type { ExposureFlags } from './exposure';
import { requireDatabase, type SourceFlags, usage } from './open';
import { type PrintFlags, printerOf } from './printing';

interface ServeFlags extends SourceFlags, ExposureFlags, PrintFlags {
  readonly port: string;
  readonly host: string;
  readonly allowUpdate?: boolean;
  readonly token?: string;
  readonly allowAnonymous?: boolean;
  readonly allowHost?: string[];
  readonly allowOrigin?: string[];
  readonly allowWriting?: string[];
  readonly poolSize?: number;
  readonly queryTimeout?: number;
  readonly maxRows?: number;
  readonly pushdown: boolean;
  readonly explorer: boolean;
  readonly logLevel: string;
}

export async function serve(flags: ServeFlags): Promise<number> {
  const port = Number(flags.port);
  if (!/^\d+$/.test(flags.port) || port > 65_535) throw usage(`--port takes a number up to 65535, not "${flags.port}"`);
  if (flags.library === undefined && flags.app === undefined) throw usage('Give --library or --app');
  if (flags.expose !== undefined && flags.app === undefined) throw usage('--expose needs --app');
  const url = requireDatabase(flags);
  const onWarning = (message: string) => console.error(`pbds: warning: ${message}`);
  const library = await loadLibrary(flags.library ?? [], { onWarning, printing: printerOf(flags) });
  const exposure =
    flags.app === undefined ? {} : await (await import('./exposure')).exposureOf(flags.app, library, flags);
  const { poolSize, queryTimeout } = flags;
  const db = await connect(url, { library, poolSize, queryTimeout: queryTimeout && queryTimeout * 1000 });
  try {
    const logger = { level: flags.logLevel, stream: process.stderr };
    const server = await startServer({
      ...flags,
      ...exposure,
      db,
      port,
      logger,
      allowedHosts: flags.allowHost,
      allowedOrigins: flags.allowOrigin,
      writingRetrievals: flags.allowWriting,
      streams: poolSize && Math.floor(poolSize / 3),
    });
    const stopped = untilInterrupted((signal) => once(signal, 'abort'));
    const count = (exposure.dataWindows ?? library.names()).length;
    const objects = exposure.expose?.length ? ` and the functions of ${exposure.expose.join(', ')}` : '';
    console.log(`Serving ${count} DataWindows${flags.allowUpdate ? '' : ', read-only,'}${objects} at ${server.url}`);
    await stopped;
    await server.close();
    return EXIT.success;
  } finally {
    await db.close();
  }
}
