import { type Clock, DataStoreError, type DataType, type InputValue, readAs } from '@pbds/values';
import { NEW, PRIMARY } from '../enums';
import { badValue } from '../errors';
import type { View } from '../evaluate/view';

const MOST_SPACES = 32_767;

function initialValue(type: DataType, initial: string, clock: Clock): InputValue {
  switch (initial.trim().toLowerCase()) {
    case 'null':
      return null;
    case 'empty':
      return type.kind === 'string' ? '' : null;
    case 'spaces':
      return type.kind === 'string' ? ' '.repeat(Math.min(type.length, MOST_SPACES)) : null;
    case 'today':
      return type.kind === 'string' ? initial : clock();
    default:
      // A definition is written in US notation, whatever the locale.
      return initial === '' ? null : readAs(type, initial);
  }
}

/** Adds a New! row with its initial values, in no buffer yet, and gives its slot. */
export function addNewRow({ buffers: { data }, design, host }: View): number {
  const slot = data.table.addRows();
  data.setStatus(slot, NEW);
  const { columns } = design.definition;
  for (let column = 0; column < columns.length; column++) {
    const initial = columns[column]?.initial;
    // As in PowerBuilder, an initial value that is not of the column's type leaves it null.
    if (initial !== undefined)
      data.table.vector(column).set(slot, initialValue(design.field(column).type, initial, host.clock));
  }
  return slot;
}

/** The index that a row gets when it is put before a row. Any number that is no row means the end. */
export function indexBefore(row: number, count: number): number {
  return row >= 1 && row <= count ? Math.trunc(Number(row)) - 1 : count;
}

/** Inserts a New! row before a row of the primary buffer, or at its end, and gives its number. */
export function insertRow(view: View, before: number): number {
  const { buffers } = view;
  buffers.compact();
  const index = indexBefore(before, buffers.primary.length);
  buffers.insert(PRIMARY, index, addNewRow(view));
  return index + 1;
}

/** Loads the rows that are stored in a definition. */
export function loadStoredRows(view: View): void {
  const { buffers, definition, design } = view;
  if (!definition.rows?.length) return;
  const { table } = buffers.data;
  for (const values of definition.rows) {
    const slot = table.addRows();
    design.fields.forEach((field, column) => {
      const text = values[column] ?? null;
      if (table.vector(column).set(slot, text) || text?.trim() === '') return;
      const { code, message, details } = badValue(text, field, slot + 1);
      throw new DataStoreError(code, `The rows stored in ${definition.name}: ${message}`, details);
    });
  }
  buffers.append(PRIMARY, 0, table.length);
}
