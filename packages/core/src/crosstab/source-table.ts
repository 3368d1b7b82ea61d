import type { Crosstab } from '@pbds/definition';
import { splitExpressions } from '@pbds/expression';
import { appendBatch, type DataContext, type RawBatch, type Statement } from '@pbds/sql';
import { ColumnTable, dataType } from '@pbds/values';

/** Reads a crosstab's result set. Its definition has the columns' names but not their types, so those come with the rows. */
export async function sourceTable(
  context: DataContext,
  statement: Statement,
  crosstab: Crosstab,
  signal: AbortSignal,
): Promise<ColumnTable> {
  const batches: RawBatch[] = [];
  for await (const batch of context.query(statement, { signal })) batches.push(batch);
  const names = splitExpressions(crosstab.sourceNames);
  const table = new ColumnTable(names.map((name) => ({ name, type: dataType('string') })));
  for (const batch of batches)
    appendBatch(table, batch, { trimSpaces: context.trimSpaces, firstRow: table.length + 1 });
  return table;
}
