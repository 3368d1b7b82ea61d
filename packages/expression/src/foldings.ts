// Sums, counts and extremes, as values that combine two at a time.
import { fromUnits } from './arithmetic';
import { orderOf } from './comparison';
import { finiteOrNull, toDecimal, toDouble } from './convert';
import { exactValueOf, type Fixed, isObserved, type Node, type Numeric } from './node';
import { add, middle } from './statistics';
import type { Folding } from './summaries';
import type { ExpressionType, Result, RowContext } from './types';
import { SHORT, unitOf } from './units';

/** A fraction that is a double keeps a double's rounding, so it is not counted in units. */
const unitsOf = ({ fixed }: Node): Fixed | undefined => (fixed?.exact || fixed?.scale === 0 ? fixed : undefined);

/** A value in whole units: a number while that is exact, and a Decimal beyond. */
function unitReader(node: Node, { units, scale }: Fixed): (context: RowContext, index: number) => Numeric | null {
  const exactly = exactValueOf(node);
  return (context, index) => {
    const held = units(context, index);
    if (held !== Number.POSITIVE_INFINITY) return Number.isNaN(held) ? null : held;
    const value = exactly(context, index) as Numeric | null;
    return value === null ? null : toDecimal(value).times(unitOf(scale));
  };
}

function addUnits(a: Numeric, b: Numeric): Numeric {
  const isSafe = typeof a === 'number' && typeof b === 'number' && Math.abs(a + b) <= Number.MAX_SAFE_INTEGER;
  return isSafe ? a + b : toDecimal(a).plus(b);
}

/** A whole number that no double can hold stays a Decimal. */
function asTypeOf(node: Node, type: ExpressionType, value: Numeric): Numeric | null {
  if (type === 'decimal') return toDecimal(value);
  const keepsDigits = typeof value !== 'number' && !node.exactly && value.abs().gt(Number.MAX_SAFE_INTEGER);
  return keepsDigits ? value : finiteOrNull(toDouble(value));
}

/** Makes the value that some units, or a sum of plain values, stand for. */
export function valueMaker(node: Node, type = node.type): (held: Numeric) => Numeric | null {
  const scale = unitsOf(node)?.scale;
  if (scale === undefined) return (held) => asTypeOf(node, type, held);
  return (held) =>
    typeof held === 'number' ? fromUnits(held, scale, type) : asTypeOf(node, type, held.div(unitOf(scale)));
}

export function summing(node: Node): Folding<Numeric, Numeric | null> {
  const fixed = unitsOf(node);
  const read = fixed ? unitReader(node, fixed) : exactValueOf(node);
  return {
    read: (context, index) => (read(context, index) as Numeric | null) ?? 0,
    combine: fixed ? addUnits : add,
    empty: 0,
    finish: valueMaker(node),
  };
}

/** The units of a sum of decimals, from what `summing` has combined. */
export function sumInUnits(
  node: Node,
  totalAt: (context: RowContext, index: number) => Numeric | undefined,
): Fixed | undefined {
  const scale = unitsOf(node)?.scale;
  if (scale === undefined || node.type !== 'decimal') return undefined;
  const units: Fixed['units'] = (context, index) => {
    const total = totalAt(context, index) ?? Number.NaN;
    return typeof total !== 'number' || Math.abs(total) >= SHORT ? Number.POSITIVE_INFINITY : total;
  };
  return { scale, exact: true, isDerived: true, units };
}

/** The one or two decimals in the middle, if all the rows have units. */
export function middleValues(node: Node, context: RowContext, rows: Uint32Array): Numeric[] | undefined {
  const fixed = unitsOf(node);
  if (fixed === undefined || node.type !== 'decimal' || isObserved(node)) return undefined;
  const all = new Float64Array(rows.length);
  let count = 0;
  for (const row of rows) {
    const units = fixed.units(context, row);
    if (units === Number.POSITIVE_INFINITY) return undefined;
    if (!Number.isNaN(units)) all[count++] = units;
  }
  return middle(all.subarray(0, count).sort()).map((units) => fromUnits(units, fixed.scale, 'decimal'));
}

export function counting(node: Node): Folding<number, number> {
  const fixed = unitsOf(node);
  const read = fixed ? unitReader(node, fixed) : node.evaluate;
  return {
    read: (context, index) => (read(context, index) === null ? 0 : 1),
    combine: (a, b) => a + b,
    empty: 0,
    finish: (count) => count,
  };
}

/** The greatest value, or with -1 the least. Of equal ones it is the first. */
export function extreme(node: Node, sign: 1 | -1): Folding<Result, Result> {
  const fixed = unitsOf(node);
  const order = orderOf(node.type);
  const valueOfUnits = valueMaker(node);
  return {
    read: fixed ? unitReader(node, fixed) : node.evaluate,
    combine: (a, b) => (a === null || (b !== null && sign * order(b, a) > 0) ? b : a),
    empty: null,
    finish: (best) => (fixed && best !== null ? valueOfUnits(best as Numeric) : best),
  };
}
