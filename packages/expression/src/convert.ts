import {
  Decimal,
  formatValue,
  generalNumber,
  isDecimal,
  type Locale,
  readDateTime,
  readNumber,
  readTime,
  US_ENGLISH,
} from '@pbds/values';
import { type Place, typeError } from './errors';
import { derive, type Evaluate, type Form, isNumericType, isTemporalType, type Node, type Numeric } from './node';
import type { ExpressionType, Result, RowContext } from './types';

export const localeOf = (context: RowContext): Locale => context.locale ?? US_ENGLISH;
export const toDouble = (value: Numeric): number => (typeof value === 'number' ? value : value.toNumber());
export const toDecimal = (value: Numeric): Decimal => (typeof value === 'number' ? new Decimal(value) : value);
export const finiteOrNull = (value: number): number | null => (Number.isFinite(value) ? value + 0 : null);
export const isNumericValue = (value: Result): value is Numeric => typeof value === 'number' || isDecimal(value);

/** A value as text, the way String(x) with no format gives it. */
export function toText(value: Result, { type, scale }: Pick<Node, 'type' | 'scale'>, locale: Locale): string {
  if (value === null) return '';
  if (isNumericValue(value)) return generalNumber(value, scale).replace('.', locale.decimalMark);
  if (typeof value === 'object') return Buffer.from(value).toString('base64');
  if (typeof value === 'boolean' || !isTemporalType(type)) return String(value);
  return formatValue(value, { kind: type, scale: undefined }, '', locale);
}

/** Text as a date, time or datetime in ISO form; null if it is none. */
export function readTemporal(text: string, type: ExpressionType, locale: Locale): string | null {
  const time = type === 'time' ? readTime(text) : undefined;
  const moment = time ?? readDateTime(text, locale);
  return moment === undefined ? null : reshape(moment, type);
}

/** An ISO date, time or datetime as another of the three. */
function reshape(value: string, type: ExpressionType): string {
  const isTime = value[2] === ':';
  if (type === 'time') return isTime ? value : value.slice(11) || '00:00:00';
  if (type === 'date') return isTime ? '1900-01-01' : value.slice(0, 10);
  return isTime ? `1900-01-01 ${value}` : value.length === 10 ? `${value} 00:00:00` : value;
}

function converter(node: Node, type: ExpressionType): (value: Result, locale: Locale) => Result {
  if (type === 'string') return (value, locale) => toText(value, node, locale);
  if (type === 'boolean') return (value) => value === true || (isNumericValue(value) && toDouble(value) !== 0);
  if (isTemporalType(type)) {
    if (isTemporalType(node.type)) return (value) => reshape(value as string, type);
    return (value, locale) => (typeof value === 'string' ? readTemporal(value, type, locale) : null);
  }
  return (value, locale) => {
    if (isNumericValue(value)) return type === 'decimal' ? toDecimal(value) : value;
    const text = typeof value === 'boolean' ? String(Number(value)) : readNumber(String(value), locale);
    if (text === undefined) return null;
    return type === 'decimal' ? new Decimal(text) : finiteOrNull(Number(text));
  };
}

/** The node's value as another type, whatever its own. */
export function convert(node: Node, type: ExpressionType): Node {
  if (node.type === type || type === 'unknown' || (type === 'number' && node.type === 'decimal')) return node;
  const { evaluate } = node;
  const change = converter(node, type);
  const converted: Evaluate = (context, index) => {
    const value = evaluate(context, index);
    return value === null ? null : change(value, localeOf(context));
  };
  const form: Form =
    isTemporalType(type) && isTemporalType(node.type)
      ? { kind: 'reshape', operand: node }
      : { kind: 'call', name: type === 'string' ? 'string' : '', args: [node] };
  return derive(type, [node], converted, { form });
}

/** The node's value as a type that it may stand for. */
export function expectType(node: Node, type: ExpressionType, user: string, place: Place): Node {
  const fits =
    node.type === type ||
    node.type === 'unknown' ||
    (isNumericType(type) && isNumericType(node.type)) ||
    (isTemporalType(type) && (isTemporalType(node.type) || node.type === 'string'));
  if (!fits) throw typeError(`${user} needs a ${type}, not a ${node.type}`, place);
  return convert(node, type);
}

/** The type in which two values can be compared, or be results of one If; undefined if there is none. */
export function commonType(a: ExpressionType, b: ExpressionType): ExpressionType | undefined {
  if (a === b || b === 'unknown') return a;
  if (a === 'unknown') return b;
  if (isNumericType(a) && isNumericType(b)) return 'number';
  if (isTemporalType(a) && isTemporalType(b)) return a === 'time' || b === 'time' ? 'time' : 'datetime';
  if (a === 'string' && isTemporalType(b)) return b;
  return b === 'string' && isTemporalType(a) ? a : undefined;
}
