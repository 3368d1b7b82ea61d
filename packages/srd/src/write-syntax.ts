import {
  type Column,
  type Control,
  type Definition,
  fieldsOf,
  type Group,
  isWord,
  type ProcedureArgument,
  type Properties,
  type PropertyValue,
  quoteText,
  type Section,
  STYLES,
} from '@pbds/definition';
import type { DataType, Field } from '@pbds/values';
import { UPDATE_ACTIONS } from './read-table';
import { codeTableText } from './syntax/code-table';

type Fields = { readonly [name: string]: PropertyValue | undefined };

const NEW_LINE = '\r\n';
const BAND = /^(header|summary|footer|detail)(\[\d+\])?$/;

/** The DataWindow's syntax. It has no place for the name and the comment; all else converts back as it was. */
export function writeSyntax(definition: Definition): string {
  const { release, style, properties, groups, controls, crosstab, sections } = definition;
  const firstOther = sections.findIndex(({ name }) => !BAND.test(name));
  const bandCount = firstOther === -1 ? sections.length : firstOther;
  const lines = [
    `release ${release};`,
    statement('datawindow', { processing: STYLES.indexOf(style) }, properties),
    ...sections.slice(0, bandCount).map((band) => statement(band.name, band.properties)),
    tableSyntax(definition),
    definition.rows?.length ? dataSyntax(fieldsOf(definition), definition.rows) : undefined,
    ...groups.map(groupSyntax),
    ...controls.map(controlSyntax),
    crosstab &&
      statement('crosstab', crosstab.properties, {
        rows: crosstab.rows,
        columns: crosstab.columns,
        values: crosstab.values,
        sourcenames: crosstab.sourceNames,
      }),
    ...withTemplates(sections.slice(bandCount), definition).map(({ name, properties }) => statement(name, properties)),
  ];
  return lines.filter(Boolean).join(NEW_LINE) + NEW_LINE;
}

const statement = (name: string, ...parts: (Fields | undefined)[]) => `${name}(${attributes(...parts)})`;

/** Each attribute with a blank after it. */
function attributes(...parts: (Fields | undefined)[]): string {
  let text = '';
  for (const part of parts) {
    for (const [name, value] of Object.entries(part ?? {})) if (value !== undefined) text += attribute(name, value);
  }
  return text;
}

function attribute(name: string, value: PropertyValue): string {
  if (typeof value === 'object' && 'repeated' in value)
    return value.repeated.map((item) => attribute(name, item)).join('');
  // Without the equals sign, empty parentheses are a block and not a list.
  const isEmptyBlock = typeof value === 'object' && 'block' in value && Object.keys(value.block).length === 0;
  return `${name}${isEmptyBlock ? '' : '='}${valueSyntax(value)} `;
}

function valueSyntax(value: PropertyValue): string {
  if (typeof value === 'string') return quoteText(value);
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (typeof value === 'number') return String(value);
  if ('word' in value) return value.word;
  if ('block' in value) return `(${attributes(value.block)})`;
  return `(${('repeated' in value ? value.repeated : value).map(itemSyntax).join(', ')})`;
}

/** After the first item of a list, a block of one attribute has no parentheses: `("id", column=("id", new))`. */
function itemSyntax(item: PropertyValue, index: number): string {
  const isLone = index > 0 && typeof item === 'object' && 'block' in item && Object.keys(item.block).length === 1;
  return isLone ? attributes(item.block).trimEnd() : valueSyntax(item);
}

/** A name goes without quotes wherever it can. */
const bare = (text: string | undefined) => (text !== undefined && isWord(text) ? { word: text } : text);

function tableSyntax(definition: Definition): string {
  const { source, update, filter, sort } = definition;
  const declared = definition.arguments.map(({ name, type }) => [name, { word: type }]);
  const rest = attributes(
    source.kind === 'external' ? {} : { [source.kind === 'procedure' ? 'procedure' : 'retrieve']: source.text },
    update && { update: update.table, updatewhere: update.where, updatekeyinplace: update.keyInPlace },
    { arguments: declared.length > 0 ? declared : undefined, filter, sort },
    ...UPDATE_ACTIONS.map((action) => {
      const procedure = definition.updateProcedures?.[action];
      return (
        procedure && {
          [`${action}.type`]: { word: 'SP' },
          [`${action}.method`]: procedure.name,
          [`${action}.method.arguments`]: procedure.arguments.map(procedureArgument),
        }
      );
    }),
    definition.tableProperties,
  );
  return `table(${[...definition.columns.map(columnSyntax), rest].join(`${NEW_LINE} `)})`;
}

function columnSyntax(column: Column): string {
  const fields = {
    type: { word: column.type },
    update: column.update || undefined,
    updatewhereclause: column.updateWhereClause ?? false,
    key: column.key || undefined,
    identity: column.identity || undefined,
    name: bare(column.name || undefined),
    dbname: column.dbName,
    initial: column.initial,
    validation: column.validation,
    validationmsg: column.validationMessage,
    values: column.values?.length ? codeTableText(column.values) : undefined,
  };
  return `column=(${attributes(fields, column.properties)})`;
}

function procedureArgument({ name, from, value, original, direction }: ProcedureArgument): PropertyValue {
  if (from === 'unused' && value === '' && !original && !direction) return [name, { word: from }];
  const version = original ? 'orig' : from === 'column' ? 'new' : undefined;
  const options = [version, direction].flatMap((word) => (word ? [{ word }] : []));
  return [name, { block: { [from]: [value, ...options] } }];
}

/** Rows of plain text as a `data(…)` statement. */
export function dataSyntax(fields: readonly Field[], rows: NonNullable<Definition['rows']>): string {
  return `data(${rows.map((row) => fields.map(({ type }, index) => storedValue(row[index] ?? null, type)).join('')).join('')})`;
}

function storedValue(value: string | null, { kind }: DataType): string {
  if (value === null) return 'null ';
  if (kind === 'string' || kind === 'blob' || !/^[\d.:+\-e ]+$/i.test(value)) return `${quoteText(value)},`;
  if (kind === 'time' || kind === 'datetime')
    return `${value.replace(/(:\d\d:\d\d)$/, '$1.000000').replace('.', ':')},`;
  return `${kind === 'date' || value.startsWith('-') ? '' : ' '}${value},`;
}

function groupSyntax({ level, by, sort, properties }: Group): string {
  return statement('group', { level, by, sort }, properties);
}

function controlSyntax(control: Control): string {
  const fields = {
    band: bare(control.band),
    id: control.id,
    name: bare(control.name),
    expression: control.expression,
    dataobject: control.dataObject,
    nest_arguments: control.nestArguments?.map((expression) => [expression]),
  };
  return statement(control.kind, fields, control.properties);
}

/** Templates are stored in the first export.xml statement. */
function withTemplates(sections: readonly Section[], { xmlTemplates }: Definition): readonly Section[] {
  if (!xmlTemplates?.length) return sections;
  const repeated = xmlTemplates.map(({ name, xml, properties }) => ({ block: { ...properties, name, xml } }));
  const home = sections.findIndex(({ name }) => name === 'export.xml');
  const properties: Properties = { ...sections[home]?.properties, template: { repeated } };
  const section = { name: 'export.xml', properties };
  return home === -1 ? [...sections, section] : sections.with(home, section);
}
