// The drivers are called here and not exported as they are, since an export would load all three with the package.
import { borrowPool as borrowMssql, type MssqlPool } from '@pbds/mssql';
import { borrowPool as borrowPostgres, type PostgresPool } from '@pbds/postgres';
import { type Driver, inherit, odbcString, type PoolOptions } from '@pbds/sql';
import { borrowDatabase, type SqliteDatabase } from '@pbds/sqlite';
import { type DatabaseTarget, readDatabaseUrl } from './database-url';

/**
 * Lets `connect` use your own SQL Server pool, which it never closes.
 * @param pool - A connected ConnectionPool of the package `mssql`.
 * @returns A driver, for `connect`.
 * @example <caption>This needs a SQL Server.</caption>
 * const { default: mssql } = await import('mssql');
 * const pool = await mssql.connect('Server=db.example.com;Database=shop;User Id=ann;Password=secret');
 * const shared = await connect(mssqlDriver(pool), { library });
 */
export function mssqlDriver(pool: MssqlPool): Driver {
  return borrowMssql(pool);
}

/**
 * Lets `connect` use your own PostgreSQL pool, which it never closes.
 * @param pool - A Pool of the package `pg`.
 * @returns A driver, for `connect`.
 * @example <caption>This needs a PostgreSQL server.</caption>
 * const { Pool } = await import('pg');
 * const shared = await connect(postgresDriver(new Pool({ host: 'db.example.com' })), { library });
 */
export function postgresDriver(pool: PostgresPool): Driver {
  return borrowPostgres(pool);
}

/**
 * Lets `connect` use your own SQLite database. It uses it for one thing at a time, and never closes it.
 * @param database - A DatabaseSync, such as that of the package `@photostructure/sqlite`.
 * @returns A driver, for `connect`.
 * @example
 * const { DatabaseSync } = await import('@photostructure/sqlite');
 * const shared = await connect(sqliteDriver(new DatabaseSync(':memory:')));
 * await shared.sql.scalar('select 1 + 1'); // => 2
 */
export function sqliteDriver(database: SqliteDatabase): Driver {
  return borrowDatabase(database);
}

export interface DriverOptions extends PoolOptions {
  /** SQLite: makes the file if there is none. */
  readonly create?: boolean;
}

export async function openDriver(given: string | DatabaseTarget, options: DriverOptions): Promise<Driver> {
  const target = typeof given === 'string' ? readDatabaseUrl(given) : given;
  switch (target.kind) {
    case 'sqlite': {
      const settings = { ...options, create: options.create || target.create, readOnly: target.readOnly };
      return (await import('@pbds/sqlite')).openDriver(target.file, settings);
    }
    case 'postgres':
      return (await import('@pbds/postgres')).openDriver(target.url, options);
    case 'odbc':
      return (await import('@pbds/odbc')).openDriver(target.connectionString, { ...options, vendor: target.vendor });
    case 'mssql': {
      const mssql = await import('@pbds/mssql');
      const integrated = mssql.integratedSettings(target.settings);
      if (integrated === undefined) return mssql.openDriver(target.settings, options);
      const settled = { ...inherit<PoolOptions>(integrated.options, options), vendor: 'sqlserver' } as const;
      return (await import('@pbds/odbc')).openDriver(odbcString(integrated.odbc), settled);
    }
  }
}
