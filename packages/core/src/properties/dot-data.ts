// The data half of dot notation: Object.column and Object.Data, with their buffers and originals.
import { convertValue, type InputValue, invalidArgument, type Value } from '@pbds/values';
import type { ColumnRef } from '../design/shape';
import { assignable, readItem, writeItem } from '../editing/items';
import { addNewRow } from '../editing/new-rows';
import { type BufferId, isModified } from '../enums';
import { badValue } from '../errors';
import type { View } from '../evaluate/view';

/** What a data expression names before its index. No column means `Data`: whole rows. */
export interface DataPath {
  readonly column?: ColumnRef;
  readonly buffer: BufferId;
  readonly original: boolean;
}

/** A write past the end adds rows, but not without bound: a wrong index must not take all memory. */
const MOST_ADDED_ROWS = 1_000_000;

const range = (first: number, last: number) =>
  Array.from({ length: Math.max(0, last - first + 1) }, (_, n) => first + n);

function readRow(view: View, path: DataPath, row: number, columns = range(1, view.design.fields.length)): unknown {
  const read = (column: ColumnRef): Value => readItem(view, row, column, path.buffer, path.original);
  if (path.column !== undefined) return read(path.column);
  const name = (column: number) => view.design.field(view.design.column(column)).name.toLowerCase();
  return Object.fromEntries(columns.map((column) => [name(column), read(column)]));
}

export function readAll(view: View, path: DataPath, selectedOnly = false): unknown[] {
  const { data } = view.buffers;
  const list = view.buffers.list(path.buffer);
  const rows = range(1, list.length).filter((row) => !selectedOnly || data.isSelected(list.at(row - 1)));
  return rows.map((row) => readRow(view, path, row));
}

/** Of a column: `[row]` or `[first, last]`. Of Data: `[row]`, `[row, column]` or `[row, column, row, column]`. */
export function readIndexed(view: View, path: DataPath, index: readonly number[]): unknown {
  const [a = 0, b = 0, c = 0, d = 0] = index;
  const rows = (last: number) => {
    for (const row of [a, last]) view.buffers.slot(path.buffer, row);
    return range(Math.min(a, last), Math.max(a, last));
  };
  if (index.length === 1) return readRow(view, path, a);
  if (index.length === 2 && path.column !== undefined) return rows(b).map((row) => readRow(view, path, row));
  if (index.length === 2) return readRow(view, { ...path, column: b }, a);
  if (index.length !== 4 || path.column !== undefined) throw invalidArgument(`[${index}] is not an index of data`);
  view.design.column(d);
  return rows(c).map((row) => readRow(view, path, row, range(b, d)));
}

interface CellWrite {
  readonly row: number;
  readonly column: number;
  readonly value: InputValue;
}

/** A row is given as an array in column order, or as an object by column name. */
function cellsOf(view: View, path: DataPath, row: number, given: unknown, firstColumn = 1): CellWrite[] {
  const cell = (column: ColumnRef, value: unknown) => ({
    row,
    column: view.design.column(column),
    value: value as InputValue,
  });
  if (path.column !== undefined) return [cell(path.column, given)];
  if (Array.isArray(given)) return given.map((value, offset) => cell(firstColumn + offset, value));
  if (typeof given !== 'object' || given === null) throw invalidArgument('A row of Data is an array or an object');
  return Object.entries(given).map(([name, value]) => cell(name, value));
}

function writeCells(view: View, { buffer, original }: DataPath, cells: readonly CellWrite[]): void {
  const { buffers, design } = view;
  const list = buffers.list(buffer);
  const checked = cells.map(({ row, column, value }) => {
    if (row < 1 || row > list.length + MOST_ADDED_ROWS) buffers.slot(buffer, row);
    const given = assignable(design.field(column).type, value);
    const exact = given === undefined ? undefined : convertValue(design.field(column).type, given);
    if (exact === undefined) throw badValue(value, design.field(column), row);
    return { row, column, exact };
  });
  for (const { row, column, exact } of checked) {
    while (list.length < row) buffers.append(buffer, addNewRow(view));
    const slot = list.at(row - 1);
    if (!original) writeItem(view, row, column + 1, exact, buffer);
    // Until its first edit a row has one set of values, which serves as both.
    else if (isModified(buffers.data.status(slot))) buffers.data.setOriginal(slot, column, exact);
    else buffers.data.table.vector(column).set(slot, exact);
  }
}

function itemsOf(given: unknown): unknown[] {
  if (typeof given !== 'object' || given === null || !(Symbol.iterator in given)) {
    throw invalidArgument('Several rows are assigned from an array');
  }
  return [...(given as Iterable<unknown>)];
}

/** Writes all cells or, if one is refused, none. An empty index means from the first row on. */
export function writeIndexed(view: View, path: DataPath, index: readonly number[], given: unknown): void {
  const [a = 1, b = 0, c = 0] = index;
  const many = (last: number, firstColumn?: number) =>
    itemsOf(given)
      .slice(0, last - a + 1)
      .flatMap((item, offset) => cellsOf(view, path, a + offset, item, firstColumn));
  let cells: CellWrite[];
  if (index.length === 0) cells = many(Number.POSITIVE_INFINITY);
  else if (index.length === 1) cells = cellsOf(view, path, a, given);
  else if (index.length === 2)
    cells = path.column === undefined ? cellsOf(view, { ...path, column: b }, a, given) : many(b);
  else if (index.length === 4 && path.column === undefined) cells = many(c, b);
  else throw invalidArgument(`[${index}] is not an index of data`);
  writeCells(view, path, cells);
  if (index.length === 0) view.rows.regroup();
}
