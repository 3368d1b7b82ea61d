import { orElse } from '../errors';
import type { Notes } from '../table/notes';
import type { FileOptions } from '../table/options';
import { cellText, isBlank, type Row, type Source, type SourceBatch } from '../table/source';
import { isRule, isToolMessage } from '../table/tool-lines';
import type { TableLayout } from './table-layout';

/** The records of a file that may hold data. */
export interface DataBatch extends SourceBatch {
  /** The indexes of those that come after an empty row. */
  readonly afterGap: ReadonlySet<number>;
  /** The record after the last of them, unless the file ends there. */
  readonly next?: Row | undefined;
}

const skippedAs = (what: string) => `it is skipped as ${what}${orElse('totals', 'keep')}`;

/** Gives a function that says why a record below the headings is no data, if it is none. */
function sieveOf({ headings, hasHeadings, hasRule }: TableLayout, { separator }: Source) {
  const mayRepeat = hasHeadings && (headings.length > 1 || hasRule);
  const isHeading = (row: Row) => (text: string, at: number) => cellText(row[at]).trim() === text;
  return (row: Row): string | undefined => {
    const first = cellText(row[0]);
    if (mayRepeat && first.trim() === headings[0] && headings.every(isHeading(row))) {
      return skippedAs('a repeat of the headings');
    }
    if (hasRule && isRule(row)) return skippedAs('a line of dashes');
    const isAlone = isBlank(row[1]) && row.every((cell, at) => at === 0 || isBlank(cell));
    const line = isAlone ? first : separator === ' ' && row.join(' ');
    return line && isToolMessage(line, hasRule) ? skippedAs("a database tool's message") : undefined;
  };
}

/** Leaves out titles, headings, empty rows and what a database tool adds, and names those in `notes`. */
export async function* dataBatches(
  source: Source,
  layout: TableLayout,
  options: FileOptions,
  notes?: Notes,
): AsyncGenerator<DataBatch> {
  const isKeyed = source.headings !== undefined;
  const whyNoData = isKeyed || options.totals === 'keep' ? undefined : sieveOf(layout, source);
  let [count, isAfterGap] = [0, false];
  /** Each batch waits for the next, which shows whether its last row ends the table. */
  let waiting: DataBatch | undefined;
  for await (const batch of source.batches()) {
    const kept = { ...batch, rows: [] as Row[], lines: [] as number[], afterGap: new Set<number>() };
    batch.rows.forEach((row, index) => {
      if (count++ < layout.skipped) return;
      const line = batch.lines[index] as number;
      if (row.every(isBlank) && !batch.faults?.has(line) && !batch.doubts?.has(line)) {
        // An empty line is no row, unless the table has one column.
        const isRow = isKeyed || row.length > 1 || layout.columns.length === 1;
        if (isRow) notes?.addRow(line, 'it has no values, and is skipped');
        isAfterGap = true;
        return;
      }
      const cause = whyNoData?.(row);
      if (cause !== undefined) {
        notes?.addRow(line, cause);
        return;
      }
      if (isAfterGap) kept.afterGap.add(kept.rows.length);
      isAfterGap = false;
      kept.rows.push(row);
      kept.lines.push(line);
    });
    if (waiting !== undefined && kept.rows.length === 0) waiting = { ...waiting, progress: batch.progress };
    else {
      if (waiting !== undefined) yield { ...waiting, next: kept.rows[0] };
      waiting = kept;
    }
  }
  if (waiting !== undefined) yield waiting;
}
