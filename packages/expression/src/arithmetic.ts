import { checkLimit, Decimal } from '@pbds/values';
import { convert, expectType, finiteOrNull, isNumericValue, localeOf, toDecimal, toDouble, toText } from './convert';
import type { Place } from './errors';
import { constant, derive, type Fixed, type Node, type Numeric } from './node';
import type { ExpressionType, Result, RowContext } from './types';

const DECIMAL_DIGITS = 28;
const MOST_PLACES = 15;
/** Beyond SQL Server's widest decimal, a result is an overflow. */
const MOST_WHOLE_DIGITS = 60;
const LONGEST_FIXED_RUN = 8;

const DOUBLES: Record<string, (a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '^': (a, b) => a ** b,
};

export const divideDecimals = (a: Decimal, b: Numeric): Decimal => a.div(b).toSignificantDigits(DECIMAL_DIGITS);

const DECIMALS: Record<string, (a: Decimal, b: Numeric) => Decimal> = {
  '+': (a, b) => a.plus(b),
  '-': (a, b) => a.minus(b),
  '*': (a, b) => a.times(b),
  '/': divideDecimals,
};

export function decimalOrNull(value: Decimal): Decimal | null {
  if (!value.isFinite() || value.e >= MOST_WHOLE_DIGITS) return null;
  return value.isZero() || value.e < -MOST_WHOLE_DIGITS ? new Decimal(0) : value;
}

export const unitOf = (scale: number): number => Number(`1e${scale}`);

/** The value of a whole number of units of 10^-scale. */
export function fromUnits(units: number, scale: number, type: ExpressionType): Numeric {
  return type === 'decimal' ? new Decimal(`${units}e-${scale}`) : units / 10 ** scale + 0;
}

export function numberLiteral(text: string): Node {
  const digits = text.replace(/d$/i, '');
  const isDecimal = digits !== text;
  const exact = new Decimal(digits);
  const scale = Math.max(exact.decimalPlaces(), isDecimal ? (/\.(\d+)$/.exec(digits)?.[1]?.length ?? 0) : 0);
  const units = scale <= MOST_PLACES ? exact.times(unitOf(scale)).toNumber() : Number.NaN;
  const fixed = Number.isSafeInteger(units) ? { scale, exact: isDecimal, units: () => units } : undefined;
  if (isDecimal) return constant('decimal', decimalOrNull(exact), { fixed, scale: fixed?.scale });
  // More digits than a double holds must still find a 64-bit key.
  const isLong = !/e/i.test(digits) && exact.precision() > 15 && !exact.eq(Number(digits));
  return constant('number', isLong ? decimalOrNull(exact) : finiteOrNull(Number(digits)), { fixed });
}

/** Null stays NaN; anything past the exact integers becomes Infinity. */
const checked = (units: number) => (Math.abs(units) > Number.MAX_SAFE_INTEGER ? Number.POSITIVE_INFINITY : units);

function combineFixed(operator: string, a: Fixed | undefined, b: Fixed | undefined): Fixed | undefined {
  if (!a || !b || operator === '/' || operator === '^') return undefined;
  const scale = operator === '*' ? a.scale + b.scale : Math.max(a.scale, b.scale);
  const exact = a.exact || b.exact;
  if (scale > MOST_PLACES || (scale > 0 && !exact)) return undefined;
  const [left, right] = [a.units, b.units];
  const leftFactor = operator === '*' ? 1 : unitOf(scale - a.scale);
  const rightFactor = operator === '*' ? 1 : unitOf(scale - b.scale) * (operator === '-' ? -1 : 1);
  const units: Fixed['units'] = (context, index) => {
    const x = checked(left(context, index) * leftFactor);
    const y = checked(right(context, index) * rightFactor);
    if (x === Number.POSITIVE_INFINITY || y === Number.POSITIVE_INFINITY) return Number.POSITIVE_INFINITY;
    return checked(operator === '*' ? x * y : x + y);
  };
  return { scale, exact, units };
}

type Present = NonNullable<Result>;
type Apply = (a: Present, b: Present, context: RowContext) => Result;

function numericStep(operator: string, type: ExpressionType): Apply {
  const onDoubles = DOUBLES[operator] as (a: number, b: number) => number;
  const onDecimals = DECIMALS[operator];
  return (a, b) => {
    if (typeof a === 'number' && typeof b === 'number' && type !== 'decimal') return finiteOrNull(onDoubles(a, b));
    if (!isNumericValue(a) || !isNumericValue(b)) return null;
    if (!onDecimals || (operator === '/' && type !== 'decimal'))
      return finiteOrNull(onDoubles(toDouble(a), toDouble(b)));
    const result = onDecimals(toDecimal(a), b);
    return type === 'decimal' ? decimalOrNull(result) : finiteOrNull(result.toNumber());
  };
}

export function checkTextLength(length: number): void {
  checkLimit('expressionTextLength', length, 'The length of the text that the expression builds');
}

type Shape = Pick<Node, 'type' | 'scale'>;

function joinStep(left: Shape, right: Shape): Apply {
  return (a, b, context) => {
    const text = toText(a, left, localeOf(context)) + toText(b, right, localeOf(context));
    checkTextLength(text.length);
    return text;
  };
}

function resultType(operator: string, a: ExpressionType, b: ExpressionType): ExpressionType {
  if (operator === '+' && (a === 'string' || b === 'string')) return 'string';
  if (operator === '+' && (a === 'unknown' || b === 'unknown')) return 'unknown';
  return a === 'decimal' && b === 'decimal' && operator !== '^' ? 'decimal' : 'number';
}

function stepFor(operator: string, left: Shape, right: Shape, type: ExpressionType): Apply {
  if (type === 'string') return joinStep(left, right);
  const numeric = numericStep(operator, type);
  if (type !== 'unknown') return numeric;
  const join = joinStep(left, right);
  return (a, b, context) => (typeof a === 'string' || typeof b === 'string' ? join : numeric)(a, b, context);
}

export interface Operation {
  readonly operator: string;
  readonly operand: Node;
  readonly place: Place;
}

/** Operators of one rank from left to right. Null, an overflow or a division by zero makes the whole null. */
export function arithmetic(start: Node, operations: readonly Operation[]): Node {
  const first = operations[0]?.operator !== '+' && start.type === 'unknown' ? convert(start, 'number') : start;
  let shape: Shape = first;
  let fixed = operations.length <= LONGEST_FIXED_RUN ? first.fixed : undefined;
  const steps = operations.map(({ operator, operand, place }) => {
    const type = resultType(operator, shape.type, operand.type);
    const isNumeric = type !== 'string' && type !== 'unknown';
    if (isNumeric) expectType({ ...first, type: shape.type }, 'number', `The operator ${operator}`, place);
    const right = isNumeric ? expectType(operand, 'number', `The operator ${operator}`, place) : operand;
    const apply = stepFor(operator, shape, right, type);
    fixed = combineFixed(operator, fixed, right.fixed);
    shape = { type, scale: type === 'decimal' ? fixed?.scale : undefined };
    return { apply, evaluate: right.evaluate };
  });
  const { type, scale } = shape;
  const stepwise = (context: RowContext, index: number) => {
    let value = first.evaluate(context, index);
    for (const { apply, evaluate } of steps) {
      const operand = value === null ? null : evaluate(context, index);
      if (value === null || operand === null) return null;
      value = apply(value, operand, context);
    }
    return value;
  };
  const inputs = [first, ...operations.map(({ operand }) => operand)];
  return derive(type, inputs, fixed ? throughUnits(fixed, type, stepwise) : stepwise, { fixed, scale });
}

function throughUnits({ units, scale }: Fixed, type: ExpressionType, otherwise: Node['evaluate']): Node['evaluate'] {
  return (context, index) => {
    const held = units(context, index);
    if (held === Number.POSITIVE_INFINITY) return otherwise(context, index);
    return Number.isNaN(held) ? null : fromUnits(held, scale, type);
  };
}

export function negate(operand: Node, place: Place): Node {
  const node = expectType(operand, 'number', 'The sign -', place);
  const inner = node.fixed;
  const fixed: Fixed | undefined = inner && {
    ...inner,
    units: (context, index) => checked(0 - inner.units(context, index)),
  };
  const evaluate: Node['evaluate'] = (context, index) => {
    const value = node.evaluate(context, index) as Numeric | null;
    return value === null ? null : typeof value === 'number' ? 0 - value : decimalOrNull(value.neg());
  };
  return derive(node.type, [node], evaluate, { fixed, scale: node.scale });
}
