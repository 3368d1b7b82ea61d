// Until a store is sorted or loses a row, each row's slot is its index, and a run of rows is a run of a column's array.
import { asBuffer } from '@pbds/values';
import { BATCH_ROWS, type Rows } from './batch';

const countTo = (end: number) => {
  const numbers = new Int32Array(end);
  for (let at = 0; at < end; at++) numbers[at] = at;
  return numbers;
};

const FIRST = countTo(BATCH_ROWS);
/** Weak, so that one large store does not leave it behind for good. */
let longest = new WeakRef(FIRST);

/** 0, 1, 2 and so on, at least up to `end`. It is shared, so nothing may change it. */
export function counting(end: number): Rows {
  if (end <= FIRST.length) return FIRST;
  const known = longest.deref();
  if (known && known.length >= end) return known;
  const numbers = countTo(end + (end >> 3));
  longest = new WeakRef(numbers);
  return numbers;
}

/** A short list is not worth the question. */
export function isCounting(slots: Uint32Array): boolean {
  if (slots.length < 64 || slots[0] !== 0 || slots.at(-1) !== slots.length - 1) return false;
  return asBuffer(slots).equals(asBuffer(counting(slots.length).subarray(0, slots.length)));
}

/** Whether the rows follow each other with no gap. */
export const isRun = (rows: Rows): boolean =>
  rows.length > 0 && (rows[rows.length - 1] as number) - (rows[0] as number) === rows.length - 1;

/** Whether each row's place is its position among the rows, which spares a loop the look-up. */
export const isLeadingRun = (rows: Rows): boolean => isRun(rows) && (rows[0] as number) % BATCH_ROWS === 0;
