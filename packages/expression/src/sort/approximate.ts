// Exact ranks for values that numbers only come close to, such as quotients of 28 digits.
import { NumberVector, StringVector, TemporalVector, WIDE } from '@pbds/values';
import { orderOf } from '../comparison';
import { type Node, Reads } from '../node';
import type { Result, RowContext } from '../types';
import { numberLevel, sortedIndexes } from './sorter';

/** For values that no double can stand for. */
export function rankByComparing(values: readonly Result[], node: Node): Float64Array {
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

/** Tells whether two slots hold the same in all the columns that a node reads. It may miss that they do. */
function sameInputs({ columns }: Node, { table }: RowContext): (a: number, b: number) => boolean {
  const tests = Array.from(columns, (column): ((a: number, b: number) => boolean) => {
    const vector = table.vector(column);
    if (vector instanceof StringVector) return (a, b) => vector.data[a] === vector.data[b];
    if (vector instanceof TemporalVector) {
      return (a, b) => Object.is(vector.days[a], vector.days[b]) && Object.is(vector.ticks[a], vector.ticks[b]);
    }
    if (!(vector instanceof NumberVector)) return () => false;
    const { data } = vector;
    return (a, b) => Object.is(data[a], data[b]) && (data[a] !== WIDE || vector.text(a) === vector.text(b));
  });
  return (a, b) => tests.every((isSame) => isSame(a, b));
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
export function rankApproximate(
  values: Float64Array,
  errors: Float64Array,
  node: Node,
  context: RowContext,
  slots: Uint32Array,
) {
  const lows = new Float64Array(values.length);
  for (let at = 0; at < lows.length; at++) lows[at] = (values[at] as number) - 2 * (errors[at] as number);
  const order = sortedIndexes(lows.length, [numberLevel(lows, 1)]);
  const ranks = new Float64Array(values.length).fill(Number.NaN);
  const rankClose = closeRanker(node, context, slots, ranks);
  for (let start = 0, end = 0; start < order.length; start = end) {
    let reach = lows[order[start] as number] as number;
    let isExact = true;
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
