import { checkLimit } from '@pbds/values';
import type { CellStyle } from '../cells';
import { badTemplate } from '../errors';
import { type Escape, Surroundings } from './surroundings';

export interface Insertion {
  readonly kind: 'value' | 'nil';
  readonly expression: string;
  readonly fallback: string | undefined;
  readonly style: CellStyle;
}

export interface Loop {
  readonly kind: 'loop';
  readonly source?: string;
  readonly orderBy?: string;
  readonly groupBy?: string;
  readonly orderInGroup?: string;
  /** A group ends wherever its keys change, as in a DataWindow. Otherwise it gathers all rows with its keys. */
  readonly adjacent?: boolean;
  readonly into?: string;
  readonly separator?: string;
  readonly body: readonly Part[];
}

export type Part =
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'partial'; readonly name: string }
  | Insertion
  | Loop;

type Clauses = { -readonly [Key in Exclude<keyof Loop, 'kind' | 'body'>]?: Loop[Key] };

const MARK = /@\(|@foreach(?=\s*[({])|@(?:partial|nil)\(|[{}]/gi;
/** Word processors turn the quotes of the vendor's examples into curly ones. */
const QUOTED = /\s*(?:"((?:~.|[^"~])*)"|'((?:~.|[^'~])*)'|[“”]([^“”]*)[“”])/sy;
const WORD = /\s*([\p{L}\p{N}_$#%-]+)/uy;
const IN_EXPRESSION = /"(?:~.|[^"~])*"|'(?:~.|[^'~])*'|\?\?|[()]/gs;
const WITHOUT_QUOTES = /\?\?|[()]/g;
const CONTROLS: Record<string, string> = { t: '\t', r: '\r', n: '\n' };

class TemplateParser {
  private at = 0;
  private readonly surroundings: Surroundings;

  constructor(
    private readonly text: string,
    escaping: Escape,
  ) {
    this.surroundings = new Surroundings(escaping);
  }

  /** Up to the brace that closes the loop which starts at `loopAt`, or else to the end. */
  parts(depth: number, loopAt?: number): Part[] {
    checkLimit('templateDepth', depth, 'The nesting of the template');
    const parts: Part[] = [];
    let pending = '';
    const addText = (text: string) => {
      this.surroundings.pass(text);
      pending += text;
    };
    const flush = () => {
      if (pending !== '') parts.push({ kind: 'text', text: pending });
      pending = '';
      return parts;
    };
    for (let braces = 0; ; ) {
      MARK.lastIndex = this.at;
      const found = MARK.exec(this.text);
      addText(this.text.slice(this.at, found?.index));
      if (found === null && loopAt !== undefined) throw badTemplate('@foreach has no closing }', this.text, loopAt);
      if (found === null) return flush();
      const mark = found[0].toLowerCase();
      this.at = found.index + mark.length;
      if (mark.startsWith('@')) flush().push(this.directive(mark, found.index, depth));
      else {
        if (!this.surroundings.inJsonString) braces += mark === '{' ? 1 : -1;
        if (braces < 0 && loopAt !== undefined) return flush();
        addText(mark);
      }
    }
  }

  private directive(mark: string, start: number, depth: number): Part {
    if (mark === '@foreach') return this.loop(start, depth);
    const inner = this.enclosed(IN_EXPRESSION) ?? this.enclosed(WITHOUT_QUOTES);
    if (inner === undefined) throw badTemplate(`${mark} has no closing )`, this.text, start);
    if (mark === '@partial(') return { kind: 'partial', name: inner.expression.replace(/^["']|["']$/g, '') };
    return { kind: mark === '@(' ? 'value' : 'nil', ...inner, style: this.surroundings.style };
  }

  private enclosed(tokens: RegExp): Pick<Insertion, 'expression' | 'fallback'> | undefined {
    const { text, at } = this;
    let split: number | undefined;
    tokens.lastIndex = at;
    for (let depth = 0, found = tokens.exec(text); found; found = tokens.exec(text)) {
      if (found[0] === '??' && depth === 0) split ??= found.index;
      else if (found[0] === '(') depth++;
      else if (found[0] === ')' && depth-- === 0) {
        this.at = found.index + 1;
        const fallback = split === undefined ? undefined : text.slice(split + 2, found.index).trim();
        return { expression: text.slice(at, split ?? found.index).trim(), fallback };
      }
    }
    return undefined;
  }

  private take(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text) ?? undefined;
    if (found) this.at = pattern.lastIndex;
    return found;
  }

  private need(pattern: RegExp, what: string): string {
    const found = this.take(pattern);
    if (found === undefined) throw badTemplate(`expected ${what}`, this.text, this.at);
    return found[1] ?? found[2] ?? found[3] ?? '';
  }

  private quoted(): string {
    return this.need(QUOTED, 'text in quotes').replace(/~(.)/gs, (_, code) => CONTROLS[code] ?? code);
  }

  private closed(text: string): string {
    this.need(/\s*\)/y, ')');
    return text;
  }

  private clause(clauses: Clauses): void {
    if (this.take(/\s*orderby\s*\(/iy)) clauses.orderBy = this.closed(this.quoted());
    else if (this.take(/\s*separator\s*\(/iy)) clauses.separator = this.closed(this.quoted());
    else if (this.take(/\s*into\s/iy)) clauses.into = this.need(WORD, 'a name').toLowerCase();
    else if (this.take(/\s*groupby\s*\(/iy)) {
      const keys = this.quoted();
      clauses.adjacent = this.take(/\s*adjacent/iy) !== undefined;
      if (this.take(/[\s,]*orderby\s*\(/iy)) clauses.orderInGroup = this.closed(this.quoted());
      clauses.groupBy = this.closed(keys).trim() || undefined;
    } else if (Object.keys(clauses).length === 0) clauses.source = this.need(WORD, 'a source or )').toLowerCase();
    else throw badTemplate('expected orderby, groupby, separator, into or )', this.text, this.at);
  }

  private loop(start: number, depth: number): Loop {
    const clauses: Clauses = {};
    if (this.take(/\s*\(/y)) while (!this.take(/\s*\)/y)) this.clause(clauses);
    this.need(/\s*\{/y, '{');
    const amongJsonItems = this.surroundings.amongJsonItems;
    const loop: Loop = { kind: 'loop', ...clauses, body: this.parts(depth + 1, start) };
    const closesList = /\s*[\]}]/y;
    closesList.lastIndex = this.at;
    return amongJsonItems && loop.separator === undefined ? withCommas(loop, closesList.test(this.text)) : loop;
  }
}

/** Puts commas between JSON items, and none after the last, where the output could not be JSON otherwise. */
function withCommas(loop: Loop, closesList: boolean): Loop {
  const [first, last] = [loop.body[0], loop.body.at(-1)];
  const ending = last?.kind === 'text' ? last.text.trimEnd() : '';
  if (last?.kind === 'text' && ending.endsWith(',')) {
    if (!closesList) return loop;
    const text = ending.slice(0, -1) + last.text.slice(ending.length);
    return { ...loop, separator: ',', body: loop.body.with(-1, { kind: 'text', text }) };
  }
  return first?.kind === 'text' && /^\s*[{["]/.test(first.text) ? { ...loop, separator: ',' } : loop;
}

export function parseTemplate(text: string, escaping: Escape): Part[] {
  checkLimit('templateLength', text.length, 'The length of the template');
  return new TemplateParser(text, escaping).parts(0);
}
