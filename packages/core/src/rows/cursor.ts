import { PRIMARY } from '../enums';
import type { PrimaryWatcher } from './buffers';
import type { ResultSet } from './result-set';

/** The text of SetText, until AcceptText takes it. */
export interface PendingText {
  readonly text: string;
  readonly column: number;
  /** The id of its row, and the serial of the buffers that gave that id. */
  readonly id: number;
  readonly serial: number;
}

/**
 * One store's current row and column. The same row stays current when others come and go, and a sort or a filter
 * leaves its number alone. While text is pending, the cursor stays on that text's row whatever happens to the rest.
 */
export class Cursor implements PrimaryWatcher {
  /** The row's number holds for the buffers with this serial. In any others the cursor is on the first row. */
  private serial = 0;
  private number = 1;
  private chosenColumn: number | undefined;
  private entered: PendingText | undefined;
  private submitted: PendingText | undefined;

  /** As in PowerBuilder, the cursor of a store that shares another's rows stays at the top until it is first moved. */
  constructor(
    private readonly rows: ResultSet,
    private follows = true,
  ) {}

  /** Counted from 1; 0 when there are no rows. */
  get row(): number {
    return Math.min(this.wanted, this.rows.buffers.primary.length);
  }

  /** Counted from 0; undefined until one is chosen. */
  get column(): number | undefined {
    return this.chosenColumn;
  }

  get pending(): PendingText | undefined {
    return this.entered?.serial === this.rows.buffers.serial ? this.entered : undefined;
  }

  /** The text that is pending, or that handlers are being asked about. */
  get text(): string | undefined {
    return (this.pending ?? this.submitted)?.text;
  }

  private get wanted(): number {
    return this.serial === this.rows.buffers.serial ? this.number : 1;
  }

  /** Throws if there is no such row. Text that a handler left pending is dropped, as its row is left. */
  moveTo(row: number): void {
    this.rows.buffers.slot(PRIMARY, row);
    if (row !== this.row) this.entered = undefined;
    this.follows = true;
    this.put(row);
  }

  moveToColumn(column: number): void {
    if (column !== this.entered?.column) this.entered = undefined;
    this.chosenColumn = column;
  }

  /** Goes to the first row, unless text is pending. */
  rewind(): void {
    if (this.pending === undefined) this.put(1);
  }

  enter(text: string, column: number): void {
    const { buffers } = this.rows;
    this.entered = { text, column, id: buffers.idOf(buffers.slot(PRIMARY, this.row)), serial: buffers.serial };
  }

  /** Takes the pending text away, so that a handler which calls AcceptText or Update does not meet it again. */
  beginSubmit(): PendingText | undefined {
    const { pending } = this;
    this.entered = undefined;
    if (pending) this.submitted = pending;
    return pending;
  }

  /** Rejected text is pending again, unless other text has been entered since or its row has gone. */
  endSubmit(text: PendingText, isRejected: boolean): void {
    this.submitted = undefined;
    if (!isRejected || this.pending !== undefined) return;
    this.entered = text;
    if (this.followsText()) this.chosenColumn = text.column;
  }

  inserted(index: number, count: number): void {
    const { wanted } = this;
    if (index >= wanted) return;
    const hadRows = this.rows.buffers.primary.length > count;
    if (!this.followsText() && this.follows && hadRows) this.put(wanted + count);
  }

  removed(index: number, count: number): void {
    const { wanted } = this;
    if (wanted === 1 && this.entered === undefined) return;
    if (!this.followsText()) this.put(index < wanted ? Math.max(index + 1, wanted - count) : wanted);
  }

  moved(from: number, count: number, to: number): void {
    if (this.followsText() || !this.follows) return;
    const index = this.wanted - 1;
    const without = index < from ? index : index - count;
    const isMoved = index >= from && index < from + count;
    this.put(1 + (isMoved ? to + index - from : without < to ? without : without + count));
  }

  rearranged(): void {
    if (!this.followsText()) this.put(this.wanted);
  }

  /** Goes to the row of any pending text. Text whose row has left the primary buffer is dropped. */
  private followsText(): boolean {
    const { pending } = this;
    if (pending === undefined) return false;
    const row = this.rows.buffers.rowOf(pending.id);
    if (row === 0) this.entered = undefined;
    else this.put(row);
    return row !== 0;
  }

  private put(row: number): void {
    const { primary, serial } = this.rows.buffers;
    const number = Math.max(1, Math.min(row, primary.length));
    // The place in other buffers is kept while it can be: a failed Retrieve brings those back.
    if (number === this.wanted) return;
    this.serial = serial;
    this.number = number;
  }
}
