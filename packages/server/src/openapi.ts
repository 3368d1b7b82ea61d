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
  null: ['Arguments that are null', arrayOf(TEXT)],
};

const STATUS_ROWS = arrayOf({
  ...objectOf({
    'row-status': { type: 'integer', description: '0 NotModified, 1 DataModified, 2 New, 3 NewModified' },
    columns: {
      type: 'object',
      additionalProperties: { type: 'array', maxItems: 3, description: '[value], or [value, 1, original] if changed' },
    },
  }),
  required: ['columns'],
});

const SHARED_SCHEMAS = {
  Problem: objectOf({ title: TEXT, status: WHOLE, code: TEXT, detail: TEXT, field: TEXT, buffer: TEXT, row: WHOLE }),
  Changes: objectOf({
    dataobject: objectOf({
      name: TEXT,
      'primary-rows': STATUS_ROWS,
      'filter-rows': STATUS_ROWS,
      'delete-rows': STATUS_ROWS,
    }),
  }),
  Saved: objectOf({
    inserted: WHOLE,
    updated: WHOLE,
    deleted: WHOLE,
    keys: arrayOf(objectOf({ buffer: TEXT, row: WHOLE, columns: { type: 'object' } })),
  }),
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

function rowSchema(definition: Definition): object {
  // A crosstab's columns depend on its data.
  if (definition.crosstab) return { type: 'object' };
  const properties = fieldsOf(definition).map(({ name, type }) => {
    const schema = VALUE_SCHEMAS[type.kind];
    return [name.toLowerCase(), { ...schema, type: [schema.type, 'null'], title: columnLabel(definition, name) }];
  });
  return objectOf(Object.fromEntries(properties));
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

function pathItem(definition: Definition, canSave: boolean): object {
  const id = safeName(definition);
  const formats = Object.fromEntries(FORMATS.map((format) => [bareType(format), {}]));
  const get = {
    operationId: `retrieve_${id}`,
    summary: definition.comment || `Retrieve ${definition.name}`,
    parameters: parametersOf(definition),
    responses: answers('The rows', { ...formats, ...json(arrayOf(schemaRef(`${id}_row`))) }),
  };
  const post = {
    operationId: `save_${id}`,
    summary: `Save changes of ${definition.name} in one transaction`,
    requestBody: { required: true, content: json(schemaRef('Changes')) },
    responses: answers('The counts and the generated keys', json(schemaRef('Saved'))),
  };
  return canSave ? { get, post } : { get };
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

export function openApiOf(
  definitions: readonly Definition[],
  canSave: (each: Definition) => boolean,
  hasToken: boolean,
  functions: readonly ExposedFunction[],
) {
  const paths = definitions.map((each) => [
    `/api/datawindows/${encodeURIComponent(each.name)}`,
    pathItem(each, canSave(each)),
  ]);
  const rows = definitions.map((each) => [`${safeName(each)}_row`, rowSchema(each)]);
  const list = { operationId: 'list', responses: answers('The DataWindows', json(arrayOf({ type: 'object' }))) };
  const describe = {
    operationId: 'describe',
    parameters: [{ name: 'name', in: 'path', required: true, schema: TEXT }],
    responses: answers('Its arguments, columns and computed fields', json({ type: 'object' })),
  };
  return {
    openapi: '3.1.0',
    info: { title: 'DataWindows', version: '1' },
    paths: {
      '/api/datawindows': { get: list },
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
    ...(hasToken && { security: [{ token: [] }] }),
  };
}
