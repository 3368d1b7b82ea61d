import { invalidArgument } from '@pbds/values';
import { type BufferId, isModified } from '../enums';
import type { Store } from '../store';

/** Searches the primary buffer, backward if `start` is after `end`. */
export function findRow(store: Store, expression: string, start: number, end: number): number {
  const condition = store.layout.filter(expression);
  const context = store.rowContext();
  const count = context.slots.length;
  if (start <= end) {
    for (let row = Math.max(start, 1); row <= Math.min(end, count); row++)
      if (condition.test(context, row - 1)) return row;
  } else {
    for (let row = Math.min(start, count); row >= Math.max(end, 1); row--)
      if (condition.test(context, row - 1)) return row;
  }
  return 0;
}

/** The first row from `row` on that opens a group of this level, or 0. */
export function findGroupChange(store: Store, row: number, level: number): number {
  if (store.definition.groups[level - 1] === undefined) {
    throw invalidArgument(`${store.definition.name} has no group of level ${level}`);
  }
  if (store.buffers.primary.length === 0) return 0;
  const starts = store.rowContext().groupStarts(level);
  let [low, high] = [0, starts.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((starts[middle] as number) + 1 < row) low = middle + 1;
    else high = middle;
  }
  return (starts[low] ?? -1) + 1;
}

/** A required column with no value. Row 0 means that there is none. */
export interface RequiredItem {
  readonly row: number;
  readonly column: number;
  readonly name: string;
}

export function findRequired(
  { buffers, layout }: Store,
  buffer: BufferId,
  from: { row: number; column: number },
  updateOnly: boolean,
): RequiredItem {
  const required = layout.rules.flatMap((rules, index) => (rules.required ? [index] : []));
  const list = buffers.lists[buffer];
  for (let row = Math.max(from.row, 1); row <= list.length; row++) {
    const slot = list.at(row - 1);
    if (updateOnly && !isModified(buffers.data.status(slot))) continue;
    for (const index of required) {
      if ((row > from.row || index + 1 >= from.column) && buffers.data.table.vector(index).isNull(slot)) {
        return { row, column: index + 1, name: layout.field(index).name };
      }
    }
  }
  return { row: 0, column: 0, name: '' };
}
