import { Decimal as DecimalJs } from 'decimal.js';
import { invalidArgument } from './error';

/** decimal.js with room for the product of two 28-digit values, and no exponents in its text. */
export const Decimal = DecimalJs.clone({
  precision: 60,
  rounding: DecimalJs.ROUND_HALF_UP,
  toExpNeg: -100,
  toExpPos: 100,
});
export type Decimal = DecimalJs;

/** What a cell holds. Dates and times are ISO text with no zone. */
export type Value = null | string | number | Decimal | Uint8Array;

/** What a cell can be given. A `Date` is read by its UTC fields; a boolean becomes 1 or 0. */
export type InputValue = Value | undefined | bigint | boolean | Date;

export type ValueKind = 'string' | 'integer' | 'double' | 'decimal' | 'date' | 'time' | 'datetime' | 'blob';

export interface DataType {
  /** As DataWindow syntax spells it: `char(20)`, `decimal(2)`, `long`. */
  readonly name: string;
  readonly kind: ValueKind;
  /** The declared length of a string; 0 for none. */
  readonly length: number;
  /** The digits after the point of a decimal; undefined where each value keeps its own. */
  readonly scale: number | undefined;
}

/** A column as the readers and writers of rows know it. */
export interface Field {
  readonly name: string;
  readonly type: DataType;
}

const KINDS = new Map<string, ValueKind>([
  ['char', 'string'],
  ['string', 'string'],
  // A row version: hex digits on SQL Server, a date and time elsewhere. It is only compared, so it is kept as text.
  ['timestamp', 'string'],
  ['int', 'integer'],
  ['integer', 'integer'],
  ['long', 'integer'],
  ['ulong', 'integer'],
  ['longlong', 'integer'],
  ['number', 'double'],
  ['double', 'double'],
  ['real', 'double'],
  ['decimal', 'decimal'],
  ['date', 'date'],
  ['time', 'time'],
  ['datetime', 'datetime'],
  ['blob', 'blob'],
]);

/** Reads a type as DataWindow syntax spells it; undefined if there is no such type. */
export function parseDataType(text: string): DataType | undefined {
  const [, base = '', size] = /^([a-z]+)\s*(?:\(\s*(-?\d{1,10})\s*\))?$/.exec(text.trim().toLowerCase()) ?? [];
  const kind = KINDS.get(base);
  if (kind === undefined) return undefined;
  const declared = size === undefined || Number(size) < 0 ? undefined : Number(size);
  return {
    name: size === undefined ? base : `${base}(${size})`,
    kind,
    length: kind === 'string' ? (declared ?? 0) : 0,
    scale: kind === 'decimal' && declared !== undefined && declared <= 38 ? declared : undefined,
  };
}

/** A type that the program itself names, and so knows to exist. */
export function dataType(text: string): DataType {
  const type = parseDataType(text);
  if (type === undefined) throw invalidArgument(`"${text}" is not a DataWindow datatype`);
  return type;
}

export function isNumeric({ kind }: DataType): boolean {
  return kind === 'integer' || kind === 'double' || kind === 'decimal';
}

export function isTemporal({ kind }: DataType): boolean {
  return kind === 'date' || kind === 'time' || kind === 'datetime';
}

export function isDecimal(value: unknown): value is Decimal {
  return typeof value === 'object' && value !== null && Decimal.isDecimal(value);
}

/** A JavaScript `Date`, also one from another realm. */
export function isDate(value: unknown): value is Date {
  return Object.prototype.toString.call(value) === '[object Date]';
}

/** Whether two values of one type are the same value. */
export function sameValue(a: Value, b: Value): boolean {
  if (a === b) return true;
  if (isDecimal(a)) return (isDecimal(b) || typeof b === 'number') && a.eq(b);
  if (isDecimal(b)) return typeof a === 'number' && b.eq(a);
  return a instanceof Uint8Array && b instanceof Uint8Array && Buffer.compare(a, b) === 0;
}
