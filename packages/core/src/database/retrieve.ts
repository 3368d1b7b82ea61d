import { appendBatch, previewSql, type RawBatch, type Statement } from '@pbds/sql';
import { checkLimit } from '@pbds/values';
import { prefetchComputes, prefetchGroups } from '../editing/editor';
import { insertRow } from '../editing/new-rows';
import { cancelledByEvent, notApplicable } from '../errors';
import { applyFilter, applySort, recalculateGroups } from '../evaluate/arranging';
import { Load } from '../rows/load';
import { run, type Steps, wait } from '../steps';
import {
  type Call,
  type CallOptions,
  type Connected,
  databaseCall,
  databaseFailure,
  preview,
  requireContext,
} from './calls';
import { pivot } from './pivot';
import { setQueryMode } from './query-mode';
import { type RetrieveChild, retrieveDropDowns, retrieveReports } from './retrieve-children';
import { convertArguments, selectStatement, withControlBlobs } from './source';
import { sourceTable } from './source-table';

const CANCEL = 1;
const APPEND = 2;

export interface RetrieveOptions extends CallOptions {
  /** How many reports this one is nested in. */
  readonly depth?: number;
  /** Fetching stops after so many rows. */
  readonly mostRows?: number;
  /** Told how many rows have been read, before they are filtered or sorted. It may throw. */
  readonly onRead?: (rows: number) => void;
}

/** Shows a batch's rows to RetrieveRow one by one. Gives false if the handler stopped the retrieval. */
function* addOneByOne({ store, view, turn }: Call, batch: RawBatch, add: (batch: RawBatch) => void): Steps<boolean> {
  for (const row of batch.rows) {
    add({ ...batch, rows: [row] });
    if ((yield* store.events.fire('RetrieveRow', { row: view.buffers.primary.length }, turn)) === CANCEL) return false;
  }
  return true;
}

async function fetchRows(call: Call, load: Load, statement: Statement, options: RetrieveOptions): Promise<void> {
  const { store, view, signal } = call;
  const { mostRows = Number.POSITIVE_INFINITY, onRead } = options;
  const context = requireContext(store);
  const { trimSpaces } = context;
  let fetched = 0;
  const add = (batch: RawBatch) => {
    load.add((table) =>
      appendBatch(table, withControlBlobs(view.definition, batch), { trimSpaces, firstRow: fetched + 1 }),
    );
    fetched += batch.rows.length;
  };
  for await (const whole of context.query(statement, { signal })) {
    const batch =
      fetched + whole.rows.length > mostRows ? { ...whole, rows: whole.rows.slice(0, mostRows - fetched) } : whole;
    if (batch.rows.length === 0 || !store.events.has('RetrieveRow')) add(batch);
    else if (!(await run(addOneByOne(call, batch, add)))) break;
    onRead?.(fetched);
    if (fetched >= mostRows) break;
  }
  view.buffers.data.table.trim(fetched);
}

/** Undefined if SQLPreview skips it. */
function* previewedStatement(call: Call): Steps<Statement | undefined> {
  const statement = selectStatement(call.view, requireContext(call.store).dialect);
  const place = { sql: () => previewSql(statement) };
  const { skip, replacement } = yield* preview(call, 'PreviewFunctionRetrieve!', 'PreviewSelect!', place);
  if (skip) return undefined;
  return replacement === undefined ? statement : { sql: replacement, parameters: [], resultSet: statement.resultSet };
}

function* asDatabaseWork<Result>(call: Call, statement: Statement, work: Promise<Result>): Steps<Result> {
  try {
    return yield* wait(work);
  } catch (error) {
    throw yield* databaseFailure(call, error, { sql: () => previewSql(statement) });
  }
}

function* fill(call: Call, load: Load, options: RetrieveOptions): Steps<void> {
  const { store, view, turn, signal } = call;
  if (view.definition.source.kind === 'external') {
    insertRow(view, 0);
    return;
  }
  const statement = yield* previewedStatement(call);
  if (statement === undefined) return;
  const { crosstab } = view.definition;
  if (crosstab === undefined) return yield* asDatabaseWork(call, statement, fetchRows(call, load, statement, options));
  const source = yield* asDatabaseWork(
    call,
    statement,
    sourceTable(requireContext(store), statement, crosstab, signal, options.onRead),
  );
  const { definition, data } = yield* turn.evaluate(() => pivot(view, crosstab, source));
  const earlier = view.design;
  load.replace(data, () => view.redesign(earlier));
  view.redesign(earlier.with(definition));
}

function* complete(call: Call, load: Load, options: RetrieveOptions): Steps<void> {
  const { store, view, turn, signal } = call;
  const retrieveChild: RetrieveChild = (child, values) =>
    retrieve(child, values, { signal, depth: (options.depth ?? 0) + 1 });
  yield* fill(call, load, options);
  view.rows.requireCurrent();
  // Drop-downs come before the filter and the sort, which may use LookUpDisplay.
  yield* retrieveDropDowns(call, retrieveChild);
  view.rows.requireCurrent();
  // A filter or a sort may read the total of a group, which rows that were just appended do not have yet.
  if (!load.hasReplaced) view.rows.regroup();
  yield* turn.evaluate(() => applyFilter(view));
  yield* turn.evaluate(() => applySort(view));
  yield* prefetchGroups(store, turn);
  yield* turn.evaluate(() => recalculateGroups(view));
  yield* retrieveReports(call, retrieveChild);
  yield* prefetchComputes(store, turn);
  view.rows.requireCurrent();
}

function* retrieveNow(call: Call, given: readonly unknown[], options: RetrieveOptions): Steps<number> {
  const { store, view, turn } = call;
  const { rows, definition } = view;
  requireContext(store);
  checkLimit('childDepth', options.depth ?? 0, `The nesting of reports in ${definition.name}`);
  if (definition.source.kind === 'external' && definition.style !== 'composite') {
    throw notApplicable(`${definition.name} has an external source, so there is nothing to retrieve`);
  }
  const values = convertArguments(definition, given);
  const action = yield* store.events.fire('RetrieveStart', {}, turn);
  if (action === CANCEL) throw cancelledByEvent('RetrieveStart');
  rows.requireCurrent();

  setQueryMode(view, false);
  const earlierArguments = rows.arguments;
  const load = new Load(rows);
  const endLoad = rows.beginLoad();
  const results = store.sharers.map(({ host }) => host.functions);
  try {
    for (const functions of results) functions.expire();
    rows.setArguments({ declared: definition.arguments, values });
    if (action === APPEND) load.keepArrangement();
    else load.replace();
    yield* complete(call, load, options);
  } catch (error) {
    load.undo();
    rows.setArguments(earlierArguments);
    throw error;
  } finally {
    endLoad();
  }
  for (const functions of results) functions.sweep();
  view.cursor.rewind();
  const rowCount = view.buffers.primary.length;
  yield* store.events.fire('RetrieveEnd', { rowCount }, turn);
  return rowCount;
}

/** Fills the store and gives the number of rows that pass its filter. Every failure throws and leaves it as it was. */
export function retrieve(store: Connected, given: readonly unknown[], options: RetrieveOptions = {}): Promise<number> {
  return databaseCall(store, options, (call) => retrieveNow(call, given, options));
}

/** Fills the drop-downs as Retrieve does, for a store whose own rows are streamed. */
export function retrieveDropDownsOf(store: Connected, options: CallOptions): Promise<void> {
  return databaseCall(store, options, (call) =>
    retrieveDropDowns(call, (child, values) => retrieve(child, values, { signal: call.signal, depth: 1 })),
  );
}
