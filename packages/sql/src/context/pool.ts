import { DataStoreError } from '@pbds/values';
import type { Connection, Driver, Leftovers } from '../driver';
import { coded, connectionFailed } from '../errors';
import { worse } from '../text/effects';
import type { Loan } from './lease';

export async function runSetup(connection: Connection, statements: readonly string[], driver: Driver): Promise<void> {
  for (const [at, sql] of statements.entries()) {
    try {
      await connection.execute({ sql, parameters: [] }, {});
    } catch (error) {
      const { message, details } = coded(error, driver);
      // The statement is not shown: it may hold the password of a role.
      const text = `setup statement ${at + 1} of ${statements.length} failed: ${message}`;
      throw connectionFailed(text, details.transient === true, error, Number(details.sqlDbCode ?? -2));
    }
  }
}

function notConnected(error: unknown, driver: Driver): DataStoreError {
  if (error instanceof DataStoreError) return error;
  const { kind, text, code } = driver.explain(error);
  return connectionFailed(text, kind === 'connection' || kind === 'timeout', error, code > 1 ? code : -2);
}

/** A connection of the driver's pool, set up, which goes back with word of what was left on it. */
export async function borrow(driver: Driver, setup: readonly string[]): Promise<Loan> {
  let connection: Connection;
  try {
    connection = await driver.acquire();
  } catch (error) {
    throw notConnected(error, driver);
  }
  if (setup.length > 0 && !connection.isReused) {
    await runSetup(connection, setup, driver).catch((error) => {
      connection.release(true);
      throw error;
    });
  }
  let leftovers: Leftovers = 'none';
  return {
    connection,
    leave(more) {
      leftovers = worse(leftovers, more);
    },
    end: (failure) => connection.release(failure?.code === 'CONNECTION_LOST', leftovers),
    discard: () => connection.release(true, leftovers),
  };
}
