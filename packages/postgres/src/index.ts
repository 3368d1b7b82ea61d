import { DEFAULT_POOL, type Driver, type PoolOptions, poolExhausted, postgresDialect } from '@pbds/sql';
import { loadOptional, messageOf } from '@pbds/values';
import { PostgresConnection, type Shared } from './connection';
import { explain } from './failures';
import type { Client } from './wire';

// ODBC sends PostgreSQL the same SQL.
export { explain as explainPostgres } from './failures';
export { columnsToLookUp, matchSql } from './pipeline';
export { Routines } from './routines';
export { readMoney, withoutZone } from './values';

/** A `Pool` of the `pg` package. */
export interface PostgresPool {
  connect(): Promise<unknown>;
}

function driverOn(pool: PostgresPool, close: () => Promise<void>, mayReset: boolean): Driver {
  const shared: Shared = { mayReset, used: new WeakSet(), functions: new Map() };
  const acquire = async () => {
    try {
      return new PostgresConnection((await pool.connect()) as Client, shared);
    } catch (error) {
      // A connection that is slow to open fails in other words.
      throw messageOf(error) === 'timeout exceeded when trying to connect' ? poolExhausted(error) : error;
    }
  };
  return { dialect: postgresDialect, acquire, explain, close };
}

/** A driver on the application's own pool, which it never closes. */
export function borrowPool(pool: PostgresPool): Driver {
  return driverOn(pool, async () => {}, false);
}

export async function openDriver(url: string, options: PoolOptions): Promise<Driver> {
  const { Pool } = loadOptional('postgres', (): typeof import('pg') => require('pg'));
  const pool = new Pool({
    connectionString: url,
    max: options.poolSize ?? DEFAULT_POOL.poolSize,
    connectionTimeoutMillis: options.connectTimeout ?? DEFAULT_POOL.connectTimeout,
    statement_timeout: options.queryTimeout,
    fallback_application_name: 'pb-datastore',
    keepAlive: true,
    allowExitOnIdle: true,
  });
  // The pool drops an idle connection that breaks, and makes another when one is needed.
  pool.on('error', () => {});
  return driverOn(pool, () => pool.end(), true);
}
