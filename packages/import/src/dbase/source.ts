import { dbaseFieldNames } from '@pbds/values';
import type { ColumnNames } from '../table/headings';
import type { FileOptions } from '../table/options';
import { BATCH_ROWS, type Cell, type Source, type SourceBatch } from '../table/source';
import type { DbaseTable } from './table';

/** A field's name has at most ten bytes, and so may be the start of its column's. */
function headingsOf(table: DbaseTable, names: ColumnNames): string[] {
  const columns = names.fields.map(({ name }) => name);
  const cut = dbaseFieldNames(columns, table.encoding);
  return table.names.map((name) => (names.find(name) === -1 && columns[cut.indexOf(name.toUpperCase())]) || name);
}

export function dbaseSource(table: DbaseTable, names: ColumnNames, { header }: FileOptions): Source {
  function* batches(): Generator<SourceBatch> {
    let [rows, lines] = [[] as Cell[][], [] as number[]];
    for (const { cells, number } of table.records()) {
      rows.push(cells);
      if (lines.push(number) < BATCH_ROWS) continue;
      yield { rows, lines, progress: number / table.count };
      [rows, lines] = [[], []];
    }
    yield { rows, lines, progress: 1 };
  }
  return { unit: 'Row', prefersPoint: true, batches, ...(header !== false && { headings: headingsOf(table, names) }) };
}
