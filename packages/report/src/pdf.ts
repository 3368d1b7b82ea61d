import PDFDocument from 'pdfkit';
import type { Fonts } from './fonts/fonts';
import type { Item, Page, PathItem, Pen, Picture, ShapeItem, TextItem } from './page';

/** Kerning and ligatures are off, as on Windows. Naming features also keeps PDFKit's unbounded word cache empty. */
const PLAIN_LETTERS = { kern: false, liga: false, clig: false } as unknown as PDFKit.Mixins.OpenTypeFeatures[];

/** PDFKit's types lack `openImage`, without which a picture is stored again at each use. */
type Document = PDFKit.PDFDocument & { openImage(bytes: Buffer): Buffer };

/** Draws items, and says to PDFKit only what has changed since the last one. */
class Painter {
  private readonly images = new WeakMap<Picture, Buffer>();
  private readonly fontNames = new Map<object, string>();
  private fill = '';
  private pen: Pen | undefined;

  constructor(
    private readonly document: Document,
    private readonly fonts: Fonts,
  ) {}

  page({ width, height, origin, scale, clip, items }: Page): void {
    const { document } = this;
    document.addPage({ size: [width, height], margin: 0 });
    [this.fill, this.pen] = ['', undefined];
    if (clip) document.rect(clip.x, clip.y, clip.width, clip.height).clip();
    document.transform(scale, 0, 0, scale, ...origin);
    for (const item of items) this.item(item);
  }

  private item(item: Item): void {
    const { document } = this;
    if (item.kind === 'text') this.text(item);
    else if (item.kind === 'picture') {
      const image = this.images.get(item.picture) ?? document.openImage(item.picture.bytes);
      this.images.set(item.picture, image);
      document.image(image, item.x, item.y, { width: item.width, height: item.height });
    } else if (item.pen || item.fill) this.shape(item);
  }

  private shape(item: ShapeItem | PathItem): void {
    const { document } = this;
    const { pen, fill } = item;
    if (fill) this.useFill(fill);
    if (pen) this.usePen(pen);
    if (item.kind === 'path') {
      for (const [at, [x, y]] of item.points.entries()) document[at === 0 ? 'moveTo' : 'lineTo'](x, y);
      if (fill) document.closePath();
    } else {
      const { x, y, width, height, radius } = item;
      if (item.kind === 'ellipse') document.ellipse(x + width / 2, y + height / 2, width / 2, height / 2);
      else if (radius) document.roundedRect(x, y, width, height, Math.min(radius, width / 2, height / 2));
      else document.rect(x, y, width, height);
    }
    document[fill && pen ? 'fillAndStroke' : fill ? 'fill' : 'stroke']();
  }

  private text({ x, y, text, font, color, squeeze, isTurned }: TextItem): void {
    const { document } = this;
    this.useFill(color);
    if (isTurned) document.save().rotate(-90, { origin: [x, y] });
    let left = x;
    for (const run of this.fonts.runs(text, font)) {
      const { source } = run.typeface;
      const options = {
        lineBreak: false,
        baseline: 'alphabetic' as const,
        horizontalScaling: 100 * squeeze * run.stretch,
        features: typeof source === 'string' ? undefined : PLAIN_LETTERS,
      };
      document.font(this.nameOf(source), font.size).text(run.text, left, y, options);
      left += run.width * squeeze;
    }
    if (isTurned) document.restore();
  }

  /** PDFKit opens a font again at each use unless it has a name. */
  private nameOf(source: string | object): string {
    if (typeof source === 'string') return source;
    let name = this.fontNames.get(source);
    if (name === undefined) {
      name = `font ${this.fontNames.size}`;
      this.fontNames.set(source, name);
      this.document.registerFont(name, source as Buffer);
    }
    return name;
  }

  private useFill(color: string): void {
    if (color !== this.fill) this.document.fillColor(color);
    this.fill = color;
  }

  private usePen(pen: Pen): void {
    const { document } = this;
    if (pen.color !== this.pen?.color) document.strokeColor(pen.color);
    if (pen.width !== this.pen?.width) document.lineWidth(pen.width);
    if (pen.dashes !== this.pen?.dashes) document.addContent(`[${pen.dashes?.join(' ') ?? ''}] 0 d`);
    this.pen = pen;
  }
}

/** Yields the bytes of each page as it is drawn, and returns those that end the file. */
export function* writePdf(pages: Iterable<Page>, fonts: Fonts, title: string): Generator<Uint8Array, Uint8Array> {
  const document = new PDFDocument({ autoFirstPage: false, info: { Title: title, Creator: 'pb-datastore' } });
  const painter = new Painter(document as Document, fonts);
  // PDFKit pushes all its bytes at once, so they can be taken without waiting.
  const written = () => {
    const chunks: Buffer[] = [];
    for (let chunk = document.read(); chunk !== null; chunk = document.read()) chunks.push(chunk as Buffer);
    return Buffer.concat(chunks);
  };
  for (const page of pages) {
    painter.page(page);
    yield written();
  }
  document.end();
  return written();
}
