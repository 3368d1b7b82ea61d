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

/** Reads what a DataPacker or PowerBuilder's JSONPackage wrote. Keys match in any letter case. */
export class DataUnpacker {
  private readonly root: JsonObject;

  /** JSON or XML, as text or UTF-8. `source` is where `getDataStore` finds DataWindows. */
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

  keys(): string[] {
    return [...this.root.keys];
  }

  has(key: string): boolean {
    return this.root.indexOf(String(key)) !== -1;
  }

  /** With a zod schema, the value is converted to it and checked. Without, a number too long for a double is a Decimal. */
  getValue(key: string): unknown;
  getValue<Output>(key: string, schema: FieldSchema<Output>): Output;
  getValue(key: string, schema?: FieldSchema): unknown {
    return schema ? typedValue(schema, this.root.get(key), key) : plainValue(this.required(key));
  }

  /** The value's JSON as it was written. */
  getRaw(key: string): string {
    this.required(key);
    return this.root.rawValues()[this.root.indexOf(key)] as string;
  }

  /**
   * A new DataStore of the rows, matched by key, with their buffers and statuses. A cell that does not fit is an error.
   * The DataWindow is by default the one that DataWindow JSON names.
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

  /** One model; of an array, the first. */
  getModel<Model extends ModelShape>(key: string, model: Model): FieldsOf<Model> {
    const [first] = this.getModels(key, model);
    if (first === undefined) throw badPackage(`${key} holds no rows`, key);
    return first;
  }

  /** From plain rows, with their nested models, or from the rows of DataWindow JSON that are not deleted. */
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

  /** The rows of all buffers with their states and original values. Plain rows are `notModified`. */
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
