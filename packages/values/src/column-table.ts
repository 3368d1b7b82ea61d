import type { DataType, Field, InputValue, Value } from './datatype';
import { NumberVector } from './vectors/number-vector';
import { BlobVector, StringVector } from './vectors/object-vectors';
import { TemporalVector } from './vectors/temporal-vector';
import type { Vector } from './vectors/vector';

export function createVector(type: DataType): Vector {
  switch (type.kind) {
    case 'string':
      return new StringVector(type);
    case 'blob':
      return new BlobVector(type);
    case 'date':
    case 'time':
    case 'datetime':
      return new TemporalVector(type);
    default:
      return new NumberVector(type);
  }
}

/** What a column of this type would hold for the value, exactly; undefined if it cannot become that type. */
export function convertValue(type: DataType, value: InputValue): Value | undefined {
  const vector = createVector(type);
  vector.resize(1);
  return vector.set(0, value) ? vector.exact(0) : undefined;
}

/** Rows held as one vector a column. A row is addressed by its slot, which never changes. */
export class ColumnTable {
  readonly vectors: readonly Vector[];
  /** The slots in use are 0 up to this. */
  length = 0;
  private capacity = 0;

  constructor(readonly fields: readonly Field[]) {
    this.vectors = fields.map((field) => createVector(field.type));
  }

  /** The vector of a column, counted from 0, that the caller knows to exist. */
  vector(column: number): Vector {
    return this.vectors[column] as Vector;
  }

  /** Adds rows of nulls and returns the slot of the first. A vector's arrays may be replaced by this. */
  addRows(count = 1): number {
    const first = this.length;
    this.length += count;
    if (this.length > this.capacity) this.resize(Math.max(this.length, this.capacity * 2, 8));
    return first;
  }

  /** Makes room for rows that are about to be added one by one, in one step in place of many. */
  reserve(count: number): void {
    if (this.length + count > this.capacity) this.resize(Math.max(this.length + count, this.capacity * 2));
  }

  /** Forgets the slots from `length` on: undoes a failed load, or readies the table for the next batch. */
  truncate(length: number): void {
    for (const vector of this.vectors) vector.clear(length, length === 0 ? this.capacity : this.length);
    this.length = length;
  }

  /** Gives back spare room after a large load. Small spares stay, so that many small loads stay linear. */
  trim(loadedRows: number): void {
    const isWorthCopying = this.capacity - this.length > this.length / 16;
    if (isWorthCopying && loadedRows > 1024 && loadedRows * 2 >= this.length) this.resize(this.length);
  }

  private resize(capacity: number): void {
    this.capacity = capacity;
    for (const vector of this.vectors) vector.resize(capacity);
  }
}
