import type {
  ApplyOptions,
  CallResult,
  DescribedColumn,
  Dialect,
  Failure,
  Isolation,
  ProcedureCall,
  RawBatch,
  RunOptions,
  Statement,
  TableChange,
} from '@pbds/sql';
import type { Diagnostic, Outcome, Reading, WireColumn, WireStatement } from '../protocol';
import type { Columns } from '../values';

/** All that a statement gave. */
export interface Result extends Outcome {
  /** One batch for each result set. */
  readonly resultSets: (RawBatch & { readonly wireColumns: readonly WireColumn[] })[];
}

/** A connection, as the code for one database uses it. */
export interface Link {
  readonly inTransaction: boolean;
  run(statement: WireStatement, options?: RunOptions): Promise<Result>;
  /** Runs the statements in one go. `take` gets each one's result, up to the first that fails. */
  runAll(
    statements: readonly WireStatement[],
    options: RunOptions,
    take: (result: Result, at: number) => void,
  ): Promise<void>;
}

/** What ODBC leaves to each database. */
export interface Database extends Columns {
  readonly dialect: Dialect;
  readonly reading?: Reading;
  /** Keys that the connection string gets, unless it has them. */
  readonly settings?: Readonly<Record<string, string>>;
  /** Whether the driver takes only one statement at a time. */
  readonly needsScriptsSplit?: boolean;
  /** Whether `queryTimeout` is a matter for `settings` alone. */
  readonly ownsTimeout?: boolean;
  statement(statement: Statement): WireStatement;
  /** The number of rows that a statement affects, where the driver's count will not do. */
  execute?(link: Link, statement: Statement, options: RunOptions): Promise<number>;
  applyChanges(link: Link, changes: readonly TableChange[], options: ApplyOptions): Promise<void>;
  call(link: Link, procedure: ProcedureCall, options: RunOptions): Promise<CallResult>;
  describe?(link: Link, sql: string): Promise<DescribedColumn[]>;
  /** Where the database can be asked this, transactions are SQL text. Elsewhere they are ODBC's calls. */
  isInTransaction?(link: Link): Promise<boolean>;
  /** The first statement of a transaction at this level. Without it, ODBC's own attribute is set. */
  transactionIsolation?(isolation: Isolation): string;
  /** What the database's own number or words say of a failure, beyond its SQLSTATE. */
  explain?(diagnostic: Diagnostic): Partial<Failure> | undefined;
}
