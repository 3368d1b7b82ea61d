import { argumentType, type Definition, fieldsOf } from '@pbds/definition';
import { type DataType, type Decimal, invalidArgument, isDecimal, type Value } from '@pbds/values';
import { z } from 'zod';
import { field } from './field-types';
import { DeclaredShape, modelOf } from './shape';
import type { DependentMap, EmbeddedMap, Model, NestingOptions } from './types';

function baseSchema({ kind, name, length }: DataType): z.ZodType {
  if (kind === 'decimal') return field.decimal();
  if (kind === 'blob') return field.blob();
  if (name === 'longlong') return z.union([z.int(), z.custom<Decimal>(isDecimal)]);
  if (kind === 'integer' || kind === 'double') return kind === 'integer' ? z.int() : z.number();
  return length > 0 ? z.string().max(length) : z.string();
}

const schemaFor = (type: DataType) => baseSchema(type).meta({ dataType: type.name });

type FieldsOf<Row> = { readonly [Name in keyof Row]: z.ZodType<Row[Name], Row[Name]> };

/**
 * Makes a model with a DataWindow's columns, SELECT, arguments and update properties. `Row` may be the type that `pbds
 * convert --types` wrote for it.
 * @param definition - The DataWindow's definition.
 * @param options - `embedded`, `dependents` and `jsonIgnore`, as for `defineModel`.
 * @returns The model.
 * @example
 * await mapper.load(modelFromDefinition(library.get('d_orders')), 'C001').count(); // => 3
 */
export function modelFromDefinition<
  Row = Record<string, Value>,
  const E extends EmbeddedMap = Record<never, never>,
  const D extends DependentMap = Record<never, never>,
>(definition: Definition, options: NestingOptions<E, D> = {}): Model<FieldsOf<Row>, E, D, never> {
  if (!Array.isArray(definition?.columns)) throw invalidArgument('modelFromDefinition takes a DataWindow definition');
  const { update } = definition;
  const columns = fieldsOf(definition).map((named, at) => ({ ...definition.columns[at], ...named }));
  const names = (test: (column: (typeof columns)[number]) => unknown) => columns.filter(test).map(({ name }) => name);
  // Whatever an updatable column's database name starts with, PowerBuilder writes it to the update table.
  const dbName = ({ name, dbName, update, key }: (typeof columns)[number]) =>
    dbName && (update || key) ? dbName.slice(dbName.lastIndexOf('.') + 1) : dbName || name;
  const parameters = definition.arguments.map((argument) => {
    const { type, isList } = argumentType(argument);
    return [argument.name, isList ? z.array(schemaFor(type)) : schemaFor(type)];
  });
  const shape = new DeclaredShape(
    {
      ...options,
      table: update?.table ?? '',
      fields: Object.fromEntries(columns.map(({ name, type }) => [name, schemaFor(type).nullable()])),
      columns: Object.fromEntries(columns.map((column) => [column.name, dbName(column)])),
      key: names(({ key }) => key),
      identity: names(({ identity }) => identity)[0],
      readOnly: names((column) => !column.update),
      concurrencyCheck: names((column) => update?.where && column.updateWhereClause && !column.key),
      parameters: Object.fromEntries(parameters),
    },
    definition,
  );
  return modelOf(shape) as Model<FieldsOf<Row>, E, D, never>;
}
