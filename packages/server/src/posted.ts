// What a client posts: the changes of one DataWindow, a package of several, or retrieval arguments.
import {
  BUFFER_NAMES,
  DATA_MODIFIED,
  DataStore,
  designOf,
  loadRowsStrictly,
  storeOf,
  type TargetColumn,
  updateTarget,
} from '@pbds/core';
import type { Definition } from '@pbds/definition';
import {
  JsonNumber,
  JsonObject,
  type JsonValue,
  jsonText,
  type LazyJson,
  readJson,
  readJsonLazily,
  rowDocument,
  type SourceRow,
} from '@pbds/import';
import type { DataContext } from '@pbds/sql';
import { DataStoreError, showValue } from '@pbds/values';
import { badRequest } from './errors';
import type { QueryString } from './query';

const MOST_REFUSALS = 50;
/** A body up to this size may hold retrieval arguments. */
export const ARGUMENT_BYTES = 64 * 1024;

export function readBody(body: unknown): LazyJson {
  if (typeof body !== 'string' || body === '') throw badRequest('body', 'send DataWindow JSON');
  return readJsonLazily(body);
}

function dataObjectOf(json: JsonValue): JsonObject | undefined {
  const body = json instanceof JsonObject ? (json.get('dataobject') ?? json.get('modelstore')) : undefined;
  return body instanceof JsonObject ? body : undefined;
}

/** The members of a package that are DataWindow JSON, which PowerScript often packs as a string. */
export function packagedChanges({ root, itemsOf }: LazyJson): { key: string; name: string; json: LazyJson }[] {
  if (!(root instanceof JsonObject) || root.keys.length === 0 || dataObjectOf(root))
    throw badRequest('body', 'send a package whose values are DataWindow JSON');
  return root.keys.map((key, at) => {
    const value = root.values[at] as JsonValue;
    const json = typeof value === 'string' && /^\s*\{/.test(value) ? readJsonLazily(value) : { root: value, itemsOf };
    const name = dataObjectOf(json.root)?.get('name');
    if (typeof name !== 'string') throw badRequest(key, 'it is not DataWindow JSON that names its DataWindow');
    if (root.indexOf(key) !== at) throw badRequest(key, 'the package has this key twice');
    return { key, name, json };
  });
}

function parsed(text: string): JsonValue | undefined {
  try {
    return readJson(text);
  } catch (error) {
    if (error instanceof DataStoreError) return undefined;
    throw error;
  }
}

/** A flat object as the parameters of a URL; undefined for any other body. */
export function postedParameters(body: unknown): QueryString | undefined {
  if (typeof body !== 'string' || body.length > ARGUMENT_BYTES || !/^\s*\{/.test(body)) return undefined;
  if (/^[^[]*"(dataobject|modelstore)"\s*:\s*\{/i.test(body)) return undefined;
  const root = parsed(body);
  if (!(root instanceof JsonObject)) return undefined;
  const isScalar = (item: JsonValue) => item === null || typeof item !== 'object' || item instanceof JsonNumber;
  const parameters: Record<string, string[]> = Object.create(null);
  for (const [at, key] of root.keys.entries()) {
    const items = [root.values[at] as JsonValue].flat();
    if (!items.every(isScalar)) return undefined;
    parameters[key] ??= [];
    for (const item of items) {
      const [name, text] = item === null ? ['$null', key] : [key, jsonText(item)];
      parameters[name] ??= [];
      parameters[name].push(text);
    }
  }
  return parameters;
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

/** Posted DataWindow JSON as a DataStore. Only rows and statuses are taken from it. `onRows` is told their number. */
export async function readChanges(
  definition: Definition,
  db: DataContext,
  { root, itemsOf }: LazyJson,
  onRows: (rows: number) => void,
): Promise<DataStore> {
  const document = rowDocument(root, itemsOf);
  const name = dataObjectOf(root)?.get('name');
  if (typeof name === 'string' && name !== '' && name.toLowerCase() !== definition.name.toLowerCase()) {
    throw badRequest('dataobject.name', `these are changes of ${showValue(name)}, not of ${definition.name}`);
  }
  onRows(document.buffers.reduce((sum, rows) => sum + rows.length, 0));
  const changes = new DataStore(definition, db);
  // A cell that does not fit says more than a key that is missing, so that is told last.
  let lack: unknown;
  const onRow = (source: SourceRow, at: 0 | 1 | 2, row: number) => {
    const [status, buffer] = [source.status ?? 0, BUFFER_NAMES[at]];
    try {
      const isSent = buffer === 'Delete!' ? status <= DATA_MODIFIED : status === DATA_MODIFIED;
      if (isSent && !lack) checkExistingRow(changes, source, buffer, row);
    } catch (error) {
      lack = error;
    }
  };
  const options = { validate: true, dataWindowOnly: true, mostRefusals: MOST_REFUSALS, onRow };
  await changes.withFunctions(() => loadRowsStrictly(storeOf(changes).view, document, options));
  if (lack) throw lack;
  return changes;
}
