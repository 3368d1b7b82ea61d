import { invalidArgument } from '@pbds/values';
import { bufferId, type DWBuffer, isModified, PRIMARY } from '../enums';
import { copyRows, deleteRow, discardRows, moveRows, type RowPlace, type RowRange } from '../rows/moving';
import { insertRow } from '../rows/new-rows';
import { RowData } from '../rows/row-data';
import { nextRowWhere } from '../rows/statuses';
import { ItemMethods } from './item-methods';
import { NULL, StoreBase } from './store-base';

type Transfer = [
  first: number,
  last: number,
  buffer: DWBuffer,
  target: StoreBase,
  before: number,
  targetBuffer: DWBuffer,
];

/** Counting, adding, removing, moving and selecting rows. */
export class RowMethods<Row> extends ItemMethods<Row> {
  RowCount(): number {
    return this.store.buffers.primary.length;
  }

  FilteredCount(): number {
    return this.store.buffers.filtered.length;
  }

  DeletedCount(): number {
    return this.store.buffers.deleted.length;
  }

  /** The DataModified! and NewModified! rows of the primary and the filter buffer. */
  ModifiedCount(): number {
    return this.store.buffers.modifiedCount();
  }

  /** Inserts a New! row with its initial values before a row, or with 0 at the end, and gives its number. */
  InsertRow(before = 0): number {
    if (before === null) return NULL;
    const { store } = this;
    return store.hasDefinition ? insertRow(store, before) : store.attempt(() => {});
  }

  /** Moves a row, or with 0 the current row, to the delete buffer. A DataWindow that cannot be updated drops it. */
  DeleteRow(row: number): number {
    if (row === null) return NULL;
    return this.store.attempt(() => deleteRow(this.store, row === 0 ? this.store.currentRow : row));
  }

  /** Empties all buffers. Update sends nothing for these rows. */
  Reset(): number {
    const { store } = this;
    return store.attempt(() => {
      store.buffers.replace(new RowData(store.owner.layout.fields));
      store.children.rowReports = undefined;
      store.resetCursor();
    });
  }

  /** Marks everything as saved: clears the statuses and empties the delete buffer. */
  ResetUpdate(): number {
    const { buffers } = this.store;
    return this.store.attempt(() => {
      buffers.data.acceptAll();
      buffers.deleted.assign([]);
    });
  }

  /** Drops rows so that Update sends nothing for them. */
  RowsDiscard(first: number, last: number, buffer: DWBuffer): number {
    if (first === null || last === null || buffer === null) return NULL;
    return this.store.attempt(() => discardRows({ store: this.store, buffer: bufferId(buffer), first, last }));
  }

  /** The copies are NewModified!. */
  RowsCopy(...args: Transfer): number {
    return this.transfer(copyRows, args);
  }

  /** Rows keep their statuses inside one store, and are NewModified! in another. */
  RowsMove(...args: Transfer): number {
    return this.transfer(moveRows, args);
  }

  /** The first DataModified! or NewModified! row after `row`, or 0. */
  GetNextModified(row: number, buffer?: DWBuffer): number {
    if (row === null || buffer === null) return NULL;
    const { buffers } = this.store;
    return nextRowWhere(buffers, bufferId(buffer), row, (slot) => isModified(buffers.data.status(slot)));
  }

  /** An id that stays with the row through sorting, filtering and deleting; -1 for a bad row. */
  GetRowIdFromRow(row: number, buffer?: DWBuffer): number {
    if (row === null || buffer === null) return NULL;
    const { buffers } = this.store;
    try {
      return buffers.idOf(buffers.slot(bufferId(buffer), row));
    } catch (error) {
      return this.store.fail(error);
    }
  }

  /** The row's number; 0 if it is not in this buffer, -1 if there never was such an id. */
  GetRowFromRowId(id: number, buffer?: DWBuffer): number {
    if (id === null || buffer === null) return NULL;
    const { buffers } = this.store;
    if (!buffers.wasIssued(id)) return this.store.fail(invalidArgument(`No row has had the id ${id}`));
    const list = buffers.lists[bufferId(buffer)];
    const slot = buffers.slotOf(id);
    // Until rows are moved, a row's slot is its index.
    return (slot !== -1 && slot < list.length && list.at(slot) === slot ? slot : list.indexOf(slot)) + 1;
  }

  /** Selects or deselects a row, or with 0 all rows. */
  SelectRow(row: number, select: boolean): number {
    if (row === null || select === null) return NULL;
    const { buffers } = this.store;
    return this.store.attempt(() => {
      for (const slot of row === 0 ? buffers.primary.slice() : [buffers.slot(PRIMARY, row)])
        buffers.data.select(slot, select);
    });
  }

  IsSelected(row: number): boolean {
    if (row === null) return NULL;
    const { buffers } = this.store;
    return buffers.hasRow(PRIMARY, row) && buffers.data.isSelected(buffers.slot(PRIMARY, row));
  }

  /** The first selected row after `row`, or 0. */
  GetSelectedRow(row: number): number {
    if (row === null) return NULL;
    const { buffers } = this.store;
    return nextRowWhere(buffers, PRIMARY, row, (slot) => buffers.data.isSelected(slot));
  }

  private transfer(work: (range: RowRange, place: RowPlace) => void, args: Transfer): number {
    if (args.some((argument) => argument === null)) return NULL;
    const [first, last, buffer, target, before, targetBuffer] = args;
    return this.store.attempt(() => {
      if (!(target instanceof StoreBase)) throw invalidArgument('The target must be a DataStore');
      const range = { store: this.store, buffer: bufferId(buffer), first, last };
      work(range, { store: target.store, buffer: bufferId(targetBuffer), before });
    });
  }
}
