// ODBC's escapes, which PowerBuilder's drivers turn into the database's own SQL: {oj …}, {d …}, {fn …} and the like.
import { checkLimit, convertValue, dataType } from '@pbds/values';
import type { Dialect } from '../dialects/dialect';
import { checkNesting } from './nesting';
import { placesOf } from './places';
import { joined, neighbour, type Token, textAt, tokenize } from './tokens';

const SPACE: Token = { kind: 'blank', text: ' ' };
const DATE_KINDS = new Map<string, 'date' | 'time' | 'datetime'>([
  ['d', 'date'],
  ['t', 'time'],
  ['ts', 'datetime'],
]);

function splitArguments(tokens: readonly Token[]): Token[][] {
  const list: Token[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    if (token.text === '(') depth++;
    else if (token.text === ')') depth--;
    if (token.text === ',' && depth === 0) list.push([]);
    else list.at(-1)?.push(token);
  }
  return list.filter((argument) => argument.some(({ kind }) => kind !== 'blank'));
}

function functionCall(body: readonly Token[], dialect: Dialect): readonly Token[] | undefined {
  const name = neighbour(body, -1, 1);
  const [open, close] = [neighbour(body, name, 1), neighbour(body, body.length, -1)];
  const list = textAt(body, open) === '(' ? splitArguments(body.slice(open + 1, close)) : [];
  const template = dialect.escapeFunction?.(
    textAt(body, name),
    list.map((argument) => joined(argument).trim().toLowerCase()),
  );
  if (template === undefined) return dialect.readsEscapes ? undefined : body;
  return template
    .split(/\$(\d)/)
    .flatMap((part, at) => (at % 2 ? (list[Number(part) - 1] ?? []) : tokenize(part, dialect)));
}

function dateLiteral(kind: 'date' | 'time' | 'datetime', body: readonly Token[], dialect: Dialect) {
  const written = /^'([^']*)'$/.exec(joined(body).trim())?.[1];
  const value = written && convertValue(dataType(kind), written);
  const sql = typeof value === 'string' ? dialect.dateLiteral?.(kind, value) : undefined;
  return sql === undefined ? undefined : tokenize(sql, dialect);
}

/** What stands for the tokens between two braces; undefined to keep them, with the braces. */
function translate(inner: readonly Token[], dialect: Dialect, isArgument: boolean): readonly Token[] | undefined {
  const first = neighbour(inner, -1, 1);
  const [word, body] = [textAt(inner, first), inner.slice(first + 1)];
  if (word === 'oj') return [...inner.slice(0, first), SPACE, ...body];
  // A procedure's argument may be an escape, but not an expression.
  if (isArgument && dialect.readsEscapes) return undefined;
  if (word === 'escape') return inner;
  const kind = DATE_KINDS.get(word);
  if (kind) return dateLiteral(kind, body, dialect);
  return word === 'fn' ? functionCall(body, dialect) : undefined;
}

export function withoutEscapes(tokens: readonly Token[], dialect: Dialect): readonly Token[] {
  if (!tokens.some(({ text }) => text === '{')) return tokens;
  const written: Token[] = [];
  const opens: number[] = [];
  tokens.forEach((token, at) => {
    const open = token.text === '}' ? opens.pop() : undefined;
    if (token.text === '{') checkNesting(opens.push(written.length));
    const isArgument = placesOf(tokens)[at]?.clause.startsWith('exec') === true;
    const translated = open === undefined ? undefined : translate(written.slice(open + 1), dialect, isArgument);
    if (open === undefined || translated === undefined) written.push(token);
    else {
      written.length = open;
      for (const each of [SPACE, ...translated, SPACE]) written.push(each);
      // A template may repeat an argument, so escapes inside escapes can grow fast.
      checkLimit(
        'sqlTokens',
        written.length - tokens.length,
        'The number of words and signs that escapes add to the SQL',
      );
    }
  });
  return written;
}

/** PowerBuilder takes its own kind of comment out before a database sees the text. */
export const withoutSlashComments = (tokens: readonly Token[]): Token[] =>
  tokens.map((token) => (token.kind === 'blank' && token.text.startsWith('//') ? SPACE : token));
