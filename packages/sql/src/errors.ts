import { DataStoreError, type ErrorDetails, type Field, messageOf, showValue } from '@pbds/values';
import { isAborted } from './aborting';
import type { Driver, Failure, RunOptions, ServerMessage } from './driver';

const ROW_CHANGED_TEXT = 'Row changed between retrieve and update. No changes made to database.';

/** The details of every failure of a database. `transient` says that trying again may succeed. */
function reported(sqlDbCode: number, sqlErrText: string, transient = false): ErrorDetails {
  return { sqlDbCode, sqlErrText, transient };
}

const placed = ({ text, procedure, line }: ServerMessage): string =>
  procedure ? `${text} (${procedure}${line ? `, line ${line}` : ''})` : text;

/** The database refused a statement, or could not be reached to run it. */
export function databaseFailed(failure: Failure, cause: unknown): DataStoreError {
  const { kind, code, sqlState, errors } = failure;
  const transient = kind === 'deadlock' || kind === 'timeout' || kind === 'connection';
  const details = {
    ...reported(code, failure.text, transient),
    ...(sqlState && { sqlState }),
    ...(errors && { errors }),
  };
  const text = errors?.map(placed).join('\n') ?? failure.text;
  switch (kind) {
    case 'constraint':
      return new DataStoreError('CONSTRAINT_VIOLATED', text, details, { cause });
    case 'value':
      return new DataStoreError('VALUE_REFUSED', text, details, { cause });
    case 'deadlock':
      return new DataStoreError('DEADLOCK', text, details, { cause });
    case 'timeout':
      return new DataStoreError('DATABASE_TIMEOUT', text, details, { cause });
    case 'connection':
      return new DataStoreError('CONNECTION_LOST', `The connection was lost: ${text}`, details, { cause });
    default:
      return new DataStoreError('DATABASE_ERROR', text, details, { cause });
  }
}

/** No connection could be had. `code` is the server's number for its refusal, if it gave one. */
export function connectionFailed(text: string, transient: boolean, cause?: unknown, code = -2): DataStoreError {
  const message = `Cannot connect to the database: ${text}`;
  return new DataStoreError('CONNECTION_FAILED', message, reported(code, text, transient), { cause });
}

const POOL_IN_USE = 'every connection of the pool is in use';

export const isPoolExhausted = (error: unknown): boolean =>
  error instanceof DataStoreError && error.details.sqlErrText === POOL_IN_USE;

/** No connection became free in time. */
export function poolExhausted(cause?: unknown): DataStoreError {
  return connectionFailed(POOL_IN_USE, true, cause);
}

/** The connection broke, or time ran out, while the server may have been committing. */
export function commitUnknown(loss: DataStoreError): DataStoreError {
  const message = `The work may or may not have been saved, so look before you repeat it. ${loss.message}`;
  const details = { ...loss.details, sqlErrText: message, transient: false };
  return new DataStoreError('COMMIT_UNKNOWN', message, details, { cause: loss });
}

/** The caller's AbortSignal stopped the work. */
export function aborted(signal: AbortSignal): DataStoreError {
  const message = `The database call was stopped: ${messageOf(signal.reason)}`;
  return new DataStoreError('ABORTED', message, reported(-1, message), { cause: signal.reason });
}

export function checkSignal({ signal }: RunOptions): void {
  if (signal && isAborted(signal)) throw aborted(signal);
}

/** Any error from a driver, as one of ours. */
export function coded(error: unknown, driver: Driver, { signal }: RunOptions = {}): DataStoreError {
  if (error instanceof DataStoreError) return error;
  return signal?.aborted ? aborted(signal) : databaseFailed(driver.explain(error), error);
}

/** The same error, put down to one of a list of changes. */
export function atChange(error: DataStoreError, changeIndex: number): DataStoreError {
  const details = { ...reported(-1, error.message), ...error.details, changeIndex };
  return new DataStoreError(error.code, error.message, details, { cause: error.cause });
}

/** A statement that had to touch one row touched none, or several. */
export function rowChanged(table: string, count: number): DataStoreError {
  const message =
    count === 0
      ? `A row of ${table} was changed or deleted between Retrieve and Update`
      : `${count} rows of ${table} matched where one should: the key columns are not unique`;
  return new DataStoreError('ROW_CHANGED', message, { ...reported(-3, ROW_CHANGED_TEXT), table, count });
}

/** Work was asked of a transaction that has been rolled back. */
export function transactionAborted(cause?: DataStoreError): DataStoreError {
  const message = `The transaction has been rolled back${cause ? `: ${cause.message}` : ''}`;
  const details = reported(-1, message, cause?.details.transient === true);
  return new DataStoreError('TRANSACTION_ABORTED', message, details, { cause });
}

/** A transaction was begun or ended out of turn. */
export function transactionMisused(message: string): DataStoreError {
  return new DataStoreError('TRANSACTION_STATE', message, reported(-1, message));
}

/** The DataContext was used after `close`. */
export function contextClosed(): DataStoreError {
  const message = 'The DataContext is closed';
  return new DataStoreError('CONTEXT_CLOSED', message, reported(-1, message));
}

/** The database has no such feature. */
export function unsupportedByDatabase(message: string): DataStoreError {
  return new DataStoreError('DATABASE_UNSUPPORTED', message, reported(-1, message));
}

/** The placeholders of a statement and the values given for them do not agree. */
export function parameterMismatch(message: string): DataStoreError {
  return new DataStoreError('SQL_PARAMETER', message, reported(-1, message));
}

/** The result has more or fewer columns than the DataWindow, or lacks the result set that it reads. */
export function resultMismatch(message: string, column?: string): DataStoreError {
  return new DataStoreError('RESULT_MISMATCH', message, { ...reported(-1, message), column });
}

/** A value from the database cannot become the type of its column. */
export function unfitValue({ name, type }: Field, value: unknown, row?: number): DataStoreError {
  const place = `${row === undefined ? 'The' : `Row ${row},`} column ${name}`;
  const message = `${place}: the database gave ${showValue(value)}, which is not a ${type.name}`;
  return new DataStoreError('RESULT_VALUE', message, { ...reported(-1, message), column: name, row, value });
}

/** A row does not pass the schema given to `db.sql.as`. */
export function rowRejected(row: number, column: string, reason: string): DataStoreError {
  const message = `Row ${row}${column && `, column ${column}`} does not fit the schema: ${reason}`;
  return new DataStoreError('RESULT_SCHEMA', message, { row, column });
}

/** `selectOne` found more than one row. */
export function tooManyRows(): DataStoreError {
  return new DataStoreError('TOO_MANY_ROWS', 'selectOne found more than one row');
}

/** The text given to `connect` is no database URL or connection string. */
export function badDatabaseUrl(reason: string): DataStoreError {
  return new DataStoreError('DATABASE_URL_INVALID', `Cannot use the database URL: ${reason}`);
}

/** An outer join written with `*=` or `(+)` has no sure meaning as an ANSI join. */
export function outerJoinRefused(cause: string): DataStoreError {
  const message = `The old outer join cannot be rewritten: ${cause}. Write it with LEFT OUTER JOIN`;
  return new DataStoreError('OUTER_JOIN', message, reported(-1, message));
}
