import {
  argumentName,
  type CallResult,
  type Dialect,
  isOutput,
  nameParts,
  type ProcedureCall,
  postgresDialect,
  procedureParts,
  type RawBatch,
  type RunOptions,
  type Statement,
  tableName,
} from '@pbds/sql';

type Run = (statement: Statement, options: RunOptions) => Promise<RawBatch[]>;

const findProcedure = ({
  placeholder,
}: Dialect) => `SELECT 1 FROM pg_proc p JOIN pg_namespace n ON n.oid = p.pronamespace
  WHERE p.prokind = 'p' AND p.proname = ${placeholder(1)} AND coalesce(n.nspname = ${placeholder(2)}, pg_function_is_visible(p.oid))`;

/** Calls routines. PostgreSQL has procedures, which take CALL, and functions, which are selected from. */
export class Routines {
  private readonly procedures = new Map<string, boolean>();

  constructor(
    private readonly run: Run,
    private readonly dialect = postgresDialect,
  ) {}

  async call(call: ProcedureCall, options: RunOptions): Promise<CallResult> {
    const { name } = procedureParts(call.name);
    const isProcedure = await this.isProcedure(name);
    const parameters = call.arguments.filter(({ direction }) => isProcedure || direction !== 'out');
    const list = parameters.map((argument, at) => {
      const label = argument.name && `${postgresDialect.identifier(argumentName(argument))} => `;
      return label + this.dialect.placeholder(at + 1);
    });
    const sql = `${isProcedure ? 'CALL' : 'SELECT * FROM'} ${tableName(name, postgresDialect)}(${list.join(', ')})`;
    const resultSets = await this.run({ sql, parameters }, options);
    const [first] = resultSets;
    const output = call.arguments.filter(isOutput).map((argument, position) => {
      const wanted = argumentName(argument).toLowerCase();
      const at = first?.columns.findIndex((column) => column.name.toLowerCase() === wanted) ?? -1;
      return first?.rows[0]?.[at < 0 ? position : at] ?? null;
    });
    return { resultSets: isProcedure ? [] : resultSets, output, returnValue: null };
  }

  private async isProcedure(name: string): Promise<boolean> {
    if (!this.procedures.has(name)) {
      const parts = nameParts(name).map((part) => (part.quoted ? part.name : part.name.toLowerCase()));
      const parameters = [{ value: parts.at(-1) ?? null }, { value: parts.at(-2) ?? null }];
      const [found] = await this.run({ sql: findProcedure(this.dialect), parameters }, {});
      this.procedures.set(name, found?.rows[0] !== undefined);
    }
    return this.procedures.get(name) === true;
  }
}
