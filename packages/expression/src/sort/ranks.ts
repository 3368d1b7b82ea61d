// Turns a sort key into whole numbers that order the rows as the key does, with 0 for null.
import { NumberVector, StringVector, TemporalVector } from '@pbds/values';
import { orderOf } from '../comparison';
import { isNumericValue } from '../convert';
import type { Node } from '../node';
import type { Result, RowContext } from '../types';
import { rankTexts } from './text-ranks';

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
  if (vector instanceof StringVector) return [rankTexts(vector.data, slots, direction.caseSensitive)];
  if (!(vector instanceof TemporalVector)) return undefined;
  return [vector.ticks, vector.days].filter((data) => data.length > 0).map((data) => gather(data, slots));
}

const fitsDouble = (value: Result) =>
  typeof value !== 'string' &&
  (typeof value !== 'object' || value === null || (isNumericValue(value) && value.precision() <= 15));

function computedNumbers(node: Node, context: RowContext, length: number, direction: Direction): Float64Array {
  const indexes = new Uint32Array(length).map((_, at) => at);
  const { fixed } = node;
  const units = fixed && Float64Array.from(indexes, (index) => fixed.units(context, index));
  if (units && !units.includes(Number.POSITIVE_INFINITY)) return units;
  const values = Array.from(indexes, (index) => node.evaluate(context, index));
  if (values.every(fitsDouble))
    return Float64Array.from(values, (value) => (value === null ? Number.NaN : Number(value)));
  if (!values.every((value) => value === null || typeof value === 'string')) return rankByComparing(values, node);
  return rankTexts(values, indexes, direction.caseSensitive);
}

/** One or more words a row, the least significant first. */
export function ranksOf(node: Node, direction: Direction, context: RowContext, slots: Uint32Array): Uint32Array[] {
  const parts = columnNumbers(node, context, slots, direction) ?? [
    computedNumbers(node, context, slots.length, direction),
  ];
  return parts.flatMap((values) => rankNumbers(values, direction.descending));
}
