import { isDecimal } from '@pbds/values';
import type { Parameter } from '../parameter';

const SHARED_KEYWORDS = `all and as asc case check collate column constraint create cross current_date current_time
  current_timestamp default desc distinct else end except foreign from full group having in inner intersect into is join
  left like not null on or order outer primary references right select table then to union unique when where with`;

export const quoteName = (name: string): string => `"${name.replaceAll('"', '""')}"`;

export const quoteText = (text: string): string => `'${text.replaceAll("'", "''")}'`;

export const hex = (bytes: Uint8Array): string =>
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('hex');

export const inOperator = (negated: boolean): string => (negated ? 'NOT IN' : 'IN');

/** Makes a dialect's `identifier`: names that fit `plain` and are no keyword stay bare. */
export function bareUnlessReserved(plain: RegExp, keywords: string, quote: (name: string) => string) {
  const reserved = new Set(`${SHARED_KEYWORDS} ${keywords}`.split(/\s+/));
  return (name: string): string => (plain.test(name) && !reserved.has(name.toLowerCase()) ? name : quote(name));
}

/** A value as text, with every digit and no exponent in a decimal. */
export function plainText(value: NonNullable<Parameter['value']>): string {
  if (typeof value === 'boolean') return value ? '1' : '0';
  if (typeof value !== 'object') return String(value);
  return isDecimal(value) ? value.toFixed() : hex(value);
}

/** What PostgreSQL and SQLite spell as the standard does. */
export const STANDARD = {
  quote: quoteName,
  commit: 'COMMIT',
  rollback: 'ROLLBACK',
  savepoint: (name: string) => `SAVEPOINT ${name}`,
  releaseSavepoint: (name: string) => `RELEASE SAVEPOINT ${name}`,
  rollbackToSavepoint: (name: string) => `ROLLBACK TO SAVEPOINT ${name}`,
};
