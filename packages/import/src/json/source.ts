import { DataStoreError } from '@pbds/values';
import { badImportFile, badShape } from '../errors';
import type { ColumnNames } from '../table/headings';
import { KeyedRows } from '../table/keyed-rows';
import { listed } from '../table/notes';
import type { FileOptions } from '../table/options';
import { batchesOf, type Cell, type Source, TypedCell } from '../table/source';
import { jsonText } from './cells';
import { type RowDocument, rowDocument } from './documents';
import { type FoundRows, findRows } from './find-rows';
import { JsonNumber, JsonObject, type JsonValue, readJson, readJsonLines } from './reader';

const EMPTY_TEXT = new TypedCell('text', '');

function cellOf(value: JsonValue): Cell {
  if (value instanceof JsonNumber || typeof value === 'boolean') return new TypedCell('number', jsonText(value));
  if (typeof value === 'string') return value || EMPTY_TEXT;
  return value === null ? '' : new TypedCell('error', 'it is an array or an object, not one value', jsonText(value));
}

/** The rows of the primary and the filter buffer. A file import only adds rows, so it cannot act on deleted ones. */
function documentSource({ buffers, children }: RowDocument, names: ColumnNames, options: FileOptions): Source {
  const [primary = [], deleted = [], filtered = []] = buffers;
  if (deleted.length > 0) throw badImportFile('The file has deleted rows; use ImportJson or ImportXml, then Update');
  const dropDowns = children.map(([name]) => name);
  if (dropDowns.length > 0) options.onWarning?.(`The rows of the drop-downs ${listed(dropDowns)} are left out`);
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

const isDataWindow = (root: JsonObject) => (root.get('dataobject') ?? root.get('modelstore')) instanceof JsonObject;

/** An array of objects or of arrays, bare or inside objects; one object on each line; or DataWindow JSON. */
export function jsonSource(text: string, names: ColumnNames, options: FileOptions): Source {
  const root = parsed(text);
  if (root instanceof JsonObject ? isDataWindow(root) : !Array.isArray(root)) {
    return documentSource(rowDocument(root), names, options);
  }
  if (Array.isArray(root) && /[^$./]/.test(options.rowsAt ?? '')) {
    throw badShape(`The JSON is one list, and has nothing at ${options.rowsAt}`);
  }
  const { rows, headings }: FoundRows =
    root instanceof JsonObject ? findRows(root, names, options) : { rows: root as JsonValue[] };
  if (rows.length === 0 || !rows.every(Array.isArray)) return documentSource(rowDocument(rows), names, options);
  const [cells, lines] = [rows.map((row) => row.map(cellOf)), rows.map((_, at) => at + 1)];
  return { unit: 'Row', prefersPoint: true, batches: () => batchesOf(cells, lines), ...(headings && { headings }) };
}
