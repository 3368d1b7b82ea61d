import { ColumnTable, type Field, type InputValue, Journal, type Value } from '@pbds/values';
import { DATA_MODIFIED, isModified, isNew, NEW, NEW_MODIFIED, NOT_MODIFIED, type StatusId } from '../enums';
import { SparseValues } from './sparse-values';

const STATUS_BITS = 3;
const SELECTED_BIT = 4;
const SET_ASIDE_BIT = 8;
const NO_BYTES: Uint8Array = new Uint8Array(0);

/** A row on its own, apart from any table. Values are exact. */
export interface RowSnapshot {
  readonly status: StatusId;
  readonly values: readonly Value[];
  /** The columns, counted from 0, whose status is DataModified!. */
  readonly modified: readonly number[];
  /** The original values that differ from the current ones, by column. */
  readonly originals: ReadonlyMap<number, Value>;
}

function grown(bytes: Uint8Array, length: number): Uint8Array {
  if (length <= bytes.length) return bytes;
  const next = new Uint8Array(Math.max(length, bytes.length * 2, 8));
  next.set(bytes);
  return next;
}

const countOf = (state: number) => ((state & SET_ASIDE_BIT) === 0 && isModified(state & STATUS_BITS) ? 1 : 0);

/**
 * The values, statuses and original values of rows, by slot. It does not know which buffer a row is in.
 * Rows may be added straight to `table`: they start as NotModified!. Its journal has the slots whose status or
 * selection changed.
 */
export class RowData extends Journal {
  readonly table: ColumnTable;
  private modified = 0;
  private states = NO_BYTES;
  private readonly modifiedCells: (Uint8Array | undefined)[] = [];
  private readonly originals: (SparseValues | undefined)[] = [];

  constructor(fields: readonly Field[]) {
    super();
    this.table = new ColumnTable(fields);
  }

  /** The DataModified! and NewModified! rows that are not set aside. */
  get modifiedCount(): number {
    return this.modified;
  }

  /** Takes a row out of `modifiedCount`, or puts it back. */
  setAside(slot: number, isAside: boolean): void {
    this.setBit(slot, SET_ASIDE_BIT, isAside);
  }

  status(slot: number): StatusId {
    return (this.state(slot) & STATUS_BITS) as StatusId;
  }

  setStatus(slot: number, status: StatusId): void {
    this.setState(slot, (this.state(slot) & ~STATUS_BITS) | status);
  }

  isSelected(slot: number): boolean {
    return (this.state(slot) & SELECTED_BIT) !== 0;
  }

  select(slot: number, selected: boolean): void {
    this.setBit(slot, SELECTED_BIT, selected);
  }

  isCellModified(slot: number, column: number): boolean {
    return this.modifiedCells[column]?.[slot] === 1;
  }

  setCellModified(slot: number, column: number, modified: boolean): void {
    if (!modified && !this.isCellModified(slot, column)) return;
    const cells = grown(this.modifiedCells[column] ?? NO_BYTES, slot + 1);
    this.modifiedCells[column] = cells;
    cells[slot] = modified ? 1 : 0;
  }

  modifiedColumns(slot: number): number[] {
    const columns: number[] = [];
    for (let column = 0; column < this.modifiedCells.length; column++) {
      if (this.isCellModified(slot, column)) columns.push(column);
    }
    return columns;
  }

  hasOriginal(slot: number, column: number): boolean {
    return this.originals[column]?.get(slot) !== undefined;
  }

  /** The exact value that the database is believed to hold. */
  original(slot: number, column: number): Value {
    const kept = this.originals[column]?.get(slot);
    return kept === undefined ? this.table.vector(column).exact(slot) : kept;
  }

  /** Undefined makes the current value the original. */
  setOriginal(slot: number, column: number, value: Value | undefined): void {
    if (value === undefined) {
      this.originals[column]?.delete(slot);
      return;
    }
    this.originals[column] ??= new SparseValues();
    this.originals[column].set(slot, value);
  }

  /** An edit as SetItem makes it. Returns false, and changes nothing, if the value cannot become the column's type. */
  edit(slot: number, column: number, value: InputValue): boolean {
    const vector = this.table.vector(column);
    const keepsOriginal = !isNew(this.status(slot)) && !this.hasOriginal(slot, column);
    const before = keepsOriginal ? vector.exact(slot) : undefined;
    if (!vector.set(slot, value)) return false;
    if (keepsOriginal) this.setOriginal(slot, column, before);
    this.markCell(slot, column);
    return true;
  }

  /** Makes a column DataModified!, and its row modified with it. */
  markCell(slot: number, column: number): void {
    const status = this.status(slot);
    if (status === NEW) this.markNewModified(slot, slot + 1);
    else if (status === NOT_MODIFIED) this.setStatus(slot, DATA_MODIFIED);
    this.setCellModified(slot, column, true);
  }

  /** Makes the rows NewModified!, and each of their columns that holds a value DataModified!. */
  markNewModified(start: number, end: number): void {
    for (let slot = end - 1; slot >= start; slot--) this.setStatus(slot, NEW_MODIFIED);
    this.table.vectors.forEach((vector, column) => {
      const cells = grown(this.modifiedCells[column] ?? NO_BYTES, end);
      this.modifiedCells[column] = cells;
      for (let slot = start; slot < end; slot++) if (!vector.isNull(slot)) cells[slot] = 1;
    });
  }

  clearCellStatuses(slot: number): void {
    for (const column of this.modifiedColumns(slot)) this.setCellModified(slot, column, false);
  }

  /** What ResetUpdate does to every row: the current values become the originals. New! stays New!. */
  acceptAll(): void {
    for (let slot = 0; slot < this.table.length; slot++)
      if (this.status(slot) !== NEW) this.setStatus(slot, NOT_MODIFIED);
    this.modifiedCells.length = 0;
    this.originals.length = 0;
  }

  /** Forgets the slots from `length` on, to undo a load that failed. */
  truncate(length: number): void {
    for (let slot = length; slot < Math.min(this.table.length, this.states.length); slot++) this.setState(slot, 0);
    for (const bytes of this.modifiedCells) bytes?.fill(0, length, this.table.length);
    for (const originals of this.originals) {
      for (let slot = length; originals && slot < this.table.length; slot++) originals.delete(slot);
    }
    this.table.truncate(length);
  }

  snapshot(slot: number): RowSnapshot {
    const originals = new Map<number, Value>();
    this.originals.forEach((kept, column) => {
      const value = kept?.get(slot);
      if (value !== undefined) originals.set(column, value);
    });
    const values = this.table.vectors.map((vector) => vector.exact(slot));
    return { status: this.status(slot), values, modified: this.modifiedColumns(slot), originals };
  }

  /** Writes a snapshot of a row with the same columns over a slot, by default a new one. */
  restore(row: RowSnapshot, slot = this.table.addRows()): number {
    this.table.vectors.forEach((vector, column) => {
      vector.set(slot, row.values[column]);
      this.setCellModified(slot, column, false);
      this.setOriginal(slot, column, row.originals.get(column));
    });
    for (const column of row.modified) this.setCellModified(slot, column, true);
    this.setStatus(slot, row.status);
    return slot;
  }

  private state(slot: number): number {
    return slot < this.states.length ? (this.states[slot] as number) : 0;
  }

  private setBit(slot: number, bit: number, isSet: boolean): void {
    this.setState(slot, (this.state(slot) & ~bit) | (isSet ? bit : 0));
  }

  private setState(slot: number, state: number): void {
    const before = this.state(slot);
    if (state === before) return;
    if (slot >= this.states.length) this.states = grown(this.states, slot + 1);
    this.states[slot] = state;
    this.modified += countOf(state) - countOf(before);
    this.record(slot);
  }
}
