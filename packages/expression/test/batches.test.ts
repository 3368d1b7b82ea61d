// Filter and Sort work on many rows at a time, and must agree with evaluating each row by itself.
import { compareIgnoringCase, compileExpression, compileFilter, compileSort, filterSlots } from '@pbds/expression';
import { fuzzRuns } from '@pbds/testing';
import { Decimal, isDecimal } from '@pbds/values';
import { randomExpression, randomOf, randomRows } from './random-expressions';
import { rowsOf } from './rows';

/** Mostly small tables, and some that have several batches, codes for their texts and remembered values. */
function forTables(seed, runs, check) {
  for (let run = 0; run < fuzzRuns(runs); run++) {
    const random = randomOf(seed + run);
    const made = randomRows(random, run % 6 === 0 ? 1301 : 1 + random.below(100));
    const { slots } = made.context;
    for (let left = 25; left > 0; left--) check(random, made, [...slots.slice().keys()]);
  }
}

function expectSameRows(text, { scope, context }, indexes) {
  const filter = compileFilter(text, scope);
  const passes = indexes.map((index) => filter.test(context, index));
  const slotsWhere = (wanted) => indexes.flatMap((index) => (passes[index] === wanted ? context.slots.at(index) : []));
  const { kept, dropped } = filterSlots(filter, context);
  expect(`${text}: ${kept} | ${dropped}`).toBe(`${text}: ${slotsWhere(true)} | ${slotsWhere(false)}`);
}

test('Filter keeps the rows that pass one by one', () => {
  forTables(1000, 24, (random, made, indexes) => {
    expectSameRows(randomExpression(random, random.pick(['B', 'B', 'B \\s']), 1 + random.below(3)), made, indexes);
  });
});

test('Filter tells a value from its neighbours, to the last digit', () => {
  forTables(2000, 24, (random, made, indexes) => {
    const subject = randomExpression(random, random.pick(['N', 'N', 'N', 'S']), 1 + random.below(3));
    const value = compileExpression(subject, made.scope).evaluate(made.context, random.pick(indexes)) ?? undefined;
    const literal = isDecimal(value) ? `${value.toFixed()}d` : typeof value === 'string' ? `'${value}'` : value;
    const test = randomExpression(random, 'R', 0);
    expectSameRows(value === undefined ? `isnull(${subject})` : `${subject} ${test} ${literal}`, made, indexes);
  });
});

test.each([
  'm * p',
  'm * m - p * p',
  'm + 0.0001d - m',
  'big * n - big',
  'big + n',
  'm / p * p - m',
  'm * x - m',
  'abs(if(n > 0, m, x)) * 3',
  'round(m * p, 2)',
  'round(m / p, 3)',
  'truncate(p / m, 0)',
  'int(p / m * m)',
  'mod(m * p, 0.07d)',
  'round(big, -1)',
])('%s is exact at the edges of a double', (subject) => {
  const lists = [
    ['0.10', '3', '0', '-1.15', '94906265.62', '9999999999999.99', null],
    ['0.1', '1', '-0.0625', '94906.2657', '99999999999.9999'],
    [
      [3, '3002399751580331', 0.1],
      [2, '9007199254740991', 1 + 2 ** -52],
      [-1, '-999999999999995', 1e-20],
    ],
  ];
  const rows = lists[0].flatMap((m) => lists[1].flatMap((p) => lists[2].map((others) => [m, p, ...others])));
  const made = rowsOf(['m decimal(2)', 'p decimal(4)', 'n long', 'big longlong', 'x number'], rows);
  const indexes = [...rows.keys()];
  const compiled = compileExpression(subject, made.scope);
  const values = indexes.map((index) => compiled.evaluate(made.context, index)).filter((value) => value !== null);
  for (const literal of new Set(values.map((value) => (isDecimal(value) ? `${value.toFixed()}d` : value)))) {
    expectSameRows(`${subject} = ${literal}`, made, indexes);
  }
});

function compareValues(a, b) {
  if (typeof a === 'string') return compareIgnoringCase(a.replace(/ +$/, ''), b.replace(/ +$/, ''));
  return typeof a === 'boolean' ? Number(a) - Number(b) : new Decimal(a).comparedTo(b);
}

test('Sort by an expression orders the values that it gives one by one', () => {
  forTables(3000, 16, (random, { scope, context }, indexes) => {
    const expression = randomExpression(random, random.pick([...'NNNNDTSB']), 1 + random.below(3));
    const compiled = compileExpression(expression, scope);
    // A bare column is sorted by all seven digits of a second.
    if (compiled.column !== undefined && compiled.type.endsWith('time')) return;
    const values = indexes.map((index) => compiled.evaluate(context, index));
    const sign = random.pick([1, -1]);
    const expected = indexes.toSorted((a, b) => {
      const [x, y] = [values[a], values[b]];
      return x === null || y === null ? Number(y === null) - Number(x === null) : sign * compareValues(x, y);
    });
    const spec = `${expression} ${sign > 0 ? 'A' : 'D'}`;
    expect(`${spec}: ${compileSort(spec, scope).order(context)}`).toBe(`${spec}: ${expected}`);
  });
});

describe('what is evaluated', () => {
  const numbered = Array.from({ length: 2500 }, (_, at) => [at % 7 === 0 ? null : at, 'ab'[at % 2]]);

  test('a global function is called once for each row that AND and OR leave to it', () => {
    const calls = [];
    const globalFunction = () => (n) => calls.push(n) && 1;
    const { scope, context } = rowsOf(['n long', 'k char(1)'], numbered, { globalFunction });
    const { kept } = filterSlots(compileFilter("k = 'a' and n / 3d > 800 and seen(n) = 1", scope), context);
    expect(calls).toEqual(numbered.flatMap(([n, k]) => (k === 'a' && n > 2400 ? n : [])));
    expect([...kept]).toEqual(calls);
  });

  test('a global function may filter other rows meanwhile', () => {
    const other = rowsOf(['n long', 'k char(1)'], numbered.slice(0, 9));
    const globalFunction = () => () => filterSlots(compileFilter('n * 2 > 5', other.scope), other.context).kept.length;
    const { scope, context } = rowsOf(['n long', 'k char(1)'], numbered, { globalFunction });
    expect([...filterSlots(compileFilter('n < 7 and n >= others()', scope), context).kept]).toEqual([5, 6]);
  });

  test('a part that would fail does so only if a row needs it', () => {
    const { scope, context } = rowsOf(['n long', 'k char(1)'], numbered);
    const keptBy = (text) => filterSlots(compileFilter(text, scope), context).kept.length;
    expect(keptBy('n + len(space(if(isnull(n), 1e12, 1))) > 2490')).toBe(8);
    expect(() => keptBy('len(space(if(isnull(n), 1e12, 1))) + n > 2490')).toThrow(/length of the text/);
  });

  test('computed fields that each use the one before twice take no exponential time', () => {
    const computes = { c0: 'n' };
    for (let at = 1; at <= 40; at++) computes[`c${at}`] = `c${at - 1} + c${at - 1}`;
    const { scope, context } = rowsOf(['n long'], [[1], [2], [null]], { computes });
    expect([...filterSlots(compileFilter(`c40 > ${2 ** 40}`, scope), context).kept]).toEqual([1]);
    expect([...compileSort('c40 D', scope).sort(context)]).toEqual([2, 1, 0]);
  });
});

test('texts are told apart after edits, after a load is undone, and once they are too many for codes', () => {
  const { scope, context } = rowsOf(
    ['k char(9)'],
    Array.from({ length: 2000 }, (_, at) => ['abc'[at % 3]]),
  );
  const { table, slots } = context;
  const vector = table.vector(0);
  const check = () => {
    for (const text of ["upper(k) = 'B'", 'isnull(k)'])
      expectSameRows(text, { scope, context }, [...slots.slice().keys()]);
  };
  [null, 'b', 7, true].forEach((value, at) => {
    vector.set(510 + at, value);
    vector.set(1500 + at, value);
  });
  check();
  table.truncate(700);
  table.addRows(5000);
  slots.pushRange(2000, 5700);
  vector.setPiece(5000, 'B');
  check();
  for (let slot = 1000; slot < 5600; slot++) vector.set(slot, slot === 5500 ? 'b' : `t${slot}`);
  check();
});

test.each([false, true])('columns against fixed values, joined and chosen, with rows reversed: %s', (isReversed) => {
  const random = randomOf(7);
  const cells = [null, -1, 0, 5e-324, 1, 1.0000000000000002, 2, 3];
  const rows = Array.from({ length: 2101 }, () => [
    random.pick(cells),
    random.pick([null, '0.99', '1', '1.01', '2']),
    random.pick([null, 'a', 'b', 'a ']),
    random.pick([null, 'a', 'c']),
  ]);
  const made = rowsOf(['x number', 'm decimal(2)', 'k char(2)', 'j char(2)'], rows);
  if (isReversed) made.context.slots.assign(made.context.slots.slice().reverse());
  const test = () =>
    `${random.pick(['x', 'm', 'x', 'm', 'm * 2', 'x + 0'])} ${random.pick(['=', '<>', '<', '<=', '>', '>='])} ${random.pick(['0', '1', '-1', '1.005', '2'])}`;
  const join = () => random.pick(['and', 'or']);
  const shapes = [
    () => `${test()} ${join()} ${test()} ${join()} ${test()}`,
    () => `k ${random.pick(['=', '<', '<>'])} j ${join()} not (${test()} ${join()} ${test()})`,
    () => `case(x when 1 then m when 0 to 2 then m * 2 ${random.pick(['else 2', 'else m', ''])}) >= 2`,
    () => `if(${test()}, m, 1.01) > 1 ${join()} x in (1, 3) ${join()} m[-1] = 1`,
    () => `k + j = 'ac' ${join()} x between 0 and 1`,
  ];
  for (let run = 0; run < fuzzRuns(120); run++) expectSameRows(random.pick(shapes)(), made, [...rows.keys()]);
});
