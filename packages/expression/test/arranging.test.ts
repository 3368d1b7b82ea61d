import { compareDictionary, compareIgnoringCase, compileFilter, compileSort, filterSlots } from '@pbds/expression';
import { fuzzRuns } from '@pbds/testing';
import { Decimal } from '@pbds/values';
import fc from 'fast-check';
import { randomOf } from './random-expressions';
import { rowsOf } from './rows';

const COLUMNS = ['s char(20)', 'm decimal(2)', 'x number', 'at datetime', 'd date'];
const orNull = (values) => fc.option(values, { freq: 6 });
const words = fc.array(fc.constantFrom('a', 'A', 'b', 'ä', '_', '1', ' ', 'aaaaa', '中'), { maxLength: 4 });
const tables = fc.array(
  fc.tuple(
    orNull(words.map((parts) => parts.join(''))),
    orNull(fc.oneof({ weight: 40, arbitrary: fc.constantFrom('-1.50', '0', '0.07', '9e9') }, fc.constant('-1e20'))),
    orNull(fc.constantFrom(-2.5, -1e300, 0, 0.07, 3)),
    orNull(fc.constantFrom('2024-01-01', '2024-01-01 10:00:00.5', '1950-06-01 23:00:00')),
    orNull(fc.constantFrom('2024-01-01', '2023-12-31')),
  ),
  { maxLength: 150, size: 'max' },
);

test('Sort agrees with a plain stable sort that puts nulls first', () => {
  const numbers = (a, b) => new Decimal(a).comparedTo(b);
  const keys = fc.constantFrom(
    ['s', 0, compareIgnoringCase, ''],
    ['s', 0, compareDictionary, 's'],
    ["s + ''", 0, compareIgnoringCase, ''],
    ['#2', 1, numbers, ''],
    ['m + 0d', 1, numbers, ''],
    ['x', 2, numbers, ''],
    ['x / 2', 2, numbers, ''],
    ['at', 3, compareDictionary, ''],
  );
  const agrees = (rows, order) => {
    const { scope, context } = rowsOf(COLUMNS, rows);
    const spec = order.map(([[key, , , suffix], down]) => `${key} ${down ? 'd' : 'a'}${suffix}`).join(' ');
    const byKey = (a, b, [[, column, compare], down]) => {
      const [x, y] = [rows[a][column], rows[b][column]].map((value) =>
        column === 0 && value ? value.trimEnd() : value,
      );
      return x === null || y === null ? Number(y === null) - Number(x === null) : compare(x, y) * (down ? -1 : 1);
    };
    const expected = rows.map((_, at) => at).sort((a, b) => order.reduce((sign, key) => sign || byKey(a, b, key), 0));
    expect([...compileSort(spec, scope).sort(context)]).toEqual(expected);
  };
  const orders = fc.array(fc.tuple(keys, fc.boolean()), { minLength: 1, maxLength: 3 });
  fc.assert(fc.property(tables, orders, agrees), { seed: 4, numRuns: fuzzRuns(150) });
});

test('Sort orders many rows that crowd together or start alike', () => {
  const random = randomOf(4);
  const parts = ['Customer ', 'a', 'A', 'ss', 'ß', 'é', 'e\u0301', ' ', '7', 'Ж', 'ж'];
  const word = (kinds) => Array.from({ length: random.below(7) }, () => parts[random.below(kinds)]).join('');
  const rows = Array.from({ length: 6000 }, (_, at) => [
    word(at % 50 === 0 ? parts.length : 8),
    word(2).slice(0, 12),
    random.pick([1, -1]) * 1.7 ** (random.below(2600) - 1300),
    random.pick([-1.7e308, 0, 5e-324, 1e-323, 1.7e308]),
  ]);
  const { scope, context } = rowsOf(['s char(99)', 'few char(12)', 'x number', 'edge number'], rows);
  const texts = (compare) => (a, b) => compare(a.trimEnd(), b.trimEnd());
  for (const [spec, column, compare] of [
    ['s A', 0, texts(compareIgnoringCase)],
    ['s DS', 0, texts((a, b) => compareDictionary(b, a))],
    ['few A', 1, texts(compareIgnoringCase)],
    ['x D', 2, (a, b) => b - a],
    ['edge A', 3, (a, b) => a - b],
  ]) {
    const expected = rows.map((_, at) => at).sort((a, b) => compare(rows[a][column], rows[b][column]));
    expect(`${spec}: ${compileSort(spec, scope).sort(context)}`).toBe(`${spec}: ${expected}`);
  }
});

test('Filter keeps the rows that pass one by one', () => {
  const sides = fc.constantFrom(
    ['s', "'a '"],
    ['m', '0.07'],
    ['m', '0.075'],
    ['m', '-1.5d'],
    ['x', '0.07'],
    ['at', '2024-01-01'],
    ['d', '2024-01-01'],
    ['d', '2024-01-01 09:00:00'],
    ['m', 'x'],
  );
  const term = fc
    .tuple(fc.constantFrom('', 'not '), sides, fc.constantFrom('=', '<>', '<', '>=', '>', '<='))
    .map(([not, [left, right], relation]) => `(${not}${left} ${relation} ${right})`);
  const agrees = (rows, terms, joiner) => {
    const { scope, context } = rowsOf(COLUMNS, rows);
    const filter = compileFilter(terms.join(joiner), scope);
    const those = (wanted) => rows.flatMap((_, at) => (filter.test(context, at) === wanted ? [at] : []));
    const { kept, dropped } = filterSlots(filter, context);
    expect([[...kept], [...dropped]]).toEqual([those(true), those(false)]);
  };
  const terms = fc.array(term, { minLength: 1, maxLength: 3 });
  fc.assert(fc.property(tables, terms, fc.constantFrom(' and ', ' or '), agrees), { seed: 4, numRuns: fuzzRuns(150) });
});

test('text sorts as in a dictionary, and a filter can ask for character codes', () => {
  const names = ['Zoe', 'b', 'Äb', '_x', 'ac', '9', 'Ab'];
  const { scope, context } = rowsOf(
    ['name char(9)'],
    names.map((name) => [name]),
  );
  const shown = (slots) => Array.from(slots, (slot) => names[slot]).join(' ');
  expect(shown(compileSort('name', scope).sort(context))).toBe('_x 9 Ab Äb ac b Zoe');
  expect(shown(filterSlots(compileFilter("name < 'a'", scope), context).kept)).toBe('_x 9');
  expect(shown(filterSlots(compileFilter("name < 'a' \\s", scope), context).kept)).toBe('Zoe _x 9 Ab');
});

test('a sort is spelled out in one form', () => {
  const { scope } = rowsOf(COLUMNS, []);
  expect(compileSort('m desc,x  left(s, 2) ds #4 upwards ', scope).text).toBe('m D, x A, left(s, 2) DS, #4 A');
});
