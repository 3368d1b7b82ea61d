// Models are known here only by their shape, so that the packers need no mapper.

import { DELETE, FILTER, isNew, PRIMARY } from '@pbds/core';
import { DATAWINDOW_JSON_IDENTITY, isScalar } from '@pbds/export';
import { JsonNumber, JsonObject, type JsonValue, jsonText, rowDocument, type SourceRow } from '@pbds/import';
import {
  convertValue,
  Decimal,
  dataType,
  invalidArgument,
  isNumberText,
  type ModelEntry,
  showValue,
} from '@pbds/values';
import { badPackage } from './errors';

/** What a zod schema has. */
export interface FieldSchema<Output = unknown> {
  safeParse(value: unknown): { success: true; data: Output } | { success: false; error?: unknown };
}

type Relations = Readonly<Record<string, { readonly model: unknown }>>;

export interface ModelShape {
  readonly fields: Readonly<Record<string, FieldSchema>>;
  readonly dependents?: Relations;
  readonly embedded?: Relations;
  readonly identity?: unknown;
  readonly jsonIgnore?: readonly string[];
}

export type FieldsOf<Model extends ModelShape> = {
  -readonly [Name in keyof Model['fields']]: Extract<
    ReturnType<Model['fields'][Name]['safeParse']>,
    { success: true }
  >['data'];
};

/** In the order of DWItemStatus. */
const STATES = ['notModified', 'dataModified', 'new', 'newModified'] as const;
const DATETIME = dataType('datetime');

/** A number stays a number where that is exact, and is otherwise a Decimal. */
export function plainValue(json: JsonValue): unknown {
  if (json instanceof JsonNumber) {
    const near = Number(json.text);
    return new Decimal(json.text).eq(near) && Math.abs(near) <= Number.MAX_SAFE_INTEGER ? near : new Decimal(json.text);
  }
  if (Array.isArray(json)) return json.map(plainValue);
  if (!(json instanceof JsonObject)) return json;
  const firsts = new Map<string, unknown>();
  json.keys.forEach((key, at) => {
    if (!firsts.has(key)) firsts.set(key, plainValue(json.values[at] as JsonValue));
  });
  return Object.fromEntries(firsts);
}

/** The forms that a value may have been sent for, the plainest first. */
function* readings(json: JsonValue | undefined): Iterable<unknown> {
  yield json === undefined ? undefined : plainValue(json);
  if (json === null) yield undefined;
  if (typeof json === 'boolean') yield Number(json);
  if (json instanceof JsonNumber) {
    yield new Decimal(json.text);
    if (/^-?\d+$/.test(json.text)) yield BigInt(json.text);
    if (json.text === '0' || json.text === '1') yield json.text === '1';
    yield json.text;
  }
  if (typeof json !== 'string') return;
  if (isNumberText(json)) yield new Decimal(json);
  const moment = convertValue(DATETIME, json);
  if (typeof moment === 'string') yield* [moment, new Date(`${moment.replace(' ', 'T')}Z`)];
  yield convertValue(dataType('blob'), json) ?? json;
}

function parsed(schema: FieldSchema, json: JsonValue | undefined): { data: unknown } | undefined {
  for (const reading of readings(json)) {
    const result = schema.safeParse(reading);
    if (result.success) return result;
  }
  return undefined;
}

export function typedValue(schema: FieldSchema, json: JsonValue | undefined, place: string): unknown {
  const result = parsed(schema, json);
  if (result) return result.data;
  throw badPackage(
    `${place} ${json === undefined ? 'is missing' : `cannot be ${json === null ? 'null' : showValue(jsonText(json))}`}`,
  );
}

export function checkModel(model: ModelShape): void {
  const schemas = Object.values(model?.fields ?? {});
  if (schemas.length === 0 || !schemas.every((schema) => typeof schema?.safeParse === 'function')) {
    throw invalidArgument('A model needs `fields`, each with a zod schema');
  }
}

/** Keys match in any letter case. Members that the model does not have are left out. */
export function readModel(json: JsonValue | undefined, model: ModelShape, place: string): object {
  if (!(json instanceof JsonObject)) throw badPackage(`${place} is not an object`);
  const isSpared = (name: string) =>
    json.get(name) === undefined && (name === model.identity || model.jsonIgnore?.includes(name));
  const members = Object.entries(model.fields).map(([name, schema]) => [
    name,
    isSpared(name) ? undefined : typedValue(schema, json.get(name), `${place}.${name}`),
  ]);
  for (const [name, relation] of Object.entries({ ...model.dependents, ...model.embedded })) {
    const nested = json.get(name);
    const child = (relation.model === 'self' ? model : relation.model) as ModelShape;
    if (Array.isArray(nested))
      members.push([name, nested.map((item, at) => readModel(item, child, `${place}.${name}[${at}]`))]);
    else if (nested !== undefined) members.push([name, nested && readModel(nested, child, `${place}.${name}`)]);
  }
  return Object.fromEntries(members.filter(([, value]) => value !== undefined));
}

/** A field that the row lacks is left out. So is a null that the model refuses, where no value is known yet. */
function readEntry(row: SourceRow, isDeleted: boolean, model: ModelShape, place: string): ModelEntry<object> {
  const status = row.status ?? 0;
  const [current, original]: [[string, unknown][], [string, unknown][]] = [[], []];
  const modified: string[] = [];
  const keys = row.keys.map((key) => key.toLowerCase());
  for (const [name, schema] of Object.entries(model.fields)) {
    const at = keys.indexOf(name.toLowerCase());
    if (at === -1) continue;
    const read = (into: [string, unknown][], json: JsonValue | undefined, mayBeUnset: boolean) => {
      if (json === null && mayBeUnset && !parsed(schema, json)) return;
      into.push([name, typedValue(schema, json, `${place}.${name}`)]);
    };
    read(current, row.values[at], isNew(status));
    read(original, row.originals?.[at] === undefined ? row.values[at] : row.originals[at], true);
    if (row.modified?.[at]) modified.push(name);
  }
  const state = isDeleted ? 'deleted' : STATES[status];
  return { state, current: Object.fromEntries(current), original: Object.fromEntries(original), modified };
}

/** A deleted row that was new was never saved, and gives no entry. */
export function readEntries(json: JsonValue, model: ModelShape, key: string): ModelEntry<object>[] {
  const { buffers } = rowDocument(json);
  const rows = [PRIMARY, FILTER, DELETE].flatMap((buffer) =>
    Array.from(buffers[buffer] ?? [], (row) => ({ row, isDeleted: buffer === DELETE })),
  );
  return rows.flatMap(({ row, isDeleted }, at) =>
    isDeleted && isNew(row.status ?? 0) ? [] : [readEntry(row, isDeleted, model, `${key}[${at}]`)],
  );
}

/** DataWindow JSON, with maps where the order of keys is data. */
export function entriesDocument(
  name: string,
  entries: readonly ModelEntry<object>[],
  model: ModelShape | undefined,
): object {
  const rowOf = ({ state, current, original, modified }: ModelEntry<object>) => {
    const status = state === 'deleted' ? Number(modified.length > 0) : STATES.indexOf(state);
    if (status < 0) throw invalidArgument(`${showValue(state)} is not the state of a model entry`);
    const [now, before] = [current, original].map((values) => new Map(Object.entries(values ?? {}))) as [
      Map<string, unknown>,
      Map<string, unknown>,
    ];
    const names = model
      ? Object.keys(model.fields).filter((field) => !model.jsonIgnore?.includes(field))
      : [...now.keys()].filter((field) => isScalar(now.get(field)));
    const cell = (field: string) =>
      modified.includes(field) ? [now.get(field), 1, before.get(field)] : [now.get(field)];
    return { 'row-status': status, columns: new Map(names.map((field) => [field, cell(field)])) };
  };
  const rows = (deleted: boolean) => entries.filter(({ state }) => (state === 'deleted') === deleted).map(rowOf);
  const dataobject = { name, 'primary-rows': rows(false), 'delete-rows': rows(true) };
  return { identity: DATAWINDOW_JSON_IDENTITY, version: 1, platform: 'PowerBuilder', 'mapping-method': 2, dataobject };
}
