import { checkLimit, limits, showValue } from '@pbds/values';
import { badJson } from '../errors';

/** A number as it was written, so that no digit is lost. */
export class JsonNumber {
  constructor(readonly text: string) {}
}

/** An object with its members in the order written, repeated keys included. */
export class JsonObject {
  constructor(
    readonly keys: readonly string[],
    readonly values: readonly JsonValue[],
    private readonly source: string,
    /** Where in the source the object starts. */
    readonly offset: number,
  ) {}

  /** The index of the first member with this key, or else of the first that differs only in case; -1 for none. */
  indexOf(key: string): number {
    const exact = this.keys.indexOf(key);
    const lower = key.toLowerCase();
    return exact === -1 ? this.keys.findIndex((other) => other.toLowerCase() === lower) : exact;
  }

  /** The value of the member that `indexOf` finds. */
  get(key: string): JsonValue | undefined {
    return this.values[this.indexOf(key)];
  }

  /** The text of each member's value exactly as written, in the order of `keys`. It reads the object again. */
  rawValues(): string[] {
    const raw: string[] = [];
    new JsonReader(this.source, this.offset).object(1, raw);
    return raw;
  }
}

export type JsonValue = null | boolean | string | JsonNumber | JsonObject | JsonValue[];

/** Items that may be read from their text anew at each pass. An array is one. */
export interface List<Item> extends Iterable<Item> {
  readonly length: number;
}

/** A document whose outermost arrays may stand empty in `root`. `itemsOf` gives the items of any of its arrays. */
export interface LazyJson {
  readonly root: JsonValue;
  itemsOf(array: JsonValue[]): List<JsonValue>;
}

/** A shorter text is read whole, which is quicker. */
const LEAST_LAZY = 256 * 1024;

const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const ESCAPE = /["\\/bfnrt]|u[0-9a-fA-F]{4}/y;
const WORDS = [true, false, null].map((value) => ({ value, text: String(value) }));
const [QUOTE, COMMA, COLON, OPEN_ARRAY, BACKSLASH, CLOSE_ARRAY, OPEN_OBJECT, CLOSE_OBJECT] = [
  34, 44, 58, 91, 92, 93, 123, 125,
];
/** The call stack has room for this much, whatever the limit is set to. */
const DEEPEST = 2000;

class JsonReader {
  /** The keys of the last object at each depth. Rows repeat them, and so share one array. */
  private readonly lastKeys: (readonly string[] | undefined)[] = [];

  /** While it is set, an array is checked and noted here, but not kept. */
  private deferred: Map<JsonValue[], List<JsonValue>> | undefined;
  private held = 0;
  private isCounting = false;

  constructor(
    private readonly text: string,
    private at: number,
  ) {}

  lazyDocument(): LazyJson {
    const deferred = new Map<JsonValue[], List<JsonValue>>();
    this.deferred = deferred;
    this.isCounting = true;
    return { root: this.document(), itemsOf: (array) => deferred.get(array) ?? array };
  }

  document(): JsonValue {
    const value = this.value(0);
    if (!Number.isNaN(this.peek())) throw this.unexpected('its end');
    return value;
  }

  sequence(): JsonValue[] {
    const values: JsonValue[] = [];
    while (!Number.isNaN(this.peek())) values.push(this.value(0));
    return values;
  }

  object(depth: number, raw?: string[]): JsonObject {
    const offset = this.enter(depth);
    const known = this.lastKeys[depth];
    const keys: string[] = [];
    const values: JsonValue[] = [];
    let isKnown = known !== undefined;
    for (let more = !this.take(CLOSE_OBJECT); more; more = this.continues(CLOSE_OBJECT)) {
      if (this.peek() !== QUOTE) throw this.unexpected('a key in double quotes');
      const key = this.string();
      isKnown &&= known?.[keys.length] === key;
      keys.push(key);
      if (!this.take(COLON)) throw this.unexpected('":"');
      const start = this.at;
      values.push(this.value(depth));
      raw?.push(this.text.slice(start, this.at).trimStart());
    }
    const shared = isKnown && known?.length === keys.length ? known : keys;
    this.lastKeys[depth] = shared;
    return new JsonObject(shared, values, this.text, offset);
  }

  private *items(depth: number): Generator<JsonValue, void> {
    const { held } = this;
    this.enter(depth);
    for (let more = !this.take(CLOSE_ARRAY); more; more = this.continues(CLOSE_ARRAY)) {
      yield this.value(depth);
      this.held = held;
    }
  }

  private deferArray(depth: number, deferred: Map<JsonValue[], List<JsonValue>>): JsonValue[] {
    const { text, at } = this;
    let length = 0;
    this.deferred = undefined;
    for (const _ of this.items(depth)) length++;
    this.deferred = deferred;
    const standIn: JsonValue[] = [];
    deferred.set(standIn, { length, [Symbol.iterator]: () => new JsonReader(text, at).items(depth) });
    return standIn;
  }

  private array(depth: number): JsonValue[] {
    if (this.deferred) return this.deferArray(depth, this.deferred);
    this.enter(depth);
    const items: JsonValue[] = [];
    for (let more = !this.take(CLOSE_ARRAY); more; more = this.continues(CLOSE_ARRAY)) items.push(this.value(depth));
    return items;
  }

  private value(depth: number): JsonValue {
    if (this.isCounting && ++this.held > limits.jsonRowValues)
      checkLimit('jsonRowValues', this.held, 'The number of values in one row of the JSON, or around its rows,');
    const code = this.peek();
    if (code === QUOTE) return this.string();
    if (code === OPEN_OBJECT) return this.object(depth + 1);
    if (code === OPEN_ARRAY) return this.array(depth + 1);
    const { text, at } = this;
    NUMBER.lastIndex = at;
    if (NUMBER.test(text)) {
      this.at = NUMBER.lastIndex;
      return new JsonNumber(text.slice(at, this.at));
    }
    const word = WORDS.find((each) => text.startsWith(each.text, at));
    if (word === undefined) throw this.unexpected('a value');
    this.at += word.text.length;
    return word.value;
  }

  private string(): string {
    const { text, at: start } = this;
    let hasEscapes = false;
    let at = start + 1;
    for (let code = text.charCodeAt(at); code !== QUOTE; code = text.charCodeAt(++at)) {
      if (code === BACKSLASH) {
        ESCAPE.lastIndex = ++at;
        if (!ESCAPE.test(text)) throw badJson(text, at - 1, 'has a backslash that starts no escape');
        hasEscapes = true;
      } else if (Number.isNaN(code)) throw badJson(text, start, 'has a string that is never closed');
      else if (code < 32) throw badJson(text, at, 'has a line break or control character inside a string');
    }
    this.at = at + 1;
    return hasEscapes ? JSON.parse(text.slice(start, this.at)) : text.slice(start + 1, at);
  }

  private enter(depth: number): number {
    if (depth > limits.jsonDepth) checkLimit('jsonDepth', depth, 'The nesting of the JSON');
    if (depth > DEEPEST) throw badJson(this.text, this.at, `is nested more than ${DEEPEST} deep`);
    return this.at++;
  }

  /** The next character that is not white space; NaN at the end. */
  private peek(): number {
    let code = this.text.charCodeAt(this.at);
    while (code === 32 || code === 10 || code === 13 || code === 9) code = this.text.charCodeAt(++this.at);
    return code;
  }

  private take(code: number): boolean {
    if (this.peek() !== code) return false;
    this.at++;
    return true;
  }

  private continues(closer: number): boolean {
    if (this.take(COMMA)) return true;
    if (this.take(closer)) return false;
    throw this.unexpected(`"," or "${String.fromCharCode(closer)}"`);
  }

  private unexpected(wanted: string): Error {
    const { text, at } = this;
    const found = at < text.length ? `has ${showValue(text.slice(at, at + 12))}` : 'ends';
    return badJson(text, at, `${found} where ${wanted} should be`);
  }
}

/** Reads JSON and keeps what `JSON.parse` loses: the digits of long numbers, and the order of keys. */
export function readJson(text: string): JsonValue {
  checkLimit('jsonLength', text.length, 'The length of the JSON');
  return new JsonReader(text, text.charCodeAt(0) === 0xfeff ? 1 : 0).document();
}

/** As `readJson`, for a document that is mostly rows: all of it is checked, but only one row is held at a time. */
export function readJsonLazily(text: string): LazyJson {
  if (text.length < LEAST_LAZY) return { root: readJson(text), itemsOf: (array) => array };
  checkLimit('jsonLength', text.length, 'The length of the JSON');
  return new JsonReader(text, text.charCodeAt(0) === 0xfeff ? 1 : 0).lazyDocument();
}

/** Reads values that follow one another, as in JSON Lines. */
export function readJsonLines(text: string): JsonValue[] {
  return new JsonReader(text, 0).sequence();
}
