import { type Field, invalidArgument, isNumeric } from '@pbds/values';
import { type BufferId, NEW, PRIMARY } from '../enums';
import { badValue, columnsDiffer } from '../errors';
import type { Buffers } from './buffers';
import type { ResultSet } from './result-set';

/** A buffer, with the columns' names as its store has them. */
interface Side {
  readonly rows: ResultSet;
  readonly fields: readonly Field[];
  readonly buffer: BufferId;
}

/** Rows `first` to `last`, counted from 1. */
export interface RowRange extends Side {
  readonly first: number;
  readonly last: number;
}

/** The place before a row; past the buffer's end means after the last row. */
export interface RowPlace extends Side {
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

/** A row that Update could never send is dropped, and does not wait in the delete buffer. */
export function deleteRow(buffers: Buffers, row: number, canBeSaved: boolean): void {
  const slot = buffers.slot(PRIMARY, row);
  if (canBeSaved && buffers.data.status(slot) !== NEW) buffers.delete(row - 1);
  else buffers.discard(PRIMARY, row - 1);
}

/** The number of rows in a range. Its end may lie past the buffer's. */
function countOf({ rows: { buffers }, buffer, first, last }: RowRange): number {
  buffers.slot(buffer, first);
  if (!(Number.isInteger(last) && last >= first)) throw invalidArgument(`Rows ${first} to ${last} are not a range`);
  return Math.min(last, buffers.list(buffer).length) - first + 1;
}

function indexOf({ rows, buffer, before }: RowPlace): number {
  if (!(Number.isInteger(before) && before >= 1)) throw invalidArgument(`Rows cannot be put before row ${before}`);
  return Math.min(before - 1, rows.buffers.list(buffer).length);
}

export function discardRows(range: RowRange): void {
  const count = countOf(range);
  range.rows.buffers.discard(range.buffer, range.first - 1, count);
}

export function copyRows(range: RowRange, place: RowPlace): void {
  const index = indexOf(place);
  requireSameColumns(range.fields, place.fields);
  const [source, target] = [range.rows.buffers, place.rows.buffers];
  target.compact();
  const count = countOf(range);
  const slots = source.list(range.buffer).slice(range.first - 1, range.first - 1 + count);
  const start = target.data.table.addRows(slots.length);
  target.data.table.vectors.forEach((vector, column) => {
    const from = source.data.table.vector(column);
    slots.forEach((slot, offset) => {
      if (vector.set(start + offset, from.exact(slot))) return;
      target.data.truncate(start);
      throw badValue(from.get(slot), place.fields[column] as Field, range.first + offset);
    });
  });
  target.data.markNewModified(start, start + slots.length);
  target.insert(place.buffer, index, start, start + slots.length);
  if (source !== target) return;
  for (const [offset, slot] of slots.entries()) place.rows.noteCopy(source.idOf(slot), target.idOf(start + offset));
}

export function moveRows(range: RowRange, place: RowPlace): void {
  if (range.rows !== place.rows) {
    copyRows(range, place);
    discardRows(range);
    return;
  }
  const [index, count, from] = [indexOf(place), countOf(range), range.first - 1];
  // `before` counts the rows as they stood before the range was taken out.
  const to = range.buffer === place.buffer && index > from ? Math.max(from, index - count) : index;
  range.rows.buffers.move(range.buffer, from, count, place.buffer, to);
}
