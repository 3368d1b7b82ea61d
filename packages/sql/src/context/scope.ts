import type { DataStoreError } from '@pbds/values';
import type { Isolation } from '../dialects/dialect';
import type { Connection, Driver } from '../driver';
import { coded, commitUnknown, transactionAborted, transactionMisused } from '../errors';
import type { Lease, Loan, Source, Work } from './lease';
import { Turns } from './turns';

export type Outcome = 'committed' | 'rolled back';

export interface ScopeSettings {
  readonly driver: Driver;
  /** Whether a statement that fails must leave the transaction as it was. */
  readonly survivesFailures: boolean;
  /** Whether SQL text may end it as `commit` and `rollback` do. Otherwise its owner has yet to learn of a rollback. */
  readonly endsByText: boolean;
  onEnd(scope: Scope): void;
}

/** What a transaction and its savepoints share. */
interface Shared extends ScopeSettings {
  loan?: Loan | undefined;
  /** Set once the transaction can only be rolled back. */
  failure?: DataStoreError;
  /** Set until the text that is to begin the transaction has run. */
  awaitsText?: boolean;
  savepoints: number;
}

const STATEMENT_SAVEPOINT = 'pbds_statement';

export function rollBack(connection: Connection, { dialect }: Driver): Promise<void> {
  return connection.transactions?.rollback() ?? connection.control(dialect.rollback);
}

/** How a text ended its transaction; undefined if it has no word for that. */
function outcomeOf({ steps }: Work, connection: Connection, failure: DataStoreError | undefined): Outcome | undefined {
  const endings = new Set(steps.filter((step) => step === 'commit' || step === 'rollback'));
  // Releasing the savepoint that began a transaction commits it.
  if (endings.size === 0) return steps.includes('savepoint') && !failure ? 'committed' : undefined;
  const [first] = endings;
  const isUndone = endings.size > 1 ? (connection.hasRolledBack ?? first === 'rollback') : first === 'rollback';
  return isUndone || failure ? 'rolled back' : 'committed';
}

/** A transaction, or a savepoint in one. A savepoint holds its parent's turn from start to end, so none overlap. */
export class Scope {
  state: 'open' | Outcome = 'open';
  private readonly turns = new Turns();
  private undos: (() => void)[] = [];
  private readonly name: string;

  private constructor(
    private readonly shared: Shared,
    readonly parent: Scope | undefined,
  ) {
    this.name = `pbds_${shared.savepoints++}`;
  }

  static transaction(settings: ScopeSettings): Scope {
    return new Scope({ ...settings, savepoints: 0 }, undefined);
  }

  get hasFailed(): boolean {
    return this.shared.failure !== undefined;
  }

  /** Begins the transaction, or with `by text` leaves that to the next statement. Work asked for meanwhile waits. */
  async begin(source: Source, isolation: Isolation | 'by text' | undefined): Promise<void> {
    const { shared } = this;
    await this.turns.take();
    try {
      shared.loan = await source.lend();
      this.checkAlive();
      shared.awaitsText = isolation === 'by text';
      if (isolation === 'by text') return;
      if (isolation) shared.loan.restoreLevel?.();
      await this.control(shared.driver.dialect.begin(isolation), ({ transactions }) => transactions?.begin(isolation));
    } catch (error) {
      const failure = coded(error, shared.driver);
      // A lock that could not be had leaves the connection sound, and a session must keep it.
      if (failure.code === 'DATABASE_TIMEOUT' && !shared.loan?.connection.inTransaction) this.fail(failure);
      else this.abandon(failure);
      throw error;
    } finally {
      this.turns.pass();
    }
  }

  /** Undefined if the transaction was committed while this waited, as in `lend`. */
  async savepoint(): Promise<Scope | undefined> {
    const scope = new Scope(this.shared, this);
    return (await this.enter(undefined, scope.name)) ? scope : undefined;
  }

  async lend(work: Work, hurry?: () => void): Promise<Lease | undefined> {
    const { driver, survivesFailures } = this.shared;
    const mayFailAlone = !work.isAtomic && work.steps.length === 0;
    const isGuarded = survivesFailures && mayFailAlone && driver.dialect.failureEndsTransaction === true;
    if (!(await this.enter(hurry, isGuarded ? STATEMENT_SAVEPOINT : undefined))) return undefined;
    const { connection, leave } = this.loan();
    leave(work.leftovers);
    const end = async (failure?: DataStoreError) => {
      try {
        if (isGuarded && connection.inTransaction)
          await this.leaveSavepoint(STATEMENT_SAVEPOINT, failure !== undefined);
        await this.follow(work, connection, failure);
      } finally {
        this.turns.pass();
      }
    };
    return { connection, end };
  }

  onRollback(undo: () => void): void {
    if (this.state === 'open') this.undos.push(undo);
    else undo();
  }

  /** Commits, or rolls back and throws. */
  async commit(): Promise<void> {
    await this.turns.take();
    try {
      if (this.state === 'committed') return;
      this.checkAlive();
      if (this.parent) await this.leaveSavepoint(this.name, false);
      else await this.commitWhole();
      for (const undo of this.undos) this.parent?.onRollback(undo);
      this.finish('committed');
    } catch (error) {
      await this.undo();
      throw error;
    } finally {
      this.turns.pass();
    }
  }

  async rollback(): Promise<void> {
    await this.turns.take();
    try {
      await this.undo();
    } finally {
      this.turns.pass();
    }
  }

  /** Rolls a whole transaction back without waiting for work that is under way. */
  async stop(reason: DataStoreError): Promise<void> {
    if (this.turns.isTaken) return this.abandon(reason);
    this.shared.failure ??= reason;
    await this.rollback();
  }

  /** Takes the turn, and sets a savepoint if one is named. */
  private async enter(hurry: (() => void) | undefined, savepoint: string | undefined): Promise<boolean> {
    await this.turns.take(hurry);
    let hasEntered = false;
    try {
      if (this.state === 'committed') return false;
      this.checkAlive();
      if (savepoint) await this.control(this.shared.driver.dialect.savepoint(savepoint));
      hasEntered = true;
      return true;
    } finally {
      if (!hasEntered) this.turns.pass();
    }
  }

  private async commitWhole(): Promise<void> {
    const wasConnected = this.loan().connection.inTransaction;
    try {
      await this.control(this.shared.driver.dialect.commit, ({ transactions }) => transactions?.commit());
    } catch (error) {
      const failure = error as DataStoreError;
      // SQLite's timeout is its own refusal, where a server may commit after its client has stopped waiting.
      const isLate = failure.code === 'DATABASE_TIMEOUT' && !this.shared.driver.dialect.locksWholeDatabase;
      throw wasConnected && (isLate || failure.code === 'CONNECTION_LOST') ? commitUnknown(failure) : failure;
    }
  }

  private async leaveSavepoint(name: string, isUndone: boolean): Promise<void> {
    const { dialect } = this.shared.driver;
    const rollback = isUndone ? dialect.rollbackToSavepoint(name) : undefined;
    await this.control(rollback);
    // A dialect may release the savepoint in the text that rolls back to it.
    if (!/\brelease\b/i.test(rollback ?? '')) await this.control(dialect.releaseSavepoint(name));
  }

  /** Takes in what a statement did to the transaction. */
  private async follow(work: Work, connection: Connection, failure: DataStoreError | undefined): Promise<void> {
    const { shared } = this;
    const { steps } = work;
    const outcome = outcomeOf(work, connection, failure);
    const isChained = steps.at(-1) === 'begin';
    const isOpen = connection.inTransaction && (connection.tracksTransactions || !outcome || isChained);
    const isLost = failure?.code === 'CONNECTION_LOST';
    if (shared.awaitsText) {
      shared.awaitsText = false;
      // With nothing in it, it counts as committed, so that the work which waits for it goes on.
      if (failure) await this.undo('committed', failure);
      else if (!isOpen) this.finish('committed');
    } else if (isOpen) {
      if (outcome && isChained && !failure) this.settle(outcome);
    } else if (outcome === 'committed') {
      for (let scope: Scope | undefined = this; scope; scope = scope.parent) scope.finish('committed');
    } else {
      shared.failure ??= failure ?? transactionMisused('a statement ended it');
      if (outcome && shared.endsByText && !this.parent && (!failure || steps[0] !== 'begin')) this.fail(shared.failure);
    }
    if (isLost && steps.includes('commit')) throw commitUnknown(failure);
  }

  /** The text ended the transaction and began the next. */
  private settle(outcome: Outcome): void {
    for (let scope: Scope | undefined = this; scope; scope = scope.parent) {
      const undos = scope.undos.splice(0).reverse();
      if (outcome === 'rolled back') for (const undo of undos) undo();
    }
  }

  private fail(reason: DataStoreError): void {
    this.shared.failure ??= reason;
    this.finish('rolled back');
  }

  private abandon(reason: DataStoreError, state: Outcome = 'rolled back'): void {
    this.shared.failure ??= reason;
    this.shared.loan?.discard(reason);
    this.shared.loan = undefined;
    this.finish(state);
  }

  private async undo(state: Outcome = 'rolled back', reason?: DataStoreError): Promise<void> {
    if (this.state !== 'open') return;
    const { shared } = this;
    if (reason) shared.failure ??= reason;
    try {
      if (this.parent && !shared.failure) await this.leaveSavepoint(this.name, true);
      else if (!this.parent && shared.loan?.connection.inTransaction)
        await rollBack(shared.loan.connection, shared.driver);
    } catch (error) {
      // What cannot be undone in part must not be committed, and a connection in doubt is not used again.
      const failure = coded(error, shared.driver);
      shared.failure ??= failure;
      if (!this.parent) this.abandon(failure, state);
    }
    this.finish(state);
  }

  private finish(state: Outcome): void {
    if (this.state !== 'open') return;
    const { undos, parent, shared } = this;
    this.state = state;
    this.undos = [];
    if (parent) parent.turns.pass();
    else {
      shared.loan?.end(shared.failure);
      shared.loan = undefined;
    }
    shared.onEnd(this);
    if (state === 'rolled back') for (const undo of undos.reverse()) undo();
  }

  private checkAlive(): void {
    if (this.shared.failure || this.state !== 'open') throw transactionAborted(this.shared.failure);
  }

  private loan(): Loan {
    if (this.shared.loan === undefined) throw transactionAborted(this.shared.failure);
    return this.shared.loan;
  }

  /** Runs a statement of the dialect, unless `call` does the same through the driver's library. */
  private async control(sql: string | undefined, call?: (connection: Connection) => Promise<void> | undefined) {
    if (sql === undefined) return;
    const { connection } = this.loan();
    try {
      await (call?.(connection) ?? connection.control(sql));
    } catch (error) {
      const failure = coded(error, this.shared.driver);
      if (!connection.inTransaction) this.shared.failure ??= failure;
      throw failure;
    }
  }
}
