import { localName, XmlReader } from '@pbds/xml';
import { badImportFile, orElse } from '../errors';
import { BATCH_ROWS, type Cell, type SourceBatch, TypedCell } from '../table/source';
import { numberCell } from './numbers';
import { elementNames, stringItem, unescaped, type Workbook } from './workbook';

const MOST_COLUMNS = 16_384;
const REPEATED = `the number is repeated from the merged cell above${orElse('!fillMerged')}`;

/** The column, counted from 0, of a reference such as `AB12`. */
function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) column = column * 26 + (reference.charCodeAt(at) & 31);
  return column - 1;
}

function readCell(reader: XmlReader, workbook: Workbook): Cell {
  const type = reader.attributes.get('t') ?? 'n';
  const style = workbook.styles[Number(reader.attributes.get('s') ?? 0)] ?? 0;
  let [value, hasFormula] = ['', false];
  for (const { depth } = reader; reader.nextChild(depth); ) {
    const name = localName(reader.name);
    if (name === 'v') value = type === 'str' ? unescaped(reader.content()) : reader.content().trim();
    else if (name === 'is') value = stringItem(reader);
    else if (name === 'f') hasFormula = true;
  }
  if (type === 'str' || type === 'inlineStr') return value;
  if (value === '')
    return hasFormula ? new TypedCell('error', 'the formula has no saved result; open and save the workbook', '=') : '';
  if (type === 's')
    return workbook.strings[Number(value)] ?? new TypedCell('error', 'the workbook lacks this string', value);
  if (type === 'e') return new TypedCell('error', 'the cell holds an error', value);
  if (type === 'd') return new TypedCell('date', value.replace('T', ' '));
  return numberCell(value, type === 'b' ? 0 : style, workbook.is1904);
}

/** The last row of each merged range that is taller than one row, by its first cell. */
function mergedRanges(xml: string): Map<string, number> {
  const ranges = xml.matchAll(/<(?:\w{1,20}:)?mergeCell ref=["']([A-Z]{1,3})(\d{1,7}):[A-Z]{1,3}(\d{1,7})/g);
  return new Map([...ranges].map(([, column = '', top, bottom]) => [`${columnOf(column)} ${top}`, Number(bottom)]));
}

/** A label holds for each row that it spans. An amount may well not. */
function repeated(cell: Cell): Cell {
  const isNumber = typeof cell === 'object' && (cell.kind === 'number' || cell.kind === 'duration');
  return isNumber ? new TypedCell(cell.kind, cell.text, cell.shown, REPEATED) : cell;
}

/** The rows of a sheet, with one empty row for each run of them. A merged cell may fill the rows that it spans. */
export function* sheetBatches(workbook: Workbook, xml: string, fillsMerged = true): Generator<SourceBatch> {
  const reader = new XmlReader(xml, { isLenient: true });
  const merged = mergedRanges(fillsMerged ? xml : '');
  const spanning = new Map<number, { cell: Cell; bottom: number }>();
  let [rows, lines, line, lastFilled] = [[] as Cell[][], [] as number[], 0, 0];
  for (const element of elementNames(reader)) {
    if (element !== 'row') continue;
    line = Number(reader.attributes.get('r')) || line + 1;
    const row: Cell[] = [];
    for (let { depth } = reader, column = -1; reader.nextChild(depth); ) {
      if (localName(reader.name) !== 'c') continue;
      const reference = reader.attributes.get('r');
      column = reference === undefined ? column + 1 : columnOf(reference);
      if (!(column >= 0 && column < MOST_COLUMNS))
        throw badImportFile(`Row ${line} has a cell outside the sheet`, { line });
      const cell = readCell(reader, workbook);
      if (cell !== '') row[column] = cell;
      const bottom = merged.size === 0 ? undefined : merged.get(`${column} ${line}`);
      if (bottom !== undefined) spanning.set(column, { cell: repeated(cell), bottom });
    }
    for (const [column, { cell, bottom }] of row.length > 0 ? spanning : []) {
      if (line > bottom) spanning.delete(column);
      else row[column] ??= cell;
    }
    if (row.length === 0) continue;
    if (line > lastFilled + 1) {
      rows.push([]);
      lines.push(lastFilled + 1);
    }
    lastFilled = line;
    rows.push(row);
    lines.push(line);
    if (rows.length < BATCH_ROWS) continue;
    yield { rows, lines, progress: reader.progress };
    [rows, lines] = [[], []];
  }
  yield { rows, lines, progress: 1 };
}
