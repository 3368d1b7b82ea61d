import { isSchema, XmlReader } from '@pbds/xml';
import type { ImportRange, RowWriter } from '../row-writer';

/** Takes one line of the trace log. */
export type Trace = (line: string) => void;

/** Imports XML with no template: the texts of the innermost elements fill the columns in order, whatever their names. */
export function importDefaultXml(writer: RowWriter, xml: string, range: ImportRange, trace?: Trace): void {
  const width = writer.fields.length;
  const shift = range.targetColumn - range.startColumn;
  const reader = new XmlReader(xml);
  trace?.(`NO XML IMPORT TEMPLATE SET - STARTING XML DEFAULT IMPORT.\nDATAWINDOW ROWSIZE USED FOR IMPORT: ${width}\n`);
  let [row, position, slot] = [1, 0, 0];
  const take = (text: string) => {
    if (row >= range.startRow && row <= range.endRow) {
      if (position === 0) slot = writer.addRow();
      if (position + 1 >= range.startColumn && position < range.endColumn && position + shift < width) {
        trace?.(`ELEMENT: ${reader.name}: ${text}`);
        writer.put(slot, position + shift, text, reader.line);
      }
      if (position === width - 1) trace?.('--- ROW');
    }
    if (++position === width) [row, position] = [row + 1, 0];
  };

  let text = '';
  let [isLeaf, hasMarkup] = [false, false];
  for (let token = reader.next(); token !== 'end'; token = reader.next()) {
    if (token === 'text') text += reader.text;
    else if (token === 'other') hasMarkup = true;
    else if (token === 'open') {
      text = '';
      hasMarkup = false;
      isLeaf = !isSchema(reader);
      if (!isLeaf) reader.content();
    } else if (isLeaf) {
      isLeaf = false;
      if (text.trim() !== '') take(reader.isNil ? '' : text);
      // An empty root is a document with no rows, and an element with only a comment in it is no value.
      else if (!hasMarkup && reader.depth > 0) take('');
    }
  }
}
