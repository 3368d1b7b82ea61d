// Between a script's values and those of DataStores, expressions and SQL.
import { Decimal, type InputValue, isDecimal } from '@pbds/values';
import { Dec } from '../base/dec';
import { scriptError } from '../base/errors';
import { toAny } from '../variables/convert';
import { inMicroseconds } from '../variables/stores';
import { type Any, isBlob, isTemporal, typeName, unboxed } from '../variables/types';

export function toLibrary(given: unknown): InputValue {
  const value = unboxed(given) ?? null;
  if (value instanceof Dec) return new Decimal(value.toString());
  if (typeof value !== 'object' || value === null || isBlob(value)) return value as InputValue;
  throw scriptError(
    'badAny',
    `A value of the type ${typeName(toAny(given).type)} cannot go into a DataWindow or a database`,
  );
}

/** `type` is a column's, as Describe spells it. */
export function fromLibrary(value: unknown, type = ''): Any {
  const [, base = '', size] = /^(\w+)(?:\((\d+)\))?/.exec(type) ?? [];
  if (isDecimal(value) || (base === 'decimal' && typeof value === 'number')) {
    const exact = Dec.parse(String(value));
    if (base === 'decimal' || base === '' || exact.scale > 0)
      return toAny(Number(size) > exact.scale ? exact.rounded(Number(size)) : exact);
    return toAny(exact.units);
  }
  if (isTemporal(base as 'date'))
    return toAny(typeof value === 'string' ? inMicroseconds(value) : value, base as 'date');
  if (/^(number|double|real)$/.test(base) && (value === null || typeof value === 'number'))
    return toAny(value, 'double');
  if (value !== null) return toAny(value);
  return toAny(
    null,
    base === 'char' || base === 'string' ? 'string' : base === 'decimal' || base === 'long' ? base : 'any',
  );
}
