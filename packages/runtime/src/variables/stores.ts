// What happens to a value that is stored in a variable of another type.
import { Dec } from '../base/dec';
import { overflow } from '../base/errors';
import { passing, type Text } from './nulls';
import type { Numeric } from './types';

function whole(n: Numeric): bigint {
  if (typeof n === 'number') return BigInt(Math.trunc(n));
  return typeof n === 'bigint' ? n : n.truncated(0).units;
}

/** Bitwise operators cut a double toward zero and keep its low 32 bits. */
const low = (n: Numeric): number => (typeof n === 'number' ? n : Number(BigInt.asIntN(32, whole(n))));

export const toByte = passing((n: Numeric | null) => (n === null ? null : low(n) & 0xff));
export const toInteger = passing((n: Numeric | null) => (n === null ? null : (low(n) << 16) >> 16));
export const toUInt = passing((n: Numeric | null) => (n === null ? null : low(n) & 0xffff));
export const toLong = passing((n: Numeric | null) => (n === null ? null : low(n) | 0));
export const toULong = passing((n: Numeric | null) => (n === null ? null : low(n) >>> 0));
export const toLongLong = passing((n: Numeric | null) => (n === null ? null : BigInt.asIntN(64, whole(n))));

export const toDouble = passing((n: Numeric | null): number | null => {
  if (n === null || typeof n === 'number') return n;
  return typeof n === 'bigint' ? Number(n) : n.toNumber();
});

export function finite(n: number): number {
  if (!Number.isFinite(n)) throw overflow('double or real');
  return n;
}

export const toReal = passing((n: Numeric | null) => (n === null ? null : finite(Math.fround(toDouble(n)))));

export const toDecimal = passing((n: Numeric | null, scale?: number) => {
  if (n === null) return null;
  return scale === undefined ? Dec.of(n) : Dec.of(n).rounded(scale);
});

export const toChar = passing((text: Text) => text?.charAt(0) ?? null);
export const toDate = passing((moment: Text) => moment?.slice(0, 10) ?? null);
export const toDateTime = passing((moment: Text) => (moment?.length === 10 ? `${moment} 00:00:00` : moment));

/** A time or a datetime in the one spelling that variables hold: six digits of fraction, or none. */
export function inMicroseconds(moment: string): string {
  const point = moment.indexOf('.');
  if (point === -1) return moment;
  const fraction = moment.slice(point + 1, point + 7).padEnd(6, '0');
  return fraction === '000000' ? moment.slice(0, point) : moment.slice(0, point + 1) + fraction;
}
