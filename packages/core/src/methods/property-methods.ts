import type { CodeTableEntry } from '@pbds/definition';
import { convertSrd } from '@pbds/srd';
import { invalidArgument, type Value } from '@pbds/values';
import { PRIMARY, type Ref } from '../enums';
import { changeColumn } from '../properties/control-properties';
import { describe, findProperty } from '../properties/describe';
import { type DataWindowObject, dotNotation } from '../properties/dot-notation';
import { allOrNothing, modify, setProperty } from '../properties/modify';
import { asRef, asText } from './arguments';
import { type ColumnOf, NULL } from './store-base';
import { ViewMethods } from './view-methods';

/** Reading and changing the definition. A change never affects another store of the same DataWindow. */
export class PropertyMethods<Row> extends ViewMethods<Row> {
  /** Dot notation for data and properties: `ds.Object.amount[1]`, `ds.Object.DataWindow.Table.Select`. */
  get Object(): DataWindowObject<Row> {
    return dotNotation(this.store) as DataWindowObject<Row>;
  }

  /** The values of blank-separated properties, one a line: `?` for no value, `!` for an invalid item. */
  Describe(properties: string): string {
    return properties === null ? NULL : describe(this.store, asText(properties));
  }

  /** Sets properties, and creates and destroys controls. Gives empty text, or a message and no change at all. */
  Modify(changes: string): string {
    return changes === null ? NULL : modify(this.store, asText(changes));
  }

  /** The typed value of an expression at a row, or with 0 over all rows. An invalid expression throws. */
  Evaluate(expression: string, row = 0): Value | boolean {
    const { store } = this;
    if (row !== 0) store.buffers.slot(PRIMARY, row);
    return store.layout.expression(asText(expression)).evaluate(store.rowContext(), row - 1);
  }

  /** Replaces the DataWindow with one made from syntax. As in PowerBuilder, call SetTransObject again afterwards. */
  Create(syntax: string, error: Ref<string> = {}): number {
    if (syntax === null) return NULL;
    const { store } = this;
    asRef(error);
    try {
      store.open(convertSrd(asText(syntax)));
      store.dataObject = '';
      store.context = undefined;
      error.value = '';
      return 1;
    } catch (failure) {
      store.fail(failure);
      const { line = 1, column = 1 } = store.lastError?.details ?? {};
      error.value = `Line ${line}  Column ${column}: incorrect syntax.`;
      return -1;
    }
  }

  /** An entry of a code table, counted from 1, as `display<tab>data`; empty past the end. */
  GetValue(column: ColumnOf<Row>, index: number): string {
    if (column === null || index === null) return NULL;
    const { layout } = this.store;
    const entry = layout.rules[layout.findColumn(column)]?.column.values?.[Number(index) - 1];
    return entry ? `${entry.display}\t${entry.data}` : '';
  }

  /** Sets an entry of a code table, or adds one past its end. Text with no tab is both display and data. */
  SetValue(column: ColumnOf<Row>, index: number, text: string): number {
    if (column === null || index === null || text === null) return NULL;
    return this.changeCodeTable(column, (entries) => {
      if (!(Number.isInteger(index) && index >= 1)) throw invalidArgument(`A code table has no entry ${index}`);
      const [display = '', ...data] = asText(text).split('\t');
      return entries.toSpliced(index - 1, 1, { display, data: data.length > 0 ? data.join('\t') : display });
    });
  }

  ClearValues(column: ColumnOf<Row>): number {
    return column === null ? NULL : this.changeCodeTable(column, () => undefined);
  }

  GetValidate(column: ColumnOf<Row>): string {
    return this.columnProperty(column, 'validation');
  }

  SetValidate(column: ColumnOf<Row>, rule: string): number {
    return this.setColumnProperty(column, 'validation', rule);
  }

  GetFormat(column: ColumnOf<Row>): string {
    return this.columnProperty(column, 'format');
  }

  SetFormat(column: ColumnOf<Row>, format: string): number {
    return this.setColumnProperty(column, 'format', format);
  }

  private columnProperty(column: string | number, name: string): string {
    return column === null ? NULL : (findProperty(this.store, pathOf(column, name))?.get() ?? '');
  }

  private setColumnProperty(column: string | number, name: string, value: string): number {
    if (column === null || value === null) return NULL;
    const { store } = this;
    return store.attempt(() => allOrNothing(store, () => setProperty(store, pathOf(column, name), asText(value))));
  }

  private changeCodeTable(
    column: string | number,
    change: (entries: readonly CodeTableEntry[]) => readonly CodeTableEntry[] | undefined,
  ): number {
    const { store } = this;
    return store.attempt(() => {
      const index = store.layout.column(column);
      changeColumn(store, index, 'values', change(store.layout.rulesOf(index).column.values ?? []));
    });
  }
}

function pathOf(column: string | number, property: string): string {
  return `${typeof column === 'number' ? `#${column}` : column}.${property}`;
}
