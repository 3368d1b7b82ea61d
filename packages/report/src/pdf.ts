import PDFDocument from 'pdfkit';
import type { Fonts } from './fonts/fonts';
import type { Item, Page, PathItem, Pen, Picture, ShapeItem } from './page';
import { TextWriter } from './pdf-text';

/** PDFKit's types lack `openImage`, without which a picture is stored again at each use. */
type Document = PDFKit.PDFDocument & { openImage(bytes: Buffer): Buffer };

/** Draws items, and says to PDFKit only what has changed since the last one. */
class Painter {
  private readonly images = new WeakMap<Picture, Buffer>();
  private readonly text: TextWriter;
  private fill = '';
  private pen: Pen | undefined;

  constructor(
    private readonly document: Document,
    fonts: Fonts,
  ) {
    this.text = new TextWriter(document, fonts);
  }

  page({ width, height, origin, scale, clip, items }: Page): void {
    const { document } = this;
    document.addPage({ size: [width, height], margin: 0 });
    [this.fill, this.pen] = ['', undefined];
    if (clip) document.rect(clip.x, clip.y, clip.width, clip.height).clip();
    document.transform(scale, 0, 0, scale, ...origin);
    for (const item of items) this.item(item);
    this.text.flush();
  }

  private item(item: Item): void {
    const { document } = this;
    if (item.kind !== 'text' || item.color !== this.fill) this.text.flush();
    if (item.kind === 'text') {
      this.useFill(item.color);
      this.text.write(item);
    } else if (item.kind === 'picture') {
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
