import { isAscii, isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { DataStoreError, invalidArgument, positionAt } from './error';

export interface UnicodeForm {
  readonly encoding: 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be';
  /** The length of the byte-order mark; 0 if there is none. */
  readonly markLength: number;
}

const MARKS: [UnicodeForm['encoding'], number[]][] = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

/** The Unicode form that bytes declare by a mark or plainly have. Undefined means an ANSI code page. */
export function detectUnicode(bytes: Uint8Array): UnicodeForm | undefined {
  for (const [encoding, mark] of MARKS) {
    if (mark.every((byte, at) => bytes[at] === byte)) return { encoding, markLength: mark.length };
  }
  const sample = bytes.subarray(0, 4096);
  let evenZeros = 0;
  let oddZeros = 0;
  sample.forEach((byte, at) => {
    if (byte === 0 && at % 2 === 0) evenZeros++;
    else if (byte === 0) oddZeros++;
  });
  // Separators, digits and line ends give even CJK text many zero bytes, all on one side.
  const many = Math.max(1, sample.length / 20);
  if (oddZeros > many && oddZeros > evenZeros * 4) return { encoding: 'utf-16le', markLength: 0 };
  if (evenZeros > many && evenZeros > oddZeros * 4) return { encoding: 'utf-16be', markLength: 0 };
  return isAscii(bytes) || isUtf8(bytes) ? { encoding: 'utf-8', markLength: 0 } : undefined;
}

export function checkEncoding(encoding: string): void {
  if (!iconv.encodingExists(encoding)) {
    throw invalidArgument(`Unknown encoding "${encoding}"; try utf-8, utf-16le, windows-1252, gbk or cp949`);
  }
}

/** Decodes bytes, without their mark. Bytes that the encoding does not have are an error, never a wrong character. */
export function decodeText(bytes: Uint8Array, encoding: string): string {
  checkEncoding(encoding);
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const text = iconv.decode(buffer, encoding);
  const replaced = text.indexOf('\ufffd');
  if (replaced === -1 || /^utf-?(16|32)/i.test(encoding) || (/^utf-?8$/i.test(encoding) && isUtf8(bytes))) return text;
  const place = positionAt(text, replaced);
  const message = `line ${place.line}, column ${place.column}: the bytes are not valid ${encoding}; name the right encoding`;
  throw new DataStoreError('BAD_ENCODING', message, place);
}
