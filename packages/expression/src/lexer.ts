import { checkLimit, readDate, readTime } from '@pbds/values';
import { syntaxError } from './errors';

export interface Token {
  readonly kind: 'name' | 'columnNumber' | 'number' | 'string' | 'date' | 'time' | 'datetime' | 'symbol' | 'end';
  /** A name in lower case, a string without its quotes and escapes, a date or time in ISO form. */
  readonly text: string;
  readonly at: number;
  readonly end: number;
}

const BLANK = /\s+|\/\/[^\r\n]*|\/\*.*?(?:\*\/|$)|&(?=[ \t]*[\r\n])/sy;
const NAME = /[\p{L}_][\p{L}\p{M}\p{N}_$#%]*/uy;
const DASHED_PART = /-[\p{L}\p{M}\p{N}_$#%]*/uy;
const COLUMN_NUMBER = /#\d+/y;
const DATE = /\d{4}-\d\d?-\d\d?(?![\d.])/y;
const TIME = /\d\d?:\d\d?(?::\d\d?(?:[.:]\d{1,6})?)?/y;
const NUMBER = /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?(?:d(?![\p{L}_]))?/iuy;
const SYMBOL = /<>|<=|>=|[-+*/^=<>(),[\]:]/y;
const ESCAPE = /~(?:([01]\d\d|2[0-4]\d|25[0-5])|h([\da-fA-F]{2})|o([0-3][0-7]{2})|(.))/gs;
const CONTROLS: Record<string, string> = { t: '\t', r: '\r', n: '\n', v: '\v', f: '\f', b: '\b' };
const MOST_DASHES = 8;

function matchAt(pattern: RegExp, source: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(source)?.[0];
}

/** The index of the quote that closes the one at `start`, or -1. */
export function closingQuote(source: string, start: number): number {
  for (let at = start + 1; at < source.length; at++) {
    if (source[at] === source[start]) return at;
    if (source[at] === '~') at++;
  }
  return -1;
}

function readString(source: string, at: number): Token {
  const close = closingQuote(source, at);
  if (close < 0) throw syntaxError('The string is not closed', { source, at });
  const text = source.slice(at + 1, close).replace(ESCAPE, (_, decimal, hex, octal, other) => {
    if (other !== undefined) return CONTROLS[other] ?? other;
    return String.fromCharCode(Number.parseInt(decimal ?? hex ?? octal, decimal ? 10 : hex ? 16 : 8));
  });
  return { kind: 'string', text, at, end: close + 1 };
}

/** A dash belongs to the name only if the longer name exists. */
function readName(source: string, at: number, start: string, isName: (name: string) => boolean): Token {
  let name = start;
  let longer = start;
  for (let dashes = 0; dashes < MOST_DASHES; dashes++) {
    const part = matchAt(DASHED_PART, source, at + longer.length);
    if (part === undefined) break;
    longer += part;
    if (isName(longer.toLowerCase())) name = longer;
  }
  return { kind: 'name', text: name.toLowerCase(), at, end: at + name.length };
}

function readClock(source: string, at: number): Token | undefined {
  const written = matchAt(TIME, source, at);
  const text = written && readTime(written);
  return text ? { kind: 'time', text, at, end: at + written.length } : undefined;
}

function readMoment(source: string, at: number): Token | undefined {
  const written = matchAt(DATE, source, at);
  const date = written && readDate(written);
  if (!date) return readClock(source, at);
  const end = at + written.length;
  const time = source[end] === ' ' ? readClock(source, end + 1) : undefined;
  if (time === undefined) return { kind: 'date', text: date, at, end };
  return { kind: 'datetime', text: `${date} ${time.text}`, at, end: time.end };
}

function readToken(source: string, at: number, isName: (name: string) => boolean): Token {
  if (source[at] === '"' || source[at] === "'") return readString(source, at);
  const name = matchAt(NAME, source, at);
  if (name !== undefined) return readName(source, at, name, isName);
  const plain = (kind: Token['kind'], pattern: RegExp): Token | undefined => {
    const text = matchAt(pattern, source, at);
    return text === undefined ? undefined : { kind, text, at, end: at + text.length };
  };
  const token =
    plain('symbol', SYMBOL) ??
    readMoment(source, at) ??
    plain('number', NUMBER) ??
    plain('columnNumber', COLUMN_NUMBER);
  if (token === undefined) throw syntaxError(`Unexpected character ${JSON.stringify(source[at])}`, { source, at });
  return token;
}

export function tokenize(source: string, isName: (name: string) => boolean): Token[] {
  checkLimit('expressionLength', source.length, 'The length of the expression');
  const tokens: Token[] = [];
  for (let at = 0; at < source.length; ) {
    const blank = matchAt(BLANK, source, at);
    if (blank !== undefined) at += blank.length;
    else {
      const token = readToken(source, at, isName);
      tokens.push(token);
      at = token.end;
    }
  }
  tokens.push({ kind: 'end', text: '', at: source.length, end: source.length });
  return tokens;
}

/** The items of a comma-separated list of expressions. Commas in quotes or parentheses do not separate. */
export function splitExpressions(text: string): string[] {
  const items: string[] = [];
  let start = 0;
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"' || character === "'") {
      at = closingQuote(text, at);
      if (at < 0) break;
    } else if (character === '(') depth++;
    else if (character === ')') depth--;
    else if (character === ',' && depth === 0) {
      items.push(text.slice(start, at));
      start = at + 1;
    }
  }
  return [...items, text.slice(start)].map((item) => item.trim()).filter((item) => item !== '');
}
