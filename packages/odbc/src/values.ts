// Between the values of a DataWindow and those of ODBC.
import {
  type CallArgument,
  isOutput,
  type Parameter,
  plainText,
  type RawBatch,
  type RawValue,
  type ResultColumn,
  rowVersionBytes,
} from '@pbds/sql';
import { Decimal, isDecimal, isNumberText } from '@pbds/values';
import { type Block, SQL, unpacked, type WireColumn, type WireParameter, type WireValue } from './protocol';

const LONGEST_SHORT_TEXT = 4000;
/** The room for a text or binary value that a procedure gives back. */
const OUTPUT_LENGTH = 4000;

const TYPES = new Map<number, string>([
  [SQL.bit, 'long'],
  [SQL.tinyint, 'long'],
  [SQL.smallint, 'long'],
  [SQL.integer, 'long'],
  [SQL.bigint, 'longlong'],
  [SQL.real, 'real'],
  [SQL.float, 'number'],
  [SQL.double, 'number'],
  [SQL.date, 'date'],
  [SQL.time, 'time'],
  [SQL.sqlServerTime, 'time'],
  [SQL.timestamp, 'datetime'],
  [SQL.sqlServerOffset, 'datetime'],
  [SQL.binary, 'blob'],
  [SQL.varbinary, 'blob'],
  [SQL.longvarbinary, 'blob'],
  [SQL.guid, 'char(36)'],
]);

/** The nearest DataWindow type. */
export function usualType({ sqlType, typeName, size, scale }: WireColumn): string {
  if (typeName.endsWith('money')) return 'decimal(4)';
  if (sqlType === SQL.decimal || sqlType === SQL.numeric) return scale < 0 ? 'decimal' : `decimal(${scale})`;
  if (typeName.startsWith('number')) return 'decimal';
  if (/^(timestamp|rowversion)$/.test(typeName) && TYPES.get(sqlType) === 'blob') return 'timestamp';
  return TYPES.get(sqlType) ?? `char(${size > 0 && size <= 8000 ? size : 32_766})`;
}

export type Reader = (value: NonNullable<WireValue>) => RawValue;

/** A driver may leave out the zero before the point, or write the point as its locale does. */
export const exactNumber: Reader = (value) => {
  const text = value as string;
  return /^-?[.,]|,/.test(text) ? text.replace(/^(-?)(?=[.,])/, '$10').replace(',', '.') : text;
};

/** `2024-01-01 01:00:00.1234567 +05:30` in UTC, as the driver for SQL Server gives it. */
const inUtc: Reader = (value) => {
  const [, day, time, fraction = '', offset] =
    /^(\S+) ([\d:]+)(\.\d+)? ?([+-][\d:]+)$/.exec(withFullYear(value) as string) ?? [];
  return offset ? new Date(`${day}T${time}${offset}`).toISOString().slice(0, 19).replace('T', ' ') + fraction : value;
};

/** FreeTDS writes a year before 1000 with fewer than four digits. */
export const withFullYear: Reader = (value) => String(value).replace(/^\d{1,3}(?=-)/, (year) => year.padStart(4, '0'));

/** What must be done to a column's values; undefined for nothing. */
export function usualReader(column: WireColumn): Reader | undefined {
  if (column.sqlType === SQL.bit) return (value) => value !== 0;
  if (column.sqlType === SQL.sqlServerOffset) return inUtc;
  return usualType(column).startsWith('decimal') ? exactNumber : undefined;
}

export interface Columns {
  typeOf(column: WireColumn): string;
  readerOf(column: WireColumn): Reader | undefined;
}

export function toBatch({ resultSet, columns, values }: Block, { typeOf, readerOf }: Columns): RawBatch {
  const lists = columns.map((column, at): RawValue[] => {
    const [read, list] = [readerOf(column), unpacked(values[at] ?? [])];
    return read ? list.map((value) => (value === null ? null : read(value))) : list;
  });
  const rows = new Array<RawValue[]>(lists[0]?.length ?? 0);
  for (let at = 0; at < rows.length; at++) {
    const row = new Array<RawValue>(lists.length);
    for (let column = 0; column < lists.length; column++) row[column] = (lists[column] as RawValue[])[at] as RawValue;
    rows[at] = row;
  }
  return {
    resultSet,
    rows,
    columns: columns.map((column): ResultColumn => ({ name: column.name, type: typeOf(column) })),
  };
}

/** Text that is all ASCII is not called Unicode, so that the server need not convert a column to compare with it. */
export function textParameter(value: string | null): WireParameter {
  const size = Math.max(value?.length ?? 0, 1);
  const [short, long] = /[\u0080-\uffff]/.test(value ?? '')
    ? [SQL.wvarchar, SQL.wlongvarchar]
    : [SQL.varchar, SQL.longvarchar];
  return size > LONGEST_SHORT_TEXT
    ? { value, sqlType: long, size }
    : { value, sqlType: short, size: LONGEST_SHORT_TEXT };
}

export function binaryParameter(value: Uint8Array | null): WireParameter {
  const size = Math.max(value?.length ?? 0, 1);
  // A view of a larger buffer would have all of that copied to the thread.
  return { value: value && new Uint8Array(value), sqlType: size > 8000 ? SQL.longvarbinary : SQL.varbinary, size };
}

function numberParameter(text: string | null, isWhole: boolean, declaredScale = 0): WireParameter {
  const number = new Decimal(text ?? 0);
  const scale = Math.max(number.decimalPlaces(), declaredScale);
  if (isWhole && scale === 0 && number.abs().lt(2 ** 31)) return { value: text, sqlType: SQL.integer, size: 10 };
  const size = Math.max(number.e + 1, 1) + scale;
  if (size > 38) return { value: number.toNumber(), sqlType: SQL.double, size: 15 };
  return { value: text && number.toFixed(scale), sqlType: SQL.decimal, size, scale };
}

/** A value as text, with its SQL type stated, so that no digit passes through a float. */
export function usualParameter(parameter: Parameter): WireParameter {
  const value = rowVersionBytes(parameter) ?? parameter.value;
  const kind = parameter.type?.kind;
  if (ArrayBuffer.isView(value) || (value === null && kind === 'blob')) return binaryParameter(value);
  const text = value === null ? null : plainText(value);
  if (kind === 'date') return { value: text, sqlType: SQL.date, size: 10 };
  if (kind === 'datetime' || (kind === 'time' && !text?.includes('.'))) {
    const trimmed = text?.replace(/(\.\d*?)0*$/, '$1').replace(/\.$/, '') ?? null;
    const scale = /\.(\d+)$/.exec(trimmed ?? '')?.[1]?.length ?? 0;
    const size = (kind === 'time' ? 8 : 19) + (scale && scale + 1);
    return { value: trimmed, sqlType: kind === 'time' ? SQL.time : SQL.timestamp, size, scale };
  }
  const isNumber = kind ? /^(integer|double|decimal)$/.test(kind) : typeof value !== 'string' && value !== null;
  if (!isNumber || (text !== null && !isNumberText(text))) return textParameter(text);
  return numberParameter(text, kind !== 'decimal' && !(isDecimal(value) && !value.isInteger()));
}

/** A procedure's argument, with room for whatever may come back in it. */
export function callParameter(argument: CallArgument, convert: (parameter: Parameter) => WireParameter): WireParameter {
  const parameter = convert(argument);
  const { direction, type } = argument;
  if (!isOutput(argument)) return parameter;
  const value = typeof parameter.value === 'number' ? String(parameter.value) : parameter.value;
  switch (type?.kind) {
    case 'integer':
    case 'decimal':
      return {
        value,
        direction,
        sqlType: SQL.decimal,
        size: 38,
        scale: type.kind === 'integer' ? 0 : (type.scale ?? 10),
      };
    case 'double':
      return { value, direction, sqlType: SQL.double, size: 40 };
    case 'datetime':
      return { ...parameter, direction, size: 26, scale: 6 };
    case 'date':
    case 'time':
      return { ...parameter, direction };
    default: {
      const sqlType = parameter.sqlType === SQL.varchar ? SQL.wvarchar : parameter.sqlType;
      return { ...parameter, direction, sqlType, size: Math.max(parameter.size ?? 0, OUTPUT_LENGTH) };
    }
  }
}
