import {
  boundValues,
  byShape,
  type ChangeResult,
  type ColumnValue,
  changeSql,
  fromRaw,
  type RawValue,
  returningSql,
  sqliteDialect,
  type TableChange,
} from '@pbds/sql';
import { sameValue } from '@pbds/values';
import type { SqliteDatabase, SqliteStatement } from './handle';
import { columnValue, narrowed, prepare } from './values';

type Result = ChangeResult<RawValue>;

/** What `pbds_reads_as` compares with. SQLite calls it only while `TableWriter.apply` runs. */
let expected: { where: readonly ColumnValue[]; trimSpaces: boolean } = { where: [], trimSpaces: false };
const equipped = new WeakSet<SqliteDatabase>();

function readsAs(stored: unknown, index: unknown): number {
  const { type, value } = expected.where[Number(index)] as ColumnValue;
  const read = fromRaw(type, stored as RawValue, expected.trimSpaces);
  return Number(read !== undefined && sameValue(read, value));
}

function run(statement: SqliteStatement, change: TableChange, items: readonly ColumnValue[]): Result {
  const values = items.map(columnValue) as never[];
  if (change.readBack.length === 0) return { count: Number(statement.run(...values).changes), readBack: [] };
  const rows = statement.all(...values);
  return { count: rows.length, readBack: narrowed(rows[0] ?? []) };
}

/** Runs the INSERTs, UPDATEs and DELETEs of one Update, preparing each shape of statement once. */
export class TableWriter {
  private readonly plain = byShape((change) => this.prepare(change));

  constructor(
    private readonly database: SqliteDatabase,
    private readonly trimSpaces: boolean,
  ) {}

  apply(change: TableChange): Result {
    let result = run(this.plain(change), change, boundValues(change));
    // The first column is usually the key. While it is tested plainly, its index spares a scan of the table.
    if (result.count === 0 && change.where.length > 1) result = this.applyAsRead(change, change.where[0]);
    return result.count === 0 && change.where.length > 0 ? this.applyAsRead(change) : result;
  }

  /**
   * SQLite keeps one value in many spellings: `2024-03-01T00:00`, `19.90` as text, a float that is a hair off.
   * So where no row is equal, this looks for the row that Retrieve would read as the same values.
   */
  private applyAsRead(change: TableChange, plain?: ColumnValue): Result {
    const { database, trimSpaces } = this;
    if (!equipped.has(database)) database.function('pbds_reads_as', { useBigIntArguments: true }, readsAs);
    equipped.add(database);
    const items = change.kind === 'delete' ? [] : [...change.values];
    const statement = this.prepare(change, (column, item) => {
      // Whole numbers have only one spelling.
      if (item !== plain && item.type.kind !== 'integer')
        return `pbds_reads_as(${column}, ${change.where.indexOf(item)})`;
      items.push(item);
      return `${column} = ?`;
    });
    expected = { where: change.where, trimSpaces };
    return run(statement, change, items);
  }

  private prepare(change: TableChange, matches?: (column: string, item: ColumnValue) => string): SqliteStatement {
    const sql = changeSql(change, sqliteDialect, { value: () => '?', matches });
    return prepare(this.database, sql + returningSql(change, sqliteDialect));
  }
}
