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

function statementText(change: TableChange, trimSpaces: boolean): string {
  let position = 0;
  const value = () => postgresDialect.placeholder(++position);
  const matches = (column: string, item: ColumnValue) => {
    // A timestamptz is read without its zone, so it is compared without: an hour repeats when summer time ends.
    if (item.type.kind === 'datetime') return `${column}::timestamp = ${value()}`;
    const placeholder = value();
    const test = `${column} = ${placeholder}`;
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
    const text = statementText(change, this.options.trimSpaces);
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
