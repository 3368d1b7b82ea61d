import { DataStoreError } from '@pbds/values';
import { badImportFile, badShape } from '../errors';
import type { ColumnNames } from '../table/headings';
import { KeyedRows } from '../table/keyed-rows';
import { batchesOf, type Cell, type Source, TypedCell } from '../table/source';
import { jsonText } from './cells';
import { type RowDocument, rowDocument } from './documents';
import { JsonNumber, JsonObject, type JsonValue, readJson, readJsonLines } from './reader';

const EMPTY_TEXT = new TypedCell('text', '');

function cellOf(value: JsonValue): Cell {
  if (value instanceof JsonNumber || typeof value === 'boolean') return new TypedCell('number', jsonText(value));
  if (typeof value === 'string') return value || EMPTY_TEXT;
  return value === null ? '' : new TypedCell('error', 'it is an array or an object, not one value', jsonText(value));
}

/** The rows of an object such as `{"count": 2, "data": […]}`; undefined for a row or DataWindow JSON. */
function wrappedRows(root: JsonObject): JsonValue | undefined {
  if (root.get('dataobject') !== undefined || root.get('modelstore') !== undefined) return undefined;
  const holdsRows = (value: JsonValue) => Array.isArray(value) && value[0] instanceof JsonObject;
  const lists = root.keys.filter((_, at) => holdsRows(root.values[at] as JsonValue));
  if (lists.length > 1) throw badShape(`The JSON has several lists of rows (${lists.join(', ')}); keep one`);
  const [only] = root.values;
  if (lists[0] !== undefined) return root.get(lists[0]);
  return root.values.length === 1 && only instanceof JsonObject
    ? (wrappedRows(only) ?? only)
    : root.values.find(Array.isArray);
}

/** The rows of the primary and the filter buffer. A file import only adds rows, so it cannot act on deleted ones. */
export function documentSource({ buffers }: RowDocument, names: ColumnNames): Source {
  const [primary = [], deleted = [], filtered = []] = buffers;
  if (deleted.length > 0) throw badImportFile('The file has deleted rows; use ImportJson or ImportXml, then Update');
  const rows = new KeyedRows(names, 'Row');
  for (const [at, { keys, values }] of [...primary, ...filtered].entries()) rows.add(keys, values.map(cellOf), at + 1);
  return rows.source();
}

function parsed(text: string): JsonValue {
  try {
    return readJson(text);
  } catch (error) {
    if (
      error instanceof DataStoreError &&
      error.code === 'BAD_JSON' &&
      /^\s*\{.*\}\s*\n\s*\{/.test(text.slice(0, 100_000))
    )
      return readJsonLines(text);
    throw error;
  }
}

/** An array of objects or of arrays, bare or inside an object; one object on each line; or DataWindow JSON. */
export function jsonSource(text: string, names: ColumnNames): Source {
  const root = parsed(text);
  const isRow = root instanceof JsonObject && names.score(root.keys) > 1;
  const value = root instanceof JsonObject && !isRow ? (wrappedRows(root) ?? root) : root;
  if (!(Array.isArray(value) && value.length > 0 && value.every(Array.isArray))) {
    return documentSource(rowDocument(isRow ? [value] : value), names);
  }
  const rows = value.map((row) => row.map(cellOf));
  return {
    unit: 'Row',
    prefersPoint: true,
    batches: () =>
      batchesOf(
        rows,
        rows.map((_, at) => at + 1),
      ),
  };
}
