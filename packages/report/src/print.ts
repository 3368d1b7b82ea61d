import { propertyText } from '@pbds/definition';
import type { PrintOptions } from '@pbds/values';
import { Fonts } from './fonts/fonts';
import { pagesOf } from './layout/pages';
import { type Note, Notes } from './notes';
import { writePdf } from './pdf';
import { Pictures } from './pictures';
import type { ReportSource } from './source';

/** A report as PDF, made a page at a time as the chunks are taken. `onNotes` is told before the last chunk is given. */
export function* pdfChunks(
  source: ReportSource,
  options: PrintOptions,
  onNotes: (notes: readonly Note[]) => void,
): Iterable<Uint8Array> {
  const { name, properties } = source.definition;
  const notes = new Notes();
  const fonts = new Fonts(options);
  const pages = pagesOf(source, options, { fonts, notes, pictures: new Pictures(options.pictures ?? [], notes) });
  const chunks = writePdf(pages, fonts, propertyText(properties, 'print.documentname') || name);
  let next = chunks.next();
  for (; !next.done; next = chunks.next()) yield next.value;
  if (fonts.missing.size > 0) notes.loss(fonts.describeMissing());
  onNotes(notes.all);
  yield next.value;
}
