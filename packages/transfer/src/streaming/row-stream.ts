import { setImmediate } from 'node:timers/promises';
import {
  callsWaitingFunction,
  convertArguments,
  DataStore,
  type Design,
  groupRows,
  inTurn,
  locatedFailure,
  type RetrievalArgument,
  refine,
  requireContext,
  retrieve,
  retrieveDropDownsOf,
  type Store,
  selectStatement,
  shapeOf,
  storeOf,
  type View,
  withControlBlobs,
  withResults,
} from '@pbds/core';
import type { Definition } from '@pbds/definition';
import type { RowShape } from '@pbds/export';
import { type Compiled, type CompiledSort, filterSlots, type RowContext } from '@pbds/expression';
import { appendBatch, BATCH_ROWS, checkSignal, type DataContext, type RawBatch } from '@pbds/sql';
import { DataStoreError, invalidArgument, SlotList } from '@pbds/values';
import { type ComputedColumn, computedColumns, withComputedColumns } from './computed-columns';
import { FirstRows, type Rows } from './first-rows';
import { plainSelectOf } from './plain-select';
import { type Fetch, Pushdown } from './pushdown';

/** Results of global functions are kept from batch to batch until they are this many. */
const MOST_RESULTS = 100_000;

const LOOKS_UP = /lookupdisplay/i;
const lookingUp = new WeakMap<Definition, boolean>();

function ownTextLooksUp(definition: Definition, { scope }: Design): boolean {
  const found =
    lookingUp.get(definition) ??
    LOOKS_UP.test(JSON.stringify([definition.filter, scope.computes, definition.xmlTemplates]));
  lookingUp.set(definition, found);
  return found;
}

/** The database did not take what was added to the SELECT, as for a column whose type has no such comparison. */
const isRefusal = (error: unknown) =>
  error instanceof DataStoreError && /^(DATABASE_ERROR|VALUE_REFUSED|SQL_PARAMETER)$/.test(error.code);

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
  /** Has the database filter, sort and page wherever the meaning is the same there. */
  readonly pushdown?: boolean;
  /** Adds the named computed fields of the detail band after the columns. */
  readonly computes?: boolean;
  readonly signal?: AbortSignal;
  /** Told when all rows must be held in memory, and why. */
  readonly onNotice?: (message: string) => void;
  /** Told how many rows have been given so far. */
  readonly onProgress?: (rows: number) => void;
  /** @internal Told how many rows have been read, before they are filtered or sorted. It may throw. */
  readonly onRead?: (rows: number) => void;
  /** @internal Told how many rows are in memory, whenever those are more than a batch. It may throw. */
  readonly onHold?: (rows: number) => void;
  /** @internal See `Statement.isReadWhole`. */
  readonly isReadWhole?: boolean;
}

/** One retrieval, a batch at a time. Making it checks all that can be checked without the database. */
export class RowStream {
  private readonly store: Store;
  private readonly view: View;
  isHeld = false;
  /** The rows that the database has skipped, and whether it has sorted them. */
  private done = { skipped: 0, isSorted: false };

  constructor(
    dataWindow: string | Definition,
    context: DataContext,
    private readonly options: StreamOptions,
  ) {
    const store = storeOf(new DataStore(dataWindow, context));
    const { view } = store;
    this.store = store;
    this.view = view;
    requireContext(store);
    for (const name of ['offset', 'limit'] as const) {
      const value = options[name] ?? 0;
      if (!(Number.isInteger(value) && value >= 0)) throw invalidArgument(`The ${name} must be a whole number from 0`);
    }
    const { definition } = view;
    view.rows.setArguments({
      declared: definition.arguments,
      values: convertArguments(definition, options.args ?? []),
    });
    // A crosstab's columns are known only after its retrieval.
    if (definition.crosstab) return;
    view.setCriterion('sort', (options.sort ?? definition.sort ?? '').trim());
    this.filters(definition.filter, options.filter);
  }

  /** Of the rows that `batches` gives. It may change when the rows are held. */
  get shape(): RowShape {
    const shape = shapeOf(this.store);
    const added = this.computed();
    if (added.length === 0) return shape;
    const fields = [...shape.fields, ...added.map(({ name, type }) => ({ name, type }))];
    return { ...shape, fields, scope: { ...shape.scope, fields } };
  }

  /** Whether the sort decides which rows pass the caller's filter. */
  get dependsOnOrder(): boolean {
    if (this.view.definition.crosstab) return true;
    return this.filters(this.options.filter).some((each) => each.needsAllRows || each.usesRowNumber);
  }

  /** Retrieves all rows now if the DataWindow needs them all, or if `otherReason` says that its reader does. */
  holdIfNeeded(otherReason?: string, isExpected = false): Promise<void> | undefined {
    const { name, source } = this.view.definition;
    const reason = this.reasonToHold() ?? otherReason;
    if (reason === undefined && source.kind !== 'external') return undefined;
    if (reason && !isExpected) this.options.onNotice?.(`${name} holds all its rows in memory, because ${reason}`);
    return this.hold();
  }

  private async hold(): Promise<void> {
    const { store, view, options } = this;
    const { crosstab } = view.definition;
    const onRead = (rows: number) => {
      options.onRead?.(rows);
      options.onHold?.(rows);
    };
    await retrieve(store, view.arguments, { signal: options.signal, onRead });
    const lateSort = crosstab ? options.sort : undefined;
    await inTurn(view.rows, function* (turn) {
      yield* refine(store, turn, options.filter ?? '', lateSort ?? '');
      if (lateSort) yield* groupRows(store, turn);
    });
    this.isHeld = true;
  }

  /** Whether the DataWindow's own templates, or this one, may call an asynchronous global function. */
  mayWait(template = ''): boolean {
    return callsWaitingFunction(this.view.definition, this.store.library, template);
  }

  /** One batch at least. Each is good until the next is asked for. `template` is any further text with expressions. */
  batches(template = ''): AsyncIterable<RowContext> | Iterable<RowContext> {
    const { offset, limit, onProgress } = this.options;
    const all = this.isHeld ? [this.view.printContext()] : this.sorted(template);
    return offset || limit !== undefined || onProgress || this.options.computes ? this.paged(all) : all;
  }

  private async *paged(all: AsyncIterable<RowContext> | Iterable<RowContext>): AsyncGenerator<RowContext, void> {
    const { offset = 0, limit = Number.POSITIVE_INFINITY, onProgress } = this.options;
    const computed = this.computed();
    let seen = 0;
    let given = 0;
    for await (const rows of all) {
      const passed = this.done.skipped + seen;
      const { length } = rows.slots;
      const start = Math.min(length, Math.max(0, offset - passed));
      const end = Math.min(length, start + limit - given);
      const whole = computed.length === 0 ? rows : await withResults(() => withComputedColumns(rows, computed));
      yield end - start === length
        ? whole
        : this.part(whole, SlotList.from(rows.slots.slice(start, end)), passed + start);
      seen += length;
      given += end - start;
      onProgress?.(given);
      if (given >= limit) return;
    }
  }

  /** The number of rows that pass the filters, on all pages. */
  async count(): Promise<number> {
    await this.holdIfNeeded();
    if (this.isHeld) return this.view.buffers.primary.length;
    let count = 0;
    try {
      const statement = (await this.pushdown())?.count();
      if (statement) {
        const { signal } = this.options;
        for await (const { rows } of requireContext(this.store).query(statement, { signal }))
          count += Number(rows[0]?.[0] ?? 0);
        return count;
      }
    } catch (error) {
      if (!isRefusal(error)) throw error;
    }
    for await (const { slots } of this.fetched('')) count += slots.length;
    return count;
  }

  private sorted(template: string): AsyncGenerator<RowContext, void> {
    const sort = this.sort();
    return sort ? this.inOrder(sort, template) : this.fetched(template);
  }

  private async *inOrder(sort: CompiledSort, template: string): AsyncGenerator<RowContext, void> {
    const { offset = 0, limit, onHold, onNotice } = this.options;
    const { design, definition } = this.view;
    let first: FirstRows | undefined;
    const contextOf = (rows: Rows) => this.part(rows, SlotList.from(rows.slots), 0);
    for await (const rows of this.fetched(template)) {
      if (this.done.isSorted) yield rows;
      else {
        first ??= new FirstRows(design.fields, sort, offset + (limit ?? Infinity), contextOf);
        first.add(rows);
        onHold?.(first.length);
      }
    }
    if (first === undefined) return;
    if (limit === undefined)
      onNotice?.(`${definition.name} holds all its rows in memory, because it sorts them by ${sort.text}`);
    yield contextOf(first.sorted());
  }

  private async pushdown(): Promise<Pushdown | undefined> {
    const { view, options } = this;
    const { offset = 0, limit, signal } = options;
    const context = requireContext(this.store);
    const { dialect } = context;
    const filters = [view.definition.filter, options.filter].flatMap((text) => (text?.trim() ? text : []));
    const sort = this.sort()?.keys ?? [];
    // A statement that is refused would spoil a transaction.
    if (!dialect.narrowing || context.inTransaction || !context.autoCommit) return undefined;
    if (!options.pushdown || this.filters(...filters).some((each) => each.usesRowNumber)) return undefined;
    const select = await plainSelectOf(view.definition, context, view.arguments, { signal });
    return select && new Pushdown(view, select, dialect, dialect.narrowing, { filters, sort, offset, limit });
  }

  private rawBatches(): AsyncIterable<RawBatch> {
    const { pushdown, filter, limit } = this.options;
    const mayGain = pushdown && (filter || limit || this.view.definition.filter || this.sort());
    return mayGain ? this.narrowedBatches() : this.run();
  }

  private async *narrowedBatches(): AsyncGenerator<RawBatch, void> {
    let hasBegun = false;
    try {
      const fetch = (await this.pushdown())?.fetch();
      for await (const batch of fetch ? this.run(fetch) : []) {
        hasBegun = true;
        yield batch;
      }
    } catch (error) {
      if (hasBegun || !isRefusal(error)) throw error;
    }
    if (!hasBegun) yield* this.run();
  }

  private run(fetch?: Fetch): AsyncIterable<RawBatch> {
    const { offset = 0, signal, isReadWhole } = this.options;
    const context = requireContext(this.store);
    const { sql, parameters, resultSet, preview } = fetch?.statement ?? selectStatement(this.view, context.dialect);
    this.done = { skipped: fetch?.isPaged ? offset : 0, isSorted: fetch?.isSorted ?? false };
    return context.query({ sql, parameters, resultSet, preview, isReadWhole }, { signal });
  }

  private sort(): CompiledSort | undefined {
    const { text } = this.view.criterion('sort');
    return text === '' ? undefined : this.view.design.sort(text);
  }

  /** Whether rows can be sorted a few at a time, by the database or here, with the same result as all at once. */
  private canSortInPassing(): boolean {
    const { pushdown, limit, filter } = this.options;
    const keys = this.sort()?.keys.map(({ compiled }) => compiled) ?? [];
    const isOfOneRow = (each: Compiled) => !each.needsAllRows && !each.usesRowNumber;
    return (
      (pushdown === true || limit !== undefined) &&
      keys.every((key) => isOfOneRow(key) && key.globalFunctions.length === 0) &&
      this.filters(filter).every(isOfOneRow)
    );
  }

  private part({ table }: Pick<RowContext, 'table'>, slots: SlotList, rowOffset: number): RowContext {
    const rows = this.view.contextOf(slots, rowOffset);
    return rows.table === table ? rows : Object.assign(rows, { table });
  }

  private async *fetched(template: string): AsyncGenerator<RowContext, void> {
    const { store, view, options } = this;
    const { definition } = view;
    const { signal } = options;
    const context = requireContext(store);
    if (this.looksUpDisplay(template)) await retrieveDropDownsOf(store, { signal });
    const filters = this.filters(definition.filter, options.filter);
    const { table } = view.buffers.data;
    // The rows that have reached each filter, and lastly those that have passed them all.
    const counts = [0, ...filters.map(() => 0)];
    const reach = (stage: number, slots: SlotList) => {
      const before = counts[stage] as number;
      counts[stage] = before + slots.length;
      return this.part({ table }, slots, this.done.skipped + before);
    };
    try {
      for await (const batch of this.rawBatches()) {
        table.truncate(0);
        appendBatch(table, withControlBlobs(definition, batch), {
          trimSpaces: context.trimSpaces,
          firstRow: this.done.skipped + (counts[0] as number) + 1,
        });
        let rows = reach(0, SlotList.range(0, table.length));
        options.onRead?.(counts[0] as number);
        for (const [at, filter] of filters.entries()) {
          rows = reach(at + 1, SlotList.from((await withResults(() => filterSlots(filter, rows))).kept));
        }
        yield rows;
        store.functions.keepAtMost(MOST_RESULTS);
        // An embedded database never waits, and would keep signals and other requests from their turn.
        if ((counts[0] as number) >= BATCH_ROWS) await setImmediate();
        checkSignal(options);
      }
    } catch (error) {
      throw error instanceof DataStoreError ? locatedFailure(definition.name, error) : error;
    }
  }

  private looksUpDisplay(template: string): boolean {
    const { definition, design } = this.view;
    if (!design.rules.some(({ dropDown }) => dropDown)) return false;
    const asked = [this.options.filter, this.view.criterion('sort').text, template];
    return asked.some((text) => LOOKS_UP.test(text ?? '')) || ownTextLooksUp(definition, design);
  }

  private filters(...texts: (string | undefined)[]): Compiled[] {
    const filters: Compiled[] = [];
    for (const text of texts) if (text?.trim()) filters.push(this.view.design.filter(text));
    return filters;
  }

  private computed(): ComputedColumn[] {
    return this.options.computes ? computedColumns(this.view.design) : [];
  }

  private reasonToHold(): string | undefined {
    const { definition } = this.view;
    const sort = this.view.criterion('sort').text;
    if (definition.crosstab) return 'it is a crosstab';
    if (sort !== '' && !this.canSortInPassing()) return `it sorts them by ${sort}`;
    if (definition.groups.some((group) => group.sort?.trim())) return 'it sorts its groups';
    if (this.filters(definition.filter, this.options.filter).some((each) => each.needsAllRows))
      return 'its filter looks at other rows';
    const wide = this.computed().find(({ compiled }) => compiled.needsAllRows);
    return wide && `the computed field ${wide.name} looks at other rows`;
  }
}
