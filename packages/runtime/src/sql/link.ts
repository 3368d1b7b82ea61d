import { type DataContext, type Profile, profileOptions } from '@pbds/api';
import { checkSignal, type SqlExecutor } from '@pbds/sql';
import { DataStoreError } from '@pbds/values';
import { type ConnectionProfile, context, contexts, hold } from '../base/context';
import type { EventResult } from '../objects/power-object';
import { type Destination, destinationOf } from './destinations';
import { refused } from './statement';

export const LINK = Symbol('link');

/** The side of a Transaction object that statements report to. */
export interface Reporter extends ConnectionProfile {
  Lock: string | null;
  SQLCode: number | null;
  SQLDBCode: number | null;
  SQLErrText: string | null;
  SQLNRows: number | null;
  on_dberror?(code: number | null, sqlerrortext: string | null, sqlsyntax: string | null): EventResult;
  on_sqlpreview?(sqlfunc: string | null, sqlsyntax: string | null): EventResult;
}

/** What a statement did. It may set `value` and then fail, as a SELECT of several rows does. */
export interface Outcome<T> {
  value?: T;
  rows: number;
  found: boolean;
}

const SQL_FUNCTIONS = new Map(
  ['Insert', 'Update', 'Delete', 'Select'].map((verb) => [verb.toLowerCase(), `SQLDB${verb}!`]),
);

export const sqlFunctionOf = (text: string): string =>
  SQL_FUNCTIONS.get(/^\s*(\w+)/.exec(text)?.[1]?.toLowerCase() ?? '') ?? 'SQLDBOthers!';

export const executorOf = (database: DataContext): SqlExecutor => {
  const { signal } = context().options;
  return signal ? database.sql.withSignal(signal) : database.sql;
};

/** A Transaction object's connection, and the status codes of its statements. */
export class Link {
  database: DataContext | undefined;
  readonly cursors = new Set<{ shut(): Promise<void> }>();
  /** The session connected it, so the script's own CONNECT is still to come. */
  isPreset = false;
  private destination: Destination | undefined;
  private commitsAtOnce = false;
  /** The commit that setting AutoCommit began. The next statement waits for it, and reports its failure. */
  private switching: Promise<unknown> | undefined;

  constructor(private readonly reporter: Reporter) {}

  get autoCommit(): boolean {
    return this.commitsAtOnce;
  }

  set autoCommit(on: boolean) {
    this.commitsAtOnce = on;
    const change = this.destination && this.database?.setAutoCommit(on);
    if (change === undefined) return;
    this.switching = Promise.all([this.switching, change]);
    this.switching.catch(() => {});
  }

  /** Runs statements on someone else's context, whose transaction a script may not end. */
  borrow(database: DataContext | undefined): void {
    Object.assign(this, { database, destination: undefined, isPreset: true });
  }

  async open(): Promise<void> {
    const { DBMS, ServerName, Database, LogID, LogPass, UserID, DBPass, DBParm, Lock } = this.reporter;
    const profile = { DBMS, ServerName, Database, LogID, LogPass, UserID, DBPass, DBParm, Lock };
    const options = profileOptions(profile as Profile);
    const destination = await destinationOf(profile);
    try {
      this.database = await destination.pool.session({ ...options, errors: 'return', autoCommit: this.commitsAtOnce });
    } catch (error) {
      if (destination.isOwn) await destination.pool.close();
      throw error;
    }
    this.destination = destination;
    await hold(this);
  }

  async ready(): Promise<DataContext> {
    const { switching } = this;
    this.switching = undefined;
    await switching;
    if (this.database === undefined) throw refused('Transaction not connected');
    return this.database;
  }

  /** COMMIT or ROLLBACK, which close the cursors. */
  async finish(commit: boolean): Promise<void> {
    const database = await this.ready();
    for (const cursor of [...this.cursors]) await cursor.shut();
    if (this.destination === undefined)
      throw refused("A function in an expression cannot end its caller's transaction");
    await (commit ? database.commit() : database.rollback());
  }

  async release(commit: boolean): Promise<void> {
    const { database, destination } = this;
    if (destination === undefined) this.database = undefined;
    if (database === undefined || destination === undefined) return;
    contexts.getStore()?.held.delete(this);
    try {
      await this.finish(commit);
    } catch (error) {
      // Closing rolls back too.
      if (commit) throw error;
    } finally {
      this.database = undefined;
      await database.close();
      if (destination.isOwn) await destination.pool.close();
    }
  }

  /** Runs work and sets SQLCode and its kin. Only cancellation, and the errors of event scripts, are thrown. */
  async report<T>(text: string, work: (outcome: Outcome<T>) => Promise<unknown>): Promise<T | undefined> {
    const { reporter } = this;
    const { options } = context();
    const outcome: Outcome<T> = { rows: 0, found: true };
    try {
      checkSignal(options);
      await work(outcome);
      Object.assign(reporter, {
        SQLCode: outcome.found ? 0 : 100,
        SQLDBCode: 0,
        SQLErrText: '',
        SQLNRows: outcome.rows,
      });
    } catch (error) {
      if (!(error instanceof DataStoreError) || error.code.startsWith('SCRIPT_') || options.signal?.aborted)
        throw error;
      const { sqlDbCode, sqlErrText = error.message } = error.details;
      const status = {
        SQLCode: -1,
        SQLDBCode: Number(sqlDbCode ?? -1),
        SQLErrText: String(sqlErrText),
        SQLNRows: outcome.rows,
      };
      Object.assign(reporter, status);
      await reporter.on_dberror?.(
        Number(sqlDbCode ?? (error.code === 'CONNECTION_FAILED' ? -1 : -4)),
        status.SQLErrText,
        text,
      );
    }
    return outcome.value;
  }

  /** As `report`, for a statement that SQLPreview may stop (1) or skip (2). */
  async send<T>(text: string, work: (database: DataContext, outcome: Outcome<T>) => Promise<unknown>, kind?: string) {
    const action = this.database && (await this.reporter.on_sqlpreview?.(kind ?? sqlFunctionOf(text), text));
    return this.report<T>(text, async (outcome) => {
      if (action === 1) throw refused('The SQLPreview script stopped the statement');
      if (action !== 2) await work(await this.ready(), outcome);
    });
  }
}
