import { Decimal, readNumber } from '@pbds/values';
import { decimalOrNull } from '../arithmetic';
import { localeOf, toDecimal, toDouble } from '../convert';
import { isNumericType, type Node, type Numeric, Reads } from '../node';
import type { ExpressionType, Result, RowContext } from '../types';
import { type Builtin, type Builtins, scalar } from './builtin';
import { absInUnits, roundInUnits } from './rounding';

const MOST_PLACES = 28;
const LARGEST_FACTORIAL = 170;

const ofDouble = (run: (value: number) => number) => scalar(['double'], 'number', run);

/** A function that gives a decimal for decimals, and a double otherwise. */
function keepingDecimals(build: (type: ExpressionType) => Builtin, deciding: number): Builtin {
  return (args, call, scope) => {
    const isDecimal = args.slice(0, deciding).every((arg) => arg.type === 'decimal');
    return build(isDecimal ? 'decimal' : 'number')(args, call, scope);
  };
}

const asType = (value: Decimal, type: ExpressionType) => (type === 'decimal' ? decimalOrNull(value) : value.toNumber());

function toPlaces(value: Numeric, places: number, rounding: typeof Decimal.ROUND_DOWN | typeof Decimal.ROUND_HALF_UP) {
  // A double is taken as it prints, so that 1.15 * 100 is 115 and not 114.99999999999999.
  const exact =
    typeof value === 'number' && !Number.isInteger(value) ? new Decimal(value.toPrecision(15)) : toDecimal(value);
  const bounded = Math.max(-MOST_PLACES, Math.min(MOST_PLACES, places));
  return bounded >= 0 ? exact.toDecimalPlaces(bounded, rounding) : exact.toNearest(`1e${-bounded}`, rounding);
}

const round = scalar(['numeric', 'whole'], 'decimal', (value, places) =>
  decimalOrNull(toPlaces(value, places, Decimal.ROUND_HALF_UP)),
);

const truncate = scalar(['numeric', 'whole'], 'decimal', (value, places) =>
  decimalOrNull(toPlaces(value, places, Decimal.ROUND_DOWN)),
);

const abs = keepingDecimals(
  (type) => scalar(['numeric'], type, (value) => (typeof value === 'number' ? Math.abs(value) : value.abs())),
  1,
);

/** A whole number; one that a double cannot hold stays a Decimal. */
function wholeNumber(value: Numeric, direction: 'floor' | 'ceil' | 'trunc'): Numeric {
  if (typeof value === 'number') return Math[direction](value);
  const whole = value[direction]();
  return whole.abs().lte(Number.MAX_SAFE_INTEGER) ? whole.toNumber() : whole;
}

/** Text that is no number gives 0. */
function conversion(type: ExpressionType, finish: (value: Numeric) => Result): Builtin {
  const ofNumber = scalar(['numeric'], type, finish);
  const ofText = scalar(['text'], type, (text, context) => finish(readNumeric(text, context) ?? 0));
  return (args, call, scope) => (args[0] && isNumericType(args[0].type) ? ofNumber : ofText)(args, call, scope);
}

/** The value of one to fifteen digits with nothing else. */
function shortDigits(text: string): number | undefined {
  if (text.length === 0 || text.length > 15) return undefined;
  let value = 0;
  for (let at = 0; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit < 0 || digit > 9) return undefined;
    value = value * 10 + digit;
  }
  return value;
}

function readNumeric(text: string, context: RowContext): Numeric | undefined {
  const digits = shortDigits(text);
  if (digits !== undefined) return digits;
  const locale = localeOf(context);
  const [whole = '', ...fraction] = text.trim().split(locale.decimalMark);
  const groups = locale.thousandsSeparator === '' ? [whole] : whole.split(locale.thousandsSeparator);
  const isGrouped = groups.every((group, at) => (at === 0 ? /^[+-]?\d{1,3}$/ : /^\d{3}$/).test(group));
  const plain = readNumber(isGrouped ? [groups.join(''), ...fraction].join(locale.decimalMark) : text, locale);
  return plain === undefined ? undefined : plain.length > 15 ? new Decimal(plain) : Number(plain);
}

const toWhole = conversion('number', (value) => wholeNumber(value, 'trunc'));
const toReal = conversion('number', toDouble);

function factorial(n: number): number {
  if (n < 0 || n > LARGEST_FACTORIAL) return Number.NaN;
  return n === 0 ? 1 : n * factorial(n - 1);
}

/** The places of Round(x, n) when n is a literal. */
function literalPlaces(node: Node | undefined): number | undefined {
  if (node?.reads !== 0 || node.fixed?.scale !== 0 || node.height > 1) return undefined;
  return Math.min(MOST_PLACES, (node.fixed.units as () => number)());
}

export const NUMBER_FUNCTIONS: Builtins = {
  abs: (args, call, scope) => absInUnits({ ...abs(args, call, scope), scale: args[0]?.scale }, args[0] as Node),
  sign: ofDouble(Math.sign),
  fact: scalar(['whole'], 'number', factorial),
  int: scalar(['numeric'], 'number', (value) => wholeNumber(value, 'floor')),
  ceiling: scalar(['numeric'], 'number', (value) => wholeNumber(value, 'ceil')),
  round: (args, call, scope) => {
    const places = literalPlaces(args[1]);
    return roundInUnits({ ...round(args, call, scope), scale: places }, args[0] as Node, places, 0.5);
  },
  truncate: (args, call, scope) =>
    roundInUnits(truncate(args, call, scope), args[0] as Node, literalPlaces(args[1]), 0),
  mod: keepingDecimals(
    (type) =>
      scalar(['numeric', 'numeric'], type, (a, b) =>
        typeof a === 'number' && typeof b === 'number' ? a % b : asType(toDecimal(a).mod(b), type),
      ),
    1,
  ),
  sqrt: ofDouble(Math.sqrt),
  exp: ofDouble(Math.exp),
  log: ofDouble(Math.log),
  logten: ofDouble(Math.log10),
  sin: ofDouble(Math.sin),
  cos: ofDouble(Math.cos),
  tan: ofDouble(Math.tan),
  asin: ofDouble(Math.asin),
  acos: ofDouble(Math.acos),
  atan: ofDouble(Math.atan),
  pi: ofDouble((times) => times * Math.PI),
  rand: scalar(['whole'], 'number', (most) => (most < 1 ? 0 : 1 + Math.floor(Math.random() * most)), {
    reads: Reads.row | Reads.chance,
  }),
  rgb: scalar(['whole', 'whole', 'whole'], 'number', (red, green, blue) =>
    [red, green, blue].every((part) => part >= 0 && part <= 255) ? red + 256 * green + 65_536 * blue : -1,
  ),
  integer: toWhole,
  long: toWhole,
  number: toReal,
  real: toReal,
  double: toReal,
  dec: conversion('decimal', (value) => decimalOrNull(toDecimal(value))),
  isnumber: scalar(['text'], 'boolean', (text, context) => readNumeric(text, context) !== undefined),
};
