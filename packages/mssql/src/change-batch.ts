import {
  type ChangeSpelling,
  type ColumnValue,
  changeSql,
  columnName,
  mssqlDialect,
  type Parameter,
  type TableChange,
  tableName,
  whereSql,
} from '@pbds/sql';
import type { SqlType } from './sql-types';

/** The name of the first column of the result set that follows each statement. Triggers may send others. */
export const COUNT_COLUMN = 'pbds_count';

/** The server compiles a batch as a whole, and a long one costs more than the round trips that it saves. */
const MOST_STATEMENTS = 50;

/** These types refuse `=`. */
const COMPARED_AS = new Map([
  ['text', 'varchar(max)'],
  ['ntext', 'nvarchar(max)'],
  ['xml', 'nvarchar(max)'],
  ['image', 'varbinary(max)'],
]);

export interface ChangeBatch {
  readonly sql: string;
  readonly parameters: readonly { readonly parameter: Parameter; readonly column: SqlType | undefined }[];
  /** How many of the changes it holds. */
  readonly size: number;
}

export type ColumnTypes = (table: string, column: string) => SqlType | undefined;

/** What finds the row again after the change, and after its triggers. */
function rowFinder(change: TableChange, spelling: ChangeSpelling): string {
  const identity = change.kind === 'insert' && change.readBack.find((column) => column.identity);
  if (identity) return ` WHERE ${columnName(identity.column, mssqlDialect)} = SCOPE_IDENTITY()`;
  const isStable = ({ column }: ColumnValue) =>
    ![...change.readBack, ...change.values].some((item) => item.column === column);
  return whereSql(change.key ?? [...change.where.filter(isStable), ...change.values], mssqlDialect, spelling);
}

/**
 * The row count that a driver sees takes in triggers' rows and vanishes under NOCOUNT, and OUTPUT is refused on
 * a table with triggers. So each statement is followed by a SELECT of its own count and of what it made.
 */
function statementSql(change: TableChange, spelling: ChangeSpelling): string {
  const statement = changeSql(change, mssqlDialect, spelling);
  const table = tableName(change.table, mssqlDialect);
  const made = change.readBack.map(({ column, identity }) =>
    identity && change.kind === 'insert'
      ? ', SCOPE_IDENTITY()'
      : `, (SELECT ${columnName(column, mssqlDialect)} FROM ${table}${rowFinder(change, spelling)})`,
  );
  const stop = change.expectRows === 'any' ? '@error <> 0' : '@error <> 0 OR @count <> 1';
  const check = `SELECT @count = @@ROWCOUNT, @error = @@ERROR; SELECT @count AS ${COUNT_COLUMN}${made.join('')}`;
  return `${statement};\n${check}; IF ${stop} RETURN;`;
}

/** One batch of T-SQL for as many of the changes, from `start` on, as fit. It stops at the first that fails. */
export function changeBatch(changes: readonly TableChange[], start: number, typeOf: ColumnTypes): ChangeBatch {
  const parameters: ChangeBatch['parameters'][number][] = [];
  const statements: string[] = [];
  for (const change of changes.slice(start, start + MOST_STATEMENTS)) {
    const before = parameters.length;
    const value = (parameter: ColumnValue) =>
      mssqlDialect.placeholder(parameters.push({ parameter, column: typeOf(change.table, parameter.column) }));
    const matches = (column: string, item: ColumnValue) => {
      const cast = COMPARED_AS.get(typeOf(change.table, item.column)?.name ?? '');
      return `${cast ? `CAST(${column} AS ${cast})` : column} = ${value(item)}`;
    };
    const sql = statementSql(change, { value, matches });
    if (parameters.length > mssqlDialect.parameterLimit && statements.length > 0) {
      parameters.length = before;
      break;
    }
    statements.push(sql);
  }
  return { sql: `DECLARE @count int, @error int;\n${statements.join('\n')}`, parameters, size: statements.length };
}
