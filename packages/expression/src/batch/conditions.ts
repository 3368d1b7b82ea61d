// Comparisons, IN, LIKE and IsNull. Each sets the marks of its rows.
import { BlobVector, isoDays, NumberVector, StringVector, TemporalVector } from '@pbds/values';
import { compareCodes, compareDictionary, trimBlanksRight } from '../collation';
import { type CompareForm, isSameForAllRows, type LikeForm, type MembershipForm, type Node } from '../node';
import type { Result } from '../types';
import { unitOf } from '../units';
import { type Batch, doubtInexact, type Numbers, PLACE, type Rows, scratch } from './batch';
import { isLeadingRun } from './counting';
import { constantOf, gathered } from './reading';
import { aligned, asDoubles, NO_ERRORS } from './scaling';

/** A bit for each of below, same and above that the relation takes. */
const ACCEPTED = { '<': 1, '=': 2, '<=': 3, '>': 4, '<>': 5, '>=': 6 } as const;
const BLANK = 32;

type Texts = readonly (string | null)[];

/** Null, being NaN, is neither below, at nor above anything. */
function markOrder(a: Float64Array, b: Float64Array, accepted: number, rows: Rows, marks: Uint8Array): void {
  const [below, same, above] = [accepted & 1, (accepted >> 1) & 1, accepted >> 2];
  for (let at = 0; at < rows.length; at++) {
    const x = a[at] as number;
    const y = b[at] as number;
    marks[(rows[at] as number) & PLACE] = (+(x < y) & below) | (+(x === y) & same) | (+(x > y) & above);
  }
}

/** How marks meet those that the rows have: in their place, or under AND or OR. */
type Joining = 'alone' | 'and' | 'or';

const BITS = new DataView(new ArrayBuffer(8));

/** The double next to a finite one, above it or below. */
function neighbour(value: number, direction: 1 | -1): number {
  if (value === 0) return direction * Number.MIN_VALUE;
  BITS.setFloat64(0, value);
  BITS.setBigInt64(0, BITS.getBigInt64(0) + BigInt(Math.sign(value) * direction));
  return BITS.getFloat64(0);
}

/** Marks the values from `low` to `high`, which takes two tests where `markOrder` takes three. */
function markRange(
  values: Float64Array,
  low: number,
  high: number,
  count: number,
  marks: Uint8Array,
  joining: Joining,
) {
  if (joining === 'alone')
    for (let at = 0; at < count; at++) marks[at] = +((values[at] as number) >= low) & +((values[at] as number) <= high);
  else if (joining === 'and')
    for (let at = 0; at < count; at++)
      (marks[at] as number) &= +((values[at] as number) >= low) & +((values[at] as number) <= high);
  else
    for (let at = 0; at < count; at++)
      (marks[at] as number) |= +((values[at] as number) >= low) & +((values[at] as number) <= high);
}

/** As `markOrder`, against one value. */
function markBound(
  values: Float64Array,
  bound: number,
  accepted: number,
  rows: Rows,
  marks: Uint8Array,
  joining: Joining,
) {
  const [below, same, above] = [accepted & 1, (accepted >> 1) & 1, accepted >> 2];
  if (accepted !== ACCEPTED['<>'] && Number.isFinite(bound) && isLeadingRun(rows)) {
    const low = below ? -Infinity : same ? bound : neighbour(bound, 1);
    const high = above ? Infinity : same ? bound : neighbour(bound, -1);
    markRange(values, low, high, rows.length, marks, joining);
    return;
  }
  const [keeps, adds] = [+(joining === 'or'), +(joining !== 'and')];
  for (let at = 0, count = rows.length; at < count; at++) {
    const x = values[at] as number;
    const place = (rows[at] as number) & PLACE;
    const mark = (+(x < bound) & below) | (+(x === bound) & same) | (+(x > bound) & above);
    marks[place] = ((marks[place] as number) & (mark | keeps)) | (mark & adds);
  }
}

/** A steady value in the units of exact numbers that have `places`, or as a double. Undefined if it is not exact. */
function boundOf(steady: Node, places: number | undefined, batch: Batch): number | undefined {
  const { value, extra, scale } = constantOf(steady, batch);
  if (extra !== 0) return undefined;
  if (places === undefined) return value / unitOf(scale ?? 0);
  if (scale === undefined) return undefined;
  // A bound between two whole units is not rounded to either, and one too large to be exact is beyond them all.
  const shift = places - scale;
  return shift < 0 ? value / unitOf(-shift) : value * unitOf(shift);
}

/** The array of the left side, and the right side in its units, if that is one exact value. */
function columnAndBound({ left, right }: CompareForm, batch: Batch) {
  if (left.column === undefined || left.type === 'string' || !isSameForAllRows(right)) return undefined;
  const vector = batch.context.table.vector(left.column);
  const isNumber = vector instanceof NumberVector && !vector.mayHoldWide;
  const data = isNumber ? vector.data : vector instanceof TemporalVector && left.type === 'date' && vector.days;
  const places = !isNumber ? 0 : vector.type.kind === 'double' ? undefined : vector.places;
  const bound = data ? boundOf(right, places, batch) : undefined;
  return data && bound !== undefined ? { data, bound } : undefined;
}

/** A column against one value, the commonest condition. False if the comparison is of another kind. */
export function markColumn(form: CompareForm, batch: Batch, rows: Rows, marks: Uint8Array, joining: Joining): boolean {
  const plain = batch.kept(form, columnAndBound);
  if (plain) markBound(gathered(plain.data, batch, rows), plain.bound, ACCEPTED[form.relation], rows, marks, joining);
  return plain !== undefined;
}

function doubtClose(a: Numbers, b: Numbers, rows: Rows, doubts: number[]): void {
  const [left, right, xs, ys] = [a.errors ?? NO_ERRORS, b.errors ?? NO_ERRORS, a.values, b.values];
  for (let at = 0; at < rows.length; at++) {
    const error = (left[at] as number) + (right[at] as number);
    const gap = Math.abs((xs[at] as number) - (ys[at] as number));
    if (gap <= 2 * error && error > 0) doubts.push(rows[at] as number);
  }
}

/** Numbers that are below, at or above zero as one datetime is before, at or after the other. */
function momentGaps(a: Numbers, b: Numbers, count: number): Float64Array {
  const [gaps, left, right] = [scratch().numbers, a.ticks as Float64Array, b.ticks as Float64Array];
  const [xs, ys] = [a.values, b.values];
  for (let at = 0; at < count; at++) {
    const days = (xs[at] as number) - (ys[at] as number);
    gaps[at] = days === 0 ? (left[at] as number) - (right[at] as number) : days;
  }
  return gaps;
}

function markEqualTexts(a: readonly Result[], b: readonly Result[], ifEqual: number, rows: Rows, marks: Uint8Array) {
  for (let at = 0; at < rows.length; at++) {
    const x = a[at] as string | null;
    const y = b[at] as string | null;
    let mark = 0;
    if (x !== null && y !== null) {
      const last = Math.max(x.length, y.length) - 1;
      // Texts of one column tend to start alike, so the last character tells them apart soonest.
      const code = (x.length > last ? x : y).charCodeAt(last);
      const isEqual =
        x.length === y.length
          ? last < 0 || (code === y.charCodeAt(last) && x === y)
          : code === BLANK && trimBlanksRight(x) === trimBlanksRight(y);
      mark = isEqual ? ifEqual : ifEqual ^ 1;
    }
    marks[(rows[at] as number) & PLACE] = mark;
  }
}

function markTexts({ left, right, relation, byCode }: CompareForm, batch: Batch, rows: Rows, marks: Uint8Array) {
  const [a, b] = [batch.results(left, rows), batch.results(right, rows)];
  if (relation === '=' || relation === '<>') return markEqualTexts(a, b, relation === '=' ? 1 : 0, rows, marks);
  const accepted = ACCEPTED[relation];
  for (let at = 0; at < rows.length; at++) {
    let bit = 0;
    if (a[at] !== null && b[at] !== null) {
      const x = trimBlanksRight(a[at] as string);
      const y = trimBlanksRight(b[at] as string);
      const order = byCode ? compareCodes(x, y) : compareDictionary(x, y);
      bit = order < 0 ? 1 : order === 0 ? 2 : 4;
    }
    marks[(rows[at] as number) & PLACE] = +((accepted & bit) !== 0);
  }
}

export function markComparison(form: CompareForm, batch: Batch, rows: Rows, marks: Uint8Array): void {
  if (form.left.type === 'string') {
    markTexts(form, batch, rows, marks);
    return;
  }
  if (markColumn(form, batch, rows, marks, 'alone')) return;
  const x = batch.numbers(form.left, rows);
  const bound = !x.errors && !x.ticks && isSameForAllRows(form.right) ? boundOf(form.right, x.scale, batch) : undefined;
  if (bound !== undefined) {
    markBound(x.values, bound, ACCEPTED[form.relation], rows, marks, 'alone');
    return;
  }
  const [y, count] = [batch.numbers(form.right, rows), rows.length];
  const inUnits = x.scale !== undefined && y.scale !== undefined;
  const [a, b] = inUnits ? aligned(x, y, count) : [asDoubles(x, count), asDoubles(y, count)];
  if (a.ticks) markOrder(momentGaps(a, b, count), NO_ERRORS, ACCEPTED[form.relation], rows, marks);
  else markOrder(a.values, b.values, ACCEPTED[form.relation], rows, marks);
  if (a.errors || b.errors) doubtClose(a, b, rows, batch.doubts);
}

const TABLE_MASK = 1023;

/** The items of IN. Most lists of numbers have a place each in `table`, which is quicker than the set. */
function itemsOf({ subject, keys }: MembershipForm, { context }: Batch) {
  const items = keys(context);
  if (subject.type === 'string') return { set: new Set<unknown>(items), table: undefined };
  const isDay = subject.type === 'date' || subject.type === 'datetime';
  // What no double stands for is text here, and equals no exact value.
  const numbers = items.flatMap((item) =>
    isDay && item !== null ? isoDays(item as string) : typeof item === 'number' ? item : [],
  );
  const set = new Set<unknown>(numbers);
  const table = new Float64Array(TABLE_MASK + 1).fill(Number.NaN);
  for (const item of numbers) table[item & TABLE_MASK] = item;
  return { set, table: numbers.every((item) => table[item & TABLE_MASK] === item) ? table : undefined };
}

export function markMembers(form: MembershipForm, batch: Batch, rows: Rows, marks: Uint8Array): void {
  const { set, table } = batch.kept(form, itemsOf);
  if (form.subject.type === 'string') {
    const texts = batch.results(form.subject, rows);
    for (let at = 0; at < rows.length; at++) {
      const text = texts[at] as string | null;
      marks[(rows[at] as number) & PLACE] = +(text !== null && set.has(trimBlanksRight(text)));
    }
    return;
  }
  const numbers = asDoubles(batch.numbers(form.subject, rows), rows.length);
  const { values, ticks } = numbers;
  doubtInexact(numbers, rows, batch.doubts);
  if (table && !ticks && isLeadingRun(rows)) {
    for (let at = 0, count = rows.length; at < count; at++) {
      const value = values[at] as number;
      marks[at] = +(table[value & TABLE_MASK] === value);
    }
    return;
  }
  for (let at = 0; at < rows.length; at++) {
    const value = values[at] as number;
    const isItem = table ? table[value & TABLE_MASK] === value : !Number.isNaN(value) && set.has(value);
    marks[(rows[at] as number) & PLACE] = +isItem;
    // Of a datetime, only the day has been found.
    if (ticks && isItem) batch.doubts.push(rows[at] as number);
  }
}

export function markLikes({ args, matches }: LikeForm, batch: Batch, rows: Rows, marks: Uint8Array): void {
  const [texts, patterns, escapes] = args.map((arg) => batch.results(arg, rows)) as [Texts, Texts, Texts?];
  for (let at = 0; at < rows.length; at++) {
    const text = texts[at] as string | null;
    const pattern = patterns[at] as string | null;
    marks[(rows[at] as number) & PLACE] = +(
      text !== null &&
      pattern !== null &&
      matches(text, pattern, escapes?.[at] ?? '')
    );
  }
}

export function markNulls(operand: Node, batch: Batch, rows: Rows, marks: Uint8Array): void {
  const { context, slots } = batch;
  const vector = operand.column === undefined ? undefined : context.table.vector(operand.column);
  if (vector instanceof StringVector || vector instanceof BlobVector) {
    const { data } = vector;
    for (let at = 0; at < rows.length; at++) {
      const index = rows[at] as number;
      marks[index & PLACE] = +(data[slots[index] as number] === null);
    }
  } else if (operand.type === 'string' || operand.type === 'boolean') {
    const results = batch.results(operand, rows);
    for (let at = 0; at < rows.length; at++) marks[(rows[at] as number) & PLACE] = +(results[at] === null);
  } else {
    const { values } = batch.numbers(operand, rows);
    for (let at = 0; at < rows.length; at++) marks[(rows[at] as number) & PLACE] = +Number.isNaN(values[at]);
  }
}

export function markTrue(results: readonly Result[], rows: Rows, marks: Uint8Array): void {
  for (let at = 0; at < rows.length; at++) marks[(rows[at] as number) & PLACE] = +(results[at] === true);
}
