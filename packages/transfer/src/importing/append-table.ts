import { copyCell } from '@pbds/core';
import { type ColumnTable, NumberVector, StringVector, TemporalVector } from '@pbds/values';

/** Appends all the rows of a table to another of the same types, an array at a time where it can. */
export function appendTable(from: ColumnTable, to: ColumnTable): void {
  const count = from.length;
  const first = to.addRows(count);
  const copy = (source: Float64Array, target: Float64Array) => {
    if (source.length > 0) target.set(source.subarray(0, count), first);
  };
  to.vectors.forEach((target, column) => {
    const source = from.vector(column);
    // This tells the vector's watchers of a change, which writing to its arrays does not.
    target.clear(first, first + count);
    if (source instanceof NumberVector && target instanceof NumberVector && !source.mayHoldWide) {
      copy(source.data, target.data);
    } else if (source instanceof TemporalVector && target instanceof TemporalVector) {
      copy(source.days, target.days);
      copy(source.ticks, target.ticks);
    } else if (source instanceof StringVector && target instanceof StringVector) {
      for (let slot = 0; slot < count; slot++) target.set(first + slot, source.data[slot]);
    } else for (let slot = 0; slot < count; slot++) copyCell(source, slot, target, first + slot);
  });
}
