import { promisify } from 'node:util';
import {
  type ApplyOptions,
  type CallResult,
  type Connection,
  collectResultSets,
  contextClosed,
  type DescribedColumn,
  effectsOf,
  ISOLATIONS,
  type Leftovers,
  mssqlDialect,
  type ProcedureCall,
  procedureParts,
  type RawBatch,
  type RawValue,
  type RunOptions,
  type Statement,
  type TableChange,
  tableName,
  transactionAborted,
  transactionMisused,
} from '@pbds/sql';
import { COUNT_COLUMN, changeBatch } from './change-batch';
import { DESCRIBE, describedColumns } from './describe';
import { exactReaders } from './exact-reading';
import { callParameter, inputParameter, type WireParameter } from './parameters';
import { Request } from './request';
import { callText, isUntypedNull, needsPlainBatch, withCounts, withVariables } from './scripts';
import { parseSqlType } from './sql-types';
import { type KnownTables, Tables } from './tables';
import type { Done, Session, TediousConnection } from './tedious';

/** In the order of the protocol's numbers for them. 0 keeps the connection's level. */
const LEVELS = [undefined, ...ISOLATIONS];

/** What the connections of one pool share. */
export interface Shared {
  /** False for the application's pool, whose connections have settings of its own that a reset would undo. */
  readonly mayReset: boolean;
  /** The connections that are as this driver last left them. */
  readonly used: WeakSet<TediousConnection>;
  readonly tables: KnownTables;
}

export class MssqlConnection implements Connection {
  readonly tracksTransactions = true;
  readonly isReused: boolean;
  hasRolledBack = false;
  private released = false;
  private isolationChanged = false;
  private hasTextTransaction = false;
  /** The session may have its own idea of what a table's name means. */
  private isAltered = false;
  private readonly onRollback = () => {
    this.hasRolledBack = true;
  };

  constructor(
    private readonly session: Session,
    private readonly shared: Shared,
    private readonly giveBack: () => void,
  ) {
    const { connection } = session;
    this.isReused = shared.used.has(connection);
    exactReaders.add(connection.config.options);
    connection.on('rollbackTransaction', this.onRollback);
  }

  get inTransaction(): boolean {
    const { connection } = this.session;
    return !this.released && !connection.closed && connection.inTransaction;
  }

  query(statement: Statement, options: RunOptions): AsyncIterable<RawBatch> {
    return this.run(this.statementRequest(statement), options);
  }

  async execute(statement: Statement, options: RunOptions): Promise<number> {
    const counting = withCounts(statement.sql);
    const request = this.statementRequest(statement, counting);
    let [selected, counted] = [0, 0];
    for await (const { columns, rows } of this.run(request, options)) {
      selected += rows.length;
      if (columns[0]?.name === COUNT_COLUMN) counted += Number(rows[0]?.[0] ?? 0);
    }
    return counting ? counted : Math.max(0, request.rowCount - selected);
  }

  /** Transactions begin and end by the protocol's own requests, after which every server tells when one is over. */
  async control(sql: string): Promise<void> {
    const { connection } = this.session;
    const level = LEVELS.findIndex((isolation) => mssqlDialect.begin(isolation) === sql);
    if (level >= 0) {
      this.isolationChanged ||= level > 0;
      await promisify((done: Done) => connection.beginTransaction(done, '', level))();
    } else if (sql === mssqlDialect.commit) {
      await promisify((done: Done) => connection.commitTransaction(done))();
      if (connection.inTransaction) throw transactionAborted(transactionMisused('a BEGIN TRANSACTION was left open'));
    } else if (sql === mssqlDialect.rollback) await promisify((done: Done) => connection.rollbackTransaction(done))();
    else await this.request(sql).run();
  }

  async applyTableChanges(changes: readonly TableChange[], options: ApplyOptions): Promise<void> {
    const tables = new Tables(this.isAltered ? new Map() : this.shared.tables, (sql, values) => {
      const inputs = values.map(({ parameter, column }, at) =>
        inputParameter(this.session, `p${at + 1}`, parameter, column),
      );
      return this.request(sql, inputs).run(options);
    });
    try {
      await tables.learn(changes, () => this.inTransaction);
      for (let start = 0; start < changes.length; ) start += await this.applyBatch(changes, start, tables, options);
    } catch (error) {
      tables.forget(changes);
      await this.checkTransaction();
      throw error;
    }
  }

  async call(procedure: ProcedureCall, options: RunOptions): Promise<CallResult> {
    const { name, group } = procedureParts(procedure.name);
    const routine = tableName(name, mssqlDialect) + (group > 1 ? `;${group}` : '');
    const parameters = procedure.arguments.map((argument) => callParameter(this.session, argument));
    if (!procedure.arguments.some(isUntypedNull)) {
      const request = this.request(routine, parameters, true);
      const resultSets = await collectResultSets(this.run(request, options));
      return { resultSets, output: request.output, returnValue: request.returnValue };
    }
    const status = { name: 'status', type: this.session.types.Int, value: null, output: true };
    const request = this.request(callText(routine, procedure.arguments), [
      status,
      ...parameters.map((each, at) => ({ ...each, name: `p${at + 1}` })),
    ]);
    const resultSets = await collectResultSets(this.run(request, options));
    const [returnValue, ...output] = request.output;
    return { resultSets, output, returnValue: returnValue as number | null };
  }

  async describe({ sql }: Statement): Promise<DescribedColumn[]> {
    const text = inputParameter(this.session, 'p1', { value: sql }, parseSqlType('nvarchar'));
    return describedColumns((await collectResultSets(this.request(DESCRIBE, [text]).batches()))[0]);
  }

  release(discard: boolean, leftovers: Leftovers = 'none'): void {
    if (this.released) return;
    this.released = true;
    const { session, shared } = this;
    const { connection } = session;
    const finish = (failure?: unknown) => {
      exactReaders.delete(connection.config.options);
      connection.off('rollbackTransaction', this.onRollback);
      if (failure) connection.close();
      this.giveBack();
    };
    shared.used.delete(connection);
    if (discard || connection.inTransaction || (leftovers === 'certain' && !shared.mayReset)) finish(true);
    else if (shared.mayReset && (leftovers !== 'none' || this.isolationChanged)) connection.reset(finish);
    else if (this.isolationChanged) {
      const level = connection.getIsolationLevelText(connection.config.options.connectionIsolationLevel);
      new Request(session, `SET TRANSACTION ISOLATION LEVEL ${level}`).run().then(() => finish(), finish);
    } else {
      shared.used.add(connection);
      finish();
    }
  }

  /** Returns how many of the changes it sent. */
  private async applyBatch(changes: readonly TableChange[], start: number, tables: Tables, options: ApplyOptions) {
    const { sql, parameters, size } = changeBatch(changes, start, tables.typeOf, tables);
    const inputs = parameters.map(({ parameter, column }, at) =>
      inputParameter(this.session, `p${at + 1}`, parameter, column),
    );
    const answers: RawValue[][] = [];
    try {
      for await (const { columns, rows } of this.request(sql, inputs).batches(options)) {
        if (columns[0]?.name === COUNT_COLUMN) answers.push(...rows);
      }
    } finally {
      for (const [count, ...readBack] of answers) options.report({ count: Number(count), readBack });
    }
    if (answers.length !== size) throw new Error('The server ended a batch of changes early, without an error');
    return size;
  }

  private async *run(request: Request, options: RunOptions): AsyncGenerator<RawBatch, void> {
    this.hasRolledBack = false;
    try {
      yield* request.batches(options);
    } finally {
      await this.checkTransaction();
    }
  }

  /** Babelfish does not announce what becomes of a transaction that SQL text has had a hand in. */
  private async checkTransaction(): Promise<void> {
    const { connection } = this.session;
    if (!this.hasTextTransaction || this.released || connection.closed) return;
    const answer = await this.request('SELECT @@TRANCOUNT')
      .run()
      .catch(() => connection.close());
    connection.inTransaction = Number(answer?.rows[0]?.[0]) > 0;
    this.hasTextTransaction = connection.inTransaction;
  }

  /** `text` is what is sent, if not the statement's own. */
  private statementRequest(statement: Statement, text = statement.sql): Request {
    const { steps, leftovers } = effectsOf(statement.sql, mssqlDialect);
    this.hasTextTransaction ||= steps.length > 0;
    this.isAltered ||= leftovers === 'certain';
    if (leftovers !== 'none' && /\b(create|alter|drop|sp_rename)\b/i.test(text)) this.shared.tables.clear();
    if (needsPlainBatch(statement)) return this.request(withVariables(text, statement.parameters));
    return this.request(
      text,
      statement.parameters.map((each, at) => inputParameter(this.session, `p${at + 1}`, each)),
    );
  }

  private request(text: string, parameters?: readonly WireParameter[], isCall?: boolean): Request {
    if (this.released) throw contextClosed();
    return new Request(this.session, text, parameters, isCall);
  }
}
