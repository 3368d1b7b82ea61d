import { badShape } from '../errors';
import { JsonNumber, JsonObject, type JsonValue, type LazyJson, type List, readJsonLazily } from './reader';

/** A row of plain or DataWindow JSON. */
export interface SourceRow {
  /** The number of its DWItemStatus; undefined in plain JSON. */
  readonly status: 0 | 1 | 2 | 3 | undefined;
  readonly keys: readonly string[];
  readonly values: readonly JsonValue[];
  readonly modified?: readonly boolean[];
  /** Undefined for a cell whose original is its current value. */
  readonly originals?: readonly (JsonValue | undefined)[];
}

export interface RowDocument {
  readonly isPlain: boolean;
  /** In the order of the DWBuffer values: primary, delete, filter. Plain rows are in the first. */
  readonly buffers: readonly List<SourceRow>[];
  /** How the document asks for its cells to be matched: by their position, by key, or by an index for each key. */
  readonly mapping: 'position' | 'key' | ReadonlyMap<string, number>;
  /** The rows of drop-downs, by column name. */
  readonly children: readonly (readonly [string, List<SourceRow>])[];
}

export const BUFFER_KEYS = ['primary-rows', 'delete-rows', 'filter-rows'] as const;

const numberIn = (value: JsonValue | undefined) => (value instanceof JsonNumber ? Number(value.text) : Number.NaN);

type ItemsOf = LazyJson['itemsOf'];

function listOf(value: JsonValue | undefined, name: string, itemsOf: ItemsOf): List<JsonValue> {
  if (value === undefined || value === null) return [];
  if (!Array.isArray(value)) throw badShape(`"${name}" must be an array`);
  return itemsOf(value);
}

function rowsOf(items: List<JsonValue>, read: (item: JsonValue, index: number) => SourceRow): List<SourceRow> {
  if (Array.isArray(items)) return items.map(read);
  return {
    length: items.length,
    *[Symbol.iterator]() {
      let index = 0;
      for (const item of items) yield read(item, index++);
    },
  };
}

export function plainRow(value: JsonValue, index = 0): SourceRow {
  if (!(value instanceof JsonObject)) throw badShape(`Row ${index + 1} is not a JSON object`, { row: index + 1 });
  return { status: undefined, keys: value.keys, values: value.values };
}

/** .NET writes -1 for a row that is unchanged. */
export function rowStatus(number: number, place: string): 0 | 1 | 2 | 3 {
  if (number === 0 || number === 1 || number === 2 || number === 3) return number;
  if (number === -1) return 0;
  throw badShape(`${place}: "row-status" must be 0, 1, 2 or 3`);
}

function statusRow(row: JsonValue, place: string): SourceRow {
  const columns = row instanceof JsonObject ? row.get('columns') : undefined;
  if (!(row instanceof JsonObject && columns instanceof JsonObject)) throw badShape(`${place} has no "columns" object`);
  const values: JsonValue[] = [];
  const modified: boolean[] = [];
  const originals: (JsonValue | undefined)[] = [];
  columns.values.forEach((cell, at) => {
    const flag = Array.isArray(cell) && cell.length <= 3 ? (cell[1] ?? null) : undefined;
    const status = flag === null ? 0 : numberIn(flag);
    if (!Array.isArray(cell) || !(status === 0 || status === 1 || status === -1)) {
      const column = columns.keys[at];
      throw badShape(`${place}, column ${column}: a cell must be [value] or [value, 0 or 1, original]`, { column });
    }
    values.push(cell[0] ?? null);
    modified.push(status === 1);
    originals.push(status === 1 ? (cell[2] ?? null) : (cell[2] ?? undefined));
  });
  const given = row.get('row-status');
  const status = given === undefined ? 0 : rowStatus(numberIn(given), place);
  return { status, keys: columns.keys, values, modified, originals };
}

function mappingOf(root: JsonObject, body: JsonObject, itemsOf: ItemsOf): RowDocument['mapping'] {
  const method = numberIn(root.get('mapping-method'));
  if (method !== 1) return method === 2 ? 'key' : 'position';
  const indexes = Array.from(listOf(body.get('meta-columns'), 'meta-columns', itemsOf), (column): [string, number] => {
    const [name, index] = column instanceof JsonObject ? [column.get('name'), numberIn(column.get('index'))] : [];
    if (typeof name === 'string' && Number.isInteger(index)) return [name.toLowerCase(), index as number];
    throw badShape('Each of "meta-columns" needs a "name" and an "index"');
  });
  if (indexes.length === 0) throw badShape('"mapping-method" 1 needs "meta-columns"');
  return new Map(indexes);
}

/** The rows of plain JSON, which is an array of objects or one object, or of DataWindow JSON in either dialect. */
export function rowDocument(root: JsonValue, itemsOf: ItemsOf = (array) => array): RowDocument {
  const body = root instanceof JsonObject ? (root.get('dataobject') ?? root.get('modelstore')) : undefined;
  if (!(root instanceof JsonObject && body instanceof JsonObject)) {
    const isFlat = root instanceof JsonObject && !root.values.some((v) => v instanceof JsonObject || Array.isArray(v));
    if (!isFlat && !Array.isArray(root)) throw badShape('The JSON is neither an array of rows nor DataWindow JSON');
    const rows = rowsOf(Array.isArray(root) ? itemsOf(root) : [root], plainRow);
    return { isPlain: true, buffers: [rows, [], []], mapping: 'position', children: [] };
  }
  const buffers = BUFFER_KEYS.map((key, buffer) =>
    rowsOf(listOf(body.get(key) ?? (buffer === 0 ? body.get('rows') : undefined), key, itemsOf), (row, index) =>
      statusRow(row, `Row ${index + 1} of "${key}"`),
    ),
  );
  const lists = body.get('dwchilds') ?? null;
  if (lists !== null && !(lists instanceof JsonObject)) throw badShape('"dwchilds" must be an object');
  const children = lists?.keys.map(
    (name, at) => [name, rowsOf(listOf(lists.values[at], name, itemsOf), plainRow)] as const,
  );
  return { isPlain: false, buffers, mapping: mappingOf(root, body, itemsOf), children: children ?? [] };
}

/** The rows of a long text are read, and their shape is checked, only as they are taken. */
export function readRowDocument(text: string): RowDocument {
  const { root, itemsOf } = readJsonLazily(text);
  return rowDocument(root, itemsOf);
}
