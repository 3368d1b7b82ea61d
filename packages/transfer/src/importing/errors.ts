import { type BadRow, problemText } from '@pbds/import';
import { DataStoreError } from '@pbds/values';

/** Some rows of a file are bad, so none was imported. `details.rows` has the first of them. */
export function badRows(count: number, rows: readonly BadRow[], unit: string): DataStoreError {
  const problems = rows.flatMap((row) => row.problems);
  const lines = problems.map((problem) => `  ${problemText(problem, unit)}`);
  if (count > rows.length) lines.push(`  and ${count - rows.length} more`);
  const message = `${count} ${count === 1 ? 'row is' : 'rows are'} bad, so nothing was imported:\n${lines.join('\n')}`;
  return new DataStoreError('BAD_IMPORT_ROWS', message, { ...problems[0], count, rows });
}
