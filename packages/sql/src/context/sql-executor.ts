import { dataType, type InputValue } from '@pbds/values';
import type { Dialect } from '../dialects/dialect';
import type { CallArgument, Connection, RawBatch, ResultColumn, RunOptions, ServerMessage, Statement } from '../driver';
import { rowRejected, tooManyRows } from '../errors';
import { kindOf, plainRows, plainValue, type SqlRow, type SqlValue } from '../rows/plain-rows';
import { isOutput } from '../statements/changes';
import { bindNamed, type SqlArguments, toParameter } from '../statements/named-parameters';
import { bindPositional, type PositionalValue } from '../statements/positional';
import { effectsOf, worse } from '../text/effects';
import type { Work } from './lease';
import type { WantedRows } from './row-stream';

/** The part of a DataContext that runs statements. */
interface Runner {
  readonly dialect: Dialect;
  query(statement: Statement, options: RunOptions, wanted: WantedRows, work: Work): AsyncIterable<RawBatch>;
  withConnection<Result>(
    use: (connection: Connection, options: RunOptions) => Promise<Result>,
    options: RunOptions,
    work: Work,
  ): Promise<Result>;
}

const CALLING: Work = { writes: true, leftovers: 'possible', steps: [], isHandWritten: true };

/** Some rows of one result set, as arrays in the order of `columns`. */
export interface RowBatch {
  /** Counted from 1. */
  readonly resultSet: number;
  readonly columns: readonly ResultColumn[];
  readonly rows: SqlValue[][];
}

/** A statement with its values. Each call runs it. */
export interface PositionalStatement {
  /** Returns the number of rows affected. */
  execute(): Promise<number>;
  /** Every result set, each in one batch or more. Leaving the loop stops the statement. */
  batches(): AsyncGenerator<RowBatch, void>;
}

/** The part of a zod schema that is used here. */
export interface RowSchema<Row> {
  safeParse(
    row: unknown,
  ):
    | { success: true; data: Row }
    | { success: false; error: { issues: readonly { path: readonly PropertyKey[]; message: string }[] } };
}

export interface ProcedureOptions {
  /** The output parameters, each with its DataWindow type, as in `{ total: 'decimal(2)' }`. */
  readonly output?: Readonly<Record<string, string>>;
}

export interface ProcedureResult<Row> {
  /** The first result set. */
  readonly rows: Row[];
  readonly resultSets: SqlRow[][];
  readonly output: SqlRow;
  readonly returnValue: number | null;
}

function callArguments(input: Readonly<Record<string, InputValue>>, { output = {} }: ProcedureOptions) {
  const list = new Map<string, CallArgument>();
  for (const [name, value] of Object.entries(input)) list.set(name, { name, ...toParameter(`@${name}`, value) });
  for (const [name, type] of Object.entries(output)) {
    const given = list.get(name);
    list.set(name, { name, value: given?.value ?? null, type: dataType(type), direction: given ? 'inout' : 'out' });
  }
  return [...list.values()];
}

/**
 * Hand-written SQL with `@name` parameters, run in the context's transaction if one is open.
 * @sharedParam text - The SQL, with `@name` for each parameter.
 * @sharedParam values - The parameters' values, in the order in which their names first appear, or as one object.
 */
export class SqlExecutor<Row = SqlRow> {
  /** @internal */
  constructor(
    private readonly context: Runner,
    private readonly schema?: RowSchema<Row>,
    private readonly options: RunOptions = {},
  ) {}

  /**
   * Has each row checked and converted.
   * @param schema - A zod schema of one row.
   * @returns The same methods, whose rows pass through the schema.
   * @example
   * const names = db.sql.as(z.object({ name: z.string() }));
   * await names.selectOne('select * from products where id = 3'); // => { name: 'Stapler' }
   */
  as<Parsed>(schema: RowSchema<Parsed>): SqlExecutor<Parsed> {
    return new SqlExecutor(this.context, schema, this.options);
  }

  /**
   * Lets a statement be stopped.
   * @param signal - An AbortSignal.
   * @returns The same methods, which throw `ABORTED` once the signal aborts.
   * @example
   * await db.sql.withSignal(AbortSignal.timeout(30_000)).scalar('select count(*) from orders'); // => 10
   */
  withSignal(signal: AbortSignal): SqlExecutor<Row> {
    return new SqlExecutor(this.context, this.schema, { ...this.options, signal });
  }

  /**
   * Passes on what the server says beside its results, such as PRINT.
   * @param onMessage - A function that takes `{ text, code, severity, procedure, line }`.
   * @returns The same methods, which call it.
   * @example <caption>This needs a SQL Server.</caption>
   * await db.sql.withMessages(({ text }) => console.log(text)).execute("PRINT 'Hello'");
   */
  withMessages(onMessage: (message: ServerMessage) => void): SqlExecutor<Row> {
    return new SqlExecutor(this.context, this.schema, { ...this.options, onMessage });
  }

  /**
   * Runs a statement, or a script of several.
   * @returns The number of rows that it affected, without those of triggers.
   * @example
   * await db.sql.execute('update products set in_stock = 0 where id in (@ids)', { ids: [1, 2] }); // => 2
   */
  async execute(text: string, ...values: SqlArguments): Promise<number> {
    return this.count(bindNamed(text, values, this.context.dialect));
  }

  /**
   * Reads one value.
   * @returns The first column of the first row, or null if there is no row.
   * @example
   * await db.sql.scalar('select count(*) from orders where customer_id = @customer', 'C001'); // => 3
   */
  async scalar(text: string, ...values: SqlArguments): Promise<SqlValue> {
    let value: SqlValue | undefined;
    // Read to the end, since the statement may still have work to do, or a failure to report.
    for await (const { rows, columns } of this.batches(text, values)) {
      if (value === undefined && rows[0]) value = plainValue(rows[0][0] ?? null, kindOf(columns[0]));
    }
    return value ?? null;
  }

  /**
   * Reads one row, as SELECT INTO does. More than one throws.
   * @returns The row as a plain object, or null if there is none.
   * @example
   * await db.sql.selectOne('select city from customers where id = @id', 'C002'); // => { city: 'Leeds' }
   */
  async selectOne(text: string, ...values: SqlArguments): Promise<Row | null> {
    const rows: Row[] = [];
    for await (const row of this.selectLazy(text, ...values)) if (rows.push(row) > 1) throw tooManyRows();
    return rows[0] ?? null;
  }

  /**
   * Reads all the rows of a query.
   * @returns An array of plain objects.
   * @example
   * await db.sql.select('select id from products where price > @least', 50); // => [ { id: 5 }, { id: 8 } ]
   */
  async select(text: string, ...values: SqlArguments): Promise<Row[]> {
    const rows: Row[] = [];
    for await (const batch of this.batches(text, values)) {
      for (const row of plainRows(batch)) rows.push(this.parse(row, rows.length + 1));
    }
    return rows;
  }

  /**
   * Reads rows as a loop asks for them, as a cursor does. Leaving the loop stops the statement.
   * @returns Plain objects, for `for await`.
   * @example
   * let units = 0;
   * for await (const item of db.sql.selectLazy('select quantity from order_items')) units += item.quantity;
   * units; // => 157
   */
  async *selectLazy(text: string, ...values: SqlArguments): AsyncGenerator<Row, void> {
    let count = 0;
    for await (const batch of this.batches(text, values)) {
      for (const row of plainRows(batch)) yield this.parse(row, ++count);
    }
  }

  /**
   * Calls a stored procedure, or a function on PostgreSQL.
   * @param name - Its name.
   * @param input - Its arguments, by name.
   * @param options - `output` gives each output parameter its DataWindow type.
   * @returns `{ rows, resultSets, output, returnValue }`, where `rows` is the first result set.
   * @example <caption>This needs a database that has procedures.</caption>
   * const { output } = await db.sql.procedure('order_total', { id: 1 }, { output: { total: 'decimal(2)' } });
   * console.log(output.total);
   */
  async procedure(
    name: string,
    input: Readonly<Record<string, InputValue>> = {},
    options: ProcedureOptions = {},
  ): Promise<ProcedureResult<Row>> {
    const call = { kind: 'procedure', name, arguments: callArguments(input, options) } as const;
    const leftovers = worse(CALLING.leftovers, effectsOf(`execute ${name}`, this.context.dialect).leftovers);
    const work = { ...CALLING, leftovers };
    const result = await this.context.withConnection(
      (connection, run) => connection.call(call, run),
      this.options,
      work,
    );
    const resultSets = result.resultSets.map(plainRows);
    const output = call.arguments
      .filter(isOutput)
      .map(({ name, type }, at) => [name, plainValue(result.output[at] ?? null, type?.kind)]);
    const rows = (resultSets[0] ?? []).map((row, at) => this.parse(row, at + 1));
    return { rows, resultSets, output: Object.fromEntries(output), returnValue: result.returnValue };
  }

  /**
   * Makes a statement whose values and rows both go by position. Any `@name` in it is left to the database.
   * @param text - The SQL with a `?` for each value, or the parts of a template that has a value between each two.
   * @param values - The values.
   * @returns An object whose `execute()` gives the number of rows affected, and whose `batches()` gives `{ resultSet,
   *   columns, rows }` for `for await`.
   * @example
   * const statement = db.sql.positional('select id, name from products where id = ?', [3]);
   * for await (const { rows } of statement.batches()) {
   *   rows; // => [ [ 3, 'Stapler' ] ]
   * }
   */
  positional(text: string | readonly string[], values: readonly PositionalValue[] = []): PositionalStatement {
    const bind = () => bindPositional(text, values, this.context.dialect);
    return { execute: async () => this.count(bind()), batches: () => this.rowBatches(bind) };
  }

  private async *rowBatches(bind: () => Statement): AsyncGenerator<RowBatch, void> {
    for await (const { resultSet, columns, rows } of this.query(bind(), 'all')) {
      const kinds = columns.map(kindOf);
      yield { resultSet, columns, rows: rows.map((row) => row.map((value, at) => plainValue(value, kinds[at]))) };
    }
  }

  private batches(text: string, values: SqlArguments) {
    return this.query(bindNamed(text, values, this.context.dialect), 1);
  }

  private query(statement: Statement, wanted: WantedRows) {
    return this.context.query(statement, this.options, wanted, this.workOf(statement));
  }

  private count(statement: Statement): Promise<number> {
    const work = this.workOf(statement);
    return this.context.withConnection((connection, run) => connection.execute(statement, run), this.options, work);
  }

  private workOf({ sql }: Statement): Work {
    return { ...effectsOf(sql, this.context.dialect), isHandWritten: true };
  }

  private parse(row: SqlRow, number: number): Row {
    if (this.schema === undefined) return row as Row;
    const parsed = this.schema.safeParse(row);
    if (parsed.success) return parsed.data;
    const [issue] = parsed.error.issues;
    throw rowRejected(number, issue?.path.map(String).join('.') ?? '', issue?.message ?? 'it was refused');
  }
}
