import type { Dialect } from '../dialects/dialect';

export interface Token {
  /** `blank` covers comments too; `quoted` covers strings and quoted names. */
  readonly kind: 'blank' | 'quoted' | 'word' | 'symbol';
  readonly text: string;
}

export type Quoting = Pick<Dialect, 'hasBracketQuotes' | 'hasDollarQuotes' | 'hasBackslashEscapes'>;

const WORD = /[\p{L}\p{N}_#][\p{L}\p{N}_$#]*/uy;
const BLANKS = /\s+|(?:--|\/\/)[^\r\n]*/y;
const DOLLAR_TAG = /\$(?:[\p{L}_][\p{L}\p{N}_]*)?\$/uy;

function matchAt(pattern: RegExp, sql: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(sql)?.[0];
}

/** Anything left open runs to the end of the text, and is the database's to refuse. */
function endOfQuoted(sql: string, from: number, closer: string, backslashes = false): number {
  for (let at = from; at < sql.length; at++) {
    if (backslashes && sql[at] === '\\') at++;
    else if (sql[at] === closer && sql[++at] !== closer) return at;
  }
  return sql.length;
}

function endOfComment(sql: string, from: number, nests: boolean): number {
  for (let at = from, depth = 1; at < sql.length; at++) {
    if (sql.startsWith('*/', at)) {
      if (--depth === 0) return at + 2;
      at++;
    } else if (nests && sql.startsWith('/*', at)) {
      depth++;
      at++;
    }
  }
  return sql.length;
}

function endOfString(sql: string, at: number, quoting: Quoting): number | undefined {
  const { hasBracketQuotes, hasDollarQuotes, hasBackslashEscapes } = quoting;
  const first = sql[at] as string;
  if (first === "'" || first === '"') return endOfQuoted(sql, at + 1, first, hasBackslashEscapes);
  if (first === '`') return endOfQuoted(sql, at + 1, first);
  if (first === '[' && hasBracketQuotes) return endOfQuoted(sql, at + 1, ']');
  if (!hasDollarQuotes) return undefined;
  if ((first === 'E' || first === 'e') && sql[at + 1] === "'") return endOfQuoted(sql, at + 2, "'", true);
  const tag = first === '$' ? matchAt(DOLLAR_TAG, sql, at) : undefined;
  if (tag === undefined) return undefined;
  const close = sql.indexOf(tag, at + tag.length);
  return close < 0 ? sql.length : close + tag.length;
}

function tokenAt(sql: string, at: number, quoting: Quoting): Token {
  const blanks = matchAt(BLANKS, sql, at);
  if (blanks !== undefined) return { kind: 'blank', text: blanks };
  if (sql.startsWith('/*', at)) {
    const nested = endOfComment(sql, at + 2, true);
    // SQLite's comments do not nest, so one that never closes as a nest ends at its first close.
    return { kind: 'blank', text: sql.slice(at, nested < sql.length ? nested : endOfComment(sql, at + 2, false)) };
  }
  const end = endOfString(sql, at, quoting);
  if (end !== undefined) return { kind: 'quoted', text: sql.slice(at, end) };
  const word = matchAt(WORD, sql, at);
  if (word !== undefined) return { kind: 'word', text: word };
  return { kind: 'symbol', text: sql.slice(at, at + (sql.startsWith('::', at) || sql.startsWith('@@', at) ? 2 : 1)) };
}

/** Splits SQL just far enough to tell code from strings and comments. The tokens' texts add up to the input. */
export function tokenize(sql: string, quoting: Quoting): Token[] {
  const tokens: Token[] = [];
  for (let at = 0; at < sql.length; ) {
    const token = tokenAt(sql, at, quoting);
    tokens.push(token);
    at += token.text.length;
  }
  return tokens;
}

export const joined = (tokens: readonly Token[]): string => tokens.map(({ text }) => text).join('');

/** The index of the nearest token that is not blank, going from `at` by `step`. It may be outside the list. */
export function neighbour(tokens: readonly Token[], at: number, step: 1 | -1): number {
  let next = at + step;
  while (tokens[next]?.kind === 'blank') next += step;
  return next;
}

export const textAt = (tokens: readonly Token[], at: number): string => tokens[at]?.text.toLowerCase() ?? '';
