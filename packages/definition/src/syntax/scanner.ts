import { checkLimit, showValue } from '@pbds/values';
import { unescapeTildes } from './tildes';

const TILDE = 0x7e;
const SLASH = 0x2f;
const NO_BREAK_SPACE = 0xa0;
const COMMENT = /\/\/[^\r\n]*|\/\*[\s\S]*?(?:\*\/|$)/y;
const ENDS_WORD = new Uint8Array(128).map((_, code) =>
  Number(code <= 32 || '"\'(),;='.includes(String.fromCharCode(code))),
);

/** Makes the error for a fault at an offset of the text. */
export type Fault = (offset: number, cause: string) => Error;

/** The tokenizer of DataWindow syntax and of PBSELECT: words, quoted strings and punctuation, read on demand. */
export class Scanner {
  offset: number;
  private depth = 0;

  constructor(
    readonly text: string,
    readonly fault: Fault,
    start = 0,
  ) {
    this.offset = start;
  }

  /** Passes over blanks and comments and gives the next character without taking it; empty at the end. */
  peek(): string {
    const { text } = this;
    let at = this.offset;
    while (at < text.length) {
      const code = text.charCodeAt(at);
      // Old exports end in NUL or Ctrl-Z, so every control character counts as a blank.
      const next = code <= 32 || code === NO_BREAK_SPACE ? at + 1 : code === SLASH ? endOfComment(text, at) : at;
      if (next === at) break;
      at = next;
    }
    this.offset = at;
    return text.charAt(at);
  }

  accept(mark: string): boolean {
    if (this.peek() !== mark) return false;
    this.offset++;
    return true;
  }

  expect(mark: string, purpose: string): void {
    if (!this.accept(mark)) throw this.unexpected(`"${mark}" ${purpose}`);
  }

  /** The next word; empty if something else comes next. */
  word(): string {
    this.peek();
    const { text, offset } = this;
    let at = offset;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code < 128 ? ENDS_WORD[code] === 1 : code === NO_BREAK_SPACE) break;
    }
    this.offset = at;
    return text.slice(offset, at);
  }

  peekWord(): string {
    const word = this.word();
    this.offset -= word.length;
    return word;
  }

  /** Whether `name=` comes next. */
  atAssignment(): boolean {
    const start = this.offset;
    const found = this.word() !== '' && this.peek() === '=';
    this.offset = start;
    return found;
  }

  atString(): boolean {
    const next = this.peek();
    return next === '"' || next === "'";
  }

  /** The quoted string that comes next, with its escapes undone. */
  string(): string {
    const { text, offset } = this;
    const quote = text.charCodeAt(offset);
    let hasEscapes = false;
    for (let at = offset + 1; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === TILDE) {
        hasEscapes = true;
        at++;
      } else if (code === quote) {
        this.offset = at + 1;
        const body = text.slice(offset + 1, at);
        return hasEscapes ? unescapeTildes(body) : body;
      }
    }
    throw this.fault(offset, 'this string has no closing quote');
  }

  /** What a sticky pattern matches right here, blanks included; empty if it does not. */
  match(pattern: RegExp): string {
    pattern.lastIndex = this.offset;
    const found = pattern.exec(this.text)?.[0] ?? '';
    this.offset += found.length;
    return found;
  }

  /** Runs a reader one level deeper, within the limit on nesting. */
  nested<Result>(read: () => Result): Result {
    checkLimit('srdDepth', ++this.depth, 'The nesting of parentheses');
    const result = read();
    this.depth--;
    return result;
  }

  unexpected(wanted: string): Error {
    const found = this.peekWord() || this.peek();
    return this.fault(this.offset, `expected ${wanted}, found ${found ? showValue(found) : 'the end of the text'}`);
  }
}

function endOfComment(text: string, start: number): number {
  COMMENT.lastIndex = start;
  return COMMENT.test(text) ? COMMENT.lastIndex : start;
}

/** Whether text is read back as one word. */
export function isWord(text: string): boolean {
  return text !== '' && !text.includes('$$HEX') && new Scanner(text, () => new Error()).word() === text;
}
