/** A piece of one section of a mask. Only `code` has characters with a meaning. */
export interface MaskPiece {
  readonly kind: 'code' | 'literal' | 'keyword';
  readonly text: string;
}

const COLOUR = /^(black|blue|cyan|green|magenta|red|white|yellow|\d+)$/;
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
    else if (!COLOUR.test(keyword)) section.push({ kind: 'keyword', text: keyword });
  }
  return sections;
}

/** What a section shows when there is no value to put in it. */
export function literalText(section: readonly MaskPiece[]): string {
  return section.map((piece) => (piece.kind === 'keyword' ? '' : piece.text)).join('');
}

export const GENERAL: readonly MaskPiece[] = [{ kind: 'keyword', text: 'general' }];
