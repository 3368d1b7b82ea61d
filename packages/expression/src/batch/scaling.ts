// Moves numbers between units and doubles. What cannot stay exact goes on with a bound on its error.
import { limitOf, SHORT, unitOf } from '../units';
import { BATCH_ROWS, type Numbers, numbersOf, type Rows, scratch } from './batch';

/** More than the relative error of a step here and the same step in `evaluate` together. */
export const ROUNDING = 2 ** -50;
export const NO_ERRORS = new Float64Array(BATCH_ROWS);
/** A double with up to so many places is taken for the decimal that it prints as. */
const MOST_FOUND_PLACES = 6;

/** Far enough inside the ranges of decimals and doubles that no step from here overflows or vanishes unseen. */
export function isExtreme(value: number): boolean {
  const size = Math.abs(value);
  return size > 1e40 || (size < 1e-30 && size !== 0);
}

/** Doubts the inexact values that are extreme. */
export function approximate(numbers: Numbers, rows: Rows, doubts: number[]): Numbers {
  const { values, errors = NO_ERRORS } = numbers;
  for (let at = 0; at < rows.length; at++) {
    if ((errors[at] as number) > 0 && isExtreme(values[at] as number)) doubts.push(rows[at] as number);
  }
  return numbers;
}

export function asDoubles(numbers: Numbers, count: number): Numbers {
  const { values, scale, errors } = numbers;
  if (!scale) return numbers;
  const unit = unitOf(scale);
  const doubles = scratch().numbers;
  for (let at = 0; at < count; at++) doubles[at] = (values[at] as number) / unit;
  if (errors === undefined) return numbersOf(doubles);
  const bounds = scratch().numbers;
  for (let at = 0; at < count; at++) {
    const error = errors[at] as number;
    bounds[at] = error > 0 ? error / unit + Math.abs(doubles[at] as number) * ROUNDING : 0;
  }
  return numbersOf(doubles, undefined, bounds);
}

/** The same values, with none but zero taken for exact. */
export function loosened(numbers: Numbers, count: number): Numbers {
  const { values, errors = NO_ERRORS } = asDoubles(numbers, count);
  const bounds = scratch().numbers;
  for (let at = 0; at < count; at++) bounds[at] = (errors[at] as number) + Math.abs(values[at] as number) * ROUNDING;
  return numbersOf(values, 0, bounds);
}

/** The fewest places, up to `most`, with which a double is a short decimal; -1 if there are none. */
export function placesOf(value: number, most: number): number {
  for (let places = 0; places <= most; places++) {
    const units = Math.round(value * unitOf(places));
    if (units / unitOf(places) === value) return Math.abs(units) < limitOf(places) ? places : -1;
  }
  return -1;
}

/** Doubles as the decimals that they print as, which is how arithmetic with a decimal takes them. */
export function asUnits(numbers: Numbers, rows: Rows, doubts: number[], scale = 0): Numbers {
  if (numbers.scale !== undefined) return numbers;
  const { values, errors = NO_ERRORS } = numbers;
  const [units, bounds] = [scratch().numbers, scratch().numbers];
  const unit = unitOf(scale);
  const finest = unitOf(MOST_FOUND_PLACES);
  let isExact = true;
  for (let at = 0; at < rows.length; at++) {
    const value = values[at] as number;
    const error = errors[at] as number;
    const whole = Math.floor(value * unit + 0.5);
    units[at] = whole;
    bounds[at] = 0;
    if ((whole / unit === value && error === 0 && Math.abs(whole) < SHORT) || Number.isNaN(value)) continue;
    if (error === 0 && Math.floor(value * finest + 0.5) / finest === value) {
      const places = placesOf(value, MOST_FOUND_PLACES);
      if (places > scale) return asUnits(numbers, rows, doubts, places);
    }
    units[at] = value * unit;
    bounds[at] = (error + Math.abs(value) * ROUNDING) * unit;
    isExact = false;
    if (isExtreme(value)) doubts.push(rows[at] as number);
  }
  return numbersOf(units, scale, isExact ? undefined : bounds);
}

/** Units as those of a scale that is no coarser. */
export function atScale(numbers: Numbers, scale: number, count: number): Numbers {
  if (numbers.scale === scale) return numbers;
  const { values, errors } = numbers;
  const factor = unitOf(scale - (numbers.scale as number));
  const units = scratch().numbers;
  let isLong = false;
  for (let at = 0; at < count; at++) {
    const value = (values[at] as number) * factor;
    units[at] = value;
    if (Math.abs(value) >= SHORT) isLong = true;
  }
  if (!isLong && errors === undefined) return numbersOf(units, scale);
  const [before, bounds] = [errors ?? NO_ERRORS, scratch().numbers];
  for (let at = 0; at < count; at++) {
    const size = Math.abs(units[at] as number);
    const error = before[at] as number;
    bounds[at] = error > 0 || size >= SHORT ? error * factor + size * ROUNDING : 0;
  }
  return numbersOf(units, scale, bounds);
}

/** Two lists of units at the finer of their scales. */
export function aligned(a: Numbers, b: Numbers, count: number): [Numbers, Numbers] {
  const scale = Math.max(a.scale as number, b.scale as number);
  return [atScale(a, scale, count), atScale(b, scale, count)];
}
