// What an Update has to know of its tables: the types of their columns, and which of them is the identity.
import {
  type ColumnValue,
  columnName,
  columnPart,
  mssqlDialect,
  nameParts,
  plainText,
  type RawBatch,
  type TableChange,
  tableName,
  whereSql,
} from '@pbds/sql';
import type { ChangeBatch, ColumnTypes, TableHints } from './change-batch';
import { explain } from './failures';
import type { SqlType } from './sql-types';

interface Table {
  /** By the column's name, as it is and in lower case. A column is here as undefined if its type cannot be had. */
  readonly types: ReadonlyMap<string, SqlType | undefined>;
  readonly identity?: string | null;
  readonly expires: number;
}

/** What a pool remembers, by the table's name. */
export type KnownTables = Map<string, Table>;

type Ask = (
  sql: string,
  parameters: ChangeBatch['parameters'],
) => Promise<(Pick<RawBatch, 'rows'> & { types: readonly SqlType[] }) | undefined>;

const REMEMBERED_MS = 60_000;
const PERMISSION_DENIED = /permission (was )?denied/i;

/** Any right on a table shows its columns here, where a SELECT of them needs that very right. */
const FIND_COLUMNS = `SELECT name, TYPE_NAME(system_type_id), precision, scale, is_identity,
  OBJECTPROPERTY(OBJECT_ID(@p1), 'IsView') FROM sys.columns WHERE object_id = OBJECT_ID(@p1)`;

/** A refusal would end the transaction under XACT_ABORT, and on Babelfish. */
const UNLESS_WRITE_ONLY = `IF HAS_PERMS_BY_NAME(@p1, 'OBJECT', 'SELECT') = 0
  AND HAS_PERMS_BY_NAME(@p1, 'OBJECT', 'INSERT') = 1 RETURN;`;

function typeIn({ types }: Table, column: string): SqlType | undefined {
  const { name } = columnPart(column);
  return types.get(name) ?? types.get(name.toLowerCase());
}

/** Whether the value would lose digits if it were sent in this type. */
function isRounded({ value }: ColumnValue, { name, scale }: SqlType): boolean {
  if (value === null || ArrayBuffer.isView(value) || !/^(real|bit|decimal|numeric)$|money|date|time/.test(name))
    return false;
  const text = plainText(value);
  if (name === 'real' || name === 'smalldatetime') return true;
  if (name === 'bit' || name === 'date') return !/^([01]|.{10})$/.test(text);
  return (/\.(\d*[1-9])/.exec(text)?.[1]?.length ?? 0) > (name === 'datetime' ? 0 : name.endsWith('money') ? 4 : scale);
}

const itemsOf = ({ values, where, key = [] }: TableChange): ColumnValue[] => [...values, ...where, ...key];

export class Tables implements TableHints {
  readonly offsets = new Map<ColumnValue, number>();
  private readonly used = new Map<string, Table>();

  constructor(
    private readonly known: KnownTables,
    private readonly ask: Ask,
  ) {}

  readonly typeOf: ColumnTypes = (name, column) => {
    const table = this.used.get(name);
    return table && typeIn(table, column);
  };

  readonly identityOf = (name: string) => this.used.get(name)?.identity;

  /** `isInTransaction` tells whether a question that was refused has left the transaction as it was. */
  async learn(changes: readonly TableChange[], isInTransaction: () => boolean): Promise<void> {
    for (const name of new Set(changes.map(({ table }) => table))) {
      const items = changes.flatMap((change) => (change.table === name ? itemsOf(change) : []));
      const table =
        this.remembered(name, items) ??
        (await this.fromCatalog(name)) ??
        (await this.fromSelect(name, items, isInTransaction));
      this.used.set(name, table);
      this.known.set(name, table);
    }
    for (const change of changes) if (change.formerKey) await this.keepOffsets(change, change.formerKey);
  }

  forget(changes: readonly TableChange[]): void {
    for (const { table } of changes) this.known.delete(table);
  }

  /** The table may have been altered since, so no value is rounded on the word of what is remembered. */
  private remembered(name: string, items: readonly ColumnValue[]): Table | undefined {
    const table = this.known.get(name);
    if (table === undefined || table.expires < Date.now()) return undefined;
    const isSafe = (item: ColumnValue) => {
      const type = typeIn(table, item.column);
      return type ? !isRounded(item, type) : table.types.has(columnPart(item.column).name);
    };
    return items.every(isSafe) ? table : undefined;
  }

  private async fromCatalog(name: string): Promise<Table | undefined> {
    const parts = nameParts(name);
    if (parts.length > 2 || parts.at(-1)?.name.startsWith('#')) return undefined;
    const found = await this.ask(FIND_COLUMNS, [
      { parameter: { value: tableName(name, mssqlDialect) }, column: undefined },
    ]);
    if (!found?.rows.length) return undefined;
    const columns = found.rows.map(([column, type, size, scale]): [string, SqlType] => [
      String(column),
      { name: String(type ?? 'udt'), size: Number(size), scale: Number(scale) },
    ]);
    const types = new Map([
      ...columns.map(([column, type]): [string, SqlType] => [column.toLowerCase(), type]),
      ...columns,
    ]);
    // The table behind a view may have an identity that the view does not show as one.
    const none = found.rows[0]?.[5] ? undefined : null;
    const identity = found.rows.find((row) => row[4] === true)?.[0];
    return {
      types,
      identity: identity ? mssqlDialect.identifier(String(identity)) : none,
      expires: Date.now() + REMEMBERED_MS,
    };
  }

  /** An empty SELECT also knows synonyms, temporary tables and those of other databases. */
  private async fromSelect(
    name: string,
    items: readonly ColumnValue[],
    isInTransaction: () => boolean,
  ): Promise<Table> {
    const columns = [...new Set(items.map(({ column }) => column))];
    const list = columns.map((column) => columnName(column, mssqlDialect)).join(', ');
    const table = tableName(name, mssqlDialect);
    const sql = `${UNLESS_WRITE_ONLY} SELECT ${list} FROM ${table} WHERE 1 = 0`;
    const select = () => this.ask(sql, [{ parameter: { value: table }, column: undefined }]);
    const result =
      columns.length === 0
        ? undefined
        : await select().catch((error) => {
            const { code, text } = explain(error);
            if (isInTransaction() && (code === 229 || code === 230 || PERMISSION_DENIED.test(text))) return undefined;
            throw error;
          });
    const types = new Map(columns.map((column, at) => [columnPart(column).name, result?.types[at]]));
    return { types, expires: Date.now() + REMEMBERED_MS };
  }

  /** A DataWindow holds a `datetimeoffset` in UTC, so a row that is written again would lose its offsets. */
  private async keepOffsets({ table, values }: TableChange, key: readonly ColumnValue[]): Promise<void> {
    const zoned = values.filter(
      ({ column, value }) => value !== null && this.typeOf(table, column)?.name === 'datetimeoffset',
    );
    if (zoned.length === 0) return;
    const parameters: ChangeBatch['parameters'][number][] = [];
    const value = (parameter: ColumnValue) =>
      mssqlDialect.placeholder(parameters.push({ parameter, column: this.typeOf(table, parameter.column) }));
    const list = zoned.map(({ column }) => `DATEPART(tzoffset, ${columnName(column, mssqlDialect)})`).join(', ');
    const sql = `SELECT ${list} FROM ${tableName(table, mssqlDialect)}${whereSql(key, mssqlDialect, { value })}`;
    const [row = []] = (await this.ask(sql, parameters))?.rows ?? [];
    for (const [at, item] of zoned.entries()) this.offsets.set(item, Number(row[at] ?? 0));
  }
}
