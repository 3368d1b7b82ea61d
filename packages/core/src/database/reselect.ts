import { appendBatch, buildSelect, columnName, type Dialect, previewSql, type Statement, tableName } from '@pbds/sql';
import { ColumnTable } from '@pbds/values';
import { prefetchComputes } from '../editing/editor';
import { NOT_MODIFIED, PRIMARY } from '../enums';
import { notUpdatable, rowGone } from '../errors';
import type { View } from '../evaluate/view';
import { type Steps, wait } from '../steps';
import {
  type Call,
  type CallOptions,
  type Connected,
  databaseCall,
  databaseFailure,
  preview,
  requireContext,
} from './calls';
import { updateTarget } from './update-target';

function selectByKey({ buffers, design }: View, table: string, slot: number, dialect: Dialect): Statement {
  const { keys, own } = updateTarget(design);
  const values = keys.map(({ index }) => buffers.data.original(slot, index));
  const tests = keys.map(
    ({ column }, at) => `${columnName(column, dialect)} ${values[at] === null ? 'IS NULL' : `= :key${at}`}`,
  );
  const columns = own.map(({ column }) => columnName(column, dialect));
  const text = `SELECT ${columns.join(', ')} FROM ${tableName(table, dialect)} WHERE ${tests.join(' AND ')}`;
  const declared = keys.map(({ type }, at) => ({ name: `key${at}`, type: type.name }));
  return buildSelect({ source: { kind: 'sql', text }, arguments: declared }, values, dialect);
}

function* reselectNow(call: Call, row: number): Steps<number> {
  const { store, view, turn, signal } = call;
  const context = requireContext(store);
  const { buffers, design, definition } = view;
  const { keys, own } = updateTarget(design);
  if (definition.update === undefined || keys.length === 0)
    throw notUpdatable(definition.name, 'it has no update table and key');
  const id = buffers.idOf(buffers.slot(PRIMARY, row));
  let statement = selectByKey(view, definition.update.table, buffers.slotOf(id), context.dialect);
  const place = { row, sql: () => previewSql(statement) };
  const { skip, replacement } = yield* preview(call, 'PreviewFunctionReselectRow!', 'PreviewSelect!', place);
  if (skip) return 1;
  if (replacement !== undefined) statement = { sql: replacement, parameters: [] };

  const fresh = new ColumnTable(own.map(({ index }) => design.field(index)));
  const read = async () => {
    for await (const batch of context.query(statement, { signal })) {
      appendBatch(fresh, batch, { trimSpaces: context.trimSpaces, firstRow: row });
    }
  };
  try {
    yield* wait(read());
  } catch (error) {
    throw yield* databaseFailure(call, error, place);
  }
  view.rows.requireCurrent();
  const slot = view.buffers === buffers ? buffers.slotOf(id) : -1;
  if (fresh.length !== 1 || slot === -1) throw rowGone(row, definition.update.table);
  const values = design.fields.map((_, column) => buffers.data.original(slot, column));
  for (const [position, { index }] of own.entries()) values[index] = fresh.vector(position).exact(0);
  buffers.data.restore({ status: NOT_MODIFIED, values, modified: [], originals: new Map() }, slot);
  const shownAt = buffers.rowOf(id);
  if (shownAt !== 0) yield* prefetchComputes(store, turn, shownAt - 1, shownAt);
  return 1;
}

/** Reads one row again by its original key, and makes it NotModified!. */
export function reselectRow(store: Connected, row: number, options: CallOptions): Promise<number> {
  return databaseCall(store, options, (call) => reselectNow(call, row));
}
