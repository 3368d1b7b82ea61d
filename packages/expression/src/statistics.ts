// Summaries of numbers, none of them null. Decimals stay exact.
import { divideDecimals } from './arithmetic';
import { toDecimal, toDouble } from './convert';
import type { Numeric } from './node';

export function add(a: Numeric, b: Numeric): Numeric {
  return typeof a === 'number' && typeof b === 'number' ? a + b : toDecimal(a).plus(b);
}

export function divide(a: Numeric, b: number): Numeric {
  return typeof a === 'number' ? a / b : divideDecimals(a, b);
}

export const total = (values: readonly Numeric[]): Numeric => values.reduce(add, 0);

export function mean(values: readonly Numeric[]): Numeric | null {
  return values.length === 0 ? null : divide(total(values), values.length);
}

/** The one or two values in the middle. */
export function middle<Item>(sorted: ArrayLike<Item>): Item[] {
  return Array.prototype.slice.call(sorted, (sorted.length - 1) >> 1, (sorted.length >> 1) + 1);
}

/** `lost` is 1 for a sample and 0 for a population. */
export function variance(values: readonly Numeric[], lost: number): Numeric | null {
  const centre = mean(values);
  if (centre === null || values.length <= lost) return null;
  const squares = values.map((value) =>
    typeof centre === 'number' ? (toDouble(value) - centre) ** 2 : centre.minus(value).pow(2),
  );
  return divide(total(squares), values.length - lost);
}
