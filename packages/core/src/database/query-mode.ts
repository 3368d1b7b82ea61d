import type { Dialect } from '@pbds/sql';
import { convertValue, type DataType, readAs, type Value } from '@pbds/values';
import { badCriteria } from '../errors';
import { Buffers } from '../rows/buffers';
import { insertRow } from '../rows/new-rows';
import type { Store } from '../store';
import { outlineOf } from './select-outline';

/** Gives the SQL that stands for a value: a parameter to run, or a literal to show. */
export type Bind = (value: Value, type: DataType) => string;

const OPERATOR =
  /^(?:(and|or)\s+)?(<>|!=|<=|>=|=|<|>|(?:not\s+)?like\b|(?:not\s+)?in\b(?=\s*\()|is\s+(?:not\s+)?null$)?\s*(.*)$/is;

/** Hides the rows and shows blank ones, in which SetText and AcceptText enter criteria. */
export function setQueryMode(store: Store, on: boolean): void {
  if (on === (store.hiddenBuffers !== undefined)) return;
  const hidden = store.hiddenBuffers;
  store.hiddenBuffers = on ? store.buffers : undefined;
  store.buffers = hidden ?? new Buffers(store.layout.fields);
  for (let row = 0; on && row <= store.criteria.length; row++) insertRow(store, 0);
  store.resetCursor();
}

/** A column's item in the select list without its alias, or else its database name. */
function columnSql(store: Store, items: readonly string[], column: number): string {
  const item = items.length === store.layout.fields.length ? items[column] : undefined;
  const bare = item
    ?.replace(/^(?:(?:distinct|all)\s+)?(?:top\s*\(?\s*\d+\s*\)?\s+)?/i, '')
    .replace(/^\w+\s*=/, '')
    .replace(/(?:\s+as|(?<=[\w)"\]]))\s+(?!end$)(?:\w+|"[^"]*"|\[[^\]]*\])$/i, '');
  return bare?.trim() || store.layout.rulesOf(column).column.dbName;
}

function conditionOf(store: Store, column: number, target: string, text: string, bind: Bind) {
  const [, logic, operator = '=', operand = ''] = OPERATOR.exec(text.trim()) ?? [];
  const { field, column: described, usesCodeTable } = store.layout.rulesOf(column);
  const bound = (item: string) => {
    const typed = item
      .trim()
      .replace(/^(['"])(.*)\1$/s, (_, quote: string, inner: string) => inner.replaceAll(quote + quote, quote));
    const data = (usesCodeTable && described.values?.find(({ display }) => display === typed)?.data) || typed;
    const plain = readAs(field.type, data, store.locale);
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
export function withCriteria(store: Store, sql: string, dialect: Dialect, bind: Bind): string {
  if (!store.criteria.some((row) => row.some((text) => text.trim()))) return sql;
  const outline = outlineOf(sql, dialect);
  if (outline === undefined || outline.hasUnion) throw badCriteria('the source must be one SELECT, with no UNION');
  let criteria = '';
  for (const row of store.criteria) {
    const cells = (row ?? []).flatMap((text, column) =>
      text.trim() ? conditionOf(store, column, columnSql(store, outline.items, column), text, bind) : [],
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
