import type { ColumnTable } from './column-table';
import { Journal } from './journal';

const NO_SLOTS = new Uint32Array(0);

/**
 * An ordered list of slots: a buffer, a batch or a group of rows. Indexes count from 0.
 *
 * It is a ring with one movable gap, so a run of inserts or deletes near one place, or at the two ends, costs
 * a constant each.
 */
export class SlotList extends Journal {
  length = 0;
  private ring: Uint32Array = NO_SLOTS;
  private mask = -1;
  /** Where in the ring index 0 is, while it stands before the gap. */
  private base = 0;
  /** The index that the gap stands before. */
  private gapAt = 0;
  /** Where in the ring each slot is. It is made for the first `indexOf`. */
  private places: Uint32Array | undefined = undefined;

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
    this.put((this.base + index) & this.mask, slot);
    this.gapAt++;
    this.length++;
    this.record(index);
  }

  /** Takes one slot out and returns it. */
  remove(index: number): number {
    const slot = this.at(index);
    this.moveGap(index);
    this.length--;
    this.record(index);
    return slot;
  }

  /** Replaces the whole list, in the room that it has. */
  assign(slots: ArrayLike<number>): void {
    this.layOut(slots, slots.length);
    this.recordAll();
  }

  /** Empties the list and gives its room back. */
  clear(): void {
    this.ring = NO_SLOTS;
    this.assign(NO_SLOTS);
  }

  /** -1 if the slot is not in the list. After the first call it costs a constant. */
  indexOf(slot: number): number {
    if (slot < 0) return -1;
    // Until rows are moved, a row's slot is its index.
    if (slot < this.length && this.at(slot) === slot) return slot;
    const offset = (((this.places ?? this.findPlaces())[slot] ?? 0) - this.base) & this.mask;
    const index = offset < this.gapAt ? offset : (offset + this.length) & this.mask;
    return index < this.length && this.at(index) === slot ? index : -1;
  }

  /** A copy of the slots from index `start` up to `end`. */
  slice(start = 0, end = this.length): Uint32Array {
    if (end <= this.gapAt && this.base + end <= this.ring.length)
      return this.ring.slice(this.base + start, this.base + end);
    const slots = new Uint32Array(Math.max(0, end - start));
    for (let index = start; index < end; index++) slots[index - start] = this.at(index);
    return slots;
  }

  private findPlaces(): Uint32Array {
    const places = new Uint32Array(this.ring.reduce((most, slot) => Math.max(most, slot), 0) + 1);
    for (let index = 0; index < this.length; index++) {
      places[this.at(index)] = (this.base + index - (index < this.gapAt ? 0 : this.length)) & this.mask;
    }
    this.places = places;
    return places;
  }

  private put(place: number, slot: number): void {
    this.ring[place] = slot;
    const { places } = this;
    if (places === undefined) return;
    if (slot >= places.length) {
      this.places = new Uint32Array(2 * slot);
      this.places.set(places);
    }
    (this.places as Uint32Array)[slot] = place;
  }

  private reserve(length: number): void {
    if (length > this.ring.length) this.layOut(this.slice(), length);
  }

  private layOut(slots: ArrayLike<number>, room: number): void {
    if (room > this.ring.length) this.ring = new Uint32Array(2 ** Math.max(3, 32 - Math.clz32(room - 1)));
    this.ring.set(slots);
    this.places = undefined;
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
    for (let at = this.gapAt; at < index; at++)
      this.put((base + at) & mask, ring[(base + at - length) & mask] as number);
    for (let at = this.gapAt - 1; at >= index; at--) {
      this.put((base + at - length) & mask, ring[(base + at) & mask] as number);
    }
    this.gapAt = index;
  }
}

/** Some rows of a table, in order. */
export interface RowSet {
  readonly table: ColumnTable;
  readonly slots: SlotList;
}
