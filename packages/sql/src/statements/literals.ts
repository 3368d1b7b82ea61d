import { isDecimal } from '@pbds/values';
import type { Dialect } from '../dialects/dialect';
import { plainText } from '../dialects/standard';
import type { Parameter } from '../parameter';

/** PowerBuilder writes three digits of a second. More are kept where the value has them. */
function withMilliseconds(text: string): string {
  return text.includes('.') ? text.replace(/(\.\d{3}\d*?)0*$/, '$1') : `${text}.000`;
}

/** The bytes of a row version, which a `timestamp` column keeps as hex digits; undefined for any other value. */
export function rowVersionBytes({ value, type }: Parameter): Buffer | undefined {
  const isRowVersion = type?.name === 'timestamp' && typeof value === 'string' && /^[\da-f]{16}$/i.test(value);
  return isRowVersion ? Buffer.from(value, 'hex') : undefined;
}

/** A value as a preview shows it. */
export function literal(parameter: Parameter, dialect: Dialect): string {
  const { value, type } = parameter;
  if (value === null) return 'NULL';
  if (typeof value !== 'string') {
    return typeof value === 'object' && !isDecimal(value) ? dialect.literal(value) : plainText(value);
  }
  return dialect.literal(rowVersionBytes(parameter) ?? (type?.kind === 'datetime' ? withMilliseconds(value) : value));
}

/** A value written into a statement that is sent. With `asText`, a date or a number is a plain string. */
export function inlineValue(parameter: Parameter, dialect: Dialect, asText = false): string {
  const { value, type } = parameter;
  if (asText && value !== null) return dialect.literal(plainText(value));
  const isDate = type?.kind === 'date' || type?.kind === 'time' || type?.kind === 'datetime';
  return (
    (isDate && typeof value === 'string' && dialect.dateLiteral?.(type.kind, value)) || literal(parameter, dialect)
  );
}
