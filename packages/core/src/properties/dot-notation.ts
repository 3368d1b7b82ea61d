import type { Value } from '@pbds/values';
import { type BufferId, DELETE, FILTER, PRIMARY } from '../enums';
import { badProperty } from '../errors';
import { type DataPath, readAll, readIndexed, writeIndexed } from './dot-data';
import { changeProperties, type Described, Draft } from './draft';
import { describedValue, findProperty, hasMembers, requireProperty, setProperty } from './find-property';

/** Items by row from 1, or by a range such as `'2,5'`. Spread it to get all as an array. */
export interface DataExpression<Item> extends Iterable<Item> {
  [row: number]: Item;
  [range: `${number},${string}`]: unknown;
  readonly Primary: DataExpression<Item>;
  readonly Filter: DataExpression<Item>;
  readonly Delete: DataExpression<Item>;
  readonly Current: DataExpression<Item>;
  readonly Original: DataExpression<Item>;
  readonly Selected: Item[];
}

/** A property, which reads as text, or a family of them. */
export type PropertyExpression = string & { readonly [name: string]: PropertyExpression };

/** The type of `ds.Object`. */
export type DataWindowObject<Row> = {
  readonly [Name in keyof Row]: DataExpression<string extends keyof Row ? Value : Row[Name]> & Record<string, unknown>;
} & { readonly Data: DataExpression<Row>; readonly DataWindow: { readonly [name: string]: PropertyExpression } };

const BUFFERS = new Map<string, BufferId>([
  ['primary', PRIMARY],
  ['filter', FILTER],
  ['delete', DELETE],
]);

/** These have properties under them too, but programs compare and pass them as text, so they stay text. */
const PLAIN_VALUES = /^datawindow\.syntax$|\.(height|width)$/i;

const indexIn = (key: string) => (/^\d+(\s*,\s*\d+)*$/.test(key) ? key.split(',').map(Number) : undefined);

interface Members {
  get(key: string): unknown;
  set(key: string, value: unknown): void;
  /** What the node is when it is printed, spread or turned into JSON. */
  value(): unknown;
}

function node({ get, set, value }: Members): object {
  return new Proxy(
    {},
    {
      get(_, key) {
        if (key === Symbol.iterator) return () => (value() as Iterable<unknown>)[Symbol.iterator]();
        if (key === Symbol.toPrimitive || key === 'toString') return () => String(value());
        if (key === 'toJSON') return value;
        // `await` asks every value for `then`.
        return typeof key === 'symbol' || key === 'then' ? undefined : get(key);
      },
      set(_, key, given) {
        set(String(key), given);
        return true;
      },
    },
  );
}

function propertyMember(store: Described, path: string, key: string): unknown {
  const member = indexIn(key) && path.toLowerCase().endsWith('.template') ? `${path}[${key}]` : `${path}.${key}`;
  const draft = new Draft(store);
  const property = findProperty(draft, member);
  const isNode = property === undefined || (hasMembers(draft, member) && !PLAIN_VALUES.test(member));
  return isNode ? propertyNode(store, member) : describedValue(property);
}

function assignProperty(store: Described, path: string, value: unknown): void {
  const text = typeof value === 'boolean' ? (value ? 'yes' : 'no') : String(value);
  changeProperties(store, (draft) => setProperty(draft, path, text));
}

function propertyNode(store: Described, path: string): object {
  return node({
    get(key) {
      // A value that has members also has the methods of its text.
      const found = key in String.prototype ? findProperty(new Draft(store), path) : undefined;
      if (found === undefined || findProperty(new Draft(store), `${path}.${key}`))
        return propertyMember(store, path, key);
      const text = describedValue(found);
      const member: unknown = Reflect.get(Object(text), key);
      return typeof member === 'function' ? member.bind(text) : member;
    },
    set: (key, value) => assignProperty(store, `${path}.${key}`, value),
    value: () => describedValue(requireProperty(new Draft(store), path)),
  });
}

function narrowed(path: DataPath, key: string): DataPath | undefined {
  const word = key.toLowerCase();
  const buffer = BUFFERS.get(word);
  if (buffer !== undefined) return { ...path, buffer };
  return word === 'original' || word === 'current' ? { ...path, original: word === 'original' } : undefined;
}

function dataNode(store: Described, name: string, path: DataPath): object {
  return node({
    get(key) {
      const index = indexIn(key);
      if (index) return readIndexed(store.view, path, index);
      if (key.toLowerCase() === 'object' && path.column !== undefined) return childNotation(store, name);
      if (key.toLowerCase() === 'selected') return readAll(store.view, path, true);
      const next = narrowed(path, key);
      return next ? dataNode(store, name, next) : propertyMember(store, name, key);
    },
    set(key, value) {
      const index = indexIn(key);
      const next = index ? path : narrowed(path, key);
      if (next) writeIndexed(store.view, next, index ?? [], value);
      else assignProperty(store, `${name}.${key}`, value);
    },
    value: () => readAll(store.view, path),
  });
}

/** `name.Object` reaches the data and properties of a drop-down or a nested report, and `report[row].Object` a row's. */
function childNotation(store: Described, name: string, row?: number): object {
  const { design, buffers } = store.view;
  const control = design.control(name);
  const found = control && row ? store.children.report(control, buffers.slot(PRIMARY, row)) : store.children.find(name);
  if (found === undefined) throw badProperty(name, 'it is no drop-down or report that the library has');
  return dotNotation(found);
}

function reportNode(store: Described, name: string, row?: number): object {
  return node({
    get(key) {
      if (key.toLowerCase() === 'object') return childNotation(store, name, row);
      return indexIn(key) ? reportNode(store, name, Number(key)) : propertyMember(store, name, key);
    },
    set: (key, value) => assignProperty(store, `${name}.${key}`, value),
    value: () => name,
  });
}

function dataPathOf({ view: { design } }: Described, name: string): DataPath | undefined {
  const isItem = design.findColumn(name) !== -1 || design.control(name)?.kind === 'compute';
  // A column called "data" wins, except under the keyword's own spelling.
  if (name === 'Data' || (!isItem && name.toLowerCase() === 'data')) return { buffer: PRIMARY, original: false };
  return isItem ? { column: name, buffer: PRIMARY, original: false } : undefined;
}

/** The object behind `ds.Object`. */
export function dotNotation(store: Described): object {
  return node({
    get(name) {
      const path = dataPathOf(store, name);
      if (path) return dataNode(store, name, path);
      const control = store.view.design.control(name);
      if (control?.kind === 'report') return reportNode(store, name);
      if (control || name.toLowerCase() === 'datawindow') return propertyNode(store, name);
      throw badProperty(name, `${store.dataObject} has no such column or control`);
    },
    set(name, value) {
      const path = dataPathOf(store, name);
      if (path === undefined) throw badProperty(name, 'only data can be assigned here');
      writeIndexed(store.view, path, [], value);
    },
    value: () => store.dataObject,
  });
}
