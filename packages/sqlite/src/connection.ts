import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import {
  type ApplyOptions,
  BATCH_ROWS,
  type Connection,
  checkSignal,
  contextClosed,
  type Leftovers,
  type ProcedureCall,
  type RawBatch,
  type RunOptions,
  type Statement,
  sqliteDialect,
  statementTexts,
  type TableChange,
  tokenize,
  unsupportedByDatabase,
} from '@pbds/sql';
import { TableWriter } from './changes';
import { Cursor } from './cursor';
import { describeColumns } from './describe';
import { explain } from './failures';
import type { SqliteDatabase } from './handle';
import { prepare, queryValues, resultColumns } from './values';

/** What the connections to one database share. */
export interface Shared {
  readonly cursors: Set<Cursor>;
  readonly lockTimeout: number;
  giveBack(database: SqliteDatabase, isSpoilt: boolean): void;
}

/** A script's statements, each with the values up to the last that it names. */
function steps({ sql, parameters }: Statement): { sql: string; values: never[] }[] {
  const values = queryValues(parameters);
  if (!sql.includes(';')) return [{ sql, values }];
  return statementTexts(sql, sqliteDialect).map((text) => {
    const tokens = tokenize(text, sqliteDialect);
    const positions = tokens.map((token, at) => (token.text === '?' ? Number(tokens[at + 1]?.text) || 0 : 0));
    const last = positions.reduce((a, b) => Math.max(a, b), 0);
    return { sql: text, values: values.slice(0, last) };
  });
}

export class SqliteConnection implements Connection {
  readonly tracksTransactions = true;
  private handle: SqliteDatabase | undefined;

  constructor(
    database: SqliteDatabase,
    private readonly shared: Shared,
    readonly isReused: boolean,
  ) {
    this.handle = database;
  }

  get inTransaction(): boolean {
    return this.handle?.isTransaction ?? false;
  }

  private get database(): SqliteDatabase {
    if (this.handle === undefined) throw contextClosed();
    return this.handle;
  }

  async *query(statement: Statement, options: RunOptions): AsyncGenerator<RawBatch> {
    let resultSet = 0;
    for (const { sql, values } of steps(statement)) {
      const prepared = await this.patiently(() => prepare(this.database, sql), options);
      const cursor = await this.patiently(() => new Cursor(prepared.iterate(...values)), options);
      this.shared.cursors.add(cursor);
      try {
        const columns = resultColumns(prepared);
        if (columns.length > 0) yield* this.batches(cursor, { columns, rows: [], resultSet: ++resultSet }, options);
      } finally {
        this.shared.cursors.delete(cursor);
        cursor.close();
      }
    }
  }

  async execute(statement: Statement, options: RunOptions): Promise<number> {
    let count = 0;
    for (const { sql, values } of steps(statement)) {
      count += await this.patiently(() => this.run(sql, values), options);
    }
    return count;
  }

  control(sql: string): Promise<void> {
    return this.patiently(() => this.database.exec(sql), {});
  }

  async applyTableChanges(changes: readonly TableChange[], options: ApplyOptions): Promise<void> {
    const writer = new TableWriter(this.database, options.trimSpaces);
    for (const [at, change] of changes.entries()) {
      if (at % BATCH_ROWS === BATCH_ROWS - 1) await this.pause(options);
      options.report(writer.apply(change));
    }
  }

  async call({ name }: ProcedureCall): Promise<never> {
    throw unsupportedByDatabase(`SQLite has no stored procedures, so ${name} cannot be run`);
  }

  describe({ sql }: Statement) {
    return this.patiently(() => describeColumns(this.database, sql), {});
  }

  release(discard: boolean, leftovers?: Leftovers): void {
    const { handle } = this;
    this.handle = undefined;
    if (handle?.isTransaction) handle.exec('ROLLBACK');
    // No function of SQLite's changes a connection, so only what is certain counts.
    if (handle) this.shared.giveBack(handle, discard || leftovers === 'certain');
  }

  private async *batches(cursor: Cursor, empty: RawBatch, options: RunOptions): AsyncGenerator<RawBatch> {
    yield { ...empty, rows: cursor.next() };
    while (!cursor.isDone) {
      await this.pause(options);
      yield { ...empty, rows: cursor.next() };
    }
  }

  private run(sql: string, values: never[]): number {
    const total = () => (prepare(this.database, 'SELECT total_changes(), changes()').all() as bigint[][])[0] ?? [];
    const [before] = total();
    const prepared = prepare(this.database, sql);
    if (prepared.columns().length > 0) prepared.all(...values);
    else prepared.run(...values);
    // After a statement that changes no rows, changes() still tells of the one before.
    const [after, changes] = total();
    return after === before ? 0 : Number(changes);
  }

  /** Lets timers and other requests run during long work. */
  private async pause(options: RunOptions): Promise<void> {
    await nextTurn();
    checkSignal(options);
    if (this.handle === undefined) throw contextClosed();
  }

  /** Waits for a lock between tries. SQLite's own wait would block the event loop, and so the lock's holder. */
  private async patiently<Result>(attempt: () => Result, options: RunOptions): Promise<Result> {
    const deadline = Date.now() + this.shared.lockTimeout;
    for (let delay = 1; ; delay = Math.min(delay * 2, 20)) {
      try {
        return attempt();
      } catch (error) {
        if (explain(error).kind !== 'timeout' || Date.now() >= deadline) throw error;
      }
      for (const cursor of this.shared.cursors) cursor.readAhead();
      await sleep(delay);
      checkSignal(options);
    }
  }
}
