import { findIndex, firstAtLeast } from '@pbds/expression';
import { invalidArgument } from '@pbds/values';
import { type BufferId, isModified } from '../enums';
import type { View } from './view';

/** Searches the primary buffer, backward if `start` is after `end`. */
export function findRow(view: View, expression: string, start: number, end: number): number {
  view.design.requireDefinition();
  const condition = view.design.filter(expression);
  const context = view.context();
  const low = Math.max(Math.min(start, end), 1);
  const high = Math.min(Math.max(start, end), context.slots.length);
  if (low > high) return 0;
  const isForward = start <= end;
  return findIndex(condition, context, (isForward ? low : high) - 1, high - low + 1, isForward ? 1 : -1) + 1;
}

/** The first row from `row` on that opens a group of this level, or 0. */
export function findGroupChange(view: View, row: number, level: number): number {
  const { name, groups } = view.definition;
  if (groups[level - 1] === undefined) throw invalidArgument(`${name} has no group of level ${level}`);
  if (view.buffers.primary.length === 0) return 0;
  const starts = view.context().groups(level)?.starts ?? [0];
  return (starts[firstAtLeast(starts, row - 1)] ?? -1) + 1;
}

/** A required column with no value. Row 0 means that there is none. */
export interface RequiredItem {
  readonly row: number;
  readonly column: number;
  readonly name: string;
}

export function findRequired(
  { buffers, design }: View,
  buffer: BufferId,
  from: { row: number; column: number },
  updateOnly: boolean,
): RequiredItem {
  const required = design.rules.flatMap((rules, index) => (rules.required ? [index] : []));
  const list = buffers.list(buffer);
  for (let row = Math.max(from.row, 1); row <= list.length; row++) {
    const slot = list.at(row - 1);
    if (updateOnly && !isModified(buffers.data.status(slot))) continue;
    for (const index of required) {
      if ((row > from.row || index + 1 >= from.column) && buffers.data.table.vector(index).isNull(slot)) {
        return { row, column: index + 1, name: design.field(index).name };
      }
    }
  }
  return { row: 0, column: 0, name: '' };
}
