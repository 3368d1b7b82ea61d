import type { DataStoreError } from '@pbds/values';
import type { Connection } from '../driver';

/** The use of a connection for one piece of work. */
export interface Lease {
  readonly connection: Connection;
  /** Ends the use. `failure` is what went wrong, if anything did. */
  end(failure?: DataStoreError): void;
}

/** The pool, or a transaction. `hurry` is called when other work needs the connection that was lent. */
export interface Lender {
  lend(hurry?: () => void): Promise<Lease>;
}
