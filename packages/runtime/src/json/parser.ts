import { Dec } from '../base/dec';
import { scriptError } from '../base/errors';
import { NonVisualObject } from '../objects/power-object';
import type { Text, Whole } from '../variables/nulls';
import { Document, type Place } from './document';
import { type Item, jsonOf, parseItem, READERS, readJsonFile, type ValueKind, type ValueOfKind } from './items';

/** Reads JSON. An item is named by its handle or its path, or by its parent's and a key. */
export class JSONParser extends NonVisualObject {
  static override readonly systemName: string = 'JSONParser';
  ReturnsNullWhenError: boolean | null = false;
  readonly #document = new Document();

  /** Gives empty text, or what is wrong. */
  LoadString(json: Text): Text {
    if (json === null) return null;
    const root = parseItem(json);
    this.#document.start(typeof root === 'string' ? undefined : root);
    return typeof root === 'string' ? root : '';
  }

  async LoadFile(file: Text): Promise<Text> {
    const json = file === null ? null : await readJsonFile(file);
    return json === undefined ? `Cannot read ${file}` : this.LoadString(json);
  }

  GetRootItem(): Whole {
    return this.GetItemByPath('/');
  }

  GetItemByPath(path: Text): Whole {
    return path === null ? null : this.#document.handleOf(this.#document.find(path));
  }

  ContainsPath(path: Text): boolean | null {
    return path === null ? null : this.#document.find(path) !== undefined;
  }

  ContainsKey(place: Place, key: Text): boolean | null {
    return place === null || key === null ? null : this.#document.find(place, key) !== undefined;
  }

  GetChildCount(place: Place): Whole {
    return place === null ? null : (this.#document.find(place)?.children.length ?? -1);
  }

  GetChildItem(place: Place, index: Whole): Whole {
    return place === null || index === null
      ? null
      : this.#document.handleOf(this.#document.find(place)?.children[index - 1]);
  }

  GetChildKey(place: Place, index: Whole): Text {
    return place === null || index === null ? null : (this.#document.find(place)?.keys[index - 1] ?? '');
  }

  GetItemType(place: Place, key?: Text): Text {
    const item = place === null || key === null ? undefined : this.#document.find(place, key);
    return item ? `Json${item.kind}Item!` : null;
  }

  GetItemArray(place: Place, key?: Text): Whole {
    return this.#handle(place, key, 'Array');
  }

  GetItemArrayJSONString(place: Place, key?: Text): Text {
    return this.#read(place, key, 'array', (item) => (item.kind === 'Array' ? jsonOf(item) : undefined));
  }

  GetItemObject(place: Place, key?: Text): Whole {
    return this.#handle(place, key, 'Object');
  }

  GetItemObjectJSONString(place: Place, key?: Text): Text {
    return this.#read(place, key, 'object', (item) => (item.kind === 'Object' ? jsonOf(item) : undefined));
  }

  GetItemString(place: Place, key?: Text): Text {
    return this.#get(place, key, 'String');
  }

  GetItemNumber(place: Place, key?: Text): Whole {
    return this.#get(place, key, 'Number');
  }

  GetItemDecimal(place: Place, key?: Text): Dec | null {
    return this.#read(place, key, 'number', ({ kind, text }) => (kind === 'Number' ? Dec.parse(text) : undefined));
  }

  GetItemBoolean(place: Place, key?: Text): boolean | null {
    return this.#get(place, key, 'Boolean');
  }

  GetItemDate(place: Place, key?: Text): Text {
    return this.#get(place, key, 'Date');
  }

  GetItemTime(place: Place, key?: Text): Text {
    return this.#get(place, key, 'Time');
  }

  GetItemDateTime(place: Place, key?: Text): Text {
    return this.#get(place, key, 'DateTime');
  }

  GetItemBlob(place: Place, key?: Text): Uint8Array | null {
    return this.#get(place, key, 'Blob');
  }

  #handle(place: Place, key: Text | undefined, kind: Item['kind']): Whole {
    if (place === null || key === null) return null;
    const item = this.#document.find(place, key);
    return this.#document.handleOf(item?.kind === kind ? item : undefined);
  }

  #get<Kind extends ValueKind>(place: Place, key: Text | undefined, kind: Kind): ValueOfKind<Kind> {
    return this.#read<unknown>(place, key, kind.toLowerCase(), READERS[kind]) as ValueOfKind<Kind>;
  }

  #read<T>(place: Place, key: Text | undefined, wanted: string, read: (item: Item) => T | undefined): T | null {
    if (place === null || key === null) return null;
    const item = this.#document.find(place, key);
    const value = item && read(item);
    if (value !== undefined || this.ReturnsNullWhenError) return value ?? null;
    throw scriptError(
      'badFunctionCall',
      `The JSON has no ${wanted} at ${key === undefined ? place : `the key "${key}"`}`,
    );
  }
}
