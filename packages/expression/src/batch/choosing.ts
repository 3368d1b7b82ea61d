// If, Case and `column[n]`: each result is worked out for the rows that take it, and for no others.
import { type ChoiceForm, isNumericType, isSameForAllRows, type Node, type OffsetForm } from '../node';
import type { ExpressionType, Result } from '../types';
import { BATCH_ROWS, type Batch, type Numbers, numbersOf, PLACE, type Rows, scratch } from './batch';
import { counting, isLeadingRun } from './counting';
import { asDoubles, asUnits, atScale, loosened } from './scaling';

/** Some rows of a batch, and the node that gives their values `shift` rows further on. */
export interface Branch {
  readonly rows: Rows;
  readonly node: Node;
  readonly shift: number;
}

const conditionsOf = (form: ChoiceForm) => form.conditions();

/** Whether a condition only holds number columns to literals, so that it cannot fail on rows that do not reach it. */
function isPlain({ form }: Node): boolean {
  if (form?.kind === 'logic') return isPlain(form.first) && form.rest.every(({ operand }) => isPlain(operand));
  if (form?.kind !== 'compare') return false;
  const { left, right } = form;
  return left.column !== undefined && isNumericType(left.type) && right.reads === 0 && right.height <= 1;
}

/** The rows that are marked, and the others. */
function parted(rows: Rows, marks: Uint8Array): [Rows, Rows] {
  // Room for a batch of doubles holds two of indexes.
  const both = scratch().rows;
  let marked = 0;
  let other = BATCH_ROWS | 0;
  let at = 0;
  // As in `deal`, there is no branch, and two rows share a turn.
  for (const count = rows.length - 1; at < count; at += 2) {
    const one = rows[at] as number;
    const next = rows[at + 1] as number;
    const mark = marks[one & PLACE] as number;
    const nextMark = marks[next & PLACE] as number;
    both[other ^ ((other ^ marked) & -mark)] = one;
    marked = (marked + mark) | 0;
    other = (other + (mark ^ 1)) | 0;
    both[other ^ ((other ^ marked) & -nextMark)] = next;
    marked = (marked + nextMark) | 0;
    other = (other + (nextMark ^ 1)) | 0;
  }
  const last = at < rows.length ? rows[at] : undefined;
  if (last !== undefined) both[marks[last & PLACE] === 1 ? marked++ : other++] = last;
  return [both.subarray(0, marked), both.subarray(BATCH_ROWS, other)];
}

/** A row that is in no branch is null. */
export function branchesOf(form: ChoiceForm | OffsetForm, batch: Batch, all: Rows): Branch[] {
  if (form.kind === 'offset') {
    const inside = scratch().rows;
    let count = 0;
    for (let at = 0; at < all.length; at++) {
      const from = (all[at] as number) + form.rows;
      if (from >= 0 && from < batch.slots.length) inside[count++] = all[at] as number;
    }
    return count === 0 ? [] : [{ rows: inside.subarray(0, count), node: form.operand, shift: form.rows }];
  }
  const conditions = batch.kept(form, conditionsOf);
  const { marks } = scratch();
  const branches: Branch[] = [];
  let left = all;
  for (const [at, node] of form.results.entries()) {
    const condition = conditions[at];
    const isCheaperWhole = batch.isInOrder && left.length * 2 > all.length && condition && isPlain(condition);
    if (condition) batch.mark(condition, isCheaperWhole ? all : left, marks);
    const [rows, rest] = condition ? parted(left, marks) : [left, undefined];
    if (rows.length > 0) branches.push({ rows, node, shift: 0 });
    if (!rest?.length) break;
    left = rest;
  }
  return branches;
}

function read<Values>({ rows, shift }: Branch, { doubts }: Batch, valuesOf: (rows: Rows) => Values): Values {
  if (shift === 0) return valuesOf(rows);
  const [shifted, before] = [scratch().rows.subarray(0, rows.length), doubts.length];
  for (let at = 0; at < rows.length; at++) shifted[at] = (rows[at] as number) + shift;
  const values = valuesOf(shifted);
  for (let at = before; at < doubts.length; at++) (doubts[at] as number) -= shift;
  return values;
}

/** Where among the rows each one is, by its place. */
function positionsOf(rows: Rows): Int32Array {
  if (isLeadingRun(rows)) return counting(BATCH_ROWS);
  const positions = scratch().rows;
  for (let at = 0; at < rows.length; at++) positions[(rows[at] as number) & PLACE] = at;
  return positions;
}

function scatter(values: Float64Array, rows: Rows, positions: Int32Array, out: Float64Array): void {
  for (let at = 0; at < rows.length; at++)
    out[positions[(rows[at] as number) & PLACE] as number] = values[at] as number;
}

export function chosenNumbers(branches: readonly Branch[], type: ExpressionType, batch: Batch, all: Rows): Numbers {
  const parts = branches.map((branch) => {
    const { node, rows } = branch;
    const numbers = read(branch, batch, (from) => batch.numbers(node, from));
    if (type === 'decimal') return asUnits(numbers, rows, batch.doubts);
    // It stays a Decimal among doubles, and so makes later steps decimal.
    return node.type === 'decimal' ? loosened(numbers, rows.length) : numbers;
  });
  const scale = parts.some((part) => part.scale === undefined)
    ? undefined
    : parts.reduce((finest, part) => Math.max(finest, part.scale as number), 0);
  const positions = positionsOf(all);
  const values = scratch().numbers.fill(Number.NaN, 0, all.length);
  const ticks = type === 'datetime' ? scratch().numbers : undefined;
  let errors: Float64Array | undefined;
  const isCovered = branches.reduce((count, { rows }) => count + rows.length, 0) === all.length;
  // The last comes first, so that a steady ELSE can be laid under the others.
  for (let at = branches.length - 1; at >= 0; at--) {
    const { rows, node } = branches[at] as Branch;
    const own = parts[at] as Numbers;
    const part = scale === undefined ? asDoubles(own, rows.length) : atScale(own, scale, rows.length);
    const isGround = isCovered && at === branches.length - 1 && isSameForAllRows(node);
    if (isGround) values.fill(part.values[0] as number, 0, all.length);
    else scatter(part.values, rows, positions, values);
    if (ticks && part.ticks) scatter(part.ticks, rows, positions, ticks);
    if (part.errors === undefined) continue;
    errors ??= scratch().numbers.fill(0, 0, all.length);
    scatter(part.errors, rows, positions, errors);
  }
  return numbersOf(values, scale, errors, ticks);
}

export function chosenResults(branches: readonly Branch[], batch: Batch, all: Rows): Result[] {
  const positions = positionsOf(all);
  const results = new Array<Result>(all.length).fill(null);
  for (const branch of branches) {
    const { node, rows } = branch;
    const part = read(branch, batch, (from) => batch.results(node, from));
    for (let at = 0; at < rows.length; at++) {
      results[positions[(rows[at] as number) & PLACE] as number] = part[at] as Result;
    }
  }
  return results;
}
