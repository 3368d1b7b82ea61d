// The public face. Each method is its reference entry and a line or two; the rules live in the folders.
import type { InspectOptions } from 'node:util';
import type { Definition } from '@pbds/definition';
import { jsonFromXml, xmlDocument } from '@pbds/export';
import type { DataContext } from '@pbds/sql';
import { convertSrd } from '@pbds/srd';
import { type DataStoreError, type Decimal, invalidArgument, type Value } from '@pbds/values';
import { asContext, asFunction, asRef, asText } from './argument-checks';
import { type CallOptions, withReturnCode } from './database/calls';
import { reselectRow } from './database/reselect';
import { retrieve } from './database/retrieve';
import { type RetrievalArgument, replaceSelect, selectText } from './database/source';
import { update } from './database/update';
import { Design } from './design/design';
import type { ColumnRef } from './design/shape';
import type { EventHandler, EventName } from './editing/events';
import { itemStatus, readItem, setItemStatus, type Wanted, writeItem } from './editing/items';
import { insertRow } from './editing/new-rows';
import { atOnce, inTurn, type Pace } from './editing/pace';
import { filterRows, groupRows, sortRows } from './editing/rearranging';
import { acceptText, currentColumn, currentText, enterText, moveToColumn, moveToRow } from './editing/text-entry';
import {
  bufferId,
  type DWBuffer,
  type DWItemStatus,
  type ItemStatus,
  isModified,
  PRIMARY,
  type Ref,
  statusId,
} from './enums';
import { badProperty, noDataObject, notApplicable } from './errors';
import { displayedItem } from './evaluate/display-values';
import { findGroupChange, findRequired, findRow, type RequiredItem } from './evaluate/finding';
import { withResults } from './evaluate/function-results';
import { applyChanges, changesOf, setChangesFailureCode } from './exchange/changes';
import { exportJson, exportPlainJson, exportXml, type JsonArguments, rowJson } from './exchange/export-json';
import { fullState, restoreFullState } from './exchange/full-state';
import type { ImportBounds, ImportType } from './exchange/import-arguments';
import { importFile, importFileCode } from './exchange/import-file';
import { importDocument, importJsonRow } from './exchange/import-json';
import { importString, importStringCode } from './exchange/import-text';
import { pdfOf, sendToPrinter } from './exchange/printing';
import {
  dataFiles,
  displayedFiles,
  type Encoding,
  type FileOutput,
  formattedFiles,
  type SaveAsOptions,
  type SaveAsType,
  saveOptions,
} from './exchange/save-as';
import { shapeOf } from './exchange/source';
import { writeFiles } from './exchange/write-files';
import type {
  AnyDataStore,
  ColumnOf,
  FileBounds,
  InputFor,
  ItemFor,
  ItemOf,
  ObjectOf,
  RowBounds,
  TextLayout,
  Transfer,
} from './face-types';
import { type Inspect, inspected } from './inspection';
import { type Environment, Library, libraryOf } from './library';
import {
  codeTableEntry,
  columnSetting,
  setCodeTable,
  setCodeTableEntry,
  setColumnSetting,
} from './properties/column-methods';
import { dotNotation } from './properties/dot-notation';
import { modify } from './properties/modify';
import { copyRows, deleteRow, discardRows, moveRows } from './rows/moving';
import { jsonValue, type PlainRow, rowReader } from './rows/plain-rows';
import { markAllSaved, nextRowWhere, selectRows } from './rows/statuses';
import { runAtOnce, type Steps } from './steps';
import { definitionOf, Store } from './store';

/** PowerBuilder's methods give null when an argument is null. The types leave that out, as TypeScript callers pass none. */
const NULL = null as never;
const BAD_ARGUMENT = -5;
const NO_JSON = ['composite', 'crosstab', 'ole', 'richtext'];

const isCallOptions = (value: unknown): value is CallOptions =>
  typeof value === 'object' && value !== null && 'signal' in value;

/** The DataStore of each child, so that GetChild always gives the same one. */
const faces = new WeakMap<Store, DataStore>();

let stateOf: (value: object) => Store | undefined;

/** The state behind a DataStore, for the packages that build on this one; undefined for anything else. */
export function findStore(value: unknown): Store | undefined {
  return typeof value === 'object' && value !== null ? stateOf(value) : undefined;
}

/** As `findStore`, but throws. `role` says what the DataStore was wanted for. */
export function storeOf(dataStore: AnyDataStore, role = 'The argument'): Store {
  const store = findStore(dataStore);
  if (store === undefined) throw invalidArgument(`${role} must be a DataStore`);
  return store;
}

/**
 * PowerBuilder's DataStore. Rows and columns count from 1. `Row` and `Args` take the types that
 * `pbds convert --types` writes. After a method gives a failure code, `lastError` says why.
 *
 * @example
 * const orders = new DataStore('d_orders', db);
 * await orders.Retrieve('C001');
 * orders.SetItem(1, 'amount', '19.99');
 * await orders.Update();
 */
export class DataStore<Row = PlainRow, Args extends readonly unknown[] = RetrievalArgument[], Kinds = unknown> {
  #store: Store;

  static {
    stateOf = (value) => (#store in value ? (value as DataStore).#store : undefined);
  }

  /**
   * Opens a DataWindow, given by its definition or by its name in a library. `source` is the database that `connect`
   * gave, or a library alone. `environment` sets the clock and the locale.
   * @example new DataStore('d_orders', db)
   */
  constructor(dataObject?: string | Definition, source?: DataContext | Library, environment?: Environment) {
    const context = source instanceof Library ? undefined : (source ?? undefined);
    if (context !== undefined && typeof context.query !== 'function') {
      throw invalidArgument('The second argument of DataStore is a DataContext or a Library; is an await missing?');
    }
    const library = context ? libraryOf(context) : ((source ?? undefined) as Library | undefined);
    const definition = dataObject === undefined ? undefined : definitionOf(dataObject, library);
    this.#store = new Store(Design.of(definition), { library, context, environment });
  }

  // The store

  /**
   * Why the last method that returned a failure code failed.
   * @example if (orders.SetFilter('amount >') === -1) console.log(orders.lastError.message)
   */
  get lastError(): DataStoreError | undefined {
    return this.#store.lastError;
  }

  /**
   * The DataWindow as it stands now, with what Modify, SetFilter and SetSort changed.
   * @example orders.definition.columns.map((column) => column.name)
   */
  get definition(): Definition {
    return this.#store.view.currentDefinition;
  }

  /**
   * The DataWindow's name. Assigning it empties the store and, as in PowerBuilder, drops its DataContext. A name
   * that the library lacks leaves the store with no DataWindow, and `lastError` says why.
   * @example orders.DataObject = 'd_products'
   */
  get DataObject(): string {
    return this.#store.dataObject;
  }

  set DataObject(name: string) {
    const store = this.#store;
    try {
      store.open(definitionOf(name, store.library));
    } catch (error) {
      if (typeof name !== 'string') throw error;
      store.fail(error);
      store.open(undefined, name);
    }
    store.useContext(undefined);
  }

  /**
   * Replaces the DataWindow with one made from syntax, and gives 1 or -1. As in PowerBuilder, call SetTransObject again
   * afterwards.
   * @example orders.Create(await db.SyntaxFromSQL('select id, name from customers'))
   */
  Create(syntax: string, error: Ref<string> = {}): number {
    if (syntax === null) return NULL;
    asRef(error);
    try {
      this.#store.open(convertSrd(asText(syntax)), '');
      this.#store.useContext(undefined);
      error.value = '';
      return 1;
    } catch (failure) {
      this.#store.fail(failure);
      const { line = 1, column = 1 } = this.#store.lastError?.details ?? {};
      error.value = `Line ${line}  Column ${column}: incorrect syntax.`;
      return -1;
    }
  }

  /**
   * Adds a handler of an event. It gets the event's arguments as one object, and returns the action code or a promise
   * of it.
   * @example orders.on('ItemChanged', ({ column, data }) => (column === 'amount' && Number(data) < 0 ? 1 : 0))
   */
  on<Name extends EventName>(event: Name, handler: EventHandler<Name>): this {
    this.#store.events.add(event, handler);
    return this;
  }

  /**
   * Removes a handler that `on` added.
   * @example orders.off('RetrieveRow', handler)
   */
  off<Name extends EventName>(event: Name, handler: EventHandler<Name>): this {
    this.#store.events.remove(event, handler);
    return this;
  }

  /**
   * Gives what a synchronous call gives, once the asynchronous global functions that it needs have been awaited.
   * `read` is run again after each wait, so it should make one call, or only read.
   * @example await orders.withFunctions(() => orders.Find("f_owner(id) = 'Ada'", 1, orders.RowCount()))
   */
  async withFunctions<Result>(read: () => Result): Promise<Result> {
    return withResults(asFunction(read));
  }

  // Items

  /**
   * A column or computed field, as whichever type it has. `original` asks for the value that was retrieved. A bad row or
   * column throws.
   * @example orders.GetItem(1, 'amount', 'Primary!', true)
   */
  GetItem<Name extends Exclude<keyof Row & string, '#computes'>>(
    row: number,
    column: Name,
    buffer?: DWBuffer,
    original?: boolean,
  ): Row[Name];
  GetItem(row: number, column: ItemOf<Row>, buffer?: DWBuffer, original?: boolean): Value;
  GetItem(row: number, column: ColumnRef, buffer?: DWBuffer, original?: boolean): unknown {
    return this.#item(undefined, row, column, buffer, original);
  }

  /**
   * As GetItem, for text. An item of another type throws.
   * @example orders.GetItemString(1, 'customer_id')
   */
  GetItemString(
    row: number,
    column: ItemFor<Row, Kinds, 'String'>,
    buffer?: DWBuffer,
    original?: boolean,
  ): string | null {
    return this.#item('String', row, column, buffer, original);
  }

  /**
   * As GetItem, for any number. A decimal becomes the nearest double.
   * @example orders.GetItemNumber(1, 'id')
   */
  GetItemNumber(
    row: number,
    column: ItemFor<Row, Kinds, 'Number'>,
    buffer?: DWBuffer,
    original?: boolean,
  ): number | null {
    return this.#item('Number', row, column, buffer, original);
  }

  /**
   * As GetItem, for any number, with all its digits.
   * @example orders.GetItemDecimal(1, 'amount').times('1.2')
   */
  GetItemDecimal(
    row: number,
    column: ItemFor<Row, Kinds, 'Decimal'>,
    buffer?: DWBuffer,
    original?: boolean,
  ): Decimal | null {
    return this.#item('Decimal', row, column, buffer, original);
  }

  /**
   * As GetItem, for a date, which is given as `2024-03-01`.
   * @example orders.GetItemDate(1, 'order_date')
   */
  GetItemDate(row: number, column: ItemFor<Row, Kinds, 'Date'>, buffer?: DWBuffer, original?: boolean): string | null {
    return this.#item('Date', row, column, buffer, original);
  }

  /**
   * As GetItem, for a time, which is given as `13:05:00`, with six more digits if there is a fraction.
   * @example shifts.GetItemTime(1, 'starts')
   */
  GetItemTime(row: number, column: ItemFor<Row, Kinds, 'Time'>, buffer?: DWBuffer, original?: boolean): string | null {
    return this.#item('Time', row, column, buffer, original);
  }

  /**
   * As GetItem, for a datetime, which is given as `2024-03-01 13:05:00`, with six more digits if there is a fraction.
   * @example visits.GetItemDateTime(1, 'arrived')
   */
  GetItemDateTime(
    row: number,
    column: ItemFor<Row, Kinds, 'DateTime'>,
    buffer?: DWBuffer,
    original?: boolean,
  ): string | null {
    return this.#item('DateTime', row, column, buffer, original);
  }

  /**
   * An item as the screen would show it: its display value, or its value under its edit mask or display format.
   * @example orders.GetItemFormattedString(1, 'amount')
   */
  GetItemFormattedString(row: number, column: ItemOf<Row>, buffer?: DWBuffer): string {
    return displayedItem(this.#store, row, column, bufferId(buffer));
  }

  /**
   * The value that a code table or drop-down shows for an item, as the expression function of this name gives it.
   * @example orders.LookUpDisplay(1, 'status')
   */
  LookUpDisplay(row: number, column: ColumnOf<Row>): string | null {
    const { design, buffers } = this.#store.view;
    return this.#store.lookUpDisplay(design.column(column), buffers.slot(PRIMARY, row));
  }

  /**
   * Writes the primary buffer directly, and gives 1 or -1. No validation rule runs and no event fires.
   * @example orders.SetItem(1, 'amount', '19.99')
   */
  SetItem<Column extends ColumnOf<Row>>(row: number, column: Column, value: InputFor<Kinds, Column>): number {
    if (row === null || column === null) return NULL;
    try {
      writeItem(this.#store.view, row, column, value);
      return 1;
    } catch (error) {
      return this.#store.fail(error);
    }
  }

  /**
   * The status of a column, or with column 0 of the row.
   * @example orders.GetItemStatus(1, 0, 'Primary!') === 'DataModified!'
   */
  GetItemStatus(row: number, column: ColumnOf<Row>, buffer?: DWBuffer): ItemStatus {
    if (row === null || column === null || buffer === null) return NULL;
    return itemStatus(this.#store.view, row, column, bufferId(buffer));
  }

  /**
   * Sets the status of a column, or with column 0 of the row, and gives 1 or -1. Some changes of a row's status give
   * another status than the one asked for, as in PowerBuilder.
   * @example orders.SetItemStatus(1, 0, 'Primary!', 'NotModified!')
   */
  SetItemStatus(row: number, column: ColumnOf<Row>, buffer: DWBuffer, status: DWItemStatus): number {
    return this.#act([row, column, buffer, status], ({ view }) =>
      setItemStatus(view, row, column, bufferId(buffer), statusId(status)),
    );
  }

  // Entering text

  /**
   * The current row; 0 if there are no rows.
   * @example orders.GetItem(orders.GetRow(), 'id')
   */
  GetRow(): number {
    return this.#store.view.cursor.row;
  }

  /**
   * Accepts any pending text, makes a row the current one, and gives 1 or -1.
   * @example orders.SetRow(2)
   */
  SetRow(row: number): number {
    return this.#atOnce('SetRow', [row], (store, pace) => moveToRow(store, row, pace));
  }

  /**
   * As SetRow, and waits for asynchronous handlers and global functions.
   * @example await orders.SetRowAsync(2)
   */
  SetRowAsync(row: number): Promise<number> {
    return this.#awaited([row], (store, pace) => moveToRow(store, row, pace));
  }

  /**
   * The number of the current column; 0 if no column takes the cursor.
   * @example orders.GetColumn()
   */
  GetColumn(): number {
    return currentColumn(this.#store.view) + 1;
  }

  /**
   * The name of the current column; empty if there is none.
   * @example orders.GetColumnName()
   */
  GetColumnName(): string {
    const { view } = this.#store;
    return view.design.fields[currentColumn(view)]?.name ?? '';
  }

  /**
   * Accepts any pending text, makes a column the current one, and gives 1 or -1.
   * @example orders.SetColumn('amount')
   */
  SetColumn(column: ColumnOf<Row>): number {
    return this.#atOnce('SetColumn', [column], (store, pace) => moveToColumn(store, column, pace));
  }

  /**
   * As SetColumn, and waits for asynchronous handlers and global functions.
   * @example await orders.SetColumnAsync('amount')
   */
  SetColumnAsync(column: ColumnOf<Row>): Promise<number> {
    return this.#awaited([column], (store, pace) => moveToColumn(store, column, pace));
  }

  /**
   * Puts text in the current cell, and gives 1 or -1. It reaches the buffer through AcceptText or Update.
   * @example orders.SetText('19.99')
   */
  SetText(text: string): number {
    return this.#act([text], ({ view }) => enterText(view, String(text)));
  }

  /**
   * The pending text, or else the value of the current cell as text.
   * @example orders.GetText()
   */
  GetText(): string {
    return currentText(this.#store.view);
  }

  /**
   * Submits the text of SetText to the column's code table, type and rule, and to ItemChanged. Gives 1, or -1 if the
   * text is rejected and still pending.
   * @example if (orders.AcceptText() === -1) console.log(orders.lastError.message)
   */
  AcceptText(): number {
    return this.#store.view.design.isBlank ? 1 : this.#atOnce('AcceptText', [], acceptText);
  }

  /**
   * As AcceptText, and waits for asynchronous handlers and global functions.
   * @example await orders.AcceptTextAsync()
   */
  async AcceptTextAsync(): Promise<number> {
    return this.#store.view.design.isBlank ? 1 : this.#awaited([], acceptText);
  }

  // Rows

  /**
   * The number of rows in the primary buffer.
   * @example for (let row = 1; row <= orders.RowCount(); row++) console.log(orders.GetItem(row, 'id'))
   */
  RowCount(): number {
    return this.#store.view.buffers.primary.length;
  }

  /**
   * The number of rows that the filter hides.
   * @example orders.RowCount() + orders.FilteredCount()
   */
  FilteredCount(): number {
    return this.#store.view.buffers.filtered.length;
  }

  /**
   * The number of rows that wait in the delete buffer for Update.
   * @example orders.DeletedCount()
   */
  DeletedCount(): number {
    return this.#store.view.buffers.deleted.length;
  }

  /**
   * The number of DataModified! and NewModified! rows in the primary and the filter buffer.
   * @example if (orders.ModifiedCount() + orders.DeletedCount() > 0) await orders.Update()
   */
  ModifiedCount(): number {
    return this.#store.view.buffers.data.modifiedCount;
  }

  /**
   * Inserts a New! row with its initial values before a row, or with 0 at the end, and gives its number. The same row
   * stays current.
   * @example orders.SetItem(orders.InsertRow(0), 'customer_id', 'C002')
   */
  InsertRow(before = 0): number {
    if (before === null) return NULL;
    const { view } = this.#store;
    return view.design.isBlank ? this.#store.fail(noDataObject()) : insertRow(view, before);
  }

  /**
   * Moves a row, or with 0 the current row, to the delete buffer, and gives 1 or -1. A DataWindow that cannot be
   * updated drops it.
   * @example orders.DeleteRow(orders.RowCount())
   */
  DeleteRow(row: number): number {
    if (row === null) return NULL;
    const { view, owner } = this.#store;
    try {
      view.design.requireDefinition();
      deleteRow(view.buffers, row === 0 ? view.cursor.row : row, owner.view.design.canBeSaved);
      return 1;
    } catch (error) {
      return this.#store.fail(error);
    }
  }

  /**
   * Empties all buffers, and gives 1 or -1. Update sends nothing for these rows.
   * @example orders.Reset()
   */
  Reset(): number {
    return this.#act([], ({ view }) => view.rows.replace());
  }

  /**
   * Marks everything as saved: clears the statuses and empties the delete buffer. Gives 1 or -1.
   * @example if ((await orders.Update(true, false)) === 1) orders.ResetUpdate()
   */
  ResetUpdate(): number {
    return this.#act([], ({ view }) => markAllSaved(view.buffers));
  }

  /**
   * Drops rows so that Update sends nothing for them, and gives 1 or -1.
   * @example orders.RowsDiscard(1, orders.FilteredCount(), 'Filter!')
   */
  RowsDiscard(first: number, last: number, buffer: DWBuffer): number {
    return this.#act([first, last, buffer], (store) => discardRows({ ...sideOf(store, buffer), first, last }));
  }

  /**
   * Copies rows to before a row of this or another store, and gives 1 or -1. The copies are NewModified!.
   * @example orders.RowsCopy(1, 2, 'Primary!', archive, archive.RowCount() + 1, 'Primary!')
   */
  RowsCopy(...args: Transfer): number {
    return this.#transfer(copyRows, args);
  }

  /**
   * Moves rows as RowsCopy copies them. They keep their statuses inside one store, and are NewModified! in another.
   * @example orders.RowsMove(1, orders.DeletedCount(), 'Delete!', orders, 1, 'Primary!')
   */
  RowsMove(...args: Transfer): number {
    return this.#transfer(moveRows, args);
  }

  /**
   * The first DataModified! or NewModified! row after `row`, or 0.
   * @example orders.GetNextModified(0, 'Primary!')
   */
  GetNextModified(row: number, buffer?: DWBuffer): number {
    if (row === null || buffer === null) return NULL;
    const { buffers } = this.#store.view;
    return nextRowWhere(buffers, bufferId(buffer), row, (slot) => isModified(buffers.data.status(slot)));
  }

  /**
   * An id that stays with the row through sorting, filtering and deleting; -1 for a bad row.
   * @example const id = orders.GetRowIdFromRow(2)
   */
  GetRowIdFromRow(row: number, buffer?: DWBuffer): number {
    return this.#answer([row, buffer], ({ view: { buffers } }) => buffers.idOf(buffers.slot(bufferId(buffer), row)));
  }

  /**
   * The number of the row with an id; 0 if it is not in this buffer, and -1 if there never was such an id.
   * @example orders.SetRow(orders.GetRowFromRowId(id))
   */
  GetRowFromRowId(id: number, buffer?: DWBuffer): number {
    if (id === null || buffer === null) return NULL;
    const { buffers } = this.#store.view;
    if (!buffers.wasIssued(id)) return this.#store.fail(invalidArgument(`No row has had the id ${id}`));
    return buffers.rowOf(id, bufferId(buffer));
  }

  /**
   * Selects or deselects a row, or with 0 all rows, and gives 1 or -1.
   * @example orders.SelectRow(0, false)
   */
  SelectRow(row: number, select: boolean): number {
    return this.#act([row, select], ({ view }) => selectRows(view.buffers, row, select));
  }

  /**
   * Whether a row is selected; false if there is no such row.
   * @example orders.IsSelected(1)
   */
  IsSelected(row: number): boolean {
    if (row === null) return NULL;
    const { buffers } = this.#store.view;
    return buffers.hasRow(PRIMARY, row) && buffers.data.isSelected(buffers.slot(PRIMARY, row));
  }

  /**
   * The first selected row after `row`, or 0.
   * @example orders.GetSelectedRow(0)
   */
  GetSelectedRow(row: number): number {
    if (row === null) return NULL;
    const { buffers } = this.#store.view;
    return nextRowWhere(buffers, PRIMARY, row, (slot) => buffers.data.isSelected(slot));
  }

  // Order and search

  /**
   * Sets the condition that Filter and Retrieve apply, and gives 1 or -1. Empty text means all rows.
   * @example orders.SetFilter("status = 'O' and amount > 100")
   */
  SetFilter(expression: string): number {
    return this.#act([], ({ view }) => view.setCriterion('filter', asText(expression)));
  }

  /**
   * Moves rows between the primary and the filter buffer, and gives 1 or -1.
   * @example orders.Filter()
   */
  Filter(): number {
    return this.#atOnce('Filter', [], filterRows);
  }

  /**
   * As Filter, and waits for asynchronous global functions.
   * @example await orders.FilterAsync()
   */
  FilterAsync(): Promise<number> {
    return this.#awaited([], filterRows);
  }

  /**
   * Sets the keys that Sort and Retrieve apply, and gives 1 or -1.
   * @example orders.SetSort('status A, amount D')
   */
  SetSort(criteria: string): number {
    return this.#act([], ({ view }) => view.setCriterion('sort', asText(criteria)));
  }

  /**
   * Sorts the primary buffer, and gives 1 or -1. Nulls come first in both directions. Each row keeps its group.
   * @example orders.Sort()
   */
  Sort(): number {
    return this.#atOnce('Sort', [], sortRows);
  }

  /**
   * As Sort, and waits for asynchronous global functions.
   * @example await orders.SortAsync()
   */
  SortAsync(): Promise<number> {
    return this.#awaited([], sortRows);
  }

  /**
   * Finds the groups anew, after rows were sorted, filtered, inserted or edited, and gives 1 or -1.
   * @example orders.GroupCalc()
   */
  GroupCalc(): number {
    return this.#atOnce('GroupCalc', [], groupRows);
  }

  /**
   * As GroupCalc, and waits for asynchronous global functions.
   * @example await orders.GroupCalcAsync()
   */
  GroupCalcAsync(): Promise<number> {
    return this.#awaited([], groupRows);
  }

  /**
   * The first row from `start` to `end` for which the expression is true, or 0. It goes backward if `start` is later.
   * A bad expression gives -1, and a negative row -5.
   * @example orders.Find("status = 'O'", 1, orders.RowCount())
   */
  Find(expression: string, start: number, end: number): number {
    if (expression === null || start === null || end === null) return NULL;
    if (!(start >= 0 && end >= 0))
      return this.#store.fail(invalidArgument(`Rows ${start} to ${end} cannot be searched`), BAD_ARGUMENT);
    try {
      return findRow(this.#store.view, asText(expression), Math.trunc(Number(start)), Math.trunc(Number(end)));
    } catch (error) {
      return this.#store.fail(error);
    }
  }

  /**
   * `row` if it opens a group of this level, else the first row of the next such group, else 0. A level that the
   * DataWindow lacks gives -5.
   * @example sales.FindGroupChange(2, 1)
   */
  FindGroupChange(row: number, level: number): number {
    if (row === null || level === null) return NULL;
    const { view } = this.#store;
    try {
      return findGroupChange(view, row, Number(level));
    } catch (error) {
      return this.#store.fail(error, view.definition.groups[Number(level) - 1] ? -1 : BAD_ARGUMENT);
    }
  }

  /**
   * The next required column that is null, from a row and column on. Row 0 in the result means none. `updateOnly`
   * looks at the modified rows alone.
   * @example const { row, name } = orders.FindRequired('Primary!', 1, 1, true)
   */
  FindRequired(buffer: DWBuffer, row: number, column: number, updateOnly?: boolean): RequiredItem;
  /** PowerBuilder's form: the position is read from and written to the references. */
  FindRequired(buffer: DWBuffer, row: Ref<number>, column: Ref<number>, name: Ref<string>, updateOnly: boolean): number;
  FindRequired(
    buffer: DWBuffer,
    row: number | Ref<number>,
    column: number | Ref<number>,
    name?: boolean | Ref<string>,
    updateOnly = name === true,
  ): number | RequiredItem {
    if (buffer === null || row === null || column === null) return NULL;
    if ([row, column].some((given) => typeof given === 'object' && given.value === null)) return NULL;
    const plain = (given: number | Ref<number>) =>
      Math.trunc(typeof given === 'number' ? given : Number(asRef(given).value ?? 1));
    const search = () =>
      findRequired(this.#store.view, bufferId(buffer), { row: plain(row), column: plain(column) }, updateOnly);
    if (typeof row === 'number' || typeof column === 'number' || typeof name !== 'object') return search();
    return this.#act([], () => {
      ({ row: row.value, column: column.value, name: asRef(name).value } = search());
    });
  }

  /**
   * The typed value of an expression at a row, or with 0 over all rows. An invalid expression throws.
   * @example orders.Evaluate('sum(amount)')
   */
  Evaluate(expression: string, row = 0): Value | boolean {
    const { view } = this.#store;
    if (row !== 0) view.buffers.slot(PRIMARY, row);
    return view.design.expression(asText(expression)).evaluate(view.context(), row - 1);
  }

  // The database

  /**
   * Gives the store the database that `connect` gave, and gives 1 or -1.
   * @example orders.SetTransObject(db)
   */
  SetTransObject(context: DataContext): number {
    return this.#act([context], (store) => store.useContext(asContext(context)));
  }

  /**
   * The same as SetTransObject: the pool already connects for each call.
   * @example orders.SetTrans(db)
   */
  SetTrans(context: DataContext): number {
    return this.SetTransObject(context);
  }

  /**
   * The store's database, if it has one.
   * @example items.SetTransObject(orders.GetTrans())
   */
  GetTrans(): DataContext | undefined {
    return this.#store.context;
  }

  /**
   * Takes the store's database away, and gives 1.
   * @example orders.ResetTransObject()
   */
  ResetTransObject(): number {
    this.#store.useContext(undefined);
    return 1;
  }

  /**
   * Runs the DataWindow's query with its arguments by position, then its filter and sort, and gives the number of
   * rows in the primary buffer. `{ signal }` may follow the arguments.
   * @example const count = await orders.Retrieve('C001')
   */
  Retrieve(...args: Args | [...Args, CallOptions]): Promise<number> {
    const last = args.at(-1);
    const [values, options] = isCallOptions(last) ? [args.slice(0, -1), { signal: last.signal }] : [args, {}];
    return withReturnCode(this.#store, retrieve(this.#store, values, options));
  }

  /**
   * Saves all changes or none, and gives 1 or -1. `accept` first submits pending text, and `reset` clears the statuses
   * afterwards.
   * @example await orders.Update()
   */
  async Update(accept = true, reset = true, options?: CallOptions): Promise<number> {
    if (accept === null || reset === null) return NULL;
    if (this.#store.view.design.isBlank) return 1;
    const saved = update(this.#store, { accept, reset, signal: options?.signal }).then(() => 1);
    return withReturnCode(this.#store, saved);
  }

  /**
   * Reads one row again by its key, drops its edits, and gives 1 or -1.
   * @example await orders.ReselectRow(1)
   */
  async ReselectRow(row: number, options?: CallOptions): Promise<number> {
    return row === null
      ? NULL
      : withReturnCode(this.#store, reselectRow(this.#store, row, { signal: options?.signal }));
  }

  /**
   * Aborts the Retrieve or Update that is running, which then fails. Gives 1.
   * @example setTimeout(() => orders.DBCancel(), 30_000).unref()
   */
  DBCancel(): number {
    this.#store.view.rows.turns.cancel();
    return 1;
  }

  /**
   * The SELECT that Retrieve sends, with any criteria of query mode; empty on a failure.
   * @example products.GetSQLSelect()
   */
  GetSQLSelect(): string {
    return this.#answer([], selectText, () => '');
  }

  /**
   * Replaces the SELECT of a DataWindow that has no arguments, and gives 1 or -1. The next Retrieve checks its columns'
   * types.
   * @example products.SetSQLSelect('select id, name, price from products where price > 10')
   */
  SetSQLSelect(sql: string): number {
    return this.#act([sql], (store) => replaceSelect(store, asText(sql)));
  }

  /**
   * In an SQLPreview handler: the statement that is about to be sent.
   * @example orders.on('SQLPreview', () => console.log(orders.GetSQLPreview()))
   */
  GetSQLPreview(): string {
    return this.#store.events.previewedSql ?? '';
  }

  /**
   * In an SQLPreview handler: sends this text, as it is, in place of the statement. Gives 1 or -1.
   * @example orders.on('SQLPreview', ({ sqlSyntax }) => void orders.SetSQLPreview(`${sqlSyntax} -- nightly`))
   */
  SetSQLPreview(sql: string): number {
    return this.#act([sql], ({ events }) => events.replacePreviewedSql(asText(sql)));
  }

  // Properties

  /**
   * Dot notation for data and properties.
   * @example orders.Object.amount[1] = '19.99'
   */
  get Object(): ObjectOf<Row, Kinds> {
    return dotNotation(this.#store) as ObjectOf<Row, Kinds>;
  }

  /**
   * The values of blank-separated properties, one a line: `?` for no value, and `!` for an invalid item.
   * @example orders.Describe('amount.ColType DataWindow.Table.Filter')
   */
  Describe(properties: string): string {
    return properties === null ? NULL : this.#store.describe(asText(properties));
  }

  /**
   * Sets properties, and creates and destroys controls. Gives empty text, or a message and no change at all. Other
   * stores of the same DataWindow are not affected.
   * @example orders.Modify('create compute(band=detail name=gross expression="amount * 1.2")')
   */
  Modify(changes: string): string {
    return changes === null ? NULL : modify(this.#store, asText(changes));
  }

  /**
   * An entry of a code table, counted from 1, as `display<tab>data`; empty past the end.
   * @example orders.GetValue('status', 1).split('\t')
   */
  GetValue(column: ColumnOf<Row>, index: number): string {
    return column === null || index === null ? NULL : codeTableEntry(this.#store.view.design, column, index);
  }

  /**
   * Sets an entry of a code table, or adds one past its end, and gives 1 or -1. Text with no tab is both display and data.
   * @example orders.SetValue('status', 1, 'Open\tO')
   */
  SetValue(column: ColumnOf<Row>, index: number, text: string): number {
    return this.#act([column, index, text], (store) => setCodeTableEntry(store, column, index, asText(text)));
  }

  /**
   * Empties a column's code table, and gives 1 or -1.
   * @example orders.ClearValues('status')
   */
  ClearValues(column: ColumnOf<Row>): number {
    return this.#act([column], (store) => setCodeTable(store, column, undefined));
  }

  /**
   * A column's validation rule; empty if it has none.
   * @example orders.GetValidate('amount')
   */
  GetValidate(column: ColumnOf<Row>): string {
    return column === null ? NULL : columnSetting(this.#store, column, 'validation');
  }

  /**
   * Sets a column's validation rule, and gives 1 or -1.
   * @example orders.SetValidate('amount', 'Dec(GetText()) > 0')
   */
  SetValidate(column: ColumnOf<Row>, rule: string): number {
    return this.#act([column, rule], (store) => setColumnSetting(store, column, 'validation', asText(rule)));
  }

  /**
   * A column's display format; empty if it has none.
   * @example orders.GetFormat('amount')
   */
  GetFormat(column: ColumnOf<Row>): string {
    return column === null ? NULL : columnSetting(this.#store, column, 'format');
  }

  /**
   * Sets a column's display format, and gives 1 or -1.
   * @example orders.SetFormat('amount', '#,##0.00')
   */
  SetFormat(column: ColumnOf<Row>, format: string): number {
    return this.#act([column, format], (store) => setColumnSetting(store, column, 'format', asText(format)));
  }

  // Sharing and state

  /**
   * The drop-down of a column, or a nested report; null if there is none or the library lacks it.
   * @example await orders.GetChild('customer_id')?.Retrieve()
   */
  GetChild(name: string): DataStore | null;
  /** PowerBuilder's form: gives 1 or -1. */
  GetChild(name: string, child: Ref<DataStore>): number;
  GetChild(name: string, ref?: Ref<DataStore>): DataStore | null | number {
    if (name === null) return NULL;
    const child = this.#store.children.find(asText(name));
    if (child === undefined) {
      return this.#store.fail(badProperty(name, 'it is no drop-down or report that the library has'), ref ? -1 : null);
    }
    child.useContext(child.context ?? this.#store.context);
    const face = faces.get(child) ?? new DataStore();
    face.#store = child;
    faces.set(child, face);
    if (ref === undefined) return face;
    asRef(ref).value = face;
    return 1;
  }

  /**
   * Makes another store, with the same column types, work on this one's rows, filter and sort. Gives 1 or -1.
   * @example orders.ShareData(summary)
   */
  ShareData(secondary: AnyDataStore): number {
    return this.#act([secondary], (store) => store.shareWith(storeOf(secondary, 'What data is shared with')));
  }

  /**
   * Ends sharing: for this store if it is a secondary, else for all its secondaries. They are left empty. Gives 1 or -1.
   * @example orders.ShareDataOff()
   */
  ShareDataOff(): number {
    return this.#act([], (store) => store.stopSharing());
  }

  /**
   * The definition, all buffers, statuses and original values, as bytes for SetFullState.
   * @example const state = orders.GetFullState()
   */
  GetFullState(): Uint8Array;
  /** PowerBuilder's form: gives the number of rows. */
  GetFullState(state: Ref<Uint8Array>): number;
  GetFullState(state?: Ref<Uint8Array>): Uint8Array | number {
    if (state === undefined) return fullState(this.#store);
    return this.#answer([], (store) => {
      asRef(state).value = fullState(store);
      return this.RowCount();
    });
  }

  /**
   * Takes over what GetFullState gave. Gives 1 if the store had the same DataWindow, 2 if another, 3 if none, and -1 on
   * failure.
   * @example new DataStore().SetFullState(orders.GetFullState())
   */
  SetFullState(state: Uint8Array): number {
    if (state === null) return NULL;
    try {
      return restoreFullState(this.#store, state);
    } catch (error) {
      return this.#store.fail(error);
    }
  }

  /**
   * The modified and deleted rows, as bytes for SetChanges.
   * @example const changes = orders.GetChanges()
   */
  GetChanges(): Uint8Array;
  /** PowerBuilder's form: gives the number of changed rows. */
  GetChanges(changes: Ref<Uint8Array>): number;
  GetChanges(changes?: Ref<Uint8Array>): Uint8Array | number {
    if (changes === undefined) return changesOf(this.#store.view).bytes;
    asRef(changes);
    return this.#answer([], ({ view }) => {
      const { bytes, count } = changesOf(view);
      changes.value = bytes;
      return count;
    });
  }

  /**
   * Applies what GetChanges gave. Gives 1; -1 on failure or for no changes at all; -3 if the columns differ.
   * @example copy.SetChanges(orders.GetChanges())
   */
  SetChanges(changes: Uint8Array): number {
    return this.#act([changes], ({ view }) => applyChanges(view, changes), setChangesFailureCode);
  }

  // Import. A failed import leaves the store unchanged.

  /**
   * Appends NewModified! rows from tab-separated text, CSV or XML, and gives their number. It fails with -1 (no rows),
   * -3 (bad argument), -4 (bad value), -11 (bad XML), -12 (template), -13 (style) or -14 (nesting).
   * @example products.ImportString('CSV!', '9,Stapler,8.99')
   */
  ImportString(text: string, ...bounds: ImportBounds): number;
  ImportString(type: ImportType, text: string, ...bounds: ImportBounds): number;
  ImportString(...args: unknown[]): number {
    return this.#atOnce('ImportString', args, (store, pace) => importString(store, args, pace), importStringCode);
  }

  /**
   * As ImportString, and waits for asynchronous handlers and global functions.
   * @example await products.ImportStringAsync('9\tStapler\t8.99')
   */
  ImportStringAsync(text: string, ...bounds: ImportBounds): Promise<number>;
  ImportStringAsync(type: ImportType, text: string, ...bounds: ImportBounds): Promise<number>;
  ImportStringAsync(...args: unknown[]): Promise<number> {
    return this.#awaited(args, (store, pace) => importString(store, args, pace), importStringCode);
  }

  /**
   * As ImportStringAsync, from a .txt, .csv, .xml or .dbf file, whose encoding it detects. It also fails with -2
   * (empty), -5 (cannot open), -7 (cannot read), -8 (unknown extension), -10 (not dBASE II or III) or -15 (too large).
   * A code page that it had to guess is named in `lastError`.
   * @example await products.ImportFile('products.csv', 2)
   */
  ImportFile(file: string, ...bounds: FileBounds): Promise<number>;
  ImportFile(type: ImportType, file: string, ...bounds: FileBounds): Promise<number>;
  ImportFile(...args: unknown[]): Promise<number> {
    return this.#awaited(args, (store, pace) => importFile(store, args, pace), importFileCode);
  }

  /**
   * Appends plain or DataWindow JSON, matching cells to columns by position, and gives the number of rows. Skipped
   * cells are listed in `error`. It fails with -2 (no rows), -3 (bad argument), -4 (bad JSON), -5 (shape) or -6 (style).
   * @example products.ImportJson('[{"id":9,"name":"Stapler","price":8.99}]')
   */
  ImportJson(json: string, buffer?: DWBuffer, ...bounds: ImportBounds): number;
  ImportJson(json: string, error: Ref<string>, buffer?: DWBuffer, ...bounds: ImportBounds): number;
  ImportJson(...args: unknown[]): number {
    return args.includes(null) ? NULL : importDocument(this.#store, String, false, args);
  }

  /**
   * As ImportJson, matching keys to column names in any letter case.
   * @example products.ImportJsonByKey('[{"name":"Stapler","id":9}]')
   */
  ImportJsonByKey(json: string, buffer?: DWBuffer, ...bounds: RowBounds): number;
  ImportJsonByKey(json: string, error: Ref<string>, buffer?: DWBuffer, ...bounds: RowBounds): number;
  ImportJsonByKey(...args: unknown[]): number {
    return args.includes(null) ? NULL : importDocument(this.#store, String, true, args);
  }

  /**
   * As ImportJson, for what ExportXml wrote.
   * @example copy.ImportXml(orders.ExportXml())
   */
  ImportXml(xml: string, buffer?: DWBuffer, ...bounds: ImportBounds): number;
  ImportXml(xml: string, error: Ref<string>, buffer?: DWBuffer, ...bounds: ImportBounds): number;
  ImportXml(...args: unknown[]): number {
    return args.includes(null) ? NULL : importDocument(this.#store, jsonFromXml, false, args);
  }

  /**
   * Inserts one flat object as a NotModified! row before a row, or with 0 at the end, and gives 1. It fails as
   * ImportJson does.
   * @example products.ImportRowFromJson('{"id":9,"name":"Stapler","price":8.99}', 0)
   */
  ImportRowFromJson(json: string, row: number, buffer?: DWBuffer): number;
  ImportRowFromJson(json: string, row: number, error: Ref<string>, buffer?: DWBuffer): number;
  ImportRowFromJson(...args: unknown[]): number {
    return args.includes(null) ? NULL : importJsonRow(this.#store, args);
  }

  // Export

  /**
   * Writes every column of the primary buffer to a file, whole or not at all, and gives 1 or -1. With no type, the
   * file's extension decides. Text is ANSI and XML is UTF-16LE, unless an encoding is given.
   * @example await orders.SaveAs('orders.csv', 'CSV!', true, 'EncodingUTF8!')
   */
  SaveAs(file: string, type?: SaveAsType, headings = true, encoding?: Encoding | SaveAsOptions): Promise<number> {
    return this.#save([file, type, headings, encoding], (store) =>
      dataFiles(store, file, type, headings, saveOptions(encoding)),
    );
  }

  /**
   * Makes a PDF of the rows in the DataWindow's layout, hands it to the `onPrint` of the library or the store, and gives
   * 1 or -1. There are no dialogs, so the arguments have no effect.
   * @example await invoice.Print()
   */
  async Print(cancelDialog?: boolean, showPrintDialog?: boolean): Promise<number> {
    if (cancelDialog === null || showPrintDialog === null) return NULL;
    return sendToPrinter(this.#store).then(
      () => 1,
      (error) => this.#store.fail(error),
    );
  }

  /**
   * Puts the PDF that SaveAs would write into `data.value`, and gives 1 or -1.
   * @example await invoice.SaveNativePDFToBlob({ value: null })
   */
  async SaveNativePDFToBlob(data: Ref<Uint8Array | null>): Promise<number> {
    if (data === null) return NULL;
    try {
      if (typeof data !== 'object') throw invalidArgument('SaveNativePDFToBlob takes an object, whose value it sets');
      data.value = await pdfOf(this.#store);
      return 1;
    } catch (error) {
      return this.#store.fail(error);
    }
  }

  /**
   * As SaveAs, with labels, computed fields and formatted values, as Text!, CSV! or one of the Excel types.
   * @example await orders.SaveDisplayedDataAs('orders.xlsx')
   */
  SaveDisplayedDataAs(file: string, type?: SaveAsType, encoding?: Encoding | SaveAsOptions): Promise<number> {
    return this.#save([file, type, encoding], (store) => displayedFiles(store, file, type, saveOptions(encoding)));
  }

  /**
   * Writes what is displayed, each cell in quotes, and gives 1 or -1. The defaults are ANSI, a tab, `"` and CRLF.
   * @example await orders.SaveAsFormattedText('orders.txt', 'EncodingUTF8!', ';')
   */
  SaveAsFormattedText(file: string, encoding?: Encoding, ...layout: TextLayout): Promise<number> {
    // PowerBuilder lets the encoding be left out before the separator.
    const isSeparator = typeof encoding === 'string' && encoding.length <= 2;
    if (isSeparator) return this.SaveAsAscii(file, encoding, ...(layout as [string?, string?, boolean?]));
    const [separator = '\t', quote = '"', lineEnding = '\r\n', keepNewLines = false] = layout;
    const options = { separator, quote, lineEnding, keepNewLines };
    return this.#save([file, encoding, ...layout], (store) => formattedFiles(store, file, encoding, options));
  }

  /**
   * As SaveAsFormattedText, in ANSI.
   * @example await orders.SaveAsAscii('orders.txt', ',', "'")
   */
  SaveAsAscii(file: string, ...layout: TextLayout): Promise<number> {
    return this.SaveAsFormattedText(file, undefined, ...layout);
  }

  /**
   * Plain or DataWindow JSON; empty text on a failure. With no arguments, the primary buffer as an array of objects.
   * @example orders.ExportJson({ format: true, changedOnly: true })
   */
  ExportJson(...args: JsonArguments): string {
    return this.#export(args, (store) => exportJson(store, args));
  }

  /**
   * Plain JSON of one buffer or a block of it, or of the changed rows of all buffers.
   * @example orders.ExportPlainJson('Primary!', 1, 10)
   */
  ExportPlainJson(...args: [changedOnly?: boolean] | JsonArguments): string {
    return this.#export(args, (store) => exportPlainJson(store, args));
  }

  /**
   * One row as a flat object of JSON.
   * @example orders.ExportRowAsJson(1)
   */
  ExportRowAsJson(row: number, buffer?: DWBuffer): string {
    return this.#export([row, buffer], (store) => rowJson(store, row, bufferId(buffer)));
  }

  /**
   * DataWindow JSON as XML, for ImportXml. It takes ExportJson's arguments; the default is all three buffers.
   * @example orders.ExportXml(true)
   */
  ExportXml(...args: [changedOnly?: boolean] | JsonArguments): string {
    return this.#export(args, (store) => exportXml(store, args));
  }

  /**
   * A stored XML template in the language of `exportTemplate`: by default the one in use, or else the default format.
   * @example exportTemplate(orders, orders.GetTemplate())
   */
  GetTemplate(name?: string): string {
    return this.#answer(
      [],
      (store) => xmlDocument(shapeOf(store), { template: name }).template,
      () => '',
    );
  }

  /**
   * The rows of the primary buffer as plain objects, by lower-case column name.
   * @example for (const order of orders) console.log(order.id)
   */
  *[Symbol.iterator](): IterableIterator<Row> {
    const { view } = this.#store;
    const read = rowReader(view.design.fields, (value) => value);
    for (let index = 0; index < view.buffers.primary.length; index++) {
      yield read(view.buffers.data.table, view.buffers.primary.at(index)) as Row;
    }
  }

  /**
   * The primary buffer as plain JSON. A decimal is a number where that is exact, and text otherwise.
   * @example JSON.stringify(orders)
   */
  toJSON(): Record<string, null | string | number>[] {
    const { buffers, design } = this.#store.view;
    const read = rowReader(design.fields, jsonValue);
    return Array.from(buffers.primary.slice(), (slot) => read(buffers.data.table, slot));
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](depth: number, options: InspectOptions, inspect: Inspect): string {
    return inspected(this.#store.view, this.#store.dataObject, depth, options, inspect);
  }

  /**
   * Null for a null argument; else what `work` gives, or the code for its failure. The methods that scripts call for
   * every row spell this out, to make no array and no closure.
   */
  #answer<Result>(
    args: readonly unknown[],
    work: (store: Store) => Result,
    codeOf?: (error: unknown) => Result,
  ): Result {
    if (args.includes(null)) return NULL;
    try {
      this.#store.view.design.requireDefinition();
      return work(this.#store);
    } catch (error) {
      return this.#store.fail(error, codeOf ? codeOf(error) : (-1 as Result));
    }
  }

  /** As `#answer`, for a method that gives 1 when it succeeds. */
  #act(args: readonly unknown[], work: (store: Store) => unknown, codeOf?: (error: unknown) => number): number {
    const done = (store: Store) => {
      work(store);
      return 1;
    };
    return this.#answer(args, done, codeOf);
  }

  /** As `#act`, for steps, which may give a number of their own. */
  #atOnce(method: string, args: readonly unknown[], work: Work, codeOf?: (error: unknown) => number): number {
    return this.#answer(args, (store) => runAtOnce(work(store, atOnce(method))) ?? 1, codeOf);
  }

  async #awaited(args: readonly unknown[], work: Work, codeOf?: (error: unknown) => number): Promise<number> {
    if (args.includes(null)) return NULL;
    const store = this.#store;
    try {
      store.view.design.requireDefinition();
      return (await inTurn(store.view.rows, (turn) => work(store, turn))) ?? 1;
    } catch (error) {
      return store.fail(error, codeOf?.(error) ?? -1);
    }
  }

  async #save(args: readonly unknown[], makeFiles: (store: Store) => FileOutput[]): Promise<number> {
    if (args.includes(null)) return NULL;
    const store = this.#store;
    return writeFiles(store, () => makeFiles(store)).then(
      () => 1,
      (error) => store.fail(error),
    );
  }

  /** As in PowerBuilder: empty text for a failure, and null for a DataWindow that has no JSON. */
  #export(args: readonly unknown[], write: (store: Store) => string): string {
    const {
      isBlank,
      definition: { name, style },
    } = this.#store.view.design;
    if (NO_JSON.includes(style))
      return this.#store.fail(notApplicable(`${name} has the style ${style}; use toJSON`), NULL);
    return this.#answer(args, write, () => (isBlank ? NULL : ''));
  }

  #item<Result extends Value>(
    wanted: Wanted | undefined,
    row: number,
    column: ColumnRef,
    buffer: DWBuffer | undefined,
    original = false,
  ): Result {
    if (row === null || column === null || buffer === null) return NULL;
    return readItem(this.#store.view, row, column, bufferId(buffer), original, wanted) as Result;
  }

  #transfer(work: typeof copyRows, args: Transfer): number {
    const [first, last, buffer, target, before, targetBuffer] = args;
    return this.#act(args, (store) =>
      work(
        { ...sideOf(store, buffer), first, last },
        { ...sideOf(storeOf(target, 'The target'), targetBuffer), before },
      ),
    );
  }
}

// biome-ignore lint/suspicious/noConfusingVoidType: most steps give nothing, and their method then gives 1
type Work = (store: Store, pace: Pace) => Steps<number | void>;

function sideOf({ view }: Store, buffer: DWBuffer) {
  view.design.requireDefinition();
  return { rows: view.rows, fields: view.design.fields, buffer: bufferId(buffer) };
}
