import { DataStoreError, type InputValue, readAs } from '@pbds/values';
import { NEW } from '../enums';
import { badValue } from '../errors';
import type { ColumnRules } from '../model/column-rules';
import type { Layout } from '../model/layout';
import type { Store } from '../store';
import type { Buffers } from './buffers';

const MOST_SPACES = 32_767;

function initialValue({ field: { type }, column }: ColumnRules, store: Store): InputValue {
  const initial = column.initial ?? '';
  switch (initial.trim().toLowerCase()) {
    case 'null':
      return null;
    case 'empty':
      return type.kind === 'string' ? '' : null;
    case 'spaces':
      return type.kind === 'string' ? ' '.repeat(Math.min(type.length, MOST_SPACES)) : null;
    case 'today':
      return type.kind === 'string' ? initial : store.clock();
    default:
      // A definition is written in US notation, whatever the locale.
      return initial === '' ? null : readAs(type, initial);
  }
}

/** Adds a New! row with its initial values, in no buffer yet, and gives its slot. */
export function addNewRow(store: Store): number {
  const { data } = store.buffers;
  const slot = data.table.addRows();
  data.setStatus(slot, NEW);
  const { rules } = store.layout;
  for (let column = 0; column < rules.length; column++) {
    const rule = rules[column] as ColumnRules;
    // As in PowerBuilder, an initial value that is not of the column's type leaves it null.
    if (rule.column.initial !== undefined) data.table.vector(column).set(slot, initialValue(rule, store));
  }
  return slot;
}

/** Inserts a New! row before a row of the primary buffer, or at its end, and gives its number. */
export function insertRow(store: Store, before: number): number {
  const { buffers } = store;
  buffers.compact();
  const index =
    before >= 1 && before <= buffers.primary.length ? Math.trunc(Number(before)) - 1 : buffers.primary.length;
  buffers.primary.insert(index, addNewRow(store));
  // Pending text must stay with the row that it was entered in.
  if (store.pendingText !== undefined && index < store.cursorRow) store.cursorRow++;
  return index + 1;
}

/** Loads the rows that are stored in a definition. */
export function loadStoredRows(buffers: Buffers, { definition, fields }: Layout): void {
  const { table } = buffers.data;
  for (const values of definition.rows ?? []) {
    const slot = table.addRows();
    buffers.primary.push(slot);
    fields.forEach((field, column) => {
      const text = values[column] ?? null;
      if (table.vector(column).set(slot, text) || text?.trim() === '') return;
      const { code, message, details } = badValue(text, field, slot + 1);
      throw new DataStoreError(code, `The rows stored in ${definition.name}: ${message}`, details);
    });
  }
}
