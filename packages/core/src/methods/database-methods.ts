import type { DataContext } from '@pbds/sql';
import { invalidArgument } from '@pbds/values';
import { type CallOptions, withReturnCode } from '../database/calls';
import { reselectRow } from '../database/reselect';
import { retrieve } from '../database/retrieve';
import { replaceSelect, selectText } from '../database/source';
import { update } from '../database/update';
import { notApplicable } from '../errors';
import { asText } from './arguments';
import { StateMethods } from './state-methods';
import { libraryOf, NULL } from './store-base';

const isCallOptions = (value: unknown): value is CallOptions =>
  typeof value === 'object' && value !== null && 'signal' in value;

/** Retrieve, Update and the store's link to its database. */
export class DatabaseMethods<Row, Args extends readonly unknown[]> extends StateMethods<Row> {
  SetTransObject(context: DataContext): number {
    if (context === null) return NULL;
    const { store } = this;
    return store.attempt(() => {
      if (typeof context?.query !== 'function')
        throw invalidArgument('SetTransObject takes the DataContext that connect gave');
      store.context = context;
      store.useLibrary(store.library ?? libraryOf(context));
    });
  }

  /** The same as SetTransObject: the pool already connects for each call. */
  SetTrans(context: DataContext): number {
    return this.SetTransObject(context);
  }

  GetTrans(): DataContext | undefined {
    return this.store.context;
  }

  ResetTransObject(): number {
    this.store.context = undefined;
    return 1;
  }

  /**
   * Runs the DataWindow's query with its arguments by position, then its filter and sort, and gives the number of
   * rows in the primary buffer. `{ signal }` may follow the arguments.
   */
  Retrieve(...args: Args | [...Args, CallOptions]): Promise<number> {
    const last = args.at(-1);
    const [values, options] = isCallOptions(last) ? [args.slice(0, -1), { signal: last.signal }] : [args, {}];
    return withReturnCode(this.store, retrieve(this.store, values, options));
  }

  /** Saves all changes or none. `accept` first submits pending text; `reset` clears the statuses afterwards. */
  async Update(accept = true, reset = true, options?: CallOptions): Promise<number> {
    if (accept === null || reset === null) return NULL;
    if (!this.store.hasDefinition) return 1;
    const saved = update(this.store, { accept, reset, signal: options?.signal });
    return withReturnCode(
      this.store,
      saved.then(() => 1),
    );
  }

  /** Reads one row again by its key, and drops its edits. */
  async ReselectRow(row: number, options?: CallOptions): Promise<number> {
    return row === null ? NULL : withReturnCode(this.store, reselectRow(this.store, row, { signal: options?.signal }));
  }

  /** Aborts the Retrieve or Update that is running, which then fails. */
  DBCancel(): number {
    this.store.owner.running?.abort();
    return 1;
  }

  GetSQLSelect(): string {
    try {
      return selectText(this.store);
    } catch (error) {
      return this.store.fail(error, '');
    }
  }

  /** Replaces the SELECT of a DataWindow that has no arguments. The next Retrieve checks its columns' types. */
  SetSQLSelect(sql: string): number {
    return sql === null ? NULL : this.store.attempt(() => replaceSelect(this.store, asText(sql)));
  }

  /** In an SQLPreview handler: the statement that is about to be sent. */
  GetSQLPreview(): string {
    return this.store.previewedSql ?? '';
  }

  /** In an SQLPreview handler: sends this text, as it is, in place of the statement. */
  SetSQLPreview(sql: string): number {
    if (sql === null) return NULL;
    const { store } = this;
    return store.attempt(() => {
      if (store.previewedSql === undefined) throw notApplicable('SetSQLPreview works only in an SQLPreview handler');
      store.previewedSql = asText(sql);
    });
  }
}
