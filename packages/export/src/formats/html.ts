import { columnLabel, propertyFlag, propertyText, sectionProperties } from '@pbds/definition';
import { isNumeric } from '@pbds/values';
import { Cell } from '../cells';
import { HTML_TEXT } from '../styles';
import { Joints, tableWriter } from '../table-writer';
import type { RowShape, RowWriter } from '../types';

export interface HtmlOptions {
  /** With this, the table stands in a page that declares the encoding. */
  readonly charset?: string;
  readonly headings?: boolean;
  /** In place of each column's own label, and of right alignment for numbers. */
  readonly columns?: readonly { readonly label: string; readonly align: string | undefined }[];
}

export function htmlWriter({ name, fields, definition }: RowShape, options: HtmlOptions): RowWriter {
  const { spell } = HTML_TEXT;
  const columns =
    options.columns ??
    fields.map((field) => ({
      label: (definition && columnLabel(definition, field.name)) ?? field.name,
      align: isNumeric(field.type) ? 'right' : undefined,
    }));
  const properties = definition && sectionProperties(definition, 'htmltable');
  const attributes = ['cellspacing', 'cellpadding', 'border', 'width'].map((property) => {
    const value = propertyText(properties, property) ?? (property === 'border' ? '1' : '');
    return /^[1-9]\d*$/.test(value) ? ` ${property.toUpperCase()}=${value}` : '';
  });
  const noWrap = propertyFlag(properties, 'nowrap') ? ' NOWRAP' : '';
  const opened = columns.map(({ align }) => `    <TD${noWrap}${align ? ` ALIGN=${align}` : ''}>`);
  const page =
    options.charset && `<!DOCTYPE html>\r\n<meta charset="${options.charset}">\r\n<title>${spell(name)}</title>\r\n`;
  const headings = `<TR>\r\n${columns.map(({ label }) => `    <TH${noWrap}>${spell(label)}</TH>\r\n`).join('')}</TR>\r\n`;
  return tableWriter({
    head: `${page ?? ''}<TABLE${attributes.join('')}>\r\n${options.headings === false ? '' : headings}`,
    joints: new Joints([...opened, '</TR>\r\n'].map((text, at) => (at === 0 ? '<TR>\r\n' : '</TD>\r\n') + text)),
    tail: '</TABLE>\r\n',
    cells: ({ table }) => fields.map((_, column) => Cell.of(table.vector(column), HTML_TEXT)),
  });
}
