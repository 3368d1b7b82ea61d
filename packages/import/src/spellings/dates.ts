// Dates and times as people and database tools write them.
import {
  type DataType,
  type DateOrder,
  dateText,
  isoDays,
  isoTicks,
  isoTicksAfterDate,
  type Locale,
  readAs,
  TICKS_PER_DAY,
  TICKS_PER_SECOND,
  timeText,
  US_ENGLISH,
} from '@pbds/values';
import { LONGEST_SPELLING, narrowed } from './numbers';

const LOCALES: Record<DateOrder, Locale> = {
  mdy: US_ENGLISH,
  dmy: { ...US_ENGLISH, dateOrder: 'dmy' },
  ymd: { ...US_ENGLISH, dateOrder: 'ymd' },
};

const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s+/i;
/** Oracle and DB2 put points in a time, and DB2 a dash before it. */
const POINTED_TIME = /^(\d{4}-\d\d-\d\d(?=-)|\S+\d(?= ))[ -](\d\d?)\.(\d\d)\.(\d\d)(?=$|[., ])/;
const COMPACT = /^(\d{4})(\d\d)(\d\d)[T ]?(\d\d)(\d\d)(\d\d)(?=$|\.\d|Z$)/;
/** DB2 has up to twelve digits for the fraction of a second. */
const LONG_FRACTION = /(:\d\d[.,]\d{9})\d+/;

export const isIsoDate = (text: string): boolean =>
  !Number.isNaN(isoDays(text)) && !Number.isNaN(isoTicksAfterDate(text));

/** Plain text, or undefined. */
export function readSpelledDate(type: DataType, text: string, order: DateOrder): string | undefined {
  if (text.length > LONGEST_SPELLING) return undefined;
  const bare = narrowed(text)
    .replace(/\s+/g, ' ')
    .replace(WEEKDAY, '')
    .replace(/(\d)(?:st|nd|rd|th)\b(?: of)?/i, '$1')
    .replace(/^(\d{4})[年년] ?(\d\d?)[月월] ?(\d\d?)[日일]/, '$1-$2-$3')
    .replace(/^(\d\d?)([a-z]{3})(\d{4})/i, '$1 $2 $3')
    .replace(POINTED_TIME, '$1 $2:$3:$4')
    .replace(COMPACT, '$1-$2-$3 $4:$5:$6')
    .replace(LONG_FRACTION, '$1');
  // A year comes first only in a date that has no four-digit year at its end.
  return order === 'ymd' && /^\d\d?\D+\d\d?\D+\d{4}/.test(bare) ? undefined : readAs(type, bare, LOCALES[order]);
}

/** A time of day, alone or after a date. A bare number is none. */
export function readSpelledTime(type: DataType, text: string): string | undefined {
  const clock = text.replace(/^(\d\d?)\.(\d\d)\.(\d\d)(?=$|[., ])/, '$1:$2:$3');
  if (!/[:apm]|\d\.\d\d\.\d\d/i.test(narrowed(clock))) return undefined;
  return readSpelledDate(type, clock, 'mdy') ?? readSpelledDate(type, clock, 'dmy');
}

const ZONE = /(?:Z|UTC|GMT|(?:UTC|GMT)?([+-])([01]?\d)(?::?([0-5]\d))?)$/;
/** A time needs its seconds or its date, since `10:00-12:00` is a span. */
const BEFORE_ZONE = /(?:\d[:.]\d\d[:.]\d\d(?:[.,]\d+)?|\d[T ]\d\d?:\d\d|T\d{6})(?: ?[AP]M)? ?$/i;

/** Text without its offset from UTC, and that in minutes; undefined if it has none. */
export function splitOffset(text: string): { local: string; minutes: number } | undefined {
  const zone = text.length > LONGEST_SPELLING ? null : ZONE.exec(text);
  if (zone === null) return undefined;
  const local = text.slice(0, zone.index);
  // XML Schema lets a date have a zone, which says nothing about which day it is.
  if (/^\d{4}-\d\d-\d\d(Z|[+-]\d\d:\d\d)$/.test(text)) return { local, minutes: 0 };
  if (!BEFORE_ZONE.test(local)) return undefined;
  const [, sign, hours = 0, minutes = 0] = zone;
  return { local: local.trimEnd(), minutes: (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) };
}

/** A plain time, or date and time, that was `minutes` ahead of UTC. */
export function inUtc(plain: string, minutes: number): string {
  const days = isoDays(plain);
  const ticks = (Number.isNaN(days) ? isoTicks(plain) : isoTicksAfterDate(plain)) - minutes * 60 * TICKS_PER_SECOND;
  const carry = Math.floor(ticks / TICKS_PER_DAY);
  const time = timeText(ticks - carry * TICKS_PER_DAY, true);
  return Number.isNaN(days) ? time : `${dateText(days + carry)} ${time}`;
}
