import { checkLimit, limits, showValue } from '@pbds/values';
import { Doctype } from './doctype';
import { Entities } from './entities';
import { badXml } from './errors';
import {
  commentEnd,
  EQUALS,
  type Fail,
  FORBIDDEN,
  instructionEnd,
  NAME,
  quoted,
  S,
  sticky,
  withPlainLineEnds,
} from './grammar';

/** `other` is a comment or a processing instruction. An empty-element tag gives `open` and then `close`. */
export type XmlToken = 'open' | 'close' | 'text' | 'other' | 'end';

export interface XmlOptions {
  /**
   * Also takes what programs commonly write, and what can mean only one thing: white space before the declaration,
   * references to control characters, and elements of one name in a row with no root, as FOR XML gives them.
   */
  readonly isLenient?: boolean;
}

/** The text that goes on once an entity has been read. */
interface Outer {
  readonly source: string;
  readonly at: number;
  readonly depth: number;
  readonly entity: string;
}

const TAG_NAME = sticky(NAME);
const ATTRIBUTE = sticky(`${S}+(${NAME})${EQUALS}(?:"([^"<]*)"|'([^'<]*)')`);
const TAG_END = sticky(`${S}*/?>`);
const CLOSE_END = sticky(`${S}*>`);
const DECLARATION = sticky(
  String.raw`<\?xml${S}+version${EQUALS}(${quoted(String.raw`1\.\d+`)})` +
    `(?:${S}+encoding${EQUALS}${quoted(String.raw`[A-Za-z][\w.\-]*`)})?` +
    String.raw`(?:${S}+standalone${EQUALS}${quoted('(?:yes|no)')})?${S}*\?>`,
);
const NO_ATTRIBUTES: ReadonlyMap<string, string> = new Map();
const [BANG, SLASH, LESS, GREATER, QUESTION] = [33, 47, 60, 62, 63];

export const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/** Reads XML a token at a time, builds no tree, and throws at the first place that is not well formed. */
export class XmlReader {
  /** Of the element that was opened or closed, with its prefix. */
  name = '';
  /** Of the element that was last opened. */
  attributes = NO_ATTRIBUTES;
  text = '';
  /** The document, or the text of the entity that is being read. */
  private source: string;
  private at: number;
  private tokenStart = 0;
  private readonly outers: Outer[] = [];
  private readonly open: string[] = [];
  private isSelfClosed = false;
  private root: string | undefined;
  private doctype: Doctype | undefined;
  private readonly declarationAt: number;
  private mayRepeatRoot: boolean;
  private countedLines = 1;
  private nextLineEnd: number;
  private readonly fail: Fail = (cause, offset = this.tokenStart) =>
    badXml(this.document, this.outers.length > 0 ? this.place : offset, cause);
  readonly entities = new Entities(this.fail);

  constructor(
    private readonly document: string,
    { isLenient = false }: XmlOptions = {},
  ) {
    checkLimit('xmlLength', document.length, 'The length of the XML');
    this.source = document;
    this.at = document.charCodeAt(0) === 0xfeff ? 1 : 0;
    this.declarationAt = isLenient ? document.indexOf('<') : this.at;
    this.mayRepeatRoot = isLenient;
    this.entities.takesControls = isLenient;
    this.nextLineEnd = document.indexOf('\n');
    const forbidden = document.search(FORBIDDEN);
    if (forbidden !== -1) {
      const code = document.charCodeAt(forbidden).toString(16).toUpperCase().padStart(4, '0');
      throw this.fail(`XML cannot hold the character U+${code}`, forbidden);
    }
  }

  /** How many elements are open. */
  get depth(): number {
    return this.open.length;
  }

  /** The last token as it was written. */
  get raw(): string {
    return this.source.slice(this.tokenStart, this.at);
  }

  /** How much has been read, from 0 to 1. */
  get progress(): number {
    return this.place / this.document.length;
  }

  /** The line that the last token starts on. */
  get line(): number {
    while (this.nextLineEnd !== -1 && this.nextLineEnd < this.place) {
      this.countedLines++;
      this.nextLineEnd = this.document.indexOf('\n', this.nextLineEnd + 1);
    }
    return this.countedLines;
  }

  /** An attribute of the element that was last opened, whatever its prefix. */
  attribute(name: string): string | undefined {
    const plain = this.attributes.get(name);
    if (plain !== undefined || this.attributes.size === 0) return plain;
    for (const [key, value] of this.attributes) if (localName(key) === name && !key.startsWith('xmlns:')) return value;
    return undefined;
  }

  get isNil(): boolean {
    const nil = this.attribute('nil');
    return nil === 'true' || nil === '1';
  }

  next(): XmlToken {
    if (this.isSelfClosed) {
      this.isSelfClosed = false;
      this.open.pop();
      return 'close';
    }
    const { source, at } = this;
    this.tokenStart = at;
    if (at >= source.length) return this.end();
    if (source.charCodeAt(at) !== LESS) return this.characters();
    const second = source.charCodeAt(at + 1);
    if (second === SLASH) return this.closeTag();
    if (second === BANG) return this.exclamation();
    return second === QUESTION ? this.instruction() : this.openTag();
  }

  /** Moves to the next child of the element that was opened at `depth`; false once that element has closed. */
  nextChild(depth: number): boolean {
    for (let token = this.next(); token !== 'end' && this.depth >= depth; token = this.next()) {
      if (token === 'open' && this.depth === depth + 1) return true;
    }
    return false;
  }

  /** Reads to the end of the element that was just opened, and gives all the text inside it. */
  content(): string {
    const { depth } = this;
    let text = '';
    for (let token = this.next(); this.depth >= depth; token = this.next()) if (token === 'text') text += this.text;
    return text;
  }

  /** Checks the rest of the document. */
  finish(): void {
    while (this.next() !== 'end');
  }

  /** The offset in the document of the last token, or of the reference that brought it in. */
  private get place(): number {
    return this.outers[0]?.at ?? this.tokenStart;
  }

  private end(): XmlToken {
    const outer = this.outers.at(-1);
    if (outer !== undefined) {
      if (this.depth > outer.depth) throw this.fail(`&${outer.entity}; ends before <${this.open.at(-1)}> is closed`);
      this.outers.pop();
      [this.source, this.at] = [outer.source, outer.at];
      return this.characters();
    }
    if (this.depth > 0) throw this.fail(`the XML ends before <${this.open.at(-1)}> is closed`);
    if (this.root === undefined) throw this.fail('the XML has no root element');
    return 'end';
  }

  /** The line ends in an entity's text were made plain when it was declared. */
  private plain(text: string): string {
    return this.outers.length === 0 ? withPlainLineEnds(text) : text;
  }

  private characters(): XmlToken {
    const { source, at } = this;
    const end = source.indexOf('<', at);
    this.tokenStart = at;
    this.at = end === -1 ? source.length : end;
    const text = source.slice(at, this.at);
    if (this.depth === 0) {
      if (/[^ \t\r\n]/.test(text))
        throw this.fail(`the text ${showValue(text.trim() || text)} is outside the root element`);
      return 'other';
    }
    const hasReference = text.includes('&');
    const reference = hasReference ? this.entities.firstDeclared(text) : undefined;
    const own = reference === undefined ? text : text.slice(0, reference.at);
    if (own.includes(']]>')) throw this.fail(']]> in text must be written ]]&gt;', at + own.indexOf(']]>'));
    this.text = hasReference ? this.entities.decode(this.plain(own)) : this.plain(own);
    if (reference !== undefined) this.enter(reference.name, at + reference.at + reference.name.length + 2);
    return 'text';
  }

  private enter(entity: string, resumeAt: number): void {
    const text = this.entities.textOf(entity, this.outers.length);
    this.outers.push({ source: this.source, at: resumeAt, depth: this.depth, entity });
    [this.source, this.at] = [text, 0];
  }

  private openTag(): XmlToken {
    const { source } = this;
    TAG_NAME.lastIndex = this.at + 1;
    if (!TAG_NAME.test(source)) throw this.fail('a < that starts no tag must be written &lt;');
    this.name = source.slice(this.at + 1, TAG_NAME.lastIndex);
    this.at = TAG_NAME.lastIndex;
    if (this.depth === 0) {
      const mayStand = this.root === undefined || (this.mayRepeatRoot && this.root === this.name);
      if (!mayStand) throw this.fail(`<${this.name}> is a second root element`);
      this.root = this.name;
    }
    if (this.open.push(this.name) > limits.xmlDepth) checkLimit('xmlDepth', this.depth, 'The nesting of the XML');
    this.attributes = NO_ATTRIBUTES;
    if (source.charCodeAt(this.at) === GREATER) this.at++;
    else this.restOfTag();
    if (this.doctype !== undefined) this.attributes = this.doctype.completed(this.name, this.attributes);
    return 'open';
  }

  private restOfTag(): void {
    const { source } = this;
    const attributes = new Map<string, string>();
    ATTRIBUTE.lastIndex = this.at;
    for (let match = ATTRIBUTE.exec(source); match !== null; match = ATTRIBUTE.exec(source)) {
      const name = match[1] as string;
      const value = (match[2] ?? match[3]) as string;
      if (attributes.has(name)) throw this.fail(`<${this.name}> has the attribute ${name} twice`);
      attributes.set(name, /[&\t\r\n]/.test(value) ? this.entities.attribute(value, this.outers.length) : value);
      this.at = ATTRIBUTE.lastIndex;
    }
    TAG_END.lastIndex = this.at;
    if (!TAG_END.test(source)) throw this.fail(`the tag <${this.name}> is not well formed`, this.at);
    this.at = TAG_END.lastIndex;
    this.isSelfClosed = source.charCodeAt(this.at - 2) === SLASH;
    this.attributes = attributes;
  }

  private closeTag(): XmlToken {
    const { source, at } = this;
    const name = this.depth === this.outers.at(-1)?.depth ? undefined : this.open.pop();
    if (name === undefined) throw this.fail('an end tag closes nothing');
    const end = at + 2 + name.length;
    const isBare = source.charCodeAt(end) === GREATER;
    CLOSE_END.lastIndex = end;
    if (source.slice(at + 2, end) !== name || !(isBare || CLOSE_END.test(source))) {
      throw this.fail(`</${name}> should come here, not ${showValue(/^[^>]*>?/.exec(source.slice(at, at + 60))?.[0])}`);
    }
    this.name = name;
    this.at = isBare ? end + 1 : CLOSE_END.lastIndex;
    return 'close';
  }

  private instruction(): XmlToken {
    const { source, at } = this;
    if (at !== this.declarationAt || this.depth > 0 || !/^<\?xml[\s?]/.test(source.slice(at, at + 6))) {
      this.at = instructionEnd(source, at, this.fail);
      return 'other';
    }
    DECLARATION.lastIndex = at;
    const version = DECLARATION.exec(source)?.[1];
    if (version === undefined) {
      throw this.fail('the declaration must have version="1.0", then only encoding and standalone, in that order');
    }
    this.entities.takesControls ||= version.slice(1, -1) === '1.1';
    this.mayRepeatRoot = false;
    this.at = DECLARATION.lastIndex;
    return 'other';
  }

  private exclamation(): XmlToken {
    const { source, at } = this;
    if (source.startsWith('<![CDATA[', at) && this.depth > 0) {
      const end = source.indexOf(']]>', at + 9);
      if (end === -1) throw this.fail('a CDATA section is never closed');
      this.text = this.plain(source.slice(at + 9, end));
      this.at = end + 3;
      return 'text';
    }
    if (source.startsWith('<!--', at)) this.at = commentEnd(source, at, this.fail);
    else if (source.startsWith('<!DOCTYPE', at) && this.root === undefined && this.doctype === undefined) {
      this.doctype = new Doctype(source, at, this.entities, this.fail);
      this.at = this.doctype.at;
    } else throw this.fail('this <! starts no comment, CDATA section or DOCTYPE that may stand here');
    return 'other';
  }
}

/** Whether the element that was just opened is an inline XML Schema, which holds no data. */
export function isSchema({ name, attributes }: XmlReader): boolean {
  if (!name.endsWith('chema') || localName(name).toLowerCase() !== 'schema') return false;
  const namespaces = [...attributes.values()].join(' ');
  return /^xsd?:/.test(name) || /\/XMLSchema(?!-)|:xml-data/.test(namespaces);
}
