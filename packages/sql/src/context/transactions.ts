import { AsyncLocalStorage } from 'node:async_hooks';
import type { DataStoreError } from '@pbds/values';
import type { Isolation } from '../dialects/dialect';
import type { Driver } from '../driver';
import { coded, commitUnknown, transactionMisused } from '../errors';
import { opensTransaction } from '../text/effects';
import type { Lease, Loan, Source, Work } from './lease';
import { rollBack, Scope } from './scope';

/** The transactions that the running code is inside, innermost first. */
interface Frame {
  readonly owner: Transactions;
  readonly scope: Scope;
  readonly outer: Frame | undefined;
}

const frames = new AsyncLocalStorage<Frame>();

const LEFT_OPEN = 'A statement left a transaction open, so its work was rolled back. Call beginTransaction first';

export interface TransactionSettings {
  readonly driver: Driver;
  readonly source: Source;
  readonly isSession: boolean;
  /** The level to begin with, where the connection does not hold the default itself. */
  readonly isolation: Isolation | undefined;
  onBegin(scope: Scope): void;
  onEnd(scope: Scope): void;
}

/** The transactions of one context: which of them a piece of work belongs to, and when one begins by itself. */
export class Transactions {
  autoCommit = true;
  /** The transaction that takes in all work: of `beginTransaction`, of SQL text, or of a session without autoCommit. */
  private begun: Scope | undefined;

  constructor(private readonly settings: TransactionSettings) {}

  /** Code that outlives a rolled-back transaction still gets that one, so that it fails and does not commit alone. */
  get current(): Scope | undefined {
    let frame = frames.getStore();
    while (frame && (frame.owner !== this || frame.scope.state === 'committed')) frame = frame.outer;
    return frame?.scope ?? this.begun;
  }

  async run<Result>(work: () => Result | Promise<Result>, isolation: Isolation | undefined): Promise<Result> {
    if (isolation && (this.current || !this.autoCommit)) {
      throw transactionMisused('The isolation level cannot be changed inside a transaction');
    }
    let scope: Scope | undefined;
    while (scope === undefined) {
      if (!this.current && !this.autoCommit) await this.begin(undefined);
      const parent = this.current;
      scope = parent ? await parent.savepoint() : this.newScope(false);
    }
    try {
      if (!scope.parent) await scope.begin(this.settings.source, isolation ?? this.settings.isolation);
      const result = await frames.run({ owner: this, scope, outer: frames.getStore() }, work);
      await scope.commit();
      return result;
    } catch (error) {
      await scope.rollback();
      throw error;
    }
  }

  async begin(isolation: Isolation | 'by text' | undefined): Promise<void> {
    if (this.begun || this.current?.state === 'open') {
      throw transactionMisused('A transaction is already open; use fork() for another, or transaction() to nest one');
    }
    this.begun = this.newScope(true);
    await this.begun.begin(this.settings.source, isolation ?? this.settings.isolation);
  }

  /** The transaction for `commit` or `rollback` to end. Work that is asked for from now on is no part of it. */
  takeBegun(call: string): Scope | undefined {
    const { begun } = this;
    if (this.current !== begun) {
      throw transactionMisused(`${call}() cannot be called inside transaction(): return to commit, throw to roll back`);
    }
    this.begun = undefined;
    return begun;
  }

  /** A connection for the work, in the transaction that it belongs to. */
  async lend(work: Work, hurry?: () => void): Promise<Lease> {
    if (work.steps[0] === 'rollback' || work.steps[0] === 'commit') await this.endFailed(work.steps[0]);
    for (;;) {
      const beginning = this.current ? undefined : this.beginFor(work);
      const scope = this.current;
      if (scope === undefined) return this.alone(await this.settings.source.lend(hurry), work);
      // Asked for at once, so that no other work comes before the statement that the transaction was begun for.
      const lending = scope.lend(work, hurry);
      const lease = await (beginning ? Promise.all([beginning, lending]).then(([, lent]) => lent) : lending);
      if (lease) return lease;
    }
  }

  /** A text must be able to end a transaction that takes no more work. */
  private async endFailed(step: 'commit' | 'rollback'): Promise<void> {
    if (this.begun?.hasFailed && this.current === this.begun) await this.takeBegun(step)?.[step]();
  }

  private beginFor(work: Work): Promise<void> | undefined {
    if (work.isHandWritten && opensTransaction(work) && (this.autoCommit || work.steps[0] === 'begin')) {
      return this.begin('by text');
    }
    // A reader that held SQLite's one lock would stop every other session from saving.
    const needsNone = this.settings.driver.dialect.locksWholeDatabase && !work.writes && work.steps.length === 0;
    return this.autoCommit || needsNone ? undefined : this.begin(undefined);
  }

  private newScope(endsByText: boolean): Scope {
    const { driver, isSession, onBegin, onEnd } = this.settings;
    const scope = Scope.transaction({
      driver,
      survivesFailures: isSession,
      endsByText,
      onEnd: (ended) => {
        if (this.begun === ended) this.begun = undefined;
        onEnd(ended);
      },
    });
    onBegin(scope);
    return scope;
  }

  /** Work outside a transaction, which the database commits at once. */
  private alone(loan: Loan, work: Work): Lease {
    const { connection } = loan;
    loan.leave(work.leftovers);
    const end = (failure?: DataStoreError) => {
      if (connection.tracksTransactions && connection.inTransaction) return this.undoLeftOpen(loan, failure);
      loan.end(failure);
      if (failure?.code === 'CONNECTION_LOST' && work.isHandWritten && work.writes) throw commitUnknown(failure);
      return undefined;
    };
    return { connection, end };
  }

  private async undoLeftOpen(loan: Loan, failure: DataStoreError | undefined): Promise<void> {
    const { driver } = this.settings;
    await rollBack(loan.connection, driver).then(
      () => loan.end(),
      (error) => loan.discard(coded(error, driver)),
    );
    if (failure === undefined) throw transactionMisused(LEFT_OPEN);
  }
}
