import { toDouble } from '../convert';
import { isNumericType, isSameForAllRows, type Node, type Numeric } from '../node';
import { roundedDouble, roundedUnits, SHORT, unitOf } from '../units';
import { type Batch, doubtInexact, type Numbers, numbersOf, type Rows, scratch } from './batch';
import { aligned, asDoubles, asUnits, NO_ERRORS } from './scaling';

/** A function's own loop. It gives undefined for arguments that it does not take. */
export type Kernel = (args: readonly Node[], batch: Batch, rows: Rows) => Numbers | undefined;

const MOST_PLACES = 15;

/** `bias` is 0.5 for Round and 0 for Truncate. */
export function toPlaces(numbers: Numbers, places: number, bias: number, rows: Rows, doubts: number[]): Numbers {
  const { scale } = numbers;
  const isExact = scale !== undefined && numbers.errors === undefined;
  if (isExact && scale <= places) return numbers;
  const out = scratch().numbers;
  const [up, down] = [unitOf(Math.max(0, places)), unitOf(Math.max(0, -places))];
  if (isExact && scale - places <= MOST_PLACES) {
    const [{ values }, step] = [numbers, unitOf(scale - places)];
    for (let at = 0; at < rows.length; at++) {
      const units = values[at] as number;
      out[at] = roundedUnits(units, step, bias) * down;
      if (Math.abs(units) >= SHORT) doubts.push(rows[at] as number);
    }
  } else {
    const { values, errors = NO_ERRORS } = asDoubles(numbers, rows.length);
    for (let at = 0; at < rows.length; at++) {
      const value = values[at] as number;
      const units = roundedDouble(places < 0 ? value / down : value * up, (errors[at] as number) * up, bias) * down;
      out[at] = units;
      if (Math.abs(units) >= SHORT) doubts.push(rows[at] as number);
    }
  }
  return numbersOf(out, Math.max(0, places));
}

function rounding(bias: number): Kernel {
  return (args, batch, rows) => {
    const [value, count] = args as [Node, Node];
    const given = isSameForAllRows(count) ? (count.evaluate(batch.context, 0) as Numeric | null) : null;
    const places = given === null ? Number.NaN : Math.trunc(toDouble(given));
    if (!(Math.abs(places) <= MOST_PLACES)) return undefined;
    return toPlaces(batch.numbers(value, rows), places, bias, rows, batch.doubts);
  };
}

/** A kernel of one argument, unless that is text. */
function ofNumber(run: (numbers: Numbers, rows: Rows, doubts: number[]) => Numbers): Kernel {
  return ([arg], batch, rows) =>
    arg && isNumericType(arg.type) ? run(batch.numbers(arg, rows), rows, batch.doubts) : undefined;
}

/** Down for -1, up for 1, and towards zero for 0. */
export function wholeNumbers(numbers: Numbers, direction: number, rows: Rows, doubts: number[]): Numbers {
  if (numbers.scale === 0 && numbers.errors === undefined) return numbers;
  const { values, errors = NO_ERRORS } = asDoubles(numbers, rows.length);
  const out = scratch().numbers;
  for (let at = 0; at < rows.length; at++) {
    const value = values[at] as number;
    const error = errors[at] as number;
    out[at] = direction < 0 ? Math.floor(value) : direction > 0 ? Math.ceil(value) : Math.trunc(value);
    const isNearWhole = error > 0 && Math.abs(value - Math.round(value)) <= error;
    if (isNearWhole || Math.abs(value) >= SHORT) doubts.push(rows[at] as number);
  }
  return numbersOf(out, 0);
}

const whole = (direction: number) =>
  ofNumber((numbers, rows, doubts) => wholeNumbers(numbers, direction, rows, doubts));
const asItIs = ofNumber((numbers) => numbers);

function remainders(a: Float64Array, b: Float64Array, count: number): Float64Array {
  const out = scratch().numbers;
  for (let at = 0; at < count; at++) {
    const x = a[at] as number;
    const y = b[at] as number;
    // The remainder of small integers is many times as quick as that of doubles.
    out[at] = (x | 0) === x && (y | 0) === y && x >= 0 && y > 0 ? (x | 0) % (y | 0) : x % y;
  }
  return out;
}

const mod: Kernel = (args, batch, rows) => {
  const { doubts } = batch;
  const [x, y] = args.map((arg) => batch.numbers(arg, rows)) as [Numbers, Numbers];
  const isDecimal = args.some(({ type }) => type === 'decimal');
  const [a, b] = isDecimal
    ? aligned(asUnits(x, rows, doubts), asUnits(y, rows, doubts), rows.length)
    : [asDoubles(x, rows.length), asDoubles(y, rows.length)];
  for (const operand of [a, b]) doubtInexact(operand, rows, doubts);
  return numbersOf(remainders(a.values, b.values, rows.length), a.scale === b.scale ? a.scale : undefined);
};

export const NUMBER_KERNELS: Record<string, Kernel> = {
  round: rounding(0.5),
  truncate: rounding(0),
  abs: ofNumber(({ values, scale, errors }, rows) => {
    const out = scratch().numbers;
    for (let at = 0; at < rows.length; at++) out[at] = Math.abs(values[at] as number);
    return numbersOf(out, scale, errors);
  }),
  sign: ofNumber(({ values, errors = NO_ERRORS }, rows, doubts) => {
    const out = scratch().numbers;
    for (let at = 0; at < rows.length; at++) {
      out[at] = Math.sign(values[at] as number);
      if (Math.abs(values[at] as number) < 2 * (errors[at] as number)) doubts.push(rows[at] as number);
    }
    return numbersOf(out, 0);
  }),
  int: whole(-1),
  ceiling: whole(1),
  integer: whole(0),
  long: whole(0),
  number: asItIs,
  real: asItIs,
  double: asItIs,
  dec: ofNumber((numbers, rows, doubts) => asUnits(numbers, rows, doubts)),
  mod,
};
