// Arithmetic, and the conversions between number types.
import { INTEGER_RANGES, isFloat, type Type, type Typed, type TypedOf } from '@pbds/powerscript';
import { anyNullable, at, atom, type Code, infix, LEVEL, quoted } from '../text/code';
import type { Writer } from './writer';

const HELPERS = { '+': 'add', '-': 'subtract', '*': 'multiply', '/': 'divide', '^': 'power' } as const;
const STORES: Readonly<Partial<Record<Type['kind'], string>>> = {
  byte: 'toByte',
  integer: 'toInteger',
  uint: 'toUInt',
  long: 'toLong',
  ulong: 'toULong',
  longlong: 'toLongLong',
  decimal: 'toDecimal',
  real: 'toReal',
  double: 'toDouble',
};
const HIGHEST_LONG = 2 ** 31 - 1;
/** Sums of terms below this stay exact in a double, however many an expression may have. */
const SAFE_TERM = 2 ** 42;

export const isWhole = ({ kind }: Type): boolean => kind in INTEGER_RANGES;

/** Whether JavaScript's number holds it. */
export const isPlainNumber = (type: Type): boolean => isWhole(type) || isFloat(type);

function sizeOf(code: Code, type: Type): number {
  const [lowest = 0, highest = Number.POSITIVE_INFINITY] = INTEGER_RANGES[type.kind] ?? [];
  return code.size ?? Math.max(-lowest, highest);
}

export function numberLiteral(writer: Writer, { kind, ...rest }: Type, text: string): Code {
  if (kind === 'decimal') {
    const exact = writer.call('dec', /^-?\d{1,15}$/.test(text) ? text : quoted(text));
    return atom(
      'scale' in rest && rest.scale !== undefined ? writer.call('toDecimal', exact, String(rest.scale)) : exact,
    );
  }
  const level = text.startsWith('-') ? LEVEL.prefix : LEVEL.atom;
  return { text: kind === 'longlong' ? `${text}n` : text, level, isNullable: false, size: Math.abs(Number(text)) };
}

/** The runtime picks the type of a result by those of the operands, so a narrowed one must say what it is. */
export function operandOf(writer: Writer, node: Typed): Code {
  const code = writer.value(node);
  const isWide = node.type.kind === 'decimal' || node.type.kind === 'longlong';
  if (!isWide || !writer.isNarrowed(node, code) || !writer.flow.isReached) return code;
  return { text: `${code.text} as ${writer.module.type(node.type)}`, level: LEVEL.order, isNullable: true };
}

/** Cuts a sum or a product to the 32 bits of its type, unless it cannot have more. */
function cut(writer: Writer, uncut: Code, type: Type): Code {
  if (type.kind === 'long' && sizeOf(uncut, type) <= HIGHEST_LONG) return uncut;
  return { ...writer.passing(type.kind === 'long' ? 'toLong' : 'toULong', uncut), uncut };
}

/** The low 32 bits of a sum or a product depend only on those of its terms, so one cut at the end will do. */
function termOf(writer: Writer, node: Typed): Code {
  const code = writer.value(node);
  const term = code.uncut && sizeOf(code.uncut, node.type) < SAFE_TERM ? code.uncut : code;
  return { ...term, size: sizeOf(term, node.type) };
}

function operation(writer: Writer, operator: '+' | '-' | '*', operands: Code[]): Code {
  if (anyNullable(operands)) return writer.passing(HELPERS[operator], ...operands);
  return infix(operator, operator === '*' ? LEVEL.product : LEVEL.sum, operands);
}

function wholeArithmetic(writer: Writer, operator: '+' | '-' | '*', node: TypedOf<'arithmetic'>): Code {
  const [left, right] = [termOf(writer, node.left), termOf(writer, node.right)];
  const [a = 0, b = 0] = [left.size, right.size];
  const size = operator === '*' ? a * b : a + b;
  if (size > Number.MAX_SAFE_INTEGER) {
    const product = { ...writer.passing('multiplyLong', left, right), size: HIGHEST_LONG + 1 };
    return node.type.kind === 'long' ? product : cut(writer, product, node.type);
  }
  return cut(writer, { ...operation(writer, operator, [left, right]), size }, node.type);
}

export function arithmetic(writer: Writer, node: TypedOf<'arithmetic'>): Code {
  const { operator, type } = node;
  if (isWhole(type) && operator !== '/' && operator !== '^') return wholeArithmetic(writer, operator, node);
  const operands = [operandOf(writer, node.left), operandOf(writer, node.right)];
  if (type.kind === 'any')
    return atom(writer.call('operate', quoted(operator), ...operands.map(({ text }) => text)), true);
  if (!isFloat(type)) return writer.passing(operator === '/' ? 'divideDecimal' : HELPERS[operator], ...operands);
  let result: Code;
  // Only a product or a quotient is likely to overflow, which the runtime makes an error.
  if (operator === '+' || operator === '-') result = operation(writer, operator, operands);
  else if (operator === '/' && !anyNullable(operands) && isSafeDivisor(node.right)) {
    result = infix('/', LEVEL.product, operands);
  } else result = writer.passing(HELPERS[operator], ...operands);
  return type.kind === 'real' ? writer.passing('toReal', result) : result;
}

function isSafeDivisor(node: Typed): boolean {
  const divisor = node.kind === 'convert' ? node.value : node;
  return divisor.kind === 'literal' && Math.abs(Number(divisor.text)) >= 1;
}

export function negation(writer: Writer, { value, type }: TypedOf<'negate'>): Code {
  if (!isPlainNumber(type)) return writer.passing('negate', operandOf(writer, value));
  const term = isWhole(type) ? termOf(writer, value) : writer.value(value);
  const plain = { text: `-${at(LEVEL.atom, term)}`, level: LEVEL.prefix, isNullable: false };
  const negated = { ...(term.isNullable ? writer.passing('negate', term) : plain), size: term.size };
  return isWhole(type) ? cut(writer, negated, type) : negated;
}

/** A literal that the type holds as it is, in that type's spelling. */
function convertedLiteral(writer: Writer, { text, type: from }: TypedOf<'literal'>, type: Type): Code | undefined {
  const [lowest, highest] = INTEGER_RANGES[type.kind] ?? [Number.NEGATIVE_INFINITY, Number.POSITIVE_INFINITY];
  const number = Number(text);
  if (type.kind === 'decimal' && from.kind !== 'double') {
    const [whole = '', fraction = ''] = text.split('.');
    const { scale = fraction.length } = type;
    if (scale < fraction.length) return numberLiteral(writer, type, text);
    return numberLiteral(writer, { kind: 'decimal' }, scale > 0 ? `${whole}.${fraction.padEnd(scale, '0')}` : whole);
  }
  const isExact =
    type.kind === 'real' ? Math.fround(number) === number : type.kind === 'double' && Number.isFinite(number);
  if (isExact) return numberLiteral(writer, type, String(number));
  const fits = isWhole(from) && !isFloat(type) && number >= lowest && number <= highest;
  return fits ? numberLiteral(writer, type, text) : undefined;
}

export function numberConversion(writer: Writer, value: Typed, type: Type): Code {
  const folded = value.kind === 'literal' ? convertedLiteral(writer, value, type) : undefined;
  if (folded !== undefined) return folded;
  const code = writer.value(value);
  const [from, to] = [INTEGER_RANGES[value.type.kind], INTEGER_RANGES[type.kind]];
  if (type.kind === 'double' && isPlainNumber(value.type)) return { ...code, uncut: undefined };
  if (from && to) {
    const size = sizeOf(code, value.type);
    const holds = Math.max(from[0], -size) >= to[0] && Math.min(from[1], size) <= to[1];
    if (holds) return { ...code, size };
  }
  const scale = type.kind === 'decimal' && type.scale !== undefined ? [atom(String(type.scale))] : [];
  return writer.passing(STORES[type.kind] ?? '', (from && to && code.uncut) || code, ...scale);
}
