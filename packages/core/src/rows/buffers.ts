import { type CompiledSort, firstAtLeast } from '@pbds/expression';
import { type RowSet, SlotList } from '@pbds/values';
import { BUFFER_NAMES, type BufferId, DELETE, FILTER, PRIMARY } from '../enums';
import { badRow } from '../errors';
import { RowData } from './row-data';

/** Dropped rows are left in the table until they are this many, and the greater part of it. */
const LEAST_GARBAGE = 4096;

/** A buffer, to read. Only `Buffers` changes it. */
export type Slots = Pick<SlotList, 'length' | 'at' | 'slice' | 'indexOf' | 'version'>;

/** Told of each change to the primary buffer, once it is made. Indexes count from 0. */
export interface PrimaryWatcher {
  inserted(index: number, count: number): void;
  removed(index: number, count: number): void;
  /** `to` is where the first of the rows is now. */
  moved(from: number, count: number, to: number): void;
  /** Any row may have moved or left. */
  rearranged(): void;
}

let made = 0;

/** The three buffers: lists of slots over one RowData. Replacing all rows makes another, which has ids of its own. */
export class Buffers {
  /** Tells one Buffers from another without keeping its rows in memory. */
  readonly serial = ++made;
  private rowData: RowData;
  private readonly lists = [new SlotList(), new SlotList(), new SlotList()] as const;
  private lastSort: CompiledSort | undefined;
  /** The ids of the slots that survived the last compaction, ascending. Later slots count on from `firstFreshId`. */
  private keptIds: readonly number[] = [];
  private firstFreshId = 1;

  /** The rows of `data` start in the primary buffer. */
  constructor(
    data: RowData,
    private readonly watchers: readonly PrimaryWatcher[],
  ) {
    this.rowData = data;
    this.lists[PRIMARY].pushRange(0, data.table.length);
  }

  get data(): RowData {
    return this.rowData;
  }

  get primary(): Slots {
    return this.lists[PRIMARY];
  }

  get filtered(): Slots {
    return this.lists[FILTER];
  }

  get deleted(): Slots {
    return this.lists[DELETE];
  }

  /** The sort that the rows were last put in. */
  get order(): CompiledSort | undefined {
    return this.lastSort;
  }

  list(buffer: BufferId): Slots {
    return this.lists[buffer];
  }

  /** A buffer as expressions and writers take it. */
  rowSet(buffer: BufferId): RowSet {
    return { table: this.rowData.table, slots: this.lists[buffer] };
  }

  hasRow(buffer: BufferId, row: number): boolean {
    return Number.isInteger(row) && row >= 1 && row <= this.lists[buffer].length;
  }

  /** The slot of a row counted from 1. Throws if there is no such row. */
  slot(buffer: BufferId, row: number): number {
    if (!this.hasRow(buffer, row)) throw badRow(row, BUFFER_NAMES[buffer], this.lists[buffer].length);
    return this.lists[buffer].at(row - 1);
  }

  /** Puts the slots from `start` up to `end`, which are in no buffer, before an index. */
  insert(buffer: BufferId, index: number, start: number, end = start + 1): void {
    const list = this.lists[buffer];
    if (index === list.length && end > start + 1) list.pushRange(start, end);
    else for (let slot = start; slot < end; slot++) list.insert(index + slot - start, slot);
    if (buffer === DELETE) for (let slot = start; slot < end; slot++) this.rowData.setAside(slot, true);
    if (buffer === PRIMARY) for (const watcher of this.watchers) watcher.inserted(index, end - start);
  }

  append(buffer: BufferId, start: number, end = start + 1): void {
    this.insert(buffer, this.lists[buffer].length, start, end);
  }

  discard(buffer: BufferId, index: number, count = 1): void {
    for (let left = count; left > 0; left--) this.rowData.setAside(this.lists[buffer].remove(index), true);
    if (buffer === PRIMARY) for (const watcher of this.watchers) watcher.removed(index, count);
  }

  /** Moves a row of the primary buffer to the end of the delete buffer. */
  delete(index: number): void {
    const slot = this.lists[PRIMARY].at(index);
    this.lists[DELETE].push(slot);
    this.discard(PRIMARY, index);
  }

  /** `to` is the index that the first of the rows ends at. */
  move(source: BufferId, from: number, count: number, target: BufferId, to: number): void {
    const slots = this.lists[source].slice(from, from + count);
    for (let left = count; left > 0; left--) this.lists[source].remove(from);
    slots.forEach((slot, offset) => {
      this.lists[target].insert(to + offset, slot);
      this.rowData.setAside(slot, target === DELETE);
      if (target === DELETE) this.rowData.select(slot, false);
    });
    for (const watcher of this.watchers) {
      if (source === PRIMARY && target === PRIMARY) watcher.moved(from, count, to);
      else if (source === PRIMARY) watcher.removed(from, count);
      else if (target === PRIMARY) watcher.inserted(to, count);
    }
  }

  /** Discards the rows of a buffer that pass a test. */
  discardWhere(buffer: BufferId, test: (slot: number) => boolean): void {
    const list = this.lists[buffer];
    for (let index = list.length - 1; index >= 0; index--) if (test(list.at(index))) this.discard(buffer, index);
  }

  /** Deals the rows of the primary buffer, or of it and the filter buffer, out anew. */
  arrange(primary: ArrayLike<number>, filtered?: ArrayLike<number>): void {
    this.lists[PRIMARY].assign(primary);
    if (filtered) this.lists[FILTER].assign(filtered);
    for (const watcher of this.watchers) watcher.rearranged();
  }

  /** Notes the sort among which rows take their places when they come back from the filter buffer. */
  keepOrder(sort: CompiledSort | undefined): void {
    this.lastSort = sort;
  }

  /** A row's id outlives its slot, so whatever waits on a database or a handler holds ids. */
  idOf(slot: number): number {
    return slot < this.keptIds.length ? (this.keptIds[slot] as number) : this.firstFreshId + slot - this.keptIds.length;
  }

  wasIssued(id: number): boolean {
    return Number.isInteger(id) && id >= 1 && id < this.idOf(this.rowData.table.length);
  }

  /** The slot of an issued id; -1 if compaction has removed the row. */
  slotOf(id: number): number {
    if (id >= this.firstFreshId) return id - this.firstFreshId + this.keptIds.length;
    const slot = firstAtLeast(this.keptIds, id);
    return this.keptIds[slot] === id ? slot : -1;
  }

  /** The number of the row with an issued id; 0 if it is not in this buffer. */
  rowOf(id: number, buffer: BufferId = PRIMARY): number {
    return this.lists[buffer].indexOf(this.slotOf(id)) + 1;
  }

  /**
   * Frees the rows that are in no buffer, once they are worth the copy. Slots change, so it is called only
   * at the start of a call that adds rows.
   */
  compact(): void {
    const data = this.rowData;
    const live = this.primary.length + this.deleted.length + this.filtered.length;
    if (data.table.length - live < Math.max(LEAST_GARBAGE, live)) return;
    const slots = Uint32Array.from(this.lists.flatMap((list) => [...list.slice()])).sort();
    const next = new RowData(data.table.fields);
    const moved = new Uint32Array(data.table.length);
    for (const slot of slots) {
      const fresh = next.restore(data.snapshot(slot));
      next.select(fresh, data.isSelected(slot));
      moved[slot] = fresh;
    }
    const firstFreshId = this.idOf(data.table.length);
    this.keptIds = Array.from(slots, (slot) => this.idOf(slot));
    this.firstFreshId = firstFreshId;
    for (const list of this.lists) list.assign(list.slice().map((slot) => moved[slot] as number));
    for (const slot of this.deleted.slice()) next.setAside(slot, true);
    this.rowData = next;
  }
}
