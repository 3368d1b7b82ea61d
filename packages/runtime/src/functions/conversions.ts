// String, Long, Date and their kin.
import {
  Decimal,
  dateText,
  daysFromCivil,
  formatOrNull,
  isoDays,
  readDateTime,
  readNumber,
  readTime,
  type ValueKind,
} from '@pbds/values';
import { settings } from '../base/context';
import { Dec } from '../base/dec';
import { addressed } from '../objects/power-object';
import { fromChars } from '../variables/convert';
import { List } from '../variables/list';
import { passing, type Text, type Whole } from '../variables/nulls';
import * as stores from '../variables/stores';
import {
  Any,
  isBlob,
  isNumeric,
  isTemporal,
  MIDNIGHT,
  NO_DATE,
  NO_DATETIME,
  type Numeric,
  type Type,
  unboxed,
} from '../variables/types';
import { numberInBlob } from './blobs';
import { decode, decodeString } from './encodings';

/** An argument that may be of any type. */
export type Value = string | Numeric | boolean | Any | object | null | undefined;

function formatNumber(n: Numeric | null, mask = ''): Text {
  if (mask === '' && n instanceof Dec) return n.toString().replace('.', settings().locale.decimalMark);
  const value = n === null || typeof n === 'number' ? n : new Decimal(String(n));
  const shape = { kind: 'double', scale: n instanceof Dec ? n.scale : undefined } as const;
  return formatOrNull(value, shape, mask, settings().locale);
}

function formatText(text: Text, kind: ValueKind, mask: string): Text {
  return formatOrNull(text, { kind, scale: undefined }, mask, settings().locale);
}

/** String of a date, a time or a datetime. */
export const dateString = passing((moment: Text, format: Text = '') => {
  if (format === null) return null;
  return formatText(moment, moment?.charAt(2) === ':' ? 'time' : moment?.length === 10 ? 'date' : 'datetime', format);
});

/** String of a real, which shows only the digits that it has. */
export const realString = passing((n: Whole, format?: Text) => {
  const digits = [6, 7, 8].find((count) => n !== null && Math.fround(Number(n.toPrecision(count))) === n) ?? 9;
  return format === null ? null : formatNumber(n && Number(n.toPrecision(digits)), format);
});

/** A null has lost its type, but only the mask of a number has more than two sections, or digits. */
function formatNull(mask: string): Text {
  return /[0#]/.test(mask.split(';', 1)[0] ?? '') || mask.split(';').length > 2
    ? formatNumber(null, mask)
    : formatText(null, 'string', mask);
}

/** `format` is a display format, or the encoding of a blob. */
export const string = passing((value: Value, format?: Text): Text => {
  if (typeof value === 'number' && format === undefined && value === (value | 0)) return String(value);
  if (format === null) return null;
  if (value instanceof Any) {
    if (isTemporal(value.type) && !(value.value instanceof List)) return dateString(value.value as Text, format);
    return value.type === 'real' && typeof value.value === 'number'
      ? realString(value.value, format)
      : string(value.value as Value, format);
  }
  if (value === null) return format === undefined ? null : formatNull(format);
  if (typeof value === 'string') return format ? formatText(value, 'string', format) : value;
  if (typeof value === 'boolean') return String(value);
  if (typeof value === 'number' && format?.toLowerCase() === 'address') return addressed()[value - 1] ?? '';
  if (isNumeric(value)) return formatNumber(value, format);
  if (value instanceof List && value.type === 'char') return fromChars(value);
  return isBlob(value) ? decodeString(value, format ?? 'EncodingUTF16LE!') : '';
});

/** Digits as the locale writes them, with or without grouping; undefined for anything else. */
function numberText(text: string): string | undefined {
  const { locale } = settings();
  const [whole = '', ...fraction] = text.trim().split(locale.decimalMark);
  const groups = locale.thousandsSeparator ? whole.split(locale.thousandsSeparator) : [];
  const isGrouped =
    groups.length > 1 && groups.slice(1).every((group) => /^\d{3}$/.test(group)) && /\d$/.test(groups[0] ?? '');
  return readNumber(isGrouped ? [groups.join(''), ...fraction].join(locale.decimalMark) : text, locale);
}

export const isNumber = passing((text: Text) => (text === null ? null : numberText(text) !== undefined));

const SMALL_WHOLE = /^-?\d{1,9}$/;

/** What is no number gives 0. */
function numberIn(given: Value, type: Type): Numeric | null {
  const value = unboxed(given);
  if (value === null || isNumeric(value)) return value;
  if (isBlob(value)) return numberInBlob(value, type);
  if (typeof value !== 'string') return 0;
  if (SMALL_WHOLE.test(value)) return Number(value);
  const text = numberText(value);
  return text === undefined ? 0 : Dec.parse(text);
}

export const byte = passing((value: Value) => stores.toByte(numberIn(value, 'byte')));
export const integer = passing((value: Value) => stores.toInteger(numberIn(value, 'integer')));
export const double = passing((value: Value) => stores.toDouble(numberIn(value, 'double')));
export const real = passing((value: Value) => stores.toReal(numberIn(value, 'real')));

/** With two arguments, joins a low and a high word. */
export const long = passing((value: Value, high?: Whole) => {
  const low = stores.toLong(numberIn(value, 'long'));
  if (high === undefined || low === null) return low;
  return high === null ? null : (high << 16) | (low & 0xffff);
});

export const longLong = passing((value: Value, high?: Whole) => {
  const low = stores.toLongLong(numberIn(value, 'longlong'));
  if (high === undefined || low === null) return low;
  return high === null ? null : BigInt.asIntN(64, (BigInt(high) << 32n) | BigInt.asUintN(32, low));
});

/** The system function Dec, which reads text as the locale writes it. */
export const decOf = passing((value: Value) => stores.toDecimal(numberIn(value, 'decimal')));

const literals = new Map<string, Dec>();

/** A decimal literal, such as `dec('1.50')`. */
export function dec(digits: string | number | bigint): Dec {
  if (typeof digits !== 'string') return Dec.of(digits);
  let value = literals.get(digits);
  if (value === undefined) {
    if (literals.size >= 4096) literals.clear();
    value = Dec.parse(digits);
    literals.set(digits, value);
  }
  return value;
}

function charOf(given: Value, fromCode: (code: number) => string, encoding: string): Text {
  const value = unboxed(given);
  if (value === null) return null;
  if (isBlob(value)) return decodeString(value.subarray(0, 2), encoding).charAt(0);
  if (isNumeric(value)) return fromCode(stores.toUInt(value)).replace('\0', '');
  return typeof value === 'string' ? value.charAt(0) : '';
}

export const char = passing((value: Value) => charOf(value, String.fromCharCode, 'EncodingUTF16LE!'));

export const charA = passing((value: Value) =>
  charOf(value, (code) => decode(Uint8Array.of(code), 'EncodingANSI!'), 'EncodingANSI!'),
);

/** The text of a string, a date, a time, or a blob that BlobEdit wrote one into. */
function momentText(given: Value): Text {
  const value = unboxed(given);
  if (isBlob(value)) return decodeString(value, 'EncodingUTF8!');
  return value === null || typeof value === 'string' ? value : '';
}

const STORED_MOMENT = /^\d{4}-\d\d-\d\d( ([01]\d|2[0-3]):[0-5]\d:[0-5]\d)?$/;

function readMoment(text: string): string | undefined {
  if (STORED_MOMENT.test(text)) return Number.isNaN(isoDays(text)) ? undefined : stores.toDateTime(text);
  const moment = readDateTime(text, settings().locale);
  return moment && stores.inMicroseconds(moment);
}

export const isDate = passing((text: Text) => (text === null ? null : readMoment(text) !== undefined));
export const isTime = passing((text: Text) => (text === null ? null : readTime(text) !== undefined));

/** Of a value, or of a year, a month and a day. What is no date gives 1900-01-01. */
export const date = passing((value: Value, month?: Whole, day?: Whole) => {
  if (month === undefined || day === undefined) {
    const text = momentText(value);
    return text === null ? null : (readMoment(text)?.slice(0, 10) ?? NO_DATE);
  }
  if (value === null || month === null || day === null) return null;
  // The year 0 has the days of the year 400.
  const days = daysFromCivil(Number(value) || 400, month, day);
  if (Number.isNaN(days)) return NO_DATE;
  return value === 0 ? `0000${dateText(days).slice(4)}` : dateText(days);
});

/** Of a value, or of an hour, a minute and a second. What is no time gives midnight. */
export const time = passing((value: Value, minute?: Whole, second?: Whole, microsecond: Whole = 0) => {
  if (minute === null || second === null || microsecond === null) return null;
  const fraction = microsecond > 999_999 ? '?' : String(microsecond).padStart(6, '0');
  const text = minute === undefined || value === null ? momentText(value) : `${value}:${minute}:${second}.${fraction}`;
  return text === null ? null : stores.inMicroseconds(readTime(text) ?? readMoment(text)?.slice(11) ?? MIDNIGHT);
});

export const dateTime = passing((value: Value, clock?: Text) => {
  const text = momentText(value);
  if (text === null || clock === null) return null;
  const moment = readMoment(text) ?? NO_DATETIME;
  return clock === undefined ? moment : `${moment.slice(0, 10)} ${clock}`;
});
