import {
  type ApplyOptions,
  type Connection,
  checkSignal,
  collectResultSets,
  columnName,
  contextClosed,
  type DescribedColumn,
  effectsOf,
  type Leftovers,
  offAbort,
  onAbort,
  type ProcedureCall,
  postgresDialect,
  type RawBatch,
  type RunOptions,
  type Statement,
  type TableChange,
  tableName,
  transactionAborted,
} from '@pbds/sql';
import { DataStoreError } from '@pbds/values';
import { explain, serverMessage } from './failures';
import { columnsToLookUp, Pipeline } from './pipeline';
import { Portal, WholePortal } from './portal';
import { Routines } from './routines';
import { type KnownFunctions, passesIntegers, withSmallIntegers } from './small-integers';
import { type FieldDescription, resultColumn } from './values';
import { type Client, cancel, countIn, type Exchange, type Notice, whenReady } from './wire';

const FIND_SOURCES = `SELECT a.attrelid, a.attnum, a.attrelid::regclass::text, a.attname,
    EXISTS (SELECT 1 FROM pg_index i WHERE i.indrelid = a.attrelid AND i.indisprimary AND a.attnum = ANY (i.indkey)),
    a.attidentity <> '' OR pg_get_serial_sequence(a.attrelid::regclass::text, a.attname) IS NOT NULL
  FROM pg_attribute a WHERE a.attrelid = ANY ($1::oid[]) AND a.attnum > 0 AND NOT a.attisdropped`;

const COUNTED_COMMANDS = /^(INSERT|UPDATE|DELETE|MERGE)/;

/** What the connections of one pool share. */
export interface Shared {
  /** False for the application's pool, whose connections have settings of its own that a reset would undo. */
  readonly mayReset: boolean;
  /** The clients that are as this driver last left them. */
  readonly used: WeakSet<Client>;
  readonly functions: KnownFunctions;
}

export class PostgresConnection implements Connection {
  readonly tracksTransactions: boolean;
  readonly isReused: boolean;
  private lost = false;
  private released = false;
  private routines: Routines | undefined;
  private readonly onError = () => {
    this.lost = true;
  };

  constructor(
    private readonly client: Client,
    private readonly shared: Shared,
  ) {
    this.tracksTransactions = client.getTransactionStatus !== undefined;
    this.isReused = shared.used.has(client);
    // With no listener, a connection that breaks while it is lent out would end the process.
    client.on('error', this.onError);
  }

  /** A failed transaction stays open, so that it can go back to a savepoint. */
  get inTransaction(): boolean {
    return !this.lost && !this.released && this.client.getTransactionStatus?.() !== 'I';
  }

  query(statement: Statement, options: RunOptions): AsyncIterable<RawBatch> {
    return passesIntegers(statement.sql)
      ? this.fetchFitted(statement, options)
      : this.exchange(this.portalFor(statement), options);
  }

  async execute(statement: Statement, options: RunOptions): Promise<number> {
    if (statement.parameters.length === 0) {
      if (/\bfunction\b/i.test(statement.sql)) this.shared.functions.clear();
      const results = await this.script(statement.sql, options);
      return results.reduce(
        (sum, { command, rowCount }) => sum + (COUNTED_COMMANDS.test(command) ? (rowCount ?? 0) : 0),
        0,
      );
    }
    const portal = new Portal(passesIntegers(statement.sql) ? await this.fitted(statement, options) : statement);
    let returned = 0;
    for await (const { rows } of this.exchange(portal, options)) returned += rows.length;
    return COUNTED_COMMANDS.test(portal.tag) ? Math.max(returned, countIn(portal.tag)) : 0;
  }

  async control(sql: string): Promise<void> {
    await this.script(sql, {});
  }

  async applyTableChanges(changes: readonly TableChange[], options: ApplyOptions): Promise<void> {
    const types = new Map<string, Map<string, number | undefined>>();
    for (const [table, columns] of columnsToLookUp(changes)) {
      const list = [...columns].map((column) => columnName(column, postgresDialect)).join(', ');
      const fields = await this.fieldsOf(
        { sql: `SELECT ${list} FROM ${tableName(table, postgresDialect)}`, parameters: [] },
        options,
      );
      types.set(table, new Map([...columns].map((column, at) => [column, fields[at]?.dataTypeID])));
    }
    const pipeline = new Pipeline(changes, options, (table, column) => types.get(table)?.get(column));
    await this.exchange(pipeline, options).next();
  }

  call(procedure: ProcedureCall, options: RunOptions) {
    this.routines ??= new Routines((statement, run) => collectResultSets(this.query(statement, run)));
    return this.routines.call(procedure, options);
  }

  async describe(statement: Statement): Promise<DescribedColumn[]> {
    const fields = await this.fieldsOf(statement, {});
    const parameters = [{ value: `{${fields.map(({ tableID }) => tableID).join(',')}}` }];
    const [sources] = await collectResultSets(this.query({ sql: FIND_SOURCES, parameters }, {}));
    return fields.map((field) => {
      const source = sources?.rows.find(([table, column]) => table === field.tableID && column === field.columnID);
      if (source === undefined) return resultColumn(field);
      const [, , table, column, key, identity] = source as [number, number, string, string, boolean, boolean];
      return { ...resultColumn(field), table, column, key, identity };
    });
  }

  release(discard: boolean, leftovers: Leftovers = 'none'): void {
    if (this.released) return;
    this.released = true;
    const { client, shared } = this;
    const giveBack = () => {
      client.off('error', this.onError);
      client.release(false);
    };
    const isIdle = (client.getTransactionStatus?.() ?? 'I') === 'I';
    if (discard || this.lost || !isIdle || (leftovers === 'certain' && !shared.mayReset)) client.release(true);
    else if (leftovers === 'none' || !shared.mayReset) {
      shared.used.add(client);
      giveBack();
    } else {
      shared.used.delete(client);
      client.query('DISCARD ALL').then(giveBack, () => client.release(true));
    }
  }

  /** A whole portal is stopped by a cancel, which would spoil a transaction. */
  private portalFor(statement: Statement): Portal {
    return statement.isReadWhole && !this.inTransaction ? new WholePortal(statement) : new Portal(statement);
  }

  private async fieldsOf(statement: Statement, options: RunOptions): Promise<readonly FieldDescription[]> {
    const portal = new Portal(statement, true);
    await this.exchange(portal, options).next();
    return portal.fields;
  }

  /** The statement as the functions that it calls can take it. */
  private async fitted(statement: Statement, options: RunOptions): Promise<Statement> {
    const ask = (lookUp: Statement) => collectResultSets(this.exchange(new Portal(lookUp), options));
    return { ...statement, sql: await withSmallIntegers(statement, this.shared.functions, ask) };
  }

  private async *fetchFitted(statement: Statement, options: RunOptions): AsyncGenerator<RawBatch, void> {
    yield* this.exchange(this.portalFor(await this.fitted(statement, options)), options);
  }

  private async *exchange<Item>(exchange: Exchange<Item>, options: RunOptions): AsyncGenerator<Item, void> {
    const unwatch = this.watch(options, () => exchange.isWorking);
    const { inbox } = exchange;
    try {
      this.client.query(exchange);
      for (let item = inbox.take(); item !== undefined || !inbox.isEnded; item = inbox.take()) {
        if (item === undefined) await inbox.arrival();
        else {
          checkSignal(options);
          exchange.more();
          yield item;
        }
      }
    } catch (error) {
      throw this.noted(error);
    } finally {
      const cancelling = exchange.needsCancel && !options.signal?.aborted ? cancel(this.client) : undefined;
      const finishing = exchange.finish();
      // Most often the server has ended it already, and there is nothing to wait for.
      if (!inbox.isEnded || !this.client.readyForQuery || cancelling) {
        await finishing;
        if (!this.lost && !this.released) await whenReady(this.client);
        await cancelling;
      }
      const unwatching = unwatch();
      if (unwatching) await unwatching;
    }
  }

  private async script(sql: string, options: RunOptions) {
    const unwatch = this.watch(options, () => true);
    try {
      const results = [await this.client.query(sql)].flat();
      // After a failed statement, COMMIT succeeds by rolling back.
      const isUndone = results[0]?.command === 'ROLLBACK';
      if (isUndone && effectsOf(sql, postgresDialect).steps[0] === 'commit') throw transactionAborted();
      return results;
    } catch (error) {
      throw this.noted(error);
    } finally {
      if (!this.lost && !this.released) await whenReady(this.client);
      await unwatch();
    }
  }

  /** Cancels the statement if the signal aborts. The result ends the watch, once no cancel can hit a later statement. */
  private watch(options: RunOptions, isWorking: () => boolean): () => Promise<void> | undefined {
    if (this.released) throw contextClosed();
    checkSignal(options);
    let cancelling: Promise<void> | undefined;
    const stop = () => {
      if (isWorking()) cancelling = cancel(this.client);
    };
    const { onMessage } = options;
    const onNotice = (notice: Notice) => onMessage?.(serverMessage(notice));
    onAbort(options.signal, stop);
    if (onMessage) this.client.on('notice', onNotice);
    return () => {
      if (onMessage) this.client.off('notice', onNotice);
      offAbort(options.signal, stop);
      return cancelling;
    };
  }

  private noted(error: unknown): unknown {
    if (!(error instanceof DataStoreError) && explain(error).kind === 'connection') this.lost = true;
    return error;
  }
}
