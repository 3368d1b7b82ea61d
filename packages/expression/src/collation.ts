// Dictionary order, the same on every machine: blanks and symbols, then digits, then letters. Accents count only
// between texts that are otherwise alike, and case only after that.

const ASCII_WEIGHTS = new Uint8Array(128);
{
  const codes = Array.from({ length: 128 }, (_, code) => code);
  const isAlphanumeric = (code: number) => /[\da-z]/i.test(String.fromCharCode(code));
  const symbols = codes.filter((code) => !isAlphanumeric(code));
  symbols.forEach((code, rank) => {
    ASCII_WEIGHTS[code] = rank;
  });
  for (const code of codes.filter(isAlphanumeric)) {
    ASCII_WEIGHTS[code] = symbols.length + Number.parseInt(String.fromCharCode(code), 36);
  }
}

const BEYOND_ASCII = /[\u0080-\uffff]/;
/** Letters that Unicode does not decompose. */
const BASE_LETTERS: Record<string, string> = { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', đ: 'd', ð: 'd', ł: 'l', ı: 'i' };

/** The weight of one character of a text that `baseLetters` gave. */
export const weightOf = (code: number): number => (code < 128 ? (ASCII_WEIGHTS[code] as number) : code);

/** The text with no accents, and with no case beyond ASCII, whose case `weightOf` ignores. */
export function baseLetters(text: string): string {
  if (!BEYOND_ASCII.test(text)) return text;
  return text
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036fßæœøđðłı]/g, (letter) => BASE_LETTERS[letter] ?? '');
}

export const compareCodes = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

function compareBaseLetters(a: string, b: string): number {
  const shared = Math.min(a.length, b.length);
  for (let at = 0; at < shared; at++) {
    const difference = weightOf(a.charCodeAt(at)) - weightOf(b.charCodeAt(at));
    if (difference !== 0) return difference;
  }
  return a.length - b.length;
}

/** The order that the texts' starts give while they are ASCII, which is mostly enough; 0 if they give none. */
function compareAsciiStarts(a: string, b: string): number {
  const shared = Math.min(a.length, b.length);
  for (let at = 0; at < shared; at++) {
    const x = a.charCodeAt(at);
    const y = b.charCodeAt(at);
    if ((x | y) > 127) return 0;
    const difference = x === y ? 0 : weightOf(x) - weightOf(y);
    if (difference !== 0) return difference;
  }
  return 0;
}

export function compareIgnoringCase(a: string, b: string): number {
  return (
    compareAsciiStarts(a, b) ||
    compareBaseLetters(baseLetters(a), baseLetters(b)) ||
    compareCodes(a.toLowerCase(), b.toLowerCase())
  );
}

/** a, A, b, B. */
export function compareDictionary(a: string, b: string): number {
  return a === b ? 0 : compareIgnoringCase(a, b) || compareCodes(b, a);
}

export function trimBlanksRight(text: string): string {
  let end = text.length;
  while (end > 0 && text.charCodeAt(end - 1) === 32) end--;
  return end === text.length ? text : text.slice(0, end);
}
