import type { Dialect } from '@pbds/sql';
import { convertValue, type DataType, readAs, type Value } from '@pbds/values';
import { insertRow } from '../editing/new-rows';
import { badCriteria } from '../errors';
import type { View } from '../evaluate/view';
import { outlineOf } from './select-outline';

/** Gives the SQL that stands for a value: a parameter to run, or a literal to show. */
export type Bind = (value: Value, type: DataType) => string;

const OPERATOR =
  /^(?:(and|or)\s+)?(<>|!=|<=|>=|=|<|>|(?:not\s+)?like\b|(?:not\s+)?in\b(?=\s*\()|is\s+(?:not\s+)?null$)?\s*(.*)$/is;

/** PowerBuilder shows as many blank rows as its window has room for. */
const BLANK_ROWS = 24;

/** Hides the rows and shows blank ones, in which SetText and AcceptText enter criteria. */
export function setQueryMode(view: View, on: boolean): void {
  const { rows } = view;
  const isChange = on !== rows.isInQueryMode;
  rows.setQueryMode(on);
  const wanted = on ? Math.max(BLANK_ROWS + Number(rows.hasQuerySort), rows.queryCells.length + 1) : 0;
  while (view.buffers.primary.length < wanted) insertRow(view, 0);
  if (isChange) view.cursor.rewind();
}

/** A column's item in the select list without its alias, or else its database name. */
function columnSql(view: View, items: readonly string[], column: number): string {
  const item = items.length === view.design.fields.length ? items[column] : undefined;
  const bare = item
    ?.replace(/^(?:(?:distinct|all)\s+)?(?:top\s*\(?\s*\d+\s*\)?\s+)?/i, '')
    .replace(/^\w+\s*=/, '')
    .replace(/(?:\s+as|(?<=[\w)"\]]))\s+(?!end$)(?:\w+|"[^"]*"|\[[^\]]*\])$/i, '');
  return bare?.trim() || view.design.rulesOf(column).column.dbName;
}

function conditionOf(view: View, column: number, target: string, text: string, bind: Bind) {
  const [, logic, operator = '=', operand = ''] = OPERATOR.exec(text.trim()) ?? [];
  const { field, column: described, usesCodeTable } = view.design.rulesOf(column);
  const bound = (item: string) => {
    const typed = item
      .trim()
      .replace(/^(['"])(.*)\1$/s, (_, quote: string, inner: string) => inner.replaceAll(quote + quote, quote));
    const data = (usesCodeTable && described.values?.find(({ display }) => display === typed)?.data) || typed;
    const plain = readAs(field.type, data, view.host.locale);
    const value = plain === undefined ? undefined : convertValue(field.type, plain);
    if (value === undefined) throw badCriteria(`"${item}" is not a ${field.type.name} for ${field.name}`);
    return bind(value, field.type);
  };
  const list = () => operand.replace(/^\(|\)$/g, '').match(/\s*(?:'(?:[^']|'')*'|"[^"]*"|[^,]+)/g) ?? [''];
  const right = /null$/i.test(operator)
    ? ''
    : /in$/i.test(operator)
      ? ` (${list().map(bound).join(', ')})`
      : ` ${bound(operand)}`;
  return { logic: logic?.toUpperCase(), sql: `(${target} ${operator.toUpperCase()}${right})` };
}

/** The row of QuerySort as the items of an ORDER BY. */
function orderOf(view: View, items: readonly string[]): string[] {
  const cells = view.rows.hasQuerySort ? (view.rows.queryCells[0] ?? []) : [];
  return cells.flatMap((cell, column) => {
    const text = cell?.trim() ?? '';
    if (/^(\(not sorted\))?$/i.test(text)) return [];
    if (!/^(a|asc|ascending|d|desc|descending)$/i.test(text))
      throw badCriteria(`"${text}" is neither Ascending nor Descending`);
    return `${columnSql(view, items, column)} ${/^d/i.test(text) ? 'DESC' : 'ASC'}`;
  });
}

/**
 * Adds the criteria to a SELECT: those of one row with AND, the rows with OR, unless a cell starts with the other word.
 * An order from QuerySort takes the place of the statement's own.
 */
export function withCriteria(view: View, given: string, dialect: Dialect, bind: Bind): string {
  const { queryCells, hasQuerySort } = view.rows;
  if (!queryCells.some((row) => row?.some((text) => text?.trim()))) return given;
  const outline = outlineOf(given, dialect);
  if (outline === undefined || outline.hasUnion) throw badCriteria('the source must be one SELECT, with no UNION');
  const order = orderOf(view, outline.items).join(', ');
  const sql = order
    ? `${given.slice(0, outline.orderStart)}\nORDER BY ${order}\n${given.slice(outline.orderEnd)}`
    : given;
  let criteria = '';
  for (const row of queryCells.slice(Number(hasQuerySort))) {
    const cells = (row ?? []).flatMap((text, column) =>
      text?.trim() ? conditionOf(view, column, columnSql(view, outline.items, column), text, bind) : [],
    );
    if (cells.length === 0) continue;
    const joined = cells.map(({ logic = 'AND', sql }, index) => (index === 0 ? sql : `${logic} ${sql}`)).join(' ');
    criteria += criteria === '' ? `(${joined})` : ` ${cells[0]?.logic ?? 'OR'} (${joined})`;
  }
  if (criteria === '') return sql;
  const { conditionStart: start, conditionEnd: end } = outline;
  // The line breaks end any comment that the SQL ends with.
  const head =
    start === undefined ? `${sql.slice(0, end)}\nWHERE` : `${sql.slice(0, start)} (${sql.slice(start, end)}\n) AND`;
  return `${head} (${criteria})\n${sql.slice(end)}`;
}
