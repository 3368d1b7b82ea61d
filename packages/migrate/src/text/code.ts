// Pieces of TypeScript. They are plain strings, with control characters where a long line may be broken.
import { BREAKS } from './layout';

/** JavaScript's precedence. */
export const LEVEL = {
  arrow: 0,
  nullish: 1,
  or: 2,
  and: 3,
  equality: 4,
  order: 5,
  sum: 6,
  product: 7,
  prefix: 8,
  atom: 9,
};

export interface Code {
  readonly text: string;
  readonly level: number;
  /** Whether TypeScript may take it for null. */
  readonly isNullable: boolean;
  /** The most that a whole number can be, in either direction, where that is known to be less than its type allows. */
  readonly size?: number;
  /** The same sum or product before it is cut to 32 bits. */
  readonly uncut?: Code;
}

export const atom = (text: string, isNullable = false): Code => ({ text, level: LEVEL.atom, isNullable });

const { open, close, space, first, last, lastOfList } = BREAKS;

export const parenthesized = (text: string): string => `(${open}${first}${text}${last}${close})`;

/** The text, in parentheses if it binds less tightly than `level`. */
export function at(level: number, { text, level: own }: Code): string {
  // `await a === b` is right, but few readers are sure of it.
  if (own === LEVEL.prefix && text.startsWith('await ')) return `(${text})`;
  return own < level ? parenthesized(text) : text;
}

/** Items that stand on one line if they fit, and otherwise on one each. */
export function list(opener: string, items: readonly string[], closer: string): string {
  if (items.length === 0) return opener + closer;
  const [only = ''] = items;
  // A single call or array keeps its brackets beside ours.
  const isHugged = items.length === 1 && /^[\w.]*[([]/.test(only) && only.at(-2) === close;
  if (isHugged) return opener + only + closer;
  return `${opener}${open}${first}${items.join(`,${space}`)}${lastOfList}${close}${closer}`;
}

export const callText = (callee: string, args: readonly string[]): string => callee + list('(', args, ')');

export const textsOf = (codes: readonly Code[]): string[] => codes.map(({ text }) => text);

export const anyNullable = (codes: readonly Code[]): boolean => codes.some(({ isNullable }) => isNullable);

export const awaited = (code: Code): Code => ({ ...code, text: `await ${code.text}`, level: LEVEL.prefix });

/** `a + b + c`, for an operator that goes from left to right. */
export function infix(operator: string, level: number, operands: readonly Code[], isNullable = false): Code {
  const isLogical = level <= LEVEL.and;
  const texts = operands.map((operand, index) => at(index === 0 || isLogical ? level : level + 1, operand));
  const mayBreak = isLogical || operands.length > 2;
  return { text: texts.join(` ${operator}${mayBreak ? space : ' '}`), level, isNullable };
}

/** What follows `=` or `return`. If it is a chain of operators that must be broken, its later lines are indented. */
export const hanging = ({ text, level }: Code): string => (level < LEVEL.prefix ? open + text + close : text);

const ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };
const UNPRINTABLE = '\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\p{Bidi_Control}\\ufeff';
const SPECIAL = {
  "'": new RegExp(`[\\\\'${UNPRINTABLE}]`, 'gu'),
  '"': new RegExp(`[\\\\"${UNPRINTABLE}]`, 'gu'),
  '`': new RegExp(`[\\\\\`${UNPRINTABLE}]|\\$(?=\\{|$)`, 'gu'),
};

export function escaped(text: string, quote: keyof typeof SPECIAL): string {
  return text.replace(SPECIAL[quote], (found) => {
    if (/[ -~]/.test(found)) return `\\${found}`;
    return ESCAPES[found] ?? `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`;
  });
}

export function quoted(text: string): string {
  const quote = text.includes("'") && !text.includes('"') ? '"' : "'";
  return quote + escaped(text, quote) + quote;
}

const NOT_FOR_COMMENTS = new RegExp(`(?!\\t)[${UNPRINTABLE}]`, 'gu');

/** `//` comments, which no text can end early or turn into a directive for a tool. */
export function commentLines(text: string): string[] {
  return text.split('\n').map((line) => {
    const harmless = line
      .replace(NOT_FOR_COMMENTS, ' ')
      .replace(/@(?=ts-|jsx)|#(?= ?source)|<(?=reference|amd-)/gi, '$& ');
    return `//${harmless}`.trimEnd();
  });
}
