// Turns a sort key into numbers that order the rows as the key does.
import { NumberVector, StringVector, TemporalVector } from '@pbds/values';
import { compareDictionary, compareIgnoringCase } from '../collation';
import { isNumericValue } from '../convert';
import { isObserved, type Node } from '../node';
import type { Result, RowContext } from '../types';
import { rankApproximate, rankByComparing } from './approximate';
import { computedNumbers, computedTexts } from './computed';
import { type Level, numberLevel } from './sorter';
import { type Collation, textColumnLevel, textLevel } from './text-levels';

interface Direction {
  readonly descending: boolean;
  readonly caseSensitive: boolean;
}

interface Key {
  readonly node: Node;
  readonly context: RowContext;
  readonly slots: Uint32Array;
  /** -1 for descending. */
  readonly sign: number;
  readonly collation: Collation;
}

function ofColumn({ node, context, slots, sign, collation }: Key): Level[] | undefined {
  const vector = node.column === undefined ? undefined : context.table.vector(node.column);
  if (vector instanceof NumberVector && !vector.mayHoldWide) return [numberLevel(vector.data, sign, slots)];
  if (vector instanceof StringVector) return [textColumnLevel(vector, slots, sign, collation)];
  if (!(vector instanceof TemporalVector)) return undefined;
  return [vector.days, vector.ticks].filter((data) => data.length > 0).map((data) => numberLevel(data, sign, slots));
}

/** Undefined unless all rows have them. They tell apart values of 16 digits that are one double. */
function unitsOfAll({ fixed }: Node, context: RowContext, length: number): Float64Array | undefined {
  if (fixed === undefined) return undefined;
  const units = new Float64Array(length);
  for (let index = 0; index < length; index++) {
    units[index] = fixed.units(context, index);
    if (units[index] === Number.POSITIVE_INFINITY) return undefined;
  }
  return units;
}

function inBatches({ node, context, slots, sign, collation }: Key): Level[] | undefined {
  if (isObserved(node) || node.type === 'unknown') return undefined;
  if (node.type === 'string') return [textLevel(computedTexts(node, context, slots), sign, collation)];
  const { values, extras } = computedNumbers(node, context, slots) ?? {};
  if (values === undefined) return undefined;
  if (node.type === 'datetime' && extras) {
    // The ticks of a null mean nothing.
    for (let at = 0; at < values.length; at++) if (Number.isNaN(values[at])) extras[at] = 0;
    return [numberLevel(values, sign), numberLevel(extras, sign)];
  }
  if (!extras?.some((error) => error > 0)) return [numberLevel(values, sign)];
  const exact = unitsOfAll(node, context, slots.length) ?? rankApproximate(values, extras, node, context, slots);
  return [numberLevel(exact, sign)];
}

const fitsDouble = (value: Result) =>
  typeof value !== 'string' &&
  (typeof value !== 'object' || value === null || (isNumericValue(value) && value.precision() <= 15));

function rowByRow({ node, context, slots, sign, collation }: Key): Level {
  const units = unitsOfAll(node, context, slots.length);
  if (units) return numberLevel(units, sign);
  const values = Array.from(slots, (_, index) => node.evaluate(context, index));
  if (values.every((value) => value === null || typeof value === 'string')) return textLevel(values, sign, collation);
  if (!values.every(fitsDouble)) return numberLevel(rankByComparing(values, node), sign);
  return numberLevel(
    Float64Array.from(values, (value) => (value === null ? Number.NaN : Number(value))),
    sign,
  );
}

export function levelsOf(node: Node, direction: Direction, context: RowContext, slots: Uint32Array): Level[] {
  const collation = direction.caseSensitive ? compareDictionary : compareIgnoringCase;
  const key = { node, context, slots, sign: direction.descending ? -1 : 1, collation };
  return ofColumn(key) ?? inBatches(key) ?? [rowByRow(key)];
}
