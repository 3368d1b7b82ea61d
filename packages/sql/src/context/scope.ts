import type { DataStoreError } from '@pbds/values';
import type { Isolation } from '../dialects/dialect';
import type { Connection, Driver } from '../driver';
import { coded, transactionAborted, transactionMisused } from '../errors';
import type { Lease, Lender } from './lease';
import { Turns } from './turns';

/** What a transaction and its savepoints share. */
interface Session {
  readonly driver: Driver;
  lease?: Lease | undefined;
  /** Set once the transaction can only be rolled back. */
  failure?: DataStoreError;
  savepoints: number;
}

/** A transaction, or a savepoint in one. A savepoint holds its parent's turn from start to end, so none overlap. */
export class Scope implements Lender {
  state: 'open' | 'committed' | 'rolled back' = 'open';
  private readonly turns = new Turns();
  private undos: (() => void)[] = [];
  private readonly name: string;

  private constructor(
    private readonly session: Session,
    readonly parent: Scope | undefined,
  ) {
    this.name = `pbds_${session.savepoints++}`;
  }

  static transaction(driver: Driver): Scope {
    return new Scope({ driver, savepoints: 0 }, undefined);
  }

  /** Begins the transaction. Work that is asked for meanwhile waits. */
  async begin(pool: Lender, isolation: Isolation | undefined): Promise<void> {
    const { session } = this;
    await this.turns.take();
    try {
      session.lease = await pool.lend();
      this.checkAlive();
      await this.control(session.driver.dialect.begin(isolation));
    } catch (error) {
      this.abandon(coded(error, session.driver));
      throw error;
    } finally {
      this.turns.pass();
    }
  }

  async savepoint(): Promise<Scope> {
    const scope = new Scope(this.session, this);
    await this.turns.take();
    try {
      this.checkAlive();
      await this.control(this.session.driver.dialect.savepoint(scope.name));
      return scope;
    } catch (error) {
      this.turns.pass();
      throw error;
    }
  }

  async lend(hurry?: () => void): Promise<Lease> {
    await this.turns.take(hurry);
    try {
      this.checkAlive();
    } catch (error) {
      this.turns.pass();
      throw error;
    }
    const connection = this.connection();
    const end = (failure?: DataStoreError) => {
      if (!connection.inTransaction) this.session.failure ??= failure ?? transactionMisused('a statement ended it');
      this.turns.pass();
    };
    return { connection, end };
  }

  onRollback(undo: () => void): void {
    if (this.state === 'open') this.undos.push(undo);
    else undo();
  }

  /** Commits, or rolls back and throws. */
  async commit(): Promise<void> {
    const { dialect } = this.session.driver;
    await this.turns.take();
    try {
      this.checkAlive();
      await this.control(this.parent ? dialect.releaseSavepoint(this.name) : dialect.commit);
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
    this.session.failure ??= reason;
    await this.rollback();
  }

  private abandon(reason: DataStoreError): void {
    this.session.failure ??= reason;
    this.session.lease?.connection.release(true);
    this.session.lease = undefined;
    this.finish('rolled back');
  }

  private async undo(): Promise<void> {
    if (this.state !== 'open') return;
    const { session } = this;
    const { dialect } = session.driver;
    try {
      if (this.parent && !session.failure) await this.control(dialect.rollbackToSavepoint(this.name));
      else if (!this.parent && session.lease?.connection.inTransaction) await this.control(dialect.rollback);
    } catch (error) {
      // What cannot be undone in part must not be committed, and a connection in doubt is not used again.
      session.failure ??= coded(error, session.driver);
      if (!this.parent) this.abandon(session.failure);
    }
    this.finish('rolled back');
  }

  private finish(state: 'committed' | 'rolled back'): void {
    if (this.state !== 'open') return;
    const { undos, parent, session } = this;
    this.state = state;
    this.undos = [];
    if (parent) parent.turns.pass();
    else {
      session.lease?.end();
      session.lease = undefined;
    }
    if (state === 'rolled back') for (const undo of undos.reverse()) undo();
  }

  private checkAlive(): void {
    if (this.session.failure || this.state !== 'open') throw transactionAborted(this.session.failure);
  }

  private connection(): Connection {
    if (this.session.lease === undefined) throw transactionAborted(this.session.failure);
    return this.session.lease.connection;
  }

  private async control(sql: string | undefined): Promise<void> {
    if (sql === undefined) return;
    const connection = this.connection();
    try {
      await connection.control(sql);
    } catch (error) {
      const failure = coded(error, this.session.driver);
      if (!connection.inTransaction) this.session.failure ??= failure;
      throw failure;
    }
  }
}
