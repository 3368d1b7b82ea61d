import { DataStore, importJsonStrictly, type Library } from '@pbds/core';
import type { Definition } from '@pbds/definition';
import { jsonFromXml } from '@pbds/export';
import { JsonObject, type JsonValue, readJson } from '@pbds/import';
import type { DataContext } from '@pbds/sql';
import { decodeText, invalidArgument, type ModelEntry } from '@pbds/values';
import { badPackage } from './errors';
import {
  checkModel,
  type FieldSchema,
  type FieldsOf,
  type ModelShape,
  plainValue,
  readEntries,
  readModel,
  typedValue,
} from './models';

/**
 * Reads what a DataPacker or PowerBuilder's JSONPackage wrote.
 * @sharedParam key - The key in the package, in any letter case.
 * @sharedParam model - A [model](docs/models.md), or any object whose `fields` are zod schemas.
 */
export class DataUnpacker {
  private readonly root: JsonObject;

  /**
   * Reads a [package](docs/export.md#packages).
   * @param data - JSON or XML, as text or as UTF-8 bytes.
   * @param source - The database or Library in which `getDataStore` finds DataWindows.
   * @example
   * new DataUnpacker('{"id": 1}').getValue('id'); // => 1
   */
  constructor(
    data: string | Uint8Array,
    private readonly source?: DataContext | Library,
  ) {
    const text = ArrayBuffer.isView(data) ? decodeText(data, 'utf-8') : data;
    if (typeof text !== 'string') throw invalidArgument('A package is text or bytes, not yet parsed');
    const root = readJson(text.trimStart().startsWith('<') ? jsonFromXml(text) : text);
    if (!(root instanceof JsonObject)) throw badPackage('A package must be one object');
    this.root = root;
  }

  /**
   * Lists the package's keys.
   * @returns The keys as they were written.
   * @example
   * unpacker.keys(); // => [ 'status', 'rows' ]
   */
  keys(): string[] {
    return [...this.root.keys];
  }

  /**
   * Tells whether the package has a key.
   * @returns True or false.
   * @example
   * unpacker.has('STATUS'); // => true
   */
  has(key: string): boolean {
    return this.root.indexOf(String(key)) !== -1;
  }

  /**
   * Reads a value.
   * @param schema - A zod schema, to which the value is converted and by which it is checked.
   * @returns The value. With no schema, a number that is too long for a double is a Decimal.
   * @example
   * unpacker.getValue('status', z.string()); // => 'ok'
   */
  getValue(key: string): unknown;
  getValue<Output>(key: string, schema: FieldSchema<Output>): Output;
  getValue(key: string, schema?: FieldSchema): unknown {
    return schema ? typedValue(schema, this.root.get(key), key) : plainValue(this.required(key));
  }

  /**
   * Reads a value without parsing it.
   * @returns Its JSON as it was written.
   * @example
   * unpacker.getRaw('rows'); // => '[{"id": 1}, {"id": 3}]'
   */
  getRaw(key: string): string {
    this.required(key);
    return this.root.rawValues()[this.root.indexOf(key)] as string;
  }

  /**
   * Reads rows into a new store, with their buffers and statuses. Cells are matched by key, and one that does not fit
   * throws.
   * @param dataObject - The DataWindow's name or definition. The default is the one that DataWindow JSON names, so give
   *   it when the sender is not trusted.
   * @returns The DataStore.
   * @example
   * unpacker.getDataStore('rows', 'd_orders').RowCount(); // => 2
   */
  getDataStore(key: string, dataObject?: string | Definition): DataStore {
    const json = this.rowsAt(key);
    const body = json instanceof JsonObject ? json.get('dataobject') : undefined;
    const name = dataObject ?? (body instanceof JsonObject ? body.get('name') : undefined);
    if (dataObject === undefined && typeof name !== 'string')
      throw badPackage(`${key} does not name its DataWindow; give one`, key);
    const dataStore = new DataStore(name as string | Definition, this.source);
    importJsonStrictly(dataStore, json);
    return dataStore;
  }

  /**
   * Reads one object, or the first of an array.
   * @returns The object, with the model's fields.
   * @example
   * unpacker.getModel('rows', { fields: { id: z.int() } }); // => { id: 1 }
   */
  getModel<Model extends ModelShape>(key: string, model: Model): FieldsOf<Model> {
    const [first] = this.getModels(key, model);
    if (first === undefined) throw badPackage(`${key} holds no rows`, key);
    return first;
  }

  /**
   * Reads plain rows with their nested models, or the rows of DataWindow JSON that are not deleted.
   * @returns An array of objects with the model's fields.
   * @example
   * unpacker.getModels('rows', { fields: { id: z.int() } }); // => [ { id: 1 }, { id: 3 } ]
   */
  getModels<Model extends ModelShape>(key: string, model: Model): FieldsOf<Model>[] {
    checkModel(model);
    const json = this.rowsAt(key);
    if (json instanceof JsonObject && (json.get('dataobject') ?? json.get('modelstore')) instanceof JsonObject) {
      return this.getModelEntries(key, model).flatMap(({ state, current }) => (state === 'deleted' ? [] : [current]));
    }
    const items = Array.isArray(json)
      ? json.map((item, at) => readModel(item, model, `${key}[${at}]`))
      : [readModel(json, model, key)];
    return items as FieldsOf<Model>[];
  }

  /**
   * Reads the rows of all buffers with their states and original values.
   * @returns [Model entries](docs/models.md#rows-from-a-powerbuilder-client). Plain rows are `notModified`.
   * @example
   * unpacker.getModelEntries('rows', { fields: { id: z.int() } })[0].state; // => 'notModified'
   */
  getModelEntries<Model extends ModelShape>(key: string, model: Model): ModelEntry<FieldsOf<Model>>[] {
    checkModel(model);
    return readEntries(this.rowsAt(key), model, key) as ModelEntry<FieldsOf<Model>>[];
  }

  private required(key: string): JsonValue {
    const value = this.root.get(String(key));
    if (value === undefined) throw badPackage(`The package has no key "${key}"`, key);
    return value;
  }

  /** PowerScript often packs the result of ExportJson as a string. */
  private rowsAt(key: string): JsonValue {
    const value = this.required(key);
    return typeof value === 'string' ? readJson(value) : value;
  }
}
