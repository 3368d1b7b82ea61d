import { type Driver, mssqlDialect, type PoolOptions } from '@pbds/sql';
import { MssqlConnection } from './connection';
import { explain } from './failures';
import { poolConfig } from './settings';
import { sessionOf, type TediousConnection } from './tedious';

/** A `ConnectionPool` of the `mssql` package. It is connected on first use if it is not yet. */
export interface MssqlPool {
  connect(): Promise<unknown>;
}

/** How the pool lends connections to its own requests and transactions. */
interface LendingPool extends MssqlPool {
  readonly connected: boolean;
  acquire(requester: object): Promise<TediousConnection>;
  release(connection: TediousConnection): void;
}

function driverOn(pool: LendingPool, close: () => Promise<void>): Driver {
  const acquire = async () => {
    if (!pool.connected) await pool.connect();
    const connection = await pool.acquire(driver);
    try {
      return new MssqlConnection(sessionOf(connection), () => pool.release(connection));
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
  return driverOn(pool as LendingPool, async () => {});
}

export async function openDriver(settings: ReadonlyMap<string, string>, options: PoolOptions): Promise<Driver> {
  const config = poolConfig(settings, options);
  const { ConnectionPool } = await import('mssql');
  const pool = new ConnectionPool(config as ConstructorParameters<typeof ConnectionPool>[0]);
  // A failure also reaches the call that it belongs to.
  pool.on('error', () => {});
  return driverOn(pool as unknown as LendingPool, () => pool.close());
}
