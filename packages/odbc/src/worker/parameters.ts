import { manager } from '../manager';
import { failureOf, SQL, type WireParameter, type WireValue } from '../protocol';
import { C, cell, type Handle, NULL_DATA, pointerIn, WORD } from './handle';

const DIRECTIONS = { in: 1, inout: 2, out: 4 };
const [PARAMETER_DESCRIPTOR, DESCRIPTOR_NAME] = [10_013, 1011];
const NULL_TERMINATED = -3;

const BINARY_TYPES: readonly number[] = [SQL.binary, SQL.varbinary, SQL.longvarbinary];
const TEXT_TYPES: readonly number[] = [
  SQL.char,
  SQL.varchar,
  SQL.longvarchar,
  SQL.wchar,
  SQL.wvarchar,
  SQL.wlongvarchar,
];

/** A parameter in memory that must stay alive while its statement runs. */
export interface BoundParameter {
  readonly cType: number;
  readonly memory: Buffer;
  readonly length: Buffer;
  readonly isOutput: boolean;
}

function encode({ value, sqlType }: WireParameter, { text }: Handle): [cType: number, bytes: Uint8Array] {
  if (typeof value === 'number') return [C.double, new Uint8Array(Float64Array.of(value).buffer)];
  if (typeof value === 'bigint') return [C.bigint, new Uint8Array(BigInt64Array.of(value).buffer)];
  if (typeof value !== 'string' && BINARY_TYPES.includes(sqlType)) return [C.binary, value ?? new Uint8Array()];
  // Numbers and dates are plain ASCII, which every driver converts.
  const isWide = text.unit === 2 && TEXT_TYPES.includes(sqlType);
  return [isWide ? C.wchar : C.char, Buffer.from(String(value ?? ''), isWide ? 'utf16le' : 'utf8')];
}

function giveName(statement: Handle, number: number, name: string): void {
  const descriptor = cell();
  statement.check(manager().GetStmtAttr(statement.pointer, PARAMETER_DESCRIPTOR, descriptor, 0, null));
  const bytes = Buffer.from(`${name}\0`, 'utf16le');
  if (manager().SetDescFieldW(pointerIn(descriptor), number, DESCRIPTOR_NAME, bytes, NULL_TERMINATED) >= 0) return;
  throw failureOf('HYC00', `This ODBC driver does not take a procedure's arguments by name, as ${name} is given`);
}

export function bindParameter(statement: Handle, number: number, parameter: WireParameter): BoundParameter {
  const { value, sqlType, size = 0, scale = 0, direction = 'in', name } = parameter;
  const [cType, bytes] = encode(parameter, statement);
  const isOutput = direction !== 'in';
  // With room for a sign, a point and a closing zero, and for the longest characters of UTF-8.
  const memory = Buffer.alloc(Math.max(bytes.length, isOutput ? (size + 4) * 4 : 0) + 2);
  memory.set(bytes);
  const length = cell();
  length.writeBigInt64LE(BigInt(value === null ? NULL_DATA : bytes.length));
  const { pointer } = statement;
  statement.check(
    manager().BindParameter(
      pointer,
      number,
      DIRECTIONS[direction],
      cType,
      sqlType,
      size,
      scale,
      memory,
      memory.length,
      length,
    ),
  );
  if (name) giveName(statement, number, name);
  return { cType, memory, length: length.subarray(0, WORD), isOutput };
}

export function outputOf({ cType, memory, length }: BoundParameter): WireValue {
  const bytes = length.readInt32LE();
  if (bytes === NULL_DATA) return null;
  if (cType === C.double) return memory.readDoubleLE();
  if (cType === C.bigint) return String(memory.readBigInt64LE());
  if (bytes < 0 || bytes > memory.length - 2)
    throw failureOf('22001', 'An output argument is too long to be read whole');
  if (cType === C.binary) return new Uint8Array(memory.subarray(0, bytes));
  return memory.toString(cType === C.wchar ? 'utf16le' : 'utf8', 0, bytes);
}
