import { checkLimit, Decimal } from '@pbds/values';
import { convert, expectType, finiteOrNull, isNumericValue, localeOf, toDecimal, toDouble, toText } from './convert';
import type { Place } from './errors';
import {
  constant,
  derive,
  type Evaluate,
  exactValueOf,
  type Fixed,
  type Form,
  isExact,
  isNumericType,
  isObserved,
  type Node,
  type Numeric,
  type Step,
} from './node';
import type { ExpressionType, Result, RowContext } from './types';
import { mostUnits, unitOf } from './units';

const DECIMAL_DIGITS = 28;
const MOST_PLACES = 15;
/** Beyond SQL Server's widest decimal, a result is an overflow. */
const MOST_WHOLE_DIGITS = 60;
/** The most places that a decimal column can have. */
const WIDEST_SCALE = 38;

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

/** The value of a whole number of units of 10^-scale. */
export function fromUnits(units: number, scale: number, type: ExpressionType): Numeric {
  return type === 'decimal' ? new Decimal(`${units}e-${scale}`) : units / unitOf(scale) + 0;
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

const isExactOperator = (operator: string) => operator !== '/' && operator !== '^';
const scaleOf = (operator: string, a: number, b: number) => (operator === '*' ? a + b : Math.max(a, b));

/** A run of + - * in whole units, if all of its operands have them. It is a loop, so a run may be of any length. */
function fixedRun(start: Fixed | undefined, operations: readonly Pick<Operation, 'operator' | 'operand'>[]) {
  if (start === undefined) return undefined;
  let { scale, exact, isDerived } = start;
  const steps: { units: Fixed['units']; multiplies: boolean; leftFactor: number; rightFactor: number }[] = [];
  for (const { operator, operand } of operations) {
    const { fixed } = operand;
    if (fixed === undefined || !isExactOperator(operator)) return undefined;
    const multiplies = operator === '*';
    const next = scaleOf(operator, scale, fixed.scale);
    exact ||= fixed.exact;
    isDerived ||= fixed.isDerived;
    if (next > MOST_PLACES || (next > 0 && !exact)) return undefined;
    const leftFactor = multiplies ? 1 : unitOf(next - scale);
    const rightFactor = multiplies ? 1 : unitOf(next - fixed.scale) * (operator === '-' ? -1 : 1);
    steps.push({ units: fixed.units, multiplies, leftFactor, rightFactor });
    scale = next;
  }
  const most = mostUnits(isDerived);
  const units: Fixed['units'] = (context, index) => {
    let held = start.units(context, index);
    for (let at = 0; at < steps.length; at++) {
      const step = steps[at] as (typeof steps)[number];
      const x = checked(held * step.leftFactor);
      const y = checked(step.units(context, index) * step.rightFactor);
      if (x === Number.POSITIVE_INFINITY || y === Number.POSITIVE_INFINITY) return Number.POSITIVE_INFINITY;
      held = checked(step.multiplies ? x * y : x + y);
    }
    return Math.abs(held) > most ? Number.POSITIVE_INFINITY : held;
  };
  return { scale, exact, isDerived, units };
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

/** + - * once a decimal has taken part. The result stays a Decimal until the run ends or another operator comes. */
function exactStep(operator: string): Apply {
  const onDecimals = DECIMALS[operator] as (a: Decimal, b: Numeric) => Decimal;
  return (a, b) => onDecimals(toDecimal(a as Numeric), b as Numeric);
}

const rounded = (value: Result) => (value === null ? null : finiteOrNull(toDouble(value as Numeric)));

function afterRounding(apply: Apply): Apply {
  return (a, b, context) => {
    const double = rounded(a);
    return double === null ? null : apply(double, b, context);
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

function shownScale(operator: string, a: number | undefined, b: number | undefined): number | undefined {
  const scale = a === undefined || b === undefined || !isExactOperator(operator) ? undefined : scaleOf(operator, a, b);
  return scale !== undefined && scale <= WIDEST_SCALE ? scale : undefined;
}

/** Operators of one rank from left to right. Null, an overflow or a division by zero makes the whole null. */
export function arithmetic(start: Node, operations: readonly Operation[]): Node {
  const first = operations[0]?.operator !== '+' && start.type === 'unknown' ? convert(start, 'number') : start;
  let shape: Shape = first;
  // Whether the value so far is a Decimal that stands for a double.
  let isUnrounded = first.exactly !== undefined;
  const steps = operations.map(({ operator, operand, place }) => {
    const type = resultType(operator, shape.type, operand.type);
    const isNumeric = type !== 'string' && type !== 'unknown';
    if (isNumeric) expectType({ ...first, type: shape.type }, 'number', `The operator ${operator}`, place);
    const right = isNumeric ? expectType(operand, 'number', `The operator ${operator}`, place) : operand;
    const hasDecimal = isUnrounded || shape.type === 'decimal' || isExact(right);
    const staysExact = type === 'number' && hasDecimal && isExactOperator(operator);
    const plain = stepFor(operator, shape, right, type);
    const apply = staysExact ? exactStep(operator) : isUnrounded ? afterRounding(plain) : plain;
    shape = { type, scale: type === 'decimal' ? shownScale(operator, shape.scale, right.scale) : undefined };
    isUnrounded = staysExact;
    const way = staysExact || type === 'decimal' ? 'decimals' : 'doubles';
    const divides = type === 'number' && !isExactOperator(operator);
    const evaluate = staysExact ? exactValueOf(right) : divides ? doubleOf(right) : right.evaluate;
    return { apply, evaluate, divides, operator, operand: right, way } as const;
  });
  const { type, scale } = shape;
  const readFirst = exactValueOf(first);
  const runOn = (given: Result, from: number, context: RowContext, index: number): Result => {
    let value = given;
    for (let at = from; at < steps.length; at++) {
      const { apply, evaluate } = steps[at] as (typeof steps)[number];
      const operand = value === null ? null : evaluate(context, index);
      if (value === null || operand === null) return null;
      value = apply(value, operand, context);
    }
    return value;
  };
  const inputs = [first, ...operations.map(({ operand }) => operand)];
  // What is divided in doubles needs no Decimal on its way there.
  const division = steps.findIndex(({ divides }) => divides);
  const dividend =
    division < 0 || inputs.some(isObserved) ? undefined : fixedRun(first.fixed, operations.slice(0, division));
  const stepwise: Evaluate = (context, index) => {
    const units = dividend?.exact ? dividend.units(context, index) : Number.POSITIVE_INFINITY;
    if (units === Number.POSITIVE_INFINITY) return runOn(readFirst(context, index), 0, context, index);
    return Number.isNaN(units)
      ? null
      : runOn(fromUnits(units, (dividend as Fixed).scale, 'number'), division, context, index);
  };
  const slowly: Evaluate = isUnrounded ? (context, index) => rounded(stepwise(context, index)) : stepwise;
  const fixed = fixedRun(first.fixed, operations);
  const exactly = isUnrounded ? stepwise : undefined;
  return derive(type, inputs, fixed ? throughUnits(fixed, type, slowly) : slowly, {
    fixed,
    scale,
    exactly,
    form: formOf(first, steps),
  });
}

/** A run of numbers alone, or of texts alone. */
function formOf(first: Node, steps: readonly Step[]): Form | undefined {
  const parts = [first, ...steps.map(({ operand }) => operand)];
  if (parts.every(({ type }) => isNumericType(type))) return { kind: 'arithmetic', first, steps };
  return parts.every(({ type }) => type === 'string') ? { kind: 'join', parts } : undefined;
}

/** For a reader that takes any number as the nearest double. */
export function doubleOf(node: Node): Evaluate {
  const { fixed, type, evaluate } = node;
  return fixed && type === 'decimal' && !isObserved(node) ? throughUnits(fixed, 'number', evaluate) : evaluate;
}

export function throughUnits(
  { units, scale }: Fixed,
  type: ExpressionType,
  otherwise: Node['evaluate'],
): Node['evaluate'] {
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
  const negated =
    (read: Evaluate): Evaluate =>
    (context, index) => {
      const value = read(context, index) as Numeric | null;
      return value === null ? null : typeof value === 'number' ? 0 - value : decimalOrNull(value.neg());
    };
  const exactly = node.exactly && negated(node.exactly);
  return derive(node.type, [node], negated(node.evaluate), {
    fixed,
    scale: node.scale,
    exactly,
    form: { kind: 'negate', operand: node },
  });
}
