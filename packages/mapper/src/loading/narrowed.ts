// The outermost query of a load, with the conditions and the page that its caller added.
import type { DataContext, SqlArgument } from '@pbds/sql';
import { badArguments } from '../errors';
import { codecForValue } from '../model/field-types';
import type { Item } from '../model/objects';
import type { Shape } from '../model/structure';
import { addDependents, argumentValue, matchOn } from './load';
import { type Arguments, conjuncts, parameterNames, type Query, withColons } from './query';
import { fetchRows } from './read-items';
import { flatSelection, type Selection } from './selection';

export interface Narrowing {
  readonly conditions: readonly { readonly sql: string; readonly values: Readonly<Record<string, SqlArgument>> }[];
  readonly page?: { readonly offset: number; readonly limit: number };
}

/** A selection and the values of its parameters. */
export interface Outermost {
  readonly selection: Selection;
  readonly args: Arguments;
}

function withConditions(context: DataContext, shape: Shape, query: Query, given: Arguments, narrowing: Narrowing) {
  const { dialect } = context;
  const args = new Map(given);
  const conditions = [...query.conditions];
  for (const { sql, values } of narrowing.conditions) {
    if (query.from === undefined) throw shape.fault('where cannot be added to this SELECT');
    for (const [spelled, value] of Object.entries(values)) {
      const name = spelled.toLowerCase();
      if (args.has(name)) throw badArguments(shape.name, `the parameter ${spelled} is given twice`);
      const codec = codecForValue([value].flat().find((item) => item !== null));
      const one = (item: unknown) => argumentValue(shape, spelled, codec, item);
      args.set(name, { codec, value: Array.isArray(value) ? value.map(one) : one(value) });
    }
    const text = withColons(sql, dialect);
    const missing = parameterNames(text, dialect).find((name) => !args.has(name));
    if (missing !== undefined) throw badArguments(shape.name, `where needs a value for :${missing}`);
    conditions.push(...conjuncts(text, dialect));
  }
  return { query: { ...query, conditions }, args };
}

/** Joined dependents repeat their owner, so owners are counted and paged without them. */
function ownersAlone(context: DataContext, shape: Shape, selection: Selection): Selection {
  if (!selection.hasDependents) return selection;
  const owners = flatSelection(context, shape);
  return { ...owners, query: { ...owners.query, conditions: selection.query.conditions } };
}

/** The key ends the order, so that no row is on two pages. SQL Server refuses a column that is in it twice. */
function totalOrder(context: DataContext, shape: Shape, selection: Selection): string[] {
  const { orderBy } = selection.query;
  const column = (term: string) => term.replace(/ +(asc|desc)$/i, '').toLowerCase();
  const keys = shape.key.map((key) => matchOn(context, shape, selection, key).sql);
  return [...orderBy, ...keys.filter((key) => !orderBy.some((term) => column(term) === column(key)))];
}

export async function loadItems(
  context: DataContext,
  shape: Shape,
  outermost: Outermost,
  narrowing: Narrowing,
  most: number,
): Promise<Item[]> {
  const { page } = narrowing;
  const limit = Math.min(most, page?.limit ?? Infinity);
  const canPage = page !== undefined && shape.key.length > 0 && outermost.selection.query.from !== undefined;
  const selection = canPage ? ownersAlone(context, shape, outermost.selection) : outermost.selection;
  let { query, args } = withConditions(context, shape, selection.query, outermost.args, narrowing);
  let skipped = page?.offset ?? 0;
  if (limit === 0) return [];
  if (canPage) {
    const clause = context.dialect.narrowing?.page(skipped, limit);
    query = { ...query, orderBy: totalOrder(context, shape, selection), page: clause };
    if (clause !== undefined) skipped = 0;
  }
  const result = await fetchRows(context, query, args, selection.hasDependents ? Infinity : skipped + limit);
  const items = selection.read(result).slice(skipped, skipped + limit);
  await addDependents(context, shape, selection, items);
  return items;
}

export async function countItems(context: DataContext, shape: Shape, outermost: Outermost, narrowing: Narrowing) {
  const selection = ownersAlone(context, shape, outermost.selection);
  const { query, args } = withConditions(context, shape, selection.query, outermost.args, narrowing);
  if (query.from === undefined) return (await fetchRows(context, query, args)).rows.length;
  const { rows } = await fetchRows(context, { ...query, select: 'SELECT COUNT(*)', orderBy: [] }, args);
  return Number(rows[0]?.[0]);
}
