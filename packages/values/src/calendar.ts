// Dates are days since 1970-01-01. Times are ticks of 100 ns since midnight, the precision of SQL Server's datetime2.

export const TICKS_PER_SECOND = 10_000_000;
export const TICKS_PER_DAY = 86_400 * TICKS_PER_SECOND;

const TWO_DIGITS = Array.from({ length: 100 }, (_, n) => String(n).padStart(2, '0'));
const MONTH_LENGTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

/** The day number of a date, or NaN if the calendar has no such date. */
export function daysFromCivil(year: number, month: number, day: number): number {
  const leap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const length = month === 2 && leap ? 29 : (MONTH_LENGTHS[month - 1] ?? 0);
  if (!(year >= 1 && year <= 9999 && day >= 1 && day <= length)) return Number.NaN;
  // Years that start in March put the leap day last.
  const y = month <= 2 ? year - 1 : year;
  const dayOfYear = (((153 * (month > 2 ? month - 3 : month + 9) + 2) / 5) | 0) + day - 1;
  return y * 365 + ((y / 4) | 0) - ((y / 100) | 0) + ((y / 400) | 0) + dayOfYear - 719_468;
}

export function civilFromDays(days: number): { year: number; month: number; day: number } {
  const shifted = days + 719_468;
  const era = Math.floor(shifted / 146_097);
  const ofEra = shifted - era * 146_097;
  const yearOfEra = ((ofEra - ((ofEra / 1460) | 0) + ((ofEra / 36_524) | 0) - ((ofEra / 146_096) | 0)) / 365) | 0;
  const ofYear = ofEra - (365 * yearOfEra + ((yearOfEra / 4) | 0) - ((yearOfEra / 100) | 0));
  const fromMarch = ((5 * ofYear + 2) / 153) | 0;
  const month = fromMarch < 10 ? fromMarch + 3 : fromMarch - 9;
  const day = ofYear - (((153 * fromMarch + 2) / 5) | 0) + 1;
  return { year: yearOfEra + era * 400 + (month <= 2 ? 1 : 0), month, day };
}

// Exports write the same few thousand dates over and over.
const RECENT = 16_384;
const recentDays = new Float64Array(RECENT).fill(Number.NaN);
const recentTexts = new Array<string>(RECENT).fill('');

export function dateText(days: number): string {
  const at = days & (RECENT - 1);
  if (recentDays[at] !== days) {
    const { year, month, day } = civilFromDays(days);
    recentDays[at] = days;
    recentTexts[at] = [String(year).padStart(4, '0'), TWO_DIGITS[month], TWO_DIGITS[day]].join('-');
  }
  return recentTexts[at] as string;
}

/** Six digits follow when there is a fraction; `exact` adds the seventh where it is not zero. */
export function timeText(ticks: number, exact = false): string {
  const seconds = Math.floor(ticks / TICKS_PER_SECOND);
  const clock = `${TWO_DIGITS[(seconds / 3600) | 0]}:${TWO_DIGITS[((seconds / 60) | 0) % 60]}:${TWO_DIGITS[seconds % 60]}`;
  const fraction = ticks - seconds * TICKS_PER_SECOND;
  if (exact && fraction % 10 !== 0) return `${clock}.${String(fraction).padStart(7, '0')}`;
  return fraction < 10 ? clock : `${clock}.${String((fraction / 10) | 0).padStart(6, '0')}`;
}

function twoDigits(text: string, at: number): number {
  const tens = text.charCodeAt(at) - 48;
  const ones = text.charCodeAt(at + 1) - 48;
  return tens >= 0 && tens <= 9 && ones >= 0 && ones <= 9 ? tens * 10 + ones : Number.NaN;
}

/** The day number of the `yyyy-mm-dd` that the text starts with, or NaN. */
export function isoDays(text: string): number {
  if (text.length < 10 || text.charCodeAt(4) !== 45 || text.charCodeAt(7) !== 45) return Number.NaN;
  return daysFromCivil(twoDigits(text, 0) * 100 + twoDigits(text, 2), twoDigits(text, 5), twoDigits(text, 8));
}

/** The ticks of `hh:mm[:ss[.fraction]][Z]` from `start` to the end of the text, or NaN. */
export function isoTicks(text: string, start = 0): number {
  const end = text.charCodeAt(text.length - 1) === 90 ? text.length - 1 : text.length;
  const length = end - start;
  if (length < 5 || text.charCodeAt(start + 2) !== 58) return Number.NaN;
  if (length > 5 && (length < 8 || text.charCodeAt(start + 5) !== 58)) return Number.NaN;
  if (length > 8 && (length === 9 || text.charCodeAt(start + 8) !== 46)) return Number.NaN;
  const hour = twoDigits(text, start);
  const minute = twoDigits(text, start + 3);
  const second = length > 5 ? twoDigits(text, start + 6) : 0;
  if (!(hour < 24 && minute < 60 && second < 60)) return Number.NaN;
  let ticks = (hour * 3600 + minute * 60 + second) * TICKS_PER_SECOND;
  for (let at = start + 9, weight = TICKS_PER_SECOND / 10; at < end; at++, weight = (weight / 10) | 0) {
    const digit = text.charCodeAt(at) - 48;
    if (digit < 0 || digit > 9) return Number.NaN;
    ticks += digit * weight;
  }
  return ticks;
}

/** The ticks of the time that follows a `yyyy-mm-dd`: 0 if nothing follows, NaN if something else does. */
export function isoTicksAfterDate(text: string): number {
  if (text.length === 10) return 0;
  const separator = text.charCodeAt(10);
  return separator === 32 || separator === 84 ? isoTicks(text, 11) : Number.NaN;
}
