import { quoteText } from '@pbds/definition';
import { expectCodedOrFine, fuzzRuns, mutated, thrownBy } from '@pbds/testing';
import { DatabaseSync } from '@photostructure/sqlite';
import fc from 'fast-check';
import { pbSelectToSql } from '../src/pbselect';

const quote = (name) => `[${name}]`;
const identifier = (name) => (/^(?!order$)\w+$/i.test(name) ? name : quote(name));
const toSql = (text, hasOwners = false) => pbSelectToSql(text, { quote, identifier, hasOwners });

const named = (keyword, names) => names.map((name) => `${keyword}(NAME=${quoteText(name)})`).join(' ');
const select = (tables, columns, rest = '') =>
  `PBSELECT( VERSION(400) ${named('TABLE', tables)} ${named('COLUMN', columns)} ${rest})`;
const join = (left, right, outer = '') =>
  `JOIN (LEFT="${left}" OP ="="RIGHT="${right}" ${outer && `${outer} ="${left}"`})`;
const where = (left, operator, right, logic = '') =>
  `WHERE( EXP1 =${quoteText(left)} OP ="${operator}" EXP2 =${quoteText(right)} ${logic && `LOGIC ="${logic}"`})`;

const db = new DatabaseSync(':memory:');
db.exec(`create table a (id, n); create table b (id, a_id); create table c (b_id, n);
  insert into a values (1, 'x'), (2, 'y'), (3, 'y'); insert into b values (10, 1), (11, 1), (12, 9); insert into c values (10, 'p')`);
afterAll(() => db.close());
const rowsOf = (text) =>
  db
    .prepare(toSql(text))
    .all()
    .map((row) => Object.values(row).join(':'))
    .join(' ');

const CASES = [
  [
    'an OR stays inside the joins',
    select(
      ['a', 'b'],
      ['a.n', 'b.id'],
      join('a.id', 'b.a_id') + where('b.id', '=', '10', 'or') + where('b.id', '=', '12'),
    ),
    'x:10',
  ],
  ['a left join', select(['a', 'b'], ['a.n', 'b.id'], join('a.id', 'b.a_id', 'OUTER1')), 'x:10 x:11 y: y:'],
  ['a right join', select(['a', 'b'], ['a.n', 'b.id'], join('a.id', 'b.a_id', 'OUTER2')), 'x:10 x:11 :12'],
  [
    'outer joins chain in any order',
    select(['c', 'b', 'a'], ['a.id', 'c.n'], join('c.b_id', 'b.id', 'OUTER2') + join('a.id', 'b.a_id', 'OUTER1')),
    '1:p 1: 2: 3:',
  ],
  [
    'two joins of a pair share an ON',
    select(['a', 'b'], ['a.n', 'b.id'], join('a.id', 'b.a_id', 'OUTER1') + join('a.id', 'b.id', 'OUTER1')),
    'x: y: y:',
  ],
  [
    'aliases',
    `PBSELECT(TABLE(NAME='a' ALIAS='p') TABLE(NAME='a' ALIAS='q') COLUMN(NAME='q.id') ${join('p.n', 'q.n', 'OUTER1')} ${where('p.id', '=', '2')}`,
    '2 3',
  ],
  [
    'parentheses across conditions',
    select(
      ['a'],
      ['a.id'],
      where('( a.id', '=', '1', 'Or') + where('a.id', 'in', '2, 7)', 'and') + where('a.n', '=', "'y'"),
    ),
    '2',
  ],
  [
    'a subquery',
    select(
      ['a'],
      ['a.id'],
      `WHERE(EXP1="a.id" OP="not in" NEST = ${select(['b'], ['b.a_id'])} LOGIC="and") ${where('a.id', 'between', '0 and 2')}`,
    ),
    '2',
  ],
  [
    'grouping',
    `${select(['a'], ['a.n'], 'COMPUTE(NAME="total = count(*)") GROUP(NAME="a.n") HAVING(EXP1="count(*)" OP=">" EXP2="0")')} ORDER(NAME="2" ASC=no)`,
    'y:2 x:1',
  ],
  ['DISTINCT', select(['a'], ['a.n'], 'DISTINCT()'), 'x y'],
  ['an ordered union', `${select(['a'], ['a.n'])} UNION(${select(['c'], ['c.n'])}) ORDER(NAME="a.n" ASC=no)`, 'y x p'],
  [
    'owners are dropped',
    select(
      ['dba.a'],
      ['dba.a.id'],
      where('"dba"."a"."n"', '=', "'x' -- dba.a.n") + where('1', 'in', '(select a_id from b, dba.a)'),
    ),
    '1',
  ],
];

test.each(CASES)('%s', (_, text, rows) => {
  expect(rowsOf(text)).toBe(rows);
});

test('names are quoted only where needed, and text, arguments and functions are left alone', () => {
  const conditions =
    where('"order"."Id"', 'in', ':ids', 'and') + where('dbo.f(order.note)', 'like', `'"a"."b" in :x' + :tail`);
  expect(toSql(select(['dbo.order'], ['dbo.order.Unit Price'], conditions), true)).toBe(
    `SELECT dbo.[order].[Unit Price] FROM dbo.[order] WHERE ( [order].Id in (:ids) ) AND ( dbo.f([order].note) like '"a"."b" in :x' + :tail )`,
  );
});

test.each([
  ['PBSELECT(TABLE(NAME="a") PIVOT())', 'PBSELECT_SYNTAX'],
  [select([], ['a.id']), 'PBSELECT_SYNTAX'],
  [select(['a'], ['a.id'], join('a.id', 'z.id', 'OUTER1')), 'PBSELECT_JOIN'],
  [
    select(
      ['a', 'b', 'c'],
      ['a.id'],
      join('a.i', 'b.i', 'OUTER1') + join('b.i', 'c.i', 'OUTER1') + join('c.i', 'a.i', 'OUTER1'),
    ),
    'PBSELECT_JOIN',
  ],
  [select(Array(2000).fill('a'), ['a.id']), 'LIMIT_EXCEEDED'],
  ['PBSELECT(WHERE(NEST='.repeat(9000), 'LIMIT_EXCEEDED'],
])('a query that cannot be translated is refused: %#', (text, code) => {
  expect(thrownBy(() => toSql(text)).code).toBe(code);
});

test('a damaged query translates or gives a coded error', () => {
  const texts = mutated(
    CASES.map(([, text]) => text),
    ['(', ')', '"', "'", '~', '.', '[', '/*', 'UNION(', 'NEST='],
  );
  fc.assert(
    fc.property(texts, (text) => expectCodedOrFine(() => toSql(text))),
    { seed: 4, numRuns: fuzzRuns(500) },
  );
});
