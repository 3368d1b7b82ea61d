import { asBuffer } from '@pbds/values';
import iconv from 'iconv-lite';
import { settings } from '../base/context';

const UNICODE: Partial<Record<string, { name: string; mark: readonly number[] }>> = {
  'EncodingUTF8!': { name: 'utf-8', mark: [0xef, 0xbb, 0xbf] },
  'EncodingUTF16LE!': { name: 'utf-16le', mark: [0xff, 0xfe] },
  'EncodingUTF16BE!': { name: 'utf-16be', mark: [0xfe, 0xff] },
};

const encodingName = (encoding: string): string => UNICODE[encoding]?.name ?? settings().codePage;

export const markOf = (encoding: string): Buffer => Buffer.from(UNICODE[encoding]?.mark ?? []);

/** As in PowerBuilder, only a byte-order mark makes a file Unicode. */
export function markedEncoding(start: Uint8Array): string {
  const marked = Object.keys(UNICODE).find((encoding) => markOf(encoding).every((byte, at) => start[at] === byte));
  return marked ?? 'EncodingANSI!';
}

export const encode = (text: string, encoding: string): Buffer => iconv.encode(text, encodingName(encoding));

export const decode = (bytes: Uint8Array, encoding: string): string =>
  iconv.decode(asBuffer(bytes), encodingName(encoding));

/** A PowerScript string ends at its first char 0. */
export function decodeString(bytes: Uint8Array, encoding: string): string {
  const text = decode(bytes, encoding);
  const end = text.indexOf('\0');
  return end === -1 ? text : text.slice(0, end);
}
