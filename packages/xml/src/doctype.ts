import type { Entities } from './entities';
import { commentEnd, type Fail, instructionEnd, NAME, NAME_CHARACTER, S, sticky, withPlainLineEnds } from './grammar';

/** What a DTD says of an attribute. */
interface AttributeRule {
  /** Whether it is a list of names, whose spaces do not count. */
  readonly isTokens: boolean;
  readonly fallback: string | undefined;
}

const LITERAL = `(?:"[^"]*"|'[^']*')`;
const PUBLIC_CHARACTERS = String.raw`\-a-zA-Z0-9 \r\n()+,./:=?;!*#@$_%`;
const PUBLIC_ID = `PUBLIC${S}+(?:"[${PUBLIC_CHARACTERS}']*"|'[${PUBLIC_CHARACTERS}]*')`;
const EXTERNAL_ID = `(?:SYSTEM|${PUBLIC_ID})${S}+${LITERAL}`;
const choiceOf = (item: string) => String.raw`\(${S}*${item}(?:${S}*\|${S}*${item})*${S}*\)`;
const TOKEN_TYPE = `IDREFS?|ID|ENTITY|ENTITIES|NMTOKENS?|NOTATION${S}+${choiceOf(NAME)}|${choiceOf(`${NAME_CHARACTER}+`)}`;

const START = sticky(`<!DOCTYPE${S}+${NAME}(?:${S}+${EXTERNAL_ID})?${S}*`);
const END = sticky(`${S}*>`);
const SPACE = sticky(`${S}*`);
const PARAMETER = sticky(`(%${NAME});`);
const ENTITY = sticky(
  `<!ENTITY${S}+(%${S}+)?(${NAME})${S}+(?:(${LITERAL})|${EXTERNAL_ID}(${S}+NDATA${S}+${NAME})?)${S}*>`,
);
const NOTATION = sticky(`<!NOTATION${S}+${NAME}${S}+(?:${EXTERNAL_ID}|${PUBLIC_ID})${S}*>`);
const ELEMENT = sticky(`<!ELEMENT${S}+${NAME}${S}+`);
const SIMPLE_CONTENT = sticky(String.raw`EMPTY|ANY|\(${S}*#PCDATA(?:(?:${S}*\|${S}*${NAME})*${S}*\)\*|${S}*\))`);
const OPENING = sticky(String.raw`\(${S}*`);
const PARTICLE = sticky(`${NAME}[?*+]?`);
const CLOSING = sticky(String.raw`${S}*\)[?*+]?`);
const JOINER = sticky(`${S}*([|,])${S}*`);
const ATTRIBUTE_LIST = sticky(`<!ATTLIST${S}+(${NAME})`);
const ATTRIBUTE = sticky(
  `${S}+(${NAME})${S}+(CDATA|${TOKEN_TYPE})${S}+(?:#REQUIRED|#IMPLIED|(?:#FIXED${S}+)?(${LITERAL}))`,
);

/** Checks a DOCTYPE, and keeps what changes the data: its entities, and the defaults of attributes. */
export class Doctype {
  /** By element, and then by attribute. */
  private readonly attributes = new Map<string, Map<string, AttributeRule>>();
  /** Where the reading stands; at the end, after the DOCTYPE. */
  at: number;
  private depth = 0;
  /** An entity that was not loaded may have declared the same names first, so later declarations do not count. */
  private isPastUnread = false;

  constructor(
    private source: string,
    start: number,
    private readonly entities: Entities,
    private readonly failAt: Fail,
  ) {
    this.at = start;
    this.need(START);
    if (source[this.at] === '[') {
      this.at++;
      this.declarations();
      if (source[this.at++] !== ']') throw this.fail('the DOCTYPE is never closed', start);
    }
    this.need(END);
  }

  /** An element's attributes with their defaults added. */
  completed(element: string, given: ReadonlyMap<string, string>): ReadonlyMap<string, string> {
    const rules = this.attributes.get(element);
    if (rules === undefined) return given;
    const all = new Map(given);
    for (const [name, { isTokens, fallback }] of rules) {
      const value = given.get(name) ?? fallback;
      if (value !== undefined) all.set(name, isTokens ? value.split(' ').filter(Boolean).join(' ') : value);
    }
    return all;
  }

  private readonly fail: Fail = (cause, offset = this.at) => this.failAt(cause, this.depth === 0 ? offset : undefined);

  private take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.source);
    if (match !== null) this.at = pattern.lastIndex;
    return match;
  }

  private need(pattern: RegExp): RegExpExecArray {
    const match = this.take(pattern);
    if (match === null) throw this.fail('the DOCTYPE is not well formed');
    return match;
  }

  private declarations(): void {
    const { source } = this;
    for (this.take(SPACE); this.at < source.length && source[this.at] !== ']'; this.take(SPACE)) {
      if (source.startsWith('<!--', this.at)) this.at = commentEnd(source, this.at, this.fail);
      else if (source.startsWith('<?', this.at)) this.at = instructionEnd(source, this.at, this.fail);
      else if (source.startsWith('%', this.at)) this.include(this.need(PARAMETER)[1] as string);
      else if (source.startsWith('<!ENTITY', this.at)) this.entity();
      else if (source.startsWith('<!ATTLIST', this.at)) this.attributeList();
      else if (this.take(ELEMENT)) this.contentModel();
      else this.need(NOTATION);
    }
  }

  private include(name: string): void {
    if (!this.entities.isInternal(name)) {
      this.isPastUnread = true;
      return;
    }
    const { source, at } = this;
    [this.source, this.at] = [this.entities.textOf(name, this.depth++), 0];
    this.declarations();
    if (this.at < this.source.length) throw this.fail(`${name}; does not hold whole declarations`);
    [this.source, this.at] = [source, at];
    this.depth--;
  }

  private entity(): void {
    const [, isParameter, name, literal, notation] = this.need(ENTITY);
    if (isParameter && notation) throw this.fail('a parameter entity cannot have a notation');
    if (literal?.includes('%')) throw this.fail('a % in the text of an entity must be written &#37;');
    const value = literal === undefined ? null : this.entities.literal(withPlainLineEnds(literal.slice(1, -1)));
    if (!this.isPastUnread) this.entities.declare(`${isParameter ? '%' : ''}${name}`, value);
  }

  private attributeList(): void {
    const element = this.need(ATTRIBUTE_LIST)[1] as string;
    const rules = this.attributes.get(element) ?? new Map<string, AttributeRule>();
    for (let match = this.take(ATTRIBUTE); match !== null; match = this.take(ATTRIBUTE)) {
      const [, name = '', type, literal] = match;
      if (this.isPastUnread) continue;
      const fallback = literal === undefined ? undefined : this.entities.attribute(literal.slice(1, -1));
      if (!rules.has(name)) this.attributes.set(element, rules.set(name, { isTokens: type !== 'CDATA', fallback }));
    }
    this.need(END);
  }

  private contentModel(): void {
    if (!this.take(SIMPLE_CONTENT)) {
      this.need(OPENING);
      // The one kind of joiner that each open group uses.
      const groups: (string | undefined)[] = [undefined];
      while (groups.length > 0) {
        while (this.take(OPENING)) groups.push(undefined);
        this.need(PARTICLE);
        while (groups.length > 0 && this.take(CLOSING)) groups.pop();
        if (groups.length === 0) break;
        const joiner = this.need(JOINER)[1];
        if ((groups.pop() ?? joiner) !== joiner) throw this.fail('a group of elements cannot mix | and ,');
        groups.push(joiner);
      }
    }
    this.need(END);
  }
}
