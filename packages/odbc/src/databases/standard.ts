// What the databases share that take `?` for each value.
import {
  type ApplyOptions,
  argumentName,
  type CallResult,
  type ColumnValue,
  changeSql,
  checkSignal,
  columnName,
  type Dialect,
  type Parameter,
  type ProcedureCall,
  procedureParts,
  type RawValue,
  type RunOptions,
  type TableChange,
  tableName,
  unsupportedByDatabase,
  whereSql,
} from '@pbds/sql';
import { SQL, type WireParameter, type WireStatement } from '../protocol';
import { callParameter, exactNumber, usualParameter, usualReader, usualType } from '../values';
import type { Database, Link, Result } from './database';

/** How many changes go to the thread at once. */
const LOT = 250;

/** Writes one statement, and collects a parameter for each `?` that it asks for. */
export class Writer {
  readonly parameters: WireParameter[] = [];

  constructor(
    readonly rules: ChangeRules,
    private readonly table: string,
  ) {}

  /** A null is written out, since no type of parameter suits every column. */
  readonly value = (item: Parameter): string => {
    if (item.value === null) return 'NULL';
    this.parameters.push(this.rules.parameter(item));
    return '?';
  };

  readonly matches = (column: string, item: ColumnValue): string =>
    this.rules.matches?.(column, item, () => this.value(item), this.table) ?? `${column} = ${this.value(item)}`;

  statement(sql: string): WireStatement {
    return { sql, parameters: this.parameters };
  }
}

export interface ChangeRules {
  readonly dialect: Dialect;
  parameter(parameter: Parameter): WireParameter;
  /** The test that a column still holds a value; undefined for a plain `=`. */
  matches?(column: string, item: ColumnValue, value: () => string, table: string): string | undefined;
  /** The expression for the identity that the session made last. */
  readonly lastIdentity?: string;
  /** The test for the row that the session inserted last, where there is a better one than by its identity. */
  readonly lastRow?: string;
  /** The change with what reads its `readBack` columns in the same statement, as a row or as output parameters. */
  returning?(sql: string, change: TableChange, writer: Writer): string;
}

/** The SELECT of what the database made for a change. */
function readBackStatement(change: TableChange, rules: ChangeRules): WireStatement {
  const { dialect, lastIdentity, lastRow } = rules;
  const writer = new Writer(rules, change.table);
  const columns = change.readBack.map(({ column }) => columnName(column, dialect));
  const select = `SELECT ${columns.join(', ')} FROM ${tableName(change.table, dialect)}`;
  const identity = change.kind === 'insert' ? change.readBack.findIndex((column) => column.identity) : -1;
  if (identity < 0) {
    const key = change.key ?? (change.kind === 'insert' ? change.values : change.where);
    return writer.statement(select + whereSql(key, dialect, writer));
  }
  if (lastRow) return { sql: `${select} WHERE ${lastRow}` };
  if (lastIdentity === undefined) {
    throw unsupportedByDatabase(
      `The identity of a new row of ${change.table} cannot be read: ODBC has no way to ask this database for it`,
    );
  }
  if (columns.length > 1) return { sql: `${select} WHERE ${columns[identity]} = ${lastIdentity}` };
  return { sql: `SELECT ${lastIdentity}${dialect.dummyTable ? ` FROM ${dialect.dummyTable}` : ''}` };
}

function statementsFor(change: TableChange, rules: ChangeRules): WireStatement[] {
  const writer = new Writer(rules, change.table);
  const sql = changeSql(change, rules.dialect, writer);
  if (change.readBack.length === 0) return [writer.statement(sql)];
  if (rules.returning) return [writer.statement(rules.returning(sql, change, writer))];
  return [writer.statement(sql), readBackStatement(change, rules)];
}

/** Output parameters come as text, in which a number may be spelled as a locale does. */
function outputs({ output }: Result, parameters: readonly Pick<Parameter, 'type'>[]): RawValue[] {
  return output.map((value, at) => {
    const kind = parameters[at]?.type?.kind;
    if (typeof value !== 'string' || !/^(integer|decimal|double)$/.test(kind ?? '')) return value;
    return kind === 'double' ? Number(exactNumber(value)) : exactNumber(value);
  });
}

export async function applyEach(
  link: Link,
  changes: readonly TableChange[],
  options: ApplyOptions,
  rules: ChangeRules,
) {
  for (let start = 0; start < changes.length; start += LOT) {
    checkSignal(options);
    const steps = changes.slice(start, start + LOT).flatMap((change) =>
      statementsFor(change, rules).map((statement, at, all) => ({
        change,
        statement,
        isFirst: at === 0,
        isLast: at === all.length - 1,
      })),
    );
    let count = 0;
    const statements = steps.map(({ statement }) => statement);
    await link.runAll(statements, options, (result, at) => {
      const { change, isFirst, isLast } = steps[at] as (typeof steps)[number];
      const rows = result.resultSets.at(-1)?.rows;
      // The rows of a RETURNING are its count.
      if (isFirst) count = isLast && change.readBack.length > 0 && rows ? rows.length : result.count;
      const readBack = change.readBack.length === 0 ? [] : (rows?.[0] ?? outputs(result, change.readBack));
      if (isLast) options.report({ count, readBack: !isFirst && rows?.length !== 1 ? [] : readBack });
    });
  }
}

export interface CallRules {
  readonly dialect: Dialect;
  parameter(parameter: Parameter): WireParameter;
  /** The call of a routine with arguments that may have names. Without it, ODBC's own escape and names are used. */
  callSql?(routine: string, names: readonly string[]): string;
  /** Whether a procedure has a return value, and an `@` before the names of its arguments. */
  readonly isTransact?: boolean;
}

export async function callProcedure(
  link: Link,
  call: ProcedureCall,
  options: RunOptions,
  rules: CallRules,
): Promise<CallResult> {
  const { dialect, callSql, isTransact } = rules;
  const routine = tableName(procedureParts(call.name).name, dialect);
  const names = call.arguments.map(argumentName);
  const parameters = call.arguments.map((argument, at): WireParameter => {
    const name = callSql || !names[at] ? undefined : `${isTransact ? '@' : ''}${names[at]}`;
    return { ...callParameter(argument, rules.parameter), name };
  });
  const status: WireParameter = { value: null, sqlType: SQL.integer, size: 10, direction: 'out' };
  const escaped = `{${isTransact ? '? = ' : ''}call ${routine}(${names.map(() => '?').join(', ')})}`;
  const sql =
    callSql?.(
      routine,
      names.map((name) => name && dialect.identifier(name)),
    ) ?? escaped;
  const result = await link.run({ sql, parameters: isTransact ? [status, ...parameters] : parameters }, options);
  const [returned, ...rest] = result.output;
  const given = call.arguments.filter(({ direction = 'in' }) => direction !== 'in');
  const output = outputs(isTransact ? { ...result, output: rest } : result, given);
  return {
    resultSets: result.resultSets,
    output,
    returnValue: isTransact && returned !== null ? Number(returned) : null,
  };
}

/** A database that needs no more than these rules. */
export function standardDatabase(given: Omit<ChangeRules & CallRules, 'parameter'> & Partial<ChangeRules>): Database {
  const rules = { parameter: usualParameter, ...given };
  return {
    dialect: rules.dialect,
    typeOf: usualType,
    readerOf: usualReader,
    statement: ({ sql, parameters }) => ({ sql, parameters: parameters.map(rules.parameter) }),
    applyChanges(link, changes, options) {
      const keys = new Set(changes.map(({ where }) => where[0]));
      const matches: ChangeRules['matches'] = (column, item, value, table) => {
        const own = rules.matches?.(column, item, value, table);
        // The first test, usually on the key, stays plain so that its index is used.
        if (
          own ||
          !options.trimSpaces ||
          item.type.kind !== 'string' ||
          item.type.name === 'timestamp' ||
          keys.has(item)
        )
          return own;
        return `(${column} = ${value()} OR RTRIM(${column}) = ${value()})`;
      };
      return applyEach(link, changes, options, { ...rules, matches });
    },
    call: (link, procedure, options) => callProcedure(link, procedure, options, rules),
  };
}
