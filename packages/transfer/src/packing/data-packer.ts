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
 * A value is copied when it is added, and replaces any whose key differs at most in case.
 */
export class DataPacker {
  private readonly members = new Map<string, string>();

  constructor(readonly format: PackageFormat = 'json') {}

  /** The media type of `getTextString()`. */
  get contentType(): string {
    return `application/${this.format}; charset=utf-8`;
  }

  addValue(key: string, value: unknown): this {
    return this.put(key, valueJson(value));
  }

  /** Plain rows by default. `format` true gives DataWindow JSON; the options are those of ExportJson. */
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

  addModel(key: string, model: object): this {
    return this.addValue(key, model);
  }

  addModels(key: string, models: Iterable<object>): this {
    return this.addValue(key, [...models]);
  }

  /** As DataWindow JSON, with each entry's state and original values. `model` fixes the fields and their order. */
  addModelEntries<T extends object>(key: string, entries: Iterable<ModelEntry<T>>, model?: ModelShape): this {
    return this.addValue(key, entriesDocument(key, [...entries], model));
  }

  /** JSON text, which is checked and then kept as it is. */
  addRaw(key: string, json: string): this {
    if (typeof json !== 'string') throw invalidArgument(`The raw value of ${key} is not a string`);
    readJson(json);
    return this.put(key, json.trim());
  }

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
