// A DataWindow's SELECT in parts, if it gives one row for each row of its tables.
import { outlineOf } from '@pbds/core';
import type { Definition } from '@pbds/definition';
import {
  buildSelect,
  type DataContext,
  type Dialect,
  effectsOf,
  type RunOptions,
  sourceSql,
  tokenize,
} from '@pbds/sql';
import { type DataType, dataType, type Value } from '@pbds/values';

export interface SourceColumn {
  /** The table's column that the item names; undefined for any other expression. */
  readonly sql: string | undefined;
  /** What else the SELECT's own ORDER BY may call it, in lower case. */
  readonly names: readonly string[];
  /** As the database declares it. */
  readonly type: DataType;
}

export interface PlainSelect {
  readonly list: string;
  readonly from: string;
  readonly where: string | undefined;
  readonly orderBy: readonly string[];
  readonly isOneTable: boolean;
  readonly columns: readonly SourceColumn[];
}

/** A table may be altered under a server that runs for months. */
const KEPT_MS = 60_000;

const NAME = String.raw`(?:"[^"]+"|\[[^\]]+\]|[\p{L}_][\p{L}\p{N}_$#]*)`;
const COLUMN = new RegExp(String.raw`^((?:${NAME}\.)*(${NAME}))(?:\s+(?:as\s+)?(${NAME}))?$`, 'iu');
const ONE_TABLE = new RegExp(String.raw`^${NAME}(?:\.{1,2}${NAME})*(?:\s+(?:as\s+)?${NAME})?$`, 'iu');
const NOT_ROW_BY_ROW = /^(top|distinct|all|group|having|window|limit|offset|fetch|for|option|into|compute|;)$/;
const GATHERS = /\bover\b|\b(count\w*|sum|min|max|avg|total|\w+_agg|bool_\w+|group_concat|unnest)\s*\(/i;
/** A condition on the inner table of an old outer join would become part of the join. */
const OLD_SYNTAX = /\*\s*=|=\s*\*|\(\s*\+\s*\)|\/\//;

export const bareName = (sql: string): string => sql.replace(/["[\]]/g, '').toLowerCase();

/** The text without comments, and with the words outside all parentheses apart. */
function flattened(sql: string, dialect: Dialect): { text: string; outer: string }[] {
  let depth = 0;
  return tokenize(sql, dialect).map(({ kind, text }) => {
    if (text === '(' || text === '{') depth++;
    else if (text === ')' || text === '}') depth--;
    return { text: kind === 'blank' ? ' ' : text, outer: depth === 0 ? text.toLowerCase() : '' };
  });
}

function orderTerms(clause: string, dialect: Dialect): string[] {
  const terms = [''];
  for (const { text, outer } of flattened(clause.replace(/^order\s+by/i, ''), dialect))
    terms.push(outer === ',' ? '' : terms.pop() + text);
  return terms.map((term) => term.trim()).filter(Boolean);
}

function partsOf({ source }: Definition, dialect: Dialect) {
  if (source.kind !== 'sql' && source.kind !== 'pbselect') return undefined;
  const spaced = flattened(sourceSql(source, dialect), dialect).map(({ text }) => text);
  const sql = spaced.join('').trim().replace(/;$/, '');
  const outline = outlineOf(sql, dialect);
  const { writes, leftovers } = effectsOf(sql, dialect);
  if (outline === undefined || outline.hasUnion || !/^select\b/i.test(sql) || OLD_SYNTAX.test(sql)) return undefined;
  const { items, from, conditionStart, conditionEnd, orderStart } = outline;
  const list = items.join(', ');
  if (writes || leftovers !== 'none' || GATHERS.test(list)) return undefined;
  if (flattened(sql, dialect).some(({ outer }) => NOT_ROW_BY_ROW.test(outer))) return undefined;
  const where = conditionStart === undefined ? undefined : sql.slice(conditionStart, conditionEnd);
  const orderBy = orderTerms(sql.slice(orderStart), dialect);
  return { items, list, from, where, orderBy, isOneTable: ONE_TABLE.test(from) };
}

async function describe(
  definition: Definition,
  context: DataContext,
  args: readonly (Value | readonly Value[])[],
  options: RunOptions,
): Promise<PlainSelect | undefined> {
  const { dialect } = context;
  const parts = partsOf(definition, dialect);
  if (parts === undefined) return undefined;
  const source = { kind: 'sql', text: `SELECT ${parts.list} FROM ${parts.from} WHERE 1 = 0` } as const;
  let found: readonly { name: string; type: string }[] = [];
  for await (const batch of context.query(buildSelect({ ...definition, source }, args, dialect), options))
    found = batch.columns;
  const items = parts.list === '*' && parts.isOneTable ? found.map(({ name }) => dialect.quote(name)) : parts.items;
  if (found.length !== definition.columns.length || items.length !== found.length) return undefined;
  const columns = found.map(({ type }, at) => {
    const item = items[at] as string;
    const [, sql, name = '', alias = name] = /^not\b|\b(isnull|notnull)$/i.test(item) ? [] : (COLUMN.exec(item) ?? []);
    return { sql, names: [String(at + 1), bareName(sql ?? item), bareName(alias)], type: dataType(type) };
  });
  return { ...parts, columns };
}

const known = new WeakMap<object, WeakMap<Definition, { select: PlainSelect | undefined; until: number }>>();

/** Asks the database for the types of the columns, since the DataWindow's may be others. */
export async function plainSelectOf(
  definition: Definition,
  context: DataContext,
  args: readonly (Value | readonly Value[])[],
  options: RunOptions,
): Promise<PlainSelect | undefined> {
  const selects = known.get(context.pool) ?? new WeakMap();
  known.set(context.pool, selects);
  const kept = selects.get(definition);
  if (kept && kept.until > Date.now()) return kept.select;
  const select = await describe(definition, context, args, options);
  selects.set(definition, { select, until: Date.now() + KEPT_MS });
  return select;
}
