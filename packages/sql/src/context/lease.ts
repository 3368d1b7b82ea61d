import type { DataStoreError } from '@pbds/values';
import type { Connection, Leftovers } from '../driver';
import type { Effects } from '../text/effects';

/** What a piece of work may do to its connection. */
export interface Work extends Effects {
  /** The user wrote it and runs it through `db.sql`, so it may begin a transaction. */
  readonly isHandWritten?: boolean;
  /** It runs in a transaction or savepoint that is rolled back if it fails. */
  readonly isAtomic?: boolean;
}

/** The use of a connection for one piece of work. */
export interface Lease {
  readonly connection: Connection;
  /** Ends the use. `failure` is what went wrong, if anything did. It may throw a failure that says more. */
  end(failure?: DataStoreError): void | Promise<void>;
}

/** `hurry` is called when other work needs the connection that was lent. */
export interface Lender {
  lend(hurry?: () => void): Promise<Lease>;
}

/** A connection as the pool or a session lends it. */
export interface Loan extends Lease {
  /** Notes what the next user of the pool must not meet. */
  leave(leftovers: Leftovers): void;
  /** Of a session: has its usual isolation level set again before its next use. */
  restoreLevel?(): void;
  end(failure?: DataStoreError): void;
  /** Ends the use of a connection whose state is unknown. */
  discard(reason: DataStoreError): void;
}

/** The pool, or a session. */
export interface Source extends Lender {
  lend(hurry?: () => void): Promise<Loan>;
}
