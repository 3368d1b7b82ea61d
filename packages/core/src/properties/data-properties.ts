import { delimitedWriter, type RowWriter, textOf, writeAll, xmlDtd, xmlSchema, xmlWriter } from '@pbds/export';
import { htmlTable } from '../exchange/displayed';
import { type Family, shapeOf } from '../exchange/source';
import type { Property } from './property';

const written = (store: Family, writer: RowWriter) => textOf(writeAll(writer, [store.view.printContext()]));

const DATA_PROPERTIES = new Map<string, (store: Family) => string>([
  ['data', (store) => written(store, delimitedWriter(shapeOf(store), '\t', { headings: false })).slice(0, -2)],
  ['data.xml', (store) => written(store, xmlWriter(shapeOf(store)))],
  ['data.xmlschema', (store) => xmlSchema(shapeOf(store))],
  ['data.xmldtd', (store) => xmlDtd(shapeOf(store))],
  ['data.htmltable', (store) => textOf(htmlTable(store))],
]);

/** `DataWindow.Data` and the properties under it, by their lower-case path after `DataWindow.`. */
export function exportedDataProperty(store: Family, path: string): Property | undefined {
  const write = DATA_PROPERTIES.get(path);
  return write && { get: () => write(store), verbatim: true };
}
