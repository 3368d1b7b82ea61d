import { argumentType, type Definition, parseDefinition } from '@pbds/definition';
import type { Field } from '@pbds/values';
import { Design } from '../design/design';
import { bufferId } from '../enums';
import type { View } from '../evaluate/view';
import type { Family } from './family';
import { cellText, cellValue, decodeState, encodeState, type SavedRow, savedRows, snapshotOf } from './state-format';

const allRows = (view: View) => savedRows(view.buffers, () => true);

export function fullState({ view, children }: Family): Uint8Array {
  view.design.requireDefinition();
  return encodeState({
    kind: 'full',
    definition: view.currentDefinition,
    arguments: view.arguments.map((value) => (Array.isArray(value) ? value.map(cellText) : cellText(value))),
    currentRow: view.cursor.row,
    rows: allRows(view),
    dropDowns: view.design.fields.flatMap((_, index) => {
      const child = children.dropDown(index);
      return child ? [{ column: index + 1, rows: allRows(child.view) }] : [];
    }),
  });
}

/** Throws if a row does not fit, and otherwise gives a function that puts the rows in place of a view's. */
function checkedRows(rows: readonly SavedRow[], fields: readonly Field[]): (view: View) => void {
  const checked = rows.map((row) => ({ row, snapshot: snapshotOf(row, fields) }));
  return (view) => {
    const buffers = view.rows.replace();
    for (const { row, snapshot } of checked) {
      const slot = buffers.data.restore(snapshot);
      buffers.data.select(slot, row.selected ?? false);
      buffers.append(bufferId(row.buffer), slot);
    }
  };
}

interface Restorable extends Family {
  open(definition: Definition, dataObject: string): void;
  fail(error: unknown): unknown;
}

/** Gives 1 if the store had the same DataWindow, 2 if another, 3 if none. */
export function restoreFullState(store: Restorable, bytes: Uint8Array): number {
  const state = decodeState(bytes, 'full');
  const definition = parseDefinition(state.definition);
  const putRows = checkedRows(state.rows, Design.of(definition).fields);
  const values = definition.arguments.slice(0, state.arguments.length).map((argument, index) => {
    const field = { name: argument.name, type: argumentType(argument).type };
    const saved = state.arguments[index] ?? null;
    return Array.isArray(saved) ? saved.map((text) => cellValue(field, text)) : cellValue(field, saved);
  });
  const same = store.view.definition.name.toLowerCase() === definition.name.toLowerCase();
  const result = store.view.design.isBlank ? 3 : same ? 1 : 2;
  store.open(definition, result === 2 ? definition.name : store.dataObject);
  const { view } = store;
  putRows(view);
  view.rows.setArguments({ declared: definition.arguments, values });
  if (view.cursor.row > 0) view.cursor.moveTo(Math.min(Math.max(1, state.currentRow), view.buffers.primary.length));
  for (const { column, rows } of state.dropDowns) {
    const child = view.design.fields[column - 1] && store.children.dropDown(column - 1)?.view;
    try {
      if (child) checkedRows(rows, child.design.fields)(child);
    } catch (error) {
      // The library's drop-down has other columns by now. It stays empty, and the next Retrieve fills it.
      store.fail(error);
    }
  }
  view.rows.regroup();
  return result;
}
