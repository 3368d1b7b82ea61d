// Finds the clauses of a SELECT, which is all that query mode and SetSQLSelect need to know of it.
import { type Dialect, tokenize } from '@pbds/sql';

const AFTER_WHERE = /^(group|having|order|option|for|limit|offset|fetch|;)$/;
const AFTER_ORDER = /^(option|for|limit|offset|fetch|;)$/;
const SET_OPERATOR = /^(union|except|intersect|minus)$/;

export interface SelectOutline {
  /** The items of the select list. */
  readonly items: readonly string[];
  readonly from: string;
  /** The offset just after the WHERE keyword, if there is one. */
  readonly conditionStart: number | undefined;
  /** Where the WHERE clause ends, or would stand. */
  readonly conditionEnd: number;
  /** Where the ORDER BY clause starts and ends, or would stand. */
  readonly orderStart: number;
  readonly orderEnd: number;
  readonly hasUnion: boolean;
}

/** The words and marks outside all parentheses, strings and comments. */
function outerTokens(sql: string, dialect: Dialect): { word: string; start: number; end: number }[] {
  let [depth, end] = [0, 0];
  return tokenize(sql, dialect).flatMap(({ kind, text }) => {
    const start = end;
    end += text.length;
    if (text === '(' || text === '{') depth++;
    else if (text === ')' || text === '}') depth--;
    // `:from` and `t.order` are names, not keywords.
    else if (depth === 0 && kind !== 'blank' && !(kind === 'word' && /[:@.]/.test(sql.charAt(start - 1)))) {
      return { word: text.toLowerCase(), start, end };
    }
    return [];
  });
}

export function outlineOf(sql: string, dialect: Dialect): SelectOutline | undefined {
  const tokens = outerTokens(sql, dialect);
  const select = tokens.find(({ word }) => word === 'select');
  const from = tokens.find(({ word }) => word === 'from');
  if (select === undefined || from === undefined) return undefined;
  const rest = tokens.filter(({ start }) => start > from.start);
  const where = rest.find(({ word }) => word === 'where');
  const conditionEnd = rest.find(({ word }) => AFTER_WHERE.test(word) || SET_OPERATOR.test(word))?.start ?? sql.length;
  const orderEnd = rest.find(({ word }) => AFTER_ORDER.test(word))?.start ?? sql.length;
  const commas = tokens.filter(({ word, start }) => word === ',' && start > select.start && start < from.start);
  return {
    items: [select, ...commas].map(({ end }, index) => sql.slice(end, (commas[index] ?? from).start).trim()),
    from: sql.slice(from.end, Math.min(where?.start ?? conditionEnd, conditionEnd)).trim(),
    conditionStart: where?.end,
    conditionEnd,
    orderStart: rest.find(({ word }) => word === 'order')?.start ?? orderEnd,
    orderEnd,
    hasUnion: tokens.some(({ word }) => SET_OPERATOR.test(word)),
  };
}

/** How a query, or a batch or a call that ends in one, can begin. */
const QUERY_START = /^(select|with|values|table|exec|execute|call|declare|set|begin|if|show|pragma|pbselect|[({])$/i;

export function mayGiveRows(sql: string, dialect: Dialect): boolean {
  const first = tokenize(sql, dialect).find(({ kind, text }) => kind !== 'blank' && text !== ';');
  return QUERY_START.test(first?.text ?? '');
}
