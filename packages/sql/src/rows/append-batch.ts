import { type ColumnTable, convertValue, type DataType, type Field, type Value, type Vector } from '@pbds/values';
import { hex } from '../dialects/standard';
import type { RawBatch, RawValue } from '../driver';
import { resultMismatch, unfitValue } from '../errors';

export interface AppendOptions {
  readonly trimSpaces?: boolean;
  /** The number, from 1, that errors give to the batch's first row. */
  readonly firstRow?: number;
}

export function withoutTrailingBlanks(text: string): string {
  let end = text.length;
  while (text.charCodeAt(end - 1) === 32) end--;
  return text.slice(0, end);
}

/** What must be done to a raw value before a column of this type takes it; undefined for nothing. */
function adapter(type: DataType, trimSpaces: boolean): ((value: RawValue) => RawValue) | undefined {
  if (type.name === 'timestamp') return (value) => (ArrayBuffer.isView(value) ? hex(value) : value);
  if (type.kind === 'blob') return (value) => (typeof value === 'string' ? Buffer.from(value) : value);
  if (type.kind !== 'string' || !trimSpaces) return undefined;
  return (value) => (typeof value === 'string' ? withoutTrailingBlanks(value) : value);
}

/** What a column of this type holds for a raw value; undefined if it cannot hold it. */
export function fromRaw(type: DataType, value: RawValue, trimSpaces = false): Value | undefined {
  const adapt = adapter(type, trimSpaces);
  return convertValue(type, adapt ? adapt(value) : value);
}

function checkColumnCount(fields: readonly Field[], { columns }: RawBatch): void {
  if (columns.length === fields.length) return;
  const counts = `The result has ${columns.length} columns and the DataWindow ${fields.length}`;
  const unfilled = fields[columns.length]?.name;
  if (unfilled !== undefined) throw resultMismatch(`${counts}: nothing fills column ${unfilled}`, unfilled);
  const extra = columns[fields.length]?.name || `#${fields.length + 1}`;
  throw resultMismatch(`${counts}: there is no place for column ${extra}`, extra);
}

/** Returns the index of the first row whose value does not fit, or -1. */
function fill(vector: Vector, { rows }: RawBatch, column: number, first: number, trimSpaces: boolean): number {
  const adapt = adapter(vector.type, trimSpaces);
  for (let row = 0; row < rows.length; row++) {
    const value = (rows[row] as RawValue[])[column] as RawValue;
    if (value !== null && !vector.set(first + row, adapt ? adapt(value) : value)) return row;
  }
  return -1;
}

/** Adds a batch's rows to a table, matching columns by position, and returns the first slot. On failure it adds none. */
export function appendBatch(table: ColumnTable, batch: RawBatch, options: AppendOptions = {}): number {
  const { trimSpaces = false, firstRow = 1 } = options;
  checkColumnCount(table.fields, batch);
  const first = table.addRows(batch.rows.length);
  table.fields.forEach((field, column) => {
    const row = fill(table.vector(column), batch, column, first, trimSpaces);
    if (row < 0) return;
    table.truncate(first);
    throw unfitValue(field, batch.rows[row]?.[column], firstRow + row);
  });
  return first;
}
