import { checkLimit } from '@pbds/values';
import { scriptError } from '../base/errors';
import { toLong } from './stores';
import { Any, type Numeric, type Type, typeName } from './types';

/** A `ref` argument. */
export interface Ref<T> {
  value: T;
}

/** What a list knows of its elements. */
export interface Element<T> {
  readonly type: Type;
  initial(): T;
  /** Converts a value to the type, and copies it if it is a structure. `from` is its own type, where that is known. */
  store(value: unknown, from?: Type): T;
}

export type Bounds = readonly (readonly [lower: number, upper: number])[];

type Subscript = Numeric | null;

const outOfBounds = () => scriptError('arrayBounds', 'Array boundary exceeded');

function subscriptOf(given: Subscript | undefined): number {
  if (given === null) throw scriptError('nullSubscript', 'Reference of array with null subscript');
  if (given === undefined) throw outOfBounds();
  return toLong(given);
}

/** PowerScript's array. An open one starts at 1 and grows; in a fixed one the first subscript varies fastest. */
export class List<T> {
  private items: T[] = [];
  /** The first subscript, or NaN with several dimensions, so that the quick way never finds an element. */
  private readonly first: number;

  constructor(
    private readonly element: Element<T>,
    readonly bounds?: Bounds,
  ) {
    this.first = bounds === undefined ? 1 : bounds.length === 1 ? (bounds[0]?.[0] ?? 1) : Number.NaN;
    if (bounds) this.growTo(bounds.reduce((count, [lower, upper]) => count * (upper - lower + 1), 1));
  }

  get type(): Type {
    return this.element.type;
  }

  get length(): number {
    return this.items.length;
  }

  get(subscript: Subscript, ...others: Subscript[]): T {
    const item = typeof subscript === 'number' ? this.items[subscript - this.first] : undefined;
    return item === undefined ? (this.items[this.offset(subscript, others, false)] as T) : item;
  }

  /** As `get`, but an open array grows to hold the element. */
  reach(subscript: Subscript, ...others: Subscript[]): T {
    const item = typeof subscript === 'number' ? this.items[subscript - this.first] : undefined;
    return item === undefined ? (this.items[this.offset(subscript, others, true)] as T) : item;
  }

  set(subscripts: Subscript | readonly Subscript[], value: T | Numeric | Any): void {
    const { type } = this.element;
    // The commonest values need no conversion, and an element that is there needs no check of the bounds.
    const isReady =
      typeof value === 'number'
        ? type === 'long' && value === (value | 0)
        : typeof value === 'string' && type === 'string';
    const item = isReady ? (value as T) : this.element.store(value);
    const at = typeof subscripts === 'number' ? subscripts - this.first : -1;
    this.items[at >= 0 && this.items[at] !== undefined ? at : this.offsetOf(subscripts)] = item;
  }

  ref(subscript: Subscript, ...others: Subscript[]): Ref<T> {
    const subscripts = [subscript, ...others];
    const list = this;
    this.offsetOf(subscripts);
    return {
      get value() {
        return list.reach(subscript, ...others);
      },
      set value(value) {
        list.set(subscripts, value);
      },
    };
  }

  /** Takes copies of the elements. A fixed array drops those that it has no room for, and resets the rest of its own. */
  assign(source: List<unknown> | readonly unknown[] | Any | null): this {
    const values = source instanceof Any ? source.value : source;
    if (!(values instanceof List || Array.isArray(values))) {
      const name = source instanceof Any ? typeName(source.type) : 'null';
      throw scriptError('badAny', `Cannot convert ${name} in Any variable to an array`);
    }
    const [given, from]: [unknown[], Type?] = values instanceof List ? [values.items, values.type] : [values];
    // One row of a DataWindow goes into an array of structures as its only element.
    const [first] = given;
    const isRow =
      typeof this.type === 'function' &&
      'members' in this.type &&
      first instanceof Any &&
      typeof first.type === 'string' &&
      !(first.value instanceof List);
    const items = isRow ? [values] : given;
    const length = this.bounds ? this.items.length : items.length;
    this.items = items.slice(0, length).map((item) => this.element.store(item, from));
    this.growTo(length);
    return this;
  }

  copy(): List<T> {
    return new List(this.element, this.bounds).assign(this);
  }

  [Symbol.iterator](): IterableIterator<T> {
    return this.items.values();
  }

  private offsetOf(subscripts: Subscript | readonly Subscript[]): number {
    if (!Array.isArray(subscripts)) return this.offset(subscripts as Subscript, undefined, true);
    return this.offset(subscripts[0], subscripts.slice(1), true);
  }

  private offset(subscript: Subscript, others: readonly Subscript[] | undefined, grows: boolean): number {
    if (this.bounds === undefined) {
      const at = subscriptOf(subscript);
      if (at < 1 || (at > this.items.length && !grows)) throw outOfBounds();
      if (at > this.items.length) this.growTo(at);
      return at - 1;
    }
    return this.bounds.reduceRight((offset, [lower, upper], dimension) => {
      const at = subscriptOf(dimension === 0 ? subscript : others?.[dimension - 1]);
      if (at < lower || at > upper) throw outOfBounds();
      return offset * (upper - lower + 1) + at - lower;
    }, 0);
  }

  private growTo(length: number): void {
    checkLimit('scriptArrayLength', length, 'The length of the array');
    while (this.items.length < length) this.items.push(this.element.initial());
  }
}
