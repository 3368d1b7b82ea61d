import type { Column } from '@pbds/definition';
import { parseControl } from '@pbds/srd';
import { positionAt } from '@pbds/values';
import { badProperty } from '../errors';
import { changeProperties, type Described, type Draft } from './draft';
import { setProperty } from './find-property';
import { Scanner } from './scanner';

function createControl(draft: Draft, syntax: string): void {
  const control = parseControl(syntax);
  const { name, kind, id } = control;
  const isOwnColumn = kind === 'column' && name !== undefined && draft.design.findColumn(name) + 1 === id;
  if (name && (draft.design.control(name) || (draft.design.findColumn(name) !== -1 && !isOwnColumn))) {
    throw badProperty(name, 'the name is in use');
  }
  if (kind === 'column') draft.design.column(id ?? 0);
  draft.change('controls', [...draft.definition.controls, control]);
  if (kind === 'compute') draft.design.compute(control);
}

/** `destroy column` takes the column out of the result set, and so, as in PowerBuilder, empties the buffers. */
function destroyColumn(draft: Draft, index: number): void {
  const { definition } = draft;
  const controls = definition.controls
    .filter(({ kind, id }) => kind !== 'column' || id !== index + 1)
    .map((control) => (control.id !== undefined && control.id > index ? { ...control, id: control.id - 1 } : control));
  const columns: Column[] = definition.columns.toSpliced(index, 1);
  const rows = definition.rows && { rows: definition.rows.map((row) => row.toSpliced(index, 1)) };
  draft.changeColumns({ ...definition, columns, controls, ...rows });
}

function destroy(draft: Draft, scanner: Scanner): void {
  const wholeColumn = scanner.match(/column\s+(?=\S)/iy) !== undefined;
  const name = scanner.path() ?? '';
  if (wholeColumn) {
    if (draft.store.sharers.length > 1) throw badProperty(name, 'a shared column cannot be destroyed');
    destroyColumn(draft, draft.design.column(name));
    return;
  }
  const control = draft.design.control(name);
  if (control === undefined) throw badProperty(name, 'there is no such control');
  draft.change(
    'controls',
    draft.definition.controls.filter((other) => other !== control),
  );
}

function applyNext(draft: Draft, scanner: Scanner): void {
  if (scanner.match(/create\s+/iy)) {
    const syntax = scanner.statement();
    if (syntax === undefined) throw badProperty('create', 'a whole statement must follow, such as compute(…)');
    createControl(draft, syntax);
  } else if (scanner.match(/destroy\s+/iy)) destroy(draft, scanner);
  else {
    const path = scanner.path() ?? '';
    const value = scanner.match(/\s*=\s*/y) && scanner.value();
    if (value === undefined) throw badProperty(path, 'the form is name.property=value, with its quotes closed');
    setProperty(draft, path, value);
  }
}

/** Gives empty text, or PowerBuilder's message with the place of the item that failed. */
export function modify(store: Described, text: string): string {
  const scanner = new Scanner(text);
  let start = 0;
  try {
    store.view.design.requireDefinition();
    changeProperties(store, (draft) => {
      while (scanner.hasMore()) {
        start = scanner.at;
        applyNext(draft, scanner);
      }
    });
    return '';
  } catch (error) {
    const { line, column } = positionAt(text, start);
    return store.fail(error, `Line ${line}  Column ${column}: incorrect syntax.`);
  }
}
