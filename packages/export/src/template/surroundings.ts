import type { CellStyle } from '../cells';
import { JSON_TEXT, JSON_VALUE, UNESCAPED, XML_ATTRIBUTE, XML_CDATA, XML_COMMENT, XML_TEXT } from '../styles';

export type Escape = 'xml' | 'json' | 'none';

/** JSON if the template starts as JSON does, perhaps inside a loop that writes an object a line. */
export function escapeOfTemplate(text: string): Escape {
  const start = text.slice(0, 2000).trimStart();
  return /^(\{\s*["}@]|\[\s*[[{"\]@]|@foreach[^{]*\{\s*\{\s*")/i.test(start) ? 'json' : 'xml';
}

const XML_MARKS = /<!\[CDATA\[|\]\]>|<!--|-->|[<>"']/g;
const OPENED = new Map([
  ['<![CDATA[', { style: XML_CDATA, closer: ']]>' }],
  ['<!--', { style: XML_COMMENT, closer: '-->' }],
  ['<', { style: XML_ATTRIBUTE, closer: '>' }],
]);

/** Follows a template's own text, to know how a value must be escaped at the place that has been reached. */
export class Surroundings {
  inJsonString = false;
  private jsonDepth = 0;
  private open: { style: CellStyle; closer: string } | undefined;
  private attributeQuote: string | undefined;

  constructor(private readonly escaping: Escape) {}

  get style(): CellStyle {
    if (this.escaping === 'json') return this.inJsonString ? JSON_TEXT : JSON_VALUE;
    return this.escaping === 'xml' ? (this.open?.style ?? XML_TEXT) : UNESCAPED;
  }

  get amongJsonItems(): boolean {
    return this.jsonDepth > 0 && !this.inJsonString;
  }

  pass(text: string): void {
    if (this.escaping === 'json') for (const [mark] of text.matchAll(/\\.|["[\]{}]/gs)) this.passJson(mark);
    else if (this.escaping === 'xml') for (const [mark] of text.matchAll(XML_MARKS)) this.passXml(mark);
  }

  private passJson(mark: string): void {
    if (mark === '"') this.inJsonString = !this.inJsonString;
    else if (!this.inJsonString && mark.length === 1) this.jsonDepth += '[{'.includes(mark) ? 1 : -1;
  }

  private passXml(mark: string): void {
    if (this.open === undefined) this.open = OPENED.get(mark);
    else if (this.attributeQuote) this.attributeQuote = mark === this.attributeQuote ? undefined : this.attributeQuote;
    else if (mark === this.open.closer) this.open = undefined;
    else if (this.open.closer === '>' && (mark === '"' || mark === "'")) this.attributeQuote = mark;
  }
}
