import { DataPacker, DataStore, importJsonStrictly, type TargetColumn, update, updateTarget } from '@pbds/core';
import type { Definition } from '@pbds/definition';
import { JsonObject, type JsonValue, readJson, rowDocument, type SourceRow } from '@pbds/import';
import type { DataContext } from '@pbds/sql';
import { showValue } from '@pbds/values';
import { badRequest } from './errors';

/** In the order of a document's buffers. */
const BUFFERS = ['Primary!', 'Delete!', 'Filter!'] as const;
const DATA_MODIFIED = 1;

export const isUpdatable = ({ update, updateProcedures }: Definition) => Boolean(update ?? updateProcedures);

function checkName(json: JsonValue, definition: Definition): void {
  const body = json instanceof JsonObject ? json.get('dataobject') : undefined;
  const name = body instanceof JsonObject ? body.get('name') : undefined;
  if (typeof name === 'string' && name !== '' && name.toLowerCase() !== definition.name.toLowerCase()) {
    throw badRequest('dataobject.name', `these are changes of ${showValue(name)}, not of ${definition.name}`);
  }
}

/** A cell that is left out would count as null, and so find another row or erase a value. */
function checkExistingRow(changes: DataStore, source: SourceRow, buffer: string, row: number): void {
  const { layout, definition } = changes.store;
  const { keys, versions, comparable, updatable } = updateTarget(layout);
  const sent = source.keys.map((key) => layout.findColumn(key));
  const refuse = ({ index }: TargetColumn, cause: string) =>
    badRequest(layout.field(index).name, `row ${row} of the ${buffer} buffer ${cause}`, { row, buffer });
  const isChanged = ({ index }: TargetColumn) => source.modified?.[sent.indexOf(index)];
  const original = (column: TargetColumn) =>
    (isChanged(column) ? source.originals : source.values)?.[sent.indexOf(column.index)];
  const noKey =
    keys.find((key) => !sent.includes(key.index)) ?? (keys.some((key) => original(key) !== null) ? undefined : keys[0]);
  if (noKey) throw refuse(noKey, 'lacks its key');
  const changedKeys = buffer === 'Delete!' ? [] : keys.filter(isChanged);
  const fixedKey = changedKeys.find(({ index }) => !definition.columns[index]?.update);
  if (fixedKey) throw refuse(fixedKey, 'changes a key that is not updatable');
  const compared = versions.length > 0 ? versions : definition.update?.where === 1 ? comparable : [];
  const rewritten = changedKeys.length > 0 && !definition.update?.keyInPlace ? updatable : [];
  const missing = [...compared, ...rewritten].find(({ index }) => !sent.includes(index));
  if (missing) throw refuse(missing, 'lacks this column, which its statement needs');
}

/** Posted DataWindow JSON as a DataStore. Only rows and statuses are taken from it. */
export function readChanges(definition: Definition, db: DataContext, body: unknown): DataStore {
  if (typeof body !== 'string' || body === '') throw badRequest('body', 'send DataWindow JSON');
  const json = readJson(body);
  const { buffers } = rowDocument(json);
  checkName(json, definition);
  const changes = new DataStore(definition, db);
  importJsonStrictly(changes.store, json, { validate: true, dataWindowOnly: true });
  for (const [at, buffer] of BUFFERS.entries()) {
    for (const [index, source] of (buffers[at] ?? []).entries()) {
      const status = source.status ?? 0;
      const isSent = buffer === 'Delete!' ? status <= DATA_MODIFIED : status === DATA_MODIFIED;
      if (isSent) checkExistingRow(changes, source, buffer, index + 1);
    }
  }
  return changes;
}

/** The rows that the database gives values to: identities of new rows, and row versions. */
function rowsReadBack(changes: DataStore) {
  const { layout, buffers } = changes.store;
  const { identities, versions } = updateTarget(layout);
  return (['Primary!', 'Filter!'] as const).flatMap((buffer) =>
    Array.from(buffers.lists[BUFFERS.indexOf(buffer)]?.slice() ?? []).flatMap((slot, index) => {
      const status = changes.GetItemStatus(index + 1, 0, buffer);
      const columns =
        status === 'NewModified!' ? [...identities, ...versions] : status === 'DataModified!' ? versions : [];
      return columns.length > 0 ? { buffer, row: index + 1, slot, columns } : [];
    }),
  );
}

/** Saves in one transaction, and gives the answer's JSON. */
export async function saveChanges(changes: DataStore, signal: AbortSignal): Promise<string> {
  const { store } = changes;
  const readBack = rowsReadBack(changes);
  const counts = await update(store, { signal });
  const { table } = store.buffers.data;
  const keys = readBack.map(({ buffer, row, slot, columns }) => ({
    buffer,
    row,
    columns: new Map(
      columns.map(({ index }) => [store.layout.field(index).name.toLowerCase(), table.vector(index).get(slot)]),
    ),
  }));
  return new DataPacker()
    .addValue('inserted', counts.rowsInserted)
    .addValue('updated', counts.rowsUpdated)
    .addValue('deleted', counts.rowsDeleted)
    .addValue('keys', keys)
    .getTextString();
}
