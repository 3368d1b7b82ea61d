import { blob } from '../functions/blobs';
import { NonVisualObject } from '../objects/power-object';
import type { Text, Whole } from '../variables/nulls';
import type { Numeric } from '../variables/types';
import { Document, type Place } from './document';
import {
  type Item,
  isContainer,
  jsonOf,
  newItem,
  parseItem,
  readJsonFile,
  type ValueKind,
  WRITERS,
  writeJsonFile,
} from './items';

/** An array's element, or an object's key and value. */
type Addition<T> = [value: T | null] | [key: Text, value: T | null];

/** Builds JSON. Each AddItem method gives the new item's handle, or -1. */
export class JSONGenerator extends NonVisualObject {
  static override readonly systemName: string = 'JSONGenerator';
  readonly #document = new Document();

  CreateJsonArray(): Whole {
    return this.#document.start(newItem('Array'));
  }

  CreateJsonObject(): Whole {
    return this.#document.start(newItem('Object'));
  }

  ImportString(json: Text): Whole {
    if (json === null) return null;
    const root = parseItem(json);
    return typeof root === 'string' || !isContainer(root) ? -1 : this.#document.start(root);
  }

  async ImportFile(file: Text): Promise<Whole> {
    const json = file === null ? null : await readJsonFile(file);
    return json === undefined ? -1 : this.ImportString(json);
  }

  GetItemByPath(path: Text): Whole {
    return path === null ? null : this.#document.handleOf(this.#document.find(path));
  }

  GetPathByItem(handle: Whole): Text {
    return handle === null ? null : this.#document.pathOf(handle);
  }

  GetJsonString(): Text {
    return this.#json();
  }

  GetJsonBlob(encoding?: Text): Uint8Array | null {
    return blob(this.#json(), encoding);
  }

  SaveToFile(file: Text, encoding?: Text): Promise<Whole> {
    return writeJsonFile(file, this.#json(), encoding);
  }

  AddItemArray(parent: Place, key?: Text): Whole {
    return this.#add(parent, key, newItem('Array'));
  }

  AddItemObject(parent: Place, key?: Text): Whole {
    return this.#add(parent, key, newItem('Object'));
  }

  AddItemNull(parent: Place, key?: Text): Whole {
    return this.#add(parent, key, newItem('Null', 'null'));
  }

  AddItemString(parent: Place, ...addition: Addition<string>): Whole {
    return this.#addValue(parent, 'String', addition);
  }

  AddItemNumber(parent: Place, ...addition: Addition<Numeric>): Whole {
    return this.#addValue(parent, 'Number', addition);
  }

  AddItemBoolean(parent: Place, ...addition: Addition<boolean>): Whole {
    return this.#addValue(parent, 'Boolean', addition);
  }

  AddItemDate(parent: Place, ...addition: Addition<string>): Whole {
    return this.#addValue(parent, 'Date', addition);
  }

  AddItemTime(parent: Place, ...addition: Addition<string>): Whole {
    return this.#addValue(parent, 'Time', addition);
  }

  AddItemBlob(parent: Place, ...addition: Addition<Uint8Array>): Whole {
    return this.#addValue(parent, 'Blob', addition);
  }

  AddItemDateTime(parent: Place, ...addition: [...Addition<string>, asTimestamp?: boolean | null]): Whole {
    const flag = addition.at(-1);
    if (typeof flag !== 'boolean') return this.#addValue(parent, 'DateTime', addition);
    return this.#addValue(parent, 'DateTime', addition.slice(0, -1), flag);
  }

  #json(): string {
    const root = this.#document.find('/');
    return root ? jsonOf(root) : '';
  }

  #addValue(parent: Place, kind: ValueKind, addition: readonly unknown[], flag?: boolean): Whole {
    if (addition.includes(null)) return null;
    const item = WRITERS[kind](addition.at(-1) as never, flag);
    return this.#add(parent, addition.length > 1 ? String(addition[0]) : undefined, item);
  }

  #add(place: Place, key: Text | undefined, item: Item): Whole {
    if (place === null || key === null) return null;
    const parent = this.#document.find(place);
    if (parent?.kind !== (key === undefined ? 'Array' : 'Object')) return -1;
    parent.children.push(item);
    if (key !== undefined) parent.keys.push(key);
    return this.#document.handleOf(item);
  }
}
