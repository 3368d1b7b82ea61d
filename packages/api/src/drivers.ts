// The drivers are called here and not exported as they are, since an export would load all three with the package.
import { borrowPool as borrowMssql, type MssqlPool } from '@pbds/mssql';
import { borrowPool as borrowPostgres, type PostgresPool } from '@pbds/postgres';
import { type Driver, inherit, odbcString, type PoolOptions } from '@pbds/sql';
import { borrowDatabase, type SqliteDatabase } from '@pbds/sqlite';
import { type DatabaseTarget, readDatabaseUrl } from './database-url';

/** A driver on the application's own pool of the `mssql` package, which it never closes. */
export function mssqlDriver(pool: MssqlPool): Driver {
  return borrowMssql(pool);
}

/** A driver on the application's own pool of the `pg` package, which it never closes. */
export function postgresDriver(pool: PostgresPool): Driver {
  return borrowPostgres(pool);
}

/** A driver on the application's own SQLite database, which it uses for one thing at a time and never closes. */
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
