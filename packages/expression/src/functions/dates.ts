import {
  dateText,
  daysFromCivil,
  isoDays,
  isoTicks,
  readDateTime,
  readTime,
  systemClock,
  TICKS_PER_DAY,
  TICKS_PER_SECOND,
  timeText,
  weekday,
} from '@pbds/values';
import { localeOf, readTemporal } from '../convert';
import { isTemporalType, Reads } from '../node';
import type { RowContext } from '../types';
import { type Builtin, type Builtins, scalar } from './builtin';

const FIRST_DAY = daysFromCivil(1, 1, 1);
const LAST_DAY = daysFromCivil(9999, 12, 31);

const part = (kind: 'date' | 'time', start: number, end: number) =>
  scalar([kind], 'number', (text) => Number(text.slice(start, end)));
const now = (context: RowContext) => (context.clock ?? systemClock)();
const wholeSeconds = (time: string) => Math.floor(isoTicks(time) / TICKS_PER_SECOND);

/** Keeps the time of a datetime. */
function addDays(moment: string, count: number): string | null {
  const days = isoDays(moment) + count;
  return days >= FIRST_DAY && days <= LAST_DAY ? dateText(days) + moment.slice(10) : null;
}

/** Stops at the ends of the day. */
function addSeconds(time: string, seconds: number): string {
  const ticks = isoTicks(time) + seconds * TICKS_PER_SECOND;
  return timeText(ticks >= TICKS_PER_DAY ? TICKS_PER_DAY - TICKS_PER_SECOND : Math.max(0, ticks));
}

const dateOfParts = scalar(['whole', 'whole', 'whole'], 'date', (year, month, day) => {
  const days = daysFromCivil(year, month, day);
  return Number.isNaN(days) ? null : dateText(days);
});
const dateOf = scalar(['date'], 'date', (date) => date);

const timeOfParts = scalar(['whole', 'whole', 'whole', 'whole?'], 'time', (hour, minute, second, micro = 0) => {
  return readTime(`${hour}:${minute}:${second}.${String(micro).padStart(6, '0')}`) ?? '00:00:00';
});
const timeOfMoment = scalar(['time'], 'time', (time) => time);
const timeOfText = scalar(
  ['string'],
  'time',
  (text, context) => readTemporal(text, 'time', localeOf(context)) ?? '00:00:00',
);

const time: Builtin = (args, call, scope) => {
  if (args.length > 1) return timeOfParts(args, call, scope);
  return (args[0] && isTemporalType(args[0].type) ? timeOfMoment : timeOfText)(args, call, scope);
};

/** A value that already has a date or time type is one. */
function validity(isValid: (text: string, context: RowContext) => boolean): Builtin {
  const ofText = scalar(['text'], 'boolean', isValid);
  const ofMoment = scalar(['datetime'], 'boolean', () => true);
  return (args, call, scope) => (args[0] && isTemporalType(args[0].type) ? ofMoment : ofText)(args, call, scope);
}

export const DATE_FUNCTIONS: Builtins = {
  date: (args, call, scope) => (args.length > 1 ? dateOfParts : dateOf)(args, call, scope),
  time,
  datetime: scalar(['datetime', 'time?'], 'datetime', (date, clock) =>
    clock ? `${date.slice(0, 10)} ${clock}` : date,
  ),
  isdate: validity((text, context) => readDateTime(text, localeOf(context)) !== undefined),
  istime: validity((text) => readTime(text) !== undefined),
  year: part('date', 0, 4),
  month: part('date', 5, 7),
  day: part('date', 8, 10),
  hour: part('time', 0, 2),
  minute: part('time', 3, 5),
  second: part('time', 6, 8),
  daynumber: scalar(['date'], 'number', (date) => weekday(isoDays(date)) + 1),
  dayname: scalar(['date'], 'string', (date, context) => localeOf(context).dayNames[weekday(isoDays(date))] ?? null),
  daysafter: scalar(['date', 'date'], 'number', (from, to) => isoDays(to) - isoDays(from)),
  secondsafter: scalar(['time', 'time'], 'number', (from, to) => wholeSeconds(to) - wholeSeconds(from)),
  relativedate: (args, call, scope) => {
    const kind = args[0]?.type === 'datetime' ? 'datetime' : 'date';
    return scalar([kind, 'whole'], kind, addDays)(args, call, scope);
  },
  relativetime: scalar(['time', 'whole'], 'time', addSeconds),
  today: scalar([], 'datetime', now, { reads: Reads.clock }),
  now: scalar([], 'time', (context) => now(context).slice(11), { reads: Reads.clock }),
};
