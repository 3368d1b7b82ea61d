import { Decimal, isDecimal } from '@pbds/values';
import type { Parameter } from '../parameter';
import type { Dialect, Isolation } from './dialect';
import { mssqlFunction } from './escape-functions';
import { bareUnlessReserved, hex, inOperator, plainText, quoteText } from './standard';

const KEYWORDS = `add alter any authorization backup begin between break browse bulk by cascade checkpoint close
  clustered coalesce commit compute contains containstable continue convert current current_user cursor database dbcc
  deallocate declare delete deny disk distributed double drop dump errlvl escape exec execute exists exit external fetch
  file fillfactor for freetext freetexttable function goto grant holdlock identity identity_insert identitycol if index
  insert key kill lineno load merge national nocheck nonclustered nullif of off offsets open opendatasource openquery
  openrowset openxml option over percent pivot plan precision print proc procedure public raiserror read readtext
  reconfigure replication restore restrict return revert revoke rollback rowcount rowguidcol rule save schema
  session_user set setuser shutdown some statistics system_user tablesample textsize top tran transaction trigger
  truncate try_convert tsequal unpivot update updatetext use user values varying view waitfor while within writetext`;

const quote = (name: string): string => `[${name.replaceAll(']', ']]')}]`;

const isAscii = (text: string): boolean => !/[\u0080-\uffff]/.test(text);

/**
 * Whether to send a value as the old `datetime` type, which ticks 300 times a second from 1753. Whole seconds go
 * so because SQL adds days to them, and `.003` and `.007` because as `datetime2` they would equal no `datetime`.
 */
const fitsDatetime = (text: string): boolean => text >= '1753' && /^.{19}(\.\d\d[37]0*)?$/.test(text);

function numberType(numbers: readonly Decimal[], declaredDecimal: boolean): string {
  let scale = 0;
  let wholeDigits = 1;
  for (const number of numbers) {
    scale = Math.max(scale, number.decimalPlaces());
    wholeDigits = Math.max(wholeDigits, number.e + 1);
  }
  if (scale === 0 && !declaredDecimal) {
    if (numbers.every((number) => number.abs().lt(2 ** 31))) return 'int';
    if (numbers.every((number) => number.abs().lt('9223372036854775808'))) return 'bigint';
  }
  if (wholeDigits + scale > 38) return 'float';
  // A few sizes keep plans few. A precision of 38 would cost digits in products and quotients.
  return `decimal(${[18, 28, 38].find((precision) => precision >= wholeDigits + scale)},${scale})`;
}

/**
 * The T-SQL type for values whose column is not known. It is the narrowest that holds them all, so that the
 * server converts the parameter and not the column, whose index then stays in use.
 */
export function mssqlTypeFor(items: readonly Parameter[]): string {
  const kind = items[0]?.type?.kind;
  const values = items.flatMap(({ value }) => (value === null ? [] : [value]));
  // Only the old type takes days added with a +.
  if (items[0]?.isInSum && values.every((value) => String(value) >= '1753')) return 'datetime';
  if (kind === 'date' || kind === 'time') return kind === 'date' ? 'date' : 'time(7)';
  if (kind === 'datetime') return values.every((value) => fitsDatetime(String(value))) ? 'datetime' : 'datetime2(7)';
  if (kind === 'blob' || ArrayBuffer.isView(values[0])) {
    return values.some((value) => (value as Uint8Array).length > 8000) ? 'varbinary(max)' : 'varbinary(8000)';
  }
  if (typeof values[0] === 'boolean') return 'bit';
  const numbers = values.flatMap((value) => (typeof value === 'number' || isDecimal(value) ? new Decimal(value) : []));
  const isNumber = kind === undefined ? values.length > 0 && numbers.length === values.length : kind !== 'string';
  if (isNumber) return numberType(numbers, kind === 'decimal');
  const texts = values.map(plainText);
  const [name, most] = texts.every(isAscii) ? ['varchar', 8000] : ['nvarchar', 4000];
  return `${name}(${texts.some((text) => text.length > most) ? 'max' : most})`;
}

function jsonItem({ value, type }: Parameter): string | null {
  if (value === null) return null;
  if (ArrayBuffer.isView(value)) return Buffer.from(value).toString('base64');
  // Only with a T is a datetime read alike under every language setting, and it takes three digits at most.
  return type?.kind === 'datetime'
    ? plainText(value)
        .replace(' ', 'T')
        .replace(/(\.\d{3})0+$/, '$1')
    : plainText(value);
}

/** The server runs out of room on a list of many thousands. */
const LONGEST_LIST_OF_LITERALS = 10_000;

function literal(value: string | Uint8Array): string {
  if (typeof value !== 'string') return `0x${hex(value)}`;
  const quoted = (text: string) => `${isAscii(value) ? '' : 'N'}${quoteText(text)}`;
  // Inside a literal, a backslash and the line end after it would both be dropped.
  const [first = '', ...rest] = value.split(/(?<=\\)(?=[\r\n])/);
  if (rest.length === 0) return quoted(first);
  return `(CAST(${quoted(first)} AS ${isAscii(value) ? '' : 'n'}varchar(max)) + ${rest.map(quoted).join(' + ')})`;
}

/** The server's own `{d …}` and `{ts …}` are of the type `datetime`. Its `{t …}` is today at that time, and stays. */
function dateLiteral(kind: string, text: string): string | undefined {
  if (kind === 'time') return undefined;
  // Only with a T is it read alike under every language setting.
  const iso = (kind === 'date' ? `${text} 00:00:00` : text).replace(' ', 'T').replace(/(\.\d{3})0+$/, '$1');
  return `CAST('${iso}' AS ${iso >= '1753' && /^.{19}(\.\d\d[037])?$/.test(iso) ? 'datetime' : 'datetime2'})`;
}

const setIsolation = (isolation: Isolation) => `SET TRANSACTION ISOLATION LEVEL ${isolation.toUpperCase()}`;

export const mssqlDialect: Dialect = {
  name: 'mssql',
  hasOwners: true,
  hasBracketQuotes: true,
  hasDollarQuotes: false,
  scripts: 'transact',
  keepsIsolation: true,
  readsEscapes: true,
  parameterLimit: 2098,
  narrowing: {
    nullsAreHigh: false,
    placesNulls: false,
    isLooselyTyped: false,
    collatesText: true,
    hasExactTimes: false,
    wallClock: (column) => `CAST(${column} AS datetime2)`,
    page: (offset, limit) => `OFFSET ${offset} ROWS FETCH NEXT ${limit} ROWS ONLY`,
  },
  quote,
  identifier: bareUnlessReserved(/^[\p{L}_#][\p{L}\p{N}_$#@]*$/u, KEYWORDS, quote),
  placeholder: (position) => `@p${position}`,
  // No type of parameter converts to every other, so a null of unknown type is written out.
  typed: (placeholder, { value, type, needsType }) => (value === null && !type && !needsType ? 'NULL' : placeholder),
  inList(items, negated, bind) {
    if (items.length === 0) return `${inOperator(negated)} (SELECT NULL WHERE 1 = 0)`;
    // Text from OPENJSON has a collation of its own, which may conflict with the column's. A literal gives way.
    if (items.length <= LONGEST_LIST_OF_LITERALS && mssqlTypeFor(items).includes('varchar')) {
      const list = items.map(({ value }) => (value === null ? 'NULL' : literal(plainText(value))));
      return `${inOperator(negated)} (${list.join(', ')})`;
    }
    const json = bind({ value: JSON.stringify(items.map(jsonItem)) });
    return `${inOperator(negated)} (SELECT item FROM OPENJSON(${json}) WITH (item ${mssqlTypeFor(items)} '$'))`;
  },
  literal,
  dateLiteral,
  escapeFunction: mssqlFunction,
  selectFromProcedure(call) {
    const list = call.arguments.map(({ name, value }) => (name ? `@${name} = ${value}` : value));
    return `EXECUTE ${call.name}${call.group > 1 ? `;${call.group}` : ''} ${list.join(', ')}`.trimEnd();
  },
  sessionIsolation: setIsolation,
  begin: (isolation) => `${isolation ? `${setIsolation(isolation)}; ` : ''}BEGIN TRANSACTION`,
  commit: 'COMMIT TRANSACTION',
  rollback: 'ROLLBACK TRANSACTION',
  savepoint: (name) => `SAVE TRANSACTION ${name}`,
  releaseSavepoint: () => undefined,
  rollbackToSavepoint: (name) => `ROLLBACK TRANSACTION ${name}`,
};
