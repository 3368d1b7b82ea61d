import { filterSlots } from '@pbds/expression';
import { SlotList } from '@pbds/values';
import type { Store } from '../store';
import { StoreContext } from './store-context';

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

function joined(first: SlotList, second: SlotList): SlotList {
  const slots = new Uint32Array(first.length + second.length);
  slots.set(first.slice());
  slots.set(second.slice(), first.length);
  return SlotList.from(slots);
}

/** Tests the rows of the primary and the filter buffer. If the expression fails, no row moves. */
export function applyFilter(store: Store): void {
  const { primary, filtered } = store.buffers;
  if (store.filter === '' && filtered.length === 0) return;
  const context = filtered.length === 0 ? store.rowContext() : new StoreContext(store, joined(primary, filtered));
  const { kept, dropped } =
    store.filter === ''
      ? { kept: context.slots.slice(), dropped: [] }
      : filterSlots(store.layout.filter(store.filter), context);
  let stayed = filtered.length === 0 ? kept.length : 0;
  for (let index = 0; index < primary.length && stayed < kept.length; index++) {
    if (primary.at(index) === kept[stayed]) stayed++;
  }
  let slots = kept;
  if (stayed < kept.length) {
    slots = merged(kept.subarray(0, stayed), kept.slice(stayed).sort());
    if (store.appliedSort)
      slots = store.layout.sort(store.appliedSort).sort(new StoreContext(store, SlotList.from(slots)));
  }
  primary.assign(slots);
  filtered.assign(dropped);
  store.resetCursor();
}

export function applySort(store: Store): void {
  if (store.sort !== '') store.buffers.primary.assign(store.layout.sort(store.sort).sort(store.rowContext()));
  store.appliedSort = store.sort;
  store.resetCursor();
}

/** Orders the groups of one level by their first rows' places in `sorted`, each inside its outer group. */
function orderGroups(store: Store, level: number, sorted: Uint32Array): void {
  const context = store.rowContext();
  const { primary } = store.buffers;
  const rank = new Uint32Array(context.table.length);
  sorted.forEach((slot, place) => {
    rank[slot] = place;
  });
  const outerStarts = new Set(level === 1 ? [] : context.groupStarts(level - 1));
  const starts = context.groupStarts(level);
  let outer = 0;
  const groups = Array.from(starts, (start, index) => {
    if (outerStarts.has(start)) outer++;
    return { outer, rank: rank[primary.at(start)] as number, slots: primary.slice(start, starts[index + 1]) };
  });
  groups.sort((a, b) => a.outer - b.outer || a.rank - b.rank);
  primary.assign(groups.flatMap((group) => [...group.slots]));
}

/** Finds the group breaks again, and applies each group's own sort. */
export function recalculateGroups(store: Store): void {
  store.buffers.groupVersion++;
  if (store.buffers.primary.length === 0) return;
  store.definition.groups.forEach(({ sort }, index) => {
    if (sort?.trim()) orderGroups(store, index + 1, store.layout.sort(sort).sort(store.rowContext()));
  });
}
