import { scriptError } from '../base/errors';
import { blob } from '../functions/blobs';
import { type Handle, NonVisualObject, type PowerObject } from '../objects/power-object';
import { callStore, storeIn } from '../stores/library-calls';
import type { Ref } from '../variables/list';
import type { Text, Whole } from '../variables/nulls';
import type { Numeric } from '../variables/types';
import {
  type Item,
  indexOfKey,
  isContainer,
  jsonOf,
  newItem,
  parseItem,
  READERS,
  readJsonFile,
  type ValueKind,
  type ValueOfKind,
  WRITERS,
  writeJsonFile,
} from './items';

/** One JSON object of values and DataStores. */
export class JSONPackage extends NonVisualObject {
  static override readonly systemName: string = 'JSONPackage';
  IgnoreCase: boolean | null = true;
  ReturnsNullWhenError: boolean | null = false;
  #root = newItem('Object');

  /** Gives empty text, or what is wrong. */
  LoadString(json: Text): Text {
    if (json === null) return null;
    const root = parseItem(json);
    if (typeof root === 'string') return root;
    if (root.kind !== 'Object') return 'A package must be one JSON object';
    this.#root = root;
    return '';
  }

  async LoadFile(file: Text): Promise<Text> {
    const json = file === null ? null : await readJsonFile(file);
    return json === undefined ? `Cannot read ${file}` : this.LoadString(json);
  }

  GetJsonString(): Text {
    return jsonOf(this.#root);
  }

  GetJsonBlob(encoding?: Text): Uint8Array | null {
    return blob(jsonOf(this.#root), encoding);
  }

  SaveToFile(file: Text, encoding?: Text): Promise<Whole> {
    return writeJsonFile(file, jsonOf(this.#root), encoding);
  }

  KeyCount(): Whole {
    return this.#root.keys.length;
  }

  GetKey(index: Whole): Text {
    return index === null ? null : (this.#root.keys[index - 1] ?? '');
  }

  ContainsKey(key: Text): boolean | null {
    return key === null ? null : this.#find(key) !== undefined;
  }

  GetItemType(key: Text): Text {
    const item = key === null ? undefined : this.#find(key);
    return item ? `Json${item.kind}Item!` : null;
  }

  Remove(key: Text): Whole {
    if (key === null) return null;
    const at = indexOfKey(this.#root, key, this.IgnoreCase);
    if (at === -1) return -1;
    this.#root.keys.splice(at, 1);
    this.#root.children.splice(at, 1);
    return 1;
  }

  /** A string's text, or the JSON of anything else. */
  GetValue(key: Text): Text {
    return this.#read(key, 'value', (item) =>
      item.kind === 'String' ? item.text : item.kind === 'Null' ? undefined : jsonOf(item),
    );
  }

  /** Text that is a JSON object or array is packed as that, unless `flag` is false. A store gives its changes. */
  SetValue(key: Text, value: Text | Handle<PowerObject>, flag: boolean | null = true): Whole {
    if (value === null || flag === null) return null;
    if (typeof value !== 'string') return this.SetValueByDataWindow(key, value, ...(flag ? [true, true] : [false]));
    const parsed = flag && /^\s*[[{]/.test(value) ? parseItem(value) : '';
    return this.#write(key, typeof parsed === 'string' ? WRITERS.String(value) : parsed);
  }

  /** Takes the arguments of ExportJson. */
  SetValueByDataWindow(key: Text, handle: Handle<PowerObject>, ...args: unknown[]): Whole {
    const store = storeIn(handle);
    const json = store ? (callStore(store, 'ExportJson', args) as Text) : handle === null ? null : '';
    if (json === null) return null;
    const item = parseItem(json);
    return typeof item === 'string' || !isContainer(item) ? -1 : this.#write(key, item);
  }

  /** Imports by key, with the codes of ImportJsonByKey. Unless the flag is false, the rows then count as retrieved. */
  GetValueToDataWindow(key: Text, handle: Handle<PowerObject>, ...args: (boolean | Ref<Text> | Text | Whole)[]): Whole {
    if (key === null || handle === null || args.includes(null)) return null;
    const [store, item] = [storeIn(handle), this.#find(key)];
    if (store === undefined || item === undefined) return store ? -1 : -3;
    const json = item.kind === 'String' ? item.text : jsonOf(item);
    const count = callStore(store, 'ImportJsonByKey', [
      json,
      ...args.filter((arg) => typeof arg !== 'boolean'),
    ]) as Whole;
    if (count !== null && count >= 0 && args[0] !== false) store.ResetUpdate();
    return count;
  }

  GetValueString(key: Text): Text {
    return this.#get(key, 'String');
  }

  GetValueNumber(key: Text): Whole {
    return this.#get(key, 'Number');
  }

  GetValueBoolean(key: Text): boolean | null {
    return this.#get(key, 'Boolean');
  }

  GetValueDate(key: Text): Text {
    return this.#get(key, 'Date');
  }

  GetValueTime(key: Text): Text {
    return this.#get(key, 'Time');
  }

  GetValueDateTime(key: Text): Text {
    return this.#get(key, 'DateTime');
  }

  GetValueBlob(key: Text): Uint8Array | null {
    return this.#get(key, 'Blob');
  }

  SetValueString(key: Text, value: Text): Whole {
    return value === null ? null : this.#write(key, WRITERS.String(value));
  }

  SetValueNumber(key: Text, value: Numeric | null): Whole {
    return value === null ? null : this.#write(key, WRITERS.Number(value));
  }

  SetValueBoolean(key: Text, value: boolean | null): Whole {
    return value === null ? null : this.#write(key, WRITERS.Boolean(value));
  }

  SetValueDate(key: Text, value: Text): Whole {
    return value === null ? null : this.#write(key, WRITERS.Date(value));
  }

  SetValueTime(key: Text, value: Text): Whole {
    return value === null ? null : this.#write(key, WRITERS.Time(value));
  }

  SetValueDateTime(key: Text, value: Text, asTimestamp: boolean | null = false): Whole {
    return value === null || asTimestamp === null ? null : this.#write(key, WRITERS.DateTime(value, asTimestamp));
  }

  SetValueBlob(key: Text, value: Uint8Array | null): Whole {
    return value === null ? null : this.#write(key, WRITERS.Blob(value));
  }

  toJSON(): unknown {
    return JSON.parse(jsonOf(this.#root));
  }

  #find(key: string): Item | undefined {
    return this.#root.children[indexOfKey(this.#root, key, this.IgnoreCase)];
  }

  #get<Kind extends ValueKind>(key: Text, kind: Kind): ValueOfKind<Kind> {
    return this.#read<unknown>(key, kind.toLowerCase(), READERS[kind]) as ValueOfKind<Kind>;
  }

  #read<T>(key: Text, wanted: string, read: (item: Item) => T | undefined): T | null {
    if (key === null) return null;
    const item = this.#find(key);
    const value = item && read(item);
    if (value !== undefined || this.ReturnsNullWhenError) return value ?? null;
    throw scriptError('badFunctionCall', `The package has no ${wanted} under the key "${key}"`);
  }

  #write(key: Text, item: Item): Whole {
    if (key === null) return null;
    const at = indexOfKey(this.#root, key, this.IgnoreCase);
    this.#root.children[at === -1 ? this.#root.keys.push(key) - 1 : at] = item;
    return 1;
  }
}
