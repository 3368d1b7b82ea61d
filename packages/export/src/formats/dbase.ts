import type { RowContext } from '@pbds/expression';
import { Decimal, dbaseFieldNames, type Field, isNumeric, markOfCodePage, type Vector } from '@pbds/values';
import { encodeInCodePage } from '../encoding';
import { notRepresentable } from '../errors';
import type { Chunks, RowShape } from '../types';

const [MOST_FIELDS, LONGEST_TEXT, LONGEST_NUMBER, MOST_DECIMALS] = [255, 254, 19, 15];
const [DBASE_III, END_OF_FIELDS, END_OF_FILE] = [0x03, 0x0d, 0x1a];
/** Of the header, and of each field's description after it. */
const ENTRY_BYTES = 32;
const CHUNK_BYTES = 131_072;

interface DbaseField {
  readonly type: 'C' | 'N' | 'D';
  readonly width: number;
  readonly decimals: number;
  /** The bytes of a value that is not null, one to a character. */
  spell(slot: number): string;
}

type Encode = (text: string) => string;

function* filledSlots(vector: Vector, { slots }: RowContext): Iterable<number> {
  for (let index = 0; index < slots.length; index++) if (!vector.isNull(slots.at(index))) yield slots.at(index);
}

/** Undefined if some value has more digits than a numeric field holds. */
function numberField(vector: Vector, rows: RowContext): DbaseField | undefined {
  const partsOf = (slot: number) => {
    const text = vector.text(slot);
    return (text.includes('e') ? new Decimal(text).toFixed() : text).split('.') as [string, string?];
  };
  let [wholeDigits, decimals] = [1, vector.type.scale ?? 0];
  for (const slot of filledSlots(vector, rows)) {
    const [whole, fraction = ''] = partsOf(slot);
    wholeDigits = Math.max(wholeDigits, whole.length);
    decimals = Math.max(decimals, fraction.length);
  }
  const needed = wholeDigits + (decimals && decimals + 1);
  if (needed > LONGEST_NUMBER || decimals > MOST_DECIMALS) return undefined;
  // The usual widths give every file of one DataWindow the same layout.
  const width = Math.max(needed, vector.type.kind === 'integer' ? 11 : LONGEST_NUMBER);
  const spell = (slot: number) => {
    const [whole, fraction = ''] = partsOf(slot);
    return (decimals === 0 ? whole : `${whole}.${fraction.padEnd(decimals, '0')}`).padStart(width);
  };
  return { type: 'N', width, decimals, spell };
}

function textField({ name, type }: Field, vector: Vector, rows: RowContext, encode: Encode): DbaseField {
  const spell = (slot: number) => encode(vector.text(slot));
  let width = Math.min(type.length || 1, LONGEST_TEXT);
  for (const slot of filledSlots(vector, rows)) width = Math.max(width, spell(slot).length);
  if (width <= LONGEST_TEXT) return { type: 'C', width, decimals: 0, spell };
  throw notRepresentable(`Column ${name} has a text of ${width} bytes; a dBASE field holds ${LONGEST_TEXT}`);
}

function fieldOf(field: Field, vector: Vector, rows: RowContext, encode: Encode): DbaseField {
  if (field.type.kind === 'date') {
    return { type: 'D', width: 8, decimals: 0, spell: (slot) => vector.text(slot).replaceAll('-', '') };
  }
  return (isNumeric(field.type) && numberField(vector, rows)) || textField(field, vector, rows, encode);
}

function header(names: readonly string[], fields: readonly DbaseField[], rowCount: number, mark: number): Buffer {
  const bytes = Buffer.alloc((fields.length + 1) * ENTRY_BYTES + 1);
  const today = new Date();
  bytes.set([DBASE_III, today.getUTCFullYear() - 1900, today.getUTCMonth() + 1, today.getUTCDate()]);
  bytes.writeUInt32LE(rowCount, 4);
  bytes.writeUInt16LE(bytes.length, 8);
  bytes.writeUInt16LE(
    fields.reduce((sum, { width }) => sum + width, 1),
    10,
  );
  bytes[29] = mark;
  fields.forEach(({ type, width, decimals }, index) => {
    const at = (index + 1) * ENTRY_BYTES;
    bytes.write(names[index] as string, at, 'latin1');
    bytes.write(type, at + 11);
    bytes.set([width, decimals], at + 16);
  });
  bytes[bytes.length - 1] = END_OF_FIELDS;
  return bytes;
}

/** A dBASE III table. Its header holds the count of rows and the widths of their values, so it takes all at once. */
export function* dbaseTable(shape: RowShape, rows: RowContext, encoding: string): Chunks {
  if (shape.fields.length > MOST_FIELDS) {
    throw notRepresentable(`A dBASE table holds ${MOST_FIELDS} columns, not ${shape.fields.length}`);
  }
  const { table, slots } = rows;
  const encode: Encode = (text) =>
    /[^\0-\x7f]/.test(text) ? Buffer.from(encodeInCodePage(text, encoding, false)).toString('latin1') : text;
  const fields = shape.fields.map((field, column) => fieldOf(field, table.vector(column), rows, encode));
  const names = dbaseFieldNames(
    shape.fields.map(({ name }) => name),
    encoding,
  );
  yield header(names.map(encode), fields, slots.length, markOfCodePage(encoding));
  let records = '';
  for (let index = 0; index < slots.length; index++) {
    const slot = slots.at(index);
    // A blank says that the record is not deleted.
    records += ' ';
    fields.forEach(({ width, spell }, column) => {
      records += (table.vector(column).isNull(slot) ? '' : spell(slot)).padEnd(width);
    });
    if (records.length < CHUNK_BYTES) continue;
    yield Buffer.from(records, 'latin1');
    records = '';
  }
  yield Buffer.from(records + String.fromCharCode(END_OF_FILE), 'latin1');
}
