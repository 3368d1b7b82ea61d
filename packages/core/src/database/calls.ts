// What Retrieve, Update and ReselectRow share: taking turns, SQLPreview and DBError.
import { DataStoreError } from '@pbds/values';
import { BUFFER_NAMES, type BufferId, PRIMARY } from '../enums';
import { cancelledByEvent } from '../errors';
import type { DataStoreEvents } from '../events';
import type { Store } from '../store';

export interface CallOptions {
  readonly signal?: AbortSignal;
}

/** The statement that a database call is about, for the events. */
export interface StatementPlace {
  readonly sql: () => string;
  readonly buffer?: BufferId;
  readonly row?: number;
}

/** Runs a database call after the store's earlier ones, so that two Updates never send the same rows. */
export function inTurn<Result>(
  store: Store,
  { signal }: CallOptions,
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const run = async () => {
    const running = new AbortController();
    const abort = () => running.abort(signal?.reason);
    store.running = running;
    if (signal?.aborted) abort();
    signal?.addEventListener('abort', abort);
    try {
      return await work(running.signal);
    } finally {
      signal?.removeEventListener('abort', abort);
      store.running = undefined;
    }
  };
  const result = store.idle ? store.idle.then(run) : run();
  const release = () => {
    if (store.idle === idle) store.idle = undefined;
  };
  const idle = result.then(release, release);
  store.idle = idle;
  return result;
}

/** Fires SQLPreview. Gives whether to skip the statement, and any text that SetSQLPreview put in its place. */
export function preview(
  store: Store,
  request: DataStoreEvents['SQLPreview']['request'],
  sqlType: DataStoreEvents['SQLPreview']['sqlType'],
  { sql, buffer = PRIMARY, row = 0 }: StatementPlace,
): { skip: boolean; replacement?: string } {
  if (!store.events.has('SQLPreview')) return { skip: false };
  const sqlSyntax = sql();
  store.previewedSql = sqlSyntax;
  try {
    const action = store.events.fire('SQLPreview', { request, sqlType, sqlSyntax, buffer: BUFFER_NAMES[buffer], row });
    if (action === 1) throw cancelledByEvent('SQLPreview');
    return { skip: action === 2, replacement: store.previewedSql === sqlSyntax ? undefined : store.previewedSql };
  } finally {
    store.previewedSql = undefined;
  }
}

const databaseFailures = new WeakSet<object>();

/** Fires DBError for a failure of the database or of its rows, and gives the error to throw, with its place named. */
export function databaseFailure(
  store: Store,
  error: unknown,
  { sql, buffer = PRIMARY, row = 0 }: StatementPlace,
): unknown {
  if (!(error instanceof DataStoreError)) return error;
  const dataWindow = store.definition.name;
  const place = row > 0 ? `, row ${row} of the ${BUFFER_NAMES[buffer]} buffer` : '';
  const details = { ...error.details, dataWindow, ...(row > 0 && { row, buffer: BUFFER_NAMES[buffer] }) };
  const located = new DataStoreError(error.code, `${dataWindow}${place}: ${error.message}`, details, {
    cause: error.cause,
  });
  databaseFailures.add(located);
  store.events.fire('DBError', {
    sqlDbCode: Number(error.details.sqlDbCode ?? -1),
    sqlErrText: String(error.details.sqlErrText ?? error.message),
    sqlSyntax: sql(),
    buffer: BUFFER_NAMES[buffer],
    row,
    error: located,
  });
  return located;
}

/** A database failure throws, unless the context says to return -1 as PowerBuilder does. Other failures return -1. */
export async function withReturnCode(store: Store, call: Promise<number>): Promise<number> {
  try {
    return await call;
  } catch (error) {
    const code = store.fail(error);
    if (databaseFailures.has(error as object) && (store.owner.context ?? store.context)?.errors !== 'return')
      throw error;
    return code;
  }
}
