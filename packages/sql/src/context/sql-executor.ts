import { dataType, type InputValue } from '@pbds/values';
import type { CallArgument, RunOptions } from '../driver';
import { rowRejected, tooManyRows } from '../errors';
import { kindOf, plainRows, plainValue, type SqlRow, type SqlValue } from '../rows/plain-rows';
import { isOutput } from '../statements/changes';
import { bindNamed, type SqlArguments, toParameter } from '../statements/named-parameters';
import type { DataContext } from './data-context';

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
  for (const [name, value] of Object.entries(input)) list.set(name, { name, ...toParameter(name, value) });
  for (const [name, type] of Object.entries(output)) {
    const given = list.get(name);
    list.set(name, { name, value: given?.value ?? null, type: dataType(type), direction: given ? 'inout' : 'out' });
  }
  return [...list.values()];
}

/** Hand-written SQL with `@name` parameters, run in the context's transaction if one is open. */
export class SqlExecutor<Row = SqlRow> {
  /** @internal */
  constructor(
    private readonly context: DataContext,
    private readonly schema?: RowSchema<Row>,
    private readonly options: RunOptions = {},
  ) {}

  /** The same calls, with each row passed through a zod schema. */
  as<Parsed>(schema: RowSchema<Parsed>): SqlExecutor<Parsed> {
    return new SqlExecutor(this.context, schema, this.options);
  }

  /** The same calls, stopped when the signal aborts. */
  withSignal(signal: AbortSignal): SqlExecutor<Row> {
    return new SqlExecutor(this.context, this.schema, { signal });
  }

  /** Returns the number of rows affected. */
  async execute(text: string, ...values: SqlArguments): Promise<number> {
    const statement = bindNamed(text, values, this.context.dialect);
    return this.context.withConnection((connection) => connection.execute(statement, this.options), this.options);
  }

  /** The first column of the first row; null if there is no row. */
  async scalar(text: string, ...values: SqlArguments): Promise<SqlValue> {
    let value: SqlValue | undefined;
    // Read to the end, since the statement may still have work to do, or a failure to report.
    for await (const { rows, columns } of this.batches(text, values)) {
      if (value === undefined && rows[0]) value = plainValue(rows[0][0] ?? null, kindOf(columns[0]));
    }
    return value ?? null;
  }

  /** The only row; null if there is none. More than one is an error. */
  async selectOne(text: string, ...values: SqlArguments): Promise<Row | null> {
    const rows: Row[] = [];
    for await (const row of this.selectLazy(text, ...values)) if (rows.push(row) > 1) throw tooManyRows();
    return rows[0] ?? null;
  }

  async select(text: string, ...values: SqlArguments): Promise<Row[]> {
    const rows: Row[] = [];
    for await (const batch of this.batches(text, values)) {
      for (const row of plainRows(batch)) rows.push(this.parse(row, rows.length + 1));
    }
    return rows;
  }

  /** Fetches rows as the loop asks for them. Leaving the loop stops the statement. */
  async *selectLazy(text: string, ...values: SqlArguments): AsyncGenerator<Row, void> {
    let count = 0;
    for await (const batch of this.batches(text, values)) {
      for (const row of plainRows(batch)) yield this.parse(row, ++count);
    }
  }

  /** Calls a stored procedure, or a function on PostgreSQL, with arguments by name. */
  async procedure(
    name: string,
    input: Readonly<Record<string, InputValue>> = {},
    options: ProcedureOptions = {},
  ): Promise<ProcedureResult<Row>> {
    const call = { kind: 'procedure', name, arguments: callArguments(input, options) } as const;
    const result = await this.context.withConnection((connection) => connection.call(call, this.options), this.options);
    const resultSets = result.resultSets.map(plainRows);
    const output = call.arguments
      .filter(isOutput)
      .map(({ name, type }, at) => [name, plainValue(result.output[at] ?? null, type?.kind)]);
    const rows = (resultSets[0] ?? []).map((row, at) => this.parse(row, at + 1));
    return { rows, resultSets, output: Object.fromEntries(output), returnValue: result.returnValue };
  }

  private batches(text: string, values: SqlArguments) {
    return this.context.query(bindNamed(text, values, this.context.dialect), this.options);
  }

  private parse(row: SqlRow, number: number): Row {
    if (this.schema === undefined) return row as Row;
    const parsed = this.schema.safeParse(row);
    if (parsed.success) return parsed.data;
    const [issue] = parsed.error.issues;
    throw rowRejected(number, issue?.path.map(String).join('.') ?? '', issue?.message ?? 'it was refused');
  }
}
