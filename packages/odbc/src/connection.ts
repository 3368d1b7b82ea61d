import {
  type ApplyOptions,
  type Connection,
  changesRows,
  checkSignal,
  contextClosed,
  type DescribedColumn,
  effectsOf,
  type Isolation,
  joined,
  type Leftovers,
  type ProcedureCall,
  type RawBatch,
  type RunOptions,
  type Statement,
  splitScript,
  type TableChange,
  type TransactionCalls,
  type TransactionStep,
  tokenize,
  transactionAborted,
  transactionMisused,
  transactionStep,
} from '@pbds/sql';
import type { Database, Link, Result } from './databases/database';
import { explain, isWarning } from './failures';
import { type Block, OdbcError, type Outcome, type WireStatement } from './protocol';
import type { AskOptions, Thread } from './thread';
import { toBatch } from './values';

/** ODBC's numbers for the levels. The last is SQL Anywhere's and SQL Server's own. */
const LEVELS: Record<Isolation, number> = {
  'read uncommitted': 1,
  'read committed': 2,
  'repeatable read': 4,
  serializable: 8,
  snapshot: 32,
};

/** How many statements go to the thread at once. */
const LOT = 250;

/** A statement of a script, or a whole script that cannot be taken apart. */
interface Piece extends Statement {
  readonly step?: TransactionStep | undefined;
  readonly isCounted: boolean;
}

export interface Lending {
  readonly thread: Thread;
  readonly database: Database;
  readonly timeout: number | undefined;
  readonly isReused: boolean;
  giveBack(isSpoilt: boolean): void;
}

export class OdbcConnection implements Connection, Link {
  readonly tracksTransactions = true;
  readonly isReused: boolean;
  readonly transactions: TransactionCalls | undefined;
  inTransaction = false;
  private readonly database: Database;
  private isSpoilt = false;
  private isReleased = false;
  private isProbing = false;

  constructor(private readonly lending: Lending) {
    this.database = lending.database;
    this.isReused = lending.isReused;
    const calls = {
      begin: (level?: Isolation) => this.begin(level),
      commit: () => this.commit(),
      rollback: () => this.end(false),
    };
    this.transactions = this.database.isInTransaction ? undefined : calls;
  }

  async *query(statement: Statement, options: RunOptions): AsyncGenerator<RawBatch, void> {
    let before = 0;
    for (const piece of this.piecesOf(statement)) {
      if (await this.ranAsCall(piece)) continue;
      let sets = 0;
      for await (const block of this.stream(this.database.statement(piece), options, piece.step !== undefined)) {
        sets = block.resultSet;
        yield toBatch({ ...block, resultSet: before + sets }, this.database);
      }
      before += sets;
    }
  }

  async execute(statement: Statement, options: RunOptions): Promise<number> {
    const { database } = this;
    let total = 0;
    for (const piece of this.piecesOf(statement)) {
      if (await this.ranAsCall(piece)) continue;
      if (database.execute) total += await database.execute(this, piece, options);
      else {
        const { count, resultSets } = await this.run(database.statement(piece), options);
        if (piece.isCounted) total += count || (resultSets[0]?.rows.length ?? 0);
      }
      if (piece.step) await this.probe();
    }
    return total;
  }

  async control(sql: string): Promise<void> {
    const { dialect, isInTransaction } = this.database;
    // A level that is set by a statement stays on the connection.
    this.isSpoilt ||= effectsOf(sql, dialect).leftovers === 'certain';
    await this.run({ sql });
    if (isInTransaction && sql === dialect.commit) {
      // In Transact-SQL a COMMIT only counts down, if a BEGIN TRANSACTION was left open.
      if (dialect.scripts === 'transact') await this.probe();
      else this.inTransaction = false;
      if (this.inTransaction) throw transactionAborted(transactionMisused('a BEGIN TRANSACTION was left open'));
    } else if (isInTransaction) this.inTransaction = sql !== dialect.rollback;
  }

  applyTableChanges(changes: readonly TableChange[], options: ApplyOptions): Promise<void> {
    return this.database.applyChanges(this, changes, options);
  }

  async call(procedure: ProcedureCall, options: RunOptions) {
    const result = await this.database.call(this, procedure, options);
    await this.probe();
    return result;
  }

  async describe({ sql }: Statement): Promise<DescribedColumn[]> {
    const { database } = this;
    if (database.describe) return database.describe(this, sql);
    const columns = await this.watched(this.thread.ask(this.timed({}), 'describe', sql));
    return columns.map((source) => {
      const described = { name: source.name, type: database.typeOf(source) };
      if (!source.table || !source.column) return described;
      const owner = database.dialect.hasOwners && !/^(public|dbo|)$/.test(source.schema) ? [source.schema] : [];
      const table = [...owner, source.table].map(database.dialect.identifier).join('.');
      return { ...described, table, column: source.column, key: source.isKey, identity: source.isIdentity };
    });
  }

  /** ODBC has no call that clears a session, so one that was changed is closed. */
  release(discard: boolean, leftovers?: Leftovers): void {
    if (this.isReleased) return;
    this.isReleased = true;
    this.lending.giveBack(discard || this.isSpoilt || this.inTransaction || leftovers === 'certain');
    this.inTransaction = false;
  }

  async run(statement: WireStatement, options: RunOptions = {}): Promise<Result> {
    let result: Result | undefined;
    await this.runAll([statement], options, (each) => {
      result = each;
    });
    return result as Result;
  }

  async runAll(statements: readonly WireStatement[], options: RunOptions, take: (result: Result, at: number) => void) {
    await this.recover();
    // Once a timeout is set, each statement has all of it.
    const size = this.lending.timeout === undefined ? LOT : 1;
    for (let start = 0; start < statements.length; start += size) {
      checkSignal(options);
      const asking = this.thread.ask(this.timed(options), 'runAll', statements.slice(start, start + size));
      const { done, failure } = await this.watched(asking);
      const error = failure && (await this.failed(new OdbcError(failure), options));
      for (const [at, { blocks, ...outcome }] of done.entries()) take(this.resultOf(blocks, outcome), start + at);
      if (error) throw error;
    }
  }

  private get thread(): Thread {
    if (this.isReleased) throw contextClosed();
    return this.lending.thread;
  }

  private timed(options: RunOptions): AskOptions {
    return { ...options, timeout: this.lending.timeout };
  }

  private resultOf(blocks: readonly Block[], outcome: Outcome): Result {
    const resultSets: Result['resultSets'] = [];
    for (const block of blocks) {
      const batch = toBatch(block, this.database);
      const rows = resultSets[block.resultSet - 1]?.rows as RawBatch['rows'][number][] | undefined;
      if (rows) rows.push(...batch.rows);
      else resultSets.push({ ...batch, wireColumns: block.columns });
    }
    return { ...outcome, resultSets };
  }

  /** The next block is asked for before the last is used, so that the thread and its reader work side by side. */
  private async *stream(statement: WireStatement, options: RunOptions, hasSteps: boolean): AsyncGenerator<Block, void> {
    await this.recover();
    checkSignal(options);
    const stopper = new AbortController();
    const stop = () => stopper.abort();
    const timed = this.timed({ ...options, signal: stopper.signal });
    options.signal?.addEventListener('abort', stop);
    let asking = this.thread.ask(timed, 'start', statement);
    let isOver = false;
    try {
      while (!isOver) {
        const { blocks, outcome } = await asking;
        isOver = outcome !== undefined;
        if (!isOver) asking = this.thread.ask(timed, 'next');
        // The reader meets any failure when it gets that far.
        asking.catch(() => {});
        for (const block of blocks) {
          checkSignal(options);
          yield block;
        }
      }
    } catch (error) {
      isOver ||= error instanceof OdbcError;
      throw await this.failed(error, options);
    } finally {
      options.signal?.removeEventListener('abort', stop);
      if (!isOver && !this.isReleased) {
        // A cancel may cost a transaction, which is worth the wait for one more block.
        if (!this.inTransaction) stop();
        await asking.catch((error) => this.failed(error, {}));
        await this.lending.thread.ask({}, 'stop').catch((error) => this.failed(error, {}));
      }
      if (hasSteps || (!isOver && this.inTransaction)) await this.probe();
    }
  }

  private piecesOf(statement: Statement): Piece[] {
    const { dialect, needsScriptsSplit, isInTransaction } = this.database;
    const [step] = effectsOf(statement.sql, dialect).steps;
    const tokens = tokenize(statement.sql, dialect);
    const statements = splitScript(tokens, dialect);
    const hasFlow = statements.some(
      (each) => /^(if|while|declare|begin)$/.test(each.verb) && !transactionStep(each, dialect),
    );
    if (!needsScriptsSplit && (step === undefined || isInTransaction || hasFlow)) {
      return [{ ...statement, step: isInTransaction && step, isCounted: statements.some(changesRows) }];
    }
    const parameters = [...statement.parameters];
    return statements.map((each) => {
      const own = tokens.slice(each.first, each.last + 1);
      const taken = parameters.splice(0, own.filter(({ text }) => text === '?').length);
      return {
        sql: joined(own),
        parameters: taken,
        step: transactionStep(each, dialect),
        isCounted: changesRows(each),
      };
    });
  }

  /** Where transactions are calls, the statements that begin and end one become those calls. */
  private async ranAsCall({ sql, step }: Piece): Promise<boolean> {
    if (this.transactions === undefined || step === undefined || step === 'savepoint') return false;
    const modes = /\b(isolation level|read only|read write)\b[\s\S]*/i.exec(sql)?.[0];
    if (step !== 'begin') {
      if (/\b(and chain|prepared)\b/i.test(sql))
        throw transactionMisused('Through ODBC, COMMIT and ROLLBACK take no options');
      if (this.inTransaction) await (step === 'commit' ? this.commit() : this.end(false));
    } else if (this.inTransaction) throw transactionMisused('A transaction is already open');
    else {
      await this.begin(undefined);
      if (modes) await this.run({ sql: `SET TRANSACTION ${modes}` });
    }
    return true;
  }

  private async begin(isolation: Isolation | undefined): Promise<void> {
    await this.recover();
    const sql = isolation && this.database.transactionIsolation?.(isolation);
    await this.watched(this.thread.ask({}, 'begin', isolation && !sql ? LEVELS[isolation] : undefined));
    this.inTransaction = true;
    if (sql) await this.run({ sql });
  }

  private async commit(): Promise<void> {
    await this.recover();
    await this.end(true);
  }

  /**
   * A cancel that comes late may hit the driver's own rollback of the statement. That leaves a failed transaction
   * open, in which every statement is refused, and a commit saves nothing.
   */
  private async recover(): Promise<void> {
    const { thread } = this;
    if (!thread.hasCancelled || this.transactions === undefined) return;
    thread.hasCancelled = false;
    try {
      if (this.inTransaction) await this.run({ sql: this.database.dialect.savepoint('pbds_cancelled') });
      else await this.begin(undefined).then(() => this.end(false));
    } catch (error) {
      if (this.inTransaction) await this.end(false).catch(() => {});
      throw error;
    }
  }

  private async end(commits: boolean): Promise<void> {
    try {
      await this.thread.ask({}, 'end', commits);
    } catch (error) {
      if (commits) await this.end(false).catch(() => {});
      else this.isSpoilt = true;
      throw error;
    } finally {
      this.inTransaction = false;
    }
  }

  private watched<Value>(asking: Promise<Value>): Promise<Value> {
    return asking.catch(async (error) => Promise.reject(await this.failed(error, {})));
  }

  /** Finds out what a failure did to the transaction, and gives the error back. */
  private async failed(error: unknown, { onMessage }: RunOptions): Promise<unknown> {
    if (!(error instanceof OdbcError) || this.isReleased) return error;
    for (const { text, code } of error.diagnostics.filter(isWarning)) onMessage?.({ text, code });
    const { kind } = explain(error, this.database);
    if (kind === 'connection') [this.isSpoilt, this.inTransaction] = [true, false];
    else if (this.transactions === undefined) await this.probe();
    // Some databases take back only the statement, and the other side of the deadlock would go on waiting.
    else if (this.inTransaction && (kind === 'deadlock' || error.diagnostics[0]?.state.startsWith('40'))) {
      await this.end(false).catch(() => {});
    }
    return error;
  }

  private async probe(): Promise<void> {
    if (this.database.isInTransaction === undefined || this.isProbing || this.isReleased) return;
    this.isProbing = true;
    try {
      this.inTransaction = await this.database.isInTransaction(this);
    } catch {
      [this.isSpoilt, this.inTransaction] = [true, false];
    } finally {
      this.isProbing = false;
    }
  }
}
