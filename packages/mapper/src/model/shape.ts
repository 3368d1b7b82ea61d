import type { Definition } from '@pbds/definition';
import { nameParts } from '@pbds/sql';
import { invalidArgument } from '@pbds/values';
import type { z } from 'zod';
import { badModel } from '../errors';
import { type Codec, codecOf, itemSchema } from './field-types';
import { isItem } from './objects';
import { readDependents, readRelations } from './relations';
import {
  checkOptionNames,
  type Dependent,
  type FieldColumn,
  findShape,
  type ModelParameter,
  plainName,
  type Relation,
  type Shape,
  shapes,
} from './structure';
import type { DependentMap, EmbeddedMap, Fields, Model, ModelOptions } from './types';

const OPTIONS = `table schema alias fields key identity columns computed readOnly readBack concurrencyCheck joins parameters
  where andWhere orderBy embedded dependents jsonIgnore references`;

const own = (map: Readonly<Record<string, string | undefined>> | undefined, name: string) =>
  map && Object.hasOwn(map, name) ? map[name] : undefined;

export class DeclaredShape implements Shape {
  readonly name: string;
  readonly table: string;
  readonly tableId: string;
  readonly columns: readonly FieldColumn[];
  readonly key: readonly FieldColumn[];
  readonly identity: FieldColumn | undefined;
  readonly readBack: readonly FieldColumn[];
  readonly checked: readonly FieldColumn[];
  readonly parameters: readonly ModelParameter[];
  private resolvedRelations: readonly Relation[] | undefined;
  private resolvedDependents: readonly Dependent[] | undefined;

  constructor(
    readonly options: ModelOptions,
    readonly definition?: Definition,
  ) {
    this.name = definition?.name || options.table;
    checkOptionNames(this.name, options, OPTIONS);
    if (!isItem(options.fields) || Object.keys(options.fields).length === 0) throw this.fault('it has no fields');
    this.table = options.schema ? `${options.schema}.${options.table}` : options.table;
    this.tableId = plainName(options.table);
    this.columns = Object.entries(options.fields).map(([name, schema]) => this.readColumn(name, schema));
    this.identity = options.identity === undefined ? undefined : this.fields('identity', [options.identity])[0];
    this.key = this.fields('key', options.key ?? (this.identity ? [this.identity.field] : []));
    this.readBack = this.fields('readBack', options.readBack ?? []);
    this.checked = this.fields('concurrencyCheck', options.concurrencyCheck ?? []);
    if (this.readBack.length > 0) this.requireKey('for readBack');
    this.parameters = Object.entries(options.parameters ?? {}).map(([name, schema]) => {
      const item = schema?.def && itemSchema(schema);
      return { name: name.toLowerCase(), codec: this.codec(name, item ?? schema), isList: item !== undefined };
    });
    this.checkNames();
  }

  get relations(): readonly Relation[] {
    this.resolvedRelations ??= readRelations(this);
    return this.resolvedRelations;
  }

  get dependents(): readonly Dependent[] {
    this.resolvedDependents ??= readDependents(this);
    return this.resolvedDependents;
  }

  resolveNesting(): void {
    this.resolvedRelations ??= readRelations(this);
    this.resolvedDependents ??= readDependents(this);
  }

  find(name: string): FieldColumn | undefined {
    const plain = plainName(name);
    return (
      this.columns.find(({ field }) => field === name) ??
      this.columns.find((column) => !column.joined && !column.computed && plainName(column.name) === plain) ??
      this.columns.find(({ field }) => field.toLowerCase() === plain)
    );
  }

  relation(name: string): Relation {
    const relation = this.relations.find((known) => known.name === name);
    if (relation) return relation;
    const names = this.relations.map((known) => known.name).join(', ') || 'none';
    throw invalidArgument(`Model ${this.name} has no embedded model "${name}". It has ${names}`);
  }

  requireKey(purpose: string): readonly FieldColumn[] {
    if (this.key.length === 0) throw this.fault(`it needs a key ${purpose}`);
    return this.key;
  }

  ignores(name: string): boolean {
    return this.options.jsonIgnore?.includes(name) ?? false;
  }

  fault(reason: string) {
    return badModel(this.name, reason);
  }

  private codec(name: string, schema: z.ZodType): Codec {
    if (typeof schema?.meta !== 'function') throw this.fault(`${name} must be a zod 4 schema, such as z.string()`);
    const codec = codecOf(schema);
    if (codec) return codec;
    throw this.fault(`no column can hold ${name}, a zod ${schema.def.type}`);
  }

  private readColumn(field: string, schema: z.ZodType): FieldColumn {
    const { columns, computed: expressions, readOnly, alias } = this.options;
    const given = own(columns, field);
    const parts = given === undefined ? [] : nameParts(given);
    const texts = parts.map(({ name, quoted }) => (quoted ? `"${name.replaceAll('"', '""')}"` : name));
    const table = parts.at(-2)?.name.toLowerCase();
    const isOwn = table === undefined || table === (alias === undefined ? this.tableId : plainName(alias));
    const joined = isOwn ? undefined : texts.slice(0, -1).join('.');
    const computed = own(expressions, field);
    const writable = isOwn && computed === undefined && !readOnly?.includes(field);
    const name = texts.at(-1) ?? field;
    return {
      field,
      schema,
      name,
      codec: this.codec(field, schema),
      joined,
      computed,
      writable,
      jsonIgnore: this.ignores(field),
    };
  }

  private fields(option: string, names: readonly string[]): FieldColumn[] {
    if (!Array.isArray(names)) throw this.fault(`${option} must be an array of field names`);
    return names.map((name) => {
      const column = this.columns.find(({ field }) => field === name);
      if (column) return column;
      throw this.fault(`${option} names ${name}, which is not a field`);
    });
  }

  private checkNames(): void {
    const {
      columns = {},
      computed = {},
      readOnly = [],
      jsonIgnore = [],
      embedded = {},
      dependents = {},
    } = this.options;
    const nested = [...Object.keys(embedded), ...Object.keys(dependents)];
    this.fields('columns', Object.keys(columns));
    this.fields('computed', Object.keys(computed));
    this.fields('readOnly', readOnly);
    this.fields(
      'jsonIgnore',
      Array.isArray(jsonIgnore) ? jsonIgnore.filter((name) => !nested.includes(name)) : jsonIgnore,
    );
    const twice = nested.find((name, at) => nested.indexOf(name) < at || Object.hasOwn(this.options.fields, name));
    if (twice) throw this.fault(`${twice} is declared twice`);
  }
}

export function shapeOf(model: unknown): Shape {
  const shape = findShape(model);
  if (shape === undefined) throw invalidArgument('The first argument must be a model, as defineModel returns it');
  shape.resolveNesting();
  return shape;
}

export function modelOf(shape: Shape): Model {
  const { table, fields, identity, embedded = {}, dependents = {}, jsonIgnore = [] } = shape.options;
  const key = shape.key.map(({ field }) => field);
  const model = Object.freeze({ table, fields, key, identity, embedded, dependents, jsonIgnore });
  shapes.set(model, shape);
  return model;
}

/**
 * Declares how a table's rows, and those nested in them, map to plain objects.
 * @param options - `table`, `fields`, `key` and the [other properties of a model](docs/models.md#from-snapobjects).
 * @returns The model.
 * @example
 * const Product = defineModel({ table: 'products', key: ['id'], fields: { id: z.int(), price: field.decimal(2) } });
 * await mapper.loadByKey(Product, 3).first(); // => { id: 3, price: 8.99 }
 */
export function defineModel<
  F extends Fields,
  const E extends EmbeddedMap = Record<never, never>,
  const D extends DependentMap = Record<never, never>,
  I extends keyof F & string = never,
>(options: ModelOptions<F, E, D, I>): Model<F, E, D, I> {
  if (typeof options?.table !== 'string' || options.table === '')
    throw badModel('?', 'table must be the name of a table');
  return modelOf(new DeclaredShape(options as unknown as ModelOptions)) as Model<F, E, D, I>;
}
