import type { ImportRange, RowWriter } from '../row-writer';
import { occurrences, splitRecords } from './records';

/** Imports tab- or comma-separated text by position, as ImportString does. */
export function importDelimited(writer: RowWriter, text: string, separator: string, range: ImportRange): void {
  // With one column, an empty line is how a null is saved.
  const keepsEmptyLines = writer.fields.length === 1;
  // The length bounds the room that empty lines and values of many lines can claim.
  const lineCount = Math.min(occurrences(text, '\n') + 1, Math.ceil(text.length / writer.fields.length));
  writer.table.reserve(Math.min(lineCount, range.endRow) - range.startRow + 1);
  let number = 0;
  // After one piece that is not plain, the rest are not tried, since they would be read twice.
  let mayBePlain = range.startColumn === 1 && range.targetColumn === 1 && range.endColumn >= writer.fields.length;
  for (const { rows, lines } of splitRecords(text, separator)) {
    const isInRange = number + 1 >= range.startRow && number + rows.length <= range.endRow;
    if (isInRange && mayBePlain) {
      mayBePlain = writer.addPlainRecords(rows);
      if (mayBePlain) {
        number += rows.length;
        continue;
      }
    }
    for (let index = 0; index < rows.length; index++) {
      if (++number > range.endRow) return;
      const row = rows[index] as string[];
      if (number < range.startRow || (row.length === 1 && row[0] === '' && !keepsEmptyLines)) continue;
      writer.addRecord(row, lines[index] as number, range);
    }
  }
}
