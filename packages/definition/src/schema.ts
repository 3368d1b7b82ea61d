import { checkLimit, messageOf, parseDataType } from '@pbds/values';
import type { z as Zod, ZodType } from 'zod';
import { isArgumentType } from './columns';
import { badDefinition, unknownFormatVersion } from './errors';
import { type Definition, type PropertyValue, STYLES } from './types';

// Loading zod takes longer than converting a file, so it waits until a schema is needed.
const zod = (): typeof Zod => require('zod').z;

/** What the syntax can write without quotes. */
const NAME = /^[^\0- "'(),;=]+$/;
const WORD = /^[^\0- "'(),;=]*(\(-?\d+\))?$/;

function buildProperties(z: typeof Zod) {
  const value: ZodType<PropertyValue> = z
    .lazy(() =>
      z.union([
        z.string(),
        z.number(),
        z.boolean(),
        z.strictObject({ word: z.string().regex(WORD) }),
        z.array(value),
        z.strictObject({ block: properties }),
        z.strictObject({ repeated: z.array(value) }),
      ]),
    )
    .meta({ id: 'propertyValue' });
  const properties = z.record(z.string().min(1).regex(WORD), value).meta({ id: 'properties' });
  return properties;
}

function buildSchema(z: typeof Zod): ZodType<Definition> {
  const properties = buildProperties(z);
  const text = z.string();
  const flag = z.boolean().optional();
  const column = z.strictObject({
    name: text,
    type: text.refine((type) => parseDataType(type) !== undefined, 'expected a datatype such as char(20) or long'),
    dbName: text,
    key: flag,
    update: flag,
    updateWhereClause: flag,
    identity: flag,
    initial: text.optional(),
    validation: text.optional(),
    validationMessage: text.optional(),
    values: z.array(z.strictObject({ display: text, data: text })).optional(),
    properties: properties.optional(),
  });
  const procedureArgument = z.strictObject({
    name: text,
    from: z.enum(['column', 'compute', 'expression', 'unused']),
    value: text,
    original: flag,
    direction: z.enum(['in', 'out', 'inout']).optional(),
  });
  const procedure = z.strictObject({ name: text, arguments: z.array(procedureArgument) }).optional();
  const control = z.strictObject({
    kind: text.regex(NAME),
    name: text.optional(),
    band: text.optional(),
    id: z.int().min(1).optional(),
    expression: text.optional(),
    dataObject: text.optional(),
    nestArguments: z.array(text).optional(),
    properties,
  });
  const more = { properties: properties.optional() };
  return z.strictObject({
    $schema: text.optional(),
    formatVersion: z.literal(1),
    name: text.min(1),
    comment: text.optional(),
    release: text.regex(/^\d+(\.\d+)*$/),
    style: z.enum(STYLES),
    source: z.discriminatedUnion('kind', [
      z.strictObject({ kind: z.enum(['sql', 'pbselect', 'procedure']), text }),
      z.strictObject({ kind: z.literal('external') }),
    ]),
    arguments: z.array(
      z.strictObject({ name: text, type: text.refine(isArgumentType, 'expected a type such as string or numberlist') }),
    ),
    columns: z.array(column),
    update: z.strictObject({ table: text, where: z.literal([0, 1, 2]), keyInPlace: z.boolean() }).optional(),
    updateProcedures: z.strictObject({ insert: procedure, update: procedure, delete: procedure }).optional(),
    filter: text.optional(),
    sort: text.optional(),
    groups: z.array(z.strictObject({ level: z.int().min(1), by: z.array(text), sort: text.optional(), ...more })),
    controls: z.array(control),
    crosstab: z.strictObject({ rows: text, columns: text, values: text, sourceNames: text, ...more }).optional(),
    xmlTemplates: z.array(z.strictObject({ name: text, xml: text, ...more })).optional(),
    rows: z.array(z.array(text.nullable())).optional(),
    properties,
    tableProperties: properties.optional(),
    sections: z.array(z.strictObject({ name: text.regex(NAME), properties })),
  });
}

let schema: ZodType<Definition> | undefined;

/** The zod schema of a definition. */
export function definitionSchema(): ZodType<Definition> {
  schema ??= buildSchema(zod());
  return schema;
}

/**
 * Checks that parsed JSON is a definition, and otherwise throws with the path of the wrong field.
 * @param json - What `JSON.parse` gave.
 * @returns The same object.
 * @example
 * parseDefinition(JSON.parse(readFileSync('app/definitions/d_orders.json', 'utf8'))).name; // => 'd_orders'
 */
export function parseDefinition(json: unknown): Definition {
  if (typeof json === 'object' && json !== null && 'formatVersion' in json && json.formatVersion !== 1) {
    throw unknownFormatVersion(json.formatVersion);
  }
  checkDepth(json, 1);
  const [issue] = definitionSchema().safeParse(json).error?.issues ?? [];
  if (issue !== undefined) throw badDefinition(pathText(issue.path), issue.message);
  const definition = json as Definition;
  const { rows = [], columns } = definition;
  const uneven = rows.findIndex((row) => row.length !== columns.length);
  if (uneven !== -1) throw badDefinition(`rows[${uneven}]`, `expected ${columns.length} values, one for each column`);
  return definition;
}

/** Reads the text of a definition file. */
export function parseDefinitionText(text: string): Definition {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    throw badDefinition('', messageOf(error));
  }
  return parseDefinition(json);
}

function checkDepth(value: unknown, depth: number): void {
  if (typeof value !== 'object' || value === null) return;
  checkLimit('jsonDepth', depth, 'The nesting of the definition');
  for (const item of Object.values(value)) checkDepth(item, depth + 1);
}

function pathText(path: readonly PropertyKey[]): string {
  return path.map((key, at) => (typeof key === 'number' ? `[${key}]` : `${at > 0 ? '.' : ''}${String(key)}`)).join('');
}

/** The JSON Schemas that the build publishes, by file name. */
export function jsonSchemas(): Record<string, object> {
  return { 'definition.schema.json': { title: 'DataWindow definition', ...zod().toJSONSchema(definitionSchema()) } };
}
