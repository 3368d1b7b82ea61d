import { compileExpression } from '@pbds/expression';
import { rowsOf } from './rows';

const sales = (options = {}) =>
  rowsOf(
    ['region char(5)', 'rep char(9)', 'amount decimal(2)', 'units long'],
    [
      ['N', 'ann', '0.10', 2],
      ['N', 'Bo', '0.20', 2],
      ['N', 'Bo', null, 5],
      ['S', 'Bo', '0.70', null],
    ],
    { groups: ['region', 'rep'], computes: { subtotal: 'sum(amount for group 1)' }, ...options },
  );

test.each([
  ['sum(amount for group 1)', '0.30|0.30|0.30|0.70'],
  ['sum(units for 2)', '2|7|7|0'],
  ['cumulativesum(amount for all)', '0.10|0.30|0.30|1.00'],
  ['cumulativepercent(units for group 2)', '1|0.2857142857142857|1|'],
  ['percent(amount for page)', '0.1|0.2||0.7'],
  ['avg(amount for group 1)', '0.15|0.15|0.15|0.7'],
  ['sum(subtotal for all distinct region)', '1.00|1.00|1.00|1.00'],
  ['count(rep for group 1 distinct)', '2|2|2|1'],
  ['min(rep) + max(rep for group 2)', 'annann|annBo|annBo|annBo'],
  ['median(amount for group 1)', '0.15|0.15|0.15|0.7'],
  ['mode(units) + var(units) + varp(units)', '7|7|7|7'],
  ['small(region, amount, getrow())', 'N|N|S|'],
  ['first(amount for group 2)', '0.10|0.20|0.20|0.70'],
  ['units[-1] + rowcount()', '|6|6|9'],
])('%s', (expression, expected) => {
  expect(sales().down(expression)).toBe(expected);
});

test('no rows give a sum and count of 0, and null for the rest', () => {
  const { text } = rowsOf(['n long'], [], { groups: ['n'] });
  const results = ['sum(n for group 1)', 'count(n)', 'avg(n)', 'max(n)', 'median(n)', 'cumulativesum(n)'];
  expect(results.map((expression) => text(expression, 0))).toEqual(['0', '0', '', '', '', '']);
});

test('a sum past the exact doubles keeps every digit', () => {
  const rows = Array.from({ length: 20 }, () => ['9999999999999.99']);
  expect(rowsOf(['n decimal(2)'], [...rows, ['1e20']]).text('sum(n)')).toBe('100000199999999999999.80');
});

test('each row is read once, and again only after an input changes', () => {
  const { scope, context } = sales({ groups: ['region'] });
  const reads = jest.fn((text) => text.length);
  context.globalFunction = () => reads;
  const running = compileExpression('cumulativesum(f_length(rep) for group 1)', scope);
  const readAll = () => [0, 1, 2, 3].map((index) => running.evaluate(context, index));
  expect(readAll()).toEqual([3, 5, 7, 2]);
  context.table.vector(3).set(0, 9);
  readAll();
  expect(reads).toHaveBeenCalledTimes(4);
  context.table.vector(1).set(0, 'a');
  expect(readAll()).toEqual([1, 3, 5, 2]);
  expect(reads).toHaveBeenCalledTimes(5);
});

test('crosstab functions sum up across a row', () => {
  const keys = [
    [2023, 'Q1'],
    [2023, 'Q2'],
    [2024, 'Q1'],
  ];
  const crosstabCells = keys.map((cellKeys, column) => ({ column, value: 1, keys: cellKeys }));
  const { text } = rowsOf(['v long', 'v_1 long', 'v_2 long'], [[1, null, 8]], { scope: { crosstabCells } });
  const calls = ['sum(1)', 'avgdec(1)', 'count(1)', 'min(1)', "max(1, 2, '2023')"];
  expect(calls.map((call) => text(`crosstab${call}`))).toEqual(['9', '4.5', '2', '1', '1']);
});
