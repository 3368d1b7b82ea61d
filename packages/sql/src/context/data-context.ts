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

  /** `parent` is the context that this one is a fork of. */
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

  get inTransaction(): boolean {
    return this.transactions.current?.state === 'open';
  }

  /** Whether work outside a transaction is saved at once. Only a session can turn that off. */
  get autoCommit(): boolean {
    return this.transactions.autoCommit;
  }

  /** A context on the same pool, with transactions of its own. */
  fork(): DataContext {
    return new DataContext(this.driver, this.options, this);
  }

  /**
   * A context that keeps one connection of the pool until it is closed, as a Transaction object does. Its settings
   * and temporary tables last, and a statement that fails does not end its transaction.
   */
  session(options: SessionOptions = {}): Promise<DataContext> {
    return new DataContext(this.driver, inherit(this.options, options), this).holdSession(options);
  }

  /** Takes effect at once. Turning it on commits what is open. */
  async setAutoCommit(autoCommit: boolean): Promise<void> {
    if (autoCommit === this.autoCommit) return;
    if (!this.ownSession) throw transactionMisused('Only a session can turn autoCommit off; call session() first');
    const scope = autoCommit ? this.transactions.takeBegun('setAutoCommit') : undefined;
    this.transactions.autoCommit = autoCommit;
    await scope?.commit();
  }

  /**
   * Commits if `work` succeeds and rolls back if it throws. Only what `work` itself starts is part of the
   * transaction. Inside another transaction, it is a savepoint.
   */
  async transaction<Result>(work: () => Result | Promise<Result>, options: TransactionOptions = {}): Promise<Result> {
    return this.transactions.run(work, checkIsolation(options.isolation));
  }

  /** Begins a transaction that takes in all work on this context until `commit` or `rollback`. */
  async beginTransaction(options: TransactionOptions = {}): Promise<void> {
    await this.transactions.begin(checkIsolation(options.isolation));
  }

  /** With no transaction open it is an error, except in a session. */
  async commit(): Promise<void> {
    const scope = this.transactions.takeBegun('commit');
    if (scope) return scope.commit();
    if (!this.ownSession) throw transactionMisused('There is no transaction to commit');
    this.checkOpen();
  }

  /** Does nothing if no transaction is open, so it is safe after a failed `commit`. */
  async rollback(): Promise<void> {
    await this.transactions.takeBegun('rollback')?.rollback();
  }

  /** Rolls back what is open. Closing the context that `connect` gave also closes its forks and the pool. */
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
