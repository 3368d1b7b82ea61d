import { ALL_BUFFERS, type AnyDataStore, findStore, type JsonExportOptions, jsonChunks, storeOf } from '@pbds/core';
import { isScalar, textOf, xmlFromJson } from '@pbds/export';
import { readJson } from '@pbds/import';
import { checkLimit, invalidArgument, isDate, isDecimal, type ModelEntry, showValue } from '@pbds/values';
import { entriesDocument, type ModelShape } from './models';

export type PackageFormat = 'json' | 'xml';

function scalarJson(value: unknown): string {
  if (value === null || value === undefined) return 'null';
  if (typeof value === 'bigint') return String(value);
  if (isDecimal(value) && value.isFinite()) return value.toFixed();
  if (ArrayBuffer.isView(value))
    return `"${Buffer.from(value.buffer, value.byteOffset, value.byteLength).toString('base64')}"`;
  if (isDate(value) && !Number.isNaN(value.getTime())) {
    return `"${value.toISOString().replace('T', ' ').replace('Z', '000').replace('.000000', '')}"`;
  }
  if (typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)) return JSON.stringify(value);
  throw invalidArgument(`${showValue(value)} cannot be packed`);
}

/** As JSON.stringify, with exact numbers, Base64 blobs and PowerBuilder's datetimes. */
function valueJson(value: unknown, depth = 0): string {
  checkLimit('jsonDepth', depth, 'The nesting of the value');
  if (isScalar(value)) return scalarJson(value);
  const store = findStore(value);
  if (store) return textOf(jsonChunks(store, {}));
  if (value instanceof Promise) throw invalidArgument('A promise cannot be packed; is an await missing?');
  if (Array.isArray(value) || value instanceof Set)
    return `[${Array.from(value, (item) => valueJson(item, depth + 1)).join(',')}]`;
  const members = (value instanceof Map ? [...value] : Object.entries(value as object)).filter(
    ([, item]) => item !== undefined,
  );
  return `{${members.map(([key, item]) => `${JSON.stringify(String(key))}:${valueJson(item, depth + 1)}`).join(',')}}`;
}

/**
 * Puts values, DataStores and models into one document, which PowerBuilder's JSONPackage reads.
 * @sharedParam key - The key in the package. The value is copied now, and replaces any whose key differs at most in
 *   case.
 */
export class DataPacker {
  private readonly members = new Map<string, string>();

  /**
   * Starts an empty [package](docs/export.md#packages).
   * @param format - `'json'` or `'xml'`.
   * @example
   * new DataPacker().getTextString(); // => '{}'
   */
  constructor(readonly format: PackageFormat = 'json') {}

  /**
   * The media type of what `getTextString()` gives.
   * @example
   * packer.contentType; // => 'application/json…'
   */
  get contentType(): string {
    return `application/${this.format}; charset=utf-8`;
  }

  /**
   * Adds a value.
   * @param value - A string, number, boolean, Decimal or null, or an array or object of them.
   * @example
   * packer.addValue('total', orders.Evaluate('sum(amount)')).getTextString(); // => '{"total":189.87}'
   */
  addValue(key: string, value: unknown): this {
    return this.put(key, valueJson(value));
  }

  /**
   * Adds a store's rows.
   * @param dataStore - The store.
   * @param format - True gives DataWindow JSON, with statuses and original values. The default is plain rows.
   * @param changedOnly - True takes only the modified and deleted rows.
   * @param options - The options of ExportJson.
   * @example
   * packer.addDataStore('orders', orders).getTextString(); // => '{"orders":[{"id":1,…}]}'
   */
  addDataStore(key: string, dataStore: AnyDataStore, format?: boolean, changedOnly?: boolean): this;
  addDataStore(key: string, dataStore: AnyDataStore, options: JsonExportOptions): this;
  addDataStore(
    key: string,
    dataStore: AnyDataStore,
    given: boolean | JsonExportOptions = false,
    changedOnly = false,
  ): this {
    const store = storeOf(dataStore, `The value of ${key}`);
    store.view.design.requireDefinition();
    const buffers = given === true ? ALL_BUFFERS : undefined;
    const options = typeof given === 'object' ? given : { format: given, changedOnly, buffers };
    return this.put(key, textOf(jsonChunks(store, options)));
  }

  /**
   * Adds one object, with the objects nested in it.
   * @param model - A loaded model, or a plain object.
   * @example
   * packer.addModel('order', { id: 1 }).getTextString(); // => '{"order":{"id":1}}'
   */
  addModel(key: string, model: object): this {
    return this.addValue(key, model);
  }

  /**
   * Adds a list of objects.
   * @param models - Loaded models, or plain objects.
   * @example
   * packer.addModels('orders', [{ id: 1 }, { id: 3 }]).getTextString(); // => '{"orders":[{"id":1},{"id":3}]}'
   */
  addModels(key: string, models: Iterable<object>): this {
    return this.addValue(key, [...models]);
  }

  /**
   * Adds model entries as DataWindow JSON, with their states and original values.
   * @param entries - The [entries](docs/models.md#rows-from-a-powerbuilder-client).
   * @param model - A model, which fixes the fields and their order.
   * @example
   * packer.addModelEntries('orders', [{ state: 'newModified', current: { id: 11 }, modified: ['id'] }]);
   * packer.getTextString(); // => '{"orders":{…"primary-rows":[{"row-status":3,…'
   */
  addModelEntries<T extends object>(key: string, entries: Iterable<ModelEntry<T>>, model?: ModelShape): this {
    return this.addValue(key, entriesDocument(key, [...entries], model));
  }

  /**
   * Adds JSON that is already text.
   * @param json - The JSON, which is checked and then kept as it is.
   * @example
   * packer.addRaw('price', '1.50').getTextString(); // => '{"price":1.50}'
   */
  addRaw(key: string, json: string): this {
    if (typeof json !== 'string') throw invalidArgument(`The raw value of ${key} is not a string`);
    readJson(json);
    return this.put(key, json.trim());
  }

  /**
   * Writes the package.
   * @param format - `'json'` or `'xml'`, in place of the constructor's.
   * @returns The text.
   * @example
   * packer.addValue('id', 1).getTextString('xml'); // => '…<object><number name="id">1</number></object>'
   */
  getTextString(format: PackageFormat = this.format): string {
    if (format !== 'json' && format !== 'xml') throw invalidArgument('The format of a package is json or xml');
    const json = `{${[...this.members.values()].join(',')}}`;
    return format === 'xml' ? xmlFromJson(json) : json;
  }

  private put(key: string, json: string): this {
    if (typeof key !== 'string' || key === '') throw invalidArgument(`${showValue(key)} is not a key`);
    this.members.set(key.toLowerCase(), `${JSON.stringify(key)}:${json}`);
    return this;
  }
}
