// If, Case and `column[n]`: each result is worked out for the rows that take it, and for no others.
import type { ChoiceForm, Node, OffsetForm } from '../node';
import type { ExpressionType, Result } from '../types';
import { type Batch, type Numbers, numbersOf, PLACE, type Rows, rowsMarked, scratch } from './batch';
import { asDoubles, asUnits, atScale, loosened } from './scaling';

/** Some rows of a batch, and the node that gives their values `shift` rows further on. */
export interface Branch {
  readonly rows: Rows;
  readonly node: Node;
  readonly shift: number;
}

const conditionsOf = (form: ChoiceForm) => form.conditions();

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
    if (condition) batch.mark(condition, left, marks);
    const rows = condition ? rowsMarked(left, marks, 1) : left;
    if (rows.length > 0) branches.push({ rows, node, shift: 0 });
    if (rows.length === left.length) break;
    if (rows.length > 0) left = rowsMarked(left, marks, 0);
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
  for (const [at, { rows }] of branches.entries()) {
    const own = parts[at] as Numbers;
    const part = scale === undefined ? asDoubles(own, rows.length) : atScale(own, scale, rows.length);
    scatter(part.values, rows, positions, values);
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
