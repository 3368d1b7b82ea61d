import { appendBatch, buildSelect, columnName, type Dialect, previewSql, type Statement, tableName } from '@pbds/sql';
import { ColumnTable } from '@pbds/values';
import { NOT_MODIFIED, PRIMARY } from '../enums';
import { notUpdatable, rowGone } from '../errors';
import type { Store } from '../store';
import { type CallOptions, databaseFailure, inTurn, preview } from './calls';
import { requireContext } from './source';
import { updateTarget } from './update-target';

function selectByKey({ buffers, layout }: Store, table: string, slot: number, dialect: Dialect): Statement {
  const { keys, own } = updateTarget(layout);
  const values = keys.map(({ index }) => buffers.data.original(slot, index));
  const tests = keys.map(
    ({ column }, at) => `${columnName(column, dialect)} ${values[at] === null ? 'IS NULL' : `= :key${at}`}`,
  );
  const columns = own.map(({ column }) => columnName(column, dialect));
  const text = `SELECT ${columns.join(', ')} FROM ${tableName(table, dialect)} WHERE ${tests.join(' AND ')}`;
  const declared = keys.map(({ type }, at) => ({ name: `key${at}`, type: type.name }));
  return buildSelect({ source: { kind: 'sql', text }, arguments: declared }, values, dialect);
}

async function reselectNow(store: Store, row: number, signal: AbortSignal): Promise<number> {
  const context = requireContext(store);
  const { buffers, layout, definition } = store;
  const { keys, own } = updateTarget(layout);
  if (definition.update === undefined || keys.length === 0)
    throw notUpdatable(definition.name, 'it has no update table and key');
  const [id, { generation }] = [buffers.idOf(buffers.slot(PRIMARY, row)), buffers];
  let statement = selectByKey(store, definition.update.table, buffers.slotOf(id), context.dialect);
  const place = { row, sql: () => previewSql(statement) };
  const { skip, replacement } = preview(store, 'PreviewFunctionReselectRow!', 'PreviewSelect!', place);
  if (skip) return 1;
  if (replacement !== undefined) statement = { sql: replacement, parameters: [] };

  const fresh = new ColumnTable(own.map(({ index }) => layout.field(index)));
  try {
    for await (const batch of context.query(statement, { signal })) {
      appendBatch(fresh, batch, { trimSpaces: context.trimSpaces, firstRow: row });
    }
  } catch (error) {
    throw databaseFailure(store, error, place);
  }
  const slot = buffers.generation === generation ? buffers.slotOf(id) : -1;
  if (fresh.length !== 1 || slot === -1) throw rowGone(row, definition.update.table);
  const values = layout.fields.map((_, column) => buffers.data.original(slot, column));
  for (const [position, { index }] of own.entries()) values[index] = fresh.vector(position).exact(0);
  buffers.data.restore({ status: NOT_MODIFIED, values, modified: [], originals: new Map() }, slot);
  return 1;
}

/** Reads one row again by its original key, and makes it NotModified!. */
export function reselectRow(store: Store, row: number, options: CallOptions): Promise<number> {
  return inTurn(store.owner, options, (signal) => reselectNow(store.owner, row, signal));
}
