// Sets lines of text in a box.

import { type Box, type Font, type Item, line } from '../page';
import type { Fonts } from './fonts';
import { ascent, type Fitted, fitted, type Line, lineHeight, paragraphsOf } from './lines';

export interface Lettering {
  readonly font: Font;
  readonly color: string;
  readonly alignment: 'left' | 'right' | 'center' | 'justify';
  readonly isUnderlined?: boolean;
  readonly isStruck?: boolean;
  readonly isTurned?: boolean;
}

/** The words of a line, each with its distance from the left when the line is spread over a width. */
function spread(fonts: Fonts, { text, width }: Line, { font }: Lettering, room: number): [string, number][] {
  const words = text.match(/ *[^ ]+/g) ?? [];
  const extra = (room - width) / Math.max(1, words.length - 1);
  let x = -extra;
  return words.map((word) => {
    const start = x + extra;
    x = start + fonts.width(word, font);
    return [word, start];
  });
}

export function setLines(
  out: Item[],
  fonts: Fonts,
  { lines, squeeze }: Omit<Fitted, 'isCut'>,
  cell: Box,
  style: Lettering,
): void {
  const { font, color, alignment, isTurned } = style;
  const step = lineHeight(font);
  for (const [at, each] of lines.entries()) {
    const { text } = each;
    if (text === '') continue;
    const drop = at * step + ascent(font);
    const isSpread = alignment === 'justify' && !each.endsParagraph;
    const width = isSpread ? cell.width : each.width * squeeze;
    const spare = (isTurned ? cell.height : cell.width) - width;
    const indent = alignment === 'right' ? spare : alignment === 'center' ? spare / 2 : 0;
    const [x, y] = isTurned ? [cell.x + drop, cell.y + cell.height - indent] : [cell.x + indent, cell.y + drop];
    if (isTurned) out.push({ kind: 'text', x, y, width: 0, text, font, color, squeeze, cell, isTurned });
    else if (!isSpread) out.push({ kind: 'text', x, y, width, text, font, color, squeeze, cell });
    else {
      for (const [word, start] of spread(fonts, each, style, cell.width / squeeze)) {
        const left = x + start * squeeze;
        out.push({
          kind: 'text',
          x: left,
          y,
          width: fonts.width(word, font) * squeeze,
          text: word,
          font,
          color,
          squeeze,
          cell,
        });
      }
    }
    for (const rise of [style.isUnderlined && -0.12, style.isStruck && 0.28]) {
      if (rise && !isTurned)
        out.push(line(x, y - rise * font.size, x + width, y - rise * font.size, { color, width: font.size / 16 }));
    }
  }
}

/** Text on one line, narrowed or cut to its box. */
export function setLabel(out: Item[], fonts: Fonts, text: string, cell: Box, style: Lettering): void {
  const room = { width: style.isTurned ? cell.height : cell.width, lines: 1, wraps: false };
  setLines(
    out,
    fonts,
    fitted(fonts, paragraphsOf(text.replace(/[\r\n]+/g, ' ')), style.font, room, 'cut'),
    cell,
    style,
  );
}
