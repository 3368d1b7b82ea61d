import { promisify } from 'node:util';
import {
  type ApplyOptions,
  type CallResult,
  type Connection,
  collectResultSets,
  columnName,
  contextClosed,
  type DescribedColumn,
  ISOLATIONS,
  mssqlDialect,
  type ProcedureCall,
  procedureParts,
  type RawValue,
  type RunOptions,
  type Statement,
  type TableChange,
  tableName,
  tokenize,
  transactionAborted,
  transactionMisused,
} from '@pbds/sql';
import { COUNT_COLUMN, type ColumnTypes, changeBatch } from './change-batch';
import { exactReaders } from './exact-reading';
import { callParameter, inputParameter, type WireParameter } from './parameters';
import { Request } from './request';
import { dataWindowType, parseSqlType, type SqlType } from './sql-types';
import type { Done, Session } from './tedious';

/** In the order of the protocol's numbers for them. 0 keeps the connection's level. */
const LEVELS = [undefined, ...ISOLATIONS];

const DESCRIBE = 'EXECUTE sp_describe_first_result_set @p1, NULL, 1';

function changesRows(sql: string): boolean {
  const first = tokenize(sql, mssqlDialect).find(({ kind }) => kind === 'word');
  return /^(insert|update|delete|merge|with)$/i.test(first?.text ?? '');
}

function describedColumn(facts: ReadonlyMap<string, RawValue | undefined>): DescribedColumn {
  const text = (name: string) => String(facts.get(name) ?? '');
  const { name } = parseSqlType(text('system_type_name'));
  const size = Number(facts.get('max_length')) / (name.startsWith('n') ? 2 : 1);
  const described = { name: text('name'), type: dataWindowType({ name, size, scale: Number(facts.get('scale')) }) };
  if (!text('source_table') || !text('source_column')) return described;
  const owner = /^(dbo)?$/.test(text('source_schema')) ? [] : [text('source_schema')];
  const table = [...owner, text('source_table')].map(mssqlDialect.identifier).join('.');
  const [key, identity] = [facts.get('is_part_of_unique_key') === true, facts.get('is_identity_column') === true];
  return { ...described, table, column: text('source_column'), key, identity };
}

export class MssqlConnection implements Connection {
  private released = false;
  private isolationChanged = false;

  constructor(
    private readonly session: Session,
    private readonly giveBack: () => void,
  ) {
    exactReaders.add(session.connection.config.options);
  }

  get inTransaction(): boolean {
    const { connection } = this.session;
    return !this.released && !connection.closed && connection.inTransaction;
  }

  query(statement: Statement, options: RunOptions) {
    return this.request(statement.sql, this.inputs(statement)).batches(options);
  }

  async execute(statement: Statement, options: RunOptions): Promise<number> {
    // @@ROWCOUNT leaves out what triggers did, and is there under NOCOUNT too.
    const isCounted = changesRows(statement.sql);
    const request = this.request(statement.sql + (isCounted ? '\n;SELECT @@ROWCOUNT' : ''), this.inputs(statement));
    let selected = 0;
    let last: RawValue | undefined;
    for await (const { rows } of request.batches(options)) {
      selected += rows.length;
      last = rows[0]?.[0];
    }
    return isCounted ? Number(last ?? 0) : Math.max(0, request.rowCount - selected);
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
    const typeOf = await this.columnTypes(changes, options);
    for (let start = 0; start < changes.length; ) {
      const { sql, parameters, size } = changeBatch(changes, start, typeOf);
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
      start += size;
    }
  }

  async call(procedure: ProcedureCall, options: RunOptions): Promise<CallResult> {
    const { name, group } = procedureParts(procedure.name);
    const parameters = procedure.arguments.map((argument) => callParameter(this.session, argument));
    const request = this.request(tableName(name, mssqlDialect) + (group > 1 ? `;${group}` : ''), parameters, true);
    const resultSets = await collectResultSets(request.batches(options));
    return { resultSets, output: request.output, returnValue: request.returnValue };
  }

  async describe({ sql }: Statement): Promise<DescribedColumn[]> {
    const text = inputParameter(this.session, 'p1', { value: sql }, parseSqlType('nvarchar'));
    const [{ columns = [], rows = [] } = {}] = await collectResultSets(this.request(DESCRIBE, [text]).batches());
    const facts = rows.map((row) => new Map(columns.map(({ name }, at) => [name, row[at]])));
    return facts.filter((column) => column.get('is_hidden') !== true).map(describedColumn);
  }

  release(discard: boolean): void {
    if (this.released) return;
    this.released = true;
    const { connection } = this.session;
    const finish = (close: boolean) => {
      exactReaders.delete(connection.config.options);
      if (close) connection.close();
      this.giveBack();
    };
    if (discard || connection.inTransaction || !this.isolationChanged) finish(discard || connection.inTransaction);
    else {
      // An isolation level would stay on the connection for whoever takes it next.
      const level = connection.getIsolationLevelText(connection.config.options.connectionIsolationLevel);
      new Request(this.session, `SET TRANSACTION ISOLATION LEVEL ${level}`).run().then(
        () => finish(false),
        () => finish(true),
      );
    }
  }

  private request(text: string, parameters?: readonly WireParameter[], isCall?: boolean): Request {
    if (this.released) throw contextClosed();
    return new Request(this.session, text, parameters, isCall);
  }

  private inputs({ parameters }: Statement): WireParameter[] {
    return parameters.map((parameter, at) => inputParameter(this.session, `p${at + 1}`, parameter));
  }

  /** Asks with an empty SELECT, which unlike the catalog also knows views, synonyms and other databases' tables. */
  private async columnTypes(changes: readonly TableChange[], options: RunOptions): Promise<ColumnTypes> {
    const tables = new Map<string, Map<string, SqlType | undefined>>();
    for (const { table, values, where, key = [] } of changes) {
      const columns = tables.get(table) ?? new Map();
      tables.set(table, columns);
      for (const { column } of [...values, ...where, ...key]) columns.set(column, undefined);
    }
    for (const [table, columns] of tables) {
      if (columns.size === 0) continue;
      const names = [...columns.keys()];
      const list = names.map((name) => columnName(name, mssqlDialect)).join(', ');
      const result = await this.request(`SELECT ${list} FROM ${tableName(table, mssqlDialect)} WHERE 1 = 0`).run(
        options,
      );
      for (const [at, name] of names.entries()) columns.set(name, result?.types[at]);
    }
    return (table, column) => tables.get(table)?.get(column);
  }
}
