// PowerScript's operators, for where JavaScript's would give another result.
import { compareDictionary } from '@pbds/expression';
import { Dec } from '../base/dec';
import { divisionByZero, scriptError } from '../base/errors';
import { elementOf, toAny } from './convert';
import { List } from './list';
import { passing, type Text, type Whole } from './nulls';
import { finite, toDateTime, toDouble } from './stores';
import { Any, isBlob, isNumeric, isTemporal, NUMERIC_RANKS, type Numeric, typeName, unboxed } from './types';

/** The result has the more exact of the two representations. */
export interface Arithmetic {
  (a: number, b: number): number;
  (a: number | null, b: number | null): number | null;
  (a: number | bigint, b: number | bigint): bigint;
  (a: number | bigint | null, b: number | bigint | null): bigint | null;
  (a: Numeric, b: Numeric): Dec;
  (a: Numeric | null, b: Numeric | null): Dec | null;
}

type Operand = Numeric | null;

/** The slow half of an operator: at least one side is null, a longlong or a decimal. */
function widely(a: Operand, b: Operand, whole: (a: bigint, b: bigint) => bigint, exact: (a: Dec, b: Dec) => Dec) {
  if (a === null || b === null) return null;
  if (typeof a === 'object' || typeof b === 'object') return exact(Dec.of(a), Dec.of(b));
  return BigInt.asIntN(64, whole(BigInt(a), BigInt(b)));
}

type Operation = [whole: (a: bigint, b: bigint) => bigint, exact: (a: Dec, b: Dec) => Dec];

const SUM: Operation = [(a, b) => a + b, (a, b) => a.plus(b)];
const DIFFERENCE: Operation = [(a, b) => a - b, (a, b) => a.minus(b)];
const PRODUCT: Operation = [(a, b) => a * b, (a, b) => a.times(b)];
const REMAINDER: Operation = [(a, b) => a % b, (a, b) => a.remainder(b)];

export const add = ((a: Operand, b: Operand) =>
  typeof a === 'number' && typeof b === 'number' ? finite(a + b) : widely(a, b, ...SUM)) as Arithmetic;

export const subtract = ((a: Operand, b: Operand) =>
  typeof a === 'number' && typeof b === 'number' ? finite(a - b) : widely(a, b, ...DIFFERENCE)) as Arithmetic;

export const multiply = ((a: Operand, b: Operand) =>
  typeof a === 'number' && typeof b === 'number' ? finite(a * b) : widely(a, b, ...PRODUCT)) as Arithmetic;

/** The system function Mod. The result has the sign of `a`. */
export const mod = ((a: Operand, b: Operand) => {
  if (a !== null && (b === 0 || b === 0n)) throw divisionByZero();
  return typeof a === 'number' && typeof b === 'number' ? (a % b) + 0 : widely(a, b, ...REMAINDER);
}) as Arithmetic;

/** The low 32 bits of the product, which a double could not hold exactly. */
export const multiplyLong = passing((a: Whole, b: Whole) => (a === null || b === null ? null : Math.imul(a, b)));

export const divide = passing((a: Operand, b: Operand) => {
  if (a === null || b === null) return null;
  const divisor = toDouble(b);
  if (divisor === 0) throw divisionByZero();
  return finite(toDouble(a) / divisor);
});

export const divideDecimal = passing((a: Operand, b: Operand) =>
  a === null || b === null ? null : Dec.of(a).dividedBy(Dec.of(b)),
);

export const power = passing((a: Operand, b: Operand) => {
  if (a === null || b === null) return null;
  const result = toDouble(a) ** toDouble(b);
  if (Number.isNaN(result)) throw scriptError('badPower', 'Cannot take a negative to a noninteger power');
  return finite(result);
});

/** The same type as it was given, whichever that was. */
export interface Unary {
  (n: number): number;
  (n: number | null): number | null;
  (n: bigint): bigint;
  (n: bigint | null): bigint | null;
  (n: Dec): Dec;
  (n: Dec | null): Dec | null;
}

export const negate = ((n: Operand | Any) => (n instanceof Any ? operate('-', toAny(0), n) : subtract(0, n))) as Unary &
  ((n: Any | null) => Any);

export const concat = passing((a: Text, b: Text, ...others: Text[]) => {
  if (a === null || b === null) return null;
  let text = a + b;
  for (const other of others) {
    if (other === null) return null;
    text += other;
  }
  return text;
});

export const concatBlobs = passing((...blobs: (Uint8Array | null)[]): Uint8Array | null =>
  blobs.includes(null) ? null : Buffer.concat(blobs as Uint8Array[]),
);

function mismatched(a: unknown, b: unknown): Error {
  const [first, second] = [a, b].map((value) => typeName(toAny(value).type));
  return scriptError('mismatchedAny', `Mismatched ANY data types in expression: ${first}, ${second}`);
}

const isText = ({ type, value }: Any) => (type === 'string' || type === 'char') && typeof value === 'string';

const ARITHMETIC = { '+': add, '-': subtract, '*': multiply };

/** An operator on values whose types are known only when it runs. */
export function operate(operator: '+' | '-' | '*' | '/' | '^', left: Any | null, right: Any | null): Any {
  const [a, b] = [toAny(left), toAny(right)];
  if (a.value === null || b.value === null) return new Any(a.type, null);
  if (operator === '+' && isText(a) && isText(b)) return new Any('string', `${a.value}${b.value}`);
  if (operator === '+' && isBlob(a.value) && isBlob(b.value)) return new Any('blob', concatBlobs(a.value, b.value));
  if (!isNumeric(a.value) || !isNumeric(b.value)) throw mismatched(a, b);
  const rank = Math.max(...[a.type, b.type, 'long' as const].map((type) => NUMERIC_RANKS.indexOf(type)));
  const highest = NUMERIC_RANKS[rank] ?? 'double';
  const type = highest === 'long' && [a.type, b.type].includes('uint') ? 'ulong' : highest;
  if (operator === '/' && type === 'decimal') return new Any(type, divideDecimal(a.value, b.value));
  if (operator === '/' || operator === '^')
    return new Any('double', (operator === '/' ? divide : power)(a.value, b.value));
  const widen = type === 'real' || type === 'double' ? toDouble : type === 'decimal' ? Dec.of : BigInt;
  const [x, y] = [a.value, b.value].map((n) => widen(n as never)) as [Numeric, Numeric];
  return new Any(type, elementOf(type).store(ARITHMETIC[operator](x, y)));
}

function compareNumbers(a: Numeric, b: Numeric): number {
  if (typeof a !== 'object' && typeof b !== 'object') return a < b ? -1 : a > b ? 1 : 0;
  // A double with a fraction outranks a decimal.
  const isExact = (n: Numeric) => typeof n !== 'number' || Number.isSafeInteger(n);
  return isExact(a) && isExact(b) ? Dec.of(a).compare(Dec.of(b)) : compareNumbers(toDouble(a), toDouble(b));
}

const isMoment = (value: unknown) => value instanceof Any && isTemporal(value.type);

/** Negative, zero or positive; NaN for things that differ and have no order; null if either is null. */
function compare(left: unknown, right: unknown): number | null {
  const [a, b] = [unboxed(left), unboxed(right)];
  if (a === null || b === null) return null;
  if (isNumeric(a) && isNumeric(b)) return compareNumbers(a, b);
  if (typeof a === 'string' && typeof b === 'string') {
    if (!isMoment(left) && !isMoment(right)) return compareDictionary(a, b);
    return compareDictionary(toDateTime(a), toDateTime(b));
  }
  if (isBlob(a) && isBlob(b)) return Buffer.compare(a, b);
  if (a instanceof List && b instanceof List) {
    const others = [...b];
    return a.length === b.length && [...a].every((item, at) => (compare(item, others[at]) ?? 0) === 0) ? 0 : Number.NaN;
  }
  const kind = (value: unknown) => (isNumeric(value) ? 'number' : typeof value);
  if (a !== undefined && b !== undefined && kind(a) !== kind(b)) throw mismatched(left, right);
  return a === b ? 0 : Number.NaN;
}

type Comparable = string | Numeric | boolean | object | undefined;

/** An object or an `any` may be null inside, so only plain values are known to give true or false. */
export interface Comparison {
  (a: string | Numeric | boolean | Uint8Array, b: string | Numeric | boolean | Uint8Array): boolean;
  (a: Comparable | null, b: Comparable | null): boolean | null;
}

/** The slow half of a comparison. */
function holds(a: unknown, b: unknown, ...signs: number[]): boolean | null {
  const order = compare(a, b);
  return order === null ? null : signs.includes(Math.sign(order));
}

export const eq = ((a: unknown, b: unknown) =>
  typeof a === typeof b && typeof a !== 'object' ? a === b : holds(a, b, 0)) as Comparison;

export const ne = ((a: Comparable, b: Comparable) => not(eq(a, b))) as Comparison;

export const lt = ((a: unknown, b: unknown) =>
  typeof a === 'number' && typeof b === 'number' ? a < b : holds(a, b, -1)) as Comparison;

export const le = ((a: unknown, b: unknown) =>
  typeof a === 'number' && typeof b === 'number' ? a <= b : holds(a, b, -1, 0)) as Comparison;

export const gt = ((a: unknown, b: unknown) =>
  typeof a === 'number' && typeof b === 'number' ? a > b : holds(a, b, 1)) as Comparison;

export const ge = ((a: unknown, b: unknown) =>
  typeof a === 'number' && typeof b === 'number' ? a >= b : holds(a, b, 0, 1)) as Comparison;

type Logical = boolean | null;

export const not = passing((a: Logical) => (a === null ? null : !a));
export const and = passing((a: Logical, b: Logical) => (a === false || b === false ? false : a && b));
export const or = passing((a: Logical, b: Logical) => a || b || (a === null || b === null ? null : false));
