// The methods that stand for one property of a column: its code table, validation rule and display format.
import type { CodeTableEntry } from '@pbds/definition';
import { invalidArgument } from '@pbds/values';
import type { Design } from '../design/design';
import type { ColumnRef } from '../design/shape';
import { changeColumn } from './control-properties';
import { changeProperties, type Described, Draft } from './draft';
import { findProperty, setProperty } from './find-property';
import { currentValue } from './property';

const pathOf = (column: ColumnRef, name: string) => `${typeof column === 'number' ? `#${column}` : column}.${name}`;

export function columnSetting(store: Described, column: ColumnRef, name: string): string {
  const property = findProperty(new Draft(store), pathOf(column, name));
  return property ? currentValue(property) : '';
}

export function setColumnSetting(store: Described, column: ColumnRef, name: string, value: string): void {
  changeProperties(store, (draft) => setProperty(draft, pathOf(column, name), value));
}

export function codeTableEntry(design: Design, column: ColumnRef, index: number): string {
  const entry = design.definition.columns[design.findColumn(column)]?.values?.[Number(index) - 1];
  return entry ? `${entry.display}\t${entry.data}` : '';
}

export function setCodeTable(
  store: Described,
  column: ColumnRef,
  entries: readonly CodeTableEntry[] | undefined,
): void {
  changeProperties(store, (draft) => changeColumn(draft, draft.design.column(column), 'values', entries));
}

export function setCodeTableEntry(store: Described, column: ColumnRef, index: number, text: string): void {
  const { design } = store.view;
  const { values = [] } = design.rulesOf(design.column(column)).column;
  if (!(Number.isInteger(index) && index >= 1)) throw invalidArgument(`A code table has no entry ${index}`);
  const [display = '', ...data] = text.split('\t');
  setCodeTable(
    store,
    column,
    values.toSpliced(index - 1, 1, { display, data: data.length > 0 ? data.join('\t') : display }),
  );
}
