import {
  type DataType,
  Decimal,
  isNumberText,
  isNumeric,
  isTemporal,
  readAs,
  StringVector,
  type Vector,
} from '@pbds/values';
import { splitOffset } from '../spellings/dates';
import { JsonNumber, type JsonValue } from './reader';

/**
 * How freely a value becomes its column's type. `json` is PowerBuilder's way: strings and numbers are not converted
 * into each other. `iso` also refuses dates in other spellings.
 */
export type Conversion = 'json' | 'iso';

/** `toJSON` writes a number as text when a double cannot hold it. */
function needsText(text: string): boolean {
  return text.length > 15 && isNumberText(text) && !new Decimal(text).eq(Number(text));
}

/** Stores a JSON value, whatever its length. Gives false, and changes nothing, if it is of another type. */
export function setJsonValue(vector: Vector, slot: number, value: JsonValue, conversion: Conversion): boolean {
  const { type } = vector;
  if (value === null) return vector.set(slot, null);
  if (typeof value === 'boolean') return vector.set(slot, value);
  if (value instanceof JsonNumber) return isNumeric(type) && vector.set(slot, value.text);
  if (typeof value !== 'string') return false;
  if (vector instanceof StringVector) return vector.setPiece(slot, value);
  if (isNumeric(type)) return needsText(value) && vector.set(slot, value);
  if (vector.set(slot, value)) return true;
  if (value.trim() === '') return vector.set(slot, null);
  const plain = isTemporal(type) && conversion === 'iso' ? undefined : readAs(type, value);
  return plain !== undefined && vector.set(slot, plain);
}

/** Whether a value is a date or time with an offset from UTC, which no column holds. */
export const hasOffset = (type: DataType, value: JsonValue): boolean =>
  isTemporal(type) && typeof value === 'string' && splitOffset(value) !== undefined;

/** A value as a message or a validation rule sees it. */
export function jsonText(value: JsonValue): string {
  if (value instanceof JsonNumber) return value.text;
  if (value === null) return '';
  if (typeof value === 'object') return Array.isArray(value) ? '[…]' : '{…}';
  return typeof value === 'boolean' ? String(Number(value)) : value;
}
