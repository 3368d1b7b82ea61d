import type { DataStoreError } from '@pbds/values';
import type { Loan, Source } from './lease';
import { Turns } from './turns';

/** One connection of the pool, kept for one context and lent to its pieces of work in turn. */
export class Session implements Source {
  private readonly turns = new Turns();
  /** Why the connection is gone. Another would lack the session's settings and temporary tables. */
  private ending: DataStoreError | undefined;
  private hasOtherLevel = false;

  /** `usualLevel` sets the isolation level back, where a transaction's own would stay on the connection. */
  constructor(
    private readonly loan: Loan,
    private readonly usualLevel: (() => Promise<void>) | undefined,
  ) {}

  async lend(hurry?: () => void): Promise<Loan> {
    await this.turns.take(hurry);
    if (this.hasOtherLevel && !this.ending) await this.usualLevel?.().catch((failure) => this.abandon(failure));
    this.hasOtherLevel = false;
    if (this.ending) {
      this.turns.pass();
      throw this.ending;
    }
    const discard = (reason: DataStoreError) => {
      this.abandon(reason);
      this.turns.pass();
    };
    const end = (failure?: DataStoreError) =>
      failure?.code === 'CONNECTION_LOST' ? discard(failure) : this.turns.pass();
    const restoreLevel = () => {
      this.hasOtherLevel = true;
    };
    return { connection: this.loan.connection, leave: this.loan.leave, restoreLevel, end, discard };
  }

  /** Gives the connection back, without waiting for work that is under way. */
  async stop(reason: DataStoreError): Promise<void> {
    if (this.turns.isTaken) return this.abandon(reason);
    if (this.ending === undefined) this.loan.end();
    this.ending = reason;
  }

  private abandon(reason: DataStoreError): void {
    if (this.ending === undefined) this.loan.discard(reason);
    this.ending ??= reason;
  }
}
