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
 * PowerBuilder's DataStore. Rows and columns count from 1. After a method gives a failure code, `lastError` says why.
 * `Row`, `Args` and `Kinds` take the types that `pbds convert --types` writes.
 *
 * These arguments mean the same in every method that does not describe them itself.
 * @sharedParam row - The row's number.
 * @sharedParam column - The column's name or number.
 * @sharedParam buffer - `'Primary!'`, `'Filter!'` or `'Delete!'`. Where it may be left out, it is `'Primary!'`.
 * @sharedParam original - True asks for the value that was retrieved or last saved.
 * @sharedParam first - The first row to take.
 * @sharedParam last - The last row to take.
 * @sharedParam target - The DataStore that gets the rows, which may be this one. Its columns must have the same types.
 * @sharedParam before - The row of the target before which they go. A number past its last row appends them.
 * @sharedParam targetBuffer - The target's buffer.
 * @sharedParam file - The file's path.
 * @sharedParam json - The JSON, as text.
 * @sharedParam error - An object whose `value` is set to the message.
 * @sharedParam startRow - The first row of the input to take. 0 means the first.
 * @sharedParam endRow - The last row of the input to take. 0 means the last.
 * @sharedParam startColumn - The first column of the input to take.
 * @sharedParam endColumn - The last column of the input to take.
 * @sharedParam dwStartColumn - The DataWindow's column that gets the first of them.
 * @sharedParam separator - What stands between cells. The default is a tab.
 * @sharedParam quote - What stands around each cell. The default is `"`.
 * @sharedParam lineEnding - What ends each line. The default is CRLF.
 * @sharedParam keepNewLines - True keeps the line breaks inside values.
 */
export class DataStore<Row = PlainRow, Args extends readonly unknown[] = RetrievalArgument[], Kinds = unknown> {
  #store: Store;

  static {
    stateOf = (value) => (#store in value ? (value as DataStore).#store : undefined);
  }

  /**
   * Opens a DataWindow. A name that the library lacks throws.
   * @param dataObject - A name in the library, or a [definition](docs/definition-format.md).
   * @param source - The database that `connect` gave, or a Library alone.
   * @param environment - `clock`, `locale`, `encoding` and `printing`, in place of [the
   *   library's](docs/api.md#opening-a-store).
   * @example
   * new DataStore('d_orders', db).RowCount(); // => 0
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
   * Why the last method that gave a failure code failed. It has a `message` and a [`code`](docs/errors.md), and stays
   * until the next failure.
   * @example
   * orders.SetFilter('amount >'); // => -1
   * orders.lastError.code; // => 'EXPRESSION_SYNTAX'
   */
  get lastError(): DataStoreError | undefined {
    return this.#store.lastError;
  }

  /**
   * The DataWindow's [definition](docs/definition-format.md) as it stands now, with what Modify, SetFilter and SetSort
   * changed.
   * @example
   * orders.definition.columns.map((column) => column.name); // => [ 'id', 'customer_id', 'ordered', 'amount' ]
   */
  get definition(): Definition {
    return this.#store.view.currentDefinition;
  }

  /**
   * The DataWindow's name. Assigning it empties the store and, as in PowerBuilder, you must call SetTransObject again.
   * A name that the library lacks leaves the store with no DataWindow, and `lastError` says why.
   * @example
   * orders.DataObject = 'd_products';
   * orders.SetTransObject(db);
   * await orders.Retrieve(); // => 8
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
   * Replaces the DataWindow with one made from syntax. As in PowerBuilder, call SetTransObject again afterwards.
   * @param syntax - The source of a DataWindow, as in a `.srd` file.
   * @returns 1, or -1 on failure.
   * @example
   * const cities = new DataStore();
   * cities.Create(await db.SyntaxFromSQL('select id, city from customers')); // => 1
   * cities.SetTransObject(db);
   * await cities.Retrieve(); // => 6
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
   * Adds a handler of an event.
   * @param event - The name of an [event](docs/api.md#events), such as `'ItemChanged'`.
   * @param handler - A function that gets the event's arguments as one object, and returns the action code or a promise
   *   of it.
   * @example
   * orders.on('RetrieveRow', ({ row }) => (row === 2 ? 1 : 0));
   * await orders.Retrieve('C001'); // => 2
   */
  on<Name extends EventName>(event: Name, handler: EventHandler<Name>): this {
    this.#store.events.add(event, handler);
    return this;
  }

  /**
   * Removes a handler.
   * @param event - The event's name.
   * @param handler - The function that was given to `on`.
   * @example
   * const cancel = () => 1;
   * orders.on('RetrieveStart', cancel).off('RetrieveStart', cancel);
   * await orders.Retrieve('C001'); // => 3
   */
  off<Name extends EventName>(event: Name, handler: EventHandler<Name>): this {
    this.#store.events.remove(event, handler);
    return this;
  }

  /**
   * Makes a synchronous call that needs [asynchronous global functions](docs/api.md#global-functions-that-wait).
   * @param read - A function that makes the call. It is run again after each wait, so it should make one call, or only
   *   read.
   * @returns What `read` gives.
   * @example
   * library.registerFunction('f_is_late', async (id) => (id === 3 ? 1 : 0));
   * await orders.withFunctions(() => orders.Find('f_is_late(id) = 1', 1, 3)); // => 2
   */
  async withFunctions<Result>(read: () => Result): Promise<Result> {
    return withResults(asFunction(read));
  }

  // Items

  /**
   * Reads a column or computed field of any type. A bad row or column throws.
   * @returns The [value](docs/api.md#values), or null.
   * @example
   * orders.SetItem(1, 'customer_id', 'C002');
   * orders.GetItem(1, 'customer_id'); // => 'C002'
   * orders.GetItem(1, 'customer_id', 'Primary!', true); // => 'C001'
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
   * Reads a string column or computed field. One of another type throws.
   * @returns The text, or null.
   * @example
   * customers.GetItemString(1, 'city'); // => 'Bristol'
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
   * Reads a numeric column or computed field. One of another type throws.
   * @returns A JavaScript number, or null. A decimal becomes the nearest double.
   * @example
   * orders.GetItemNumber(2, 'id'); // => 3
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
   * Reads a numeric column or computed field with all its digits. One of another type throws.
   * @returns A Decimal, or null.
   * @example
   * orders.GetItemDecimal(1, 'amount').times('1.2').toFixed(2); // => '138.60'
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
   * Reads a date column or computed field. One of another type throws.
   * @returns The date as ISO text, or null.
   * @example
   * orders.GetItemDate(1, 'ordered'); // => '2024-01-08'
   */
  GetItemDate(row: number, column: ItemFor<Row, Kinds, 'Date'>, buffer?: DWBuffer, original?: boolean): string | null {
    return this.#item('Date', row, column, buffer, original);
  }

  /**
   * Reads a time column or computed field. One of another type throws.
   * @returns The time as text, with six more digits if it has a fraction, or null.
   * @example
   * orders.Modify('create compute(band=detail name=closing expression="17:30:00")');
   * orders.GetItemTime(1, 'closing'); // => '17:30:00'
   */
  GetItemTime(row: number, column: ItemFor<Row, Kinds, 'Time'>, buffer?: DWBuffer, original?: boolean): string | null {
    return this.#item('Time', row, column, buffer, original);
  }

  /**
   * Reads a datetime column or computed field. One of another type throws.
   * @returns The date and time as text, with six more digits if it has a fraction, or null.
   * @example
   * orders.Modify('create compute(band=detail name=due expression="DateTime(ordered, 17:30:00)")');
   * orders.GetItemDateTime(1, 'due'); // => '2024-01-08 17:30:00'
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
   * Reads an item as the screen would show it.
   * @returns Its display value, or its value under its edit mask or display format.
   * @example
   * customers.GetItemFormattedString(1, 'credit_limit'); // => '5,000.00'
   */
  GetItemFormattedString(row: number, column: ItemOf<Row>, buffer?: DWBuffer): string {
    return displayedItem(this.#store, row, column, bufferId(buffer));
  }

  /**
   * Reads what a column's code table or drop-down shows for an item, as the expression function of this name does.
   * @returns The display value.
   * @example
   * orders.LookUpDisplay(1, 'customer_id'); // => 'Harbour Light Supplies'
   */
  LookUpDisplay(row: number, column: ColumnOf<Row>): string | null {
    const { design, buffers } = this.#store.view;
    return this.#store.lookUpDisplay(design.column(column), buffers.slot(PRIMARY, row));
  }

  /**
   * Writes an item of the primary buffer. No validation rule runs and no event fires.
   * @param value - A [value that fits the column](docs/api.md#values), or null. Give a decimal as text to keep every
   *   digit.
   * @returns 1, or -1 on failure.
   * @example
   * orders.SetItem(1, 'amount', '19.99'); // => 1
   * orders.SetItem(1, 'amount', 'cheap'); // => -1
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
   * Reads the status of an item or a row.
   * @param column - The column's name or number, or 0 for the row.
   * @returns `'NotModified!'` or `'DataModified!'`, and for a row also `'New!'` or `'NewModified!'`.
   * @example
   * orders.SetItem(1, 'amount', '19.99');
   * orders.GetItemStatus(1, 0, 'Primary!'); // => 'DataModified!'
   * orders.GetItemStatus(1, 'ordered', 'Primary!'); // => 'NotModified!'
   */
  GetItemStatus(row: number, column: ColumnOf<Row>, buffer?: DWBuffer): ItemStatus {
    if (row === null || column === null || buffer === null) return NULL;
    return itemStatus(this.#store.view, row, column, bufferId(buffer));
  }

  /**
   * Sets the status of an item or a row, and so what Update sends. As in PowerBuilder, some changes end in another
   * status than the one asked for: a NewModified! row that is set to NotModified! becomes New!.
   * @param column - The column's name or number, or 0 for the row.
   * @param status - `'NotModified!'`, `'DataModified!'`, `'New!'` or `'NewModified!'`.
   * @returns 1, or -1 on failure.
   * @example
   * orders.SetItem(1, 'amount', '19.99');
   * orders.SetItemStatus(1, 0, 'Primary!', 'NotModified!'); // => 1
   * orders.ModifiedCount(); // => 0
   */
  SetItemStatus(row: number, column: ColumnOf<Row>, buffer: DWBuffer, status: DWItemStatus): number {
    return this.#act([row, column, buffer, status], ({ view }) =>
      setItemStatus(view, row, column, bufferId(buffer), statusId(status)),
    );
  }

  // Entering text

  /**
   * Tells which row is current.
   * @returns Its number, or 0 if there are no rows.
   * @example
   * orders.GetRow(); // => 1
   */
  GetRow(): number {
    return this.#store.view.cursor.row;
  }

  /**
   * Accepts any pending text, and makes a row the current one.
   * @returns 1, or -1 if there is no such row or the text is rejected.
   * @example
   * orders.SetRow(2); // => 1
   * orders.GetRow(); // => 2
   */
  SetRow(row: number): number {
    return this.#atOnce('SetRow', [row], (store, pace) => moveToRow(store, row, pace));
  }

  /**
   * Does what SetRow does, and waits for asynchronous handlers and global functions.
   * @returns 1, or -1 on failure.
   * @example
   * await orders.SetRowAsync(2); // => 1
   */
  SetRowAsync(row: number): Promise<number> {
    return this.#awaited([row], (store, pace) => moveToRow(store, row, pace));
  }

  /**
   * Tells which column is current.
   * @returns Its number, or 0 if no column takes the cursor.
   * @example
   * orders.SetColumn('amount');
   * orders.GetColumn(); // => 4
   */
  GetColumn(): number {
    return currentColumn(this.#store.view) + 1;
  }

  /**
   * Tells which column is current.
   * @returns Its name, or empty text if no column takes the cursor.
   * @example
   * orders.GetColumnName(); // => 'customer_id'
   */
  GetColumnName(): string {
    const { view } = this.#store;
    return view.design.fields[currentColumn(view)]?.name ?? '';
  }

  /**
   * Accepts any pending text, and makes a column the current one.
   * @returns 1, or -1 on failure.
   * @example
   * orders.SetColumn('amount'); // => 1
   */
  SetColumn(column: ColumnOf<Row>): number {
    return this.#atOnce('SetColumn', [column], (store, pace) => moveToColumn(store, column, pace));
  }

  /**
   * Does what SetColumn does, and waits for asynchronous handlers and global functions.
   * @returns 1, or -1 on failure.
   * @example
   * await orders.SetColumnAsync('amount'); // => 1
   */
  SetColumnAsync(column: ColumnOf<Row>): Promise<number> {
    return this.#awaited([column], (store, pace) => moveToColumn(store, column, pace));
  }

  /**
   * Puts text in the current cell, as a user would type it. It is pending until AcceptText or Update takes it.
   * @param text - The text.
   * @returns 1, or -1 on failure.
   * @example
   * orders.SetColumn('amount');
   * orders.SetText('19.99'); // => 1
   * orders.GetItemNumber(1, 'amount'); // => 115.5
   */
  SetText(text: string): number {
    return this.#act([text], ({ view }) => enterText(view, String(text)));
  }

  /**
   * Reads the current cell's text.
   * @returns The pending text, or else the cell's value as text.
   * @example
   * orders.GetText(); // => 'C001'
   */
  GetText(): string {
    return currentText(this.#store.view);
  }

  /**
   * Checks the pending text against the column's code table, type and validation rule, fires ItemChanged, and stores
   * the value.
   * @returns 1, or -1 if the text is rejected. It is then still pending.
   * @example
   * customers.SetColumn('credit_limit');
   * customers.SetText('-5');
   * customers.AcceptText(); // => -1
   * customers.SetText('750');
   * customers.AcceptText(); // => 1
   */
  AcceptText(): number {
    return this.#store.view.design.isBlank ? 1 : this.#atOnce('AcceptText', [], acceptText);
  }

  /**
   * Does what AcceptText does, and waits for asynchronous handlers and global functions.
   * @returns 1, or -1 if the text is rejected.
   * @example
   * orders.on('ItemChanged', async ({ data }) => (data === 'C999' ? 1 : 0));
   * orders.SetText('C999');
   * await orders.AcceptTextAsync(); // => -1
   */
  async AcceptTextAsync(): Promise<number> {
    return this.#store.view.design.isBlank ? 1 : this.#awaited([], acceptText);
  }

  // Rows

  /**
   * Counts the primary buffer.
   * @returns The number of its rows.
   * @example
   * orders.RowCount(); // => 3
   */
  RowCount(): number {
    return this.#store.view.buffers.primary.length;
  }

  /**
   * Counts the filter buffer.
   * @returns The number of rows that the filter hides.
   * @example
   * orders.SetFilter('amount > 100');
   * orders.Filter();
   * orders.FilteredCount(); // => 2
   */
  FilteredCount(): number {
    return this.#store.view.buffers.filtered.length;
  }

  /**
   * Counts the delete buffer.
   * @returns The number of rows that wait there for Update.
   * @example
   * orders.DeleteRow(1);
   * orders.DeletedCount(); // => 1
   */
  DeletedCount(): number {
    return this.#store.view.buffers.deleted.length;
  }

  /**
   * Counts the changed rows.
   * @returns The number of DataModified! and NewModified! rows in the primary and the filter buffer.
   * @example
   * orders.SetItem(1, 'amount', '19.99');
   * orders.ModifiedCount(); // => 1
   */
  ModifiedCount(): number {
    return this.#store.view.buffers.data.modifiedCount;
  }

  /**
   * Inserts a New! row with its columns' initial values. The same row stays current.
   * @param before - The row before which it goes, or 0 for the end.
   * @returns The new row's number, or -1 if the store has no DataWindow.
   * @example
   * customers.InsertRow(0); // => 7
   * customers.GetItem(7, 'status'); // => 'A'
   */
  InsertRow(before = 0): number {
    if (before === null) return NULL;
    const { view } = this.#store;
    return view.design.isBlank ? this.#store.fail(noDataObject()) : insertRow(view, before);
  }

  /**
   * Moves a row to the delete buffer, for Update to delete. A DataWindow that cannot be updated drops it.
   * @param row - The row's number, or 0 for the current row.
   * @returns 1, or -1 on failure.
   * @example
   * orders.DeleteRow(3); // => 1
   * orders.GetItem(1, 'id', 'Delete!'); // => 6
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
   * Empties all buffers. Update sends nothing for their rows.
   * @returns 1, or -1 on failure.
   * @example
   * orders.Reset(); // => 1
   * orders.RowCount() + orders.DeletedCount(); // => 0
   */
  Reset(): number {
    return this.#act([], ({ view }) => view.rows.replace());
  }

  /**
   * Marks everything as saved: it clears the statuses and empties the delete buffer.
   * @returns 1, or -1 on failure.
   * @example
   * orders.SetItem(1, 'amount', '19.99');
   * await orders.Update(true, false);
   * orders.ResetUpdate(); // => 1
   * orders.ModifiedCount(); // => 0
   */
  ResetUpdate(): number {
    return this.#act([], ({ view }) => markAllSaved(view.buffers));
  }

  /**
   * Drops rows, so that Update sends nothing for them.
   * @returns 1, or -1 on failure.
   * @example
   * orders.RowsDiscard(1, 2, 'Primary!'); // => 1
   * [orders.RowCount(), orders.DeletedCount()]; // => [ 1, 0 ]
   */
  RowsDiscard(first: number, last: number, buffer: DWBuffer): number {
    return this.#act([first, last, buffer], (store) => discardRows({ ...sideOf(store, buffer), first, last }));
  }

  /**
   * Copies rows to this or another store. The copies are NewModified!.
   * @returns 1, or -1 on failure.
   * @example
   * const archive = new DataStore('d_orders', db);
   * orders.RowsCopy(1, 2, 'Primary!', archive, archive.RowCount() + 1, 'Primary!'); // => 1
   * archive.GetItemStatus(2, 0, 'Primary!'); // => 'NewModified!'
   */
  RowsCopy(...args: Transfer): number {
    return this.#transfer(copyRows, args);
  }

  /**
   * Moves rows to this or another store. Inside one store they keep their statuses, so a move out of the delete buffer
   * undoes DeleteRow. In another store they are NewModified!.
   * @returns 1, or -1 on failure.
   * @example
   * orders.DeleteRow(1);
   * orders.RowsMove(1, 1, 'Delete!', orders, 1, 'Primary!'); // => 1
   * [orders.RowCount(), orders.DeletedCount()]; // => [ 3, 0 ]
   */
  RowsMove(...args: Transfer): number {
    return this.#transfer(moveRows, args);
  }

  /**
   * Finds the next DataModified! or NewModified! row.
   * @param row - The row after which to look, or 0 for the start.
   * @returns Its number, or 0 if there is none.
   * @example
   * orders.SetItem(2, 'amount', '19.99');
   * orders.GetNextModified(0, 'Primary!'); // => 2
   * orders.GetNextModified(2, 'Primary!'); // => 0
   */
  GetNextModified(row: number, buffer?: DWBuffer): number {
    if (row === null || buffer === null) return NULL;
    const { buffers } = this.#store.view;
    return nextRowWhere(buffers, bufferId(buffer), row, (slot) => isModified(buffers.data.status(slot)));
  }

  /**
   * Gives a row an id that stays with it through sorting, filtering and deleting.
   * @returns The id, or -1 if there is no such row.
   * @example
   * const id = orders.GetRowIdFromRow(2);
   * orders.DeleteRow(1);
   * orders.GetRowIdFromRow(1) === id; // => true
   */
  GetRowIdFromRow(row: number, buffer?: DWBuffer): number {
    return this.#answer([row, buffer], ({ view: { buffers } }) => buffers.idOf(buffers.slot(bufferId(buffer), row)));
  }

  /**
   * Finds a row by its id.
   * @param id - What GetRowIdFromRow gave.
   * @returns The row's number, 0 if it is not in this buffer, or -1 if there never was such an id.
   * @example
   * const id = orders.GetRowIdFromRow(1);
   * orders.SetSort('amount A');
   * orders.Sort();
   * orders.GetRowFromRowId(id); // => 3
   */
  GetRowFromRowId(id: number, buffer?: DWBuffer): number {
    if (id === null || buffer === null) return NULL;
    const { buffers } = this.#store.view;
    if (!buffers.wasIssued(id)) return this.#store.fail(invalidArgument(`No row has had the id ${id}`));
    return buffers.rowOf(id, bufferId(buffer));
  }

  /**
   * Selects or deselects rows.
   * @param row - The row's number, or 0 for all rows.
   * @param select - True selects, and false deselects.
   * @returns 1, or -1 on failure.
   * @example
   * orders.SelectRow(0, true); // => 1
   */
  SelectRow(row: number, select: boolean): number {
    return this.#act([row, select], ({ view }) => selectRows(view.buffers, row, select));
  }

  /**
   * Tells whether a row is selected.
   * @returns True or false. It is false if there is no such row.
   * @example
   * orders.SelectRow(2, true);
   * [orders.IsSelected(1), orders.IsSelected(2)]; // => [ false, true ]
   */
  IsSelected(row: number): boolean {
    if (row === null) return NULL;
    const { buffers } = this.#store.view;
    return buffers.hasRow(PRIMARY, row) && buffers.data.isSelected(buffers.slot(PRIMARY, row));
  }

  /**
   * Finds the next selected row.
   * @param row - The row after which to look, or 0 for the start.
   * @returns Its number, or 0 if there is none.
   * @example
   * orders.SelectRow(2, true);
   * orders.GetSelectedRow(0); // => 2
   */
  GetSelectedRow(row: number): number {
    if (row === null) return NULL;
    const { buffers } = this.#store.view;
    return nextRowWhere(buffers, PRIMARY, row, (slot) => buffers.data.isSelected(slot));
  }

  // Order and search

  /**
   * Sets the condition that Filter and Retrieve apply. It moves no rows by itself.
   * @param expression - An [expression](docs/expressions.md), or empty text for all rows.
   * @returns 1, or -1 if the expression does not compile.
   * @example
   * customers.SetFilter("status = 'A' and credit_limit > 1000"); // => 1
   * customers.Filter();
   * customers.RowCount(); // => 2
   */
  SetFilter(expression: string): number {
    return this.#act([], ({ view }) => view.setCriterion('filter', asText(expression)));
  }

  /**
   * Moves the rows that fail the filter to the filter buffer, and brings back those that meet it.
   * @returns 1, or -1 on failure.
   * @example
   * orders.SetFilter('amount > 100');
   * orders.Filter(); // => 1
   * [orders.RowCount(), orders.FilteredCount()]; // => [ 1, 2 ]
   */
  Filter(): number {
    return this.#atOnce('Filter', [], filterRows);
  }

  /**
   * Does what Filter does, and waits for asynchronous global functions.
   * @returns 1, or -1 on failure.
   * @example
   * library.registerFunction('f_limit', async () => 100);
   * orders.SetFilter('amount > f_limit()');
   * await orders.FilterAsync(); // => 1
   */
  FilterAsync(): Promise<number> {
    return this.#awaited([], filterRows);
  }

  /**
   * Sets the keys that Sort and Retrieve apply. It moves no rows by itself.
   * @param criteria - Columns or expressions, each followed by `A` or `D`, with commas between them.
   * @returns 1, or -1 if a key does not compile.
   * @example
   * customers.SetSort('status A, credit_limit D'); // => 1
   */
  SetSort(criteria: string): number {
    return this.#act([], ({ view }) => view.setCriterion('sort', asText(criteria)));
  }

  /**
   * Sorts the primary buffer. Nulls come first in both directions. Each row keeps its group until GroupCalc.
   * @returns 1, or -1 on failure.
   * @example
   * orders.SetSort('amount A');
   * orders.Sort(); // => 1
   * [...orders.Object.id]; // => [ 6, 3, 1 ]
   */
  Sort(): number {
    return this.#atOnce('Sort', [], sortRows);
  }

  /**
   * Does what Sort does, and waits for asynchronous global functions.
   * @returns 1, or -1 on failure.
   * @example
   * library.registerFunction('f_rank', async (id) => -id);
   * orders.SetSort('f_rank(id) A');
   * await orders.SortAsync(); // => 1
   */
  SortAsync(): Promise<number> {
    return this.#awaited([], sortRows);
  }

  /**
   * Finds the groups anew, after rows were sorted, filtered, inserted or edited.
   * @returns 1, or -1 on failure.
   * @example
   * const sales = new DataStore('d_sales_by_customer', db);
   * await sales.Retrieve();
   * sales.SetSort('customer_id D');
   * sales.Sort();
   * sales.GroupCalc(); // => 1
   * sales.Evaluate('sum(amount for group 1)', 1); // => 218.6
   */
  GroupCalc(): number {
    return this.#atOnce('GroupCalc', [], groupRows);
  }

  /**
   * Does what GroupCalc does, and waits for asynchronous global functions.
   * @returns 1, or -1 on failure.
   * @example
   * await new DataStore('d_sales_by_customer', db).GroupCalcAsync(); // => 1
   */
  GroupCalcAsync(): Promise<number> {
    return this.#awaited([], groupRows);
  }

  /**
   * Finds the first row of the primary buffer for which an expression is true.
   * @param expression - An [expression](docs/expressions.md).
   * @param start - The row to start at.
   * @param end - The row to stop at. If it is before `start`, the search goes backward, so a loop should end at
   *   `RowCount() + 1`.
   * @returns The row's number, or 0 if there is none. A bad expression gives -1, and a negative row -5.
   * @example
   * customers.Find("status = 'A'", 1, customers.RowCount()); // => 1
   * customers.Find("status = 'A'", customers.RowCount(), 1); // => 5
   * customers.Find("city = 'Oslo'", 1, customers.RowCount()); // => 0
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
   * Finds the next row that starts a group.
   * @param row - The row to start at, which may itself be the answer.
   * @param level - The group's level, from 1.
   * @returns The row's number, or 0 if there is none. A level that the DataWindow lacks gives -5.
   * @example
   * const sales = new DataStore('d_sales_by_customer', db);
   * await sales.Retrieve();
   * sales.FindGroupChange(2, 1); // => 4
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
   * Finds the next required column that is null.
   * @param row - The row to start at.
   * @param column - The number of the column to start at.
   * @param updateOnly - True looks at the modified rows alone.
   * @returns `{ row, column, name }`, whose row is 0 if there is none.
   * @example
   * orders.Modify('ordered.Edit.Required=yes');
   * orders.SetItem(2, 'ordered', null);
   * orders.FindRequired('Primary!', 1, 1, true); // => { row: 2, column: 3, name: 'ordered' }
   */
  FindRequired(buffer: DWBuffer, row: number, column: number, updateOnly?: boolean): RequiredItem;
  /**
   * PowerBuilder's form, which gives 1 or -1. `row` and `column` are objects whose `value` is read and then set.
   * @param name - An object whose `value` is set to the column's name.
   */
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
   * Works out an expression. One that does not compile throws.
   * @param expression - An [expression](docs/expressions.md).
   * @param row - The row that its columns are read from. An aggregate needs none.
   * @returns The value, in its own type.
   * @example
   * orders.Evaluate('sum(amount)'); // => 189.87
   * orders.Evaluate('amount > 100', 1); // => true
   */
  Evaluate(expression: string, row = 0): Value | boolean {
    const { view } = this.#store;
    if (row !== 0) view.buffers.slot(PRIMARY, row);
    return view.design.expression(asText(expression)).evaluate(view.context(), row - 1);
  }

  // The database

  /**
   * Gives the store its database.
   * @param context - What `connect` gave, or a session or fork of it.
   * @returns 1, or -1 on failure.
   * @example
   * const offline = new DataStore('d_products', library);
   * offline.SetTransObject(db); // => 1
   */
  SetTransObject(context: DataContext): number {
    return this.#act([context], (store) => store.useContext(asContext(context)));
  }

  /**
   * Does what SetTransObject does, since the pool already connects for each call.
   * @param context - What `connect` gave.
   * @returns 1, or -1 on failure.
   * @example
   * orders.SetTrans(db); // => 1
   */
  SetTrans(context: DataContext): number {
    return this.SetTransObject(context);
  }

  /**
   * Tells which database the store uses.
   * @returns The DataContext, or undefined.
   * @example
   * orders.GetTrans() === db; // => true
   */
  GetTrans(): DataContext | undefined {
    return this.#store.context;
  }

  /**
   * Takes the store's database away.
   * @returns 1.
   * @example
   * orders.ResetTransObject(); // => 1
   * orders.GetTrans(); // => undefined
   */
  ResetTransObject(): number {
    this.#store.useContext(undefined);
    return 1;
  }

  /**
   * Runs the DataWindow's query, and then its filter and sort. The rows take the place of those in the store.
   * @param args - The retrieval arguments, in their order. An array fills a list argument. `{ signal }` may follow
   *   them, with an AbortSignal that stops the query.
   * @returns The number of rows in the primary buffer, or -1. A database error [throws](docs/api.md#failures).
   * @example
   * await orders.Retrieve('C002'); // => 2
   * await orders.Retrieve('C001', { signal: AbortSignal.timeout(30_000) }); // => 3
   */
  Retrieve(...args: Args | [...Args, CallOptions]): Promise<number> {
    const last = args.at(-1);
    const [values, options] = isCallOptions(last) ? [args.slice(0, -1), { signal: last.signal }] : [args, {}];
    return withReturnCode(this.#store, retrieve(this.#store, values, options));
  }

  /**
   * [Saves](docs/api.md#editing-and-saving) all changes or none.
   * @param accept - True first calls AcceptText.
   * @param reset - True clears the statuses afterwards, as ResetUpdate does.
   * @param options - `{ signal }`, with an AbortSignal that stops it.
   * @returns 1 or -1. A database error, or a row that someone else has changed, [throws](docs/api.md#failures).
   * @example
   * const row = orders.InsertRow(0);
   * orders.SetItem(row, 'customer_id', 'C001');
   * await orders.Update(); // => 1
   * orders.GetItem(row, 'id'); // => 11
   */
  async Update(accept = true, reset = true, options?: CallOptions): Promise<number> {
    if (accept === null || reset === null) return NULL;
    if (this.#store.view.design.isBlank) return 1;
    const saved = update(this.#store, { accept, reset, signal: options?.signal }).then(() => 1);
    return withReturnCode(this.#store, saved);
  }

  /**
   * Reads one row again by its key, and drops its edits.
   * @param options - `{ signal }`, with an AbortSignal that stops it.
   * @returns 1, or -1 if the row is gone.
   * @example
   * await db.sql.execute('update orders set amount = 20 where id = 1');
   * await orders.ReselectRow(1); // => 1
   * orders.GetItemNumber(1, 'amount'); // => 20
   */
  async ReselectRow(row: number, options?: CallOptions): Promise<number> {
    return row === null
      ? NULL
      : withReturnCode(this.#store, reselectRow(this.#store, row, { signal: options?.signal }));
  }

  /**
   * Stops the Retrieve or Update that is running, which then fails.
   * @returns 1.
   * @example
   * orders.on('RetrieveStart', () => void orders.DBCancel());
   * await orders.Retrieve('C002').catch((error) => error.code); // => 'ABORTED'
   */
  DBCancel(): number {
    this.#store.view.rows.turns.cancel();
    return 1;
  }

  /**
   * Reads the SELECT that Retrieve sends, with any criteria of query mode.
   * @returns The SQL, or empty text on failure.
   * @example
   * customers.GetSQLSelect(); // => 'SELECT customers.id, … FROM customers ORDER BY customers.id ASC'
   */
  GetSQLSelect(): string {
    return this.#answer([], selectText, () => '');
  }

  /**
   * Replaces the SELECT of a DataWindow that has no arguments.
   * @param sql - A SELECT with as many columns as the DataWindow. The next Retrieve checks their types.
   * @returns 1, or -1 on failure.
   * @example
   * products.SetSQLSelect('select id, name, price, in_stock from products where price > 50'); // => 1
   * await products.Retrieve(); // => 2
   */
  SetSQLSelect(sql: string): number {
    return this.#act([sql], (store) => replaceSelect(store, asText(sql)));
  }

  /**
   * In an SQLPreview handler, reads the statement that is about to be sent.
   * @returns The SQL, with its values written out.
   * @example
   * const sent = [];
   * orders.on('SQLPreview', () => void sent.push(orders.GetSQLPreview()));
   * orders.DeleteRow(3);
   * await orders.Update();
   * console.log(sent[0]); // => DELETE FROM orders WHERE id = 6 AND …
   */
  GetSQLPreview(): string {
    return this.#store.events.previewedSql ?? '';
  }

  /**
   * In an SQLPreview handler, replaces the statement that is about to be sent.
   * @param sql - The SQL, which is sent as it is.
   * @returns 1, or -1 on failure.
   * @example
   * products.on('SQLPreview', () => void products.SetSQLPreview('select * from products where in_stock = 0'));
   * await products.Retrieve(); // => 1
   */
  SetSQLPreview(sql: string): number {
    return this.#act([sql], ({ events }) => events.replacePreviewedSql(asText(sql)));
  }

  // Properties

  /**
   * [Dot notation](docs/api.md#properties-and-dot-notation) for data and properties.
   * @example
   * orders.Object.amount[1] = '19.99';
   * orders.Object.amount.Original[1]; // => 115.5
   * orders.Object.amount.ColType; // => 'decimal(2)'
   */
  get Object(): ObjectOf<Row, Kinds> {
    return dotNotation(this.#store) as ObjectOf<Row, Kinds>;
  }

  /**
   * Reads properties.
   * @param properties - Their names, with blanks between them.
   * @returns Their values, one a line. `?` stands for no value, and `!` for a property that does not exist.
   * @example
   * orders.Describe('amount.ColType DataWindow.Table.Filter'); // => 'decimal(2)\n?'
   * orders.Describe("Evaluate('sum(amount)', 0)"); // => '189.87'
   */
  Describe(properties: string): string {
    return properties === null ? NULL : this.#store.describe(asText(properties));
  }

  /**
   * Sets properties, and creates and destroys controls. Other stores of the same DataWindow are not affected.
   * @param changes - PowerBuilder's modify string, which may hold several changes.
   * @returns Empty text, or else a message, and then none of the changes is made.
   * @example
   * orders.Modify('create compute(band=detail name=half expression="amount / 2")'); // => ''
   * orders.GetItemNumber(1, 'half'); // => 57.75
   */
  Modify(changes: string): string {
    return changes === null ? NULL : modify(this.#store, asText(changes));
  }

  /**
   * Reads an entry of a column's code table.
   * @param index - The entry's number, from 1.
   * @returns The display value, a tab and the data value, or empty text past the last entry.
   * @example
   * customers.GetValue('status', 2); // => 'On hold\tH'
   */
  GetValue(column: ColumnOf<Row>, index: number): string {
    return column === null || index === null ? NULL : codeTableEntry(this.#store.view.design, column, index);
  }

  /**
   * Sets an entry of a column's code table.
   * @param index - The entry's number. One past the last adds an entry.
   * @param text - The display value, a tab and the data value. Text with no tab is both.
   * @returns 1, or -1 on failure.
   * @example
   * customers.SetValue('status', 1, 'Open\tA'); // => 1
   * customers.LookUpDisplay(1, 'status'); // => 'Open'
   */
  SetValue(column: ColumnOf<Row>, index: number, text: string): number {
    return this.#act([column, index, text], (store) => setCodeTableEntry(store, column, index, asText(text)));
  }

  /**
   * Empties a column's code table.
   * @returns 1, or -1 on failure.
   * @example
   * customers.ClearValues('status'); // => 1
   * customers.GetValue('status', 1); // => ''
   */
  ClearValues(column: ColumnOf<Row>): number {
    return this.#act([column], (store) => setCodeTable(store, column, undefined));
  }

  /**
   * Reads a column's validation rule.
   * @returns The rule, or empty text if it has none.
   * @example
   * customers.GetValidate('credit_limit'); // => 'real(gettext()) >= 0'
   */
  GetValidate(column: ColumnOf<Row>): string {
    return column === null ? NULL : columnSetting(this.#store, column, 'validation');
  }

  /**
   * Sets a column's validation rule.
   * @param rule - An expression that is true for good input. `GetText()` in it gives the input.
   * @returns 1, or -1 on failure.
   * @example
   * orders.SetValidate('amount', 'Dec(GetText()) > 0'); // => 1
   */
  SetValidate(column: ColumnOf<Row>, rule: string): number {
    return this.#act([column, rule], (store) => setColumnSetting(store, column, 'validation', asText(rule)));
  }

  /**
   * Reads a column's display format.
   * @returns The format, or empty text if it has none.
   * @example
   * orders.GetFormat('amount'); // => '#,##0.00'
   */
  GetFormat(column: ColumnOf<Row>): string {
    return column === null ? NULL : columnSetting(this.#store, column, 'format');
  }

  /**
   * Sets a column's display format.
   * @param format - A [display format](docs/expressions.md#display-formats).
   * @returns 1, or -1 on failure.
   * @example
   * orders.SetFormat('amount', '$0.000'); // => 1
   * orders.GetItemFormattedString(1, 'amount'); // => '$115.500'
   */
  SetFormat(column: ColumnOf<Row>, format: string): number {
    return this.#act([column, format], (store) => setColumnSetting(store, column, 'format', asText(format)));
  }

  // Sharing and state

  /**
   * Reaches a column's drop-down, or a nested report.
   * @param name - The name of the column or the report.
   * @returns The child as a DataStore, or null if there is none or the library lacks it.
   * @example
   * orders.GetChild('customer_id').RowCount(); // => 6
   */
  GetChild(name: string): DataStore | null;
  /**
   * PowerBuilder's form, which gives 1 or -1.
   * @param child - An object whose `value` is set to the child.
   */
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
   * Makes another store [work on this one's rows](docs/api.md#sharing-rows), with one filter and one sort.
   * @param secondary - A DataStore whose columns have the same types.
   * @returns 1, or -1 on failure.
   * @example
   * const other = new DataStore('d_orders', library);
   * orders.ShareData(other); // => 1
   * other.DeleteRow(1);
   * orders.RowCount(); // => 2
   */
  ShareData(secondary: AnyDataStore): number {
    return this.#act([secondary], (store) => store.shareWith(storeOf(secondary, 'What data is shared with')));
  }

  /**
   * Ends sharing. A secondary leaves its primary, and a primary lets go of all its secondaries. Those are left empty.
   * @returns 1, or -1 on failure.
   * @example
   * const other = new DataStore('d_orders', library);
   * orders.ShareData(other);
   * orders.ShareDataOff(); // => 1
   * [orders.RowCount(), other.RowCount()]; // => [ 3, 0 ]
   */
  ShareDataOff(): number {
    return this.#act([], (store) => store.stopSharing());
  }

  /**
   * [Saves](docs/api.md#saved-state) the definition, all buffers, statuses and original values.
   * @returns Bytes for SetFullState.
   * @example
   * orders.GetFullState() instanceof Uint8Array; // => true
   */
  GetFullState(): Uint8Array;
  /**
   * PowerBuilder's form, which gives the number of rows.
   * @param state - An object whose `value` is set to the bytes.
   */
  GetFullState(state: Ref<Uint8Array>): number;
  GetFullState(state?: Ref<Uint8Array>): Uint8Array | number {
    if (state === undefined) return fullState(this.#store);
    return this.#answer([], (store) => {
      asRef(state).value = fullState(store);
      return this.RowCount();
    });
  }

  /**
   * Takes over another store's DataWindow and rows.
   * @param state - What GetFullState gave.
   * @returns 1 if the store had the same DataWindow, 2 if another, 3 if none, and -1 on failure.
   * @example
   * const copy = new DataStore();
   * copy.SetFullState(orders.GetFullState()); // => 3
   * copy.GetItem(2, 'ordered'); // => '2024-02-02'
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
   * [Saves](docs/api.md#saved-state) the modified and deleted rows.
   * @returns Bytes for SetChanges.
   * @example
   * orders.DeleteRow(1);
   * orders.GetChanges({}); // => 1
   */
  GetChanges(): Uint8Array;
  /**
   * PowerBuilder's form, which gives the number of changed rows.
   * @param changes - An object whose `value` is set to the bytes.
   */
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
   * Applies another store's changes. It finds each row by its key, and adds those that it does not find.
   * @param changes - What GetChanges gave.
   * @returns 1, or -3 if the columns differ. Any other failure, or no changes at all, gives -1.
   * @example
   * orders.SetItem(1, 'amount', '19.99');
   * const saver = new DataStore('d_orders', db);
   * saver.SetChanges(orders.GetChanges()); // => 1
   * await saver.Update(); // => 1
   */
  SetChanges(changes: Uint8Array): number {
    return this.#act([changes], ({ view }) => applyChanges(view, changes), setChangesFailureCode);
  }

  // Import. A failed import leaves the store unchanged.

  /**
   * Appends NewModified! rows from text. Fields go to columns by position. A failed import changes nothing.
   * @param text - The rows.
   * @param type - `'Text!'`, `'CSV!'` or `'XML!'`. Without it, text is tab-separated unless it starts with an XML
   *   declaration.
   * @returns The number of rows, or a [negative code](docs/import.md#importstring-and-importfile).
   * @example
   * products.ImportString('9\tTape\t1.50\r\n10\tGlue\t2.10'); // => 2
   * products.ImportString('CSV!', 'id,name,price\r\n11,Clips,0.90', 2); // => 1
   */
  ImportString(text: string, ...bounds: ImportBounds): number;
  ImportString(type: ImportType, text: string, ...bounds: ImportBounds): number;
  ImportString(...args: unknown[]): number {
    return this.#atOnce('ImportString', args, (store, pace) => importString(store, args, pace), importStringCode);
  }

  /**
   * Does what ImportString does, and waits for asynchronous handlers and global functions.
   * @param text - The rows.
   * @param type - `'Text!'`, `'CSV!'` or `'XML!'`.
   * @returns The number of rows, or a [negative code](docs/import.md#importstring-and-importfile).
   * @example
   * await products.ImportStringAsync('9\tTape\t1.50'); // => 1
   */
  ImportStringAsync(text: string, ...bounds: ImportBounds): Promise<number>;
  ImportStringAsync(type: ImportType, text: string, ...bounds: ImportBounds): Promise<number>;
  ImportStringAsync(...args: unknown[]): Promise<number> {
    return this.#awaited(args, (store, pace) => importString(store, args, pace), importStringCode);
  }

  /**
   * Does what ImportStringAsync does, from a file whose encoding it detects.
   * @param type - `'Text!'`, `'CSV!'`, `'XML!'`, `'dBASE2!'` or `'dBASE3!'`. Without it, the extension decides.
   * @param bounds - The rows and columns, as for ImportString. `{ encoding: 'gbk' }` or the like may follow them.
   * @returns The number of rows, or a [negative code](docs/import.md#importstring-and-importfile).
   * @example
   * writeFileSync('products.csv', 'id,name,price\r\n9,Tape,1.50\r\n');
   * await products.ImportFile('products.csv', 2); // => 1
   * await products.ImportFile('missing.csv'); // => -5
   */
  ImportFile(file: string, ...bounds: FileBounds): Promise<number>;
  ImportFile(type: ImportType, file: string, ...bounds: FileBounds): Promise<number>;
  ImportFile(...args: unknown[]): Promise<number> {
    return this.#awaited(args, (store, pace) => importFile(store, args, pace), importFileCode);
  }

  /**
   * Appends plain or DataWindow JSON. Cells go to columns by position. One that does not fit is skipped, and listed in
   * `error`.
   * @returns The number of rows, or a [negative code](docs/import.md#json).
   * @example
   * products.ImportJson('[{"id":9,"name":"Tape","price":1.5}]'); // => 1
   */
  ImportJson(json: string, buffer?: DWBuffer, ...bounds: ImportBounds): number;
  ImportJson(json: string, error: Ref<string>, buffer?: DWBuffer, ...bounds: ImportBounds): number;
  ImportJson(...args: unknown[]): number {
    return args.includes(null) ? NULL : importDocument(this.#store, String, false, args);
  }

  /**
   * Does what ImportJson does, but matches keys to column names, in any letter case.
   * @returns The number of rows, or a [negative code](docs/import.md#json).
   * @example
   * products.ImportJsonByKey('[{"NAME":"Tape","id":9}]'); // => 1
   * products.GetItem(1, 'name'); // => 'Tape'
   */
  ImportJsonByKey(json: string, buffer?: DWBuffer, ...bounds: RowBounds): number;
  ImportJsonByKey(json: string, error: Ref<string>, buffer?: DWBuffer, ...bounds: RowBounds): number;
  ImportJsonByKey(...args: unknown[]): number {
    return args.includes(null) ? NULL : importDocument(this.#store, String, true, args);
  }

  /**
   * Does what ImportJson does, for the XML that ExportXml writes. For other XML, use ImportString.
   * @param xml - What ExportXml gave.
   * @returns The number of rows, or a [negative code](docs/import.md#json).
   * @example
   * new DataStore('d_orders', library).ImportXml(orders.ExportXml()); // => 3
   */
  ImportXml(xml: string, buffer?: DWBuffer, ...bounds: ImportBounds): number;
  ImportXml(xml: string, error: Ref<string>, buffer?: DWBuffer, ...bounds: ImportBounds): number;
  ImportXml(...args: unknown[]): number {
    return args.includes(null) ? NULL : importDocument(this.#store, jsonFromXml, false, args);
  }

  /**
   * Inserts one flat JSON object as a NotModified! row.
   * @param row - The row before which it goes, or 0 for the end.
   * @returns 1, or a [negative code](docs/import.md#json).
   * @example
   * products.ImportRowFromJson('{"id":9,"name":"Tape","price":1.5}', 0); // => 1
   */
  ImportRowFromJson(json: string, row: number, buffer?: DWBuffer): number;
  ImportRowFromJson(json: string, row: number, error: Ref<string>, buffer?: DWBuffer): number;
  ImportRowFromJson(...args: unknown[]): number {
    return args.includes(null) ? NULL : importJsonRow(this.#store, args);
  }

  // Export

  /**
   * Writes every column of the primary buffer to a file, which appears whole or not at all.
   * @param type - A [type](docs/export.md#saveas) such as `'CSV!'`, `'XLSX!'` or `'PDF!'`. Without it, the extension
   *   decides.
   * @param headings - True writes the column names first.
   * @param encoding - An encoding such as `'EncodingUTF8!'`, or [options](docs/export.md#saveas). By default text is
   *   ANSI and XML is UTF-16LE.
   * @returns 1, or -1 on failure.
   * @example
   * await orders.SaveAs('orders.csv', 'CSV!', false); // => 1
   * readFileSync('orders.csv', 'latin1'); // => '1,C001,2024-01-08,115.50\r\n…'
   */
  SaveAs(file: string, type?: SaveAsType, headings = true, encoding?: Encoding | SaveAsOptions): Promise<number> {
    return this.#save([file, type, headings, encoding], (store) =>
      dataFiles(store, file, type, headings, saveOptions(encoding)),
    );
  }

  /**
   * Makes a [PDF](docs/reports.md) of the rows in the DataWindow's layout, and hands it to the hook `onPrint`.
   * @param cancelDialog - It has no effect, since there are no dialogs.
   * @param showPrintDialog - It has no effect either.
   * @returns 1, or -1 on failure or if there is no hook.
   * @example
   * library.usePrinter({ onPrint: ({ dataObject, pdf }) => writeFileSync(`${dataObject}.pdf`, pdf) });
   * await orders.Print(); // => 1
   */
  async Print(cancelDialog?: boolean, showPrintDialog?: boolean): Promise<number> {
    if (cancelDialog === null || showPrintDialog === null) return NULL;
    return sendToPrinter(this.#store).then(
      () => 1,
      (error) => this.#store.fail(error),
    );
  }

  /**
   * Makes the PDF that SaveAs would write, in memory.
   * @param data - An object whose `value` is set to the bytes.
   * @returns 1, or -1 on failure.
   * @example
   * const pdf = {};
   * await orders.SaveNativePDFToBlob(pdf); // => 1
   * Buffer.from(pdf.value).toString('latin1', 0, 4); // => '%PDF'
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
   * Writes what the screen would show: every band, with labels, computed fields, formats and display values.
   * @param type - `'Text!'`, `'CSV!'` or one of the Excel types. Without it, the extension decides.
   * @param encoding - As for SaveAs.
   * @returns 1, or -1 on failure.
   * @example
   * await orders.SaveDisplayedDataAs('orders.csv'); // => 1
   * readFileSync('orders.csv', 'latin1'); // => 'Order,Customer,Ordered,Amount,With Tax\r\n1,Harbour Light Supplies,…'
   */
  SaveDisplayedDataAs(file: string, type?: SaveAsType, encoding?: Encoding | SaveAsOptions): Promise<number> {
    return this.#save([file, type, encoding], (store) => displayedFiles(store, file, type, saveOptions(encoding)));
  }

  /**
   * Writes what the screen would show as text, with each cell in quotes.
   * @param encoding - An encoding such as `'EncodingUTF8!'`. The default is ANSI.
   * @returns 1, or -1 on failure.
   * @example
   * await orders.SaveAsFormattedText('orders.txt', 'EncodingANSI!', ';'); // => 1
   * readFileSync('orders.txt', 'latin1'); // => '"Order";"Customer";…'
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
   * Does what SaveAsFormattedText does, in ANSI.
   * @returns 1, or -1 on failure.
   * @example
   * await orders.SaveAsAscii('orders.txt', '|', ''); // => 1
   * readFileSync('orders.txt', 'latin1'); // => 'Order|Customer|…'
   */
  SaveAsAscii(file: string, ...layout: TextLayout): Promise<number> {
    return this.SaveAsFormattedText(file, undefined, ...layout);
  }

  /**
   * Writes rows as plain JSON, or as DataWindow JSON, which has their statuses and original values. With no arguments
   * it writes the primary buffer as plain JSON.
   * @param format - True gives DataWindow JSON.
   * @param changedOnly - True takes only the modified and deleted rows. The form with no `buffer` covers all three.
   * @param primary - True takes the primary buffer.
   * @param filter - True takes the filter buffer.
   * @param deleted - True takes the delete buffer.
   * @param children - True adds the rows of the drop-downs.
   * @param bounds - `startRow`, `endRow`, `startColumn` and `endColumn`, or the first few of them.
   * @param options - An object of `buffers`, `format`, `changedOnly`, `children`, the four bounds and `mappingMethod`.
   *   That tells an importer to match cells by position (0), by their index in `meta-columns` (1) or by key (2).
   * @returns The JSON, or empty text on failure.
   * @example
   * orders.ExportJson('Primary!', 1, 2, 1, 2); // => '[{"id":1,"customer_id":"C001"},{"id":3,"customer_id":"C001"}]'
   * orders.SetItem(1, 'amount', '19.99');
   * orders.ExportJson({ format: true, changedOnly: true }); // => '{"identity":…"amount":[19.99,1,115.5]}}]…}'
   */
  ExportJson(...args: JsonArguments): string {
    return this.#export(args, (store) => exportJson(store, args));
  }

  /**
   * Writes rows as plain JSON.
   * @param args - Nothing for the primary buffer, `true` for the changed rows of all buffers, or a buffer and its
   *   bounds as for ExportJson.
   * @returns The JSON, or empty text on failure.
   * @example
   * orders.ExportPlainJson('Primary!', 1, 3, 1, 1); // => '[{"id":1},{"id":3},{"id":6}]'
   */
  ExportPlainJson(...args: [changedOnly?: boolean] | JsonArguments): string {
    return this.#export(args, (store) => exportPlainJson(store, args));
  }

  /**
   * Writes one row as a flat JSON object.
   * @returns The JSON, or empty text on failure.
   * @example
   * orders.ExportRowAsJson(2); // => '{"id":3,"customer_id":"C001","ordered":"2024-02-02","amount":61.87}'
   */
  ExportRowAsJson(row: number, buffer?: DWBuffer): string {
    return this.#export([row, buffer], (store) => rowJson(store, row, bufferId(buffer)));
  }

  /**
   * Writes rows with their statuses in [the XML that ImportXml reads](docs/export.md#changes-as-xml). For
   * PowerBuilder's XML, use SaveAs or `Describe('DataWindow.Data.XML')`.
   * @param args - Nothing for all three buffers, `true` for their changed rows, or the arguments of ExportJson.
   * @returns The XML, or empty text on failure.
   * @example
   * orders.SetItem(1, 'amount', '19.99');
   * new DataStore('d_orders', library).ImportXml(orders.ExportXml(true)); // => 1
   */
  ExportXml(...args: [changedOnly?: boolean] | JsonArguments): string {
    return this.#export(args, (store) => exportXml(store, args));
  }

  /**
   * Translates a stored XML template to [the language of `exportTemplate`](docs/export.md#templates).
   * @param name - The template's name. The default is the one in use, or else the default format.
   * @returns The template's text, or empty text on failure.
   * @example
   * exportTemplate(orders, orders.GetTemplate()); // => '<?xml …<d_orders><d_orders_row><id>1</id>…'
   */
  GetTemplate(name?: string): string {
    return this.#answer(
      [],
      (store) => xmlDocument(shapeOf(store), { template: name }).template,
      () => '',
    );
  }

  /**
   * Lets `for … of` and `...` go through the primary buffer.
   * @returns Each row as a plain object, by lower-case column name.
   * @example
   * [...orders].map((order) => order.ordered); // => [ '2024-01-08', '2024-02-02', '2024-02-29' ]
   */
  *[Symbol.iterator](): IterableIterator<Row> {
    const { view } = this.#store;
    const read = rowReader(view.design.fields, (value) => value);
    for (let index = 0; index < view.buffers.primary.length; index++) {
      yield read(view.buffers.data.table, view.buffers.primary.at(index)) as Row;
    }
  }

  /**
   * Lets `JSON.stringify` write the primary buffer.
   * @returns The rows as plain objects. A decimal is a number where that is exact, and text otherwise.
   * @example
   * JSON.stringify(orders); // => '[{"id":1,"customer_id":"C001","ordered":"2024-01-08","amount":115.5},…]'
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
