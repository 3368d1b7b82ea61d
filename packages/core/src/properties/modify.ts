import type { Column } from '@pbds/definition';
import { parseControl } from '@pbds/srd';
import { DataStoreError, positionAt } from '@pbds/values';
import { badProperty } from '../errors';
import { Buffers } from '../rows/buffers';
import type { Store } from '../store';
import { requireProperty } from './describe';
import { Scanner } from './scanner';
import { changeDefinition } from './table-properties';

export function setProperty(store: Store, path: string, value: string): void {
  const property = requireProperty(store, path);
  if (property.set === undefined) throw badProperty(path, 'the property is read-only');
  property.set(value);
}

function createControl(store: Store, syntax: string): void {
  const control = parseControl(syntax);
  const { name, kind, id } = control;
  const isOwnColumn = kind === 'column' && name !== undefined && store.layout.findColumn(name) + 1 === id;
  if (name && (store.layout.control(name) || (store.layout.findColumn(name) !== -1 && !isOwnColumn))) {
    throw badProperty(name, 'the name is in use');
  }
  if (kind === 'column') store.layout.column(id ?? 0);
  changeDefinition(store, 'controls', [...store.definition.controls, control]);
  if (kind === 'compute') store.layout.compute(control);
}

/** `destroy column` takes the column out of the result set, and so, as in PowerBuilder, empties the buffers. */
function destroyColumn(store: Store, index: number): void {
  const { definition } = store;
  const controls = definition.controls
    .filter(({ kind, id }) => kind !== 'column' || id !== index + 1)
    .map((control) => (control.id !== undefined && control.id > index ? { ...control, id: control.id - 1 } : control));
  const columns: Column[] = definition.columns.toSpliced(index, 1);
  const rows = definition.rows && { rows: definition.rows.map((row) => row.toSpliced(index, 1)) };
  store.redefine({ ...definition, columns, controls, ...rows });
  store.buffers = new Buffers(store.layout.fields);
  store.cursorColumn = undefined;
}

function destroy(store: Store, scanner: Scanner): void {
  const wholeColumn = scanner.match(/column\s+(?=\S)/iy) !== undefined;
  const name = scanner.path() ?? '';
  if (wholeColumn) {
    if (store.sharedFrom || store.sharedWith.size > 0) throw badProperty(name, 'a shared column cannot be destroyed');
    destroyColumn(store, store.layout.column(name));
    return;
  }
  const control = store.layout.control(name);
  if (control === undefined) throw badProperty(name, 'there is no such control');
  changeDefinition(
    store,
    'controls',
    store.definition.controls.filter((other) => other !== control),
  );
}

function applyNext(store: Store, scanner: Scanner): void {
  if (scanner.match(/create\s+/iy)) {
    const syntax = scanner.statement();
    if (syntax === undefined) throw badProperty('create', 'a whole statement must follow, such as compute(…)');
    createControl(store, syntax);
  } else if (scanner.match(/destroy\s+/iy)) destroy(store, scanner);
  else {
    const path = scanner.path() ?? '';
    const value = scanner.match(/\s*=\s*/y) && (scanner.quoted() ?? scanner.match(/[^\s'"]+|$/y));
    if (value === undefined) throw badProperty(path, 'the form is name.property=value, with its quotes closed');
    setProperty(store, path, value);
  }
}

/** Runs changes to properties; if one fails, none has happened. */
export function allOrNothing(store: Store, change: () => void): void {
  const { layout, filter, sort, buffers, hiddenBuffers, criteria } = store;
  try {
    change();
  } catch (error) {
    Object.assign(store, { layout, filter, sort, buffers, hiddenBuffers, criteria });
    throw error;
  }
}

/** Gives empty text, or PowerBuilder's message with the place of the item that failed. */
export function modify(store: Store, text: string): string {
  const scanner = new Scanner(text);
  let start = 0;
  try {
    store.requireDefinition();
    allOrNothing(store, () => {
      while (scanner.hasMore()) {
        start = scanner.at;
        applyNext(store, scanner);
      }
    });
    return '';
  } catch (error) {
    if (!(error instanceof DataStoreError)) throw error;
    store.lastError = error;
    const { line, column } = positionAt(text, start);
    return `Line ${line}  Column ${column}: incorrect syntax.`;
  }
}
