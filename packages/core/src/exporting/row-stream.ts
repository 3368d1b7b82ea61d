import { setImmediate } from 'node:timers/promises';
import type { Definition } from '@pbds/definition';
import type { RowShape } from '@pbds/export';
import { type Compiled, filterSlots, type RowContext } from '@pbds/expression';
import { appendBatch, BATCH_ROWS, checkSignal, type DataContext, previewSql } from '@pbds/sql';
import { invalidArgument, SlotList } from '@pbds/values';
import { retrieveDropDowns } from '../children/retrieve-children';
import { databaseFailure } from '../database/calls';
import { retrieve } from '../database/retrieve';
import { convertArguments, type RetrievalArgument, requireContext, selectStatement } from '../database/source';
import { StoreBase } from '../methods/store-base';
import type { Store } from '../store';
import { applySort, recalculateGroups } from '../view/arranging';
import { StoreContext } from '../view/store-context';
import { type ComputedColumn, computedColumns, withComputedColumns } from './computed-columns';
import { shapeOf } from './source';

export interface StreamOptions {
  /** The retrieval arguments, by position. */
  readonly args?: readonly RetrievalArgument[];
  /** A condition that rows must meet as well as the DataWindow's own filter. */
  readonly filter?: string;
  /** In place of the DataWindow's sort. Empty text keeps the database's order. */
  readonly sort?: string;
  /** How many rows to skip, and how many to give at most, after the filter and the sort. */
  readonly offset?: number;
  readonly limit?: number;
  /** Adds the named computed fields of the detail band after the columns. */
  readonly computes?: boolean;
  readonly signal?: AbortSignal;
  /** Told when all rows must be held in memory, and why. */
  readonly onNotice?: (message: string) => void;
  /** Told how many rows have been given so far. */
  readonly onProgress?: (rows: number) => void;
  /** @internal Told how many rows have been read, before they are filtered or sorted. It may throw. */
  readonly onRead?: (rows: number) => void;
  /** @internal See `Statement.isReadWhole`. */
  readonly isReadWhole?: boolean;
}

/** One retrieval, a batch at a time. Making it checks all that can be checked without the database. */
export class RowStream {
  private readonly store: Store;
  isHeld = false;

  constructor(
    dataWindow: string | Definition,
    context: DataContext,
    private readonly options: StreamOptions,
  ) {
    const { store } = new StoreBase(dataWindow, context);
    this.store = store;
    requireContext(store);
    for (const name of ['offset', 'limit'] as const) {
      const value = options[name] ?? 0;
      if (!(Number.isInteger(value) && value >= 0)) throw invalidArgument(`The ${name} must be a whole number from 0`);
    }
    store.arguments = convertArguments(store.definition, options.args ?? []);
    // A crosstab's columns are known only after its retrieval.
    if (store.definition.crosstab) return;
    store.sort = (options.sort ?? store.sort).trim();
    store.layout.sort(store.sort);
    this.filters(store.filter, options.filter);
  }

  /** Of the rows that `batches` gives. It may change when the rows are held. */
  get shape(): RowShape {
    const shape = shapeOf(this.store);
    const added = this.computed();
    if (added.length === 0) return shape;
    const fields = [...shape.fields, ...added.map(({ name, type }) => ({ name, type }))];
    return { ...shape, fields, scope: { ...shape.scope, fields } };
  }

  /** Retrieves all rows now if the DataWindow needs them all, or if `otherReason` says that its reader does. */
  async holdIfNeeded(otherReason?: string): Promise<void> {
    const { store, options } = this;
    const { source, crosstab } = store.definition;
    const reason = this.reasonToHold() ?? otherReason;
    if (reason === undefined && source.kind !== 'external') return;
    if (reason) options.onNotice?.(`${store.definition.name} holds all its rows in memory, because ${reason}`);
    if (options.onRead) store.events.add('RetrieveRow', ({ row }) => options.onRead?.(row));
    await retrieve(store, store.arguments, { signal: options.signal });
    for (const filter of this.filters(options.filter))
      store.buffers.primary.assign(filterSlots(filter, store.rowContext()).kept);
    if (crosstab && options.sort) {
      store.sort = options.sort;
      applySort(store);
      recalculateGroups(store);
    }
    this.isHeld = true;
  }

  /** One batch at least. Each is good until the next is asked for. `template` is any further text with expressions. */
  async *batches(template = ''): AsyncGenerator<RowContext, void> {
    const { offset = 0, limit = Number.POSITIVE_INFINITY, onProgress } = this.options;
    const computed = this.computed();
    let passed = 0;
    let given = 0;
    for await (const rows of this.isHeld ? [this.store.rowContext()] : this.fetched(template)) {
      const { length } = rows.slots;
      const start = Math.min(length, Math.max(0, offset - passed));
      const end = Math.min(length, start + limit - given);
      const whole = withComputedColumns(rows, computed);
      yield end - start === length ? whole : this.view(whole, rows.slots.slice(start, end), passed + start);
      passed += length;
      given += end - start;
      onProgress?.(given);
      if (given >= limit) return;
    }
  }

  private view({ table }: Pick<RowContext, 'table'>, slots: Uint32Array, rowOffset: number): RowContext {
    return Object.assign(new StoreContext(this.store, SlotList.from(slots)), { table, rowOffset });
  }

  private async *fetched(template: string): AsyncGenerator<RowContext, void> {
    const { store, options } = this;
    const { signal } = options;
    const context = requireContext(store);
    const { computes } = store.layout.scope;
    const texts = [store.filter, options.filter, template, computes, store.definition.xmlTemplates];
    if (store.layout.rules.some(({ dropDown }) => dropDown) && /lookupdisplay/i.test(JSON.stringify(texts))) {
      await retrieveDropDowns(store, signal ?? new AbortController().signal, 0);
    }
    const statement = selectStatement(store, store.arguments, context.dialect);
    const filters = this.filters(store.filter, options.filter);
    const { table } = store.buffers.data;
    // The rows that have reached each filter, and lastly those that have passed them all.
    const counts = [0, ...filters.map(() => 0)];
    const reach = (stage: number, slots: Uint32Array) => {
      const before = counts[stage] as number;
      counts[stage] = before + slots.length;
      return this.view({ table }, slots, before);
    };
    try {
      for await (const batch of context.query({ ...statement, isReadWhole: options.isReadWhole }, { signal })) {
        table.truncate(0);
        appendBatch(table, batch, { trimSpaces: context.trimSpaces, firstRow: (counts[0] as number) + 1 });
        const all = reach(0, SlotList.range(0, table.length).slice());
        options.onRead?.(counts[0] as number);
        yield filters.reduce((rows, filter, at) => reach(at + 1, filterSlots(filter, rows).kept), all);
        // An embedded database never waits, and would keep signals and other requests from their turn.
        if ((counts[0] as number) >= BATCH_ROWS) await setImmediate();
        checkSignal(options);
      }
    } catch (error) {
      throw databaseFailure(store, error, { sql: () => previewSql(statement) });
    }
  }

  private filters(...texts: (string | undefined)[]): Compiled[] {
    return texts.flatMap((text) => (text?.trim() ? [this.store.layout.filter(text)] : []));
  }

  private computed(): ComputedColumn[] {
    return this.options.computes ? computedColumns(this.store) : [];
  }

  private reasonToHold(): string | undefined {
    const { definition, sort, filter } = this.store;
    if (definition.crosstab) return 'it is a crosstab';
    if (sort !== '') return `it sorts them by ${sort}`;
    if (definition.groups.some((group) => group.sort?.trim())) return 'it sorts its groups';
    if (this.filters(filter, this.options.filter).some((each) => each.needsAllRows))
      return 'its filter looks at other rows';
    const wide = this.computed().find(({ compiled }) => compiled.needsAllRows);
    return wide && `the computed field ${wide.name} looks at other rows`;
  }
}
