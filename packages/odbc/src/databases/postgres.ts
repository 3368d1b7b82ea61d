// PostgreSQL, through psqlODBC.
import { columnsToLookUp, explainPostgres, matchSql, Routines, readMoney, withoutZone } from '@pbds/postgres';
import {
  columnName,
  type Dialect,
  effectsOf,
  type Parameter,
  plainText,
  postgresDialect,
  returningSql,
  type Statement,
  tableName,
} from '@pbds/sql';
import { SQL, type WireParameter, type WireStatement } from '../protocol';
import { binaryParameter, type Reader, usualReader, usualType } from '../values';
import type { Database } from './database';
import { applyEach, type ChangeRules } from './standard';

/** The driver's own attribute for reading through a cursor. Without one it holds a whole result in memory. */
const USE_CURSOR = 65_539;

/** The driver takes back a failed statement by itself. */
const dialect: Dialect = {
  ...postgresDialect,
  placeholder: () => '?',
  failureEndsTransaction: false,
  parameterLimit: 32_767,
};

/** Text of no stated type, which the server reads as the type of whatever it meets. */
function parameter({ value }: Parameter): WireParameter {
  if (ArrayBuffer.isView(value)) return binaryParameter(value);
  const text = value === null ? null : plainText(value);
  return { value: text, sqlType: SQL.varchar, size: Math.max(1, text?.length ?? 0) };
}

/** The types that the driver does not spell as PostgreSQL's own driver here does. */
const OWN_TYPES = new Map<string, [string, Reader]>([
  ['money', ['decimal(2)', (value) => readMoney(String(value))]],
  ['timetz', ['time', (value) => withoutZone(String(value))]],
  ['uuid', ['char(36)', (value) => String(value).toLowerCase()]],
]);

function statement({ sql, parameters }: Statement): WireStatement {
  const attributes = [[USE_CURSOR, Number(!effectsOf(sql, dialect).writes)]] as const;
  return { sql, parameters: parameters.map(parameter), attributes };
}

export const postgres = (isNarrow: boolean): Database => ({
  dialect,
  reading: { isNarrow },
  settings: {
    Protocol: '7.4-2',
    Fetch: '2000',
    BoolsAsChar: '0',
    LFConversion: '0',
    ByteaAsLongVarBinary: '1',
    UnknownSizes: '1',
    CommLog: '0',
  },
  statement,
  typeOf: (column) => OWN_TYPES.get(column.typeName)?.[0] ?? usualType(column),
  readerOf: (column) => OWN_TYPES.get(column.typeName)?.[1] ?? usualReader(column),
  transactionIsolation: (isolation) => dialect.begin(isolation).replace('BEGIN', 'SET TRANSACTION'),
  explain({ state, text }) {
    const message = text.replace(/^(ERROR|FATAL): +|;\s*Error while \w+ (the query|parameters)$/g, '');
    // The driver gives one state to every failure to connect.
    if (state === '08001' && /FATAL: +(?!the database system|sorry, too many)/.test(text))
      return { kind: 'other', text: message };
    return /^(HY|IM|08)/.test(state) ? undefined : explainPostgres({ code: state, severity: 'ERROR', message });
  },

  async applyChanges(link, changes, options) {
    const types = new Map<string, Map<string, number>>();
    for (const [table, columns] of columnsToLookUp(changes)) {
      const list = [...columns].map((column) => `pg_typeof(t.${columnName(column, dialect)})::oid::integer`);
      const sql = `SELECT ${list.join(', ')} FROM (SELECT) one LEFT JOIN ${tableName(table, dialect)} t ON false`;
      const row = (await link.run({ sql }, options)).resultSets[0]?.rows[0];
      types.set(table, new Map([...columns].map((column, at) => [column, Number(row?.[at])])));
    }
    const keys = new Set(changes.map(({ where }) => where[0]));
    const matches: ChangeRules['matches'] = (column, item, value, table) => {
      const test = matchSql(column, item, types.get(table)?.get(item.column), value);
      const mayBeTrimmed = options.trimSpaces && item.type.kind === 'string' && !keys.has(item);
      return mayBeTrimmed ? `(${test} OR rtrim(${column}::text) = ${value()}::text)` : test;
    };
    const returning: ChangeRules['returning'] = (sql, change) => sql + returningSql(change, dialect);
    await applyEach(link, changes, options, { dialect, parameter, matches, returning });
  },

  call(link, procedure, options) {
    const run = async (each: Statement, given: typeof options) => (await link.run(statement(each), given)).resultSets;
    return new Routines(run, dialect).call(procedure, options);
  },
});
