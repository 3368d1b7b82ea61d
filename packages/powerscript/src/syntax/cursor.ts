import { checkLimit, type DataStoreError, limits, showValue } from '@pbds/values';
import { Lexer, scriptSyntax, type Token } from './lexer';
import type { Place, Statement } from './tree';

/** The parser's position in one file. */
export class Cursor {
  readonly lexer: Lexer;
  token: Token;
  /** Where the last token that was taken ends. */
  previousEnd = 0;
  private ahead: Token[] = [];
  private depth = 0;
  private operators = 0;

  constructor(
    text: string,
    readonly file: string,
    line = 1,
    /** The variables that the file has declared so far, in lower case. They tell the name `a-b` from a subtraction. */
    readonly declared = new Set<string>(),
  ) {
    this.lexer = new Lexer(text);
    this.lexer.line = line;
    this.token = this.lexer.next();
  }

  /** A cursor of its own for PowerScript that stands inside SQL. */
  over(text: string, line: number): Cursor {
    return new Cursor(text, this.file, line, this.declared);
  }

  take(): Token {
    const { token } = this;
    if (token.kind === 'invalid') throw this.fault(token.text);
    this.previousEnd = token.end;
    this.token = this.ahead.shift() ?? this.lexer.next();
    return token;
  }

  peek(distance = 1): Token {
    for (;;) {
      const token = this.ahead[distance - 1];
      if (token !== undefined) return token;
      this.ahead.push(this.lexer.next());
    }
  }

  /** Reads on from another place. */
  moveTo(offset: number, line: number): void {
    this.lexer.moveTo(offset, line);
    this.ahead = [];
    this.previousEnd = offset;
    this.token = this.lexer.next();
  }

  is(key: string, nextKey?: string): boolean {
    return this.token.key === key && (nextKey === undefined || this.peek().key === nextKey);
  }

  accept(key: string, nextKey?: string): boolean {
    if (!this.is(key, nextKey)) return false;
    this.take();
    if (nextKey !== undefined) this.take();
    return true;
  }

  expect(key: string, nextKey?: string): void {
    if (this.accept(key, nextKey)) return;
    throw this.unexpected(/\w/.test(key) ? `${key} ${nextKey ?? ''}`.trim().toUpperCase() : `"${key}"`);
  }

  takeOf(kind: Token['kind'], wanted: string): string {
    if (this.token.kind !== kind) throw this.unexpected(wanted);
    return this.take().text;
  }

  word(wanted = 'a name'): string {
    return this.takeOf('word', wanted);
  }

  get isAtEnd(): boolean {
    return this.token.kind === 'end' || this.token.kind === 'eof';
  }

  skipEnds(): void {
    while (this.token.kind === 'end') this.take();
  }

  /** Items with commas between them, up to and including `closer`. */
  list<Item>(closer: string, item: () => Item): Item[] {
    const items: Item[] = [];
    if (this.accept(closer)) return items;
    do items.push(item());
    while (this.accept(','));
    this.expect(closer);
    return items;
  }

  nested<Result>(parse: () => Result): Result {
    if (++this.depth > limits.scriptDepth) checkLimit('scriptDepth', this.depth, `${this.here}: the nesting`);
    const result = parse();
    this.depth--;
    return result;
  }

  /** A chain of operators is a tree as deep as it is long, so it has a limit too. */
  countOperator(): void {
    if (++this.operators <= limits.scriptOperators) return;
    checkLimit('scriptOperators', this.operators, `${this.here}: the number of operators in one expression`);
  }

  startExpression(): void {
    this.operators = 0;
  }

  /** The place of what starts with `first` and has just been read. */
  placeFrom(first: { readonly start: number; readonly line: number }): Place {
    const source = this.lexer.text.slice(first.start, this.previousEnd);
    return { line: first.line, source, followsBlankLine: this.lineEndsBefore(first.start) > 1 };
  }

  /** Moves the comments that stand before the current token to `statements`. */
  takeComments(statements: Statement[]): void {
    const { comments } = this.lexer;
    let count = 0;
    for (const { text, isBlock, start, line } of comments) {
      if (start >= this.token.start) break;
      const lineEnds = this.lineEndsBefore(start);
      const place = { line, source: '', followsBlankLine: lineEnds > 1 };
      statements.push({ kind: 'comment', text, isBlock, isTrailing: lineEnds === 0, ...place });
      count++;
    }
    if (count > 0) comments.splice(0, count);
  }

  fault(cause: string, line = this.token.line): DataStoreError {
    return scriptSyntax(this.file, line, cause);
  }

  unexpected(wanted: string): DataStoreError {
    const { kind, text } = this.token;
    if (kind === 'invalid') return this.fault(text);
    const found = kind === 'eof' ? 'the end of the file' : text === '\n' ? 'the end of the line' : showValue(text);
    return this.fault(`expected ${wanted}, but found ${found}`);
  }

  private get here(): string {
    return `${this.file}:${this.token.line}`;
  }

  private lineEndsBefore(offset: number): number {
    const { text } = this.lexer;
    let count = 0;
    for (let at = offset - 1; at >= 0 && count < 2 && text.charCodeAt(at) <= 32; at--) if (text[at] === '\n') count++;
    return count;
  }
}
