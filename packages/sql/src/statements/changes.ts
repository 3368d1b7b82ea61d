import type { Dialect } from '../dialects/dialect';
import { quoteName } from '../dialects/standard';
import type { CallArgument, ColumnValue, ProcedureCall, RowChange, TableChange } from '../driver';
import { literal } from './literals';
import { columnName, columnPart, nameParts, procedureParts, tableName } from './names';

export interface ChangeSpelling {
  /** The text that stands for a value: its placeholder, or its literal. */
  value(item: ColumnValue): string;
  /** The test that a column still holds a value that is not null. `column = value` if left out. */
  matches?(column: string, item: ColumnValue): string;
  /** Goes before VALUES or WHERE, as T-SQL's OUTPUT does. */
  readonly output?: string;
}

export function whereSql(where: readonly ColumnValue[], dialect: Dialect, spelling: ChangeSpelling): string {
  const tests = where.map((item) => {
    const column = columnName(item.column, dialect);
    if (item.value === null) return `${column} IS NULL`;
    return spelling.matches?.(column, item) ?? `${column} = ${spelling.value(item)}`;
  });
  return tests.length === 0 ? '' : ` WHERE ${tests.join(' AND ')}`;
}

/** An INSERT, UPDATE or DELETE in PowerBuilder's layout. Values are asked for in order: `values`, then `where`. */
export function changeSql(change: TableChange, dialect: Dialect, spelling: ChangeSpelling): string {
  const table = tableName(change.table, dialect);
  const columns = change.values.map(({ column }) => columnName(column, dialect));
  const values = change.kind === 'delete' ? [] : change.values.map((item) => spelling.value(item));
  const output = spelling.output ? ` ${spelling.output}` : '';
  if (change.kind === 'insert') {
    if (columns.length === 0) {
      const [made] = change.readBack.map(({ column }) => columnName(column, dialect));
      return `INSERT INTO ${table}${output} ${dialect.defaultRow?.(made) ?? 'DEFAULT VALUES'}`;
    }
    return `INSERT INTO ${table} ( ${columns.join(', ')} )${output} VALUES ( ${values.join(', ')} )`;
  }
  const where = whereSql(change.where, dialect, spelling);
  if (change.kind === 'delete') return `DELETE FROM ${table}${output}${where}`;
  return `UPDATE ${table} SET ${columns.map((column, at) => `${column} = ${values[at]}`).join(', ')}${output}${where}`;
}

/** The values that `changeSql` asks for, in its order. */
export function boundValues({ kind, values, where }: TableChange): ColumnValue[] {
  const bound = kind === 'delete' ? [] : values.slice();
  if (kind !== 'insert') for (const item of where) if (item.value !== null) bound.push(item);
  return bound;
}

/** The standard's way to read back what the database made. */
export function returningSql({ readBack }: TableChange, dialect: Dialect): string {
  const columns = readBack.map(({ column }) => columnName(column, dialect));
  return columns.length === 0 ? '' : ` RETURNING ${columns.join(', ')}`;
}

function sameColumns(a: readonly { column: string }[], b: readonly { column: string }[]): boolean {
  return a.length === b.length && a.every((item, at) => item.column === b[at]?.column);
}

function sameShape(a: TableChange, b: TableChange): boolean {
  return (
    a.kind === b.kind &&
    a.table === b.table &&
    sameColumns(a.values, b.values) &&
    sameColumns(a.where, b.where) &&
    sameColumns(a.readBack, b.readBack) &&
    a.where.every((item, at) => (item.value === null) === (b.where[at]?.value === null))
  );
}

const RECENT_SHAPES = 16;

/** Wraps `make` so that changes that differ only in their values share one result, such as a prepared statement. */
export function byShape<Made>(make: (change: TableChange) => Made): (change: TableChange) => Made {
  const recent: { change: TableChange; made: Made }[] = [];
  return (change) => {
    for (const known of recent) if (sameShape(known.change, change)) return known.made;
    const made = make(change);
    if (recent.unshift({ change, made }) > RECENT_SHAPES) recent.pop();
    return made;
  };
}

/** The change with every name in quotes, which each driver then keeps. */
export function delimited(change: RowChange): RowChange {
  if (!('table' in change)) return change;
  const quoted = <Item extends { column: string }>(items: readonly Item[]) =>
    items.map((item) => ({ ...item, column: quoteName(columnPart(item.column).name) }));
  const { values, where, readBack, key, formerKey } = change;
  const table = nameParts(change.table).map(({ name }) => name && quoteName(name));
  const names = { values: quoted(values), where: quoted(where), readBack: quoted(readBack), key: key && quoted(key) };
  return { ...change, ...names, formerKey: formerKey && quoted(formerKey), table: table.join('.') };
}

export const isOutput = ({ direction }: CallArgument): boolean => direction === 'out' || direction === 'inout';

/** An argument's name without the `@` that T-SQL puts before it. */
export const argumentName = ({ name }: CallArgument): string => name.replace(/^@/, '');

function previewCall(call: ProcedureCall, dialect: Dialect): string {
  const list = call.arguments.map((argument) => {
    const name = argument.name && `@${argumentName(argument)} = `;
    return `${name}${literal(argument, dialect)}${isOutput(argument) ? ' OUTPUT' : ''}`;
  });
  return `EXECUTE ${tableName(procedureParts(call.name).name, dialect)} ${list.join(', ')}`.trimEnd();
}

/** A change as PowerBuilder's SQLPreview shows it. What is sent has its values bound. */
export function previewChange(change: RowChange, dialect: Dialect): string {
  if (change.kind === 'sql') return change.text;
  if (change.kind === 'procedure') return previewCall(change, dialect);
  const sql = changeSql(change, dialect, { value: (item) => literal(item, dialect) });
  return change.kind === 'insert' ? sql : `${sql} `;
}
