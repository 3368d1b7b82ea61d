import fs from 'node:fs';
import { loadOptional } from '@pbds/values';
import { create } from 'fontkit';
import iconv from 'iconv-lite';
import { LRUCache } from 'lru-cache';
import PDFDocument from 'pdfkit';
import type { Font } from '../page';
import type { FontFile } from './font-files';

export type Family = 'sans' | 'serif' | 'mono';
type Style = Pick<Font, 'isBold' | 'isItalic'>;

/** One font program. */
export interface Typeface {
  /** What PDFKit opens: the name of a font that every PDF reader has, or a font of fontkit. */
  readonly source: string | object;
  has(codePoint: number): boolean;
  /** At a size of one point. */
  width(text: string): number;
}

interface Outlines {
  readonly unitsPerEm: number;
  readonly characterSet: readonly number[];
  hasGlyphForCodePoint(codePoint: number): boolean;
  glyphForCodePoint(codePoint: number): { readonly advanceWidth: number };
}

const HIGH_BYTES = Buffer.from(Array.from({ length: 128 }, (_, at) => 128 + at));
const WINDOWS_1252 = new Set(Array.from(iconv.decode(HIGH_BYTES, 'windows-1252'), (letter) => letter.charCodeAt(0)));
WINDOWS_1252.delete(0xfffd);

class BuiltIn implements Typeface {
  private readonly ruler: PDFKit.PDFDocument;
  private readonly advances = new Map<number, number>();

  constructor(readonly source: string) {
    this.ruler = new PDFDocument({ autoFirstPage: false }).font(source, 1);
  }

  has(codePoint: number): boolean {
    return (codePoint >= 32 && codePoint < 127) || WINDOWS_1252.has(codePoint);
  }

  width(text: string): number {
    let width = 0;
    for (let at = 0; at < text.length; at++)
      width += this.advances.get(text.charCodeAt(at)) ?? this.measure(text.charAt(at));
    return width;
  }

  private measure(letter: string): number {
    const advance = this.ruler.widthOfString(letter);
    this.advances.set(letter.charCodeAt(0), advance);
    return advance;
  }
}

class Embedded implements Typeface {
  private readonly advances = new Map<number, number>();

  constructor(readonly source: Outlines) {}

  has(codePoint: number): boolean {
    return this.advance(codePoint) >= 0;
  }

  width(text: string): number {
    let width = 0;
    for (const letter of text) width += this.advance(letter.codePointAt(0) as number);
    return width;
  }

  /** -1 for a letter that it lacks. */
  private advance(codePoint: number): number {
    const { source, advances } = this;
    let advance = advances.get(codePoint);
    if (advance === undefined) {
      const isThere = source.hasGlyphForCodePoint(codePoint);
      advance = isThere ? source.glyphForCodePoint(codePoint).advanceWidth / source.unitsPerEm : -1;
      advances.set(codePoint, advance);
    }
    return advance;
  }
}

const MOST_OPEN = 48;
const opened = new LRUCache<string, Typeface>({ max: MOST_OPEN });

function kept(key: string, open: () => Typeface): Typeface {
  const typeface = opened.get(key) ?? open();
  opened.set(key, typeface);
  return typeface;
}

function outlinesOf(file: string, index = 0): Outlines {
  const font = create(fs.readFileSync(file)) as unknown as Outlines | { fonts: Outlines[] };
  return 'fonts' in font ? (font.fonts[index] as Outlines) : font;
}

export function builtIn(family: Family, { isBold, isItalic }: Style): Typeface {
  const [name, slanted, regular] = {
    sans: ['Helvetica', 'Oblique', ''],
    serif: ['Times', 'Italic', 'Roman'],
    mono: ['Courier', 'Oblique', ''],
  }[family];
  const style = (isBold ? 'Bold' : '') + (isItalic ? slanted : '') || regular;
  const source = style ? `${name}-${style}` : `${name}`;
  return kept(source, () => new BuiltIn(source));
}

/** They have the widths of Arial, Times New Roman and Courier New, and come in one file for each script. */
const BUNDLED = { sans: 'arimo', serif: 'tinos', mono: 'cousine' };
const SCRIPTS = ['latin', 'latin-ext', 'cyrillic', 'greek', 'cyrillic-ext', 'greek-ext', 'vietnamese', 'hebrew'];

export function* bundled(family: Family, { isBold, isItalic }: Style): Iterable<Typeface> {
  const name = BUNDLED[family];
  for (const script of SCRIPTS) {
    const file = `@fontsource/${name}/files/${name}-${script}-${isBold ? 700 : 400}-${isItalic ? 'italic' : 'normal'}.woff`;
    yield kept(file, () => new Embedded(outlinesOf(loadOptional('pdf', () => require.resolve(file)))));
  }
}

const coverage = new WeakMap<FontFile, Uint8Array>();

/** A font from a folder, if it has a letter. What each font has is remembered, and not the font, which may be large. */
export function installed(font: FontFile, codePoint: number): Typeface | undefined {
  const open = () => kept(`${font.index} ${font.file}`, () => new Embedded(outlinesOf(font.file, font.index)));
  let bits = coverage.get(font);
  if (bits === undefined) {
    bits = new Uint8Array(0x40000 / 8);
    coverage.set(font, bits);
    try {
      for (const code of outlinesOf(font.file, font.index).characterSet)
        bits[code >> 3] = (bits[code >> 3] ?? 0) | (1 << (code & 7));
    } catch {
      // A damaged font has no letters.
    }
  }
  const typeface = (bits[codePoint >> 3] ?? 0) & (1 << (codePoint & 7)) ? open() : undefined;
  return typeface?.has(codePoint) ? typeface : undefined;
}
