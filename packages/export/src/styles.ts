// biome-ignore-all lint/suspicious/noControlCharactersInRegex: control characters are what must be escaped
import { type CellStyle, specialCharacters } from './cells';

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;',
};

/** What XML 1.0 has no way to write. */
export const NOT_IN_XML = /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff]/g;

const legal = (text: string) => text.replace(NOT_IN_XML, '\ufffd');
const entity = (character: string) => ENTITIES[character] as string;

/** A carriage return is written as a reference, since a parser would otherwise drop it. */
export const escapeXml = (text: string): string => legal(text).replace(/[&<>\r]/g, entity);
export const escapeAttribute = (text: string): string => legal(text).replace(/[&<>"'\t\n\r]/g, entity);

const markup = (spell: CellStyle['spell'], special: RegExp): CellStyle => ({
  nullText: '',
  spell,
  special: specialCharacters(special),
  quote: 0,
  scale: 'unlessZero',
});

export const XML_TEXT = markup(escapeXml, /[\0-\x1f&<>]/);
export const XML_ATTRIBUTE = markup(escapeAttribute, /[\0-\x1f&<>"']/);
export const XML_CDATA = markup((text) => legal(text).replace(/>/g, ']]>&gt;<![CDATA['), /[\0-\x1f>]/);
export const XML_COMMENT = markup(
  (text) =>
    legal(text)
      .replace(/-(?=-|$)|^-/g, ' - ')
      .replace(/>/g, entity),
  /[\0-\x1f>-]/,
);
export const HTML_TEXT: CellStyle = {
  ...XML_ATTRIBUTE,
  spell: (text) => legal(text).replace(/[&<>"']/g, entity),
  scale: 'kept',
};
export const UNESCAPED: CellStyle = { ...markup((text) => text, /$^/), scale: 'kept' };

export const JSON_VALUE: CellStyle = {
  nullText: 'null',
  spell: (text) => JSON.stringify(text),
  special: specialCharacters(/[\0-\x1f"\\]/),
  quote: 34,
  scale: 'dropped',
};

/** For a place between the quotes of a JSON string. */
export const JSON_TEXT: CellStyle = {
  ...UNESCAPED,
  spell: (text) => JSON.stringify(text).slice(1, -1),
  special: JSON_VALUE.special,
};
