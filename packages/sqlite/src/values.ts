import type { Parameter, RawValue, ResultColumn } from '@pbds/sql';
import { isDecimal } from '@pbds/values';
import type { SqliteDatabase, SqliteStatement } from './handle';

const [LEAST, MOST] = [BigInt(Number.MIN_SAFE_INTEGER), BigInt(Number.MAX_SAFE_INTEGER)];

/** A value for a query. Numbers stay numbers where that is exact, since SQLite ranks any text above any number. */
export function argumentValue({ value }: Parameter): RawValue {
  if (typeof value === 'boolean') return BigInt(value);
  if (typeof value === 'number') return Number.isSafeInteger(value) ? BigInt(value) : value;
  if (!isDecimal(value)) return value;
  if (value.isInteger() && value.abs().lt('9223372036854775808')) return BigInt(value.toFixed());
  return value.eq(value.toNumber()) ? value.toNumber() : value.toFixed();
}

/** A value for a column. A decimal goes as its digits: a TEXT column keeps them all, a numeric one converts them. */
export function columnValue(parameter: Parameter): RawValue {
  const { value, type } = parameter;
  if (type?.kind !== 'decimal' || !isDecimal(value)) return argumentValue(parameter);
  return value.toFixed(Math.max(type.scale ?? 0, value.decimalPlaces()));
}

export const queryValues = (parameters: readonly Parameter[]) => parameters.map(argumentValue) as never[];

/** Prepares a statement whose rows are arrays, with every integer exact. */
export function prepare(database: SqliteDatabase, sql: string): SqliteStatement {
  const statement = database.prepare(sql);
  statement.setReturnArrays(true);
  statement.setReadBigInts(true);
  return statement;
}

/** Turns the integers that a number holds exactly into numbers, in place. */
export function narrowed(row: unknown): RawValue[] {
  const values = row as RawValue[];
  for (let at = 0; at < values.length; at++) {
    const value = values[at];
    if (typeof value === 'bigint' && value >= LEAST && value <= MOST) values[at] = Number(value);
  }
  return values;
}

/** The DataWindow type for a declared one. SQLite takes any words for a type, so this goes by what they contain. */
export function dataWindowType(declared: string): string {
  const [, size, scale] = /\(\s*(\d+)\s*(?:,\s*(\d+)\s*)?\)/.exec(declared) ?? [];
  if (/bigint|int8/i.test(declared)) return 'longlong';
  if (/int|bool|bit/i.test(declared)) return 'long';
  if (/dec|numeric|money/i.test(declared)) return size ? `decimal(${scale ?? 0})` : 'decimal';
  if (/real|floa|doub|number/i.test(declared)) return 'number';
  if (/datetime|timestamp/i.test(declared)) return 'datetime';
  if (/date|time/i.test(declared)) return /date/i.test(declared) ? 'date' : 'time';
  return /blob|binary|image/i.test(declared) ? 'blob' : `char(${size ?? 32_766})`;
}

export function resultColumns(statement: SqliteStatement): ResultColumn[] {
  return statement.columns().map(({ name, type }) => ({ name, type: dataWindowType(type ?? '') }));
}
