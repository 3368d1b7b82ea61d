import type { Crosstab } from '@pbds/definition';
import { splitExpressions } from '@pbds/expression';
import { appendBatch, type DataContext, type Statement } from '@pbds/sql';
import { ColumnTable, dataType } from '@pbds/values';

/** SQLite has no type for an expression such as `sum(amount)` and reports it as text, so its values have to tell. */
function holdsNumbers(rows: readonly (readonly unknown[])[], column: number, type: string): boolean {
  const values = type.startsWith('char') ? rows.map((row) => row[column]).filter((value) => value !== null) : [];
  return values.length > 0 && values.every((value) => typeof value === 'number');
}

/** Reads a crosstab's result set. Its definition has the columns' names but not their types, so those come with the rows. */
export async function sourceTable(
  context: DataContext,
  statement: Statement,
  crosstab: Crosstab,
  signal: AbortSignal,
  onRead?: (rows: number) => void,
): Promise<ColumnTable> {
  const names = splitExpressions(crosstab.sourceNames);
  let table: ColumnTable | undefined;
  for await (const batch of context.query(statement, { signal })) {
    table ??= new ColumnTable(
      batch.columns.map(({ name, type }, index) => ({
        name: names[index] ?? name,
        type: dataType(holdsNumbers(batch.rows, index, type) ? 'number' : type),
      })),
    );
    appendBatch(table, batch, { trimSpaces: context.trimSpaces, firstRow: table.length + 1 });
    onRead?.(table.length);
  }
  return table ?? new ColumnTable([]);
}
