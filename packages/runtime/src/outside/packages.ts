// Arguments as one JSON object, which PowerBuilder's JSONPackage writes.
import { importJsonStrictly } from '@pbds/core';
import { JsonNumber, JsonObject, type JsonValue, readJson } from '@pbds/import';
import { DataStoreError, invalidArgument, showValue } from '@pbds/values';
import { context } from '../base/context';
import { Dec } from '../base/dec';
import { createAsync } from '../objects/life';
import type { ObjectClass } from '../objects/power-object';
import type { Transaction } from '../sql/transaction';
import { DataStore } from '../stores/data-store';

/** The JSON behind each object of `readPackage`, from which a DataStore takes its rows. */
const sources = new WeakMap<object, JsonObject>();

function plainOf(json: JsonValue): unknown {
  if (json instanceof JsonNumber) return /^-?\d{1,15}$/.test(json.text) ? Number(json.text) : Dec.parse(json.text);
  if (Array.isArray(json)) return json.map(plainOf);
  if (!(json instanceof JsonObject)) return json;
  const plain = Object.fromEntries(json.keys.map((key, at) => [key.toLowerCase(), plainOf(json.values[at] ?? null)]));
  if (Object.keys(plain).length < json.keys.length) throw invalidArgument('An object has the same key twice');
  sources.set(plain, json);
  return plain;
}

/** A package's values, with every key in lower case. A number that is not a small whole one is a Dec. */
export function readPackage(text: string): Record<string, unknown> {
  const json = readJson(text.trim() === '' ? '{}' : text);
  if (!(json instanceof JsonObject)) throw invalidArgument('A package is one JSON object');
  return plainOf(json) as Record<string, unknown>;
}

export const isStoreClass = (type: unknown): type is ObjectClass<DataStore> =>
  typeof type === 'function' && (type === DataStore || type.prototype instanceof DataStore);

/** A DataStore argument that is yet to be made, since its Constructor script may have to be awaited. */
export class PostedStore {
  readonly json: JsonValue;
  readonly dataWindow: string;

  constructor(
    private readonly type: ObjectClass<DataStore>,
    value: unknown,
    readonly argument: string,
  ) {
    // PowerScript often packs the result of ExportJson as a string.
    this.json = sources.get(value as object) ?? readJson(typeof value === 'string' ? value : JSON.stringify(value));
    const body = this.json instanceof JsonObject ? this.json.get('dataobject') : undefined;
    const name = body instanceof JsonObject ? body.get('name') : undefined;
    const definition = typeof name === 'string' ? context().library.find(name) : undefined;
    if (definition === undefined) {
      const cause = name
        ? `there is no DataWindow ${showValue(name)}`
        : 'send DataWindow JSON with its dataobject.name';
      throw invalidArgument(`${argument}: ${cause}`, { argument });
    }
    this.dataWindow = definition.name;
  }

  async create(): Promise<DataStore> {
    const store = await createAsync(this.type);
    const own = store.DataObject ?? '';
    if (own === '') store.DataObject = this.dataWindow;
    store.SetTransObject(context().global('sqlca') as Transaction);
    return store;
  }

  /** Only rows and statuses are taken. The DataWindow, and so its SQL, is the library's. */
  async fill(store: DataStore): Promise<void> {
    const { argument, dataWindow } = this;
    if (store.DataObject?.toLowerCase() !== dataWindow.toLowerCase()) {
      throw invalidArgument(`${argument}: ${store.ClassName()} holds ${store.DataObject}, not ${dataWindow}`, {
        argument,
      });
    }
    try {
      await store.store.withFunctions(() => importJsonStrictly(store.store, this.json));
    } catch (error) {
      if (!(error instanceof DataStoreError) || !/^(BAD_|CANNOT_IMPORT)/.test(error.code)) throw error;
      throw invalidArgument(`${argument}: ${error.message}`, { ...error.details, argument });
    }
  }
}
