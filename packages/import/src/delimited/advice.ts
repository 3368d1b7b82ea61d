import { DataStoreError, type Field, isNumeric, showValue } from '@pbds/values';
import { readSpelledDate } from '../spellings/dates';
import { readSpelledNumber } from '../spellings/numbers';

function adviceOn(value: string, { type }: Field): string | undefined {
  const separator = /[;|\t]/.exec(value)?.[0];
  if (separator !== undefined)
    return `if ${showValue(separator)} parts the fields, use importRows, which finds that out`;
  const isRead = isNumeric(type)
    ? !/^[-+]?\d+$/.test(value) && (readSpelledNumber(value, ',') ?? readSpelledNumber(value, '.'))
    : (readSpelledDate(type, value, 'dmy') ?? readSpelledDate(type, value, 'mdy'));
  const mayBeFraction = type.kind === 'integer' && /[.,]\d\d?$/.test(value);
  return isRead && !mayBeFraction ? "for such spellings set the store's locale, or use importRows" : undefined;
}

/** ImportString reads one spelling. Where a refused value has another, the error says what reads that. */
export function withAdvice(error: unknown, fields: readonly Field[]): unknown {
  if (!(error instanceof DataStoreError && error.code === 'BAD_IMPORT_VALUE')) return error;
  const { code, message, details } = error;
  const field = fields.find(({ name }) => name === details.column);
  const isOfType = field !== undefined && details.cause === `it is not a valid ${field.type.name}`;
  const advice = isOfType && field.type.kind !== 'blob' && adviceOn(String(details.value), field);
  return advice ? new DataStoreError(code, `${message}; ${advice}`, details) : error;
}
