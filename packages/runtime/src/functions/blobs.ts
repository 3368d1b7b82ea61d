import { asBuffer } from '@pbds/values';
import { Dec } from '../base/dec';
import { scriptError } from '../base/errors';
import { arrayOf, elementOf, toAny } from '../variables/convert';
import { List, type Ref } from '../variables/list';
import { passing, type Text, type Whole } from '../variables/nulls';
import type { TypedRef } from '../variables/refs';
import { toDouble, toLong, toLongLong } from '../variables/stores';
import { Any, EMPTY_BLOB, isBlob, isNumeric, isTemporal, type Numeric, type Type, unboxed } from '../variables/types';
import { decodeString, encode } from './encodings';

type Blob = Uint8Array | null;

export const blob = passing((given: Text | Blob | List<unknown> | Any, encoding: Text = 'EncodingUTF16LE!'): Blob => {
  const value = unboxed(given);
  if (value === null || encoding === null) return null;
  if (typeof value === 'string') return encode(value, encoding);
  if (value instanceof List) return Uint8Array.from(arrayOf('byte', value), (byte) => byte ?? 0);
  return isBlob(value) ? value : EMPTY_BLOB;
});

export const blobMid = passing((data: Blob, start: Whole, length?: Whole): Blob => {
  if (data === null || start === null || length === null) return null;
  const from = Math.max(0, start - 1);
  return data.subarray(from, length === undefined ? undefined : from + Math.max(0, length));
});

export const fromAnsi = passing((data: Blob) => data && decodeString(data, 'EncodingANSI!'));
export const fromUnicode = passing((data: Blob) => data && decodeString(data, 'EncodingUTF16LE!'));
export const toAnsi = passing((text: Text) => blob(text, 'EncodingANSI!'));
export const toUnicode = passing((text: Text) => blob(text));

const WIDTHS = new Map<Type, number>([
  ['byte', 1],
  ['integer', 2],
  ['uint', 2],
  ['long', 4],
  ['ulong', 4],
  ['real', 4],
  ['longlong', 8],
  ['double', 8],
]);

function numberBytes(value: Numeric, type: Type): Uint8Array {
  const bytes = Buffer.alloc(8);
  if (type === 'double') bytes.writeDoubleLE(toDouble(value));
  else if (type === 'real') bytes.writeFloatLE(toDouble(value));
  else bytes.writeBigInt64LE(toLongLong(value));
  return bytes.subarray(0, WIDTHS.get(type));
}

/** The number that a blob starts with, as BlobEdit wrote it. */
export function numberInBlob(data: Uint8Array, type: Type): Numeric {
  if (type === 'decimal') {
    const text = decodeString(data, 'EncodingUTF8!');
    return /^-?\d+(\.\d+)?$/.test(text) ? Dec.parse(text) : 0;
  }
  const bytes = Buffer.alloc(8);
  asBuffer(data).copy(bytes, 0, 0, WIDTHS.get(type));
  if (type !== 'double' && type !== 'real') return bytes.readBigInt64LE();
  const value = type === 'double' ? bytes.readDoubleLE() : bytes.readFloatLE();
  return Number.isFinite(value) ? value : 0;
}

/** PowerBuilder's layouts of decimals, dates and times are not published, so those are written as text. */
function bytesOf({ type, value }: Any, encoding: string): Uint8Array | undefined {
  if (isBlob(value)) return value;
  if (value instanceof Dec || isTemporal(type)) return Buffer.from(`${value}\0`);
  if (typeof value === 'string') return encode(type === 'char' ? value || '\0' : `${value}\0`, encoding);
  if (typeof value === 'boolean') return numberBytes(Number(value), 'integer');
  return isNumeric(value) ? numberBytes(value, type) : undefined;
}

function overwrite(variable: Ref<Blob>, start: number, bytes: Uint8Array): boolean {
  if (variable.value === null || start < 1 || start - 1 + bytes.length > variable.value.length) return false;
  const changed = Uint8Array.from(variable.value);
  changed.set(bytes, start - 1);
  variable.value = changed;
  return true;
}

/** Gives the position after the value, or null if the blob has no room for it. */
export function blobEdit(
  variable: Ref<Blob>,
  start: Whole,
  value: Any | null,
  encoding: Text = 'EncodingUTF16LE!',
): Whole {
  if (start === null || value === null || value.value === null || encoding === null) return null;
  const bytes = bytesOf(value, encoding);
  return bytes && overwrite(variable, start, bytes) ? start + bytes.length : null;
}

/** RtlMoveMemory between two variables that are numbers or blobs, by which scripts reach a number's bits. */
export function moveMemory({ type, variable }: TypedRef, source: Any | null, length: Whole): void {
  const [to, from] = [toAny(variable.value, type), toAny(source)].map((each) =>
    isBlob(each.value) || WIDTHS.has(each.type) ? bytesOf(each, '') : undefined,
  );
  if (!to || !from || length === null || length < 0 || length > Math.min(to.length, from.length)) {
    throw scriptError('badFunctionCall', `RtlMoveMemory cannot copy ${length} bytes between these variables`);
  }
  const bytes = Buffer.concat([from.subarray(0, length), to.subarray(length)]);
  variable.value = type === 'blob' ? bytes : elementOf(type).store(numberInBlob(bytes, type));
}

export function getByte(data: Blob, position: Whole, byte: Ref<Whole>): Whole {
  if (data === null || position === null) return null;
  const found = data[position - 1];
  if (found === undefined) return -1;
  byte.value = found;
  return 1;
}

export function setByte(variable: Ref<Blob>, position: Whole, byte: Whole): Whole {
  if (variable.value === null || position === null || byte === null) return null;
  return overwrite(variable, toLong(position), Uint8Array.of(byte)) ? 1 : -1;
}

export function getByteArray(data: Blob): Any {
  return data === null ? toAny(null) : new Any('byte', arrayOf('byte', [...data]));
}
