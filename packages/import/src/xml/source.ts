import { isSchema, localName, XmlReader } from '@pbds/xml';
import { badImportFile } from '../errors';
import type { ColumnNames } from '../table/headings';
import { KeyedRows } from '../table/keyed-rows';
import { batchesOf, type Source } from '../table/source';
import { type ImportTemplate, importTemplateOf, templateRows } from './template-import';

/** An element with the values of its attributes and of its children that hold only text. */
interface Holder {
  readonly path: string;
  readonly line: number;
  readonly keys: string[];
  readonly cells: string[];
}

const isMarkup = (attribute: string) =>
  /^(xmlns|xml:|xsi:|diffgr:|msdata:)/.test(attribute) || localName(attribute) === 'nil';

function holdersOf(xml: string, names: ColumnNames): Holder[] {
  const reader = new XmlReader(xml, { isLenient: true });
  const holders: Holder[] = [];
  const open: Holder[] = [];
  let [text, isLeaf] = ['', false];
  for (let token = reader.next(); token !== 'end'; token = reader.next()) {
    const name = localName(reader.name);
    if (token === 'text') text += reader.text;
    else if (token === 'open' && isSchema(reader)) reader.content();
    else if (token === 'open') {
      const own = [...reader.attributes].filter(([key]) => !isMarkup(key));
      const [keys, cells] = [own.map(([key]) => localName(key)), own.map(([, value]) => value)];
      open.push({ path: `${open.at(-1)?.path ?? ''}/${name}`, line: reader.line, keys, cells });
      [text, isLeaf] = ['', true];
    } else if (token === 'close') {
      const element = open.pop() as Holder;
      const parent = open.at(-1);
      // Database tools write <field name="id">7</field>.
      const named =
        /^(field|column|col|cell)$/i.test(name) && names.find(name) === -1 ? reader.attribute('name') : undefined;
      const isValue =
        isLeaf && (named !== undefined || element.keys.length === 0 || names.find(name) !== -1 || text.trim() !== '');
      if (isValue) {
        parent?.keys.push(named ?? name);
        // Text on lines of its own was indented by a formatter.
        parent?.cells.push(reader.isNil || text.trim() === '' ? '' : /^\n[ \t]/.test(text) ? text.trim() : text);
      } else if (element.keys.length > 0) holders.push(element);
      isLeaf = false;
    }
  }
  return holders;
}

/** The elements at the path that names the most columns, or else at the commonest path. */
function rowHolders(holders: Holder[], names: ColumnNames) {
  const paths = new Map<string, { rows: Holder[]; keys: Set<string> }>();
  for (const holder of holders) {
    const group = paths.get(holder.path) ?? { rows: [], keys: new Set() };
    paths.set(holder.path, group);
    group.rows.push(holder);
    for (const key of holder.keys) group.keys.add(key);
  }
  const groups = [...paths].map(([path, { rows, keys }]) => {
    const columns = new Set([...keys].map((key) => names.find(key)).filter((column) => column !== -1));
    return { path, rows, columns };
  });
  const [best, ...others] = groups.sort((a, b) => b.columns.size - a.columns.size || b.rows.length - a.rows.length);
  const isRival = ({ columns }: (typeof groups)[number]) =>
    columns.size > 0 &&
    (columns.size === best?.columns.size || [...columns].some((column) => !best?.columns.has(column)));
  const rival = others.find(isRival);
  if (rival !== undefined) {
    throw badImportFile(
      `Columns are found both in ${best?.path} and in ${rival.path}; give the DataWindow an import template`,
    );
  }
  return { rows: best?.rows ?? [], isNamed: best === undefined || best.columns.size > 0 };
}

function templateSource(template: ImportTemplate, xml: string, names: ColumnNames): Source {
  const rows = new KeyedRows(names, 'Line');
  for (const values of templateRows(template, xml)) {
    const keys = values.map(({ column }) => names.fields[column]?.name ?? '');
    rows.add(
      keys,
      values.map(({ text }) => text),
      values.at(-1)?.line ?? 1,
    );
  }
  return rows.source();
}

/** XML by the DataWindow's import template, or else by the names of its elements and attributes. */
export function xmlSource(xml: string, names: ColumnNames): Source {
  const template = importTemplateOf(names.definition, names.fields);
  if (template !== undefined) return templateSource(template, xml, names);
  if (/<html[\s>]|urn:schemas-microsoft-com:office:spreadsheet/i.test(xml.slice(0, 2000))) {
    throw badImportFile('The file is a web page or an Excel 2003 XML workbook; save it as .xlsx or CSV');
  }
  if (/<object>\s*<string name="identity">/.test(xml.slice(0, 200)))
    throw badImportFile('The file was written by ExportXml; read it with ImportXml');
  const { rows, isNamed } = rowHolders(holdersOf(xml, names), names);
  if (isNamed) {
    const keyed = new KeyedRows(names, 'Line');
    for (const { keys, cells, line } of rows) keyed.add(keys, cells, line);
    return keyed.source();
  }
  const odd = rows.find(({ keys }) => keys.length !== names.fields.length);
  if (odd !== undefined) {
    const cause = `its names (${odd.keys.slice(0, 10).join(', ')}) are no columns of ${names.definition.name}, and it has not one value for each`;
    throw badImportFile(`Line ${odd.line}: ${cause}`, { line: odd.line });
  }
  const [cells, lines] = [rows.map((row) => row.cells), rows.map((row) => row.line)];
  return { unit: 'Line', prefersPoint: true, batches: () => batchesOf(cells, lines) };
}
