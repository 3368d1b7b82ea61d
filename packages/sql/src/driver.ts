import type { DataType, Value } from '@pbds/values';
import type { Dialect, Isolation } from './dialects/dialect';
import type { Parameter } from './parameter';

export type { Parameter };

/** A value as a driver reads it. Exact numbers are text or `bigint`; dates and times are ISO text with no zone. */
export type RawValue = null | string | number | bigint | boolean | Uint8Array;

export interface ResultColumn {
  readonly name: string;
  /** The nearest DataWindow type: `char(20)`, `decimal(2)`, `long`. */
  readonly type: string;
}

/** A result column and, where the database tells, the table column that it comes from. */
export interface DescribedColumn extends ResultColumn {
  readonly table?: string;
  readonly column?: string;
  readonly key?: boolean;
  readonly identity?: boolean;
}

export interface RawBatch {
  readonly columns: readonly ResultColumn[];
  readonly rows: readonly (readonly RawValue[])[];
  /** Which of the statement's result sets the rows belong to, from 1. */
  readonly resultSet: number;
}

export interface Statement {
  /** The text that is sent, with the dialect's placeholders. */
  readonly sql: string;
  readonly parameters: readonly Parameter[];
  /** The result set to read, from 1. The first if left out. */
  readonly resultSet?: number;
  /** @internal The text with its values written in. */
  readonly preview?: () => string;
  /**
   * @internal It runs outside any transaction and will be read to its end, so a driver may ask for all rows at once
   * and stop it by cancelling.
   */
  readonly isReadWhole?: boolean;
  /** @internal Nothing that it sets need outlast it, since its connection goes straight back to the pool. */
  readonly isPassing?: boolean;
}

export interface ColumnValue {
  readonly column: string;
  readonly type: DataType;
  readonly value: Value;
}

export interface ReadBackColumn {
  readonly column: string;
  readonly type: DataType;
  readonly identity?: boolean;
}

export interface TableChange {
  readonly kind: 'insert' | 'update' | 'delete';
  /** As the definition has it, perhaps with an owner and quotes. */
  readonly table: string;
  readonly values: readonly ColumnValue[];
  readonly where: readonly ColumnValue[];
  /** Columns whose values the database makes. */
  readonly readBack: readonly ReadBackColumn[];
  /** The row's key after the change, for a database that has to look the row up to read it back. */
  readonly key?: readonly ColumnValue[];
  /** Of an INSERT that gives a row a new key: the old key, which a DELETE before it names. */
  readonly formerKey?: readonly ColumnValue[] | undefined;
  /** Unless this is `any`, touching no row or several is a conflict. */
  readonly expectRows?: 'one' | 'any';
}

export interface CallArgument extends Parameter {
  /** Empty to pass the argument by position. */
  readonly name: string;
  readonly direction?: 'in' | 'out' | 'inout';
}

export interface ProcedureCall {
  readonly kind: 'procedure';
  readonly name: string;
  readonly arguments: readonly CallArgument[];
}

export type RowChange = TableChange | ProcedureCall | { readonly kind: 'sql'; readonly text: string };

/** `readBack` has the values of a change's `readBack` columns, or of a procedure's `out` and `inout` arguments. */
export interface ChangeResult<Item = Value> {
  readonly count: number;
  readonly readBack: readonly Item[];
}

export interface CallResult {
  /** One batch for each result set. */
  readonly resultSets: readonly RawBatch[];
  /** The values of the `out` and `inout` arguments, in order. */
  readonly output: readonly RawValue[];
  readonly returnValue: number | null;
}

/** Something that the server said: a PRINT, a notice, or one of the errors of a failure. */
export interface ServerMessage {
  readonly text: string;
  /** The database's own number for it; 0 where it has none. */
  readonly code: number;
  /** On SQL Server a number from 0 to 25; on PostgreSQL a word, such as `NOTICE`. */
  readonly severity?: number | string;
  readonly procedure?: string;
  readonly line?: number;
}

export interface RunOptions {
  readonly signal?: AbortSignal | undefined;
  /** Takes what the server says that is no error. */
  readonly onMessage?: ((message: ServerMessage) => void) | undefined;
}

export interface ApplyOptions extends RunOptions {
  /** Whether the strings in a WHERE lost their trailing blanks when they were read. */
  readonly trimSpaces: boolean;
  /** Takes the result of each change, in order. It throws on a conflict. */
  report(result: ChangeResult<RawValue>): void;
}

/**
 * What a user left on a connection that the next must not meet, such as a setting or a temporary table. It is
 * `possible` after a procedure or a function, and `certain` after a statement that is made to change the session.
 */
export type Leftovers = 'none' | 'possible' | 'certain';

/** For a library that begins and ends transactions by calls, in place of the dialect's statements. */
export interface TransactionCalls {
  begin(isolation: Isolation | undefined): Promise<void>;
  commit(): Promise<void>;
  rollback(): Promise<void>;
}

/** One session with the database. It is given one thing to do at a time. */
export interface Connection {
  /** False once the database has ended the transaction. Without `tracksTransactions`, asked only inside one. */
  readonly inTransaction: boolean;
  /** Whether `inTransaction` is right at all times, also after SQL text that begins or ends a transaction. */
  readonly tracksTransactions?: boolean;
  /** Whether the last statement rolled a transaction back, for a text that could have gone either way. */
  readonly hasRolledBack?: boolean;
  /** True if the session is as an earlier user left it, so that the setup statements need not run again. */
  readonly isReused?: boolean;
  readonly transactions?: TransactionCalls | undefined;
  /** Every result set, each in one batch or more. Leaving the loop early stops the statement. */
  query(statement: Statement, options: RunOptions): AsyncIterable<RawBatch>;
  /** Returns the number of rows affected. */
  execute(statement: Statement, options: RunOptions): Promise<number>;
  /** Runs one of the dialect's transaction statements. */
  control(sql: string): Promise<void>;
  /** Runs the changes in order. A failure is put down to the first change that was not reported. */
  applyTableChanges(changes: readonly TableChange[], options: ApplyOptions): Promise<void>;
  call(procedure: ProcedureCall, options: RunOptions): Promise<CallResult>;
  /** The columns that a SELECT would give, without fetching its rows. */
  describe(statement: Statement): Promise<DescribedColumn[]>;
  /**
   * Hands the connection back. `discard` means that its state is unknown, and that any transaction must be undone.
   * Leftovers are to be cleared before it is lent again.
   */
  release(discard: boolean, leftovers?: Leftovers): void;
}

export type FailureKind = 'constraint' | 'value' | 'deadlock' | 'timeout' | 'connection' | 'other';

/** What a driver makes of an error of its library. */
export interface Failure {
  readonly kind: FailureKind;
  /** The database's own number for the error. */
  readonly code: number;
  readonly text: string;
  readonly sqlState?: string;
  /** Each error, where the server sent several or told their place. */
  readonly errors?: readonly ServerMessage[];
}

/** All that a DataContext needs of a database. */
export interface Driver {
  readonly dialect: Dialect;
  /** Takes a connection from the pool, waiting if none is free. */
  acquire(): Promise<Connection>;
  explain(error: unknown): Failure;
  close(): Promise<void>;
}

export interface PoolOptions {
  /** The most connections held at once. 10 by default. */
  readonly poolSize?: number;
  /** Milliseconds to wait for a connection, new or from the pool. 15,000 by default. */
  readonly connectTimeout?: number;
  /** Milliseconds that a statement may take; no limit by default. On SQLite, the wait for a lock: 5,000. */
  readonly queryTimeout?: number;
}

export const DEFAULT_POOL = { poolSize: 10, connectTimeout: 15_000 } as const;

/** How many rows a driver puts in a batch. */
export const BATCH_ROWS = 2000;
