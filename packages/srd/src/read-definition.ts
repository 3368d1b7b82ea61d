// The meaning of the statements: from a syntax tree to a definition.

import type { Fault } from '@pbds/definition';
import {
  type Column,
  type Control,
  type Crosstab,
  type Definition,
  type Group,
  type Section,
  STYLES,
  type Style,
  valueText,
  type XmlTemplate,
} from '@pbds/definition';
import { dataType, readAs, showValue } from '@pbds/values';
import { readTable } from './read-table';
import { AttributeReader, compact, itemsOf } from './syntax/attribute-reader';
import type { Statement, SyntaxTree } from './syntax/statements';

export interface Reading {
  readonly name: string;
  readonly comment: string | undefined;
  readonly fault: Fault;
  readonly warn: (message: string) => void;
  /** The offset at which a missing statement is reported. */
  readonly end: number;
}

const CONTROL_KINDS = new Set(
  'bitmap button column compute ellipse graph groupbox inkpic line ole oval rectangle report roundrectangle tableblob text webbrowser'.split(
    ' ',
  ),
);

export function readDefinition({ release, statements, data }: SyntaxTree, reading: Reading): Definition {
  const { name, comment, fault } = reading;
  const parts = sortStatements(statements, fault);
  if (parts.table === undefined) throw fault(reading.end, 'the text ends without a table(…) statement');
  const { tableProperties, ...table } = readTable(parts.table.attributes, fault);
  const dataWindow = new AttributeReader(parts.datawindow?.attributes ?? []);
  return compact({
    formatVersion: 1,
    name,
    comment,
    release,
    style: readStyle(dataWindow, fault),
    ...table,
    groups: parts.groups,
    controls: parts.controls,
    crosstab: parts.crosstab && readCrosstab(parts.crosstab),
    xmlTemplates: parts.templates.length > 0 ? parts.templates : undefined,
    rows: readRows(data, table.columns, reading.warn),
    properties: dataWindow.rest(),
    tableProperties,
    sections: parts.sections,
  });
}

function sortStatements(statements: readonly Statement[], fault: Fault) {
  const single: { datawindow?: Statement; table?: Statement; crosstab?: Statement } = {};
  const groups: Group[] = [];
  const controls: Control[] = [];
  const sections: Section[] = [];
  const templates: XmlTemplate[] = [];
  for (const statement of statements) {
    const { name, attributes, offset } = statement;
    if (name === 'datawindow' || name === 'table' || name === 'crosstab') {
      if (single[name] !== undefined) throw fault(offset, `a DataWindow has only one ${name}(…) statement`);
      single[name] = statement;
    } else if (name === 'group') groups.push(readGroup(statement, groups.length + 1));
    else if (isControl(statement)) controls.push(readControl(statement));
    else {
      const section = new AttributeReader(attributes);
      if (name === 'export.xml')
        for (const { inner } of section.takeAll('template')) templates.push(readTemplate(inner));
      sections.push({ name, properties: section.rest() });
    }
  }
  return { ...single, groups, controls, sections, templates };
}

export function isControl({ name, attributes }: Statement): boolean {
  return CONTROL_KINDS.has(name) || attributes.some((attribute) => attribute.name === 'band');
}

function readStyle(dataWindow: AttributeReader, fault: Fault): Style {
  const processing = dataWindow.text('processing') ?? '0';
  const style = STYLES[Number(processing)];
  if (style !== undefined) return style;
  throw fault(dataWindow.peek('processing')?.offset ?? 0, `processing=${processing} is no presentation style`);
}

/** A number from 1. Any other value is left among the properties. */
function takeOrdinal(reader: AttributeReader, name: string): number | undefined {
  const text = valueText(reader.peek(name)?.value ?? '');
  return /^0*[1-9]\d{0,8}$/.test(text) ? Number(reader.text(name)) : undefined;
}

export function readControl({ name: kind, attributes }: Statement): Control {
  const control = new AttributeReader(attributes);
  const nestArguments = kind === 'report' ? control.take('nest_arguments') : undefined;
  return compact({
    kind,
    name: control.text('name') || undefined,
    band: control.text('band')?.toLowerCase(),
    id: kind === 'column' ? takeOrdinal(control, 'id') : undefined,
    expression: kind === 'compute' ? control.text('expression') : undefined,
    dataObject: kind === 'report' ? control.text('dataobject') : undefined,
    nestArguments: nestArguments === undefined ? undefined : itemsOf(nestArguments).map(valueText),
    properties: control.rest(),
  });
}

function readGroup({ attributes }: Statement, position: number): Group {
  const group = new AttributeReader(attributes);
  const level = takeOrdinal(group, 'level') ?? position;
  group.take('level');
  return compact({
    level,
    by: itemsOf(group.take('by')).map(valueText),
    sort: group.text('sort') || undefined,
    properties: group.restIfAny(),
  });
}

function readCrosstab({ attributes }: Statement): Crosstab {
  const crosstab = new AttributeReader(attributes);
  return compact({
    rows: crosstab.text('rows') ?? '',
    columns: crosstab.text('columns') ?? '',
    values: crosstab.text('values') ?? '',
    sourceNames: crosstab.text('sourcenames') ?? '',
    properties: crosstab.restIfAny(),
  });
}

function readTemplate(attributes: Statement['attributes'] = []): XmlTemplate {
  const template = new AttributeReader(attributes);
  return compact({
    name: template.text('name') ?? '',
    xml: template.text('xml') ?? '',
    properties: template.restIfAny(),
  });
}

function readRows(data: SyntaxTree['data'], columns: readonly Column[], warn: Reading['warn']): Definition['rows'] {
  if (data.length === 0) return undefined;
  if (columns.length === 0 || data.length % columns.length !== 0) {
    warn(`data(…) holds ${data.length} values, which do not fill rows of ${columns.length} columns`);
    if (columns.length === 0) return undefined;
  }
  const types = columns.map((column) => dataType(column.type));
  return Array.from({ length: Math.ceil(data.length / columns.length) }, (_, row) =>
    types.map((type, index) => {
      const text = data[row * types.length + index] ?? null;
      const value = text === null ? null : readAs(type, text);
      if (value === undefined) {
        warn(`stored row ${row + 1}, column ${index + 1}: ${showValue(text)} is no ${type.name}, and is read as null`);
      }
      return (type.kind === 'date' ? value?.split(' ')[0] : value) ?? null;
    }),
  );
}
