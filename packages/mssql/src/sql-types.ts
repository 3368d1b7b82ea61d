/** A T-SQL type. `size` is a string's length or a decimal's precision; Infinity stands for `max`. */
export interface SqlType {
  readonly name: string;
  readonly size: number;
  readonly scale: number;
}

/** A column or a value as tedious describes it. */
export interface Metadata {
  readonly colName: string;
  readonly type: { readonly name: string };
  readonly dataLength?: number | undefined;
  readonly precision?: number | undefined;
  readonly scale?: number | undefined;
}

/** Reads a declaration such as `decimal(18,2)`, `varchar(max)` or `time(3)`. */
export function parseSqlType(text: string): SqlType {
  const [, name = '', size = '0', scale = '0'] = /^(\w+)(?:\((\w+)(?:,\s*(\d+))?\))?/.exec(text.toLowerCase()) ?? [];
  if (/^(time|datetime2|datetimeoffset)$/.test(name)) return { name, size: 0, scale: Number(size) };
  return { name, size: size === 'max' ? Number.POSITIVE_INFINITY : Number(size), scale: Number(scale) };
}

/** The protocol's nullable types tell which they are by their length. */
const BY_LENGTH: Record<string, Record<number, string>> = {
  intn: { 1: 'tinyint', 2: 'smallint', 4: 'int', 8: 'bigint' },
  floatn: { 4: 'real', 8: 'float' },
  moneyn: { 4: 'smallmoney', 8: 'money' },
  datetimen: { 4: 'smalldatetime', 8: 'datetime' },
};
const MAX_LENGTH = 0xffff;

export function sqlTypeOf({ type, dataLength = 0, precision, scale = 0 }: Metadata): SqlType {
  const wireName = type.name.toLowerCase();
  const name = BY_LENGTH[wireName]?.[dataLength] ?? wireName.replace(/^(bit|decimal|numeric)n$/, '$1');
  const characters = /^n(var)?char$/.test(name) ? dataLength / 2 : dataLength;
  return { name, size: precision ?? (dataLength >= MAX_LENGTH ? Number.POSITIVE_INFINITY : characters), scale };
}

const DATAWINDOW_TYPES: [RegExp, string][] = [
  [/^(bit|tinyint|smallint|int)$/, 'long'],
  [/^bigint$/, 'longlong'],
  [/^real$/, 'real'],
  [/^float$/, 'number'],
  [/money$/, 'decimal(4)'],
  [/^date$/, 'date'],
  [/^time$/, 'time'],
  [/datetime/, 'datetime'],
  [/^(timestamp|rowversion)$/, 'timestamp'],
  [/binary$|^image$|^udt$/, 'blob'],
  [/^uniqueidentifier$/, 'char(36)'],
];

export function dataWindowType({ name, size, scale }: SqlType): string {
  if (name === 'decimal' || name === 'numeric') return `decimal(${scale})`;
  const known = DATAWINDOW_TYPES.find(([pattern]) => pattern.test(name))?.[1];
  return known ?? `char(${name.endsWith('char') && size > 0 && size <= 8000 ? size : 32_766})`;
}
