// Parameter types for numbers and times, which tedious's own would pass through a double or a Date.
import { Decimal, isoDays, isoTicks, isoTicksAfterDate, TICKS_PER_DAY, TICKS_PER_SECOND } from '@pbds/values';
import { DAYS_FROM_1900, DAYS_FROM_YEAR_1 } from './exact-reading';
import type { SqlType } from './sql-types';

/** A value in the protocol's own form. `data` is empty for null. */
export interface Encoded {
  readonly declaration: string;
  readonly typeInfo: readonly number[];
  readonly data: readonly number[];
}

/** Undefined if the type cannot hold the value. */
type Encoder = (text: string | null, type: SqlType) => Encoded | undefined;

function littleEndian(value: bigint | number, length: number): number[] {
  return Array.from({ length }, (_, at) => Number((BigInt(value) >> BigInt(8 * at)) & 0xffn));
}

function inUnits(text: string, scale: number): bigint {
  return BigInt(new Decimal(text).toFixed(scale).replace('.', ''));
}

const decimal: Encoder = (text, { size, scale }) => {
  const length = size <= 9 ? 4 : size <= 19 ? 8 : size <= 28 ? 12 : 16;
  const whole = inUnits(text ?? '0', scale);
  const magnitude = whole < 0n ? -whole : whole;
  if (magnitude >= 10n ** BigInt(size)) return undefined;
  const data = text === null ? [] : [whole < 0n ? 0 : 1, ...littleEndian(magnitude, length)];
  return { declaration: `decimal(${size},${scale})`, typeInfo: [0x6a, length + 1, size, scale], data };
};

const money: Encoder = (text) => {
  const whole = inUnits(text ?? '0', 4);
  if (BigInt.asIntN(64, whole) !== whole) return undefined;
  const data = text === null ? [] : [...littleEndian(whole >> 32n, 4), ...littleEndian(whole, 4)];
  return { declaration: 'money', typeInfo: [0x6e, 8], data };
};

/** The day, and the time of day in units of `tick`, rounded as the server rounds. A time alone is on 1900-01-01. */
function moment(text: string, tick: number): { days: number; units: number } | undefined {
  const day = isoDays(text);
  const ticks = Number.isNaN(day) ? isoTicks(text) : isoTicksAfterDate(text);
  if (Number.isNaN(ticks)) return undefined;
  const [units, perDay] = [Math.round(ticks / tick + 1e-7), Math.round(TICKS_PER_DAY / tick)];
  return { days: (Number.isNaN(day) ? -DAYS_FROM_1900 : day) + Math.floor(units / perDay), units: units % perDay };
}

const LAST_DAY = isoDays('9999-12-31');

function oldDatetime(width: 2 | 4, tick: number, first: string, last: string): Encoder {
  return (text, { name }) => {
    const at = moment(text ?? first, tick);
    if (at === undefined || at.days < isoDays(first) || at.days > isoDays(last)) return undefined;
    const data = [...littleEndian(at.days + DAYS_FROM_1900, width), ...littleEndian(at.units, width)];
    return { declaration: name, typeInfo: [0x6f, width * 2], data: text === null ? [] : data };
  };
}

const date: Encoder = (text) => {
  const days = isoDays(text ?? '1900-01-01');
  if (Number.isNaN(days)) return undefined;
  return { declaration: 'date', typeInfo: [0x28], data: text === null ? [] : littleEndian(days + DAYS_FROM_YEAR_1, 3) };
};

/** time, datetime2 and datetimeoffset are the first `parts` of: time of day, day, offset. */
function withTime(id: number, parts: 1 | 2 | 3): Encoder {
  return (text, { name, scale }) => {
    const at = moment(text ?? '00:00', 10 ** (7 - scale));
    if (at === undefined || at.days > LAST_DAY) return undefined;
    const clock = littleEndian(at.units, scale <= 2 ? 3 : scale <= 4 ? 4 : 5);
    const data = [clock, littleEndian(at.days + DAYS_FROM_YEAR_1, 3), [0, 0]].slice(0, text === null ? 0 : parts);
    return { declaration: `${name}(${scale})`, typeInfo: [id, scale], data: data.flat() };
  };
}

export const NUMBER_ENCODERS = new Map<string, Encoder>([
  ['decimal', decimal],
  ['numeric', decimal],
  ['money', money],
  ['smallmoney', money],
]);

export const TIME_ENCODERS = new Map<string, Encoder>([
  ['datetime', oldDatetime(4, TICKS_PER_SECOND / 300, '1753-01-01', '9999-12-31')],
  ['smalldatetime', oldDatetime(2, TICKS_PER_SECOND * 60, '1900-01-01', '2079-06-06')],
  ['date', date],
  ['time', withTime(0x29, 1)],
  ['datetime2', withTime(0x2a, 2)],
  ['datetimeoffset', withTime(0x2b, 3)],
]);

/** A tedious data type that sends these bytes. */
export function encodedType({ declaration, typeInfo, data }: Encoded): object {
  return {
    id: typeInfo[0],
    declaration: () => declaration,
    validate: (value: unknown) => value,
    generateTypeInfo: () => Buffer.from(typeInfo),
    generateParameterLength: () => Buffer.from([data.length]),
    generateParameterData: () => [Buffer.from(data)],
  };
}
