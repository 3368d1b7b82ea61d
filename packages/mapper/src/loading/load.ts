import type { DataContext } from '@pbds/sql';
import { showValue, type Value } from '@pbds/values';
import { badArguments } from '../errors';
import { type Codec, toValue } from '../model/field-types';
import { get, type Item, put } from '../model/objects';
import type { Column, Shape } from '../model/structure';
import { fieldValue } from '../model/values';
import { BatchedQuery, type Match } from './batches';
import { type Argument, type Arguments, listItems } from './query';
import { type Selection, tableSelection, wholeSelection } from './selection';
import { columnSql } from './table-query';

export function argumentValue(shape: Shape, name: string, codec: Codec, given: unknown): Value {
  const value = given === undefined ? undefined : toValue(codec, given);
  if (value !== undefined) return value;
  throw badArguments(shape.name, `${name} must be a ${codec.type.kind}, not ${showValue(given)}`);
}

function checkCount(shape: Shape, what: string, names: readonly string[], given: readonly unknown[]): void {
  if (given.length === names.length) return;
  throw badArguments(shape.name, `${given.length} values were given for its ${what} (${names.join(', ') || 'none'})`);
}

/** The values of a model's parameters, given in their declared order. */
export function readArguments(shape: Shape, given: readonly unknown[]): Arguments {
  checkCount(
    shape,
    'parameters',
    shape.parameters.map(({ name }) => name),
    given,
  );
  return new Map(
    shape.parameters.map(({ name, codec, isList }, at): [string, Argument] => {
      const one = (item: unknown) => argumentValue(shape, name, codec, item);
      const value = given[at];
      return [name, { codec, value: isList && Array.isArray(value) ? value.map(one) : one(value) }];
    }),
  );
}

export function readKey(shape: Shape, given: readonly unknown[]): Value[] {
  const key = shape.requireKey('to be found by');
  checkCount(
    shape,
    'key',
    key.map(({ field }) => field),
    given,
  );
  return key.map(({ field, codec }, at) => argumentValue(shape, field, codec, given[at]));
}

export const keyOf = (shape: Shape, item: Item): Value[] =>
  shape.key.map((column) => fieldValue(item, column, shape.name) ?? null);

/** A DataWindow's SELECT may call its tables otherwise, so there a column is what its select list says. */
export function matchOn(context: DataContext, shape: Shape, { query }: Selection, column: Column): Match {
  const { dialect } = context;
  const items = shape.definition ? listItems(query.select.replace(/^select/i, ''), dialect) : [];
  const listed = items[(shape.columns as readonly Column[]).indexOf(column)]?.replace(/ +as +\S+$/i, '');
  const isName = items.length >= shape.columns.length && listed !== undefined && !/[\s*]/.test(listed);
  return { sql: isName ? listed : columnSql(shape, column, dialect), codec: column.codec };
}

/** The items that have each key: none or one. */
export async function itemsByKey(
  context: DataContext,
  shape: Shape,
  keys: readonly (readonly Value[])[],
  given?: Selection,
): Promise<Item[][]> {
  const selection = given ?? wholeSelection(context, shape);
  const matches = shape.key.map((column) => matchOn(context, shape, selection, column));
  const found = (await new BatchedQuery(context, selection.query, matches).run(keys)).map(selection.read);
  if (given === undefined) await addDependents(context, shape, selection, found.flat());
  return found;
}

/** Dependents cannot be joined to hand-written SQL, so there they take a query of their own. */
export async function addDependents(context: DataContext, shape: Shape, selection: Selection, items: readonly Item[]) {
  if (selection.hasDependents || shape.dependents.length === 0) return;
  shape.requireKey('for its dependents to be loaded after hand-written SQL');
  const owners = await itemsByKey(
    context,
    shape,
    items.map((item) => keyOf(shape, item)),
    tableSelection(context, shape),
  );
  items.forEach((item, at) => {
    const owner = owners[at]?.[0];
    for (const { name } of shape.dependents) put(item, name, owner ? get(owner, name) : [], shape.ignores(name));
  });
}
