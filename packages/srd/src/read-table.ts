// The meaning of table(…): columns, source, arguments and update rules.

import type { Fault } from '@pbds/definition';
import {
  type Argument,
  type Column,
  type Definition,
  isArgumentType,
  isPbSelect,
  type ProcedureArgument,
  type PropertyValue,
  parsePbSelect,
  type Source,
  type UpdateProcedure,
  type UpdateRules,
  valueText,
} from '@pbds/definition';
import { DataStoreError, parseDataType, showValue } from '@pbds/values';
import { AttributeReader, compact, itemsOf } from './syntax/attribute-reader';
import { parseCodeTable } from './syntax/code-table';
import type { Attribute } from './syntax/statements';

type Table = Pick<
  Definition,
  'source' | 'arguments' | 'columns' | 'update' | 'updateProcedures' | 'filter' | 'sort' | 'tableProperties'
>;

export const UPDATE_ACTIONS = ['insert', 'update', 'delete'] as const;

export function readTable(attributes: readonly Attribute[], fault: Fault): Table {
  const table = new AttributeReader(attributes);
  const source = readSource(table);
  return {
    source,
    arguments: readArguments(table, source, fault),
    columns: table.takeAll('column').map((column) => readColumn(column, fault)),
    update: readUpdateRules(table, fault),
    updateProcedures: readUpdateProcedures(table, fault),
    filter: table.text('filter') || undefined,
    sort: table.text('sort') || undefined,
    tableProperties: table.restIfAny(),
  };
}

function readColumn({ inner, offset }: Attribute, fault: Fault): Column {
  const column = new AttributeReader(inner ?? []);
  const typeText = column.text('type');
  if (typeText === undefined) throw fault(offset, 'this column has no type');
  const type = parseDataType(typeText);
  if (type === undefined)
    throw fault(column.peek('type')?.offset ?? offset, `${showValue(typeText)} is not a datatype`);
  const name = column.text('name') ?? '';
  const values = parseCodeTable(column.text('values') ?? '');
  return compact({
    name,
    type: type.name,
    dbName: column.text('dbname') ?? name,
    key: column.flag('key'),
    update: column.flag('update'),
    updateWhereClause: column.flag('updatewhereclause'),
    identity: column.flag('identity'),
    initial: column.text('initial'),
    validation: column.text('validation'),
    validationMessage: column.text('validationmsg'),
    values: values.length > 0 ? values : undefined,
    properties: column.restIfAny(),
  });
}

function readSource(table: AttributeReader): Source {
  const retrieve = table.text('retrieve');
  if (retrieve?.trim()) return { kind: isPbSelect(retrieve) ? 'pbselect' : 'sql', text: retrieve };
  const procedure = table.text('procedure');
  return procedure?.trim() ? { kind: 'procedure', text: procedure } : { kind: 'external' };
}

function readArguments(table: AttributeReader, source: Source, fault: Fault): Argument[] {
  const offset = (table.peek('arguments') ?? table.peek('retrieve'))?.offset ?? 0;
  const declared = table.take('arguments');
  const pairs = declared === undefined ? pbSelectArguments(source) : itemsOf(declared).map(itemsOf);
  // Some exports have a third item, which holds nothing but stray memory.
  return pairs.map((pair) => {
    const [name = '', typeText = ''] = pair.map(valueText);
    const type = typeText.toLowerCase();
    if (isArgumentType(type)) return { name, type };
    throw fault(offset, `the argument ${showValue(name)} has the unknown type ${showValue(typeText)}`);
  });
}

/** Early releases declare arguments only inside the PBSELECT. */
function pbSelectArguments(source: Source): string[][] {
  if (source.kind !== 'pbselect' || !/ARG\s*\(/i.test(source.text)) return [];
  try {
    return parsePbSelect(source.text).arguments.map(({ name, type }) => [name, type]);
  } catch (error) {
    // The DataWindow still serves for import and export; Retrieve reports the broken statement.
    if (error instanceof DataStoreError) return [];
    throw error;
  }
}

function readUpdateRules(table: AttributeReader, fault: Fault): UpdateRules | undefined {
  const name = table.text('update');
  if (!name) return undefined;
  const where = Number(table.text('updatewhere') ?? 0);
  if (where !== 0 && where !== 1 && where !== 2) {
    throw fault(table.peek('updatewhere')?.offset ?? 0, 'updatewhere must be 0, 1 or 2');
  }
  return { table: name, where: Math.abs(where) as 0 | 1 | 2, keyInPlace: table.flag('updatekeyinplace') ?? false };
}

function readUpdateProcedures(table: AttributeReader, fault: Fault): Definition['updateProcedures'] {
  const procedures = UPDATE_ACTIONS.flatMap((action): [string, UpdateProcedure][] => {
    const method = table.peek(`${action}.method`);
    const type = table.peek(`${action}.type`) ?? table.peek(`${action}.method.type`);
    const name = valueText(method?.value ?? '');
    if (method === undefined || name === '' || valueText(type?.value ?? 'sp').toLowerCase() !== 'sp') return [];
    for (const part of ['method', 'type', 'method.type']) table.take(`${action}.${part}`);
    const list = itemsOf(table.take(`${action}.method.arguments`));
    const refuse = (cause: string) => fault(method.offset, cause);
    return [[action, { name, arguments: list.map((item) => readProcedureArgument(item, refuse)) }]];
  });
  return procedures.length > 0 ? Object.fromEntries(procedures) : undefined;
}

const VALUE_SOURCES = new Map<string, ProcedureArgument['from']>([
  ['column', 'column'],
  ['compute', 'compute'],
  ['computedfield', 'compute'],
  ['expression', 'expression'],
  ['unused', 'unused'],
]);

/** `("id", column=("id", orig, in))` or `("id", unused)`. */
function readProcedureArgument(item: PropertyValue, refuse: (cause: string) => Error): ProcedureArgument {
  const [nameValue = '', origin = 'unused'] = itemsOf(item);
  const name = valueText(nameValue);
  const isBlock = typeof origin === 'object' && 'block' in origin;
  const [kind, details] = (isBlock ? Object.entries(origin.block)[0] : undefined) ?? [valueText(origin), []];
  const from = VALUE_SOURCES.get(kind.toLowerCase());
  if (from === undefined) throw refuse(`the procedure's argument ${name} takes its value from an unknown "${kind}"`);
  const [value = '', ...options] = itemsOf(details).map(valueText);
  const has = (option: string) => options.some((text) => text.toLowerCase() === option);
  const direction = (['in', 'out', 'inout'] as const).find(has);
  return compact({ name, from, value, original: has('orig') || undefined, direction });
}
