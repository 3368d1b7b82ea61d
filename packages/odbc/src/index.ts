import { connectionFailed, DEFAULT_POOL, type Driver, odbcString, type PoolOptions } from '@pbds/sql';
import { loadOptional } from '@pbds/values';
import { OdbcConnection } from './connection';
import { databaseFor } from './databases';
import type { Database } from './databases/database';
import { explain } from './failures';
import { Pool } from './pool';
import type { Identity } from './protocol';
import { Thread } from './thread';

export type Vendor = 'sqlserver' | 'ase' | 'oracle';

export interface OdbcOptions extends PoolOptions {
  /** Whose driver to look for, if the connection string names none. */
  readonly vendor?: Vendor | undefined;
  /** For tests: the name of a database to take the server for. */
  readonly dbms?: string;
}

/** What to install, and the names of the drivers that will do, the better first. */
const DRIVERS: Record<Vendor, [string, RegExp[]]> = {
  sqlserver: [
    'Microsoft ODBC Driver for SQL Server',
    [/^ODBC Driver \d+ for SQL Server$/i, /^SQL Server Native Client/i],
  ],
  ase: ["SAP's ODBC driver for ASE", [/Adaptive Server Enterprise|\bASE\b/i]],
  oracle: ["Oracle's ODBC driver", [/^Oracle/i]],
};

/** The time that a thread may take to start, on top of the time to connect. */
const START_MS = 2000;

const keysOf = (connectionString: string): string[] =>
  [...connectionString.matchAll(/([^=;]+)=\s*(?:\{(?:[^}]|\}\})*\}|[^;]*)/g)].map(([, key = '']) =>
    key.trim().toLowerCase(),
  );

function refusal(error: unknown, database?: Database) {
  const { kind, code, text, errors, sqlState } = explain(error, database);
  const told = [...new Set((errors ?? [{ text }]).map((each) => each.text))].join(' ');
  const advice =
    sqlState === 'IM002' || /can't open lib/i.test(told)
      ? '. Install the ODBC driver, or check the name of the DSN or Driver'
      : '';
  return connectionFailed(told + advice, kind === 'connection' || kind === 'timeout', error, code > 101 ? code : -2);
}

async function withDriver(connectionString: string, vendor: Vendor): Promise<string> {
  const thread = new Thread();
  const installed = await thread
    .ask({}, 'drivers')
    .catch((error) => Promise.reject(refusal(error)))
    .finally(() => thread.close());
  const [wanted, patterns] = DRIVERS[vendor];
  const newestFirst = installed.sort((a, b) => b.localeCompare(a, 'en', { numeric: true }));
  const driver = patterns.map((pattern) => newestFirst.find((name) => pattern.test(name))).find(Boolean);
  if (driver) return `Driver={${driver}};${connectionString}`;
  throw connectionFailed(`this connection needs ${wanted}, which is not installed`, false);
}

/** A thread with an open connection. */
async function connect(given: string, database: Database | undefined, patience: number): Promise<[Thread, Identity]> {
  const keys = keysOf(given);
  const missing = Object.entries(database?.settings ?? {}).filter(([key]) => !keys.includes(key.toLowerCase()));
  const text = [given.replace(/[\s;]+$/, ''), odbcString(Object.fromEntries(missing))].filter(Boolean).join(';');
  const thread = new Thread();
  let timer: NodeJS.Timeout | undefined;
  // Not every driver keeps to the time that it is given.
  const late = new Promise<undefined>((resolve) => {
    timer = setTimeout(() => resolve(undefined), patience + START_MS);
  });
  try {
    const identity = await Promise.race([
      thread.ask({}, 'connect', text, Math.ceil(patience / 1000), database?.reading ?? {}),
      late,
    ]);
    if (identity) return [thread, identity];
  } catch (error) {
    await thread.close();
    throw refusal(error, database);
  } finally {
    clearTimeout(timer);
  }
  thread.close();
  throw connectionFailed(`the ODBC driver did not connect in ${patience} ms`, true);
}

/** A driver on an ODBC connection string. It connects at once, since the dialect depends on what answers. */
export async function openDriver(given: string, options: OdbcOptions): Promise<Driver> {
  // The threads load it too, but could tell of its absence only as a connection that failed.
  loadOptional('odbc', () => require('koffi'));
  const { poolSize = DEFAULT_POOL.poolSize, connectTimeout = DEFAULT_POOL.connectTimeout, vendor } = options;
  const text = vendor && !keysOf(given).includes('driver') ? await withDriver(given, vendor) : given;
  // Some databases need settings, which the name of the driver often tells before the first connection does.
  const named = /(?:^|;)\s*driver\s*=[^;]*?((sqlite|postgres|psql)[^;]*)/i.exec(text);
  const guess = named && {
    dbms: named[2]?.replace(/psql/i, 'postgres') ?? '',
    driver: named[1] ?? '',
    quote: '',
    hasOwners: true,
  };
  const guessed = guess ? databaseFor(guess, options) : undefined;
  let [first, identity] = await connect(text, guessed, connectTimeout);
  const database = databaseFor({ ...identity, dbms: options.dbms ?? identity.dbms }, options);
  const needs = (each?: Database) => JSON.stringify([each?.settings, each?.reading]);
  const open = async () => (await connect(text, database, connectTimeout))[0];
  if (needs(database) !== needs(guessed)) first = await first.close().then(open);
  const pool = new Pool(open, poolSize, connectTimeout, first);
  const used = new WeakSet<Thread>();
  const timeout = database.ownsTimeout ? undefined : options.queryTimeout;
  return {
    dialect: database.dialect,
    async acquire() {
      const thread = await pool.take();
      const isReused = used.has(thread);
      used.add(thread);
      return new OdbcConnection({
        thread,
        database,
        timeout,
        isReused,
        giveBack: (isSpoilt) => pool.giveBack(thread, isSpoilt),
      });
    },
    explain: (error) => explain(error, database),
    close: () => pool.close(),
  };
}
