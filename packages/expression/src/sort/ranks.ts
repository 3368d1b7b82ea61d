// Turns a sort key into whole numbers that order the rows as the key does, with 0 for null.
import { NumberVector, StringVector, TemporalVector } from '@pbds/values';
import { orderOf } from '../comparison';
import { isNumericValue } from '../convert';
import { isObserved, type Node, Reads } from '../node';
import type { Result, RowContext } from '../types';
import { computedNumbers, computedTexts, sameInputs } from './computed';
import { RadixSorter } from './radix';
import { rankColumn, rankTexts } from './text-ranks';

interface Direction {
  readonly descending: boolean;
  readonly caseSensitive: boolean;
}

const WORD = 2 ** 32;

function gather(data: Float64Array, slots: Uint32Array): Float64Array {
  const values = new Float64Array(slots.length);
  for (let at = 0; at < values.length; at++) values[at] = data[slots[at] as number] as number;
  return values;
}

/** NaN is null. Gives the less significant word first. */
function rankNumbers(values: Float64Array, descending: boolean): Uint32Array[] {
  let least = Number.POSITIVE_INFINITY;
  let most = Number.NEGATIVE_INFINITY;
  let whole = true;
  for (let at = 0; at < values.length; at++) {
    const value = values[at] as number;
    if (value < least) least = value;
    if (value > most) most = value;
    if (Math.floor(value) < value) whole = false;
  }
  const low = new Uint32Array(values.length);
  if (whole && most - least < WORD - 1) {
    for (let at = 0; at < values.length; at++) {
      const value = values[at] as number;
      // NaN is stored as 0.
      low[at] = 1 + (descending ? most - value : value - least);
    }
    return [low];
  }
  const high = new Uint32Array(values.length);
  const bits = new DataView(new ArrayBuffer(8));
  for (let at = 0; at < values.length; at++) {
    const value = values[at] as number;
    if (Number.isNaN(value)) continue;
    bits.setFloat64(0, descending ? 0 - value : value + 0);
    // With a negative double's bits inverted and a positive one's sign set, doubles order as their bits do.
    const flip = bits.getInt32(0) >> 31;
    high[at] = bits.getInt32(0) ^ (flip | 0x80000000);
    low[at] = bits.getInt32(4) ^ flip;
  }
  return [low, high];
}

/** For values that no double can stand for. */
function rankByComparing(values: readonly Result[], node: Node): Float64Array {
  const order = orderOf(node.type);
  const present = values.flatMap((value, at) => (value === null ? [] : [{ value, at }]));
  const ranks = new Float64Array(values.length).fill(Number.NaN);
  let rank = 0;
  present
    .sort((a, b) => order(a.value, b.value))
    .forEach(({ value, at }, place) => {
      if (order(value, present[place - 1]?.value ?? value) !== 0) rank++;
      ranks[at] = rank;
    });
  return ranks;
}

function columnNumbers(node: Node, context: RowContext, slots: Uint32Array, direction: Direction) {
  const vector = node.column === undefined ? undefined : context.table.vector(node.column);
  if (vector instanceof NumberVector && !vector.mayHoldWide) return [gather(vector.data, slots)];
  if (vector instanceof StringVector) return [rankColumn(vector, slots, direction.caseSensitive)];
  if (!(vector instanceof TemporalVector)) return undefined;
  return [vector.ticks, vector.days].filter((data) => data.length > 0).map((data) => gather(data, slots));
}

const fitsDouble = (value: Result) =>
  typeof value !== 'string' &&
  (typeof value !== 'object' || value === null || (isNumericValue(value) && value.precision() <= 15));

function rowByRow(node: Node, context: RowContext, length: number, direction: Direction): Float64Array {
  const values = Array.from({ length }, (_, index) => node.evaluate(context, index));
  if (values.every(fitsDouble))
    return Float64Array.from(values, (value) => (value === null ? Number.NaN : Number(value)));
  if (!values.every((value) => value === null || typeof value === 'string')) return rankByComparing(values, node);
  return rankTexts(values, direction.caseSensitive);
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

/** Rows with the same inputs as one of the last so many have its value too. */
const RECENT_INPUTS = 8;
const STEADY = Reads.row | Reads.arguments | Reads.clock;

/** Ranks, from `first` on, rows whose values lie too close together to be told apart without evaluating them. */
function closeRanker(node: Node, context: RowContext, slots: Uint32Array, ranks: Float64Array) {
  const isSame = (node.reads & ~STEADY) === 0 ? sameInputs(node, context) : () => false;
  return (indexes: Uint32Array, first: number): void => {
    const samples: number[] = [];
    for (const index of indexes) {
      const least = Math.max(0, samples.length - RECENT_INPUTS);
      let at = samples.length - 1;
      while (at >= least && !isSame(slots[samples[at] as number] as number, slots[index] as number)) at--;
      ranks[index] = at >= least ? at : samples.push(index) - 1;
    }
    const ofSamples =
      samples.length === 1
        ? [0]
        : rankByComparing(
            samples.map((index) => node.evaluate(context, index)),
            node,
          );
    for (const index of indexes) ranks[index] = first + (ofSamples[ranks[index] as number] as number);
  };
}

/** Sorts by the least that each value can be. A run of rows whose ranges overlap is then settled exactly. */
function rankApproximate(
  values: Float64Array,
  errors: Float64Array,
  node: Node,
  context: RowContext,
  slots: Uint32Array,
) {
  const lows = new Float64Array(values.length);
  for (let at = 0; at < lows.length; at++) lows[at] = (values[at] as number) - 2 * (errors[at] as number);
  const sorter = new RadixSorter(lows.length);
  for (const words of rankNumbers(lows, false)) sorter.sortBy(words);
  const { order } = sorter;
  const ranks = new Float64Array(values.length).fill(Number.NaN);
  const rankClose = closeRanker(node, context, slots, ranks);
  for (let start = 0, end = 0; start < order.length; start = end) {
    let [reach, isExact] = [lows[order[start] as number] as number, true];
    if (Number.isNaN(reach)) end++;
    for (; end < order.length && (lows[order[end] as number] as number) <= reach; end++) {
      const index = order[end] as number;
      const error = errors[index] as number;
      reach = Math.max(reach, (values[index] as number) + 2 * error);
      if (error > 0) isExact = false;
      ranks[index] = start;
    }
    if (!isExact && end - start > 1) rankClose(order.subarray(start, end), start);
  }
  return ranks;
}

function inBatches(node: Node, context: RowContext, slots: Uint32Array, direction: Direction) {
  if (isObserved(node) || node.type === 'unknown') return undefined;
  if (node.type === 'string') return [rankTexts(computedTexts(node, context, slots), direction.caseSensitive)];
  const { values, extras } = computedNumbers(node, context, slots) ?? {};
  if (values === undefined) return undefined;
  if (node.type === 'datetime' && extras)
    return [extras.map((ticks, at) => ticks + 0 * (values[at] as number)), values];
  if (!extras?.some((error) => error > 0)) return [values];
  return [unitsOfAll(node, context, slots.length) ?? rankApproximate(values, extras, node, context, slots)];
}

/** One or more words a row, the least significant first. */
export function ranksOf(node: Node, direction: Direction, context: RowContext, slots: Uint32Array): Uint32Array[] {
  const parts = columnNumbers(node, context, slots, direction) ??
    inBatches(node, context, slots, direction) ?? [
      unitsOfAll(node, context, slots.length) ?? rowByRow(node, context, slots.length, direction),
    ];
  return parts.flatMap((values) => rankNumbers(values, direction.descending));
}
