import { argumentType, columnLabel, type Definition, fieldsOf } from '@pbds/definition';
import { FORMAT_NAMES, FORMATS } from '@pbds/export';
import type { ExposedFunction } from '@pbds/runtime';
import type { DataType } from '@pbds/values';
import { argumentIndex, OPTIONS, type OptionName } from './query';
import { bareType } from './retrieval';

const TEXT = { type: 'string' };
const WHOLE = { type: 'integer', minimum: 0 };
const FLAG = { type: 'boolean' };

const arrayOf = (items: object) => ({ type: 'array', items });
const objectOf = (properties: object) => ({ type: 'object', properties });
const schemaRef = (name: string) => ({ $ref: `#/components/schemas/${name}` });
const json = (schema: object) => ({ 'application/json': { schema } });
const answers = (description: string, content: object) => ({
  200: { description, content },
  default: { $ref: '#/components/responses/Problem' },
});

const OPTION_DOCS: Record<OptionName, readonly [string, object]> = {
  format: ['In place of the Accept header', { ...TEXT, enum: FORMAT_NAMES }],
  filter: ['A DataWindow expression that rows must meet', TEXT],
  sort: ["In place of the DataWindow's sort", TEXT],
  offset: ['Rows to skip', WHOLE],
  limit: ['The most rows to give', WHOLE],
  computes: ['Adds the computed fields of the detail band', FLAG],
  download: ['Answers as a file to save', FLAG],
  count: ['Adds the header X-Total-Count', FLAG],
  dropdowns: ['Adds the rows of the drop-downs to DataWindow JSON', FLAG],
  null: ['Arguments that are null', arrayOf(TEXT)],
};

const whole = (properties: object, optional: object = {}) => ({
  ...objectOf({ ...properties, ...optional }),
  required: Object.keys(properties),
});

const PLACE = { buffer: TEXT, row: WHOLE };
const SUMMARY = {
  name: TEXT,
  style: TEXT,
  updatable: FLAG,
  arguments: arrayOf(whole({ name: TEXT, type: TEXT })),
};
const COLUMN = whole(
  { name: TEXT, type: TEXT, key: FLAG, updatable: FLAG, identity: FLAG },
  {
    label: TEXT,
    required: FLAG,
    validation: TEXT,
    values: arrayOf(whole({ display: TEXT, data: TEXT })),
    dropDown: whole({ dataWindow: TEXT, dataColumn: TEXT, displayColumn: TEXT, autoRetrieve: FLAG }),
  },
);

const changesOf = (columns: object) => {
  const status = { type: 'integer', description: '0 NotModified, 1 DataModified, 2 New, 3 NewModified' };
  const rows = arrayOf(whole({ columns }, { 'row-status': status }));
  return whole({
    dataobject: objectOf({ name: TEXT, 'primary-rows': rows, 'filter-rows': rows, 'delete-rows': rows }),
  });
};
const cellOf = (value: object) => ({
  description: '[value], or [value, 1, original] if changed',
  oneOf: [[value], [value, { type: 'integer' }, value]].map((prefixItems) => ({
    type: 'array',
    prefixItems,
    minItems: prefixItems.length,
    maxItems: prefixItems.length,
  })),
});
const savedOf = (columns: object) =>
  whole(
    { inserted: WHOLE, updated: WHOLE, deleted: WHOLE, keys: arrayOf(whole({ ...PLACE, columns })) },
    { ignored: arrayOf(whole({ ...PLACE, columns: arrayOf(TEXT) })) },
  );
const mapOf = (additionalProperties: object) => ({ type: 'object', additionalProperties });

const SHARED_SCHEMAS = {
  Problem: whole(
    { title: TEXT, status: WHOLE, code: TEXT, detail: TEXT },
    { field: TEXT, dataWindow: TEXT, ...PLACE, errors: arrayOf(whole({ field: TEXT, ...PLACE, detail: TEXT })) },
  ),
  Summary: whole(SUMMARY, { comment: TEXT }),
  Description: whole(
    { ...SUMMARY, columns: arrayOf(COLUMN), computes: arrayOf(whole({ name: TEXT }, { band: TEXT })) },
    { comment: TEXT },
  ),
  Changes: changesOf(mapOf({ type: 'array', maxItems: 3 })),
  Saved: savedOf(mapOf({})),
};

const VALUE_SCHEMAS: Record<DataType['kind'], { readonly type: string; readonly [keyword: string]: unknown }> = {
  string: TEXT,
  integer: { type: 'integer' },
  double: { type: 'number' },
  decimal: { type: 'number', format: 'decimal' },
  date: { ...TEXT, format: 'date' },
  // The formats time and date-time would promise a zone.
  time: { ...TEXT, examples: ['13:05:00'] },
  datetime: { ...TEXT, examples: ['2024-03-01 13:05:00'] },
  blob: { ...TEXT, contentEncoding: 'base64' },
};

/** A name as a component's key or an operation's id may spell it, and still unlike every other. */
const safeName = ({ name }: { name: string }) =>
  name.replace(/[^\w-]/gu, (character) => `.${character.codePointAt(0)}.`);

function schemasOf(definition: Definition, canSave: boolean): [string, object][] {
  const id = safeName(definition);
  // A crosstab's columns depend on its data.
  if (definition.crosstab) return [[`${id}_row`, mapOf({})]];
  const columns = (wrap: (value: object) => object) =>
    Object.fromEntries(
      fieldsOf(definition).map(({ name, type }) => {
        const schema = VALUE_SCHEMAS[type.kind];
        const value = { ...schema, type: [schema.type, 'null'] };
        return [name.toLowerCase(), { ...wrap(value), title: columnLabel(definition, name) }];
      }),
    );
  const values = columns((value) => value);
  const row: [string, object] = [`${id}_row`, whole(values)];
  if (!canSave) return [row];
  const cells = { ...objectOf(columns(cellOf)), additionalProperties: false };
  return [row, [`${id}_changes`, changesOf(cells)], [`${id}_saved`, savedOf(objectOf(values))]];
}

function parametersOf(definition: Definition): object[] {
  const args = definition.arguments.map((argument) => {
    const { type, isList } = argumentType(argument);
    const schema = VALUE_SCHEMAS[type.kind];
    return { name: argument.name, in: 'query', required: true, schema: isList ? arrayOf(schema) : schema };
  });
  const options = OPTIONS.map((name) => {
    const [description, schema] = OPTION_DOCS[name];
    return { name: argumentIndex(definition, name) === -1 ? name : `$${name}`, in: 'query', description, schema };
  });
  return [...args, ...options];
}

/** Only the rows are listed at a DataWindow's own path, since a generated client types its answer as any of those listed. */
function pathItems(definition: Definition, canSave: boolean): [string, object][] {
  const id = safeName(definition);
  const path = `/api/datawindows/${encodeURIComponent(definition.name)}`;
  const parameters = parametersOf(definition);
  const rows = answers('The rows', json(arrayOf(schemaRef(`${id}_row`))));
  const headers = { 'X-Total-Count': { description: 'With count, the rows of all pages', schema: WHOLE } };
  const get = {
    operationId: `retrieve_${id}`,
    summary: definition.comment || `Retrieve ${definition.name}`,
    parameters,
    responses: { ...rows, 200: { ...rows[200], headers } },
  };
  const post = {
    operationId: `save_${id}`,
    summary: `Save changes of ${definition.name} in one transaction`,
    requestBody: { required: true, content: json(schemaRef(`${id}_changes`)) },
    responses: answers('The counts and the generated keys', json(schemaRef(`${id}_saved`))),
  };
  const formats = Object.fromEntries(FORMATS.map((format) => [bareType(format), { schema: TEXT }]));
  const file = {
    operationId: `export_${id}`,
    summary: `Retrieve ${definition.name} in any format`,
    parameters,
    responses: answers('The file', { ...formats, ...json({}) }),
  };
  return [
    [path, canSave && !definition.crosstab ? { get, post } : { get }],
    [`${path}/export`, { get: file }],
  ];
}

function functionPath({ object, name, signatures, request, answer, example }: ExposedFunction): [string, object] {
  const post = {
    operationId: `call_${safeName({ name: object })}.${safeName({ name })}`,
    tags: [object],
    summary: signatures.join('; '),
    requestBody: { content: { 'application/json': { schema: request, example } } },
    responses: answers('The result and the ref arguments. The work is committed', json(answer)),
  };
  return [`/api/objects/${encodeURIComponent(object)}/${encodeURIComponent(name)}`, { post }];
}

const SAVE_PACKAGE = {
  operationId: 'savePackage',
  summary: 'Save changes of several DataWindows in one transaction, masters first',
  parameters: [{ name: 'link', in: 'query', description: 'As in items.order_id=order.id', schema: arrayOf(TEXT) }],
  requestBody: { required: true, content: json(mapOf(schemaRef('Changes'))) },
  responses: answers('The counts and the generated keys of each', json(mapOf(schemaRef('Saved')))),
};

export function openApiOf(
  definitions: readonly Definition[],
  canSave: (each: Definition) => boolean,
  hasToken: boolean,
  functions: readonly ExposedFunction[],
) {
  const paths = definitions.flatMap((each) => pathItems(each, canSave(each)));
  const rows = definitions.flatMap((each) => schemasOf(each, canSave(each)));
  const list = {
    operationId: 'list',
    summary: 'List the DataWindows',
    responses: answers('The DataWindows', json(arrayOf(schemaRef('Summary')))),
  };
  const describe = {
    operationId: 'describe',
    summary: 'Describe a DataWindow',
    parameters: [{ name: 'name', in: 'path', required: true, schema: TEXT }],
    responses: answers('Its arguments, columns and computed fields', json(schemaRef('Description'))),
  };
  return {
    openapi: '3.1.0',
    info: { title: 'DataWindows', version: '1' },
    servers: [{ url: '/' }],
    paths: {
      '/api/datawindows': { get: list, ...(definitions.some(canSave) && { post: SAVE_PACKAGE }) },
      '/api/datawindows/{name}/describe': { get: describe },
      ...Object.fromEntries([...paths, ...functions.map(functionPath)]),
    },
    components: {
      schemas: { ...SHARED_SCHEMAS, ...Object.fromEntries(rows) },
      responses: {
        Problem: { description: 'An error', content: { 'application/problem+json': { schema: schemaRef('Problem') } } },
      },
      ...(hasToken && { securitySchemes: { token: { type: 'http', scheme: 'bearer' } } }),
    },
    security: hasToken ? [{ token: [] }] : [],
  };
}
