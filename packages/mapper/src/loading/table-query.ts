import { columnName, type Dialect, nameParts, tableName } from '@pbds/sql';
import type { Column, Shape } from '../model/structure';
import type { Join } from '../model/types';
import { conjuncts, listItems, type Query, withoutComments } from './query';

const JOINS = new Map([
  ['inner', 'JOIN'],
  ['left', 'LEFT JOIN'],
  ['right', 'RIGHT JOIN'],
  ['full', 'FULL JOIN'],
]);

function tableSql({ table, schema, alias }: Omit<Join, 'on'>, dialect: Dialect): string {
  const name = tableName(schema ? `${schema}.${table}` : table, dialect);
  return alias === undefined ? name : `${name} ${columnName(alias, dialect)}`;
}

function joinSql(shape: Shape, join: Join, dialect: Dialect): string {
  const word = JOINS.get(join.type ?? 'inner');
  if (word === undefined || typeof join.table !== 'string' || typeof join.on !== 'string') {
    throw shape.fault(`a join needs table and on, and its type is one of ${[...JOINS.keys()].join(', ')}`);
  }
  return ` ${word} ${tableSql(join, dialect)} ON ${withoutComments(join.on, dialect)}`;
}

export function columnSql(shape: Shape, column: Column, dialect: Dialect): string {
  if (column.computed !== undefined) return `(${withoutComments(column.computed, dialect)})`;
  const name = columnName(column.name, dialect);
  if (column.joined !== undefined) return `${tableName(column.joined, dialect)}.${name}`;
  const table = nameParts(shape.options.alias ?? shape.options.table).at(-1);
  if (!table?.name) return name;
  return `${table.quoted ? dialect.quote(table.name) : dialect.identifier(table.name)}.${name}`;
}

export function fromSql(shape: Shape, dialect: Dialect): string {
  if (shape.table === '') throw shape.fault('the DataWindow has no update table');
  const joins = (shape.options.joins ?? []).map((join) => joinSql(shape, join, dialect));
  return tableSql(shape.options, dialect) + joins.join('');
}

/** The terms of a model's order. One that is just a field has its `column`, and what follows the name as `text`. */
export function orderTerms(shape: Shape, dialect: Dialect): { column?: Column; text: string }[] {
  return listItems(shape.options.orderBy ?? '', dialect).map((term) => {
    const [, name, text = ''] = /^([\p{L}_][\p{L}\p{N}_]*)( +(?:asc|desc))?$/iu.exec(term) ?? [];
    const column = name === undefined ? undefined : shape.find(name);
    return column ? { column, text } : { text: term };
  });
}

/** The SELECT of some columns of a model's own declaration, without its WHERE. */
export function tableQuery(shape: Shape, columns: readonly Column[], dialect: Dialect): Query {
  const sql = (column: Column) => columnSql(shape, column, dialect);
  return {
    select: `SELECT ${columns.map(sql).join(', ')}`,
    from: fromSql(shape, dialect),
    conditions: [],
    orderBy: orderTerms(shape, dialect).map(({ column, text }) => (column ? sql(column) + text : text)),
  };
}

export function whereConditions({ options }: Shape, dialect: Dialect): string[] {
  return [options.where ?? [], options.andWhere ?? []].flat().flatMap((sql) => conjuncts(sql, dialect));
}
