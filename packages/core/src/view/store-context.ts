import { findGroupStarts, type GlobalFunction, type RowContext } from '@pbds/expression';
import type { Clock, ColumnTable, Locale, SlotList } from '@pbds/values';
import { lookUpDisplay } from '../editing/display-values';
import { isModified, isNew } from '../enums';
import type { Layout } from '../model/layout';
import { describe } from '../properties/describe';
import type { RowData } from '../rows/row-data';
import type { ArgumentValue, Store } from '../store';

/** A list of a store's rows, as expressions see it. */
export class StoreContext implements RowContext {
  readonly table: ColumnTable;
  readonly layout: Layout;
  /** What GetText() gives while a validation rule runs. */
  enteredText: string | undefined;
  private readonly data: RowData;
  private groups: { starts: readonly Uint32Array[]; version: number } | undefined;

  constructor(
    private readonly store: Store,
    readonly slots: SlotList,
  ) {
    this.data = store.buffers.data;
    this.table = this.data.table;
    this.layout = store.layout;
  }

  get arguments(): readonly ArgumentValue[] {
    return this.store.arguments;
  }

  get locale(): Locale {
    return this.store.locale;
  }

  get clock(): Clock {
    return this.store.clock;
  }

  get version(): number {
    return this.data.statusVersion + this.store.buffers.groupVersion;
  }

  /** Breaks follow the rows when they move. After an edit of a group's column they wait for GroupCalc. */
  groupStarts(level: number): Uint32Array {
    const version = this.slots.version + this.store.buffers.groupVersion;
    if (this.groups?.version !== version) {
      // A break that itself asks for groups sees none, and does not recurse.
      this.groups = { starts: [], version };
      try {
        const levels = this.layout.definition.groups.map(({ by }) => by.map((text) => this.layout.expression(text)));
        this.groups = { starts: findGroupStarts(levels, this), version };
      } catch (error) {
        this.groups = undefined;
        throw error;
      }
    }
    return this.groups.starts[level - 1] ?? Uint32Array.of(0);
  }

  isRowNew(slot: number): boolean {
    return isNew(this.data.status(slot));
  }

  isRowModified(slot: number): boolean {
    return isModified(this.data.status(slot));
  }

  isSelected(slot: number): boolean {
    return this.data.isSelected(slot);
  }

  currentRow(): number {
    return this.store.currentRow;
  }

  getText(): string {
    return this.enteredText ?? this.store.pendingText ?? '';
  }

  describe(properties: string): string {
    return describe(this.store, properties);
  }

  lookUpDisplay(column: number, slot: number): string | null {
    return lookUpDisplay(this.store, column, slot);
  }

  globalFunction(name: string): GlobalFunction | undefined {
    return this.store.library?.globalFunction(name);
  }
}
