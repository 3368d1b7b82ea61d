import type { Step } from '../node';
import { limitOf, SHORT, unitOf } from '../units';
import { doubtInexact, type Numbers, numbersOf, type Rows, scratch } from './batch';
import { aligned, approximate, asDoubles, asUnits, isExtreme, loosened, NO_ERRORS, ROUNDING } from './scaling';

/** Ten to this power is still a double. */
const FINEST_SCALE = 22;
/** A quotient of decimals that ends within so many places stays exact. */
const QUOTIENT_SCALE = 6;

/** Each operator has a loop of its own, which then holds no call and no branch. */
function combined(operator: string, a: Float64Array, b: Float64Array, count: number): Float64Array {
  const out = scratch().numbers;
  if (operator === '+') for (let at = 0; at < count; at++) out[at] = (a[at] as number) + (b[at] as number);
  else if (operator === '-') for (let at = 0; at < count; at++) out[at] = (a[at] as number) - (b[at] as number);
  else if (operator === '*') for (let at = 0; at < count; at++) out[at] = (a[at] as number) * (b[at] as number);
  else if (operator === '/') for (let at = 0; at < count; at++) out[at] = (a[at] as number) / (b[at] as number);
  // A null to the power of 0 is null, not 1.
  else for (let at = 0; at < count; at++) out[at] = (a[at] as number) ** (b[at] as number) + 0 * (a[at] as number);
  return out;
}

function reaches(values: Float64Array, limit: number, count: number): boolean {
  for (let at = 0; at < count; at++) if (Math.abs(values[at] as number) >= limit) return true;
  return false;
}

/** The errors of + - * or /. A result of exact operands is exact below `limit`. */
function errorsOf(operator: string, a: Numbers, b: Numbers, out: Float64Array, limit: number, count: number) {
  const [left, right, errors] = [a.errors ?? NO_ERRORS, b.errors ?? NO_ERRORS, scratch().numbers];
  const [xs, ys, multiplies, divides] = [a.values, b.values, operator === '*', operator === '/'];
  for (let at = 0; at < count; at++) {
    const p = left[at] as number;
    const q = right[at] as number;
    const x = Math.abs(xs[at] as number);
    const y = Math.abs(ys[at] as number);
    const size = Math.abs(out[at] as number);
    const carried = multiplies ? x * q + y * p + p * q : divides ? (p + size * q) / (y - q) : p + q;
    errors[at] = p + q > 0 || size >= limit ? carried + size * ROUNDING : 0;
  }
  return errors;
}

/** + - * of units. */
function exactly(operator: string, left: Numbers, right: Numbers, rows: Rows, doubts: number[]): Numbers {
  const count = rows.length;
  const [a, b] = operator === '*' ? [left, right] : aligned(left, right, count);
  const scale = (a.scale as number) + (operator === '*' ? (b.scale as number) : 0);
  if (scale > FINEST_SCALE) return exactly(operator, loosened(a, count), loosened(b, count), rows, doubts);
  const out = combined(operator, a.values, b.values, count);
  if (!a.errors && !b.errors && !reaches(out, limitOf(scale), count)) return numbersOf(out, scale);
  return approximate(numbersOf(out, scale, errorsOf(operator, a, b, out, limitOf(scale), count)), rows, doubts);
}

/** Doubts what an error could carry out of range, and a divisor that may be zero. */
function doubtEdges(a: Numbers, b: Numbers, divides: boolean, rows: Rows, doubts: number[]): void {
  const [left, right, xs, ys] = [a.errors ?? NO_ERRORS, b.errors ?? NO_ERRORS, a.values, b.values];
  for (let at = 0; at < rows.length; at++) {
    const q = right[at] as number;
    const y = ys[at] as number;
    if (!((left[at] as number) + q > 0)) continue;
    if (isExtreme(xs[at] as number) || isExtreme(y) || (divides && Math.abs(y) < 2 * q))
      doubts.push(rows[at] as number);
  }
}

function inDoubles(operator: string, left: Numbers, right: Numbers, rows: Rows, doubts: number[]): Numbers {
  const count = rows.length;
  const [a, b] = [asDoubles(left, count), asDoubles(right, count)];
  const out = combined(operator, a.values, b.values, count);
  // An infinite result is null.
  for (let at = 0; at < count; at++) (out[at] as number) += 0 * (out[at] as number);
  if (!a.errors && !b.errors) return numbersOf(out);
  if (operator === '^') {
    for (const operand of [a, b]) doubtInexact(operand, rows, doubts);
    return numbersOf(out);
  }
  doubtEdges(a, b, operator === '/', rows, doubts);
  const errors = errorsOf(operator, a, b, out, Number.POSITIVE_INFINITY, count);
  return approximate(numbersOf(out, undefined, errors), rows, doubts);
}

/** A decimal over a decimal has 28 digits, so it is exact here only if it ends early. */
function quotient(a: Numbers, b: Numbers, rows: Rows, doubts: number[]): Numbers {
  const scale = Math.max(QUOTIENT_SCALE, (a.scale as number) - (b.scale as number));
  const factor = unitOf(scale + (b.scale as number) - (a.scale as number));
  const [left, right, xs, ys] = [a.errors ?? NO_ERRORS, b.errors ?? NO_ERRORS, a.values, b.values];
  const [out, errors] = [scratch().numbers, scratch().numbers];
  for (let at = 0; at < rows.length; at++) {
    const x = (xs[at] as number) * factor;
    const y = ys[at] as number;
    const p = left[at] as number;
    const q = right[at] as number;
    const value = y === 0 ? Number.NaN : x / y;
    const size = Math.abs(value);
    // Of whole numbers this small, a quotient that is not whole is too far from one to be rounded to it.
    const ends = Math.floor(value) === value && Math.abs(x) < SHORT;
    out[at] = value;
    if (p + q > 0) errors[at] = (p * factor + size * q) / (Math.abs(y) - q) + size * ROUNDING;
    else errors[at] = ends ? 0 : size * ROUNDING;
  }
  if (!a.errors && !b.errors) return numbersOf(out, scale, errors);
  doubtEdges(a, b, true, rows, doubts);
  return approximate(numbersOf(out, scale, errors), rows, doubts);
}

export function applyStep({ operator, way }: Step, a: Numbers, b: Numbers, rows: Rows, doubts: number[]): Numbers {
  if (way === 'doubles') {
    const staysWhole = a.scale === 0 && b.scale === 0 && operator !== '/' && operator !== '^';
    return (staysWhole ? exactly : inDoubles)(operator, a, b, rows, doubts);
  }
  const [x, y] = [asUnits(a, rows, doubts), asUnits(b, rows, doubts)];
  return operator === '/' ? quotient(x, y, rows, doubts) : exactly(operator, x, y, rows, doubts);
}

export function negated({ values, scale, errors }: Numbers, count: number): Numbers {
  const out = scratch().numbers;
  for (let at = 0; at < count; at++) out[at] = 0 - (values[at] as number);
  return numbersOf(out, scale, errors);
}
