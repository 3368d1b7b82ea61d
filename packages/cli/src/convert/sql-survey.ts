// A light look at SQL text, enough for a report. It never changes what is sent.
import { tokenize, withAnsiJoins } from '@pbds/sql';
import { DataStoreError } from '@pbds/values';

const ENDS_FROM = /^(where|group|order|having|union|except|intersect|minus|connect|select|set|for|option|;)$/;

const QUOTING = { hasBracketQuotes: true, hasDollarQuotes: false };

/** The words and signs outside strings and comments. A dotted name is one of them. */
function tokensOf(sql: string): string[] {
  const found: string[] = [];
  let isInName = false;
  for (const { kind, text } of tokenize(sql, QUOTING)) {
    const isName = kind === 'word' || text === '.' || text === '@' || /^["[]/.test(text);
    if (isName && isInName && (text === '.' || /[.@]$/.test(found.at(-1) ?? ''))) found[found.length - 1] += text;
    else if (isName || kind === 'symbol') found.push(text);
    isInName = isName;
  }
  return found;
}

/** The names after FROM and JOIN, and after the commas of a FROM list. */
export function tablesIn(sql: string): string[] {
  const tokens = tokensOf(sql);
  const tables: string[] = [];
  /** For each open parenthesis, the clause that we are in. FROM counts only after a SELECT, unlike that of EXTRACT. */
  const clauses: ('none' | 'select' | 'from')[] = ['none'];
  let expectsTable = false;
  for (const token of tokens) {
    const word = token.toLowerCase();
    const top = clauses.length - 1;
    if (word === '{' || word === 'oj') continue;
    if (word === '(') {
      clauses.push(expectsTable ? 'from' : 'none');
      continue;
    }
    if (word === ')' && top > 0) clauses.pop();
    else if (ENDS_FROM.test(word)) clauses[top] = word === 'select' ? 'select' : 'none';
    else if (word === 'from' && clauses[top] === 'select') clauses[top] = 'from';
    else if (expectsTable && /^["[\p{L}_#@]/u.test(token)) tables.push(token.replace(/["[\]]/g, ''));
    expectsTable = clauses.at(-1) === 'from' && (word === 'from' || word === 'join' || word === ',');
  }
  return tables;
}

/** Why Retrieve would refuse a `*=` or `(+)` of the SQL on a database that lacks them; undefined if it would not. */
export function outerJoinRefusal(sql: string): string | undefined {
  try {
    withAnsiJoins(tokenize(sql, QUOTING), {});
    return undefined;
  } catch (error) {
    if (error instanceof DataStoreError) return error.message;
    throw error;
  }
}

/** The procedure that a `procedure=` source executes. */
export function procedureIn(text: string): string | undefined {
  const tokens = tokensOf(text);
  const at = tokens.findIndex((token) => /^exec(ute)?$/i.test(token));
  return at === -1 ? undefined : tokens[at + 1];
}
