// Finds the clauses of a SELECT, which is all that query mode and SetSQLSelect need to know of it.

const TOKEN = /'[^']*'?|"[^"]*"?|\[[^\]]*\]?|--.*|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|[:@.]?[\p{L}\p{N}_$#]+|\S/gu;
const AFTER_WHERE = /^(group|having|order|option|for|limit|offset|fetch|;)$/;
const SET_OPERATOR = /^(union|except|intersect|minus)$/;

export interface SelectOutline {
  /** The items of the select list. */
  readonly items: readonly string[];
  readonly from: string;
  /** The offset just after the WHERE keyword, if there is one. */
  readonly conditionStart: number | undefined;
  /** Where the WHERE clause ends, or would stand. */
  readonly conditionEnd: number;
  readonly hasUnion: boolean;
}

/** The words and marks outside all parentheses, strings and comments. */
function outerTokens(sql: string): { word: string; start: number; end: number }[] {
  let depth = 0;
  return [...sql.matchAll(TOKEN)].flatMap(({ 0: token, index }) => {
    if (token === '(' || token === '{') depth++;
    else if (token === ')' || token === '}') depth--;
    else if (depth === 0) return { word: token.toLowerCase(), start: index, end: index + token.length };
    return [];
  });
}

export function outlineOf(sql: string): SelectOutline | undefined {
  const tokens = outerTokens(sql);
  const select = tokens.find(({ word }) => word === 'select');
  const from = tokens.find(({ word }) => word === 'from');
  if (select === undefined || from === undefined) return undefined;
  const rest = tokens.filter(({ start }) => start > from.start);
  const where = rest.find(({ word }) => word === 'where');
  const conditionEnd = rest.find(({ word }) => AFTER_WHERE.test(word) || SET_OPERATOR.test(word))?.start ?? sql.length;
  const commas = tokens.filter(({ word, start }) => word === ',' && start > select.start && start < from.start);
  return {
    items: [select, ...commas].map(({ end }, index) => sql.slice(end, (commas[index] ?? from).start).trim()),
    from: sql.slice(from.end, Math.min(where?.start ?? conditionEnd, conditionEnd)).trim(),
    conditionStart: where?.end,
    conditionEnd,
    hasUnion: tokens.some(({ word }) => SET_OPERATOR.test(word)),
  };
}
