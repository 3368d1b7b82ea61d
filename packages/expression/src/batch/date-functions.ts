import { civilFromDays, daysFromCivil, TICKS_PER_DAY, TICKS_PER_SECOND } from '@pbds/values';
import { isTemporalType, type Node } from '../node';
import type { ExpressionType } from '../types';
import { type Numbers, numbersOf, scratch } from './batch';
import { type Kernel, wholeNumbers } from './number-functions';

const [FIRST_DAY, LAST_DAY, BASE_DAY] = [
  daysFromCivil(1, 1, 1),
  daysFromCivil(9999, 12, 31),
  daysFromCivil(1900, 1, 1),
];

const filled = (value: number, count: number) => scratch().numbers.fill(value, 0, count);

/** The values, but null wherever `other` is. */
function nullWith(values: Float64Array, other: Float64Array, count: number): Float64Array {
  const out = scratch().numbers;
  for (let at = 0; at < count; at++) out[at] = (values[at] as number) + 0 * (other[at] as number);
  return out;
}

/** A date, time or datetime as another of the three. */
export function reshaped({ values, ticks }: Numbers, from: ExpressionType, to: ExpressionType, count: number): Numbers {
  const days = from === 'time' ? nullWith(filled(BASE_DAY, count), values, count) : values;
  if (to === 'date') return numbersOf(days, 0);
  const times = from === 'time' ? values : (ticks ?? filled(0, count));
  if (to === 'datetime') return numbersOf(days, 0, undefined, times);
  return numbersOf(nullWith(times, values, count), 0);
}

function dateParts(days: Float64Array, part: 'year' | 'month' | 'day', count: number): Numbers {
  const out = scratch().numbers;
  for (let at = 0; at < count; at++) {
    const { year, month, day } = civilFromDays((days[at] as number) | 0);
    out[at] = (part === 'year' ? year : part === 'month' ? month : day) + 0 * (days[at] as number);
  }
  return numbersOf(out, 0);
}

/** How many whole `unit`s each value plus `shift` has, counted round a cycle from `first`. */
function cyclic(values: Float64Array, shift: number, unit: number, cycle: number, first: number, count: number) {
  const out = scratch().numbers;
  for (let at = 0; at < count; at++) {
    const units = Math.floor(((values[at] as number) + shift) / unit);
    out[at] = units - Math.floor(units / cycle) * cycle + first;
  }
  return numbersOf(out, 0);
}

function ofMoment(run: (values: Float64Array, count: number) => Numbers): Kernel {
  return ([arg], batch, rows) => run(batch.numbers(arg as Node, rows).values, rows.length);
}

const clockPart = (seconds: number, cycle: number) =>
  ofMoment((ticks, count) => cyclic(ticks, 0, seconds * TICKS_PER_SECOND, cycle, 0, count));

function unitsBetween(unit: number): Kernel {
  return (args, batch, rows) => {
    const [from, to] = args.map((arg) => batch.numbers(arg, rows).values) as [Float64Array, Float64Array];
    const out = scratch().numbers;
    if (unit === 1) for (let at = 0; at < rows.length; at++) out[at] = (to[at] as number) - (from[at] as number);
    else {
      for (let at = 0; at < rows.length; at++) {
        out[at] = Math.floor((to[at] as number) / unit) - Math.floor((from[at] as number) / unit);
      }
    }
    return numbersOf(out, 0);
  };
}

/** Date, Time and DateTime of one value, which has been converted already. */
const converted: Kernel = ([arg, ...others], batch, rows) =>
  arg && others.length === 0 && isTemporalType(arg.type) ? batch.numbers(arg, rows) : undefined;

export const DATE_KERNELS: Record<string, Kernel> = {
  year: ofMoment((days, count) => dateParts(days, 'year', count)),
  month: ofMoment((days, count) => dateParts(days, 'month', count)),
  day: ofMoment((days, count) => dateParts(days, 'day', count)),
  // Day 0 was a Thursday.
  daynumber: ofMoment((days, count) => cyclic(days, 4, 1, 7, 1, count)),
  hour: clockPart(3600, 24),
  minute: clockPart(60, 60),
  second: clockPart(1, 60),
  daysafter: unitsBetween(1),
  secondsafter: unitsBetween(TICKS_PER_SECOND),
  date: converted,
  time: converted,
  datetime(args, batch, rows) {
    if (args.length === 1) return converted(args, batch, rows);
    const [days, ticks] = args.map((arg) => batch.numbers(arg, rows).values) as [Float64Array, Float64Array];
    return numbersOf(nullWith(days, ticks, rows.length), 0, undefined, ticks);
  },
  relativetime(args, batch, rows) {
    const [{ values }, count] = args.map((arg) => batch.numbers(arg, rows)) as [Numbers, Numbers];
    const seconds = wholeNumbers(count, 0, rows, batch.doubts).values;
    const out = scratch().numbers;
    for (let at = 0; at < rows.length; at++) {
      const ticks = (values[at] as number) + (seconds[at] as number) * TICKS_PER_SECOND;
      out[at] = ticks >= TICKS_PER_DAY ? TICKS_PER_DAY - TICKS_PER_SECOND : Math.floor(Math.max(0, ticks) / 10) * 10;
    }
    return numbersOf(out, 0);
  },
  relativedate(args, batch, rows) {
    const [{ values, ticks }, count] = args.map((arg) => batch.numbers(arg, rows)) as [Numbers, Numbers];
    const steps = wholeNumbers(count, 0, rows, batch.doubts).values;
    const out = scratch().numbers;
    for (let at = 0; at < rows.length; at++) {
      const day = (values[at] as number) + (steps[at] as number);
      out[at] = day >= FIRST_DAY && day <= LAST_DAY ? day : Number.NaN;
    }
    return numbersOf(out, 0, undefined, ticks);
  },
};
