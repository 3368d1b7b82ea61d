import { Decimal, isDecimal, isNumeric } from '@pbds/values';
import type { Parameter } from '../parameter';
import type { Dialect, Isolation } from './dialect';
import { postgresFunction } from './escape-functions';
import { bareUnlessReserved, hex, plainText, quoteName, quoteText, STANDARD } from './standard';

const KEYWORDS = `analyse analyze any array asymmetric authorization binary both cast collation concurrently
  current_catalog current_role current_schema current_user deferrable do false fetch for freeze grant ilike initially
  isnull lateral leading limit localtime localtimestamp natural notnull offset only overlaps placing returning
  session_user similar some symmetric system_user tablesample trailing true user using variadic verbose window`;

/** The views that use a volatile function or a sequence, themselves or through other views. */
const WRITING_VIEWS = `WITH RECURSIVE uses AS (
    SELECT r.ev_class AS reader, d.refclassid AS kind, d.refobjid AS used
    FROM pg_rewrite r JOIN pg_class v ON v.oid = r.ev_class AND v.relkind = 'v'
    JOIN pg_depend d ON d.classid = 'pg_rewrite'::regclass AND d.objid = r.oid WHERE r.ev_type = '1'
  ), writers AS (
    SELECT reader FROM uses
    WHERE kind = 'pg_proc'::regclass AND used IN (SELECT oid FROM pg_proc WHERE provolatile = 'v')
      OR kind = 'pg_class'::regclass AND used IN (SELECT oid FROM pg_class WHERE relkind = 'S')
    UNION SELECT uses.reader FROM uses JOIN writers ON kind = 'pg_class'::regclass AND used = writers.reader
  ) SELECT relname::text AS name FROM pg_class WHERE oid IN (SELECT reader FROM writers)`;

const CASTS: Record<string, string> = { date: 'date', time: 'time', datetime: 'timestamp', blob: 'bytea' };
const NUMBER_TYPES = ['integer', 'bigint', 'numeric'];

/** The type that the value would have as a literal. A string has none: it takes the type of what it meets. */
function typeOf({ value, type }: Parameter): string | undefined {
  if (typeof value === 'number' && type?.kind !== 'decimal' && (value | 0) === value && value > -(2 ** 31))
    return 'integer';
  if (typeof value === 'number' || isDecimal(value)) {
    const number = new Decimal(value);
    if (!number.isInteger() || type?.kind === 'decimal') return 'numeric';
    return number.abs().lt(2 ** 31) ? 'integer' : number.abs().lt('9223372036854775808') ? 'bigint' : 'numeric';
  }
  if (typeof value === 'boolean') return 'boolean';
  if (type === undefined) return ArrayBuffer.isView(value) ? 'bytea' : undefined;
  return isNumeric(type) ? 'integer' : CASTS[type.kind];
}

function arrayItem({ value }: Parameter): string {
  if (value === null) return 'NULL';
  return ArrayBuffer.isView(value) ? `"\\\\x${hex(value)}"` : `"${plainText(value).replace(/["\\]/g, '\\$&')}"`;
}

const identifier = bareUnlessReserved(/^[\p{L}_][\p{L}\p{N}_$]*$/u, KEYWORDS, (name) =>
  // A keyword is a name like any other: the database holds it in lower case.
  quoteName(/^\w+$/.test(name) ? name.toLowerCase() : name),
);

const level = (isolation: Isolation) =>
  `ISOLATION LEVEL ${isolation === 'snapshot' ? 'REPEATABLE READ' : isolation.toUpperCase()}`;

export const postgresDialect: Dialect = {
  ...STANDARD,
  name: 'postgres',
  hasOwners: true,
  hasBracketQuotes: false,
  hasDollarQuotes: true,
  failureEndsTransaction: true,
  infersTypes: true,
  parameterLimit: 65_535,
  narrowing: {
    nullsAreHigh: true,
    placesNulls: true,
    isLooselyTyped: false,
    collatesText: false,
    hasExactTimes: true,
    wallClock: (column) => `CAST(${column} AS timestamp)`,
    page: (offset, limit) => `LIMIT ${limit} OFFSET ${offset}`,
  },
  readOnlyTransaction: 'SET TRANSACTION READ ONLY',
  writingViews: WRITING_VIEWS,
  identifier,
  placeholder: (position) => `$${position}`,
  typed(placeholder, parameter, alone) {
    const type = typeOf(parameter) ?? (alone ? 'text' : undefined);
    return type === undefined ? placeholder : `${placeholder}::${type}`;
  },
  inList(items, negated, bind) {
    const types = new Set(items.map(typeOf));
    const type = NUMBER_TYPES.findLast((name) => types.has(name)) ?? [...types].find(Boolean);
    const array = bind({ value: `{${items.map(arrayItem).join(',')}}` });
    return `${negated ? '<> ALL' : '= ANY'} (${array}${type ? `::${type}[]` : ''})`;
  },
  literal(value) {
    if (typeof value !== 'string') return `decode('${hex(value)}', 'hex')`;
    return value.includes('\\') ? `E${quoteText(value.replaceAll('\\', '\\\\'))}` : quoteText(value);
  },
  dateLiteral: (kind, text) => `CAST(${quoteText(text)} AS ${CASTS[kind]})`,
  escapeFunction: postgresFunction,
  selectFromProcedure(call) {
    const list = call.arguments.map(({ name, value }) => (name ? `${identifier(name)} => ${value}` : value));
    return `SELECT * FROM ${call.name}(${list.join(', ')})`;
  },
  sessionIsolation: (isolation) => `SET SESSION CHARACTERISTICS AS TRANSACTION ${level(isolation)}`,
  begin: (isolation) => (isolation ? `BEGIN ${level(isolation)}` : 'BEGIN'),
};
