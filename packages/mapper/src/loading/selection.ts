import { type DataContext, sourceSql } from '@pbds/sql';
import type { Item } from '../model/objects';
import { plainName, type Shape } from '../model/structure';
import { JoinedDependents } from './joined-dependents';
import { parameterNames, parseQuery, type Query, withColons } from './query';
import { type Result, readItem } from './read-items';
import { tableQuery, whereConditions } from './table-query';

/** A query for a model, and the way to read its result. */
export interface Selection {
  readonly query: Query;
  /** Whether the result holds the model's dependents, and so may have several rows for one item. */
  readonly hasDependents: boolean;
  read(result: Result): Item[];
}

function flat(context: DataContext, shape: Shape, query: Query, byName = false): Selection {
  const placesIn = ({ columns }: Result) => {
    const names = columns.map(({ name }) => name.toLowerCase());
    return shape.columns.map(({ field, name }, at) => {
      const own = names.indexOf(plainName(name));
      return byName ? (own < 0 ? names.indexOf(field.toLowerCase()) : own) : at;
    });
  };
  let places: number[] | undefined;
  const read = (result: Result) =>
    result.rows.map((row) => {
      places ??= placesIn(result);
      return readItem(shape, row, places, context.trimSpaces);
    });
  return { query, hasDependents: false, read };
}

/** Hand-written SQL, whose columns fill the fields of the same names. */
export function sqlSelection(context: DataContext, shape: Shape, sql: string): Selection {
  return flat(context, shape, parseQuery(withColons(sql, context.dialect), context.dialect), true);
}

/** A model's own fields, without its dependents. */
export function flatSelection(context: DataContext, shape: Shape): Selection {
  return flat(context, shape, tableQuery(shape, shape.columns, context.dialect));
}

/** The select list is the model's own, also for a model from a DataWindow. */
export function tableSelection(context: DataContext, shape: Shape): Selection {
  if (shape.dependents.length === 0) return flatSelection(context, shape);
  const joined = new JoinedDependents(shape, context.dialect);
  return { query: joined.query, hasDependents: true, read: ({ rows }) => joined.read(rows, context.trimSpaces) };
}

/** A model's query with its WHERE. */
export function filteredSelection(context: DataContext, shape: Shape): Selection {
  const { dialect } = context;
  if (shape.definition) return flat(context, shape, parseQuery(sourceSql(shape.definition.source, dialect), dialect));
  const selection = tableSelection(context, shape);
  return { ...selection, query: { ...selection.query, conditions: whereConditions(shape, dialect) } };
}

/** A model's query without its WHERE. A DataWindow's keeps the conditions with no argument, which may be its joins. */
export function wholeSelection(context: DataContext, shape: Shape): Selection {
  if (shape.definition === undefined) return tableSelection(context, shape);
  const selection = filteredSelection(context, shape);
  if (selection.query.from === undefined) return tableSelection(context, shape);
  const conditions = selection.query.conditions.filter((sql) => parameterNames(sql, context.dialect).length === 0);
  return { ...selection, query: { ...selection.query, conditions } };
}
