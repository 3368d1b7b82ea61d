import type { PoolOptions } from '@pbds/sql';
import type { Identity } from '../protocol';
import type { Database } from './database';
import { ase, generic, oracle, sqlAnywhere } from './others';
import { postgres } from './postgres';
import { sqlServer } from './sql-server';
import { sqlite } from './sqlite';

/** The database that a driver reports. */
export function databaseFor(identity: Identity, { queryTimeout }: PoolOptions): Database {
  const { dbms, driver } = identity;
  // Windows converts for a driver that has no Unicode functions, where unixODBC would lose characters.
  const mayBeNarrow = process.platform !== 'win32';
  if (/sqlite/i.test(dbms)) return sqlite(mayBeNarrow, queryTimeout);
  if (/postgres/i.test(dbms)) return postgres(mayBeNarrow && /psqlodbca|ansi/i.test(driver));
  if (/microsoft sql/i.test(dbms)) return sqlServer();
  if (/anywhere|sybase iq|sap iq/i.test(dbms)) return sqlAnywhere();
  // Sybase's server had this name before Microsoft's did, and still reports it.
  if (/^(ase|adaptive server|sql server|sybase)/i.test(dbms)) return ase();
  return /^oracle/i.test(dbms) ? oracle() : generic(identity);
}
