import {
  type ApplyOptions,
  boundValues,
  byShape,
  type ColumnValue,
  changeSql,
  checkSignal,
  postgresDialect,
  type RawValue,
  returningSql,
  type TableChange,
} from '@pbds/sql';
import { type FieldDescription, rowReader, wireValue } from './values';
import { countIn, Exchange } from './wire';

/** Statements are sent this many at a time, one lot ahead of the server. */
const LOT = 250;
const NOTHING: readonly RawValue[] = [];

/** The type of a column in a WHERE, by its OID, where that decides how it is compared. */
export type ComparedTypes = (table: string, column: string) => number | undefined;

const [DATE, TIMESTAMP, TIMESTAMPTZ] = [1082, 1114, 1184];
/** json, xml, the shapes and jsonpath, and their arrays. They have no `=`, or one that compares only sizes. */
const WITHOUT_EQUALS = new Set([114, 142, 600, 602, 603, 604, 718, 4072, 199, 143, 1017, 1019, 1020, 1027, 719, 4073]);
const XML = 142;

/** The test that a column still holds a value, in a form that lets its index be used. */
export function matchSql(column: string, item: ColumnValue, type: number | undefined, value: () => string): string {
  // A cast to text would keep a declaration that reading drops.
  if (type === XML) return `concat(${column}) = concat(${value()}::xml)`;
  if (type !== undefined && WITHOUT_EQUALS.has(type)) return `${column}::text = ${value()}`;
  if (item.type.kind !== 'datetime') return `${column} = ${value()}`;
  if (type === DATE || type === TIMESTAMP) return `${column} = ${value()}::timestamp`;
  const asRead = () => `${column}::timestamp = ${value()}::timestamp`;
  if (type !== TIMESTAMPTZ) return asRead();
  // It was read without its zone, and an hour repeats when summer time ends: the first time with yesterday's offset.
  const earlier = `(${value()}::timestamp - interval '1 day')::timestamptz + interval '24 hours'`;
  return `${column} IN (${earlier}, ${value()}::timestamp::timestamptz) AND ${asRead()}`;
}

/** The columns whose types `matchSql` needs, by table. */
export function columnsToLookUp(changes: readonly TableChange[]): Map<string, Set<string>> {
  const tables = new Map<string, Set<string>>();
  for (const { table, where } of changes) {
    for (const { column, type } of where) {
      // What is compared alone is a key, and has an index and so an `=`.
      const isNeeded = type.kind === 'datetime' || (type.kind === 'string' && where.length > 1);
      if (isNeeded && !tables.get(table)?.has(column))
        tables.set(table, (tables.get(table) ?? new Set<string>()).add(column));
    }
  }
  return tables;
}

function statementText(change: TableChange, trimSpaces: boolean, typeOf: ComparedTypes): string {
  let position = 0;
  const value = () => postgresDialect.placeholder(++position);
  const matches = (column: string, item: ColumnValue) => {
    const placeholder = value();
    const test = matchSql(column, item, typeOf(change.table, item.column), () => placeholder);
    // The first test, usually on the key, stays plain so that its index is used.
    const mayBeTrimmed = trimSpaces && item.type.kind === 'string' && item !== change.where[0];
    return mayBeTrimmed ? `(${test} OR rtrim(${column}::text) = ${placeholder}::text)` : test;
  };
  return changeSql(change, postgresDialect, { value, matches }) + returningSql(change, postgresDialect);
}

/**
 * Sends a statement for each change without waiting for the answers. The server runs them in order and counts
 * each one's rows, just as if they came one by one.
 */
export class Pipeline extends Exchange<never> {
  private readonly names = new Map<string, string>();
  private readonly nameOf = byShape((change) => this.prepare(change));
  private sent = 0;
  private answered = 0;
  private read = rowReader([]);
  private readBack = NOTHING;
  private failure: unknown;

  constructor(
    private readonly changes: readonly TableChange[],
    private readonly options: ApplyOptions,
    private readonly typeOf: ComparedTypes,
  ) {
    super();
  }

  protected start(): void {
    this.sendLot();
  }

  handleRowDescription({ fields }: { fields: FieldDescription[] }): void {
    this.read = rowReader(fields);
  }

  handleDataRow({ fields }: { fields: (string | null)[] }): void {
    this.readBack = this.read(fields);
  }

  handleCommandComplete({ text }: { text: string }): void {
    if (this.failure) return;
    try {
      this.options.report({ count: countIn(text), readBack: this.readBack });
      this.readBack = NOTHING;
      if (++this.answered % LOT === 1) {
        checkSignal(this.options);
        this.send(() => this.sendLot());
      }
    } catch (error) {
      this.failure = error;
      this.sync();
    }
  }

  override handleError(error: unknown): void {
    super.handleError(this.failure ?? error);
  }

  override handleReadyForQuery(): void {
    this.inbox.end(this.failure);
  }

  private sendLot(): void {
    const { wire, changes } = this;
    if (wire === undefined || this.synced) return;
    do {
      for (const end = Math.min(this.sent + LOT, changes.length); this.sent < end; this.sent++) {
        const change = changes[this.sent] as TableChange;
        wire.bind({ statement: this.nameOf(change), values: boundValues(change).map(wireValue) });
        if (change.readBack.length > 0) wire.describe({ type: 'P' });
        wire.execute();
      }
      wire.flush();
    } while (this.sent < Math.min(this.answered + 2 * LOT, changes.length));
    if (this.sent < changes.length) return;
    for (const name of this.names.values()) wire.close({ type: 'S', name });
    this.sync();
  }

  private prepare(change: TableChange): string {
    const text = statementText(change, this.options.trimSpaces, this.typeOf);
    const known = this.names.get(text);
    if (known !== undefined) return known;
    const name = `pbds_${this.names.size}`;
    this.names.set(text, name);
    // A pipeline that failed leaves its statements behind.
    this.wire?.close({ type: 'S', name });
    this.wire?.parse({ name, text });
    return name;
  }
}
