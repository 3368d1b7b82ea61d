import type { ImportRange, RowWriter } from '../row-writer';
import { cellText } from '../table/source';
import type { DbaseTable } from './table';

/** Imports a table's records by position, as ImportFile does. */
export function importDbase(writer: RowWriter, table: DbaseTable, range: ImportRange): void {
  let row = 0;
  for (const { cells, number } of table.records()) {
    if (++row > range.endRow) return;
    if (row >= range.startRow) writer.addRecord(cells.map(cellText), number, range);
  }
}
