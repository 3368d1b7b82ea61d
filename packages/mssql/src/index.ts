import { type Driver, mssqlDialect, type PoolOptions, poolExhausted } from '@pbds/sql';
import { loadOptional, messageOf } from '@pbds/values';
import { MssqlConnection, type Shared } from './connection';
import { explain } from './failures';
import { poolConfig } from './settings';
import { sessionOf, type TediousConnection } from './tedious';

// ODBC sends SQL Server the same T-SQL.
export { type ChangeBatch, COUNT_COLUMN, changeBatch } from './change-batch';
export { DESCRIBE, describedColumns } from './describe';
export { explain as explainSqlServer } from './failures';
export { widestType } from './parameters';
export { callText, needsPlainBatch, withCounts, withVariables } from './scripts';
export { integratedSettings } from './settings';
export { parseSqlType, type SqlType } from './sql-types';
export { type KnownTables, Tables } from './tables';

/** A `ConnectionPool` of the `mssql` package. It is connected on first use if it is not yet. */
export interface MssqlPool {
  connect(): Promise<unknown>;
}

/** How the pool lends connections to its own requests and transactions. */
interface LendingPool extends MssqlPool {
  readonly connected: boolean;
  readonly borrowed: number;
  readonly available: number;
  acquire(requester: object): Promise<TediousConnection>;
  release(connection: TediousConnection): void;
}

function driverOn(pool: LendingPool, close: () => Promise<void>, mayReset: boolean): Driver {
  const shared: Shared = { mayReset, used: new WeakSet(), tables: new Map() };
  const acquire = async () => {
    if (!pool.connected) await pool.connect();
    const connection = await pool.acquire(driver).catch((error) => {
      const isFull =
        pool.borrowed > 0 && pool.available === 0 && /timed out for an unknown reason/.test(messageOf(error));
      throw isFull ? poolExhausted(error) : error;
    });
    try {
      return new MssqlConnection(sessionOf(connection), shared, () => pool.release(connection));
    } catch (error) {
      pool.release(connection);
      throw error;
    }
  };
  const driver: Driver = { dialect: mssqlDialect, acquire, explain, close };
  return driver;
}

/** A driver on the application's own pool, which it never closes. */
export function borrowPool(pool: MssqlPool): Driver {
  return driverOn(pool as LendingPool, async () => {}, false);
}

export async function openDriver(settings: ReadonlyMap<string, string>, options: PoolOptions): Promise<Driver> {
  const config = poolConfig(settings, options);
  const { ConnectionPool } = loadOptional('mssql', (): typeof import('mssql') => require('mssql'));
  const pool = new ConnectionPool(config as unknown as ConstructorParameters<typeof ConnectionPool>[0]);
  // A failure also reaches the call that it belongs to.
  pool.on('error', () => {});
  return driverOn(pool as unknown as LendingPool, () => pool.close(), true);
}
