import type { PrintOptions } from '@pbds/values';
import type { Font } from '../page';
import { type FontFile, fontsIn, machineFontFolders } from './font-files';
import { builtIn, bundled, type Family, installed, type Typeface } from './typefaces';

/** A stretch of text in one typeface. */
export interface Run {
  readonly text: string;
  readonly typeface: Typeface;
  /** How much a stand-in is widened to take the room of the face that was asked for. */
  readonly stretch: number;
  readonly width: number;
}

type Choice = Pick<Run, 'typeface' | 'stretch'>;

/** Faces that every PDF reader has under another name. */
const STANDARD = /^(arial|helvetica|helv|times|times new roman|courier|courier new|)$/;

/** What stands in for a face that is not installed, and how wide that face is beside it. The first match wins. */
const STAND_INS: readonly (readonly [RegExp, Family, number])[] = [
  [/(che|체)$|^(ms gothic|ms mincho|n?simsun|simhei|mingliu|宋体|黑体|ｍｓ ゴシック|ｍｓ 明朝)$/, 'mono', 5 / 6],
  [/consolas/, 'mono', 0.92],
  [/courier|mono|console|fixedsys|terminal/, 'mono', 1],
  [/narrow|condensed/, 'sans', 0.82],
  [/calibri/, 'sans', 0.91],
  [/verdana/, 'sans', 1.12],
  [/tahoma/, 'sans', 0.98],
  [/sans/, 'sans', 1],
  [/times|serif|roman|georgia|garamond|cambria|book|palatino|batang|바탕/, 'serif', 1],
];

/** Tried first for a letter that the face lacks, since they are made for text. */
const PLAIN_FAMILIES =
  /noto sans|source han|malgun|yahei|yu gothic|meiryo|pingfang|hiragino|nanum|wenquanyi|dejavu sans/;

const NO_LETTER = '?';
const SPACE = 32;
const MOST_NAMED = 12;

/** Chooses a typeface for each letter, and measures text as it will be drawn. */
export class Fonts {
  /** The letters that were drawn as question marks. */
  readonly missing = new Set<string>();
  private readonly choosers = new Map<string, Map<number, Choice | undefined>>();
  private readonly byFont = new WeakMap<Font, Map<number, Choice | undefined>>();
  private listed: readonly FontFile[] | undefined;

  constructor(private readonly options: Pick<PrintOptions, 'fonts' | 'machineFonts'>) {}

  width(text: string, font: Font): number {
    let width = 0;
    for (const run of this.split(text, font)) width += run.width;
    return width;
  }

  /** For text that is being drawn. */
  runs(text: string, font: Font): Run[] {
    return this.split(text, font, this.missing);
  }

  describeMissing(): string {
    const letters = [...this.missing];
    const code = (letter: string) => (letter.codePointAt(0) as number).toString(16).toUpperCase().padStart(4, '0');
    const named = letters.slice(0, MOST_NAMED).map((letter) => `${letter} (U+${code(letter)})`);
    const more = letters.length > MOST_NAMED ? ` and ${letters.length - MOST_NAMED} more` : '';
    return `No font has ${named.join(', ')}${more}, so question marks were printed; install a font or give a folder of fonts`;
  }

  private split(text: string, font: Font, missing?: Set<string>): Run[] {
    const choices = this.choicesOf(font);
    const choiceOf = (codePoint: number) => {
      if (!choices.has(codePoint)) choices.set(codePoint, this.choose(font, codePoint, choices));
      return choices.get(codePoint);
    };
    const runOf = (part: string, { typeface, stretch }: Choice): Run => {
      return { text: part, typeface, stretch, width: typeface.width(part) * stretch * font.size };
    };
    const main = choiceOf(SPACE) as Choice;
    if (typeof main.typeface.source === 'string' && /^[ -~]*$/.test(text)) return [runOf(text, main)];
    const parts: [string, Choice][] = [];
    for (const letter of text) {
      const codePoint = letter.codePointAt(0) as number;
      const last = parts.at(-1);
      const found =
        codePoint === SPACE && last?.[1].typeface.has(SPACE)
          ? last[1]
          : (choices.get(codePoint) ?? choiceOf(codePoint));
      if (found === undefined) missing?.add(letter);
      const choice = found ?? (choiceOf(NO_LETTER.charCodeAt(0)) as Choice);
      if (last?.[1] === choice) last[0] += found ? letter : NO_LETTER;
      else parts.push([found ? letter : NO_LETTER, choice]);
    }
    return parts.map(([part, choice]) => runOf(part, choice));
  }

  private choicesOf(font: Font): Map<number, Choice | undefined> {
    let choices = this.byFont.get(font);
    if (choices === undefined) {
      const key = `${font.isBold} ${font.isItalic} ${font.face}`;
      choices = this.choosers.get(key) ?? new Map<number, Choice | undefined>();
      this.choosers.set(key, choices);
      this.byFont.set(font, choices);
    }
    return choices;
  }

  private choose(font: Font, codePoint: number, earlier: Map<number, Choice | undefined>): Choice | undefined {
    for (const [typeface, stretch] of this.candidates(font, codePoint)) {
      if (!typeface?.has(codePoint)) continue;
      for (const choice of earlier.values()) if (choice?.typeface === typeface) return choice;
      return { typeface, stretch };
    }
    return undefined;
  }

  private *candidates(font: Font, codePoint: number): Iterable<readonly [Typeface | undefined, number]> {
    const face = font.face.trim().toLowerCase().replace(/^@/, '');
    const unlikeness = (file: FontFile) =>
      2 * Number(file.isBold !== font.isBold) + Number(file.isItalic !== font.isItalic);
    const named = () => this.files().filter(({ families }) => families.includes(face));
    const inOrder = (files: readonly FontFile[]) => files.toSorted((a, b) => unlikeness(a) - unlikeness(b));
    if (!STANDARD.test(face)) for (const file of inOrder(named())) yield [installed(file, codePoint), 1];
    const [, family = 'sans', stretch = 1] = STAND_INS.find(([faces]) => faces.test(face)) ?? [];
    yield [builtIn(family, font), stretch];
    for (const typeface of bundled(family, font)) yield [typeface, stretch];
    const plain = this.files().filter(({ families }) => families.some((name) => PLAIN_FAMILIES.test(name)));
    const own = (this.options.fonts ?? []).flatMap(fontsIn);
    for (const files of [named(), own, plain, this.files()])
      for (const file of inOrder(files)) yield [installed(file, codePoint), 1];
  }

  private files(): readonly FontFile[] {
    const { fonts = [], machineFonts = true } = this.options;
    this.listed ??= [...fonts, ...(machineFonts ? machineFontFolders() : [])].flatMap(fontsIn);
    return this.listed;
  }
}
