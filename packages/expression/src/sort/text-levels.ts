// Dictionary order as numbers. Trailing blanks do not count.
import type { CodedTexts, StringVector } from '@pbds/values';
import { baseLetters, trimBlanksRight, weightOf } from '../collation';
import { type Level, numberLevel } from './sorter';

export type Collation = (a: string, b: string) => number;
type Texts = readonly (string | null)[];

/** How many weights of ASCII, and of any character, fit in the 53 bits of a double. */
const [NARROW, WIDE] = [7, 3];
/** The `depth` at which the base letters are used up, and only accents and case are left. */
const PAST_LETTERS = 2 ** 30 - 1;
const BEYOND_ASCII = -1;
const BLANK = 32;

function rankDistinct(texts: Iterable<string>, collation: Collation): Map<string, number> {
  const compare = (a: string, b: string) => collation(trimBlanksRight(a), trimBlanksRight(b));
  const sorted = [...texts].sort(compare);
  let rank = 0;
  return new Map(sorted.map((text, at) => [text, at > 0 && compare(sorted[at - 1] as string, text) ? ++rank : rank]));
}

/** The weights of the next few characters as one number. 0 stands for the end of the text. */
function narrowKey(text: string, length: number, depth: number): number {
  let key = 0;
  for (let at = depth; at < depth + NARROW; at++) {
    key *= 128;
    if (at >= length) continue;
    const code = text.charCodeAt(at);
    if (code > 127) return BEYOND_ASCII;
    key += weightOf(code) + 1;
  }
  return key;
}

function wideKey(base: string, depth: number): number {
  let key = 0;
  for (let at = depth; at < depth + WIDE; at++) {
    key = key * 2 ** 17 + (at < base.length ? weightOf(base.charCodeAt(at)) + 1 : 0);
  }
  return key;
}

interface Column {
  /** By index. */
  readonly texts: Texts;
  readonly sign: number;
  readonly collation: Collation;
  /** The base letters of the texts that have been found to need them. */
  bases: (string | undefined)[] | undefined;
}

function fillRanks({ texts, sign, collation }: Column, keys: Float64Array, run: Uint32Array): void {
  const ranks = rankDistinct(new Set(Array.from(run, (index) => texts[index] as string)), collation);
  for (const index of run) keys[index] = sign * (ranks.get(texts[index] as string) as number);
}

function baseAt(column: Column, index: number): string {
  column.bases ??= new Array(column.texts.length);
  column.bases[index] ??= baseLetters(trimBlanksRight(column.texts[index] as string));
  return column.bases[index];
}

/** An ASCII start is its own base letters, so most texts are read as they are. */
function narrowKeyAt(column: Column, text: string, index: number, depth: number): number {
  if (column.bases?.[index] === undefined) {
    let length = text.length;
    while (length > depth && text.charCodeAt(length - 1) === BLANK) length--;
    const key = narrowKey(text, length, depth);
    if (key !== BEYOND_ASCII) return key;
  }
  const base = baseAt(column, index);
  return narrowKey(base, base.length, depth);
}

function fillWide(column: Column, keys: Float64Array, order: Uint32Array, start: number, end: number, depth: number) {
  const { texts, sign } = column;
  let any = 0;
  for (let at = start; at < end; at++) {
    const index = order[at] as number;
    const text = texts[index] as string | null;
    const key = text === null ? Number.NaN : wideKey(baseAt(column, index), depth);
    keys[index] = sign * key;
    if (key > 0) any = 1;
  }
  return any ? depth + WIDE : PAST_LETTERS;
}

function fillTexts(
  column: Column,
  keys: Float64Array,
  order: Uint32Array,
  start: number,
  end: number,
  depth: number,
): number {
  const { texts, sign } = column;
  const first = texts[order[start] as number];
  let same = start + 1;
  while (same < end && texts[order[same] as number] === first) same++;
  if (same === end) {
    for (let at = start; at < end; at++) keys[order[at] as number] = 0;
    return 0;
  }
  if (depth === PAST_LETTERS) {
    fillRanks(column, keys, order.subarray(start, end));
    return 0;
  }
  let any = 0;
  for (let at = start; at < end; at++) {
    const index = order[at] as number;
    const text = texts[index] as string | null;
    const key = text === null ? Number.NaN : narrowKeyAt(column, text, index, depth);
    if (key === BEYOND_ASCII) return fillWide(column, keys, order, start, end, depth);
    keys[index] = sign * key;
    if (key > 0) any = 1;
  }
  return any ? depth + NARROW : PAST_LETTERS;
}

/** `texts` is by index. */
export function textLevel(texts: Texts, sign: number, collation: Collation): Level {
  const column: Column = { texts, sign, collation, bases: undefined };
  return { fill: (keys, order, start, end, depth) => fillTexts(column, keys, order, start, end, depth) };
}

/** A column of a few different texts has each ranked once. */
function ranksByCode({ codes, texts }: CodedTexts, slots: Uint32Array, collation: Collation): Float64Array {
  const ranks: Map<unknown, number> = rankDistinct(
    texts.filter((text) => text !== null),
    collation,
  );
  const rankOfCode = Float64Array.from(texts, (text) => ranks.get(text) ?? Number.NaN);
  const values = new Float64Array(slots.length);
  for (let at = 0; at < slots.length; at++) values[at] = rankOfCode[codes[slots[at] as number] as number] as number;
  return values;
}

/** Comparing the different texts pays when there are so many rows, and each text stands in so many. */
const [LEAST_ROWS, LEAST_REPEATS] = [256, 16];

export function textColumnLevel(vector: StringVector, slots: Uint32Array, sign: number, collation: Collation): Level {
  const { data } = vector;
  const coded = slots.length < LEAST_ROWS ? undefined : vector.coded();
  if (coded && coded.texts.length * LEAST_REPEATS <= slots.length)
    return numberLevel(ranksByCode(coded, slots, collation), sign);
  const texts = new Array<string | null>(slots.length);
  for (let at = 0; at < slots.length; at++) texts[at] = data[slots[at] as number] as string | null;
  return textLevel(texts, sign, collation);
}
