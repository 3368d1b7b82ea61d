import { type DataStoreError, messageOf } from '@pbds/values';
import type { Dialect } from '../dialects/dialect';
import type {
  ChangeResult,
  Connection,
  DescribedColumn,
  Driver,
  RawBatch,
  RowChange,
  RunOptions,
  ServerMessage,
  Statement,
} from '../driver';
import { checkSignal, coded, contextClosed, transactionMisused } from '../errors';
import { delimited } from '../statements/changes';
import { selectWithoutArguments } from '../statements/select';
import { effectsOf, worse } from '../text/effects';
import { applyChecked } from './apply-changes';
import type { Lease, Loan, Work } from './lease';
import {
  type ContextOptions,
  checkIsolation,
  dialectFor,
  inherit,
  type SessionOptions,
  setupStatements,
  type TransactionOptions,
} from './options';
import { borrow, runSetup } from './pool';
import { RowStream, type WantedRows } from './row-stream';
import type { Scope } from './scope';
import { Session } from './session';
import { SqlExecutor } from './sql-executor';
import { Transactions } from './transactions';

/** How long a context waits for the pool before it frees the connections that its own streams hold. */
const PATIENCE_MS = 200;

const READING: Work = { writes: false, leftovers: 'none', steps: [] };

/** A database as DataStores use it: a pool of connections, and the transaction that is under way. */
export class DataContext {
  readonly dialect: Dialect;
  readonly errors: 'throw' | 'return';
  readonly trimSpaces: boolean;
  readonly disableBind: boolean;
  readonly sql: SqlExecutor = new SqlExecutor(this);
  /** @internal Grows whenever this context has run something that may have changed data, or has rolled back. */
  writeCount = 0;
  private readonly root: DataContext;
  /** The open sessions, transactions and streams of the root and all its forks, each with its context. */
  private readonly held: Map<Session | Scope | RowStream, DataContext>;
  /** What runs on each new connection of the pool. */
  private readonly poolSetup: readonly string[];
  private transactions: Transactions;
  private openStreams = 0;
  private ownSession: Session | undefined;
  private closing: Promise<void> | undefined;

  /**
   * Makes a context on a driver, with no library and no mapper. Most programs call `connect`.
   * @param driver - The driver.
   * @param options - The options of `connect` that are not about the pool.
   * @param parent - The context that this one is a fork of.
   * @example
   * const { DatabaseSync } = await import('@photostructure/sqlite');
   * await new DataContext(sqliteDriver(new DatabaseSync(':memory:'))).sql.scalar('select 1'); // => 1
   */
  constructor(
    protected readonly driver: Driver,
    protected readonly options: ContextOptions = {},
    parent?: DataContext,
  ) {
    this.dialect = dialectFor(driver.dialect, options);
    this.errors = options.errors ?? 'throw';
    this.trimSpaces = options.trimSpaces ?? false;
    this.disableBind = options.disableBind ?? true;
    this.root = parent?.root ?? this;
    this.held = parent?.held ?? new Map();
    this.poolSetup = parent?.poolSetup ?? setupStatements(options, driver.dialect);
    this.transactions = this.newTransactions();
  }

  /** @internal The same for all contexts of one pool, to keep what is known of its database by. */
  get pool(): object {
    return this.driver;
  }

  /**
   * Whether a transaction is open.
   * @example
   * await db.transaction(() => db.inTransaction); // => true
   */
  get inTransaction(): boolean {
    return this.transactions.current?.state === 'open';
  }

  /**
   * Whether work outside a transaction is saved at once. Only a session can turn that off.
   * @example
   * db.autoCommit; // => true
   */
  get autoCommit(): boolean {
    return this.transactions.autoCommit;
  }

  /**
   * Makes a context on the same pool, with transactions of its own. In a server, give each request one.
   * @returns The new context. Closing it rolls back what it left open.
   * @example
   * const mine = db.fork();
   * await mine.beginTransaction();
   * [mine.inTransaction, db.inTransaction]; // => [ true, false ]
   * await mine.close();
   */
  fork(): DataContext {
    return new DataContext(this.driver, this.options, this);
  }

  /**
   * Makes a context that [keeps one connection](docs/databases.md#the-pool-and-sessions), as a Transaction object does.
   * Its settings and temporary tables last, and a statement that fails does not end its transaction.
   * @param options - `autoCommit`, and the options of `connect` that are not about the pool.
   * @returns The session, which must be closed.
   * @example
   * const session = await db.session({ autoCommit: false });
   * await session.sql.execute('delete from order_items');
   * await session.close();
   * await db.sql.scalar('select count(*) from order_items'); // => 17
   */
  session(options: SessionOptions = {}): Promise<DataContext> {
    return new DataContext(this.driver, inherit(this.options, options), this).holdSession(options);
  }

  /**
   * Turns a session's AutoCommit on or off. Turning it on commits what is open.
   * @param autoCommit - False makes each statement wait for `commit`.
   * @example
   * const session = await db.session();
   * await session.setAutoCommit(false);
   * session.autoCommit; // => false
   * await session.close();
   */
  async setAutoCommit(autoCommit: boolean): Promise<void> {
    if (autoCommit === this.autoCommit) return;
    if (!this.ownSession) throw transactionMisused('Only a session can turn autoCommit off; call session() first');
    const scope = autoCommit ? this.transactions.takeBegun('setAutoCommit') : undefined;
    this.transactions.autoCommit = autoCommit;
    await scope?.commit();
  }

  /**
   * Runs a function in a [transaction](docs/databases.md#transactions), or in a savepoint inside another. It commits if
   * the function succeeds, and rolls back if it throws.
   * @param work - The function. Only what it starts is part of the transaction.
   * @param options - `{ isolation }`, such as `'serializable'`.
   * @returns What `work` gives.
   * @example
   * const deleted = await db.transaction(async () => {
   *   await db.sql.execute('delete from order_items where order_id = @id', 1);
   *   return db.sql.execute('delete from orders where id = @id', 1);
   * });
   * deleted; // => 1
   */
  async transaction<Result>(work: () => Result | Promise<Result>, options: TransactionOptions = {}): Promise<Result> {
    return this.transactions.run(work, checkIsolation(options.isolation));
  }

  /**
   * Begins a transaction that takes in all work on this context until `commit` or `rollback`.
   * @param options - `{ isolation }`, such as `'serializable'`.
   * @example
   * await db.beginTransaction();
   * db.inTransaction; // => true
   * await db.rollback();
   */
  async beginTransaction(options: TransactionOptions = {}): Promise<void> {
    await this.transactions.begin(checkIsolation(options.isolation));
  }

  /**
   * Commits the open transaction. With none open it throws, except in a session.
   * @example
   * await db.beginTransaction();
   * await db.sql.execute('delete from order_items');
   * await db.commit();
   * await db.sql.scalar('select count(*) from order_items'); // => 0
   */
  async commit(): Promise<void> {
    const scope = this.transactions.takeBegun('commit');
    if (scope) return scope.commit();
    if (!this.ownSession) throw transactionMisused('There is no transaction to commit');
    this.checkOpen();
  }

  /**
   * Rolls back the open transaction. With none open it does nothing, so it is safe after a failed `commit`.
   * @example
   * await db.beginTransaction();
   * await db.sql.execute('delete from order_items');
   * await db.rollback();
   * await db.sql.scalar('select count(*) from order_items'); // => 17
   */
  async rollback(): Promise<void> {
    await this.transactions.takeBegun('rollback')?.rollback();
  }

  /**
   * Rolls back what is open. Closing the context that `connect` gave also closes its forks, its sessions and the pool.
   * @example
   * await db.close();
   * await db.sql.scalar('select 1').catch((error) => error.code); // => 'CONTEXT_CLOSED'
   */
  close(): Promise<void> {
    this.closing ??= this.shutDown();
    return this.closing;
  }

  /** @internal All of `work` or none of it: a transaction of its own, or a savepoint inside one. */
  atomically<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    return this.transaction(work);
  }

  /** @internal Has `undo` called, newest first, if the open transaction or savepoint is rolled back. */
  onRollback(undo: () => void): void {
    this.transactions.current?.onRollback(undo);
  }

  /**
   * @internal The rows of a statement, in one batch at least, to be looped over at once. Leaving the loop stops the
   * statement and frees its connection.
   */
  query(
    statement: Statement,
    options: RunOptions = {},
    wanted: WantedRows = statement.resultSet ?? 1,
    work: Work = effectsOf(statement.sql, this.dialect),
  ): AsyncIterable<RawBatch> {
    const owner = {
      lend: (hurry?: () => void) => this.lend(work, hurry),
      onEnd: () => {
        this.held.delete(stream);
        this.openStreams--;
        if (work.writes) this.writeCount++;
      },
    };
    const isPassing = work.leftovers === 'certain' && !work.isHandWritten && !this.ownSession && !this.inTransaction;
    const stream: RowStream = new RowStream(
      owner,
      this.driver,
      isPassing ? { ...statement, isPassing } : statement,
      wanted,
      this.listening(options),
    );
    this.held.set(stream, this);
    this.openStreams++;
    return stream;
  }

  /** @internal Runs changes in order. Call it inside `atomically`: some after a failed one may have run. */
  async applyChanges(changes: readonly RowChange[], { signal }: RunOptions = {}): Promise<ChangeResult[]> {
    if (changes.length === 0) return [];
    if (!this.transactions.current) return this.atomically(() => this.applyChanges(changes, { signal }));
    const { driver, trimSpaces } = this;
    let leftovers = READING.leftovers;
    for (const change of changes) {
      if (change.kind === 'procedure') leftovers = worse(leftovers, 'possible');
      else if (change.kind === 'sql') leftovers = worse(leftovers, effectsOf(change.text, driver.dialect).leftovers);
    }
    const spelled = this.options.delimitIdentifier ? changes.map(delimited) : changes;
    return this.withConnection(
      (connection, options) => applyChecked(driver, connection, spelled, { ...options, trimSpaces }),
      { signal },
      { writes: true, leftovers, steps: [], isAtomic: true },
    );
  }

  /** @internal The columns of a SELECT, which may hold `:name` arguments. */
  async describeSelect(sql: string): Promise<DescribedColumn[]> {
    const statement = selectWithoutArguments(sql, this.dialect);
    const describe = () => this.withConnection((connection) => connection.describe(statement));
    // A SELECT that turns out to be wrong must not cost the caller its transaction.
    return this.inTransaction ? this.atomically(describe) : describe();
  }

  /** @internal */
  async withConnection<Result>(
    use: (connection: Connection, options: RunOptions) => Promise<Result>,
    options: RunOptions = {},
    work: Work = READING,
  ): Promise<Result> {
    checkSignal(options);
    const lease = await this.lend(work);
    let failure: DataStoreError | undefined;
    try {
      checkSignal(options);
      return await use(lease.connection, this.listening(options));
    } catch (error) {
      failure = coded(error, this.driver, options);
      throw failure;
    } finally {
      if (work.writes) this.writeCount++;
      await lease.end(failure);
    }
  }

  /** Makes a new fork into a session. `options` are those that it does not share with the pool. */
  protected async holdSession(options: SessionOptions): Promise<this> {
    const { driver } = this;
    const setup = setupStatements(options, driver.dialect);
    const level = setupStatements({ isolation: this.options.isolation ?? 'read committed' }, driver.dialect);
    this.checkOpen();
    const loan = await this.borrow(0);
    this.ownSession = new Session(
      loan,
      driver.dialect.keepsIsolation ? () => runSetup(loan.connection, level, driver) : undefined,
    );
    this.held.set(this.ownSession, this);
    try {
      this.checkOpen();
      if (setup.length > 0) loan.leave('certain');
      await runSetup(loan.connection, setup, driver);
    } catch (error) {
      await this.close();
      throw error;
    }
    this.transactions = this.newTransactions();
    this.transactions.autoCommit = options.autoCommit ?? true;
    return this;
  }

  private newTransactions(): Transactions {
    const { driver, ownSession } = this;
    const lend = (hurry?: () => void) => {
      if (this.isClosed) return Promise.reject(contextClosed());
      return ownSession ? ownSession.lend(hurry) : this.borrow(hurry ? 1 : 0);
    };
    return new Transactions({
      driver,
      source: { lend },
      isSession: ownSession !== undefined,
      isolation: driver.dialect.sessionIsolation ? undefined : checkIsolation(this.options.isolation),
      onBegin: (scope) => this.held.set(scope, this),
      onEnd: (scope) => {
        this.held.delete(scope);
        if (scope.state === 'rolled back') this.writeCount++;
      },
    });
  }

  private listening(options: RunOptions): RunOptions {
    const onMessage = options.onMessage ?? this.options.onMessage;
    if (onMessage === undefined) return options;
    // Drivers call it from their sockets' events, where an error would break the connection or end the process.
    const guarded = (message: ServerMessage) => {
      try {
        onMessage(message);
      } catch (error) {
        process.emitWarning(`onMessage failed: ${messageOf(error)}`);
      }
    };
    return { ...options, onMessage: guarded };
  }

  private lend(work: Work, hurry?: () => void): Promise<Lease> {
    this.checkOpen();
    return this.transactions.lend(work, hurry);
  }

  private get isClosed(): boolean {
    return this.closing !== undefined || this.root.closing !== undefined;
  }

  private checkOpen(): void {
    if (this.isClosed) throw contextClosed();
  }

  /** `askingStreams` is 1 if a stream asks, since it cannot be in its own way. */
  private borrow(askingStreams: 0 | 1): Promise<Loan> {
    const borrowing = borrow(this.driver, this.poolSetup);
    if (this.openStreams <= askingStreams) return borrowing;
    const timer = setTimeout(() => this.hurryStreams(), PATIENCE_MS);
    return borrowing.finally(() => clearTimeout(timer));
  }

  private hurryStreams(): void {
    for (const [work, owner] of this.held) if (owner === this && work instanceof RowStream) work.hurry();
  }

  private async shutDown(): Promise<void> {
    const isRoot = this.root === this;
    const open = [...this.held].flatMap(([work, owner]) => (isRoot || owner === this ? [work] : []));
    // Streams end before the transactions that they are in, and those before their sessions.
    const rank = (work: object) => (work instanceof RowStream ? 0 : work instanceof Session ? 2 : 1);
    for (const work of open.reverse().sort((a, b) => rank(a) - rank(b))) {
      this.held.delete(work);
      await work.stop(contextClosed());
    }
    if (isRoot) await this.driver.close();
  }
}
