import type { DataContext } from '@pbds/sql';
import type { Value } from '@pbds/values';
import type { Column, Shape } from '../model/structure';
import { fetchRows } from './read-items';
import { columnSql, tableQuery } from './table-query';

/** The values that a join would take for equal to one of a parent's column. The first is that value. */
export type Spell = (value: Value) => Value[];

export const AS_GIVEN: Spell = (value) => [value];

const isPadded = (value: Value | undefined): value is string => typeof value === 'string' && value.endsWith(' ');

function paddings(value: Value): Value[] {
  if (!isPadded(value)) return [value];
  const blanks = value.length - value.replace(/ +$/, '').length;
  return Array.from({ length: blanks + 1 }, (_, cut) => value.slice(0, value.length - cut));
}

/**
 * A `char(5)` that holds `ab` is read as `ab   `, and joins a `varchar` that holds `ab`. Bound as a parameter it may
 * not, so the database is asked whether this column's trailing blanks count.
 */
export async function spellerOf(
  context: DataContext,
  shape: Shape,
  column: Column | undefined,
  values: readonly Value[],
): Promise<Spell> {
  const { dialect } = context;
  const padded = values.find(isPadded);
  if (!dialect.infersTypes || column === undefined || padded === undefined || shape.table === '') return AS_GIVEN;
  const conditions = [`${columnSql(shape, column, dialect)} = :bare`];
  const query = { ...tableQuery(shape, [column], dialect), conditions, orderBy: [] };
  const args = new Map([['bare', { codec: column.codec, value: paddings(padded).at(-1) as Value }]]);
  const { rows } = await fetchRows(context, query, args, 1);
  return rows[0]?.[0] === padded ? paddings : AS_GIVEN;
}
