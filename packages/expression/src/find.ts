import type { Vector } from '@pbds/values';
import type { CompiledNode } from './compiled';
import { hashOfValue, KeyIndex } from './key-index';
import { inOneRun } from './memo';
import type { Node } from './node';
import { gathered } from './pending';
import type { Compiled, RowContext } from './types';

/** So many rows are tried before anything cleverer. */
const NEARBY = 16;

/** A column is indexed once searches have gone through as many rows as it has. */
const searched = new WeakMap<Vector, { rows: number; index?: KeyIndex }>();

interface Search {
  readonly node: Node;
  readonly first: number;
  readonly count: number;
  readonly step: 1 | -1;
}

/** Tries the rows from the `from`th of the search up to the `to`th. */
function scan(context: RowContext, { node, first, step }: Search, from: number, to: number): number {
  for (let at = from; at < to; at++) if (node.evaluate(context, first + at * step) === true) return first + at * step;
  return -1;
}

/** Of the indexed columns that the condition fixes, the one that leaves the fewest rows. */
function bestIndex(context: RowContext, node: Node): { index: KeyIndex; hash: number; count: number } | undefined {
  let best: ReturnType<typeof bestIndex>;
  for (const { column, operand } of node.lookups ?? []) {
    const vector = context.table.vector(column);
    const state = searched.get(vector);
    if (state === undefined || state.rows < context.table.length) continue;
    const hash = hashOfValue(vector, operand.evaluate(context, 0), operand.type);
    if (hash === undefined) continue;
    state.index ??= new KeyIndex(vector, context.table.length);
    const { index } = state;
    if (!index.catchUp()) searched.delete(vector);
    else if (best === undefined || index.count(hash) < best.count) best = { index, hash, count: index.count(hash) };
  }
  return best;
}

function search(context: RowContext, wanted: Search): number {
  const { node, first, count, step } = wanted;
  const near = scan(context, wanted, 0, Math.min(NEARBY, count));
  if (near !== -1 || count <= NEARBY) return near;
  // A global function could notice the rows that an index skips.
  const best = node.globalFunctions.size === 0 ? bestIndex(context, node) : undefined;
  // A common value is met sooner than its chain is gone through.
  const end = Math.min(count, best ? NEARBY + best.count : count);
  const found = scan(context, wanted, NEARBY, end);
  for (const { column } of best ? [] : (node.lookups ?? [])) {
    const vector = context.table.vector(column);
    const state = searched.get(vector) ?? { rows: 0 };
    state.rows += found === -1 ? count : Math.abs(found - first);
    searched.set(vector, state);
  }
  if (found !== -1 || best === undefined || end === count) return found;
  let nearest = count;
  for (const slot of best.index.slots(best.hash)) {
    const index = context.slots.indexOf(slot);
    const at = (index - first) * step;
    if (index !== -1 && at >= end && at < nearest && node.evaluate(context, index) === true) nearest = at;
  }
  return nearest === count ? -1 : first + nearest * step;
}

/** The first index that meets a condition, of `count` from `first` on, going forward or backward; -1 if none does. */
export function findIndex(
  condition: Compiled,
  context: RowContext,
  first: number,
  count: number,
  step: 1 | -1,
): number {
  const { node } = condition as CompiledNode;
  try {
    return inOneRun(search, context, { node, first, count, step });
  } catch (error) {
    throw context.gathersAll ? gathered(error, [node], context) : error;
  }
}
