import type { DataType, InputValue, Value } from '../datatype';
import { Journal } from '../journal';

/** One column's values, addressed by slot. A slot that was never set is null. */
export abstract class Vector extends Journal {
  constructor(readonly type: DataType) {
    super();
  }

  /** Grows or shrinks to this many slots. */
  abstract resize(capacity: number): void;

  abstract isNull(slot: number): boolean;

  abstract get(slot: number): Value;

  /** As `get`, with the seventh digit of a second kept: the value to store elsewhere or to send to a database. */
  exact(slot: number): Value {
    return this.get(slot);
  }

  /** Plain text: empty for null, ISO for dates and times, a decimal at its column's scale, Base64 for a blob. */
  abstract text(slot: number): string;

  /** Stores a value or its plain text. Returns false, and changes nothing, if it cannot become this type. */
  abstract set(slot: number, value: InputValue): boolean;

  /** Makes the slots from `start` up to `end` null. */
  abstract clear(start: number, end: number): void;
}

/** A copy of `data` with another length. New slots are NaN, which stands for null. */
export function resized(data: Float64Array, capacity: number): Float64Array {
  const next = new Float64Array(capacity);
  next.set(data.length > capacity ? data.subarray(0, capacity) : data);
  return next.fill(Number.NaN, data.length);
}

export const NO_DATA: Float64Array = new Float64Array(0);
