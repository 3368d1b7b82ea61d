import { invalidArgument } from '@pbds/values';
import type { Dialect } from './dialect';
import { mssqlDialect } from './mssql';
import { postgresDialect } from './postgres';
import { sqliteDialect } from './sqlite';

export const DIALECTS: readonly Dialect[] = [mssqlDialect, postgresDialect, sqliteDialect];

export function dialectNamed(name: string): Dialect {
  const dialect = DIALECTS.find((known) => known.name === name.toLowerCase());
  if (dialect) return dialect;
  throw invalidArgument(`There is no dialect "${name}". They are ${DIALECTS.map((known) => known.name).join(', ')}`);
}
