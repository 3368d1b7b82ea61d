import { filterSlots } from '@pbds/expression';
import { SlotList } from '@pbds/values';
import type { Slots } from '../rows/buffers';
import { requireGroups } from './prefetch';
import type { View } from './view';

/** Puts rows that come back from the filter buffer among those that stayed, in the order that they were loaded. */
function merged(stayed: Uint32Array, returned: Uint32Array): Uint32Array {
  const slots = new Uint32Array(stayed.length + returned.length);
  let [a, b] = [0, 0];
  for (let index = 0; index < slots.length; index++) {
    const fromStayed = b === returned.length || (a < stayed.length && (stayed[a] as number) < (returned[b] as number));
    slots[index] = (fromStayed ? stayed[a++] : returned[b++]) as number;
  }
  return slots;
}

function isAscending(slots: Uint32Array): boolean {
  for (let at = 1; at < slots.length; at++) if ((slots[at] as number) < (slots[at - 1] as number)) return false;
  return true;
}

/** Slots are all different and below `end`, so many of them are put in order soonest by ticking them off. */
function ascending(slots: Uint32Array, end: number): Uint32Array {
  if (slots.length * 16 < end) return slots.slice().sort();
  const isAmong = new Uint8Array(end);
  for (let at = 0; at < slots.length; at++) isAmong[slots[at] as number] = 1;
  const sorted = new Uint32Array(slots.length);
  for (let slot = 0, count = 0; count < sorted.length; slot++) {
    sorted[count] = slot;
    count += isAmong[slot] as number;
  }
  return sorted;
}

function joined(first: Slots, second: Slots): SlotList {
  const slots = new Uint32Array(first.length + second.length);
  slots.set(first.slice());
  slots.set(second.slice(), first.length);
  return SlotList.from(slots);
}

/** Tests the rows of the primary and the filter buffer. Gives false if there was nothing to do. If it throws, no row moves. */
export function applyFilter(view: View): boolean {
  const { text, author } = view.criterion('filter');
  const { buffers } = view;
  const { primary, filtered } = buffers;
  if (text === '' && filtered.length === 0) return false;
  const context = filtered.length === 0 ? view.context() : view.contextOf(joined(primary, filtered));
  const { kept, dropped } =
    text === ''
      ? { kept: context.slots.slice(), dropped: new Uint32Array(0) }
      : filterSlots(author.design.filter(text), context);
  let stayed = filtered.length === 0 ? kept.length : 0;
  for (let index = 0; index < primary.length && stayed < kept.length; index++) {
    if (primary.at(index) === kept[stayed]) stayed++;
  }
  let slots = kept;
  if (stayed < kept.length) {
    const [first, end] = [kept.subarray(0, stayed), context.table.length];
    slots = isAscending(first) ? ascending(kept, end) : merged(first, ascending(kept.subarray(stayed), end));
    slots = buffers.order?.sort(view.contextOf(SlotList.from(slots))) ?? slots;
  }
  // As in PowerBuilder, the row that was hidden last is the first of the filter buffer.
  dropped.subarray(0, primary.length - stayed).reverse();
  buffers.arrange(slots, dropped);
  return true;
}

export function applySort(view: View, { text, author } = view.criterion('sort')): void {
  const { buffers } = view;
  const sort = text === '' ? undefined : author.design.sort(text);
  if (sort) buffers.arrange(sort.sort(view.context()));
  buffers.keepOrder(sort);
}

/** Orders the groups of one level by their first rows' places in `sorted`, each inside its outer group. */
function orderGroups(view: View, level: number, sorted: Uint32Array): void {
  const context = view.context();
  const { slots } = context;
  const rank = new Uint32Array(context.table.length);
  sorted.forEach((slot, place) => {
    rank[slot] = place;
  });
  const outerStarts = new Set(level === 1 ? [] : context.groups(level - 1)?.starts);
  const starts = context.groups(level)?.starts ?? [0];
  let outer = 0;
  const groups = starts.map((start, index) => {
    if (outerStarts.has(start)) outer++;
    return { outer, rank: rank[slots.at(start)] as number, slots: slots.slice(start, starts[index + 1]) };
  });
  groups.sort((a, b) => a.outer - b.outer || a.rank - b.rank);
  view.buffers.arrange(groups.flatMap((group) => [...group.slots]));
}

/** Finds the groups again, and applies each group's own sort. */
export function recalculateGroups(view: View): void {
  const { design, buffers } = view;
  requireGroups(view);
  view.rows.regroup();
  if (buffers.primary.length === 0) return;
  design.definition.groups.forEach(({ sort }, index) => {
    if (!sort?.trim()) return;
    orderGroups(view, index + 1, design.sort(sort).sort(view.context()));
    // Groups of one value that the sort has brought together are one group now.
    view.rows.regroup();
  });
}
