import { DataStore, designOf, importJsonStrictly, type TargetColumn, updateOrThrow, updateTarget } from '@pbds/core';
import type { Definition } from '@pbds/definition';
import { JsonObject, type JsonValue, readJson, rowDocument, type SourceRow } from '@pbds/import';
import type { DataContext } from '@pbds/sql';
import { DataPacker } from '@pbds/transfer';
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
  const design = designOf(changes);
  const { definition } = design;
  const { keys, versions, comparable, updatable } = updateTarget(design);
  const sent = source.keys.map((key) => design.findColumn(key));
  const refuse = ({ index }: TargetColumn, cause: string) =>
    badRequest(design.field(index).name, `row ${row} of the ${buffer} buffer ${cause}`, { row, buffer });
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
export async function readChanges(definition: Definition, db: DataContext, body: unknown): Promise<DataStore> {
  if (typeof body !== 'string' || body === '') throw badRequest('body', 'send DataWindow JSON');
  const json = readJson(body);
  const { buffers } = rowDocument(json);
  checkName(json, definition);
  const changes = new DataStore(definition, db);
  await changes.withFunctions(() => importJsonStrictly(changes, json, { validate: true, dataWindowOnly: true }));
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
  const { identities, versions } = updateTarget(designOf(changes));
  const counts = { 'Primary!': changes.RowCount(), 'Filter!': changes.FilteredCount() };
  return (['Primary!', 'Filter!'] as const).flatMap((buffer) =>
    Array.from({ length: counts[buffer] }).flatMap((_, index) => {
      const status = changes.GetItemStatus(index + 1, 0, buffer);
      const columns =
        status === 'NewModified!' ? [...identities, ...versions] : status === 'DataModified!' ? versions : [];
      return columns.length > 0 ? { buffer, row: index + 1, columns } : [];
    }),
  );
}

/** Saves in one transaction, and gives the answer's JSON. */
export async function saveChanges(changes: DataStore, signal: AbortSignal): Promise<string> {
  const readBack = rowsReadBack(changes);
  const counts = await updateOrThrow(changes, { signal });
  const design = designOf(changes);
  const keys = readBack.map(({ buffer, row, columns }) => ({
    buffer,
    row,
    columns: new Map(
      columns.map(({ index }) => [design.field(index).name.toLowerCase(), changes.GetItem(row, index + 1, buffer)]),
    ),
  }));
  return new DataPacker()
    .addValue('inserted', counts.rowsInserted)
    .addValue('updated', counts.rowsUpdated)
    .addValue('deleted', counts.rowsDeleted)
    .addValue('keys', keys)
    .getTextString();
}
