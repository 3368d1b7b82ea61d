import { type Definition, propertyText, sectionProperties, type XmlTemplate } from '@pbds/definition';
import { DataStoreError, type Field } from '@pbds/values';
import { isSchema, localName, XmlReader } from '@pbds/xml';
import { badImportTemplate, nestedImport } from '../errors';
import type { ImportRange, RowWriter } from '../row-writer';
import type { Trace } from './default-import';

/** An element of a template, with the columns that it and its attributes map to. */
interface Mapping {
  readonly name: string;
  readonly children: Map<string, Mapping>;
  readonly attributes: Map<string, number>;
  isDetail: boolean;
  column?: number;
}

export interface ImportTemplate {
  readonly name: string;
  readonly root: Mapping;
  readonly hasDetail: boolean;
}

export interface TemplateValue {
  readonly column: number;
  readonly text: string;
  readonly line: number;
  /** As the trace log names it. */
  readonly source: string;
}

const newMapping = (name: string): Mapping => ({ name, children: new Map(), attributes: new Map(), isDetail: false });

function columnFinder(definition: Definition, fields: readonly Field[]): (reference: string) => number | undefined {
  const columns = new Map(fields.map(({ name }, column) => [name.toLowerCase(), column]));
  for (const { kind, name, id } of definition.controls) {
    if (kind === 'column' && name && id && fields[id - 1] && !columns.has(name.toLowerCase())) {
      columns.set(name.toLowerCase(), id - 1);
    }
  }
  const used = new Set<number>();
  return (reference) => {
    const column = columns.get(reference.replace(/^~t/, '').trim().toLowerCase());
    // A second reference to a column is ignored.
    if (column === undefined || used.has(column)) return undefined;
    used.add(column);
    return column;
  };
}

function compile({ name, xml }: XmlTemplate, definition: Definition, fields: readonly Field[]): ImportTemplate {
  const hasDetail = /__pbband\s*=\s*["']detail["']/i.test(xml);
  const find = columnFinder(definition, fields);
  const reader = new XmlReader(xml, { isLenient: true });
  const path = [newMapping('')];
  const texts: string[] = [];
  /** The depth of the Detail Start element, while it or a later sibling is being read. */
  let detailDepth = hasDetail ? Number.POSITIVE_INFINITY : 0;
  for (let token = reader.next(); token !== 'end'; token = reader.next()) {
    const current = path.at(-1) as Mapping;
    if (token === 'open') {
      const mapping = current.children.get(localName(reader.name)) ?? newMapping(localName(reader.name));
      path.push(mapping);
      if (reader.attributes.get('__pbband')?.toLowerCase() === 'detail')
        [mapping.isDetail, detailDepth] = [true, reader.depth];
      for (const [key, value] of reader.depth >= detailDepth ? reader.attributes : []) {
        const column = key === '__pbband' || key.startsWith('xmlns') ? undefined : find(value);
        if (column !== undefined) mapping.attributes.set(localName(key), column);
      }
    } else if (token === 'text' && reader.depth >= detailDepth) {
      current.column ??= find(reader.text);
      texts.push(reader.text.trim().toLowerCase());
    } else if (token === 'close') {
      path.pop();
      if (reader.depth < detailDepth - 1) detailDepth = Number.POSITIVE_INFINITY;
      const mapsAny = current.column !== undefined || current.attributes.size + current.children.size > 0;
      if (mapsAny) path.at(-1)?.children.set(current.name, current);
    }
  }
  const [root] = (path[0] as Mapping).children.values();
  if (root !== undefined) return { name, root, hasDetail };
  const report = definition.controls.find(
    (each) => each.kind === 'report' && texts.includes(each.name?.toLowerCase() ?? '?'),
  );
  throw report
    ? nestedImport(name, report.name ?? '')
    : badImportTemplate(name, `maps no column of ${definition.name}`);
}

/** The template that Import.XML.UseTemplate names, if it names one. */
export function importTemplateOf(definition: Definition, fields: readonly Field[]): ImportTemplate | undefined {
  const name = propertyText(sectionProperties(definition, 'import.xml'), 'usetemplate')?.trim();
  if (!name) return undefined;
  const template = definition.xmlTemplates?.find((each) => each.name.toLowerCase() === name.toLowerCase());
  if (template === undefined) throw badImportTemplate(name, `is not in ${definition.name}`);
  try {
    return compile(template, definition, fields);
  } catch (error) {
    if (!(error instanceof DataStoreError && error.code === 'BAD_XML')) throw error;
    throw badImportTemplate(name, `is not well formed: ${error.message}`);
  }
}

/**
 * The rows of a document. A row ends when an element comes again. What was read before that element first came, such
 * as a group's header, also belongs to the next row. `onSkipped` takes the name of each element that has values and no mapping.
 */
export function* templateRows(
  template: ImportTemplate,
  reader: XmlReader,
  onSkipped?: (name: string) => void,
): Generator<readonly TemplateValue[]> {
  const open: { mapping: Mapping; text: string; line: number; isNil: boolean }[] = [];
  const seen: { mapping: Mapping; valuesBefore: number }[] = [];
  let values: TemplateValue[] = [];
  let [hasRow, hasStrangers, rows] = [false, false, 0];
  const { root, hasDetail } = template;
  for (let token = reader.next(); token !== 'end'; token = reader.next()) {
    const current = open.at(-1);
    if (token === 'text' && current?.mapping.column !== undefined) current.text += reader.text;
    if (token === 'close' && current !== undefined) {
      const { mapping, text, line, isNil } = current;
      open.pop();
      if (mapping.column === undefined || isNil || text.trim() === '') continue;
      values.push({ column: mapping.column, text, line, source: `ELEMENT: ${reader.name}` });
    }
    if (token !== 'open') continue;
    const name = localName(reader.name);
    // With an inline schema, the template's root is inside another element.
    const mapping = current
      ? (current.mapping.children.get(name) ?? (open.length === 1 && name === root.name && root))
      : root;
    const earlier = mapping === root ? -1 : seen.findIndex((each) => each.mapping === mapping);
    const repeatsInRow = hasDetail && earlier !== -1 && open.some((each) => each.mapping.isDetail);
    if (!mapping || repeatsInRow) {
      const isData = !isSchema(reader);
      const hasAttributes = reader.attributes.size > 0;
      hasStrangers ||= open.length === 1 && isData;
      if ((reader.content().trim() !== '' || hasAttributes) && isData) onSkipped?.(name);
      continue;
    }
    if (earlier !== -1) {
      if (hasRow) yield values;
      rows += Number(hasRow);
      hasRow = false;
      values = values.slice(0, seen.splice(earlier)[0]?.valuesBefore);
    }
    seen.push({ mapping, valuesBefore: values.length });
    hasRow ||= hasDetail
      ? mapping.isDetail
      : mapping.column !== undefined || (mapping !== root && mapping.attributes.size > 0);
    const { line } = reader;
    for (const [key, column] of mapping.attributes) {
      const text = reader.attribute(key);
      if (text) values.push({ column, text, line, source: `ATTRIBUTE: ${key}` });
    }
    open.push({ mapping, text: '', line, isNil: reader.isNil });
  }
  if (hasRow) yield values;
  else if (rows === 0 && hasStrangers) throw badImportTemplate(template.name, 'matches no row of the XML');
}

/** Of the column bounds only the target counts: mappings to columns before it are ignored. */
export function importTemplateXml(
  writer: RowWriter,
  xml: string,
  template: ImportTemplate,
  range: ImportRange,
  trace?: Trace,
): void {
  trace?.(`USING XML IMPORT TEMPLATE: ${template.name}\n`);
  let row = 0;
  for (const values of templateRows(template, new XmlReader(xml))) {
    if (++row < range.startRow || row > range.endRow) continue;
    const slot = writer.addRow();
    for (const { column, text, line, source } of values.toSorted((a, b) => a.column - b.column)) {
      if (column + 1 < range.targetColumn) continue;
      trace?.(`${source}: ${text}`);
      writer.put(slot, column, text, line);
    }
    trace?.('--- ROW');
  }
}
