import { checkLimit, isDate, showValue, type Value } from '@pbds/values';
import { invalidValue } from '../errors';
import { keyText, present, toValue } from './field-types';
import { get, type Item, isItem, put } from './objects';
import type { Column, Dependent, FieldColumn, Relation, Shape } from './structure';

/** A field as its column holds it; undefined if the item lacks it. */
export function fieldValue(item: Item, column: Column, path: string): Value | undefined {
  const given = column.field === undefined ? undefined : get(item, column.field);
  return given === undefined ? undefined : converted(column, given, path);
}

export function converted(column: Column, given: unknown, path: string): Value {
  const value = toValue(column.codec, given);
  if (value !== undefined) return value;
  throw invalidValue(
    `${path}.${column.field ?? column.name}`,
    `${showValue(given)} is not a ${column.codec.type.kind}`,
  );
}

/** A value that has passed its field's schema. Undefined leaves the column to its default. */
export function validated(column: FieldColumn, given: unknown, path: string): Value | undefined {
  const { codec, schema, field } = column;
  let parsed = schema.safeParse(given);
  if (!parsed.success && given === undefined && schema.safeParse(null).success) return undefined;
  // Decimals and dates have many spellings, and the schema knows one.
  if (!parsed.success && given != null && /decimal|date|time/.test(codec.type.kind)) {
    parsed = schema.safeParse(present(codec, converted(column, given, path)));
  }
  if (parsed.success) return parsed.data === undefined ? undefined : converted(column, parsed.data, path);
  throw invalidValue(`${path}.${field}`, given == null ? 'a value is required' : `${parsed.error.issues[0]?.message}`);
}

/** What tells a row from the others of its table; undefined if the model has no key or the item lacks part of it. */
export function rowId(shape: Shape, item: Item): string | undefined {
  const values = shape.key.map(({ field, codec }) => toValue(codec, get(item, field)) ?? null);
  return values.length === 0 || values.includes(null) ? undefined : shape.table.toLowerCase() + keyText(values);
}

export function asItem(value: unknown, path: string): Item {
  if (isItem(value)) return value;
  throw invalidValue(path, `expected an object, not ${Array.isArray(value) ? 'an array' : showValue(value)}`);
}

export const isMany = (nested: Relation | Dependent): boolean => !('many' in nested) || nested.many;

export const childPath = (path: string, nested: Relation | Dependent, index: number): string =>
  `${path}.${nested.name}${isMany(nested) ? `[${index}]` : ''}`;

/** The models nested in an item, as a list also where there is one; undefined if the item lacks the property. */
export function nestedItems(item: Item, nested: Relation | Dependent, path: string): Item[] | undefined {
  const held = get(item, nested.name);
  if (held === undefined) return undefined;
  if (held === null) return [];
  if (isMany(nested) && !Array.isArray(held)) throw invalidValue(`${path}.${nested.name}`, 'expected an array');
  const list = isMany(nested) ? (held as unknown[]) : [held];
  return Array.from(list, (child, at) => (isItem(child) ? child : asItem(child, childPath(path, nested, at))));
}

export const isOwned = (relation: Relation): boolean => relation.cascadeCreate || relation.cascadeDelete;

export const checkDepth = (depth: number): void => checkLimit('modelDepth', depth, 'The nesting of the models');

/** Text that changes whenever anything in a list of models does. */
export function contents(shape: Shape, dependents: readonly Dependent[], items: readonly Item[], path: string): string {
  const rows = items.map((item) => {
    const lists = dependents.map((inner) =>
      contents(inner.child, inner.dependents, nestedItems(item, inner, path) ?? [], path),
    );
    return keyText(shape.columns.map((column) => fieldValue(item, column, path) ?? null)) + lists.join('');
  });
  return `(${rows.join('')})`;
}

/** The contents that each list of dependents had in the database, so that a change made in place is noticed. */
export const storedContents = new WeakMap<object, string>();

/** The item that each part of a snapshot was copied from. */
export const copiedFrom = new WeakMap<Item, Item>();

function copyValue(value: unknown): unknown {
  if (ArrayBuffer.isView(value)) return Buffer.from(value as Uint8Array);
  return isDate(value) ? new Date(value) : value;
}

/** A copy of all that saving an item could write. */
export function snapshot(shape: Shape, item: Item, path: string, dependents = shape.dependents, depth = 1): Item {
  checkDepth(depth);
  const copy: Item = {};
  for (const { field } of shape.columns) put(copy, field, copyValue(get(item, field)));
  for (const nested of [...dependents, ...shape.relations.filter(isOwned)]) {
    const inner = 'dependents' in nested ? nested.dependents : undefined;
    const list = nestedItems(item, nested, path)?.map((child) => snapshot(nested.child, child, path, inner, depth + 1));
    if (list === undefined) continue;
    const stored = storedContents.get(get(item, nested.name) as object);
    if (stored !== undefined) storedContents.set(list, stored);
    put(copy, nested.name, isMany(nested) ? list : (list[0] ?? null));
  }
  copiedFrom.set(copy, item);
  return copy;
}
