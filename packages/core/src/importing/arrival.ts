import type { ColumnTable } from '@pbds/values';
import { notApplicable } from '../errors';
import type { Buffers } from '../rows/buffers';
import type { RowData } from '../rows/row-data';
import type { Store } from '../store';

/** Rows on their way into the primary buffer. They wait at the end of the table, so that a failure can drop them. */
export class Arrival {
  readonly table: ColumnTable;
  private readonly buffers: Buffers;
  private readonly data: RowData;
  private readonly mark: number;
  /** The first slot that is in no buffer yet. */
  private waiting: number;
  /** The row that a handler saw half filled. */
  private shown: number | undefined;
  private restore: (() => void) | undefined;

  constructor(private readonly store: Store) {
    this.buffers = store.buffers;
    this.buffers.compact();
    this.data = this.buffers.data;
    this.table = this.data.table;
    this.mark = this.table.length;
    this.waiting = this.mark;
  }

  /** Runs `work`, which appends to the table, and keeps all of its rows or none. */
  receive(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.restore?.();
      this.data.truncate(this.mark);
      throw error;
    }
    this.place();
    this.table.trim(this.table.length - this.mark);
  }

  /** Runs an event handler with the rows so far in the buffer, so that it can read and set the row of `slot`. */
  showing(slot: number, handler: (row: number) => number): number {
    const { buffers, store } = this;
    this.restore ??= buffers.checkpoint();
    this.place();
    const last = buffers.primary.length;
    const action = handler(
      last > 0 && buffers.primary.at(last - 1) === slot ? last : buffers.primary.indexOf(slot) + 1,
    );
    if (store.buffers !== buffers || buffers.data !== this.data) {
      throw notApplicable('The ItemError handler replaced the rows that the import was adding to');
    }
    this.waiting = this.table.length;
    this.shown = slot;
    return action;
  }

  private place(): void {
    const { data, shown, waiting, table } = this;
    if (shown !== undefined) data.markNewModified(shown, shown + 1);
    data.markNewModified(waiting, table.length);
    this.buffers.primary.pushRange(waiting, table.length);
    this.waiting = table.length;
  }
}
