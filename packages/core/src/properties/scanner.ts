import { unescapeTildes } from '@pbds/srd';

/** Reads the text of Describe and Modify. */
export class Scanner {
  at = 0;

  constructor(readonly text: string) {}

  /** Skips blanks and tells whether anything follows. */
  hasMore(): boolean {
    this.match(/\s*/y);
    return this.at < this.text.length;
  }

  /** Takes what a sticky pattern matches here. */
  match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text)?.[0];
    this.at += found?.length ?? 0;
    return found;
  }

  /** A dotted name, such as `#2.Edit.Required` or `DataWindow.Header[1].Height`. */
  path(): string | undefined {
    return this.match(/[^\s='"(),]+/y);
  }

  /** A string in either kind of quotes, with one level of tildes taken off. */
  quoted(): string | undefined {
    const { text, at } = this;
    const quote = text[at];
    if (quote !== '"' && quote !== "'") return undefined;
    for (let end = at + 1; end < text.length; end++) {
      if (text[end] === '~') end++;
      else if (text[end] === quote) {
        this.at = end + 1;
        return unescapeTildes(text.slice(at + 1, end));
      }
    }
    return undefined;
  }

  /** What follows an equals sign: a string, a list in parentheses or a bare word. */
  value(): string | undefined {
    return this.quoted() ?? (this.text[this.at] === '(' ? this.statement() : this.match(/[^\s'"]+|$/y));
  }

  /** A statement such as `compute(…)`, or a list, as it is written, up to its closing parenthesis. */
  statement(): string | undefined {
    const start = this.at;
    if (this.match(/\w*\s*\(/y) === undefined) return undefined;
    for (let depth = 1; this.at < this.text.length; ) {
      if (this.quoted() !== undefined) continue;
      const character = this.text[this.at++];
      if (character === '"' || character === "'") return undefined;
      if (character === '(') depth++;
      else if (character === ')' && --depth === 0) return this.text.slice(start, this.at);
    }
    return undefined;
  }
}
