import type { ColumnTable } from './column-table';

const NO_SLOTS = new Uint32Array(0);

/**
 * An ordered list of slots: a buffer, a batch or a group of rows. Indexes count from 0.
 *
 * It is a ring with one movable gap, so a run of inserts or deletes near one place, or at the two ends, costs
 * a constant each.
 */
export class SlotList {
  length = 0;
  /** Rises with every change, so a cached result can tell that it is stale. */
  version = 0;
  private ring: Uint32Array = NO_SLOTS;
  private mask = -1;
  /** Where in the ring index 0 is, while it stands before the gap. */
  private base = 0;
  /** The index that the gap stands before. */
  private gapAt = 0;

  static from(slots: ArrayLike<number>): SlotList {
    const list = new SlotList();
    list.assign(slots);
    return list;
  }

  /** The slots from `start` up to `end`. */
  static range(start: number, end: number): SlotList {
    const list = new SlotList();
    list.pushRange(start, end);
    return list;
  }

  at(index: number): number {
    // Past the gap means one whole ring less the length further on, which the mask reduces to this.
    return this.ring[(this.base + index - (index < this.gapAt ? 0 : this.length)) & this.mask] as number;
  }

  push(slot: number): void {
    this.insert(this.length, slot);
  }

  pushRange(start: number, end: number): void {
    this.reserve(this.length + end - start);
    for (let slot = start; slot < end; slot++) this.insert(this.length, slot);
  }

  insert(index: number, slot: number): void {
    if (this.length === this.ring.length) this.reserve(this.length + 1);
    if (index !== this.gapAt) this.moveGap(index);
    this.ring[(this.base + index) & this.mask] = slot;
    this.gapAt++;
    this.length++;
    this.version++;
  }

  /** Takes one slot out and returns it. */
  remove(index: number): number {
    const slot = this.at(index);
    this.moveGap(index);
    this.length--;
    this.version++;
    return slot;
  }

  /** Replaces the whole list, in the room that it has. */
  assign(slots: ArrayLike<number>): void {
    this.layOut(slots, slots.length);
    this.version++;
  }

  /** Empties the list and gives its room back. */
  clear(): void {
    this.ring = NO_SLOTS;
    this.assign(NO_SLOTS);
  }

  indexOf(slot: number): number {
    for (let index = 0; index < this.length; index++) if (this.at(index) === slot) return index;
    return -1;
  }

  /** A copy of the slots from index `start` up to `end`. */
  slice(start = 0, end = this.length): Uint32Array {
    if (end <= this.gapAt && this.base + end <= this.ring.length)
      return this.ring.slice(this.base + start, this.base + end);
    const slots = new Uint32Array(Math.max(0, end - start));
    for (let index = start; index < end; index++) slots[index - start] = this.at(index);
    return slots;
  }

  private reserve(length: number): void {
    if (length > this.ring.length) this.layOut(this.slice(), length);
  }

  private layOut(slots: ArrayLike<number>, room: number): void {
    if (room > this.ring.length) this.ring = new Uint32Array(2 ** Math.max(3, 32 - Math.clz32(room - 1)));
    this.ring.set(slots);
    this.mask = this.ring.length - 1;
    this.base = 0;
    this.length = slots.length;
    this.gapAt = slots.length;
  }

  /** Goes the shorter way round. A gap after the last index and one before the first are the same gap. */
  private moveGap(index: number): void {
    const { length } = this;
    if (this.gapAt - index > length / 2) {
      this.slideGap(length);
      this.base = (this.base + length) & this.mask;
      this.gapAt = 0;
    } else if (index - this.gapAt > length / 2) {
      this.slideGap(0);
      this.base = (this.base - length) & this.mask;
      this.gapAt = length;
    }
    this.slideGap(index);
  }

  private slideGap(index: number): void {
    const { ring, mask, base, length } = this;
    for (let at = this.gapAt; at < index; at++) ring[(base + at) & mask] = ring[(base + at - length) & mask] as number;
    for (let at = this.gapAt - 1; at >= index; at--) {
      ring[(base + at - length) & mask] = ring[(base + at) & mask] as number;
    }
    this.gapAt = index;
  }
}

/** Some rows of a table, in order. */
export interface RowSet {
  readonly table: ColumnTable;
  readonly slots: SlotList;
}
