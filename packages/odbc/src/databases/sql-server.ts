// SQL Server. It is sent the T-SQL of its own driver, with the values as text that sp_executesql converts.
import {
  type ChangeBatch,
  COUNT_COLUMN,
  callText,
  changeBatch,
  DESCRIBE,
  describedColumns,
  explainSqlServer,
  type KnownTables,
  needsPlainBatch,
  parseSqlType,
  type SqlType,
  Tables,
  widestType,
  withCounts,
  withVariables,
} from '@pbds/mssql';
import {
  isOutput,
  mssqlDialect,
  mssqlTypeFor,
  type Parameter,
  plainText,
  procedureParts,
  rowVersionBytes,
  type Statement,
  tableName,
} from '@pbds/sql';
import { isNumberText } from '@pbds/values';
import { SQL, type WireColumn, type WireParameter, type WireStatement } from '../protocol';
import { binaryParameter, textParameter, usualReader, usualType, withFullYear } from '../values';
import type { Database, Link } from './database';

interface Declared {
  readonly parameter: Parameter;
  readonly type: string;
}

const unicode = (text: string): WireParameter => ({
  ...textParameter(text),
  sqlType: text.length > 4000 ? SQL.wlongvarchar : SQL.wvarchar,
});

function wireValue({ parameter, type }: Declared): WireParameter {
  const value = rowVersionBytes(parameter) ?? parameter.value ?? '';
  if (ArrayBuffer.isView(value)) return binaryParameter(value);
  const text = plainText(value);
  if (!type.includes('datetime')) return textParameter(text);
  // Only with a T is it read alike under every language setting, and the old types take three digits at most.
  const iso = text.length === 10 ? `${text}T00:00:00` : text.replace(' ', 'T');
  return textParameter(type.endsWith('datetime') ? iso.slice(0, 23) : iso);
}

function executeSql(sql: string, list: readonly Declared[]): WireStatement {
  if (list.length === 0) return { sql };
  const declarations = list.map(({ type }, at) => `@p${at + 1} ${type}`).join(', ');
  const values = list.map(({ parameter }) => (parameter.value === null ? ', NULL' : ', ?')).join('');
  const bound = list.filter(({ parameter }) => parameter.value !== null).map(wireValue);
  return { sql: `EXECUTE sp_executesql ?, ?${values}`, parameters: [unicode(sql), unicode(declarations), ...bound] };
}

/** A value is compared as its column would store it, where storing it may round. */
function declaredType(parameter: Parameter, column: SqlType | undefined): string {
  const own = rowVersionBytes(parameter) ? 'varbinary(8)' : mssqlTypeFor([parameter]);
  const { name = '', size, scale } = column ?? {};
  if (parameter.value === null && /binary|image/.test(name)) return 'varbinary(1)';
  if (/^(small)?datetime$/.test(name) && own.startsWith('datetime') && String(parameter.value) >= '1753') return name;
  if (/^(datetime2|datetimeoffset|time)$/.test(name) && /^(date)?time/.test(own)) return `${name}(${scale})`;
  const isNumber = parameter.value !== null && own !== 'float' && isNumberText(plainText(parameter.value));
  if (/^(decimal|numeric)$/.test(name) && isNumber) return `decimal(${size},${scale})`;
  return name === 'real' && isNumber ? name : own;
}

const batchStatement = (sql: string, parameters: ChangeBatch['parameters']): WireStatement =>
  executeSql(
    sql,
    parameters.map(({ parameter, column }) => ({ parameter, type: declaredType(parameter, column) })),
  );

function statement(given: Statement, text = given.sql): WireStatement {
  const { parameters } = given;
  if (needsPlainBatch(given)) return { sql: withVariables(text, parameters) };
  return batchStatement(
    text,
    parameters.map((parameter) => ({ parameter, column: undefined })),
  );
}

const sqlTypeOf = ({ typeName, size, scale }: WireColumn): SqlType => ({ ...parseSqlType(typeName), size, scale });

export async function hasTransactionCount(link: Link): Promise<boolean> {
  return Number((await link.run({ sql: 'SELECT @@TRANCOUNT' })).resultSets[0]?.rows[0]?.[0]) > 0;
}

export const sqlServer = (): Database => ({
  // The text and the declarations are parameters of ODBC's own call.
  dialect: { ...mssqlDialect, parameterLimit: mssqlDialect.parameterLimit - 2 },
  typeOf: usualType,
  readerOf: (column) =>
    column.sqlType === SQL.date || column.sqlType === SQL.timestamp ? withFullYear : usualReader(column),
  statement: (given) => statement(given),
  isInTransaction: hasTransactionCount,
  explain({ state, code, text }) {
    const { kind } = explainSqlServer({ number: code, message: text });
    return kind === 'other' ? (state === '42000' ? { kind } : undefined) : { kind };
  },

  async execute(link, given, options) {
    const counting = withCounts(given.sql);
    const { count, resultSets } = await link.run(statement(given, counting), options);
    const counts = resultSets.filter(({ columns }) => columns[0]?.name === COUNT_COLUMN);
    return counting ? counts.reduce((sum, { rows }) => sum + Number(rows[0]?.[0] ?? 0), 0) : count;
  },

  async applyChanges(link, changes, options) {
    const known: KnownTables = new Map();
    const tables = new Tables(known, async (sql, parameters) => {
      const result = (await link.run(batchStatement(sql, parameters), options)).resultSets.at(-1);
      return result && { rows: result.rows, types: result.wireColumns.map(sqlTypeOf) };
    });
    await tables.learn(changes, () => link.inTransaction);
    // One change to a batch, since a driver may tell an error without the results that came before it.
    const statements = changes.map((change) => {
      const { sql, parameters } = changeBatch([change], 0, tables.typeOf, tables);
      return batchStatement(sql, parameters);
    });
    await link.runAll(statements, options, ({ resultSets }) => {
      const [count, ...readBack] =
        resultSets.findLast(({ columns }) => columns[0]?.name === COUNT_COLUMN)?.rows[0] ?? [];
      if (count === undefined) throw new Error('The server ended a change early, without an error');
      options.report({ count: Number(count), readBack });
    });
  },

  async call(link, procedure, options) {
    const { name, group } = procedureParts(procedure.name);
    const list = procedure.arguments;
    const call = callText(tableName(name, mssqlDialect) + (group > 1 ? `;${group}` : ''), list, '@o');
    const declared = list.map((parameter) => {
      const isWide = parameter.type && (isOutput(parameter) || parameter.type.kind === 'datetime');
      return { parameter, type: isWide ? widestType(parameter.type) : declaredType(parameter, undefined) };
    });
    // Babelfish will not pass a parameter of sp_executesql on as an output, so each gets a variable.
    const outputs = declared.flatMap(({ parameter, type }, at) =>
      isOutput(parameter) ? { number: at + 1, type } : [],
    );
    const variables = outputs.map(({ number, type }) => `, @o${number} ${type} = @p${number}`).join('');
    const sql = `DECLARE @status int${variables}; ${call}; SELECT @status${outputs.map(({ number }) => `, @o${number}`).join('')}`;
    const { resultSets } = await link.run(executeSql(sql, declared), options);
    const [status = null, ...output] = resultSets.pop()?.rows[0] ?? [];
    return { resultSets, output, returnValue: status as number | null };
  },

  async describe(link, sql) {
    const { resultSets } = await link.run(executeSql(DESCRIBE, [{ parameter: { value: sql }, type: 'nvarchar(max)' }]));
    return describedColumns(resultSets[0]);
  },
});
