import { buildSelect, type Dialect, type Statement, tokenize } from '@pbds/sql';
import type { Value } from '@pbds/values';
import { BOOLEAN, type Codec } from '../model/field-types';

/** A SELECT in parts, with `:name` parameters. One that cannot be taken apart is all in `select`. */
export interface Query {
  readonly select: string;
  readonly from?: string;
  /** Joined by AND. */
  readonly conditions: readonly string[];
  readonly orderBy: readonly string[];
  /** The clause that follows the order. */
  readonly page?: string | undefined;
}

export interface Argument {
  readonly codec: Codec;
  readonly value: Value | readonly Value[];
}

/** By their names in lower case. */
export type Arguments = ReadonlyMap<string, Argument>;

interface Piece {
  readonly text: string;
  /** The text in lower case, if it is outside all parentheses and CASE expressions. */
  readonly top: string;
}

function pieces(sql: string, dialect: Dialect): Piece[] {
  let depth = 0;
  return tokenize(sql, dialect).map(({ kind, text }) => {
    const word = text.toLowerCase();
    if (word === '(' || word === 'case') depth++;
    else if (word === ')' || word === 'end') depth--;
    // A comment to the end of the line would swallow what is put after it.
    return { text: kind === 'blank' ? ' ' : text, top: depth === 0 ? word : '' };
  });
}

const textOf = (list: readonly Piece[]): string =>
  list
    .map(({ text }) => text)
    .join('')
    .trim();

function split(list: readonly Piece[], separator: string): string[] {
  const groups: Piece[][] = [[]];
  let inBetween = false;
  for (const piece of list) {
    if (piece.top === separator && !inBetween) groups.push([]);
    else groups.at(-1)?.push(piece);
    if (piece.top === 'between' || piece.top === 'and') inBetween = piece.top === 'between';
  }
  return groups.map(textOf).filter(Boolean);
}

export const withoutComments = (sql: string, dialect: Dialect): string => textOf(pieces(sql, dialect));

export const listItems = (sql: string, dialect: Dialect): string[] => split(pieces(sql, dialect), ',');

/** Whether the first parenthesis closes at the very end. */
const isEnclosed = (list: readonly Piece[]): boolean =>
  list[0]?.text === '(' && list.findIndex(({ top }) => top === ')') === list.length - 1;

/** The conditions that, joined by AND, say what this one says. */
export function conjuncts(sql: string, dialect: Dialect, depth = 0): string[] {
  const list = pieces(sql, dialect);
  if (list.some(({ top }) => top === 'or')) return [`(${textOf(list)})`];
  return split(list, 'and').flatMap((part) => {
    const opens = depth < 16 && isEnclosed(pieces(part, dialect)) && !/^\(\s*(select|with)\b/i.test(part);
    return opens ? conjuncts(part.slice(1, -1), dialect, depth + 1) : [part];
  });
}

/** The names of the `:name` parameters in lower case, in order, once for each use. */
export function parameterNames(sql: string, dialect: Dialect): string[] {
  const tokens = tokenize(sql, dialect);
  return tokens.flatMap(({ text }, at) =>
    tokens[at - 1]?.text === ':' && /^[\p{L}_]/u.test(text) ? text.toLowerCase() : [],
  );
}

/** Hand-written SQL may have `@name` for `:name`. */
export const withColons = (sql: string, dialect: Dialect): string =>
  tokenize(sql, dialect)
    .map(({ text }, at, tokens) => (text === '@' && tokens[at + 1]?.kind === 'word' ? ':' : text))
    .join('');

/** The column and the parameter of `column = :name`, or of `:name = column`. */
export function equality(condition: string, dialect: Dialect): { column: string; name: string } | undefined {
  const sides = split(pieces(condition, dialect), '=');
  const parameter = sides.find((side) => /^:[\p{L}_][\p{L}\p{N}_]*$/u.test(side));
  const column = sides.find((side) => side !== parameter);
  if (sides.length !== 2 || parameter === undefined || column === undefined) return undefined;
  const isName = tokenize(column, dialect).every(
    ({ kind, text }) => kind === 'word' || kind === 'quoted' || text === '.',
  );
  return isName ? { column, name: parameter.slice(1).toLowerCase() } : undefined;
}

/** Words after which the rows for several parents are not the rows for each, put together. */
const NOT_ROW_BY_ROW =
  /^(top|distinct|group|having|limit|offset|fetch|union|except|intersect|over|window|into|for|option|;|\{)$/;
const ROW_FUNCTIONS =
  /^(cast|convert|coalesce|isnull|ifnull|nullif|upper|lower|[lr]?trim|substr(ing)?|concat|round|abs|len(gth)?|getdate|now)$/i;

/** Whether the select list calls what may be an aggregate. */
function mayAggregate(list: readonly Piece[]): boolean {
  const words = list
    .map(({ text }) => text)
    .filter((text) => text !== ' ')
    .slice(1);
  return words.some((text, at) => words[at + 1] === '(' && /^[\p{L}_"[]/u.test(text) && !ROW_FUNCTIONS.test(text));
}

/** Takes a plain SELECT apart, so that conditions can be added to it and taken from it. */
export function parseQuery(sql: string, dialect: Dialect): Query {
  const list = pieces(withoutComments(sql, dialect).replace(/;$/, ''), dialect);
  const find = (word: string) => list.findIndex(({ top }) => top === word);
  const [from, where, order] = [find('from'), find('where'), find('order')];
  const isPlain = find('select') === 0 && from > 0 && !list.some(({ top }) => NOT_ROW_BY_ROW.test(top));
  if (!isPlain || mayAggregate(list.slice(0, from))) return { select: sql, conditions: [], orderBy: [] };
  const end = order < 0 ? list.length : order;
  return {
    select: textOf(list.slice(0, from)),
    from: textOf(list.slice(from + 1, where < 0 ? end : where)),
    conditions: where < 0 ? [] : conjuncts(textOf(list.slice(where + 1, end)), dialect),
    orderBy: order < 0 ? [] : split(list.slice(find('by') + 1), ','),
  };
}

export function queryText({ select, from, conditions, orderBy, page }: Query): string {
  const clause = (word: string, text = '') => text && ` ${word} ${text}`;
  return (
    select +
    clause('FROM', from) +
    clause('WHERE', conditions.join(' AND ')) +
    clause('ORDER BY', orderBy.join(', ')) +
    (page ? ` ${page}` : '')
  );
}

export function toStatement(query: Query, args: Arguments, dialect: Dialect): Statement {
  const declared = [...args].map(([name, { codec }]) => ({ name, type: codec.type.name }));
  const values = [...args.values()].map(({ codec, value }) => {
    // PostgreSQL compares a boolean column with no number.
    const bound = (item: Value) => (codec === BOOLEAN && item !== null ? item !== 0 : item) as Value;
    return Array.isArray(value) ? value.map(bound) : bound(value as Value);
  });
  // A null key must match no row, where a DataWindow's null argument matches the nulls.
  return buildSelect({ source: { kind: 'sql', text: queryText(query) }, arguments: declared }, values, dialect, true);
}
