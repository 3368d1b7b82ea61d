import { Decimal, isNumberText, parseDataType, type Value } from '@pbds/values';
import type { RawBatch, RawValue, ResultColumn } from '../driver';

export type SqlValue = Value | boolean;
export type SqlRow = Record<string, SqlValue>;

function wholeNumber(digits: string | bigint): number | Decimal {
  const number = Number(digits);
  return Number.isSafeInteger(number) ? number : new Decimal(String(digits));
}

/** A time's fraction as everywhere else in the library: none, six digits, or seven where the last is not zero. */
function evenFraction(text: string): string {
  return text.replace(/(?<=:\d\d)\.(\d+)$/, (_, digits: string) => {
    const significant = digits.replace(/0+$/, '');
    return significant && `.${significant.padEnd(6, '0')}`;
  });
}

/** A raw value as `db.sql` gives it. One that is not of its column's type, as SQLite allows, stays as it is. */
export function plainValue(value: RawValue, kind: string | undefined): SqlValue {
  if (typeof value === 'bigint') return wholeNumber(value);
  if (typeof value === 'number') return kind === 'decimal' ? new Decimal(value) : value;
  if (typeof value !== 'string') return value;
  if (kind === 'datetime' || kind === 'time') return evenFraction(value);
  if (kind === 'decimal' && isNumberText(value)) return new Decimal(value);
  return kind === 'integer' && /^-?\d+$/.test(value) ? wholeNumber(value) : value;
}

export const kindOf = (column: ResultColumn | undefined): string | undefined => parseDataType(column?.type ?? '')?.kind;

/** A nameless column is `column_3`; a repeated name gets `_1`, `_2` after it. */
function distinctNames(columns: readonly ResultColumn[]): string[] {
  const given = new Set(columns.map(({ name }) => name));
  const taken = new Set<string>();
  return columns.map((column, index) => {
    const wanted = column.name || `column_${index + 1}`;
    let name = wanted;
    for (let suffix = 1; taken.has(name) || (name !== column.name && given.has(name)); suffix++) {
      name = `${wanted}_${suffix}`;
    }
    taken.add(name);
    return name;
  });
}

export function plainRows({ columns, rows }: RawBatch): SqlRow[] {
  const names = distinctNames(columns);
  const kinds = columns.map(kindOf);
  // A copy of this has each name as its own property, so that assigning to `__proto__` is harmless.
  const blank: SqlRow = Object.fromEntries(names.map((name) => [name, null]));
  return rows.map((values) => {
    const row = { ...blank };
    for (let at = 0; at < names.length; at++) row[names[at] as string] = plainValue(values[at] as RawValue, kinds[at]);
    return row;
  });
}
