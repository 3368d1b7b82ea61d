// The productions of XML 1.0, fifth edition, that more than one file needs.

const NAME_START =
  String.raw`:A-Z_a-z\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u02ff\u0370-\u037d\u037f-\u1fff\u200c-\u200d\u2070-\u218f` +
  String.raw`\u2c00-\u2fef\u3001-\ud7ff\uf900-\ufdcf\ufdf0-\ufffd\u{10000}-\u{effff}`;

export const NAME_CHARACTER = String.raw`[\u0300-\u036f${NAME_START}\-.0-9\u00b7\u203f\u2040]`;
export const NAME = `[${NAME_START}]${NAME_CHARACTER}*`;
/** One character of white space. */
export const S = String.raw`[ \t\r\n]`;
export const EQUALS = `${S}*=${S}*`;
export const quoted = (inside: string): string => `(?:"${inside}"|'${inside}')`;

/** A pattern that matches only where its `lastIndex` stands. */
export const sticky = (pattern: string): RegExp => new RegExp(pattern, 'uy');

/** Control characters, halves of surrogate pairs, and the two that are no characters. */
export const FORBIDDEN = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;

export const withPlainLineEnds = (text: string): string => (text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text);

export type Fail = (cause: string, offset?: number) => Error;

/** The offset after the comment that starts at `at`. */
export function commentEnd(source: string, at: number, fail: Fail): number {
  const end = source.indexOf('--', at + 4);
  if (end === -1) throw fail('a comment is never closed', at);
  if (source[end + 2] !== '>') throw fail('a comment cannot hold --', end);
  return end + 3;
}

const TARGET = sticky(String.raw`<\?(${NAME})(?=${S}|\?>)`);

/** The offset after the processing instruction that starts at `at`. */
export function instructionEnd(source: string, at: number, fail: Fail): number {
  TARGET.lastIndex = at;
  const target = TARGET.exec(source)?.[1];
  if (target === undefined) throw fail('a processing instruction must start with a name', at);
  if (target.toLowerCase() === 'xml') throw fail('the declaration <?xml …?> may stand only at the very start', at);
  const end = source.indexOf('?>', TARGET.lastIndex);
  if (end === -1) throw fail('a processing instruction is never closed', at);
  return end + 2;
}
