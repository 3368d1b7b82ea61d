import { dateText, isoDays, isoTicks, TICKS_PER_DAY, TICKS_PER_SECOND, timeText, weekday } from '@pbds/values';
import { settings } from '../base/context';
import { passing, type Text, type Whole } from '../variables/nulls';
import { inMicroseconds } from '../variables/stores';
import { NO_DATE } from '../variables/types';

const FIRST_DAY = isoDays('0001-01-01');
const LAST_DAY = isoDays('9999-12-31');

/** The calendar repeats every 400 years. */
const DAYS_OF_CYCLE = 146_097;

/** Scripts count Julian days from Date(0, 1, 1), a year that the library's calendar lacks. */
const daysOf = (date: string) =>
  date.startsWith('0000') ? isoDays(`0400${date.slice(4)}`) - DAYS_OF_CYCLE : isoDays(date);

/** The time of a time or a datetime. */
const clockOf = (moment: string) => (moment.charAt(2) === ':' ? moment : moment.slice(11));

const ofDate = <T>(read: (date: string) => T) => passing((date: Text) => (date === null ? null : read(date)));

export const year = ofDate((date) => Number(date.slice(0, 4)));
export const month = ofDate((date) => Number(date.slice(5, 7)));
export const day = ofDate((date) => Number(date.slice(8, 10)));
export const dayNumber = ofDate((date) => weekday(daysOf(date)) + 1);
export const dayName = ofDate((date) => settings().locale.dayNames[weekday(daysOf(date))] ?? '');
export const hour = ofDate((time) => Number(clockOf(time).slice(0, 2)));
export const minute = ofDate((time) => Number(clockOf(time).slice(3, 5)));
export const second = ofDate((time) => Number(clockOf(time).slice(6, 8)));

export const daysAfter = passing((from: Text, to: Text) =>
  from === null || to === null ? null : daysOf(to) - daysOf(from),
);

const secondsOf = (time: string) => isoTicks(time.slice(0, 8)) / TICKS_PER_SECOND;

export const secondsAfter = passing((from: Text, to: Text) =>
  from === null || to === null ? null : secondsOf(to) - secondsOf(from),
);

export const relativeDate = passing((date: Text, count: Whole) => {
  if (date === null || count === null) return null;
  const days = daysOf(date) + count;
  return days >= FIRST_DAY && days <= LAST_DAY ? dateText(days) : NO_DATE;
});

/** Stops at the ends of the day. */
export const relativeTime = passing((time: Text, seconds: Whole) => {
  if (time === null || seconds === null) return null;
  const ticks = isoTicks(time) + seconds * TICKS_PER_SECOND;
  return ticks >= TICKS_PER_DAY ? '23:59:59' : timeText(Math.max(0, ticks));
});

/** Today() as the argument of String or SetItem, where PowerBuilder keeps its time of day. */
export const todayWithTime = (): string => inMicroseconds(settings().clock());

export const today = (): string => todayWithTime().slice(0, 10);
export const now = (): string => todayWithTime().slice(11);

/** Milliseconds since the process started. */
export const cpu = (): number => performance.now() | 0;
