import { constants, isAscii } from 'node:buffer';
import { asBuffer, checkEncoding } from '@pbds/values';
import iconv from 'iconv-lite';
import { notRepresentable } from './errors';
import { recycle } from './output';
import type { Chunks } from './types';

/** Uses the chunks up. Each must be of whole characters. */
export function textOf(chunks: Chunks): string {
  let text = '';
  for (const chunk of chunks) {
    const part = asBuffer(chunk).toString(isAscii(chunk) ? 'latin1' : 'utf8');
    if (text.length + part.length > constants.MAX_STRING_LENGTH)
      throw notRepresentable('The output is too long for one string; write it to a file');
    text += part;
    recycle(chunk);
  }
  return text;
}

export interface EncodingOptions {
  /** Start a Unicode encoding with its byte-order mark. */
  readonly mark: boolean;
  /** In XML and HTML, a character that the encoding lacks becomes a reference. Elsewhere it is an error. */
  readonly isMarkup: boolean;
}

export function encodeInCodePage(text: string, encoding: string, isMarkup: boolean): Uint8Array {
  const survives = (part: string) =>
    iconv.decode(iconv.encode(part, encoding), encoding) === part && !part.includes('\ufffd');
  if (survives(text)) return iconv.encode(text, encoding);
  const known = new Map<string, string>();
  const replace = (character: string) => {
    if (survives(character)) return character;
    if (isMarkup) return `&#${character.codePointAt(0)};`;
    throw notRepresentable(`The character ${character} is not in the code page ${encoding}; save with EncodingUTF8!`);
  };
  const safe = text.replace(
    /\P{ASCII}/gu,
    (character) => known.get(character) ?? (known.set(character, replace(character)).get(character) as string),
  );
  return iconv.encode(safe, encoding);
}

/** Turns UTF-8 chunks, each of whole characters, into another encoding. */
export function* encodeChunks(chunks: Chunks, encoding: string, { mark, isMarkup }: EncodingOptions): Chunks {
  checkEncoding(encoding);
  const isUnicode = /^(utf|ucs)/i.test(encoding);
  // Plain UTF-16 would get a mark before every chunk.
  const form = encoding.replace(/^utf-?(16|32)$/i, 'utf-$1le');
  const isUtf8 = /^utf-?8$/i.test(encoding);
  if (isUnicode && mark) yield iconv.encode('\ufeff', form);
  for (const chunk of chunks) {
    if (isUtf8 || (!isUnicode && isAscii(chunk))) yield chunk;
    else if (isUnicode) yield iconv.encode(asBuffer(chunk).toString(), form);
    else yield encodeInCodePage(asBuffer(chunk).toString(), encoding, isMarkup);
  }
}
