import {
  type Bind,
  type ChangeSpelling,
  type ColumnValue,
  changeSql,
  columnName,
  columnPart,
  mssqlDialect,
  type Parameter,
  plainText,
  type TableChange,
  tableName,
  whereSql,
} from '@pbds/sql';
import { convertValue, Decimal, dataType, isNumberText } from '@pbds/values';
import type { SqlType } from './sql-types';

/** The name of the first column of the result set that follows each statement. Triggers may send others. */
export const COUNT_COLUMN = 'pbds_count';

/** The server compiles a batch as a whole, and a long one costs more than the round trips that it saves. */
const MOST_STATEMENTS = 50;

/** These types refuse `=`. */
const COMPARED_AS = new Map([
  ['text', 'varchar(max)'],
  ['ntext', 'nvarchar(max)'],
  ['image', 'varbinary(max)'],
]);

export interface ChangeBatch {
  readonly sql: string;
  readonly parameters: readonly { readonly parameter: Parameter; readonly column: SqlType | undefined }[];
  /** How many of the changes it holds. */
  readonly size: number;
}

export type ColumnTypes = (table: string, column: string) => SqlType | undefined;

/** What is known of the tables besides their columns' types. */
export interface TableHints {
  /** The table's identity column: null if it has none, and undefined if that is not known. */
  identityOf?(table: string): string | null | undefined;
  /** The offset in minutes that a `datetimeoffset` value is to be stored with. */
  readonly offsets?: ReadonlyMap<ColumnValue, number>;
}

/** A definition may mark any column that the server fills as an identity, such as a computed one. */
function identityColumn({ kind, table, readBack }: TableChange, { identityOf }: TableHints): string | undefined {
  if (kind !== 'insert') return undefined;
  const known = identityOf?.(table);
  return known === undefined ? readBack.find(({ identity }) => identity)?.column : (known ?? undefined);
}

/** What finds the row again after the change, and after its triggers. */
function rowFinder(change: TableChange, identity: string | undefined, spelling: ChangeSpelling): string {
  if (identity) return ` WHERE ${columnName(identity, mssqlDialect)} = SCOPE_IDENTITY()`;
  const isMade = ({ column }: ColumnValue) => change.readBack.some((item) => item.column === column);
  const isStable = (item: ColumnValue) => !isMade(item) && !change.values.some(({ column }) => column === item.column);
  const key = change.key?.some(isMade) ? undefined : change.key;
  return whereSql(key ?? [...change.where.filter(isStable), ...change.values], mssqlDialect, spelling);
}

/** The test that a column of this type still holds the value. `bind` gives a placeholder for a value of its own type. */
function matchSql(column: string, type: string, item: ColumnValue, value: string, bind: Bind): string {
  if (type === 'xml') return `CAST(${column} AS nvarchar(max)) = CAST(CAST(${value} AS xml) AS nvarchar(max))`;
  if (!type.endsWith('variant'))
    return `${COMPARED_AS.has(type) ? `CAST(${column} AS ${COMPARED_AS.get(type)})` : column} = ${value}`;
  // A variant equals only a value of its own family of types, which its text does not tell.
  const text = plainText(item.value ?? '');
  const numbers = isNumberText(text) ? ['numeric', 'float'] : [];
  const others = numbers.map((family) => {
    const number = bind({ value: new Decimal(text) });
    return family === 'float' ? `CAST(${number} AS float)` : number;
  });
  const moment = dataType(/^\d{4}-/.test(text) ? 'datetime' : 'time');
  const read = /^\d+[-:]/.test(text) ? convertValue(moment, text) : undefined;
  if (read) others.push(bind({ value: read, type: moment }));
  const tests = others.map((other) => ` OR ${column} = CAST(${other} AS sql_variant)`);
  return `(CAST(${column} AS nvarchar(4000)) = CAST(${value} AS nvarchar(4000))${tests.join('')})`;
}

/**
 * The row count that a driver sees takes in triggers' rows and vanishes under NOCOUNT, and OUTPUT is refused on
 * a table with triggers. So each statement is followed by a SELECT of its own count and of what it made.
 */
function statementSql(change: TableChange, spelling: ChangeSpelling, hints: TableHints): string {
  const statement = changeSql(change, mssqlDialect, spelling);
  const table = tableName(change.table, mssqlDialect);
  const identity = identityColumn(change, hints);
  const plain = (name: string) => columnPart(name).name.toLowerCase();
  const made = change.readBack.map(({ column, identity: isMarked }) => {
    if (identity && plain(column) === plain(identity)) return ', SCOPE_IDENTITY()';
    if (!identity && isMarked && change.values.length === 0) return ', NULL';
    const row = `FROM ${table}${rowFinder(change, identity, spelling)}`;
    if (identity || !isMarked) return `, (SELECT ${columnName(column, mssqlDialect)} ${row})`;
    // With no identity and no key to go by, only a row that is like no other can be told.
    return `, (SELECT TOP 1 ${columnName(column, mssqlDialect)} ${row} AND (SELECT COUNT(*) FROM ${table}${rowFinder(change, identity, spelling)}) = 1)`;
  });
  const stop = change.expectRows === 'any' ? '@error <> 0' : '@error <> 0 OR @count <> 1';
  const check = `SELECT @count = @@ROWCOUNT, @error = @@ERROR; SELECT @count AS ${COUNT_COLUMN}${made.join('')}`;
  return `${statement};\n${check}; IF ${stop} RETURN;`;
}

/** One batch of T-SQL for as many of the changes, from `start` on, as fit. It stops at the first that fails. */
export function changeBatch(
  changes: readonly TableChange[],
  start: number,
  typeOf: ColumnTypes,
  hints: TableHints = {},
): ChangeBatch {
  const parameters: ChangeBatch['parameters'][number][] = [];
  const statements: string[] = [];
  for (const change of changes.slice(start, start + MOST_STATEMENTS)) {
    const before = parameters.length;
    const bind = (parameter: Parameter, column?: SqlType) =>
      mssqlDialect.placeholder(parameters.push({ parameter, column }));
    const value = (item: ColumnValue) => {
      const [placeholder, offset] = [bind(item, typeOf(change.table, item.column)), hints.offsets?.get(item)];
      return offset ? `SWITCHOFFSET(${placeholder}, ${offset})` : placeholder;
    };
    const matches = (column: string, item: ColumnValue) =>
      matchSql(column, typeOf(change.table, item.column)?.name ?? '', item, value(item), bind);
    const sql = statementSql(change, { value, matches }, hints);
    if (parameters.length > mssqlDialect.parameterLimit && statements.length > 0) {
      parameters.length = before;
      break;
    }
    statements.push(sql);
  }
  return { sql: `DECLARE @count int, @error int;\n${statements.join('\n')}`, parameters, size: statements.length };
}
