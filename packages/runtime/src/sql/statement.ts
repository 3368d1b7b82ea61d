// Host variables, on their way to the database and back.
import type { PositionalValue } from '@pbds/sql';
import {
  DataStoreError,
  dataType,
  isDecimal,
  isNumberText,
  parseDataType,
  readDateTime,
  readTime,
  showValue,
} from '@pbds/values';
import { Dec } from '../base/dec';
import { toLibrary } from '../calls/library-values';
import { encode } from '../functions/encodings';
import { elementOf, toAny } from '../variables/convert';
import { eq } from '../variables/operators';
import { inMicroseconds } from '../variables/stores';
import { Any, isBlob, NUMERIC_RANKS, plainType, type Type, typeName, unboxed, type ValueOf } from '../variables/types';

/** A statement whose values are bound, and never become its text. */
export interface Sql {
  /** The pieces between the values, or one text with a `?` for each. */
  readonly text: string | readonly string[];
  readonly values: readonly unknown[];
}

export function sql(text: TemplateStringsArray, ...values: unknown[]): Sql {
  return { text: [...text], values };
}

export const shownSql = ({ text }: Sql): string => (typeof text === 'string' ? text : text.join('?'));

/** What an indicator variable gets. */
export const indicator = (value: unknown): number => (unboxed(value) === null ? -1 : 0);

export type Row<Types extends readonly Type[]> = { -readonly [At in keyof Types]: ValueOf<Types[At]> };

/** A failure that is found here and not by the database. It only ever becomes SQLCode -1. */
export const refused = (message: string) => new DataStoreError('DATABASE_ERROR', message);

const COLUMN_TYPES: Partial<Record<string, string>> = {
  string: 'char(4000)',
  char: 'char(1)',
  real: 'double',
  ulong: 'longlong',
  ...Object.fromEntries(['boolean', 'byte', 'integer', 'uint'].map((type) => [type, 'long'])),
};

export function dataTypeOf(type: Type) {
  const name = typeof type === 'string' ? (plainType(type) as string) : '';
  return parseDataType(COLUMN_TYPES[name] ?? name) ?? dataType('char(4000)');
}

export function bound(given: unknown): PositionalValue {
  const value = toLibrary(given);
  const needsType = given instanceof Any && ['date', 'time', 'datetime', 'blob'].includes(given.type as string);
  return needsType ? { value, type: dataTypeOf(given.type) } : value;
}

function numberOf(value: unknown, type: Type, columnType: string): unknown {
  if (typeof value === 'number' && !Number.isFinite(value)) return undefined;
  if (typeof value === 'number' && (type === 'double' || type === 'real')) return elementOf(type).store(value);
  const text = String(typeof value === 'boolean' ? Number(value) : value).trim();
  if (!isNumberText(text)) return undefined;
  // A double from the database is taken as it prints, as in a script.
  const exact = typeof value === 'number' && !Number.isInteger(value) ? Dec.of(value) : Dec.parse(text);
  const scale = Math.max(exact.scale, parseDataType(columnType)?.scale ?? 0);
  const stored = elementOf(type).store(exact.rounded(scale));
  return NUMERIC_RANKS.indexOf(plainType(type)) > NUMERIC_RANKS.indexOf('longlong') || eq(stored, exact.truncated(0))
    ? stored
    : undefined;
}

function textOf(value: unknown, columnType: string): string | undefined {
  if (isBlob(value)) return undefined;
  if (typeof value === 'boolean') return value ? '1' : '0';
  return String(isDecimal(value) ? numberOf(value, 'decimal', columnType) : value);
}

function momentOf(text: string, type: 'date' | 'time' | 'datetime'): string | undefined {
  const time = text.charAt(2) === ':' ? readTime(text) : undefined;
  const moment = time === undefined ? readDateTime(text) : `1900-01-01 ${time}`;
  if (moment === undefined || (time !== undefined && type === 'date')) return undefined;
  return type === 'date' ? moment.slice(0, 10) : inMicroseconds(type === 'time' ? moment.slice(11) : moment);
}

/** The PowerScript type that holds a column's values. SQLite has no type for an expression, so the value decides. */
export function naturalType(value: unknown, columnType: string): Type {
  const kind = parseDataType(columnType)?.kind;
  if (typeof value === 'boolean') return 'boolean';
  if (isBlob(value)) return 'blob';
  const isWhole = kind === 'integer' || (Number.isInteger(value) && kind !== 'double' && kind !== 'decimal');
  if (isWhole) return Math.abs(Number(value)) < 2 ** 31 ? 'long' : 'longlong';
  if (kind !== undefined && kind !== 'string') return kind;
  return typeof value === 'number' ? 'double' : isDecimal(value) ? 'decimal' : 'string';
}

function converted(value: unknown, type: Type, columnType: string): unknown {
  if (type === 'any') {
    const natural = naturalType(value, columnType);
    return toAny(hostValue(value, natural, columnType), natural);
  }
  if (value === null) return null;
  if (NUMERIC_RANKS.includes(plainType(type))) return numberOf(value, type, columnType);
  const text = textOf(value, columnType);
  if (type === 'blob') return text === undefined ? value : encode(text, 'EncodingUTF16LE!');
  if (text === undefined) return undefined;
  if (type === 'boolean') return /^(0|f|false|n)$/i.test(text) ? false : /^(-?1|t|true|y)$/i.test(text) || undefined;
  if (type === 'date' || type === 'time' || type === 'datetime') return momentOf(text, type);
  return type === 'char' ? text.charAt(0) : text;
}

/** A column's value in a variable of the type. One that does not fit fails the statement. */
export function hostValue(value: unknown, type: Type, columnType = ''): unknown {
  const result = converted(value, type, columnType);
  if (result === undefined) throw refused(`${showValue(value)} does not fit a variable of the type ${typeName(type)}`);
  return result;
}

export interface Fetched {
  readonly values: readonly unknown[];
  readonly columns: readonly { readonly type?: string }[];
}

export function hostValues<Types extends readonly Type[]>({ values, columns }: Fetched, types: Types): Row<Types> {
  if (values.length !== types.length) {
    throw refused(`Mismatch between retrieve columns and fetch columns: ${values.length} and ${types.length}`);
  }
  return types.map((type, at) => hostValue(values[at], type, columns[at]?.type)) as Row<Types>;
}
