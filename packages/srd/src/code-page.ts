import { checkEncoding, decodeText, detectUnicode } from '@pbds/values';
import iconv from 'iconv-lite';

/** Windows character sets, as `font.charset` numbers them. */
const CODE_PAGES = new Map([
  [128, 'shift_jis'],
  [129, 'cp949'],
  [134, 'gbk'],
  [136, 'big5'],
  [161, 'windows-1253'],
  [162, 'windows-1254'],
  [163, 'windows-1258'],
  [177, 'windows-1255'],
  [178, 'windows-1256'],
  [186, 'windows-1257'],
  [204, 'windows-1251'],
  [222, 'windows-874'],
  [238, 'windows-1250'],
]);

/** Decodes source. A byte-order mark or UTF-16 wins over `encoding`, so that one option serves a mixed code base. */
export function decodeSource(bytes: Uint8Array, encoding: string | undefined, warn: (message: string) => void): string {
  if (encoding !== undefined) checkEncoding(encoding);
  const form = detectUnicode(bytes);
  const isCertain = form !== undefined && (form.markLength > 0 || form.encoding !== 'utf-8');
  if (form !== undefined && (isCertain || encoding === undefined)) return decodeText(bytes, form.encoding);
  if (encoding !== undefined) return decodeText(bytes, encoding);
  const latin = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
  const guesses = [...new Set([...hintedCodePages(latin), ...doubleByteCodePages(latin)])];
  const decodings = guesses.map((guess) => decodingIn(bytes, guess));
  // Old editors cut double-byte characters in half, so a few bad bytes do not rule a code page out.
  const { codePage, text, bad } =
    decodings.find(({ bad }) => bad === 0) ??
    decodings.find(({ bad }) => bad * 20 <= bytes.length - latin.replace(/[\x80-\xff]/g, '').length) ??
    decodingIn(bytes, 'windows-1252');
  const loss = bad > 0 ? `, and ${bad} of the bytes are not valid in it and became U+FFFD` : '';
  warn(`the encoding is a guess, ${codePage}${loss}; name it if that is wrong`);
  return text;
}

function decodingIn(bytes: Uint8Array, codePage: string) {
  const text = iconv.decode(Buffer.from(bytes), codePage);
  return { codePage, text, bad: text.split('\ufffd').length - 1 };
}

/** The code pages that the fonts name, commonest first. */
function hintedCodePages(latin: string): string[] {
  const counts = new Map<string, number>();
  for (const [, charset] of latin.matchAll(/font\.charset="?(-?\d{1,3})/g)) {
    const codePage = CODE_PAGES.get(Number(charset) & 0xff);
    if (codePage !== undefined) counts.set(codePage, (counts.get(codePage) ?? 0) + 1);
  }
  return [...counts].sort((a, b) => b[1] - a[1]).map(([codePage]) => codePage);
}

/** Chinese and Korean come as pairs of high bytes, where Western accents stand alone among ASCII letters. */
function doubleByteCodePages(latin: string): string[] {
  let [paired, single, beyondHangul] = [0, 0, 0];
  for (const [run] of latin.matchAll(/[\x80-\xff]+/g)) {
    if (run.length % 2 === 1) single++;
    else if (run.length > 2 || !/[\xe0-\xff]{2}|\xc7[\xc3\xd5]/.test(run)) paired++;
    for (let at = 0; at < run.length; at += 2) if (run.charCodeAt(at) > 0xc8) beyondHangul++;
  }
  if (paired <= single * 4) return [];
  return beyondHangul > 0 ? ['gbk', 'cp949'] : ['cp949', 'gbk'];
}
