// Numbers, dates and times straight into bytes, which spares a string for each cell. Each gives the place after it.
import { civilFromDays, TICKS_PER_SECOND } from '@pbds/values';

const [MINUS, POINT, ZERO, COLON] = [45, 46, 48, 58];
/** The two digits of each number below 100, the first in the low byte. */
const PAIRS = Uint16Array.from({ length: 100 }, (_, n) => (ZERO + ((n / 10) | 0)) | ((ZERO + (n % 10)) << 8));
const pair = (n: number) => PAIRS[n] as number;

/** Exactly `width` digits of a whole number below 2^31. */
function putDigits(view: DataView, start: number, value: number, width: number): number {
  let rest = value | 0;
  let at = start + width;
  for (; at - start >= 2; at -= 2) {
    const hundreds = (rest / 100) | 0;
    view.setUint16(at - 2, pair(rest - hundreds * 100), true);
    rest = hundreds;
  }
  if (at > start) view.setUint8(start, ZERO + rest);
  return start + width;
}

/** A whole number from 0 up to 2^31. */
export function putWhole(view: DataView, start: number, n: number): number {
  if (n < 10_000) return putDigits(view, start, n, n < 100 ? (n < 10 ? 1 : 2) : n < 1000 ? 3 : 4);
  return putDigits(view, start, n, n < 1e7 ? (n < 1e5 ? 5 : n < 1e6 ? 6 : 7) : n < 1e8 ? 8 : n < 1e9 ? 9 : 10);
}

/** A point and `width` digits. Without `keepsZeros` they end at the last that is not 0, which there must be. */
export function putFraction(view: DataView, start: number, digits: number, width: number, keepsZeros: boolean): number {
  view.setUint8(start, POINT);
  let end = putDigits(view, start + 1, digits, width);
  while (!keepsZeros && view.getUint8(end - 1) === ZERO) end--;
  return end;
}

const RECENT = 8192;
const DAYS_BEFORE_1970 = 1 << 20;
/** Exports write the same few thousand dates over and over. Each has four words: its day, then its ten bytes. */
const recentDates = new Int32Array(RECENT * 4);

function rememberDate(at: number, days: number): void {
  const { year, month, day } = civilFromDays(days);
  recentDates[at] = days + DAYS_BEFORE_1970;
  recentDates[at + 1] = pair((year / 100) | 0) | (pair(year % 100) << 16);
  recentDates[at + 2] = MINUS | (pair(month) << 8) | (MINUS << 24);
  recentDates[at + 3] = pair(day);
}

export function putDate(view: DataView, start: number, days: number): number {
  const at = (days & (RECENT - 1)) * 4;
  if (recentDates[at] !== days + DAYS_BEFORE_1970) rememberDate(at, days);
  view.setInt32(start, recentDates[at + 1] as number, true);
  view.setInt32(start + 4, recentDates[at + 2] as number, true);
  view.setUint16(start + 8, recentDates[at + 3] as number, true);
  return start + 10;
}

export function putTime(view: DataView, start: number, ticks: number): number {
  const seconds = (ticks / TICKS_PER_SECOND) | 0;
  const minutes = (seconds / 60) | 0;
  const hours = (minutes / 60) | 0;
  view.setInt32(start, pair(hours) | (COLON << 16), true);
  view.setInt32(start + 3, pair(minutes - hours * 60) | (COLON << 16), true);
  view.setUint16(start + 6, pair(seconds - minutes * 60), true);
  const fraction = ticks - seconds * TICKS_PER_SECOND;
  return fraction < 10 ? start + 8 : putFraction(view, start + 8, (fraction / 10) | 0, 6, true);
}
