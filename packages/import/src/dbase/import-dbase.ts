import type { ImportRange, RowWriter } from '../row-writer';
import { cellText } from '../table/source';
import { DbaseTable } from './table';

/** Imports a table's records by position, as ImportFile does. */
export function importDbase(
  writer: RowWriter,
  given: DbaseTable | Buffer,
  range: ImportRange,
  encoding?: string,
): void {
  const table = given instanceof DbaseTable ? given : new DbaseTable(given, { encoding });
  let row = 0;
  for (const { cells, number } of table.records()) {
    if (++row > range.endRow) return;
    if (row >= range.startRow) writer.addRecord(cells.map(cellText), number, range);
  }
}
