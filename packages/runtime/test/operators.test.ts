import * as rt from '@pbds/runtime';
import {
  add,
  and,
  dec,
  divide,
  divideDecimal,
  eq,
  lt,
  multiply,
  ne,
  not,
  operate,
  or,
  subtract,
  toAny,
} from '@pbds/runtime';
import { fuzzRuns } from '@pbds/testing';
import { Decimal } from '@pbds/values';
import fc from 'fast-check';
import { errorNumber, runtime } from './support';

test('null spreads through arithmetic, text and comparison', () => {
  const names = 'add subtract multiply multiplyLong divide divideDecimal power mod eq ne lt le gt ge'.split(' ');
  for (const name of names) expect([name, runtime[name](null, 0), runtime[name](1, null)]).toEqual([name, null, null]);
  expect([rt.concat('a', 'b', null), rt.negate(null), rt.concatBlobs(rt.EMPTY_BLOB, null)]).toEqual([null, null, null]);
});

test('AND, OR and NOT have three values', () => {
  const values = [true, false, null];
  const table = (operator) => values.flatMap((a) => values.map((b) => operator(a, b)));
  expect(table(and)).toEqual([true, false, null, false, false, false, null, false, null]);
  expect(table(or)).toEqual([true, true, true, true, false, null, true, null, null]);
  expect(values.map(not)).toEqual([false, true, null]);
});

test('stores cut toward zero and wrap', () => {
  expect([rt.toInteger(32_768), rt.toUInt(-1), rt.toByte(257), rt.toLong(2 ** 31), rt.toULong(-1)]).toEqual([
    -32_768,
    65_535,
    1,
    -(2 ** 31),
    2 ** 32 - 1,
  ]);
  expect([rt.toLong(-3.75), rt.toLong(dec('-3.75')), rt.toLong(2n ** 60n + 5n), rt.toLong(-0.5)]).toEqual([
    -3, -3, 5, 0,
  ]);
  expect([rt.multiplyLong(2 ** 31 - 1, 2 ** 31 - 1), add(2n ** 63n - 1n, 1)]).toEqual([1, -(2n ** 63n)]);
});

test('a decimal keeps its scale, and a declared scale rounds halves away from zero', () => {
  const results = [
    add(dec('1.50'), 1),
    multiply(dec('1.50'), dec('2.0')),
    divideDecimal(dec('1.00'), 8),
    divideDecimal(2, 3),
    rt.toDecimal(dec('-2.675'), 2),
    rt.toDecimal(2.675, 2),
    rt.toDecimal(1.15 * 100),
    rt.toDecimal(1e-7),
    rt.negate(dec('0.0')),
  ];
  expect(results.join(' ')).toBe('2.50 3.000 0.125 0.6666666666666666666666666667 -2.68 2.68 115 0.0000001 0.0');
});

test('decimal arithmetic agrees with decimal.js at 28 digits', () => {
  const Peer = Decimal.clone({ precision: 200 });
  const decimals = fc
    .tuple(fc.bigInt(-(10n ** 20n), 10n ** 20n), fc.nat(20))
    .map(([units, scale]) => new rt.Dec(units, scale));
  const operators = { plus: add, minus: subtract, times: multiply, dividedBy: divideDecimal };
  fc.assert(
    fc.property(decimals, decimals, fc.constantFrom(...Object.keys(operators)), (a, b, name) => {
      fc.pre(b.units !== 0n);
      const exact = new Peer(String(a))[name](String(b));
      const expected = exact.abs().lt(1) ? exact.toDecimalPlaces(28) : exact.toSignificantDigits(28);
      if (expected.abs().gte('1e28')) expect(errorNumber(() => operators[name](a, b))).toBe(25);
      else expect(new Peer(String(operators[name](a, b))).toFixed()).toBe(expected.toFixed());
    }),
    { seed: 15, numRuns: fuzzRuns(500) },
  );
});

test('faults of arithmetic have their numbers', () => {
  const calls = [
    () => divide(1, 0),
    () => divideDecimal(1, dec('0.0')),
    () => rt.mod(5, 0),
    () => multiply(1e308, 10),
    () => rt.power(-8, 0.5),
  ];
  expect(calls.map(errorNumber)).toEqual([1, 1, 1, 25, 27]);
});

test('comparisons cross representations, and mind case and trailing blanks', () => {
  expect([eq(dec('2.00'), 2), eq(2n ** 53n + 1n, 2 ** 53), lt(dec('0.1'), 0.11), eq(0.1, dec('0.1'))]).toEqual([
    true,
    false,
    true,
    true,
  ]);
  expect([eq('a', 'A'), ne('a', 'a '), lt('a', 'B'), lt('10:00:00', '10:00:00.000001')]).toEqual([
    false,
    true,
    true,
    true,
  ]);
  expect(eq(toAny('2024-03-01', 'date'), toAny('2024-03-01 00:00:00', 'datetime'))).toBe(true);
  expect([eq(Uint8Array.of(1), Uint8Array.of(1)), eq(undefined, new rt.NonVisualObject()), eq(toAny(null), 1)]).toEqual(
    [true, false, null],
  );
});

test('an any takes the type of its value, and keeps it when null', () => {
  const typed = (any) => `${rt.className(any)} ${rt.string(any)}`;
  const five = toAny(5, 'integer');
  const results = [
    five,
    rt.nullOf(five),
    operate('+', five, five),
    operate('/', five, toAny(2)),
    operate('*', five, toAny(dec('1.10'))),
    operate('+', toAny(2 ** 31 - 1), toAny(1)),
    operate('+', toAny('5'), toAny('7')),
    rt.negate(five),
  ];
  expect(results.map(typed)).toEqual([
    'integer 5',
    'integer null',
    'long 10',
    'double 2.5',
    'decimal 5.50',
    'long -2147483648',
    'string 57',
    'long -5',
  ]);
  const faults = [
    () => operate('+', five, toAny('7')),
    () => eq(five, '5'),
    () => rt.fromAny(five, 'string'),
    () => rt.fromAny(toAny('2024-03-01'), 'date'),
  ];
  expect(faults.map(errorNumber)).toEqual([60, 60, 19, 19]);
});
