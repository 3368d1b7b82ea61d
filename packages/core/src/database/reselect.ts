import { appendBatch, previewSql, selectRow } from '@pbds/sql';
import { ColumnTable } from '@pbds/values';
import { NOT_MODIFIED, PRIMARY } from '../enums';
import { notUpdatable, rowGone } from '../errors';
import type { Store } from '../store';
import { type CallOptions, databaseFailure, inTurn, preview } from './calls';
import { requireContext } from './source';
import { updateTarget } from './update-target';

async function reselectNow(store: Store, row: number, signal: AbortSignal): Promise<number> {
  const context = requireContext(store);
  const { buffers, layout, definition } = store;
  const { keys, own } = updateTarget(layout);
  if (definition.update === undefined || keys.length === 0)
    throw notUpdatable(definition.name, 'it has no update table and key');
  const [id, { generation }] = [buffers.idOf(buffers.slot(PRIMARY, row)), buffers];
  const where = keys.map(({ index, column, type }) => ({
    column,
    type,
    value: buffers.data.original(buffers.slotOf(id), index),
  }));
  let statement = await selectRow(context, definition.update.table, own, where);
  const place = { row, sql: () => previewSql(statement) };
  const { skip, replacement } = preview(store, 'PreviewFunctionReselectRow!', 'PreviewSelect!', place);
  if (skip) return 1;
  if (replacement !== undefined) statement = { ...statement, sql: replacement, parameters: [] };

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
