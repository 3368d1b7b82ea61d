import { type Field, invalidArgument, isNumeric } from '@pbds/values';
import { type BufferId, DELETE, NEW, PRIMARY } from '../enums';
import { badValue, columnsDiffer } from '../errors';
import type { Store } from '../store';

/** Rows `first` to `last` of a buffer, counted from 1. */
export interface RowRange {
  readonly store: Store;
  readonly buffer: BufferId;
  readonly first: number;
  readonly last: number;
}

/** The place before a row of a buffer; past its end means after the last row. */
export interface RowPlace {
  readonly store: Store;
  readonly buffer: BufferId;
  readonly before: number;
}

/** Throws unless the columns agree in number and, by position, in type. Lengths and scales may differ. */
export function requireSameColumns(mine: readonly Field[], theirs: readonly Field[]): void {
  if (mine.length !== theirs.length) throw columnsDiffer(`there are ${mine.length} and ${theirs.length}`);
  mine.forEach(({ name, type }, index) => {
    const other = (theirs[index] as Field).type;
    if (type.kind !== other.kind && !(isNumeric(type) && isNumeric(other))) {
      throw columnsDiffer(`column ${index + 1} (${name}) is ${type.name} and ${other.name}`);
    }
  });
}

export function deleteRow(store: Store, row: number): void {
  const { buffers, definition } = store.owner;
  const slot = buffers.slot(PRIMARY, row);
  if (row === store.currentRow) store.pendingText = undefined;
  if (row < store.cursorRow) store.cursorRow--;
  buffers.primary.remove(row - 1);
  const canBeSaved = definition.update !== undefined || definition.updateProcedures !== undefined;
  if (canBeSaved && buffers.data.status(slot) !== NEW) buffers.deleted.push(slot);
}

/** The slots of a range. Its end may lie past the buffer's. */
function slotsOf({ store, buffer, first, last }: RowRange): Uint32Array {
  const list = store.buffers.lists[buffer];
  store.buffers.slot(buffer, first);
  if (!(Number.isInteger(last) && last >= first)) throw invalidArgument(`Rows ${first} to ${last} are not a range`);
  return list.slice(first - 1, Math.min(last, list.length));
}

function indexOf({ store, buffer, before }: RowPlace): number {
  store.requireDefinition();
  if (!(Number.isInteger(before) && before >= 1)) throw invalidArgument(`Rows cannot be put before row ${before}`);
  return Math.min(before - 1, store.buffers.lists[buffer].length);
}

export function discardRows(range: RowRange): void {
  const list = range.store.buffers.lists[range.buffer];
  for (let left = slotsOf(range).length; left > 0; left--) list.remove(range.first - 1);
  if (range.buffer === PRIMARY) range.store.pendingText = undefined;
}

export function copyRows(range: RowRange, place: RowPlace): void {
  const index = indexOf(place);
  requireSameColumns(range.store.layout.fields, place.store.layout.fields);
  const target = place.store.buffers;
  target.compact();
  const slots = slotsOf(range);
  const source = range.store.buffers.data.table;
  const start = target.data.table.addRows(slots.length);
  target.data.table.vectors.forEach((vector, column) => {
    const from = source.vector(column);
    slots.forEach((slot, offset) => {
      if (vector.set(start + offset, from.exact(slot))) return;
      target.data.truncate(start);
      throw badValue(from.get(slot), place.store.layout.field(column), range.first + offset);
    });
  });
  target.data.markNewModified(start, start + slots.length);
  for (let offset = 0; offset < slots.length; offset++)
    target.lists[place.buffer].insert(index + offset, start + offset);
}

export function moveRows(range: RowRange, place: RowPlace): void {
  const { buffers } = range.store;
  if (buffers !== place.store.buffers) {
    copyRows(range, place);
    discardRows(range);
    return;
  }
  let index = indexOf(place);
  const slots = slotsOf(range);
  discardRows(range);
  // `before` counts the rows as they stood before the range was taken out.
  if (range.buffer === place.buffer && index >= range.first) index = Math.max(range.first - 1, index - slots.length);
  slots.forEach((slot, offset) => {
    if (place.buffer === DELETE) buffers.data.select(slot, false);
    buffers.lists[place.buffer].insert(index + offset, slot);
  });
}
