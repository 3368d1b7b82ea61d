// Breaks text into lines, and makes it fit a box.
import { type Font, PIXEL } from '../page';
import type { Fonts } from './fonts';

export interface Line {
  readonly text: string;
  readonly width: number;
  /** Whether a line break or the end of the text follows. */
  readonly endsParagraph: boolean;
}

export interface Fitted {
  readonly lines: readonly Line[];
  readonly squeeze: number;
  readonly isCut: boolean;
}

/** A stand-in's widths differ from those that the designer saw, so text is narrowed this far before any is cut. */
const MOST_SQUEEZE = 0.8;
const IDEOGRAPH = '\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}';
/** A word with the blanks after it. Chinese and Japanese may break between any two letters, but not before a stop. */
const WORD = new RegExp(`[${IDEOGRAPH}][、。，．！？）」』ー]* *|[^ ${IDEOGRAPH}]+ *| +`, 'gu');

export const lineHeight = ({ size }: Font) => Math.round((size * 1.2) / PIXEL) * PIXEL;
export const ascent = ({ size }: Font) => size * 0.94;

/** Text as paragraphs, without what has no shape and the blanks that a database pads with. */
export function paragraphsOf(text: string): string[] {
  if (/^[ -~]*$/.test(text)) return text.trim() === '' ? [] : [text.trimEnd()];
  const visible = text
    .normalize('NFC')
    .replaceAll('\t', '    ')
    .replace(/[^\P{Cc}\r\n]|\p{Default_Ignorable_Code_Point}/gu, '')
    .trimEnd();
  return visible === '' ? [] : visible.split(/\r\n|[\r\n\u2028\u2029]/).map((each) => each.trimEnd());
}

/** The longest start of a text that fits, and one letter at least. */
function startThatFits(fonts: Fonts, text: string, font: Font, room: number): string {
  let [end, width] = [0, 0];
  for (const letter of text) {
    width += fonts.width(letter, font);
    if (width > room && end > 0) break;
    end += letter.length;
  }
  return text.slice(0, end);
}

export function wrapped(fonts: Fonts, paragraphs: readonly string[], font: Font, room: number): Line[] {
  const lines: Line[] = [];
  const add = (text: string, endsParagraph = false) =>
    lines.push({ text: text.trimEnd(), width: fonts.width(text.trimEnd(), font), endsParagraph });
  for (const paragraph of paragraphs) {
    const whole = fonts.width(paragraph, font);
    if (whole <= room) {
      lines.push({ text: paragraph, width: whole, endsParagraph: true });
      continue;
    }
    let [text, width] = ['', 0];
    for (let word of paragraph.match(WORD) ?? []) {
      const needed = fonts.width(word.trimEnd(), font);
      if (text !== '' && width + needed > room) {
        add(text);
        [text, width] = ['', 0];
      }
      while (needed > room) {
        const start = startThatFits(fonts, word, font, room);
        if (word.slice(start.length).trim() === '') break;
        add(start);
        word = word.slice(start.length);
      }
      text += word;
      width += fonts.width(word, font);
    }
    add(text, true);
  }
  return lines;
}

/** What becomes of text that does not fit even when it is narrowed. */
export type Overflow = 'cut' | 'overrun' | 'squeeze';

export function fitted(
  fonts: Fonts,
  paragraphs: readonly string[],
  font: Font,
  room: { readonly width: number; readonly lines: number; readonly wraps: boolean },
  overflow: Overflow,
): Fitted {
  if (room.wraps && room.lines > 1 && overflow !== 'squeeze') {
    const lines = wrapped(fonts, paragraphs, font, room.width);
    for (const squeeze of [1, 0.9, MOST_SQUEEZE]) {
      const tried = squeeze === 1 ? lines : wrapped(fonts, paragraphs, font, room.width / squeeze);
      if (tried.length <= room.lines) return { lines: tried, squeeze, isCut: false };
    }
    return { lines: overflow === 'cut' ? lines.slice(0, room.lines) : lines, squeeze: 1, isCut: overflow === 'cut' };
  }
  const shown = overflow === 'cut' ? paragraphs.slice(0, room.lines) : paragraphs;
  const lines = shown.map((text) => ({ text, width: fonts.width(text, font), endsParagraph: true }));
  const needed = lines.reduce((least, { width }) => Math.min(least, room.width / width), 1);
  const isCut = shown.length < paragraphs.length;
  if (needed >= MOST_SQUEEZE || overflow === 'squeeze') return { lines, squeeze: needed, isCut };
  if (overflow === 'overrun') return { lines, squeeze: MOST_SQUEEZE, isCut };
  const starts = shown.map((text) => startThatFits(fonts, text, font, room.width));
  return { lines: wrapped(fonts, starts, font, Number.POSITIVE_INFINITY), squeeze: 1, isCut: true };
}
