import { DataStoreError } from '@pbds/values';
import type { LiteralType } from './tree';

export interface Token {
  /** `end` is the end of a line or a `;`. An `invalid` token is an error only once the parser meets it. */
  readonly kind: 'word' | 'enumerated' | 'symbol' | 'end' | 'eof' | 'invalid' | Exclude<LiteralType, 'boolean'>;
  /** As written. For a string it is the value, and for an invalid token the cause. */
  readonly text: string;
  /** What the parser matches: a word in lower case, or a symbol. Empty for the other kinds. */
  readonly key: string;
  readonly start: number;
  readonly end: number;
  readonly line: number;
}

export interface Comment {
  readonly text: string;
  readonly isBlock: boolean;
  readonly start: number;
  readonly line: number;
}

export function scriptSyntax(file: string, line: number, cause: string): DataStoreError {
  return new DataStoreError('SCRIPT_SYNTAX', `${file}:${line}: ${cause}`, { file, line });
}

const LETTER = 'A-Za-z_\\u0080-\\u009f\\u00a1-\\u2fff\\u3001-\\ufefe\\uff00-\\uffff';
const WORD = new RegExp(`[${LETTER}$#][${LETTER}0-9$#%\`-]*`, 'y');
const NUMBER =
  /(\d{4}-\d\d?-\d\d?(?![\d.]))|(\d\d?:\d\d?(?::\d\d?(?:\.\d+)?)?)|(?:\d+(\.\d*)?|(\.\d+))([eE][+-]?\d+)?/y;
const SYMBOL = /<>|<=|>=|\+\+|--|[-+*/^]=|::|\.\.\.|[-+*/^=<>()[\]{},.:]/y;
const ESCAPE = /~(?:([01]\d\d|2[0-4]\d|25[0-5])|h([0-9a-fA-F]{2})|o([0-3][0-7]{2})|([\s\S]))/g;
const ESCAPED: Readonly<Record<string, string>> = { n: '\n', t: '\t', v: '\v', r: '\r', f: '\f', b: '\b' };

const isBlank = (code: number) => (code <= 32 && code !== 10) || code === 0xa0 || code === 0x3000 || code === 0xfeff;

function unescaped(text: string): string {
  if (!text.includes('~')) return text;
  return text.replace(ESCAPE, (_, decimal?: string, hex?: string, octal?: string, other = '') => {
    const digits = decimal ?? hex ?? octal;
    if (digits === undefined) return ESCAPED[other.toLowerCase()] ?? other;
    return String.fromCharCode(Number.parseInt(digits, decimal ? 10 : hex ? 16 : 8));
  });
}

/** Reads tokens on demand, since embedded SQL has other rules and only the parser knows where it starts. */
export class Lexer {
  /** The comments passed so far that the parser has not taken. */
  comments: Comment[] = [];
  offset = 0;
  line = 1;

  /** `text` has LF line ends. */
  constructor(readonly text: string) {}

  moveTo(offset: number, line: number): void {
    this.offset = offset;
    this.line = line;
    while ((this.comments.at(-1)?.start ?? -1) >= offset) this.comments.pop();
  }

  next(): Token {
    const fault = this.skipSpace();
    const { text, offset: start, line } = this;
    if (fault) return fault;
    const character = text[start];
    if (character === undefined) return this.token('eof', '', '', start);
    if (character === '\n' || character === ';') {
      const token = this.token('end', character, '', start + 1);
      if (character === '\n') this.line++;
      return token;
    }
    if (character === '"' || character === "'") return this.string(character);
    const word = this.wordAt(start);
    if (word !== undefined) {
      const end = start + word.length;
      if (text[end] === '!') return this.token('enumerated', word, '', end + 1);
      return this.token('word', word, word.toLowerCase(), end);
    }
    NUMBER.lastIndex = start;
    const number = NUMBER.exec(text);
    if (number !== null) {
      const [digits, date, time, fraction, bareFraction, exponent] = number;
      const kind = date
        ? 'date'
        : time
          ? 'time'
          : exponent
            ? 'double'
            : fraction || bareFraction
              ? 'decimal'
              : 'integer';
      return this.token(kind, digits, '', NUMBER.lastIndex);
    }
    SYMBOL.lastIndex = start;
    const symbol = SYMBOL.exec(text)?.[0];
    if (symbol !== undefined) return this.token('symbol', symbol, symbol, SYMBOL.lastIndex);
    return this.invalid(`unexpected character ${JSON.stringify(character)}`, start, line);
  }

  wordAt(offset: number): string | undefined {
    WORD.lastIndex = offset;
    return WORD.test(this.text) ? this.text.slice(offset, WORD.lastIndex) : undefined;
  }

  /** Passes the comment that starts here, if one does. A block that is never closed gives an invalid token. */
  skipComment(): boolean | Token {
    const { text, offset: start, line } = this;
    if (text[start] !== '/') return false;
    if (text[start + 1] === '/') {
      this.skipLineComment();
      return true;
    }
    if (text[start + 1] !== '*') return false;
    const end = this.blockCommentEnd(start);
    if (end === undefined) return this.invalid('this comment is never closed', start, line);
    this.comments.push({ text: text.slice(start + 2, end - 2), isBlock: true, start, line });
    this.advanceTo(end);
    return true;
  }

  skipLineComment(): void {
    const { text, offset: start, line } = this;
    const lineEnd = text.indexOf('\n', start);
    this.offset = lineEnd === -1 ? text.length : lineEnd;
    this.comments.push({ text: text.slice(start + 2, this.offset), isBlock: false, start, line });
  }

  advanceTo(end: number): void {
    for (let at = this.offset; at < end; at++) if (this.text.charCodeAt(at) === 10) this.line++;
    this.offset = end;
  }

  private blockCommentEnd(start: number): number | undefined {
    const { text } = this;
    let depth = 0;
    for (let at = start; at < text.length; at++) {
      if (text[at] === '/' && text[at + 1] === '*') {
        depth++;
        at++;
      } else if (text[at] === '*' && text[at + 1] === '/') {
        at++;
        if (--depth === 0) return at + 1;
      }
    }
    return undefined;
  }

  /** After `&`, line ends are space too. */
  private skipSpace(): Token | undefined {
    const { text } = this;
    for (let isContinued = false; ; ) {
      const code = text.charCodeAt(this.offset);
      if (isBlank(code)) this.offset++;
      else if (code === 38) {
        isContinued = true;
        this.offset++;
      } else if (code === 10 && isContinued) {
        this.offset++;
        this.line++;
      } else {
        const skipped = code === 47 && this.skipComment();
        if (skipped !== true) return skipped || undefined;
      }
    }
  }

  private string(quote: string): Token {
    const { text, offset: start, line } = this;
    let [value, from] = ['', start + 1];
    for (let at = from; at < text.length; at++) {
      const character = text[at];
      if (character === '~' && text[at + 1] !== '\n') at++;
      else if (character === quote) {
        this.advanceTo(at + 1);
        return { kind: 'string', text: unescaped(value + text.slice(from, at)), key: '', start, end: at + 1, line };
      } else if (character === '\n') {
        const piece = text.slice(from, at).trimEnd();
        if (piece.endsWith('&')) value += piece.slice(0, -1);
        else if (piece !== '' || from === start + 1) break;
        from = at + 1;
      }
    }
    return this.invalid('this string is never closed', start, line);
  }

  private token(kind: Token['kind'], text: string, key: string, end: number): Token {
    const token = { kind, text, key, start: this.offset, end, line: this.line };
    this.offset = end;
    return token;
  }

  private invalid(cause: string, start: number, line: number): Token {
    this.offset = this.text.length;
    return { kind: 'invalid', text: cause, key: '', start, end: start + 1, line };
  }
}
