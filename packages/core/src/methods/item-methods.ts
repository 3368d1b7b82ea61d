import type { Decimal, InputValue, Value } from '@pbds/values';
import { displayedCompute, displayedText, lookUpDisplay } from '../editing/display-values';
import { readItem, type Wanted, writeItem } from '../editing/items';
import { acceptText, currentColumn, currentText } from '../editing/text-entry';
import { bufferId, type DWBuffer, type DWItemStatus, type ItemStatus, PRIMARY, STATUS_NAMES, statusId } from '../enums';
import { badRow } from '../errors';
import type { ColumnRef } from '../model/layout';
import { requestCellStatus, requestRowStatus } from '../rows/statuses';
import { type ColumnOf, NULL, StoreBase } from './store-base';

/** A column, or a computed field: `pbds convert --types` lists those under this key. */
export type ItemOf<Row> =
  ColumnOf<Row> | (Row extends { readonly '#computes'?: infer Computes } ? Computes & string : never);

/** Reading and writing single items, their statuses, and the text that is being entered. */
export class ItemMethods<Row> extends StoreBase {
  /** A column or computed field, as whichever type it has. A bad row or column throws. */
  GetItem<Name extends Exclude<keyof Row & string, '#computes'>>(
    row: number,
    column: Name,
    buffer?: DWBuffer,
    original?: boolean,
  ): Row[Name];
  GetItem(row: number, column: ItemOf<Row>, buffer?: DWBuffer, original?: boolean): Value;
  GetItem(row: number, column: ColumnRef, buffer?: DWBuffer, original?: boolean): unknown {
    return this.item(undefined, row, column, buffer, original);
  }

  GetItemString(row: number, column: ItemOf<Row>, buffer?: DWBuffer, original?: boolean): string | null {
    return this.item('String', row, column, buffer, original);
  }

  GetItemNumber(row: number, column: ItemOf<Row>, buffer?: DWBuffer, original?: boolean): number | null {
    return this.item('Number', row, column, buffer, original);
  }

  GetItemDecimal(row: number, column: ItemOf<Row>, buffer?: DWBuffer, original?: boolean): Decimal | null {
    return this.item('Decimal', row, column, buffer, original);
  }

  /** As `2024-03-01`. */
  GetItemDate(row: number, column: ItemOf<Row>, buffer?: DWBuffer, original?: boolean): string | null {
    return this.item('Date', row, column, buffer, original);
  }

  /** As `13:05:00`, with six more digits if there is a fraction. */
  GetItemTime(row: number, column: ItemOf<Row>, buffer?: DWBuffer, original?: boolean): string | null {
    return this.item('Time', row, column, buffer, original);
  }

  /** As `2024-03-01 13:05:00`, with six more digits if there is a fraction. */
  GetItemDateTime(row: number, column: ItemOf<Row>, buffer?: DWBuffer, original?: boolean): string | null {
    return this.item('DateTime', row, column, buffer, original);
  }

  /** Writes the primary buffer directly: no validation rule runs and no event fires. */
  SetItem(row: number, column: ColumnOf<Row>, value: InputValue): number {
    if (row === null || column === null) return NULL;
    try {
      writeItem(this.store, row, column, value);
      return 1;
    } catch (error) {
      return this.store.fail(error);
    }
  }

  /** The status of a column, or with column 0 of the row. */
  GetItemStatus(row: number, column: ColumnOf<Row>, buffer?: DWBuffer): ItemStatus {
    if (row === null || column === null || buffer === null) return NULL;
    const { buffers, layout } = this.store;
    const slot = buffers.slot(bufferId(buffer), row);
    if (column === 0) return STATUS_NAMES[buffers.data.status(slot)];
    return buffers.data.isCellModified(slot, layout.column(column)) ? 'DataModified!' : 'NotModified!';
  }

  /** Some changes of a row's status give another status than the one asked for, as in PowerBuilder. */
  SetItemStatus(row: number, column: ColumnOf<Row>, buffer: DWBuffer, status: DWItemStatus): number {
    if (row === null || column === null || buffer === null || status === null) return NULL;
    const { buffers, layout } = this.store;
    return this.store.attempt(() => {
      const slot = buffers.slot(bufferId(buffer), row);
      if (column === 0) requestRowStatus(buffers.data, slot, statusId(status));
      else requestCellStatus(buffers.data, slot, layout.column(column), statusId(status));
    });
  }

  /** The value that a code table or drop-down shows for an item, as the expression function of this name gives it. */
  LookUpDisplay(row: number, column: ColumnOf<Row>): string | null {
    const { store } = this;
    return lookUpDisplay(store, store.layout.column(column), store.buffers.slot(PRIMARY, row));
  }

  /** An item as the screen would show it: its display value, or its value under its edit mask or display format. */
  GetItemFormattedString(row: number, column: ItemOf<Row>, buffer?: DWBuffer): string {
    const { store } = this;
    const slot = store.buffers.slot(bufferId(buffer), row);
    const control = store.layout.findColumn(column) === -1 ? store.layout.control(String(column)) : undefined;
    if (control?.kind === 'compute') return displayedCompute(store.rowContext(bufferId(buffer)), control, row - 1);
    return displayedText(store, store.layout.column(column), slot);
  }

  /** Puts text in the current cell. It reaches the buffer through AcceptText or Update. */
  SetText(text: string): number {
    if (text === null) return NULL;
    const { store } = this;
    return store.attempt(() => {
      if (store.currentRow === 0) throw badRow(1, 'Primary!', 0);
      store.layout.column(currentColumn(store) + 1);
      store.pendingText = String(text);
    });
  }

  GetText(): string {
    return currentText(this.store);
  }

  /** Submits the text of SetText to the column's code table, type and rule, and to ItemChanged. */
  AcceptText(): number {
    return this.store.hasDefinition ? this.store.attempt(() => acceptText(this.store)) : 1;
  }

  GetRow(): number {
    return this.store.currentRow;
  }

  /** Moves the cursor, after accepting any pending text. */
  SetRow(row: number): number {
    if (row === null) return NULL;
    const { store } = this;
    return store.attempt(() => {
      acceptText(store);
      store.buffers.slot(PRIMARY, row);
      store.cursorRow = row;
      store.buffers.data.statusVersion++;
    });
  }

  GetColumn(): number {
    return currentColumn(this.store) + 1;
  }

  GetColumnName(): string {
    return this.store.layout.fields[currentColumn(this.store)]?.name ?? '';
  }

  SetColumn(column: ColumnOf<Row>): number {
    if (column === null) return NULL;
    const { store } = this;
    return store.attempt(() => {
      const index = store.layout.column(column);
      acceptText(store);
      store.cursorColumn = index;
    });
  }

  private item<Result extends Value>(
    wanted: Wanted | undefined,
    row: number,
    column: ColumnRef,
    buffer: DWBuffer | undefined,
    original = false,
  ): Result {
    if (row === null || column === null || buffer === null) return NULL;
    return readItem(this.store, row, column, bufferId(buffer), original, wanted) as Result;
  }
}
