import { delimitedWriter, type RowWriter, textOf, writeAll, xmlDtd, xmlSchema, xmlWriter } from '@pbds/export';
import { dataSyntax } from '@pbds/srd';
import { SlotList } from '@pbds/values';
import { sourceRowsOf } from '../database/pivot';
import type { View } from '../evaluate/view';
import { htmlTable } from '../exchange/displayed';
import type { Family } from '../exchange/family';
import { shapeOf } from '../exchange/source';
import type { Place } from './property';

const written = (store: Family, writer: RowWriter) => textOf(writeAll(writer, [store.view.printContext()]));

const DATA_PROPERTIES = new Map<string, (store: Family) => string>([
  ['data', (store) => written(store, delimitedWriter(shapeOf(store), '\t', { headings: false })).slice(0, -2)],
  ['data.xml', (store) => written(store, xmlWriter(shapeOf(store)))],
  ['data.xmlschema', (store) => xmlSchema(shapeOf(store))],
  ['data.xmldtd', (store) => xmlDtd(shapeOf(store))],
  ['data.htmltable', (store) => textOf(htmlTable(store))],
  ['syntax.data', ({ view }) => `${dataSyntax(view.design.fields, rowTexts(view))} `],
]);

function rowTexts({ buffers: { primary, data } }: View): (string | null)[][] {
  return Array.from(primary.slice(), (slot) =>
    data.table.vectors.map((vector) => (vector.isNull(slot) ? null : vector.text(slot))),
  );
}

/** The rows that a crosstab was made from; undefined before a Retrieve. */
export function crosstabData({ buffers, definition }: View): Place | undefined {
  const table = sourceRowsOf(buffers);
  if (table === undefined) return undefined;
  const { fields } = table;
  const writer = delimitedWriter({ name: definition.name, fields, scope: { fields } }, '\t', { headings: false });
  const read = () => textOf(writeAll(writer, [{ table, slots: SlotList.range(0, table.length) }])).slice(0, -2);
  return { read, isVerbatim: true };
}

/** The properties that hold the rows, by their lower-case path after `DataWindow.`. */
export function dataPlace(store: Family, path: string): Place | undefined {
  const write = DATA_PROPERTIES.get(path);
  return write && { read: () => write(store), isVerbatim: true };
}
