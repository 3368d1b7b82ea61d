import { isDecimal } from '@pbds/values';
import { unsupportedByDatabase } from '../errors';
import type { Parameter } from '../parameter';
import type { Dialect } from './dialect';
import { sqliteFunction } from './escape-functions';
import { bareUnlessReserved, hex, inOperator, plainText, quoteName, quoteText, STANDARD } from './standard';

const KEYWORDS = `add alter autoincrement between cast commit deferrable delete drop escape exists index insert isnull
  limit natural nothing notnull raise returning set transaction update using values`;

function jsonItem({ value }: Parameter): string {
  if (value === null) return 'null';
  const isText = typeof value === 'string' || (typeof value === 'object' && !isDecimal(value));
  return isText ? JSON.stringify(plainText(value)) : plainText(value);
}

export const sqliteDialect: Dialect = {
  ...STANDARD,
  name: 'sqlite',
  hasOwners: false,
  hasBracketQuotes: true,
  hasDollarQuotes: false,
  locksWholeDatabase: true,
  parameterLimit: 32_766,
  narrowing: {
    nullsAreHigh: false,
    placesNulls: true,
    isLooselyTyped: true,
    collatesText: false,
    hasExactTimes: false,
    wallClock: (column) => `replace(${column}, 'T', ' ')`,
    page: (offset, limit) => `LIMIT ${limit} OFFSET ${offset}`,
  },
  identifier: bareUnlessReserved(/^[\p{L}_][\p{L}\p{N}_$]*$/u, KEYWORDS, quoteName),
  placeholder: (position) => `?${position}`,
  typed: (placeholder) => placeholder,
  inList(items, negated, bind) {
    if (items.length === 0) return `${inOperator(negated)} ()`;
    const item = items.some(({ value }) => ArrayBuffer.isView(value)) ? 'unhex(value)' : '+value';
    const json = bind({ value: `[${items.map(jsonItem).join(',')}]` });
    return `${inOperator(negated)} (SELECT ${item} FROM json_each(${json}))`;
  },
  literal: (value) => (typeof value === 'string' ? quoteText(value) : `X'${hex(value)}'`),
  dateLiteral: (_kind, text) => quoteText(text),
  escapeFunction: sqliteFunction,
  selectFromProcedure({ name }) {
    throw unsupportedByDatabase(`SQLite has no stored procedures, so ${name} cannot be run`);
  },
  // Taking the write lock at once keeps two transactions from each waiting for the other. Every level is serializable.
  begin: () => 'BEGIN IMMEDIATE',
};
