// Writes text operators itself, since PDFKit's `text` shapes and measures every string, which is most of a report's time.
import type { Fonts, Run } from './fonts/fonts';
import type { TextItem } from './page';

/** PDFKit's open font, which its types leave out. This is why its version is pinned. */
interface OpenFont {
  readonly id: string;
  ref(): unknown;
  encode(text: string, features?: object): [hexadecimal: string[], positions: unknown];
}

interface UsedFont {
  readonly open: OpenFont;
  readonly codes: Map<string, string>;
}

/** Kerning and ligatures are off, as on Windows. Naming features also keeps PDFKit's unbounded word cache empty. */
const PLAIN_LETTERS = { kern: false, liga: false, clig: false };

/** Scripts whose letters depend on their neighbours, or run from the right. */
const NEEDS_SHAPING = /[\p{M}\u0590-\u109f\u1780-\u18af\ufb1d-\ufeff]/u;

const rounded = (number: number) => Math.round(number * 1000) / 1000;

export class TextWriter {
  private readonly used = new Map<string | object, UsedFont>();
  private operators = '';

  constructor(
    private readonly document: PDFKit.PDFDocument,
    private readonly fonts: Fonts,
  ) {}

  write({ x, y, text, font, squeeze, isTurned }: TextItem): void {
    let distance = 0;
    for (const run of this.fonts.runs(text, font)) {
      const used = this.use(run.typeface.source);
      const stretch = rounded(squeeze * run.stretch);
      const matrix = isTurned
        ? `0 ${-stretch} -1 0 ${rounded(x)} ${rounded(y - distance)}`
        : `${stretch} 0 0 -1 ${rounded(x + distance)} ${rounded(y)}`;
      this.operators += `/${used.open.id} ${rounded(font.size)} Tf ${matrix} Tm <${this.encoded(run, used)}> Tj\n`;
      distance += run.width * squeeze;
    }
  }

  /** Must be called before anything else is drawn, and before the page ends. */
  flush(): void {
    if (this.operators !== '') this.document.addContent(`BT\n${this.operators}ET`);
    this.operators = '';
  }

  private encoded({ text }: Run, { open, codes }: UsedFont): string {
    if (NEEDS_SHAPING.test(text)) return open.encode(text, PLAIN_LETTERS)[0].join('');
    let encoded = '';
    for (const letter of text) {
      let code = codes.get(letter);
      if (code === undefined) {
        code = open.encode(letter, PLAIN_LETTERS)[0].join('');
        codes.set(letter, code);
      }
      encoded += code;
    }
    return encoded;
  }

  private use(source: string | object): UsedFont {
    const { document } = this;
    let used = this.used.get(source);
    if (used === undefined) {
      used = { open: (document.font(source as string) as unknown as { _font: OpenFont })._font, codes: new Map() };
      this.used.set(source, used);
    }
    (document.page.fonts as Record<string, unknown>)[used.open.id] ??= used.open.ref();
    return used;
  }
}
