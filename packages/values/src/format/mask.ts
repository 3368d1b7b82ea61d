/** A piece of one section of a mask. Only `code` has characters with a meaning. */
export interface MaskPiece {
  readonly kind: 'code' | 'literal' | 'keyword';
  readonly text: string;
}

const COLOURS = new Map(
  Object.entries({
    black: 0,
    blue: 0xff0000,
    cyan: 0xffff00,
    green: 0xff00,
    magenta: 0xff00ff,
    red: 0xff,
    white: 0xffffff,
    yellow: 0xffff,
  }),
);
const colourOf = (keyword: string) => COLOURS.get(keyword) ?? (/^\d+$/.test(keyword) ? Number(keyword) : undefined);
const PIECE = /;|\\(.?)|'([^']*)'?|"([^"]*)"?|\[([^[\]]*)\]|\[|[^;\\'"[]+/gsu;

/** The sections of a mask, without their colours. */
export function splitMask(mask: string): MaskPiece[][] {
  let section: MaskPiece[] = [];
  const sections = [section];
  for (const [text, escaped, single, double, bracketed] of mask.matchAll(PIECE)) {
    const literal = escaped ?? single ?? double;
    const keyword = bracketed?.trim().toLowerCase();
    if (text === ';') {
      section = [];
      sections.push(section);
    } else if (literal !== undefined) section.push({ kind: 'literal', text: literal });
    else if (keyword === undefined) section.push({ kind: 'code', text });
    else if (colourOf(keyword) === undefined) section.push({ kind: 'keyword', text: keyword });
  }
  return sections;
}

/** What a section shows when there is no value to put in it. */
export function literalText(section: readonly MaskPiece[]): string {
  return section.map((piece) => (piece.kind === 'keyword' ? '' : piece.text)).join('');
}

export const GENERAL: readonly MaskPiece[] = [{ kind: 'keyword', text: 'general' }];

/** For each section of a mask, the colour that it names, if any; null for a section that is empty. */
export function maskColours(mask: string): (number | undefined | null)[] {
  const colours: (number | undefined | null)[] = [null];
  for (const [text, , , , bracketed = ''] of mask.matchAll(PIECE)) {
    if (text === ';') colours.push(null);
    else colours[colours.length - 1] = colourOf(bracketed.trim().toLowerCase()) ?? colours.at(-1) ?? undefined;
  }
  return colours;
}
