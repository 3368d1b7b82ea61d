import type { CompiledNode } from '../compiled';
import type { Node } from '../node';
import { overAllRows } from '../pending';
import type { Compiled, RowContext } from '../types';
import { scratch } from './batch';
import { Evaluator } from './evaluator';

/**
 * Puts each marked slot at the front of what is free in `out`, and each other at its back. Gives the next place in
 * front. A branch here would often be mispredicted, and two rows a turn halve the cost of the loop itself.
 */
function deal(slots: Uint32Array, marks: Uint8Array, out: Uint32Array, first: number, last: number): number {
  let front = first | 0;
  let back = last | 0;
  let at = 0;
  for (const count = slots.length - 1; at < count; at += 2) {
    const one = marks[at] as number;
    const other = marks[at + 1] as number;
    out[back ^ ((back ^ front) & -one)] = slots[at] as number;
    front = (front + one) | 0;
    back = (back + one - 1) | 0;
    out[back ^ ((back ^ front) & -other)] = slots[at + 1] as number;
    front = (front + other) | 0;
    back = (back + other - 1) | 0;
  }
  if (at < slots.length) out[marks[at] === 1 ? front++ : back] = slots[at] as number;
  return front;
}

function split(context: RowContext, node: Node): { kept: Uint32Array; dropped: Uint32Array } {
  const slots = context.slots.slice();
  const out = new Uint32Array(slots.length);
  const evaluator = new Evaluator(context, slots);
  let keptCount = 0;
  evaluator.inBatches((rows, start) => {
    const { marks } = scratch();
    evaluator.mark(node, rows, marks);
    const last = out.length - 1 - (start - keptCount);
    keptCount = deal(slots.subarray(start, start + rows.length), marks, out, keptCount, last);
  });
  return { kept: out.subarray(0, keptCount), dropped: out.subarray(keptCount).reverse() };
}

/** Splits the context's slots by a condition, keeping their order. */
export function filterSlots(compiled: Compiled, context: RowContext): { kept: Uint32Array; dropped: Uint32Array } {
  const { node } = compiled as CompiledNode;
  return overAllRows([node], split, context, node);
}
