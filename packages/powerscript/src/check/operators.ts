// The types of literals and operators.
import { INTEGER_RANGES, isFloat, isNumber, isText, rankOf, TYPES, type Type, type Typed, typeName } from '../model';
import type { ArithmeticOperator, BinaryOperator, ComparisonOperator, LiteralType } from '../syntax/tree';
import { ENUMERATED_VALUES } from '../system';
import { convert } from './conversions';
import { Refusal } from './scope';

export const literal = (type: Type, text: string): Typed => ({ kind: 'literal', type, text });

function wholeLiteral(value: bigint): Typed {
  const kind = (['long', 'ulong'] as const).find((each) => {
    const [lowest = 0, highest = 0] = INTEGER_RANGES[each] ?? [];
    return value >= lowest && value <= highest;
  });
  return literal(TYPES[kind ?? (BigInt.asIntN(64, value) === value ? 'longlong' : 'decimal')], String(value));
}

function calendarLiteral(type: 'date' | 'time', text: string): Typed {
  const [clock = '', fraction = ''] = text.split('.');
  const [first = '', second = '', third = '0'] = clock.split(/[-:]/);
  const spelled = [first, second, third].map((part) => part.padStart(2, '0')).join(type === 'date' ? '-' : ':');
  const moment = type === 'date' ? `${spelled}T00:00:00` : `2000-01-01T${spelled}`;
  if (new Date(`${moment}Z`).toJSON()?.slice(0, 19) !== moment) throw new Refusal('invalid', `${text} is no ${type}`);
  const microseconds = fraction.padEnd(6, '0').slice(0, 6);
  return literal(TYPES[type], Number(microseconds) === 0 ? spelled : `${spelled}.${microseconds}`);
}

export function checkLiteral(type: LiteralType, text: string): Typed {
  switch (type) {
    case 'integer':
      return wholeLiteral(BigInt(text));
    case 'decimal':
      return literal(TYPES.decimal, `0${text}`.replace(/^0+(?=\d)|\.$/g, ''));
    case 'double':
      if (!Number.isFinite(Number(text))) throw new Refusal('invalid', `${text} is too large`);
      return literal(TYPES.double, String(Number(text)));
    case 'date':
    case 'time':
      return calendarLiteral(type, text);
    default:
      return literal(TYPES[type], text);
  }
}

export function checkEnumerated(name: string): Typed {
  const known = ENUMERATED_VALUES.get(`${name.toLowerCase()}!`);
  // One that the runtime does not know is still equal to itself.
  const { enumerations = [], spelling = `${name.toLowerCase()}!` } = known ?? {};
  return literal({ kind: 'enumerated', name: enumerations[0] ?? 'enumerated' }, spelling);
}

/** The higher rank wins, whole numbers are at least longs, and an unsigned operand makes a long unsigned. */
function commonNumber(a: Type, b: Type): Type {
  const higher = rankOf(a) > rankOf(b) ? a : b;
  if (rankOf(higher) > rankOf(TYPES.long) && isNumber(higher)) return TYPES[higher.kind];
  return a.kind === 'uint' || b.kind === 'uint' ? TYPES.ulong : TYPES.long;
}

function unlike(operator: string, left: Typed, right: Typed): Refusal {
  return new Refusal('invalid', `${typeName(left.type)} ${operator} ${typeName(right.type)}`);
}

export function checkUnary(operator: '-' | '+' | 'not', value: Typed): Typed {
  if (operator === 'not') return { kind: 'not', type: TYPES.boolean, value: convert(value, TYPES.boolean) };
  // Real scripts have a stray `+` before text and conditions too, mostly where a line is continued.
  if (operator === '+') return value;
  const { type } = value;
  if (type.kind !== 'any' && !isNumber(type)) throw new Refusal('invalid', `${operator}${typeName(type)}`);
  if (value.kind !== 'literal') {
    return { kind: 'negate', type: type.kind === 'any' ? type : commonNumber(type, TYPES.long), value };
  }
  if (type.kind !== 'decimal' && type.kind !== 'double') return wholeLiteral(-BigInt(value.text));
  if (Number(value.text) === 0) return value;
  return literal(type, value.text.startsWith('-') ? value.text.slice(1) : `-${value.text}`);
}

export function checkBinary(operator: BinaryOperator, left: Typed, right: Typed): Typed {
  switch (operator) {
    case 'and':
    case 'or': {
      const type = TYPES.boolean;
      return { kind: 'logical', operator, type, left: convert(left, type), right: convert(right, type) };
    }
    case '+':
    case '-':
    case '*':
    case '/':
    case '^':
      return checkArithmetic(operator, left, right);
    default:
      return checkComparison(operator, left, right);
  }
}

const isJoined = (type: Type) => isText(type) || (type.kind === 'array' && type.element.kind === 'char');

/** The type of `left + right` if that joins text or blobs. */
export function joinedType(left: Type, right: Type): Type | undefined {
  if (isJoined(left) || isJoined(right)) return TYPES.string;
  return left.kind === 'blob' || right.kind === 'blob' ? TYPES.blob : undefined;
}

function checkArithmetic(operator: ArithmeticOperator, left: Typed, right: Typed): Typed {
  const joined = operator === '+' ? joinedType(left.type, right.type) : undefined;
  if (joined !== undefined)
    return { kind: 'concat', type: joined, args: [convert(left, joined), convert(right, joined)] };
  const operands = [left.type, right.type];
  if (!operands.every((type) => type.kind === 'any' || isNumber(type))) throw unlike(operator, left, right);
  const both = (type: Type) => ({ left: convert(left, type), right: convert(right, type) });
  if (operands.some(({ kind }) => kind === 'any')) {
    return { kind: 'arithmetic', operator, type: TYPES.any, ...both(TYPES.any) };
  }
  const common = commonNumber(left.type, right.type);
  const isInexact = operator === '^' || (operator === '/' && common.kind !== 'decimal');
  const type = isInexact ? TYPES.double : common;
  return { kind: 'arithmetic', operator, type, ...(isFloat(type) ? both(type) : { left, right }) };
}

function comparedType(a: Type, b: Type): Type | 'as they are' | undefined {
  if (isJoined(a) && isJoined(b)) return TYPES.string;
  if (a.kind === 'void' || b.kind === 'void') return undefined;
  if (a.kind === 'any' || b.kind === 'any') {
    // A date and a string look alike outside an any.
    return /date|time/.test(a.kind + b.kind) ? TYPES.any : 'as they are';
  }
  if (isNumber(a) && isNumber(b)) return isFloat(a) || isFloat(b) ? commonNumber(a, b) : 'as they are';
  if (a.kind === b.kind) return 'as they are';
  return a.kind.startsWith('date') && b.kind.startsWith('date') ? TYPES.datetime : undefined;
}

export function checkComparison(operator: ComparisonOperator, left: Typed, right: Typed): Typed {
  const common = comparedType(left.type, right.type);
  if (common === undefined) throw unlike(operator, left, right);
  const sides =
    common === 'as they are' ? { left, right } : { left: convert(left, common), right: convert(right, common) };
  return { kind: 'compare', operator, type: TYPES.boolean, ...sides };
}
