// One row's Round, Truncate, Abs and division go through whole units, and must agree with decimal.js.
import { compileExpression, compileSort } from '@pbds/expression';
import { fuzzRuns } from '@pbds/testing';
import { Decimal } from '@pbds/values';
import { randomOf, randomRows } from './random-expressions';
import { rowsOf } from './rows';

const shown = (value) => (typeof value === 'number' && !Number.isInteger(value) ? value.toPrecision(15) : value);
const cut = (value, places, mode) => new Decimal(shown(value)).toDecimalPlaces(places, mode);
const round = (value, places) => cut(value, places, Decimal.ROUND_HALF_UP);
const quotient = (a, b) => (Number(b) === 0 ? null : Number(a) / Number(b));

test.each([
  ['round(m, 1)', ['m'], (m) => round(m, 1)],
  ['round(m, 4)', ['m'], (m) => m],
  ['round(m * p, 2)', ['m', 'p'], (m, p) => round(m.times(p), 2)],
  ['truncate(p, 2)', ['p'], (p) => cut(p, 2, Decimal.ROUND_DOWN)],
  ['round(x, 2)', ['x'], (x) => (Math.abs(x) > 1e60 ? null : round(x, 2))],
  ['truncate(x, 0)', ['x'], (x) => (Math.abs(x) > 1e60 ? null : cut(x, 0, Decimal.ROUND_DOWN))],
  ['abs(m - p) - round(p, 0)', ['m', 'p'], (m, p) => m.minus(p).abs().minus(round(p, 0))],
  ['m * n / big', ['m', 'n', 'big'], (m, n, big) => quotient(m.times(n), big)],
  ['round(m / n, 2)', ['m', 'n'], (m, n) => (n === 0 ? null : round(quotient(m, n), 2))],
])('%s, and its sum', (text, names, expected) => {
  for (let run = 0; run < fuzzRuns(6); run++) {
    const { scope, context } = randomRows(randomOf(run), 150);
    const [compiled, sum, ...inputs] = [text, `sum(${text})`, ...names].map((each) => compileExpression(each, scope));
    const indexes = [...context.slots.slice().keys()];
    const wanted = indexes.map((index) => {
      const values = inputs.map((input) => input.evaluate(context, index));
      return values.includes(null) ? null : expected(...values);
    });
    expect(indexes.map((index) => String(compiled.evaluate(context, index)))).toEqual(wanted.map(String));
    if (compiled.type !== 'decimal') continue;
    expect(String(sum.evaluate(context, 0))).toBe(
      String(wanted.reduce((all, each) => all.plus(each ?? 0), new Decimal(0))),
    );
  }
});

test('a double just beside a half or a whole is rounded as its first 15 digits are', () => {
  const near = [0.005, 0.995, 1, 1.005, 9.995, 10, 1234.565, 99_999_999.995].flatMap((centre) =>
    Array.from({ length: 120 }, (_, step) => centre * (1 + (step - 60) * 2 ** -53)),
  );
  const doubles = [...near, ...near.map((x) => -x)];
  const { scope, context } = rowsOf(
    ['x number'],
    doubles.map((x) => [x]),
  );
  for (const [name, mode] of [
    ['round', Decimal.ROUND_HALF_UP],
    ['truncate', Decimal.ROUND_DOWN],
  ]) {
    const expected = doubles.map((x) => cut(x, 2, mode).toNumber() + 0);
    const compiled = compileExpression(`${name}(x, 2)`, scope);
    expect(doubles.map((_, index) => compiled.evaluate(context, index).toNumber())).toEqual(expected);
    const order = [...doubles.keys()].sort((a, b) => expected[a] - expected[b]);
    expect([...compileSort(`${name}(x, 2)`, scope).sort(context)]).toEqual(order);
  }
});

test('a Round inside a result changes neither the type of an If nor its places', () => {
  const { text } = rowsOf(['m decimal(2)', 'n long'], [['2.50', 2]]);
  expect(text('if(n = 2, m, round(m, 3) * n)')).toBe('2.5');
  expect(text('if(n = 2, m, truncate(m, 3))')).toBe('2.5');
  expect(text('if(n = 2, m, round(m, 3))')).toBe('2.500');
});
