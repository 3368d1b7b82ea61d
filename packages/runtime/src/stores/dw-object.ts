// Dot notation: `lds.Object.qty[1]` is `lds.Object.at('qty', 1).value`.
import { types } from 'node:util';
import type { DataStore } from '@pbds/api';
import { DataStoreError, isDecimal } from '@pbds/values';
import { context } from '../base/context';
import { scriptError } from '../base/errors';
import { placeOf } from '../base/places';
import { settled } from '../base/steps';
import { fromLibrary, toLibrary } from '../calls/library-values';
import { eventScript, LIFE, PowerObject, Structure, valid } from '../objects/power-object';
import { arrayOf, memberValues, toAny } from '../variables/convert';
import { List } from '../variables/list';
import { ref } from '../variables/refs';
import { toLong } from '../variables/stores';
import { Any, EMPTY_ANY, isBlob, type Numeric, unboxed } from '../variables/types';
import { columnType } from './column-types';
import { asScriptError } from './failures';

type Owner = PowerObject & { readonly store: DataStore };
type Node = Record<string, unknown>;

const DATA_WORDS = /^(primary|filter|delete|current|original|selected|[\d,]+)$/i;

/** `type` is undefined for a row, whose items are by column name. */
function boxed(value: unknown, store: DataStore, type: string | undefined): Any {
  const listOf = (items: Any[]) => new Any('any', arrayOf('any', items));
  if (Array.isArray(value)) return listOf(value.map((item) => boxed(item, store, type)));
  if (typeof value !== 'object' || value === null || isDecimal(value) || isBlob(value)) return fromLibrary(value, type);
  return listOf(Object.entries(value).map(([name, item]) => fromLibrary(item, columnType(store, name))));
}

function written(given: unknown): unknown {
  const value = unboxed(given);
  if (value instanceof DWObject) return written(value.at('Primary').value);
  if (value instanceof List) return Array.from(value, written);
  return value instanceof Structure ? memberValues(value).map(written) : toLibrary(value);
}

/** A place in a DataWindow: its data, a control or a property. */
export class DWObject extends PowerObject {
  static override readonly systemName: string = 'DWObject';

  readonly #owner: Owner | undefined;
  /** Names, and subscripts as `1` or `1,2`. */
  readonly #path: readonly string[];

  constructor(owner?: Owner, path: readonly string[] = []) {
    super();
    this[LIFE] = 'constructed';
    this.#owner = owner;
    this.#path = path;
  }

  /** Names are strings and subscripts are numbers. */
  at(...steps: (string | Numeric | Any | null)[]): DWObject {
    const path = [...this.#path];
    let followsSubscript = false;
    for (const step of steps.map(unboxed)) {
      if (step === null) throw scriptError('nullSubscript', 'Reference of array with null subscript');
      // These give plain text, so what lies under them is reached with one key.
      const isUnderText = path.length > 1 && /^(height|width|syntax)$/i.test(path.at(-1) as string);
      if (typeof step === 'string') path.push(isUnderText ? `${path.pop()}.${step}` : step);
      else path.push(`${followsSubscript ? `${path.pop()},` : ''}${Math.max(0, toLong(step as Numeric))}`);
      followsSubscript = typeof step !== 'string';
    }
    return new DWObject(this.#owner, path);
  }

  get value(): Any {
    return this.#attempt(() => this.#read());
  }

  set value(value: unknown) {
    const all = written(value);
    // One row may be given as an array of one structure.
    const isRow = /^data$/i.test(this.#path[0] ?? '') && /^\d+$/.test(this.#path.at(-1) ?? '');
    const given = isRow && Array.isArray(all) && all.length === 1 && Array.isArray(all[0]) ? all[0] : all;
    this.#attempt(() => {
      this.#walk(this.#path.slice(0, -1))[this.#path.at(-1) ?? ''] = given;
      return EMPTY_ANY;
    });
  }

  /** The value of a computed field that calls asynchronous global functions. */
  async valueAsync(): Promise<Any> {
    try {
      return await valid(this.#owner).store.withFunctions(() => this.#read());
    } catch (error) {
      return this.#recover(error, () => this.#read());
    }
  }

  #walk(path: readonly string[]): Node {
    let node: unknown = valid(this.#owner).store.Object;
    for (const key of path) {
      if (!types.isProxy(node)) throw scriptError('dataWindowProperty', `${this.#path.join('.')} is not a property`);
      node = (node as Node)[key];
    }
    return node as Node;
  }

  #read(): Any {
    const node = this.#walk(this.#path);
    let { store } = valid(this.#owner);
    let path = this.#path;
    for (let at = path.findIndex(isObjectWord); at > 0; at = path.findIndex(isObjectWord)) {
      store = store.GetChild(path[0] as string) ?? store;
      path = path.slice(at + 1);
    }
    const [name = '', ...rest] = path;
    const isRows = name === 'Data' || (/^data$/i.test(name) && columnType(store, name) === '');
    if (rest.length === 0 && !isRows) return new Any(DWObject, this);
    const value = types.isProxy(node) ? (node.toJSON as () => unknown)() : node;
    if (!rest.every((word) => DATA_WORDS.test(word))) return toAny(value);
    const [, cell, ...block] = rest.at(-1)?.split(',') ?? [];
    const column = isRows ? (block.length === 0 && cell ? Number(cell) : undefined) : name;
    return boxed(value, store, column === undefined ? undefined : columnType(store, column));
  }

  #attempt(work: () => Any): Any {
    try {
      return work();
    } catch (error) {
      return this.#recover(error, work);
    }
  }

  /** The owner's Error event may ignore the failure, try again, or give a value in its place. */
  #recover(failure: unknown, work: () => Any): Any {
    const error = asScriptError(failure, 'dataWindowProperty');
    const script = this.#owner && eventScript(this.#owner, 'error');
    if (!script || !(error instanceof DataStoreError) || error.details.number !== 39) throw error;
    const { object = '', routine = '', scriptLine = 0 } = placeOf(error, context().lines) ?? {};
    const [action, substitute] = [ref('ExceptionFail!'), ref<Any | null>(EMPTY_ANY)];
    settled(
      script.call(this.#owner, 39, error.message, object, object, routine, scriptLine, action, substitute),
      'The Error script',
    );
    if (action.value === 'ExceptionFail!') throw error;
    if (action.value === 'ExceptionRetry!') return this.#attempt(work);
    return toAny(action.value === 'ExceptionIgnore!' ? null : substitute.value);
  }
}

const isObjectWord = (word: string, at: number) => at > 0 && at < 3 && word.toLowerCase() === 'object';
