import type { DescribedColumn } from '@pbds/sql';
import type { SqliteDatabase, SqliteStatement } from './handle';
import { dataWindowType, prepare } from './values';

const SAMPLE_ROWS = 100;

/** An expression has no declared type, so its first values have to tell. */
function sampleRows(statement: SqliteStatement): unknown[][] {
  const rows: unknown[][] = [];
  const cursor = statement.iterate();
  for (let next = cursor.next(); !next.done && rows.push(next.value as unknown[]) < SAMPLE_ROWS; ) next = cursor.next();
  cursor.return?.();
  return rows;
}

function guessType(name: string, values: readonly unknown[]): string {
  const value = values.find((item) => item !== null);
  if (value === undefined) return /^(count|sum|avg|total)\s*\(/i.test(name) ? 'number' : '';
  return typeof value === 'string' ? '' : ArrayBuffer.isView(value) ? 'blob' : 'number';
}

export function describeColumns(database: SqliteDatabase, sql: string): DescribedColumn[] {
  const statement = prepare(database, sql);
  const columns = statement.columns();
  const keysOf = prepare(database, 'SELECT name, upper(type) FROM pragma_table_info(?) WHERE pk > 0');
  const isReading = !/\breturning\b/i.test(sql);
  const sample = isReading && columns.some(({ type }) => !type) ? sampleRows(statement) : [];
  return columns.map(({ name, type: declared, table, column }, at) => {
    const values = sample.map((row) => row[at]);
    const type = dataWindowType(declared || guessType(name, values));
    if (table === null || column === null) return { name, type };
    const keys = keysOf.all(table as never) as [string, string][];
    const key = keys.some(([keyName]) => keyName === column);
    return { name, type, table, column, key, identity: key && keys.length === 1 && keys[0]?.[1] === 'INTEGER' };
  });
}
