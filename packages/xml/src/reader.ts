import { checkLimit, limits, showValue } from '@pbds/values';
import { Entities } from './entities';
import { badXml } from './errors';

/** `other` is a comment or a processing instruction. An empty-element tag gives `open` and then `close`. */
export type XmlToken = 'open' | 'close' | 'text' | 'other' | 'end';

const NAME_PATTERN = '[A-Za-z_:\\u00c0-\\uffff][\\w:.\\-\\u00b7-\\uffff]*';
const NAME = new RegExp(NAME_PATTERN, 'y');
const ATTRIBUTE = new RegExp(`\\s+(${NAME_PATTERN})\\s*=\\s*(?:"([^"<]*)"|'([^'<]*)')`, 'y');
const TAG_END = /\s*\/?>/y;
const CLOSE_END = /\s*>/y;
const DOCTYPE_PART = /<!--|<\?|<!ENTITY\s+([^\s%"'>]+)\s+(?:"([^"]*)"|'([^']*)')?|["'[\]>]/g;
const NO_ATTRIBUTES: ReadonlyMap<string, string> = new Map();
const [BANG, SLASH, LESS, GREATER, QUESTION] = [33, 47, 60, 62, 63];

export const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

const withPlainLineEnds = (text: string) => (text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text);

/**
 * Reads XML a token at a time, builds no tree, and throws at the first place that is not well formed.
 * fast-xml-parser passes undefined entities and second roots, and is far slower once it must tell a value's line.
 */
export class XmlReader {
  /** Of the element that was opened or closed, with its prefix. */
  name = '';
  /** Of the element that was last opened. */
  attributes = NO_ATTRIBUTES;
  text = '';
  private at: number;
  private tokenStart = 0;
  private readonly open: string[] = [];
  private isSelfClosed = false;
  private hasRoot = false;
  private countedLines = 1;
  private nextLineEnd: number;
  private readonly entities = new Entities((cause) => this.fail(cause));

  constructor(private readonly source: string) {
    checkLimit('xmlLength', source.length, 'The length of the XML');
    this.at = source.charCodeAt(0) === 0xfeff ? 1 : 0;
    this.nextLineEnd = source.indexOf('\n');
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
    return this.at / this.source.length;
  }

  /** The line that the last token starts on. */
  get line(): number {
    while (this.nextLineEnd !== -1 && this.nextLineEnd < this.tokenStart) {
      this.countedLines++;
      this.nextLineEnd = this.source.indexOf('\n', this.nextLineEnd + 1);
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
    if (second === BANG) return this.declaration();
    if (second !== QUESTION) return this.openTag();
    this.passOver('?>', at + 2, 'a processing instruction');
    return 'other';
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

  private fail(cause: string, offset = this.tokenStart): Error {
    return badXml(this.source, offset, cause);
  }

  private end(): XmlToken {
    if (this.depth > 0) throw this.fail(`the XML ends before <${this.open.at(-1)}> is closed`);
    if (!this.hasRoot) throw this.fail('the XML has no root element');
    return 'end';
  }

  private characters(): XmlToken {
    const { source, at } = this;
    const end = source.indexOf('<', at);
    this.at = end === -1 ? source.length : end;
    const text = withPlainLineEnds(source.slice(at, this.at));
    if (this.depth === 0) {
      if (text.trim() !== '') throw this.fail(`the text ${showValue(text.trim())} is outside the root element`);
      return 'other';
    }
    this.text = text.includes('&') ? this.entities.decode(text) : text;
    return 'text';
  }

  private openTag(): XmlToken {
    const { source } = this;
    NAME.lastIndex = this.at + 1;
    if (!NAME.test(source)) throw this.fail('a < that starts no tag must be written &lt;');
    this.name = source.slice(this.at + 1, NAME.lastIndex);
    this.at = NAME.lastIndex;
    if (this.depth === 0 && this.hasRoot) throw this.fail(`<${this.name}> is a second root element`);
    this.hasRoot = true;
    if (this.open.push(this.name) > limits.xmlDepth) checkLimit('xmlDepth', this.depth, 'The nesting of the XML');
    this.attributes = NO_ATTRIBUTES;
    if (source.charCodeAt(this.at) === GREATER) this.at++;
    else this.restOfTag();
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
      attributes.set(
        name,
        /[&\t\r\n]/.test(value) ? this.entities.decode(value.replace(/\r\n|[\t\r\n]/g, ' ')) : value,
      );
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
    const name = this.open.pop();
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

  private declaration(): XmlToken {
    const { source, at } = this;
    if (source.startsWith('<![CDATA[', at) && this.depth > 0) {
      this.text = withPlainLineEnds(this.passOver(']]>', at + 9, 'a CDATA section'));
      return 'text';
    }
    if (source.startsWith('<!--', at)) this.passOver('-->', at + 4, 'a comment');
    else if (source.startsWith('<!DOCTYPE', at) && !this.hasRoot) this.doctype();
    else throw this.fail('this <! starts no comment, CDATA section or DOCTYPE that may stand here');
    return 'other';
  }

  /** Skips the DTD, and keeps only its general entities. */
  private doctype(): void {
    let inSubset = false;
    for (;;) {
      DOCTYPE_PART.lastIndex = this.at;
      const match = DOCTYPE_PART.exec(this.source);
      if (match === null) throw this.fail('the DOCTYPE is never closed');
      const [part, entity, double, single] = match;
      this.at = DOCTYPE_PART.lastIndex;
      if (entity !== undefined) this.entities.declare(entity, double ?? single ?? null);
      else if (part === '[' || part === ']') inSubset = part === '[';
      else if (part === '<!--') this.passOver('-->', this.at, 'a comment');
      else if (part !== '>') this.passOver(part === '<?' ? '?>' : part, this.at, 'a part of the DOCTYPE');
      else if (!inSubset) return;
    }
  }

  private passOver(closer: string, start: number, what: string): string {
    const end = this.source.indexOf(closer, start);
    if (end === -1) throw this.fail(`${what} is never closed`);
    this.at = end + closer.length;
    return this.source.slice(start, end);
  }
}

/** Whether the element that was just opened is an inline XML Schema, which holds no data. */
export function isSchema({ name, attributes }: XmlReader): boolean {
  if (!name.endsWith('chema') || localName(name).toLowerCase() !== 'schema') return false;
  const namespaces = [...attributes.values()].join(' ');
  return /^xsd?:/.test(name) || /\/XMLSchema(?!-)|:xml-data/.test(namespaces);
}
