// Filter and Sort evaluate each part of an expression for many rows at a time, in tight loops over typed arrays.
// A node's `evaluate` remains the definition of its value: these loops agree with it, or doubt the row and leave it.
import type { Node } from '../node';
import type { Result, RowContext } from '../types';

/** Few enough rows for all of an expression's arrays to stay in the processor's cache. */
export const BATCH_ROWS = 1024;
/** The rows of a batch lie close together, so an index masked with this gives each a place of its own. */
export const PLACE = BATCH_ROWS - 1;

/** Ascending indexes into the context's rows. */
export type Rows = Int32Array;

/** One number, date or time for each of some rows, in their order. They are never changed once made. */
export interface Numbers {
  /** NaN for null. A date or datetime is its day number, and a time its ticks. */
  readonly values: Float64Array;
  /** The values count units of 10^-scale, and an exact one has at most 15 digits. Undefined for plain doubles. */
  readonly scale: number | undefined;
  /** How far each value may be from the true one; undefined when all are exact. */
  readonly errors: Float64Array | undefined;
  /** The times of datetimes. */
  readonly ticks: Float64Array | undefined;
}

export function numbersOf(values: Float64Array, scale?: number, errors?: Float64Array, ticks?: Float64Array): Numbers {
  return { values, scale, errors, ticks };
}

/** One Filter or one key of a Sort, as the loops see it. */
export interface Batch {
  readonly context: RowContext;
  /** The slots of all the context's rows. */
  readonly slots: Uint32Array;
  /** Whether each row's slot is its index. */
  readonly isInOrder: boolean;
  /** The indexes of rows whose values could not be worked out here, and mean nothing. */
  readonly doubts: number[];
  /** Of a node whose type is a number, a date or a time. */
  numbers(node: Node, rows: Rows): Numbers;
  /** Of a node whose type is string or boolean. */
  results(node: Node, rows: Rows): readonly Result[];
  /** Sets each row's place to 1 where a condition holds, and to 0 where it does not. It leaves no doubts. */
  mark(node: Node, rows: Rows, marks: Uint8Array): void;
  /** What `make` gave when it was first asked for with this key. */
  kept<Key extends object, Kept>(key: Key, make: (key: Key, batch: Batch) => Kept): Kept;
}

interface Scratch {
  readonly numbers: Float64Array;
  readonly rows: Int32Array;
  readonly marks: Uint8Array;
}

const MOST_IDLE = 64;
/** A stack, since a global function may filter another store in the middle of a batch. */
const scratches: Scratch[] = [];
let held = 0;

/** Room for one batch, with whatever it held last. */
export function scratch(): Scratch {
  if (held === scratches.length) {
    const numbers = new Float64Array(BATCH_ROWS);
    scratches.push({ numbers, rows: new Int32Array(numbers.buffer), marks: new Uint8Array(numbers.buffer) });
  }
  return scratches[held++] as Scratch;
}

export const heldScratch = (): number => held;

/** Gives back all that was taken since `heldScratch` gave this count. */
export function releaseScratch(count: number): void {
  held = count;
}

/** Frees what only an unusually large expression needed. */
export function trimScratch(): void {
  scratches.length = Math.min(scratches.length, Math.max(held, MOST_IDLE));
}

/** The rows whose mark is `wanted`. Each is written and only some counted, since a branch would be mispredicted. */
export function rowsMarked(rows: Rows, marks: Uint8Array, wanted: number): Rows {
  const found = scratch().rows;
  const flip = wanted ^ 1;
  let count = 0;
  for (let at = 0; at < rows.length; at++) {
    const index = rows[at] as number;
    found[count] = index;
    count += (marks[index & PLACE] as number) ^ flip;
  }
  return found.subarray(0, count);
}

export function doubtInexact({ errors }: Numbers, rows: Rows, doubts: number[]): void {
  if (errors === undefined) return;
  for (let at = 0; at < rows.length; at++) if ((errors[at] as number) > 0) doubts.push(rows[at] as number);
}
