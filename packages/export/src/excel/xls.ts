import { type Field, isTemporal } from '@pbds/values';
import { notRepresentable } from '../errors';
import type { RowShape, RowWriter } from '../types';
import { ascii, long, RECORD, record, shortAscii, stringTable } from './biff';
import { compoundFile } from './compound-file';
import { DATE_WIDTH, FIRST_FREE_FORMAT, NUMBER_FORMATS, sheetValue, styleOf } from './sheet-values';

export const XLS_MEDIA_TYPE = 'application/vnd.ms-excel';

const [MOST_ROWS, MOST_COLUMNS] = [65_536, 256];
const [WORKBOOK, WORKSHEET] = [0x05, 0x10];
const UTF16 = 1200;
/** Excel expects this many fonts, and this many styles of its own before those of cells. */
const [FONTS, FIRST_CELL_STYLE] = [4, 15];
const BLOCK_BYTES = 65_536;
const [NUMBER_BYTES, TEXT_BYTES] = [18, 14];

const begin = (kind: number) => record(RECORD.begin, 0x600, kind, 0x0dbb, 1996, ...long(0), ...long(6));

/** `role` says whether it is a cell's style or the parent of such, and `own` what it does not take from its parent. */
const style = (format: number, role: number, own: number) =>
  record(RECORD.cellStyle, 0, format, role, 0x20, own, ...long(0), ...long(0), 0x20c0);

function workbookStart(): Buffer[] {
  const font = record(RECORD.font, 200, 0, 0x7fff, 400, 0, 0, 0, shortAscii('Arial'));
  return [
    begin(WORKBOOK),
    record(RECORD.codePage, UTF16),
    record(RECORD.workbookWindow, 0, 0, 24_000, 12_000, 0x38, 0, 0, 1, 600),
    record(RECORD.dateSystem, 0),
    ...new Array<Buffer>(FONTS).fill(font),
    ...NUMBER_FORMATS.map((code, at) => record(RECORD.numberFormat, FIRST_FREE_FORMAT + at, code.length, ascii(code))),
    ...Array.from({ length: FIRST_CELL_STYLE }, (_, at) => style(0, 0xfff5, at === 0 ? 0 : 0xf400)),
    style(0, 1, 0),
    ...NUMBER_FORMATS.map((_, at) => style(FIRST_FREE_FORMAT + at, 1, 0x400)),
    record(RECORD.namedStyle, 0x8000, 0xff00),
  ];
}

/** The cell records of a sheet, and the strings that they refer to. */
class Cells {
  readonly strings = new Map<string, number>();
  textCount = 0;
  private readonly blocks: Buffer[] = [];
  private block = Buffer.allocUnsafe(BLOCK_BYTES);
  private length = 0;

  /** A cell that refers to a string is never a formula, nor read as a number. */
  add(row: number, column: number, value: number | string, numberStyle = 0): void {
    const isText = typeof value === 'string';
    if (this.length + NUMBER_BYTES > BLOCK_BYTES) {
      this.blocks.push(this.block.subarray(0, this.length));
      [this.block, this.length] = [Buffer.allocUnsafe(BLOCK_BYTES), 0];
    }
    const { block, length: at, strings } = this;
    block.writeUInt16LE(isText ? RECORD.textCell : RECORD.numberCell, at);
    block.writeUInt16LE((isText ? TEXT_BYTES : NUMBER_BYTES) - 4, at + 2);
    block.writeUInt16LE(row, at + 4);
    block.writeUInt16LE(column, at + 6);
    block.writeUInt16LE(FIRST_CELL_STYLE + (isText ? 0 : numberStyle), at + 8);
    if (isText) {
      if (!strings.has(value)) strings.set(value, strings.size);
      this.textCount++;
      this.length = block.writeUInt32LE(strings.get(value) as number, at + 10);
    } else this.length = block.writeDoubleLE(value, at + 10);
  }

  get records(): Buffer[] {
    return [...this.blocks, this.block.subarray(0, this.length)];
  }
}

function workbookStream(fields: readonly Field[], rowCount: number, cells: Cells): Buffer[] {
  const sheetEntry = (offset: number) => record(RECORD.sheet, ...long(offset), 0, shortAscii('Sheet1'));
  const [start, strings, end] = [workbookStart(), stringTable(cells.strings, cells.textCount), record(RECORD.end)];
  const sheetAt = [...start, sheetEntry(0), ...strings, end].reduce((sum, { length }) => sum + length, 0);
  return [
    ...start,
    sheetEntry(sheetAt),
    ...strings,
    end,
    begin(WORKSHEET),
    ...fields.flatMap(({ type }, at) =>
      isTemporal(type) ? [record(RECORD.column, at, at, DATE_WIDTH * 256, FIRST_CELL_STYLE, 0, 0)] : [],
    ),
    record(RECORD.dimensions, ...long(0), ...long(rowCount), 0, fields.length, 0),
    ...cells.records,
    record(RECORD.sheetWindow, 0x6b6, 0, 0, 64, 0, 0, 0, 0, 0),
    end,
  ];
}

/** An Excel 97-2003 workbook of one sheet. Its strings come before its cells, so nothing is given until the end. */
export function xlsWriter({ fields }: RowShape, headings: boolean): RowWriter {
  const tooMany = (what: string) => notRepresentable(`An .xls sheet holds ${what}; save as XLSX! (.xlsx) instead`);
  if (fields.length > MOST_COLUMNS) throw tooMany(`${MOST_COLUMNS} columns, not ${fields.length}`);
  const styles = fields.map(styleOf);
  const cells = new Cells();
  let row = Number(headings);
  if (headings) for (const [column, { name }] of fields.entries()) cells.add(0, column, name);
  return {
    start: () => [],
    write({ table, slots }) {
      if (row + slots.length > MOST_ROWS) throw tooMany('65,536 rows, headings included, and there are more');
      for (let index = 0; index < slots.length; index++, row++) {
        const slot = slots.at(index);
        fields.forEach((field, column) => {
          const vector = table.vector(column);
          if (!vector.isNull(slot)) cells.add(row, column, sheetValue(vector, slot, field), styles[column]);
        });
      }
      return [];
    },
    end: () => compoundFile('Workbook', workbookStream(fields, row, cells)),
  };
}
