// The drivers' own code is small. Each loads its library only when it opens a database.
import { type Driver, inherit, odbcString, type PoolOptions } from '@pbds/sql';
import { type DatabaseTarget, readDatabaseUrl } from './database-url';

export { borrowPool as mssqlDriver, type MssqlPool } from '@pbds/mssql';
export { borrowPool as postgresDriver, type PostgresPool } from '@pbds/postgres';
export { borrowDatabase as sqliteDriver, type SqliteDatabase } from '@pbds/sqlite';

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
