// What Retrieve, Update and ReselectRow share: taking turns, SQLPreview and DBError.
import type { DataContext } from '@pbds/sql';
import { DataStoreError } from '@pbds/values';
import type { Editor } from '../editing/editor';
import { type DataStoreEvents, isFromHandler } from '../editing/events';
import { Turn } from '../editing/pace';
import { BUFFER_NAMES, type BufferId, PRIMARY } from '../enums';
import { cancelledByEvent, noConnection } from '../errors';
import type { View } from '../evaluate/view';
import { run, type Steps } from '../steps';
import type { Children } from './children';

export interface CallOptions {
  readonly signal?: AbortSignal;
}

/** What the calls to a database take of a store. */
export interface Connected extends Editor {
  readonly dataObject: string;
  readonly context: DataContext | undefined;
  readonly children: Children<Connected>;
  /** The store that such calls go to: this one, unless it shares another's rows. */
  readonly owner: Connected;
  /** A drop-down's own drop-downs are never shown, and so not retrieved. */
  readonly isDropDown: boolean;
  useContext(context: DataContext | undefined): void;
  /** Records a failure, or throws it on if it is not of the kind that has a return code. */
  fail(error: unknown): unknown;
}

/** One call whose turn has come. It keeps to the view that it was made on, whatever becomes of the store. */
export interface Call {
  readonly store: Connected;
  readonly view: View;
  readonly turn: Turn;
  readonly signal: AbortSignal;
}

/** The statement that a database call is about, for the events. */
export interface StatementPlace {
  readonly sql: () => string;
  readonly buffer?: BufferId;
  readonly row?: number;
}

export function requireContext({ view, context }: Pick<Connected, 'view' | 'context'>): DataContext {
  view.design.requireDefinition();
  if (context === undefined) throw noConnection(view.definition.name);
  return context;
}

/** Runs a call on the store that owns the rows, after the earlier calls. DBCancel and `signal` abort it. */
export async function databaseCall<Result>(
  { owner: store }: Connected,
  options: CallOptions,
  work: (call: Call) => Steps<Result>,
): Promise<Result> {
  const { view } = store;
  const { turns } = view.rows;
  return turns.take(() => {
    view.rows.requireCurrent();
    return turns.cancellable(options.signal, (signal) => run(work({ store, view, turn: new Turn(turns), signal })));
  });
}

/** Fires SQLPreview. Gives whether to skip the statement, and any text that SetSQLPreview put in its place. */
export function* preview(
  { store, view, turn }: Call,
  request: DataStoreEvents['SQLPreview']['request'],
  sqlType: DataStoreEvents['SQLPreview']['sqlType'],
  place: StatementPlace,
): Steps<{ skip: boolean; replacement?: string }> {
  if (!store.events.has('SQLPreview')) return { skip: false };
  const { buffer = PRIMARY, row = 0 } = place;
  const sqlSyntax = place.sql();
  const event = { request, sqlType, sqlSyntax, buffer: BUFFER_NAMES[buffer], row };
  const { action, sql } = yield* store.events.preview(event, turn);
  if (action === 1) throw cancelledByEvent('SQLPreview');
  view.rows.requireCurrent();
  return { skip: action === 2, replacement: sql === sqlSyntax ? undefined : sql };
}

const databaseFailures = new WeakSet<object>();

/** A failure of the database or of its rows, with its place named. */
export function locatedFailure(
  dataWindow: string,
  error: DataStoreError,
  buffer: BufferId = PRIMARY,
  row = 0,
): DataStoreError {
  const place = row > 0 ? `, row ${row} of the ${BUFFER_NAMES[buffer]} buffer` : '';
  const details = { ...error.details, dataWindow, ...(row > 0 && { row, buffer: BUFFER_NAMES[buffer] }) };
  return new DataStoreError(error.code, `${dataWindow}${place}: ${error.message}`, details, { cause: error.cause });
}

/** Fires DBError if the error is the database's, and gives the error to throw. */
export function* databaseFailure({ store, view, turn }: Call, error: unknown, place: StatementPlace): Steps<unknown> {
  if (!(error instanceof DataStoreError) || isFromHandler(error) || error.code === 'STORE_CHANGED') return error;
  const { buffer = PRIMARY, row = 0 } = place;
  const located = locatedFailure(view.definition.name, error, buffer, row);
  databaseFailures.add(located);
  const event = {
    sqlDbCode: Number(error.details.sqlDbCode ?? -1),
    sqlErrText: String(error.details.sqlErrText ?? error.message),
    sqlSyntax: place.sql(),
    buffer: BUFFER_NAMES[buffer],
    row,
    error: located,
  };
  yield* store.events.fire('DBError', event, turn);
  return located;
}

/** A database failure throws, unless the context says to return -1 as PowerBuilder does. Other failures return -1. */
export async function withReturnCode(store: Connected, call: Promise<number>): Promise<number> {
  const context = store.owner.context ?? store.context;
  try {
    return await call;
  } catch (error) {
    store.fail(error);
    if (databaseFailures.has(error as object) && (store.owner.context ?? context)?.errors !== 'return') throw error;
    return -1;
  }
}
