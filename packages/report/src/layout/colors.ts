export const BLACK = '#000000';
export const WHITE = '#ffffff';

/** Windows' usual scheme, by the index that GetSysColor takes. */
const SYSTEM = (
  'c8c8c8 000000 99b4d1 bfcddb f0f0f0 ffffff 646464 000000 000000 000000 b4b4b4 f4f7fc ababab 0078d7 ffffff f0f0f0 ' +
  'a0a0a0 6d6d6d 000000 000000 ffffff 696969 e3e3e3 000000 ffffe1 ffffff 0066cc b9d1ea d7e4f2 0078d7 f0f0f0'
).split(' ');

/** The top byte of a colour may name one of the scheme's: window text, button face, workspace and window. */
const FLAGGED = new Map([
  [0x02, BLACK],
  [0x04, '#f0f0f0'],
  [0x10, '#ababab'],
  [0x40, WHITE],
]);
/** PowerBuilder adds the colours of links to the scheme: plain, hovered, active and visited. */
const LINKS = ['0000ff', 'ff0000', 'ff0000', '800080'];
const FIRST_LINK = 0x80;
const SYSTEM_FLAG = 0x08;
const TRANSPARENT_FLAG = 0x20;

/** Undefined for what is transparent or no colour. */
export function colorOf(number: number): string | undefined {
  const flag = number >>> 24;
  if (!(number >= 0) || flag & TRANSPARENT_FLAG) return undefined;
  if (flag === SYSTEM_FLAG) return `#${SYSTEM[number & 0xff] ?? LINKS[(number & 0xff) - FIRST_LINK] ?? '000000'}`;
  const byte = (shift: number) => ((number >> shift) & 0xff).toString(16).padStart(2, '0');
  return FLAGGED.get(flag) ?? `#${byte(0)}${byte(8)}${byte(16)}`;
}
