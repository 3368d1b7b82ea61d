// SQLite, through its ODBC driver, which gives every value as text.
import { type Dialect, type Parameter, type RawValue, sqliteDialect, unsupportedByDatabase } from '@pbds/sql';
import { argumentValue, columnValue, dataWindowType, explainSqlite } from '@pbds/sqlite';
import { isNumberText } from '@pbds/values';
import { OdbcError, SQL, type WireColumn, type WireParameter } from '../protocol';
import { binaryParameter, textParameter } from '../values';
import type { Database } from './database';
import { type ChangeRules, standardDatabase } from './standard';

const dialect: Dialect = { ...sqliteDialect, placeholder: () => '?' };

function wireParameter(value: RawValue): WireParameter {
  if (ArrayBuffer.isView(value)) return binaryParameter(value);
  if (typeof value === 'bigint') return { value, sqlType: SQL.bigint, size: 19 };
  return typeof value === 'number' ? { value, sqlType: SQL.double, size: 15 } : textParameter(value as string | null);
}

/** SQLite keeps one value in many spellings, and the driver reads a float to 15 digits. */
const matches: ChangeRules['matches'] = (column, { type, value: held }, value) => {
  const either = (spell: (text: string) => string) =>
    `(${column} = ${value()} OR ${spell(column)} = ${spell(value())})`;
  if (type.kind === 'datetime' || type.kind === 'date')
    return either((text) => `strftime('%Y-%m-%d %H:%M:%f', ${text})`);
  const isShort = String(held).replace(/\D/g, '').length <= 15;
  const isFraction = type.kind === 'decimal' || (type.kind === 'double' && !Number.isInteger(held));
  if (!isFraction || !isShort) return undefined;
  return either(
    (text) =>
      `printf('%.${type.kind === 'decimal' && type.scale !== undefined ? `${type.scale}f` : '15g'}', ${text} + 0)`,
  );
};

const typeOf = ({ typeName, size, sqlType }: WireColumn): string =>
  dataWindowType(
    /char$/.test(typeName) && sqlType === SQL.varchar && size > 0 && size !== 255 ? `${typeName}(${size})` : typeName,
  );

export const sqlite = (isNarrow: boolean, lockTimeout = 5000): Database => ({
  ...standardDatabase({
    dialect,
    matches,
    lastRow: 'rowid = last_insert_rowid()',
    parameter: (item) => wireParameter(columnValue(item)),
  }),
  reading: { isNarrow, isUntyped: true },
  // With StepAPI=1 it would not hold a result in memory, but it would not tell the types of expressions.
  settings: { Timeout: String(lockTimeout), FKSupport: '1' },
  needsScriptsSplit: true,
  ownsTimeout: true,
  typeOf,
  readerOf(column) {
    if (!/^(long|longlong|number)$/.test(typeOf(column))) return undefined;
    return (value) =>
      typeof value === 'string' && isNumberText(value) && !/^-?\d{16,}$/.test(value) ? Number(value) : value;
  },
  statement: ({ sql, parameters }) => ({
    sql,
    parameters: parameters.map((each: Parameter) => wireParameter(argumentValue(each))),
  }),
  explain: ({ code, text }) =>
    code > 0 ? explainSqlite({ errcode: code, message: text.replace(/ \(\d+\)$/, '') }) : undefined,

  async call(_link, { name }) {
    throw unsupportedByDatabase(`SQLite has no stored procedures, so ${name} cannot be run`);
  },

  /** SQL has no word for it, but one transaction cannot begin inside another. */
  async isInTransaction(link) {
    try {
      await link.run({ sql: 'BEGIN' });
    } catch (error) {
      if (error instanceof OdbcError && /within a transaction/.test(error.message)) return true;
      throw error;
    }
    await link.run({ sql: 'ROLLBACK' });
    return false;
  },
});
