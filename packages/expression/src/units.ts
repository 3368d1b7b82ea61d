// Decimals as whole numbers of units of 10^-scale, held in doubles.
import { POWERS_OF_TEN } from '@pbds/values';

export const unitOf = (scale: number): number => POWERS_OF_TEN[scale] ?? Number(`1e${scale}`);

/** Below this many units, a decimal and its nearest double stand for each other. */
export const SHORT = 1e15;
export const limitOf = (scale: number): number => (scale === 0 ? 2 ** 53 : SHORT);

/** The most units that a `Fixed` may give. */
export const mostUnits = (isDerived: boolean | undefined): number => (isDerived ? SHORT - 1 : Number.MAX_SAFE_INTEGER);

/** Whole units, fewer than SHORT, as a count of `step`s. `bias` is 0.5 to round halves away from zero, or 0 to cut. */
export function roundedUnits(units: number, step: number, bias: number): number {
  return Math.sign(units) * Math.floor((Math.abs(units) + step * bias) / step) + 0;
}

/**
 * A double rounded as its first 15 digits would be; Infinity where only those digits can tell. It has been multiplied
 * by a power of ten, and `error` is how far it may be from the true value besides.
 */
export function roundedDouble(scaled: number, error: number, bias: number): number {
  const size = Math.abs(scaled);
  const turn = Math.floor(size + bias + 0.5);
  const distance = Math.abs(size - (turn - bias));
  if (size >= 1e13) return Number.POSITIVE_INFINITY;
  if (!(distance <= error + size * 1e-14)) return Math.sign(scaled) * Math.floor(size + bias) + 0;
  // Half a unit of the 15th digit is at least 5e-16 of a number, and the multiplication may have used 1.2e-16 of that.
  return error === 0 && distance <= size * 3.5e-16 ? Math.sign(scaled) * turn + 0 : Number.POSITIVE_INFINITY;
}
