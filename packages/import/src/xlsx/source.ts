import { invalidArgument } from '@pbds/values';
import { ambiguousInput, noRows, orElse } from '../errors';
import type { ColumnNames } from '../table/headings';
import type { FileOptions } from '../table/options';
import type { Source } from '../table/source';
import { sheetBatches } from './sheet';
import { type SheetEntry, Workbook } from './workbook';

const listed = (sheets: readonly SheetEntry[]) => sheets.map(({ name }) => JSON.stringify(name)).join(', ');

function namedSheet({ sheets }: Workbook, wanted: string | number): SheetEntry {
  const byName = typeof wanted === 'string' && sheets.find(({ name }) => name.toLowerCase() === wanted.toLowerCase());
  const sheet = byName || sheets[Number(wanted) - 1];
  if (sheet === undefined)
    throw invalidArgument(`The workbook has no sheet ${wanted}; its sheets are ${listed(sheets)}`);
  return sheet;
}

/** The visible sheet whose headings name the most columns. */
function fittingSheet(workbook: Workbook, names: ColumnNames): SheetEntry {
  const visible = workbook.sheets.filter(({ isHidden }) => !isHidden);
  if (visible.length === 1) return visible[0] as SheetEntry;
  const scores = visible.map(({ part }) => {
    const [first] = sheetBatches(workbook, workbook.part(part));
    return first?.rows.length ? names.bestRow(first.rows).score : -1;
  });
  const top = scores.reduce((most, score) => Math.max(most, score), 0);
  const best = visible.filter((_, at) => scores[at] === top);
  if (best.length > 1) throw ambiguousInput(`The rows could be in any of the sheets ${listed(best)}`, 'sheet', 'NAME');
  if (best[0] === undefined) throw noRows();
  return best[0];
}

export function xlsxSource(bytes: Uint8Array, names: ColumnNames, options: FileOptions): Source {
  const workbook = new Workbook(bytes);
  const sheet = options.sheet === undefined ? fittingSheet(workbook, names) : namedSheet(workbook, options.sheet);
  const others = workbook.sheets.filter((each) => each !== sheet);
  if (others.length > 0 && options.sheet === undefined) {
    options.onWarning?.(`Only the sheet "${sheet.name}" was read, and not ${listed(others)}${orElse('sheet', 'NAME')}`);
  }
  const xml = workbook.part(sheet.part);
  const batches = () => sheetBatches(workbook, xml, options.fillMerged);
  return { unit: 'Row', prefersPoint: false, is1904: workbook.is1904, batches };
}
