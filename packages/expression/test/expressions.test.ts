import { compileExpression, splitExpressions } from '@pbds/expression';
import { expectCodedOrFine, fuzzRuns, mutated, thrownBy } from '@pbds/testing';
import { dataType, US_ENGLISH } from '@pbds/values';
import fc from 'fast-check';
import { rowsOf } from './rows';

const one = (options = {}) =>
  rowsOf(
    ['n long', 'price decimal(2)', 'big longlong', 'a-b long', 'a long', 'b long', 'nil char(5)', '__proto__ long'],
    [[3, '19.90', '9007199254740993', 50, 7, 2, null, 8]],
    { clock: () => '2024-02-29 13:05:09', ...options },
  );

const CASES = [
  ['2 + 3 * 4 ^ 2', '50'],
  ['-3^2', '9'],
  ['1=1 or 1=1 and 1=2', 'false'],
  ['not 1=2 and 1=2', 'true'],
  ['n not= 4', 'true'],
  ['0.1 + 0.2', '0.3'],
  ['-1/.3', '-3.333333333333334'],
  ['1/0', ''],
  ['price', '19.90'],
  ['price * n', '59.7'],
  ['price * price', '396.0100'],
  ['1d/3d', `0.${'3'.repeat(28)}`],
  ['99999999999999.99d * 1000.01d', '100000999999999989.9999'],
  ['big = 9007199254740993', 'true'],
  ['big = 9007199254740992', 'false'],
  ['big in (1, 9007199254740993)', 'true'],
  ['a-b', '50'],
  ['b-a', '-5'],
  ['__proto__ + #1 // the rest', '11'],
  ['/* off */', ''],
  ["nil = nil or nil <> 'x'", 'false'],
  ["nil not like 'x'", 'true'],
  ["nil + 'x'", ''],
  ["'ant' < 'Bee' and 'bee' < 'Bee' and 'x ' = 'x'", 'true'],
  ["'~065~h42~o103~q~''", "ABCq'"],
  ["case(n when 1, 2 then 'low' when 3 to 5 then 'mid' else 'high')", 'mid'],
  ["isnull(case(n when is > 3 then 'x'))", 'true'],
  ['if(n > 9, price, 0)', '0.00'],
  ['round(1.005, 2)', '1.01'],
  ['round(-1250, -2)', '-1300'],
  ['truncate(1.15 * 100, 0)', '115'],
  ['mod(-7, 3) + mod(7, -3) + mod(price, 3)', '1.9'],
  ["long('1,234.9') + integer('x')", '1234'],
  ["mid('abcdef', 2, 3) + right('abc', 0) + fill('-+', 3) + left('xy', 9)", 'bcd-+-xy'],
  ["wordcap('jean LUC,p')", 'Jean Luc,p'],
  ["'5%x' like '5!%_' escape '!'", 'true'],
  ["match('ab12', '^[a-z]+[0-9]?2$') and (not match('a', '[a')) and match('a(', 'a(')", 'true'],
  ["striprtf('{\\rtf1{\\fonttbl{\\f0 Arial;}}\\b Caf\\''e9\\b0  \\u937?}')".replace("''", "~'"), 'Café Ω'],
  ['today()', '2/29/2024 13:05:09'],
  ["string(relativedate(today(), 1), 'yyyy-mm-dd hh')", '2024-03-01 13'],
  ['date(today()) = 2024-02-29 and now() > 13:05', 'true'],
  ['relativetime(23:59:00, 600)', '23:59:59'],
  ['daynumber(1969-12-28)', '1'],
  ["profilestring('a.ini', 's', 'k', 'none') + page()", 'none1'],
];

test.each(CASES)('%s gives %j', (expression, expected) => {
  expect(one().text(expression)).toBe(expected);
});

test.each([
  ['n +', 'EXPRESSION_SYNTAX', 4],
  ['n is null', 'EXPRESSION_SYNTAX', 3],
  ["n + 'x", 'EXPRESSION_SYNTAX', 5],
  ['1 + constructor', 'EXPRESSION_UNKNOWN_NAME', 5],
  ['sum(n for group 1)', 'EXPRESSION_UNKNOWN_NAME', 1],
  ["n = '3'", 'EXPRESSION_TYPE', 3],
  ["left('a')", 'EXPRESSION_TYPE', 1],
  ["if(n = 1, 1, 'a')", 'EXPRESSION_TYPE', 1],
])('%s is refused with %s', (expression, code, column) => {
  expect(thrownBy(() => one().text(expression))).toMatchObject({ code, details: { column } });
});

test('computed fields use each other, lose to a column of the same name, and may not form a cycle', () => {
  const { text } = one({ computes: { twice: 'n * 2', more: 'twice + 1', n: 'n + 100', p: 'q', q: 'p' } });
  expect(text('MORE')).toBe('7');
  expect(thrownBy(() => text('p'))).toMatchObject({ code: 'EXPRESSION_CYCLE' });
});

test('computed fields that each use the last one twice do not take exponential time', () => {
  const computes = Object.fromEntries(Array.from({ length: 50 }, (_, n) => [`c${n + 1}`, `c${n} + c${n}`]));
  expect(one({ computes: { ...computes, c0: 'n / 3' } }).text('c50')).toBe(String(2 ** 50));
});

test('arguments are values, and an array feeds IN', () => {
  const declared = [
    { name: 'least', type: dataType('number'), isList: false },
    { name: 'ids', type: dataType('number'), isList: true },
  ];
  const { text } = one({ scope: { arguments: declared }, arguments: [2, [3, 4]] });
  expect(text('n > least and n in (ids) and a not in (:ids)')).toBe('true');
});

test('a global function is looked up when it runs', () => {
  expect(compileExpression('F_Tax(n)', one().scope).globalFunctions).toEqual(['f_tax']);
  expect(thrownBy(() => one().text('f_tax(n)')).code).toBe('FUNCTION_NOT_REGISTERED');
  expect(one({ globalFunction: () => (n) => n * 2 }).text("f(n) + 1 + '!'")).toBe('7!');
  expect(thrownBy(() => one({ globalFunction: () => async () => 1 }).text('f()')).code).toBe('FUNCTION_FAILED');
});

test('the locale and the profile reader come from the context', () => {
  const locale = { ...US_ENGLISH, decimalMark: ',', thousandsSeparator: '.', dateOrder: 'dmy' };
  const { text } = one({ locale, readProfile: () => '[Main]\r\nRate = 12\r\n' });
  expect(text("number('1.000,5') + month(date('1/2/2024')) + profileint('a', 'main', 'rate', 0)")).toBe('1014,5');
});

test('long flat expressions run; deep ones and huge texts are refused', () => {
  const { text } = one();
  expect(text(`${'1+'.repeat(20_000)}1`)).toBe('20001');
  expect(text(`${'n=1 or '.repeat(10_000)}n=3`)).toBe('true');
  for (const deep of ['('.repeat(9000), '-'.repeat(9000), 'not '.repeat(9000), `1${'=1'.repeat(9000)}`, 'space(1e9)']) {
    expect(thrownBy(() => text(deep)).code).toBe('LIMIT_EXCEEDED');
  }
});

test('patterns do not backtrack', () => {
  const { text } = one();
  expect(text(`match(fill('a', 5000), '${'a*'.repeat(50)}b')`)).toBe('false');
  expect(text(`fill('a', 5000) like '${'%a'.repeat(50)}b'`)).toBe('false');
});

test('Match agrees with a regular expression', () => {
  const item = fc.tuple(fc.constantFrom('a', 'b', '.', '[ab]', '[^a]', '\\.'), fc.constantFrom('', '', '*', '+', '?'));
  const pattern = fc
    .tuple(fc.constantFrom('', '^'), fc.array(item, { minLength: 1, maxLength: 4 }), fc.constantFrom('', '$'))
    .map((parts) => parts.flat(2).join(''));
  const { text } = one();
  const agrees = (source, subject) =>
    text(`match('${subject}', '${source}')`) === String(new RegExp(source).test(subject));
  fc.assert(fc.property(pattern, fc.stringMatching(/^[ab.c]{0,6}$/), agrees), { seed: 4, numRuns: fuzzRuns(1000) });
});

test('damaged expressions run or fail with a code', () => {
  const samples = [...CASES.map(([expression]) => expression), 'large(n, price, 1 for all distinct a) + sum(n[-1])'];
  const fragments = [...'()[]\'"~,-*/^#.9', '9e999', 'd', ' not ', 'nil', 'today()', 'price', 'f()', ' for all', '/*'];
  const { text } = one({ globalFunction: () => () => 'x' });
  fc.assert(
    fc.property(mutated(samples, fragments), (expression) => expectCodedOrFine(() => text(expression))),
    { seed: 4, numRuns: fuzzRuns(3000) },
  );
});

test('a list is split at its own commas only', () => {
  expect(splitExpressions("a, mid(b, 1), 'x,~'y' ,")).toEqual(['a', 'mid(b, 1)', "'x,~'y'"]);
});
