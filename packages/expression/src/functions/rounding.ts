// Round, Truncate and Abs of one row in whole units, which spares a Decimal at each step.
import { throughUnits } from '../arithmetic';
import { type Fixed, isObserved, type Node } from '../node';
import { roundedDouble, roundedUnits, SHORT, unitOf } from '../units';

const MOST_PLACES = 15;
/** A double that units cannot settle is evaluated twice, which must not compound through many levels. */
const TALLEST_DOUBLE = 6;

function withUnits(node: Node, scale: number, read: Fixed['units']): Node {
  const units: Fixed['units'] = (context, index) => {
    const held = read(context, index);
    return Math.abs(held) >= SHORT ? Number.POSITIVE_INFINITY : held;
  };
  const fixed = { scale, exact: true, isDerived: true, units };
  return isObserved(node) ? node : { ...node, fixed, evaluate: throughUnits(fixed, node.type, node.evaluate) };
}

export function absInUnits(node: Node, { fixed }: Node): Node {
  if (fixed === undefined || node.type !== 'decimal') return node;
  return withUnits(node, fixed.scale, (context, index) => Math.abs(fixed.units(context, index)));
}

/** `bias` is 0.5 for Round and 0 for Truncate. */
export function roundInUnits(node: Node, argument: Node, places: number | undefined, bias: number): Node {
  const { fixed, evaluate } = argument;
  if (places === undefined || places > MOST_PLACES) return node;
  if (fixed) {
    const step = unitOf(Math.abs(fixed.scale - places));
    return withUnits(node, places, (context, index) => {
      const held = fixed.units(context, index);
      return fixed.scale <= places ? held * step : Math.abs(held) >= SHORT ? held : roundedUnits(held, step, bias);
    });
  }
  if (argument.type !== 'number' || argument.height > TALLEST_DOUBLE) return node;
  const unit = unitOf(places);
  return withUnits(node, places, (context, index) => {
    const value = evaluate(context, index);
    if (typeof value === 'number') return roundedDouble(value * unit, 0, bias);
    return value === null ? Number.NaN : Number.POSITIVE_INFINITY;
  });
}
