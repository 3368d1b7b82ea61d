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

/** Hides the rows and shows blank ones, in which SetText and AcceptText enter criteria. */
export function setQueryMode(view: View, on: boolean): void {
  const { rows } = view;
  if (on === rows.isInQueryMode) return;
  rows.setQueryMode(on);
  for (let row = 0; on && row <= rows.queryCells.length; row++) insertRow(view, 0);
  view.cursor.rewind();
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

/** Adds the criteria to a SELECT: those of one row with AND, the rows with OR, unless a cell starts with the other word. */
export function withCriteria(view: View, sql: string, dialect: Dialect, bind: Bind): string {
  if (!view.rows.queryCells.some((row) => row?.some((text) => text?.trim()))) return sql;
  const outline = outlineOf(sql, dialect);
  if (outline === undefined || outline.hasUnion) throw badCriteria('the source must be one SELECT, with no UNION');
  let criteria = '';
  for (const row of view.rows.queryCells) {
    const cells = (row ?? []).flatMap((text, column) =>
      text?.trim() ? conditionOf(view, column, columnSql(view, outline.items, column), text, bind) : [],
    );
    if (cells.length === 0) continue;
    const joined = cells.map(({ logic = 'AND', sql }, index) => (index === 0 ? sql : `${logic} ${sql}`)).join(' ');
    criteria += criteria === '' ? `(${joined})` : ` ${cells[0]?.logic ?? 'OR'} (${joined})`;
  }
  const { conditionStart: start, conditionEnd: end } = outline;
  // The line breaks end any comment that the SQL ends with.
  const head =
    start === undefined ? `${sql.slice(0, end)}\nWHERE` : `${sql.slice(0, start)} (${sql.slice(start, end)}\n) AND`;
  return `${head} (${criteria})\n${sql.slice(end)}`;
}
