import { AsyncLocalStorage } from 'node:async_hooks';
import { DataStoreError, invalidArgument } from '@pbds/values';
import { type Dialect, ISOLATIONS, type Isolation } from '../dialects/dialect';
import type {
  ChangeResult,
  Connection,
  DescribedColumn,
  Driver,
  RawBatch,
  RowChange,
  RunOptions,
  Statement,
} from '../driver';
import { checkSignal, coded, connectionFailed, contextClosed, transactionMisused } from '../errors';
import { selectWithoutArguments } from '../statements/select';
import { applyChecked } from './apply-changes';
import type { Lease, Lender } from './lease';
import { RowStream } from './row-stream';
import { Scope } from './scope';
import { SqlExecutor } from './sql-executor';

export interface ContextOptions {
  /** `return` makes a failed Retrieve or Update return -1, as in PowerBuilder. The default is `throw`. */
  readonly errors?: 'throw' | 'return';
  /** Takes trailing blanks off the strings that Retrieve reads. */
  readonly trimSpaces?: boolean;
}

export interface TransactionOptions {
  readonly isolation?: Isolation;
}

/** The transactions that the running code is inside, innermost first. */
interface Frame {
  readonly context: DataContext;
  readonly scope: Scope;
  readonly outer: Frame | undefined;
}

const frames = new AsyncLocalStorage<Frame>();

/** How long a context waits for the pool before it frees the connections that its own streams hold. */
const PATIENCE_MS = 200;

function checkIsolation(isolation: string | undefined): Isolation | undefined {
  const known = ISOLATIONS.find((name) => name === String(isolation).toLowerCase());
  if (known || isolation === undefined) return known;
  throw invalidArgument(`There is no isolation level "${isolation}". The levels are ${ISOLATIONS.join(', ')}`);
}

/** A database as DataStores use it: a pool of connections, and the transaction that is under way. */
export class DataContext {
  readonly dialect: Dialect;
  readonly errors: 'throw' | 'return';
  readonly trimSpaces: boolean;
  readonly sql: SqlExecutor = new SqlExecutor(this);
  private readonly root: DataContext;
  /** The open streams and transactions of the root and all its forks, each with its context. */
  private readonly held: Map<RowStream | Scope, DataContext>;
  private readonly pool: Lender = { lend: () => this.borrow() };
  /** The transaction of `beginTransaction`. */
  private begun: Scope | undefined;
  private closing: Promise<void> | undefined;

  /** `parent` is the context that this one is a fork of. */
  constructor(
    protected readonly driver: Driver,
    options: ContextOptions = {},
    parent?: DataContext,
  ) {
    this.dialect = driver.dialect;
    this.errors = options.errors ?? 'throw';
    this.trimSpaces = options.trimSpaces ?? false;
    this.root = parent?.root ?? this;
    this.held = parent?.held ?? new Map();
  }

  get inTransaction(): boolean {
    return this.scope()?.state === 'open';
  }

  /** A context on the same pool, with transactions of its own. */
  fork(): DataContext {
    return new DataContext(this.driver, this, this);
  }

  /**
   * Commits if `work` succeeds and rolls back if it throws. Only what `work` itself starts is part of the
   * transaction. Inside another transaction, it is a savepoint.
   */
  async transaction<Result>(work: () => Result | Promise<Result>, options: TransactionOptions = {}): Promise<Result> {
    const isolation = checkIsolation(options.isolation);
    const parent = this.scope();
    if (parent && isolation) throw transactionMisused('The isolation level cannot be changed inside a transaction');
    const scope = parent ? await parent.savepoint() : Scope.transaction(this.driver);
    try {
      if (!parent) await this.begin(scope, isolation);
      const result = await frames.run({ context: this, scope, outer: frames.getStore() }, work);
      await scope.commit();
      return result;
    } catch (error) {
      await scope.rollback();
      throw error;
    } finally {
      this.held.delete(scope);
    }
  }

  /** Begins a transaction that takes in all work on this context until `commit` or `rollback`. */
  async beginTransaction(options: TransactionOptions = {}): Promise<void> {
    const isolation = checkIsolation(options.isolation);
    if (this.begun || this.inTransaction) {
      throw transactionMisused('A transaction is already open; use fork() for another, or transaction() to nest one');
    }
    const scope = Scope.transaction(this.driver);
    this.begun = scope;
    try {
      await this.begin(scope, isolation);
    } catch (error) {
      if (this.begun === scope) this.begun = undefined;
      this.held.delete(scope);
      throw error;
    }
  }

  async commit(): Promise<void> {
    const scope = this.takeBegun('commit');
    if (scope === undefined) throw transactionMisused('There is no transaction to commit');
    await scope.commit().finally(() => this.held.delete(scope));
  }

  /** Does nothing if no transaction is open, so it is safe after a failed `commit`. */
  async rollback(): Promise<void> {
    const scope = this.takeBegun('rollback');
    await scope?.rollback().finally(() => this.held.delete(scope));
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
    this.scope()?.onRollback(undo);
  }

  /** @internal The rows of a statement, in one batch at least. Leaving the loop stops it and frees its connection. */
  async *query(statement: Statement, options: RunOptions = {}): AsyncGenerator<RawBatch, void> {
    const stream = new RowStream(this.lender(), this.driver, statement);
    this.held.set(stream, this);
    try {
      yield* stream.batches(options);
    } finally {
      this.held.delete(stream);
    }
  }

  /** @internal Runs changes in order. Call it inside `atomically`: some after a failed one may have run. */
  async applyChanges(changes: readonly RowChange[], { signal }: RunOptions = {}): Promise<ChangeResult[]> {
    if (changes.length === 0) return [];
    if (this.scope() === undefined) return this.atomically(() => this.applyChanges(changes, { signal }));
    const options = { signal, trimSpaces: this.trimSpaces };
    return this.withConnection((connection) => applyChecked(this.driver, connection, changes, options), options);
  }

  /** @internal The columns of a SELECT, which may hold `:name` arguments. */
  async describeSelect(sql: string): Promise<DescribedColumn[]> {
    const statement = selectWithoutArguments(sql, this.dialect);
    const describe = () => this.withConnection((connection) => connection.describe(statement));
    // A SELECT that turns out to be wrong must not cost the caller its transaction.
    return this.inTransaction ? this.atomically(describe) : describe();
  }

  /** @internal */
  async withConnection<Result>(work: (connection: Connection) => Promise<Result>, options: RunOptions = {}) {
    checkSignal(options);
    const lease = await this.lender().lend();
    let failure: DataStoreError | undefined;
    try {
      checkSignal(options);
      return await work(lease.connection);
    } catch (error) {
      failure = coded(error, this.driver, options);
      throw failure;
    } finally {
      lease.end(failure);
    }
  }

  /** Code that outlives a rolled-back transaction still gets that one, so that it fails and does not commit alone. */
  private scope(): Scope | undefined {
    let frame = frames.getStore();
    while (frame && (frame.context !== this || frame.scope.state === 'committed')) frame = frame.outer;
    return frame?.scope ?? this.begun;
  }

  private lender(): Lender {
    this.checkOpen();
    return this.scope() ?? this.pool;
  }

  private checkOpen(): void {
    if (this.closing || this.root.closing) throw contextClosed();
  }

  private begin(scope: Scope, isolation: Isolation | undefined): Promise<void> {
    this.held.set(scope, this);
    return scope.begin(this.pool, isolation);
  }

  private takeBegun(call: string): Scope | undefined {
    const { begun } = this;
    if (this.scope() !== begun) {
      throw transactionMisused(`${call}() cannot be called inside transaction(): return to commit, throw to roll back`);
    }
    this.begun = undefined;
    return begun;
  }

  private async borrow(): Promise<Lease> {
    this.checkOpen();
    const timer = this.held.size > 0 ? setTimeout(() => this.hurryStreams(), PATIENCE_MS) : undefined;
    try {
      const connection = await this.driver.acquire();
      return { connection, end: (failure) => connection.release(failure?.code === 'CONNECTION_LOST') };
    } catch (error) {
      if (error instanceof DataStoreError) throw error;
      const { kind, text } = this.driver.explain(error);
      throw connectionFailed(text, kind === 'connection' || kind === 'timeout', error);
    } finally {
      clearTimeout(timer);
    }
  }

  private hurryStreams(): void {
    for (const [work, owner] of this.held) if (owner === this && work instanceof RowStream) work.hurry();
  }

  private async shutDown(): Promise<void> {
    const isRoot = this.root === this;
    const open = [...this.held].flatMap(([work, owner]) => (isRoot || owner === this ? [work] : []));
    this.begun = undefined;
    // Newest first, so that a stream ends before the transaction that it is in.
    for (const work of open.reverse()) {
      this.held.delete(work);
      await work.stop(contextClosed());
    }
    if (isRoot) await this.driver.close();
  }
}
