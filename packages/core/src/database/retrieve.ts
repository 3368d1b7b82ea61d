import { appendBatch, previewSql, type Statement } from '@pbds/sql';
import { type ColumnTable, checkLimit } from '@pbds/values';
import { retrieveDropDowns, retrieveReports } from '../children/retrieve-children';
import { pivot } from '../crosstab/pivot';
import { sourceTable } from '../crosstab/source-table';
import { cancelledByEvent, notApplicable } from '../errors';
import { insertRow } from '../rows/new-rows';
import { RowData } from '../rows/row-data';
import type { ArgumentValue, Store } from '../store';
import { applyFilter, applySort, recalculateGroups } from '../view/arranging';
import { type CallOptions, databaseFailure, inTurn, preview } from './calls';
import { setQueryMode } from './query-mode';
import { convertArguments, requireContext, selectStatement } from './source';

const CANCEL = 1;
const APPEND = 2;

export interface RetrieveOptions extends CallOptions {
  /** How many reports this one is nested in. */
  readonly depth?: number;
}

/** Shows a batch's rows to RetrieveRow one by one. Gives false if the handler stopped the retrieval. */
function addToPrimary(store: Store, start: number): boolean {
  const { primary, data } = store.buffers;
  const end = data.table.length;
  if (!store.events.has('RetrieveRow')) {
    primary.pushRange(start, end);
    return true;
  }
  for (let slot = start; slot < end; slot++) {
    primary.push(slot);
    if (store.events.fire('RetrieveRow', { row: primary.length }) === CANCEL) return false;
  }
  return true;
}

async function fetchRows(store: Store, statement: Statement, signal: AbortSignal): Promise<void> {
  const context = requireContext(store);
  const { trimSpaces } = context;
  let fetched = 0;
  for await (const batch of context.query(statement, { signal })) {
    const { table } = store.buffers.data;
    const start = table.length;
    appendBatch(table, batch, { trimSpaces, firstRow: fetched + 1 });
    fetched += table.length - start;
    if (!addToPrimary(store, start)) break;
  }
  store.buffers.data.table.trim(fetched);
}

function previewedStatement(store: Store, values: readonly ArgumentValue[]): Statement | undefined {
  const statement = selectStatement(store, values, requireContext(store).dialect);
  const place = { sql: () => previewSql(statement) };
  const { skip, replacement } = preview(store, 'PreviewFunctionRetrieve!', 'PreviewSelect!', place);
  if (skip) return undefined;
  return replacement === undefined ? statement : { sql: replacement, parameters: [], resultSet: statement.resultSet };
}

async function load(store: Store, signal: AbortSignal): Promise<void> {
  const statement = previewedStatement(store, store.arguments);
  if (statement === undefined) return;
  const { crosstab } = store.definition;
  let source: ColumnTable | undefined;
  try {
    if (crosstab) source = await sourceTable(requireContext(store), statement, crosstab, signal);
    else await fetchRows(store, statement, signal);
  } catch (error) {
    throw databaseFailure(store, error, { sql: () => previewSql(statement) });
  }
  if (crosstab === undefined || source === undefined) return;
  const { definition, data } = pivot(store, crosstab, source);
  store.redefine(definition);
  store.buffers.replace(data);
}

async function retrieveNow(
  store: Store,
  given: readonly unknown[],
  signal: AbortSignal,
  depth: number,
): Promise<number> {
  requireContext(store);
  const { name, style, source } = store.definition;
  checkLimit('childDepth', depth, `The nesting of reports in ${name}`);
  if (source.kind === 'external' && style !== 'composite') {
    throw notApplicable(`${name} has an external source, so there is nothing to retrieve`);
  }
  const values = convertArguments(store.definition, given);
  const action = store.events.fire('RetrieveStart', {});
  if (action === CANCEL) throw cancelledByEvent('RetrieveStart');

  setQueryMode(store, false);
  const { buffers, layout, cursorRow, pendingText, appliedSort, children } = store;
  const before = { layout, cursorRow, pendingText, appliedSort, arguments: store.arguments };
  const { rowReports } = children;
  const restoreRows = buffers.checkpoint();
  try {
    store.arguments = values;
    if (action !== APPEND) buffers.replace(new RowData(layout.fields));
    if (source.kind === 'external') insertRow(store, 0);
    else await load(store, signal);
    // Drop-downs come before the filter and the sort, which may use LookUpDisplay.
    await retrieveDropDowns(store, signal, depth);
    applyFilter(store);
    applySort(store);
    recalculateGroups(store);
    await retrieveReports(store, signal, depth);
  } catch (error) {
    restoreRows();
    Object.assign(store, before);
    children.rowReports = rowReports;
    throw error;
  }
  const rowCount = buffers.primary.length;
  store.events.fire('RetrieveEnd', { rowCount });
  return rowCount;
}

/** Fills the store and gives the number of rows that pass its filter. Every failure throws and leaves it as it was. */
export function retrieve(store: Store, given: readonly unknown[], options: RetrieveOptions = {}): Promise<number> {
  const { owner } = store;
  return inTurn(owner, options, (signal) => retrieveNow(owner, given, signal, options.depth ?? 0));
}
