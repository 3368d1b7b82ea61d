import { argumentType, parseDefinition } from '@pbds/definition';
import type { Field } from '@pbds/values';
import { bufferId } from '../enums';
import { Layout } from '../model/layout';
import { Buffers } from '../rows/buffers';
import type { Store } from '../store';
import { cellText, cellValue, decodeState, encodeState, type SavedRow, savedRows, snapshotOf } from './state-format';

const allRows = (store: Store) => savedRows(store.buffers, () => true);

export function fullState(store: Store): Uint8Array {
  store.requireDefinition();
  return encodeState({
    kind: 'full',
    definition: store.currentDefinition,
    arguments: store.arguments.map((value) => (Array.isArray(value) ? value.map(cellText) : cellText(value))),
    currentRow: store.currentRow,
    rows: allRows(store),
    dropDowns: store.layout.rules.flatMap((_, index) => {
      const child = store.children.dropDown(index);
      return child ? [{ column: index + 1, rows: allRows(child) }] : [];
    }),
  });
}

function buffersOf(rows: readonly SavedRow[], fields: readonly Field[]): Buffers {
  const buffers = new Buffers(fields);
  for (const row of rows) {
    const slot = buffers.data.restore(snapshotOf(row, fields));
    buffers.data.select(slot, row.selected ?? false);
    buffers.lists[bufferId(row.buffer)].push(slot);
  }
  return buffers;
}

/** Gives 1 if the store had the same DataWindow, 2 if another, 3 if none. */
export function restoreFullState(store: Store, bytes: Uint8Array): number {
  const state = decodeState(bytes, 'full');
  const definition = parseDefinition(state.definition);
  const buffers = buffersOf(state.rows, Layout.of(definition).fields);
  const values = definition.arguments.slice(0, state.arguments.length).map((argument, index) => {
    const field = { name: argument.name, type: argumentType(argument).type };
    const saved = state.arguments[index] ?? null;
    return Array.isArray(saved) ? saved.map((text) => cellValue(field, text)) : cellValue(field, saved);
  });
  const same = store.definition.name.toLowerCase() === definition.name.toLowerCase();
  const result = store.hasDefinition ? (same ? 1 : 2) : 3;
  store.open(definition);
  if (result === 2) store.dataObject = definition.name;
  store.buffers = buffers;
  store.arguments = values;
  store.cursorRow = Math.max(1, state.currentRow);
  for (const { column, rows } of state.dropDowns) {
    const child = store.layout.rules[column - 1] && store.children.dropDown(column - 1);
    try {
      if (child) child.buffers = buffersOf(rows, child.layout.fields);
    } catch (error) {
      // The library's drop-down has other columns by now. It stays empty, and the next Retrieve fills it.
      store.fail(error);
    }
  }
  return result;
}
