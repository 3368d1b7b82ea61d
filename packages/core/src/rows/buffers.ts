import { type Field, SlotList } from '@pbds/values';
import { BUFFER_NAMES, type BufferId, DELETE, FILTER, isModified, PRIMARY } from '../enums';
import { badRow } from '../errors';
import { RowData } from './row-data';

/** Dropped rows are left in the table until they are this many, and the greater part of it. */
const LEAST_GARBAGE = 4096;

/** The three buffers: lists of slots over one RowData. Stores that share data share this object. */
export class Buffers {
  data: RowData;
  readonly lists: readonly [SlotList, SlotList, SlotList] = [new SlotList(), new SlotList(), new SlotList()];
  /** Rises when all rows are replaced, which ends the life of their ids. */
  generation = 0;
  /** Rises when group breaks must be found again although no row has moved. */
  groupVersion = 0;
  /** The ids of the slots that survived the last compaction, ascending. Later slots count on from `firstFreshId`. */
  private keptIds: readonly number[] = [];
  private firstFreshId = 1;

  constructor(fields: readonly Field[]) {
    this.data = new RowData(fields);
  }

  get primary(): SlotList {
    return this.lists[PRIMARY];
  }

  get filtered(): SlotList {
    return this.lists[FILTER];
  }

  get deleted(): SlotList {
    return this.lists[DELETE];
  }

  hasRow(buffer: BufferId, row: number): boolean {
    return Number.isInteger(row) && row >= 1 && row <= this.lists[buffer].length;
  }

  /** The slot of a row counted from 1. Throws if there is no such row. */
  slot(buffer: BufferId, row: number): number {
    if (!this.hasRow(buffer, row)) throw badRow(row, BUFFER_NAMES[buffer], this.lists[buffer].length);
    return this.lists[buffer].at(row - 1);
  }

  /** Replaces all rows with those of `data`, in the primary buffer. */
  replace(data: RowData): void {
    this.data = data;
    for (const list of this.lists) list.clear();
    this.primary.pushRange(0, data.table.length);
    this.keptIds = [];
    this.firstFreshId = 1;
    this.generation++;
  }

  /** Gives a function that puts the buffers back as they are now, undoing `replace` and any rows that were added. */
  checkpoint(): () => void {
    const { data, keptIds, firstFreshId, generation } = this;
    const { length } = data.table;
    const slots = this.lists.map((list) => list.slice());
    return () => {
      Object.assign(this, { data, keptIds, firstFreshId, generation });
      data.truncate(length);
      for (const [buffer, list] of this.lists.entries()) list.assign(slots[buffer] ?? []);
    };
  }

  modifiedCount(): number {
    let count = 0;
    for (const list of [this.primary, this.filtered]) {
      for (let index = 0; index < list.length; index++) if (isModified(this.data.status(list.at(index)))) count++;
    }
    return count;
  }

  /** A row's id outlives its slot, so whatever waits on a database or a transaction holds ids. */
  idOf(slot: number): number {
    return slot < this.keptIds.length ? (this.keptIds[slot] as number) : this.firstFreshId + slot - this.keptIds.length;
  }

  wasIssued(id: number): boolean {
    return Number.isInteger(id) && id >= 1 && id < this.idOf(this.data.table.length);
  }

  /** The slot of an issued id; -1 if compaction has removed the row. */
  slotOf(id: number): number {
    if (id >= this.firstFreshId) return id - this.firstFreshId + this.keptIds.length;
    let [low, high] = [0, this.keptIds.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.keptIds[middle] as number) < id) low = middle + 1;
      else high = middle;
    }
    return this.keptIds[low] === id ? low : -1;
  }

  /**
   * Frees the rows that are in no buffer, once they are worth the copy. Slots change, so it is called only
   * at the start of a call that adds rows.
   */
  compact(): void {
    const live = this.primary.length + this.deleted.length + this.filtered.length;
    if (this.data.table.length - live < Math.max(LEAST_GARBAGE, live)) return;
    const slots = Uint32Array.from(this.lists.flatMap((list) => [...list.slice()])).sort();
    const next = new RowData(this.data.table.fields);
    const moved = new Uint32Array(this.data.table.length);
    for (const slot of slots) {
      const fresh = next.restore(this.data.snapshot(slot));
      next.select(fresh, this.data.isSelected(slot));
      moved[slot] = fresh;
    }
    const firstFreshId = this.idOf(this.data.table.length);
    this.keptIds = Array.from(slots, (slot) => this.idOf(slot));
    this.firstFreshId = firstFreshId;
    for (const list of this.lists) list.assign(list.slice().map((slot) => moved[slot] as number));
    this.data = next;
  }
}
