// One row's Round, Truncate, Abs and division go through whole units, and must agree with decimal.js.
import { compileExpression } from '@pbds/expression';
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

test('a Round inside a result changes neither the type of an If nor its places', () => {
  const { text } = rowsOf(['m decimal(2)', 'n long'], [['2.50', 2]]);
  expect(text('if(n = 2, m, round(m, 3) * n)')).toBe('2.5');
  expect(text('if(n = 2, m, truncate(m, 3))')).toBe('2.5');
  expect(text('if(n = 2, m, round(m, 3))')).toBe('2.500');
});
