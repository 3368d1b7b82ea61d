// Reads a result set: many rows a call into bound memory where that is safe, and value by value where it is not.
import { manager } from '../manager';
import {
  type ColumnValues,
  failureOf,
  type PackedColumn,
  type Reading,
  SQL,
  type WireColumn,
  type WireValue,
} from '../protocol';
import { C, cell, type Handle, NO_DATA, NULL_DATA, WORD } from './handle';

const BLOCK_ROWS = 2000;
/** A result is often a row or two, so the first block asks for little memory. */
const FIRST_BLOCK_ROWS = 100;
const BLOCK_BYTES = 4 * 2 ** 20;
/** The longest text that is bound. Where a value that was cut can be read again, longer ones are bound in part. */
const [LONGEST_BOUND, BOUND_PART] = [2000, 200];
const [ROWS_FETCHED, ROW_ARRAY_SIZE] = [26, 27];
const UNBIND = 2;

const NUMBERS: readonly number[] = [SQL.bit, SQL.tinyint, SQL.smallint, SQL.integer, SQL.real, SQL.float, SQL.double];
const ASCII: readonly number[] = [
  SQL.numeric,
  SQL.decimal,
  SQL.bigint,
  SQL.date,
  SQL.time,
  SQL.timestamp,
  SQL.sqlServerTime,
  SQL.sqlServerOffset,
];
const BINARY: readonly number[] = [SQL.binary, SQL.varbinary, SQL.longvarbinary];
const LONG: readonly number[] = [SQL.longvarchar, SQL.wlongvarchar, SQL.longvarbinary];

interface Format {
  readonly cType: number;
  /** The bytes that a value takes where it is bound, with `ending`. */
  readonly width: number;
  /** The bytes of zero that follow a text. Undefined for a value of fixed size. */
  readonly ending?: number;
  /** A value may be longer than `width`. */
  readonly isLong?: boolean;
  /** For text, the bytes of each of a string's units. Undefined where they differ, as in UTF-8. */
  readonly unit?: 1 | 2 | undefined;
  decode(memory: Buffer, start: number, end: number): WireValue;
}

const digits = (number: number, length = 2) => String(number).padStart(length, '0');

function timestampText(memory: Buffer, start: number): string {
  const [year = 0, ...rest] = [0, 2, 4, 6, 8, 10].map((at) => memory.readInt16LE(start + at));
  const [month, day, hour, minute, second] = rest.map((part) => digits(part));
  const fraction = digits(memory.readUInt32LE(start + 12), 9).slice(0, 7);
  return `${digits(year, 4)}-${month}-${day} ${hour}:${minute}:${second}.${fraction}`;
}

function formatOf({ sqlType, typeName, size }: WireColumn, reading: Reading): Format {
  const isLong = reading.isUntyped || LONG.includes(sqlType) || size <= 0 || size > LONGEST_BOUND;
  const length = isLong ? BOUND_PART : size;
  if (BINARY.includes(sqlType)) {
    const decode = (memory: Buffer, start: number, end: number) => new Uint8Array(memory.subarray(start, end));
    return { cType: C.binary, width: length, ending: 0, isLong, decode };
  }
  if (!reading.isUntyped) {
    if (sqlType === SQL.timestamp && reading.hasLocalDates)
      return { cType: C.timestamp, width: 16, decode: timestampText };
    // Some drivers call money, and Oracle's NUMBER, a float.
    const isExact = /money|^number/.test(typeName);
    if (NUMBERS.includes(sqlType) && !isExact)
      return { cType: C.double, width: 8, decode: (memory, start) => memory.readDoubleLE(start) };
    if (ASCII.includes(sqlType) || isExact) {
      const width = Math.min(Math.max(size, 60), BOUND_PART) + 4;
      return {
        cType: C.char,
        width,
        ending: 1,
        unit: 1,
        decode: (memory, start, end) => memory.toString('latin1', start, end),
      };
    }
  }
  const encoding = reading.isNarrow ? 'utf8' : 'utf16le';
  const decode = (memory: Buffer, start: number, end: number) => memory.toString(encoding, start, end);
  // A character takes up to four bytes in both encodings.
  return {
    cType: reading.isNarrow ? C.char : C.wchar,
    width: length * 4 + 2,
    ending: reading.isNarrow ? 1 : 2,
    unit: reading.isNarrow ? undefined : 2,
    isLong,
    decode,
  };
}

export interface Cursor {
  readonly statement: Handle;
  readonly reading: Reading;
  /** Whether the driver can read a value again after it has put a part of it in a block. */
  readonly canReadAgain: boolean;
  /** SQLFetch, which may wait for the database. */
  fetch(): number;
}

const chunk = Buffer.alloc(2 ** 16);
const chunkLength = cell();

function readValue({ statement }: Cursor, column: number, { cType, ending, decode }: Format): WireValue {
  const parts: Buffer[] = [];
  for (;;) {
    const status = statement.check(
      manager().GetData(statement.pointer, column + 1, cType, chunk, chunk.length, chunkLength),
    );
    const length = status === NO_DATA ? 0 : chunkLength.readInt32LE();
    if (length === NULL_DATA) return null;
    const room = chunk.length - (ending ?? 0);
    if (length < 0 || length > room) parts.push(Buffer.from(chunk.subarray(0, room)));
    else if (parts.length === 0) return decode(chunk, 0, length);
    else {
      const whole = Buffer.concat([...parts, chunk.subarray(0, length)]);
      return decode(whole, 0, whole.length);
    }
  }
}

function* rowByRow(cursor: Cursor, formats: readonly Format[]): Generator<WireValue[][], void> {
  for (let isDone = false; !isDone; ) {
    const values = formats.map((): WireValue[] => []);
    let bytes = 0;
    for (let rows = 0; rows < BLOCK_ROWS && bytes < BLOCK_BYTES && !isDone; rows++) {
      isDone = cursor.fetch() === NO_DATA;
      for (let column = 0; column < formats.length && !isDone; column++) {
        const value = readValue(cursor, column, formats[column] as Format);
        bytes += typeof value === 'number' ? 8 : (value?.length ?? 0);
        values[column]?.push(value);
      }
    }
    yield values;
  }
}

interface BoundColumn {
  readonly format: Format;
  readonly memory: Buffer;
  readonly lengths: Int32Array;
}

function bindColumns({ statement }: Cursor, formats: readonly Format[], rows: number): BoundColumn[] {
  statement.check(manager().SetStmtAttr(statement.pointer, ROW_ARRAY_SIZE, rows, 0));
  return formats.map((format, column) => {
    const [memory, lengths] = [
      Buffer.allocUnsafeSlow(rows * format.width),
      new Int32Array(new ArrayBuffer(rows * WORD)),
    ];
    statement.check(manager().BindCol(statement.pointer, column + 1, format.cType, memory, format.width, lengths));
    return { format, memory, lengths };
  });
}

function readColumn(
  cursor: Cursor,
  { format, memory, lengths }: BoundColumn,
  column: number,
  rows: number,
): WireValue[] {
  const { width, ending, decode } = format;
  const values = new Array<WireValue>(rows);
  for (let row = 0; row < rows; row++) {
    const length = lengths[(row * WORD) / 4] as number;
    if (length === NULL_DATA) values[row] = null;
    else if (ending === undefined || (length >= 0 && length <= width - ending)) {
      values[row] = decode(memory, row * width, row * width + length);
    } else if (cursor.canReadAgain) {
      cursor.statement.check(manager().SetPos(cursor.statement.pointer, row + 1, 0, 0));
      values[row] = readValue(cursor, column, format);
    } else
      throw failureOf('22001', `A value of column ${column + 1} is longer than the ODBC driver said that it could be`);
  }
  return values;
}

/** Undefined for a column of another kind, or with a value that was cut. The texts are moved together in place. */
function packed({ format, memory, lengths: given }: BoundColumn, rows: number): PackedColumn | undefined {
  const { cType, width, ending = 0, unit } = format;
  if (unit === undefined && cType !== C.double) return undefined;
  const lengths = new Int32Array(rows);
  for (let row = 0; row < rows; row++) {
    const length = given[(row * WORD) / 4] as number;
    if (unit && (length < NULL_DATA || length > width - ending)) return undefined;
    lengths[row] = length === NULL_DATA ? length : unit ? length / unit : 0;
  }
  if (unit === undefined) return { lengths, numbers: new Float64Array(memory.buffer.slice(0, rows * width)) };
  const units = unit === 1 ? memory : new Uint16Array(memory.buffer);
  let [end, highest] = [0, 0];
  for (let row = 0; row < rows; row++) {
    for (let at = (row * width) / unit, stop = at + (lengths[row] as number); at < stop; at++) {
      highest |= units[at] as number;
      units[end++] = units[at] as number;
    }
  }
  // A string of Latin letters takes half the memory if it is made from single bytes.
  if (unit === 2 && highest < 256) for (let at = 0; at < end; at++) memory[at] = memory[at * 2] as number;
  return { lengths, text: highest < 256 ? memory.toString('latin1', 0, end) : memory.toString('utf16le', 0, end * 2) };
}

function* inBlocks(cursor: Cursor, formats: readonly Format[]): Generator<ColumnValues[], void> {
  const { pointer } = cursor.statement;
  const fetched = cell();
  const rowBytes = formats.reduce((sum, { width }) => sum + width, 0);
  const most = Math.max(1, Math.min(BLOCK_ROWS, Math.floor(BLOCK_BYTES / rowBytes)));
  try {
    cursor.statement.check(manager().SetStmtAttr(pointer, ROWS_FETCHED, manager().addressOf(fetched), 0));
    let bound = bindColumns(cursor, formats, Math.min(FIRST_BLOCK_ROWS, most));
    for (let block = 0; ; block++) {
      const rows = cursor.fetch() === NO_DATA ? 0 : fetched.readInt32LE();
      if (rows > 0 || block === 0)
        yield bound.map((column, at) => packed(column, rows) ?? readColumn(cursor, column, at, rows));
      if (rows === 0) return;
      if (block === 0 && rows === FIRST_BLOCK_ROWS) bound = bindColumns(cursor, formats, most);
    }
  } finally {
    // The driver must not keep pointers to memory that is about to be freed.
    manager().FreeStmt(pointer, UNBIND);
    manager().SetStmtAttr(pointer, ROWS_FETCHED, 0, 0);
    manager().SetStmtAttr(pointer, ROW_ARRAY_SIZE, 1, 0);
    fetched.fill(0);
  }
}

/** The values of the open result set, by column, in one block at least. */
export function fetchAll(cursor: Cursor, columns: readonly WireColumn[]): Generator<ColumnValues[], void> {
  const formats = columns.map((column) => formatOf(column, cursor.reading));
  const isBindable = cursor.canReadAgain || !formats.some(({ isLong }) => isLong);
  return isBindable ? inBlocks(cursor, formats) : rowByRow(cursor, formats);
}
