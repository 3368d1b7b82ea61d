// Columns repeat their values, so what depends on one value alone is evaluated once for each.
import { type CodedTexts, NumberVector, StringVector, TemporalVector } from '@pbds/values';
import { type Form, isNumericType, isSameForAllRows, type Node, Reads } from '../node';
import type { Result } from '../types';
import { type Batch, doubtInexact, type Numbers, PLACE, type Rows, scratch } from './batch';
import { isRun } from './counting';
import { fromPairs, gathered, type Pairs, putResult, scratchPairs } from './reading';
import { asDoubles } from './scaling';

const LEAST_ROWS = 256;
const LEAST_CODED_ROWS = 64;
/** The days of 90 years. */
const MOST_ENTRIES = 32_768;
/** Texts are worth remembering if each stands in so many rows. */
const LEAST_REPEATS = 4;
const NULL_KEY = Number.MIN_VALUE;
const STEADY = Reads.arguments | Reads.clock | Reads.display;

/** Whether so many cells of its own row decide a node's value. */
const dependsOnCells = ({ columns, reads }: Node, count: number) =>
  columns.size === count && (reads & ~STEADY) === Reads.row;

function soleVector(node: Node, { context }: Batch) {
  const [column] = node.columns;
  return dependsOnCells(node, 1) ? context.table.vector(column as number) : undefined;
}

/** The codes of a column of a few different texts, if a node depends on that alone. */
export function codedColumn(node: Node, batch: Batch): CodedTexts | undefined {
  const { length } = batch.slots;
  const vector = length < LEAST_CODED_ROWS ? undefined : soleVector(node, batch);
  const coded = vector instanceof StringVector ? vector.coded() : undefined;
  return coded && coded.texts.length * LEAST_REPEATS <= length ? coded : undefined;
}

const UNKNOWN = 2;
const unknownMarks = (node: Node, batch: Batch) =>
  new Uint8Array(batch.kept(node, codedColumn)?.texts.length ?? 0).fill(UNKNOWN);

export function markByCodes(node: Node, { codes }: CodedTexts, batch: Batch, rows: Rows, marks: Uint8Array): void {
  const { context, slots } = batch;
  const known = batch.kept(node, unknownMarks);
  const first = batch.isInOrder && isRun(rows) ? (rows[0] as number) : -1;
  for (let at = 0, count = rows.length; at < count; at++) {
    const index = first < 0 ? (rows[at] as number) : first + at;
    const code = codes[first < 0 ? (slots[index] as number) : index] as number;
    let mark = known[code] ?? UNKNOWN;
    if (mark === UNKNOWN) {
      mark = node.evaluate(context, index) === true ? 1 : 0;
      known[code] = mark;
    }
    marks[index & PLACE] = mark;
  }
}

/** The marks of a condition that depends on two such columns alone, for each pair of their codes. */
export function codedPair(node: Node, { context, slots }: Batch) {
  if (!dependsOnCells(node, 2) || slots.length < LEAST_ROWS) return undefined;
  const vectors = [...node.columns].map((column) => context.table.vector(column));
  if (!vectors.every((vector) => vector instanceof StringVector)) return undefined;
  const [first, second] = vectors.map((vector) => vector.coded());
  if (!first || !second) return undefined;
  const count = first.texts.length * second.texts.length;
  if (count * LEAST_REPEATS * LEAST_REPEATS > slots.length) return undefined;
  return {
    first: first.codes,
    second: second.codes,
    width: second.texts.length,
    known: new Uint8Array(count).fill(UNKNOWN),
  };
}

type CodedPair = NonNullable<ReturnType<typeof codedPair>>;

export function markByPairs(node: Node, pair: CodedPair, { context, slots }: Batch, rows: Rows, marks: Uint8Array) {
  const { first, second, width, known } = pair;
  for (let at = 0; at < rows.length; at++) {
    const index = rows[at] as number;
    const slot = slots[index] as number;
    const code = (first[slot] as number) * width + (second[slot] as number);
    let mark = known[code] as number;
    if (mark === UNKNOWN) {
      mark = node.evaluate(context, index) === true ? 1 : 0;
      known[code] = mark;
    }
    marks[index & PLACE] = mark;
  }
}

/** For each row, a number that decides a node's value. NaN stands for a row that must be evaluated by itself. */
export type Keys = Float64Array;

export function codeKeys({ codes }: CodedTexts, { slots }: Batch, rows: Rows): Keys {
  const keys = scratch().numbers;
  for (let at = 0; at < rows.length; at++) keys[at] = codes[slots[rows[at] as number] as number] as number;
  return keys;
}

function asKeys(values: Float64Array, count: number): Keys {
  const keys = scratch().numbers;
  for (let at = 0; at < count; at++) {
    const value = values[at] as number;
    keys[at] = Number.isNaN(value) ? NULL_KEY : value === NULL_KEY || !Number.isFinite(value) ? Number.NaN : value;
  }
  return keys;
}

/** The keys of a node that depends on one number or date: a column, or the one argument of a call that varies. */
export function valueKeys(node: Node, form: Form | undefined, batch: Batch, rows: Rows): Keys | undefined {
  if (batch.slots.length < LEAST_ROWS) return undefined;
  const vector = soleVector(node, batch);
  const isDate = vector instanceof TemporalVector && vector.type.kind === 'date';
  const data = vector instanceof NumberVector ? vector.data : isDate ? vector.days : undefined;
  if (data) return asKeys(gathered(data, batch, rows), rows.length);
  if (form?.kind !== 'call') return undefined;
  const [varying, ...others] = form.args.filter((arg) => !isSameForAllRows(arg));
  if (varying === undefined || others.length > 0) return undefined;
  const isDay = varying.type === 'date' || (varying.type === 'datetime' && form.ignoresTime?.(batch.context));
  if (!isDay && !isNumericType(varying.type)) return undefined;
  const before = batch.doubts.length;
  const numbers = asDoubles(batch.numbers(varying, rows), rows.length);
  // A doubted row's key means nothing, and must not be remembered.
  const keys = asKeys(numbers.values, rows.length);
  const unsure = batch.doubts.slice(before);
  doubtInexact(numbers, rows, unsure);
  const doubted = new Set(unsure);
  for (let at = 0; doubted.size > 0 && at < rows.length; at++)
    if (doubted.has(rows[at] as number)) keys[at] = Number.NaN;
  return keys;
}

/** Each key has one place, which a later key may take over. */
function tableOf(_: object, { slots }: Batch) {
  const size = Math.min(MOST_ENTRIES, 2 ** (31 - Math.clz32(slots.length)));
  const keys = new Float64Array(size);
  // The other places start with 0 too, but 0 is never looked for there.
  keys[0] = Number.NaN;
  return { keys, results: undefined as Result[] | undefined, pairs: undefined as Pairs | undefined };
}

/** The odd factor spreads fractions, and keeps a run of whole numbers apart. */
const placeOf = (key: number, mask: number) => ((key * 1021) | 0) & mask;

export function rememberedResults(node: Node, keys: Keys, batch: Batch, rows: Rows): Result[] {
  const table = batch.kept(node, tableOf);
  table.results ??= new Array<Result>(table.keys.length);
  const { keys: held, results: known } = table;
  const results = new Array<Result>(rows.length);
  for (let at = 0; at < rows.length; at++) {
    const key = keys[at] as number;
    const place = placeOf(key, held.length - 1);
    if (held[place] !== key) {
      known[place] = node.evaluate(batch.context, rows[at] as number);
      held[place] = key;
    }
    results[at] = known[place] as Result;
  }
  return results;
}

export function rememberedNumbers(node: Node, keys: Keys, batch: Batch, rows: Rows): Numbers {
  const table = batch.kept(node, tableOf);
  const held = table.keys;
  table.pairs ??= { values: new Float64Array(held.length), extras: new Float64Array(held.length) };
  const known = table.pairs;
  const pairs = scratchPairs();
  const { values, extras } = pairs;
  for (let at = 0; at < rows.length; at++) {
    const key = keys[at] as number;
    const place = placeOf(key, held.length - 1);
    if (held[place] !== key) {
      putResult(node.evaluate(batch.context, rows[at] as number), node, known, place);
      held[place] = key;
    }
    values[at] = known.values[place] as number;
    extras[at] = known.extras[place] as number;
  }
  return fromPairs(pairs, node.type, rows, batch.doubts);
}
