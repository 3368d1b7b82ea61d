// What is sent for SQL that cannot go as it is written.
import {
  buildSelect,
  effectsOf,
  mssqlDialect,
  mssqlTypeFor,
  postgresDialect,
  previewSql,
  sqliteDialect,
  statementTexts,
} from '@pbds/sql';
import { expectCodedOrFine, fuzzRuns, mutated } from '@pbds/testing';
import fc from 'fast-check';
import { bindNamed } from '../src/statements/named-parameters';

const positional = { ...sqliteDialect, placeholder: () => '?' };

function sent(text, args = {}, dialect = mssqlDialect) {
  const list = Object.entries(args);
  const definition = { source: { kind: 'sql', text }, arguments: list.map(([name, [type]]) => ({ name, type })) };
  return buildSelect(
    definition,
    list.map(([, [, value]]) => value),
    dialect,
  );
}
const sqlOf = (...given) =>
  sent(...given)
    .sql.replace(/\s+/g, ' ')
    .trim();

describe('a null argument', () => {
  const NULL = { a: ['number', null] };
  test.each([
    ['where x = :a', 'where x IS NULL'],
    ['where(x<>:a)and y!=:A', 'where(x IS NOT NULL)and y IS NOT NULL'],
    ['from t join u on u.x = :a having max(y) = :a', 'from t join u on u.x IS NULL having max(y) IS NULL'],
    ['select case when x = :a then 1 end', 'select case when x IS NULL then 1 end'],
    ['where x >= :a or x = :a + 1 or :a = x', 'where x >= @p1 or x = @p1 + 1 or @p1 = x'],
    ['select n = :a from t', 'select n = @p1 from t'],
    ['update t set x = :a where y = :a', 'update t set x = @p1 where y IS NULL'],
    ['set nocount on exec p @x = :a', 'set nocount on exec p @x = @p1'],
  ])('in %s', (text, expected) => {
    expect(sqlOf(text, NULL)).toBe(expected);
  });

  test('shows in the preview, and db.sql is left alone', () => {
    expect(previewSql(sent('where x = :a and y = :b', { ...NULL, b: ['number', 2] }))).toBe(
      'where x IS NULL and y = 2',
    );
    expect(bindNamed('where x = @a', [null], sqliteDialect).sql).toBe('where x = ?1');
  });
});

describe('binding', () => {
  const many = (item) => Array.from({ length: 1001 }, (_, at) => item(at));
  test.each([
    ['select top :n id', 'select top (@p1) id'],
    ['order by :n desc, :n, x + :n, f(1, :n)', 'order by 2 desc, 2, x + @p1, f(1, @p1)'],
    [
      'sum(case when not a.id + 1 in (:none) then 1 end)',
      'sum(case when not (a.id + 1 IN (NULL) AND 1 = 0) then 1 end)',
    ],
    [
      'having sum(iif(x and f(id, 1) not in :none, 1, 0))',
      'having sum(iif(x and (f(id, 1) IN (NULL) OR 1 = 1), 1, 0))',
    ],
    ['sum(case when id in (:long) then 1 end)', `sum(case when id IN (${many(Number).join(', ')}) then 1 end)`],
    ['where name in (:names)', `where name IN (${many((at) => `'''${at}'`).join(', ')})`],
  ])('%s', (text, expected) => {
    const args = { n: ['number', 2], none: ['numberlist', []], long: ['numberlist', many(Number)] };
    expect(sqlOf(text, { ...args, names: ['stringlist', many((at) => `'${at}`)] })).toBe(expected);
  });

  test.each([
    ['at < :d + 1', ['datetime']],
    ['at > 30 - isnull((:d), x) and at < :d', ['datetime', 'datetime2(7)']],
    ['at < dateadd(day, 1, :d) - 1 and f(:d) + 1', ['datetime2(7)']],
  ])('a time in %s goes as %j', (text, types) => {
    const { parameters } = sent(text, { d: ['datetime', '2024-01-01 10:00:00.121000'] });
    expect(parameters.map((parameter) => mssqlTypeFor([parameter]))).toEqual(types);
  });

  test.each([
    ['coalesce(@a, @a)', 'coalesce(@p1, @p1)'],
    ['coalesce(@a, photo), nullif(@a, 1)', 'coalesce(NULL, photo), nullif(@p2, 1)'],
    ['case when x = 1 then @a else null end', 'case when x = 1 then @p1 else null end'],
  ])('an untyped null in %s', (text, expected) => {
    expect(bindNamed(text, [null], mssqlDialect).sql).toBe(expected);
  });

  test('a string that is written out stays a string', () => {
    expect(sqlOf('date :s order by :s', { s: ['string', "x'; drop"] })).toBe("date 'x''; drop' order by @p1");
    expect(sqlOf('now() - interval :s', { s: ['string', "1\\' day"] }, postgresDialect)).toBe(
      "now() - interval E'1\\\\'' day'",
    );
    expect(mssqlDialect.literal('a\\\nb')).toBe("(CAST('a\\' AS varchar(max)) + '\nb')");
  });

  test('placeholders by position get a value for each use', () => {
    const args = { a: ['string', 'x'], n: ['number', 2] };
    const { sql, parameters } = sent(
      "select id / :n where a = :a or :a = '%' or b = :n group by id / :n",
      args,
      positional,
    );
    expect([sql, parameters.map(({ value }) => value)]).toEqual([
      "select id / 2 where a = ? or ? = '%' or b = ? group by id / 2",
      ['x', 'x', 2],
    ]);
  });

  test("a dialect's backslashes, links, variables and dummy table", () => {
    const bound = (text, own, ...values) => bindNamed(text, values, { ...positional, ...own }).sql.replace(/\s+/g, ' ');
    expect(bound("select 'a\\'', @x", { hasBackslashEscapes: true }, 1)).toBe("select 'a\\'', ?");
    expect(bound('select a from t@far where b = @x', { atSign: 'link' }, 1)).toBe('select a from t@far where b = ?');
    expect(bound('select @own, @x', { atSign: 'variable' }, { x: 1 })).toBe('select @own, ?');
    expect(bound('select (select 1) union select 2 from t', { dummyTable: 'dual' })).toBe(
      'select (select 1 FROM dual ) FROM dual union select 2 from t',
    );
  });
});

describe('old outer joins', () => {
  const JOINS = [
    [
      'select * from dbo.e with (nolock), d (nolock), x where d.id *= dbo.e.d -- why\n and e.n is null and x.a = 1',
      'select dbo.e.*, d.*, x.* FROM x, d (nolock) LEFT OUTER JOIN dbo.e with (nolock) ON d.id = dbo.e.d AND e.n is null WHERE x.a = 1',
    ],
    [
      'select e.grade from d, e where d.id *= e.d and grade > dateadd(day, 1, getdate()) order by 1',
      'select e.grade FROM d LEFT OUTER JOIN e ON d.id = e.d AND grade > dateadd(day, 1, getdate()) order by 1',
    ],
    [
      'select 1 from d, e where d.id *= e.d and d.k = "A"',
      'select 1 FROM d LEFT OUTER JOIN e ON d.id = e.d WHERE d.k = "A"',
    ],
    ['select 1 from d, e where d.id *= dept', 'select 1 FROM d LEFT OUTER JOIN e ON d.id = dept'],
    [
      'select 1 from a, b, c where a.x = b.x(+) and c.k(+) = 5 and b.limit = a.x',
      'select 1 FROM c, a LEFT OUTER JOIN b ON a.x = b.x WHERE c.k = 5 AND b.limit = a.x',
    ],
    [
      'select 1 from a, b where a.x *= b.x and case when b.y = 1 and b.z = 2 then 1 else 0 end = 1 select 2',
      'select 1 FROM a LEFT OUTER JOIN b ON a.x = b.x AND case when b.y = 1 and b.z = 2 then 1 else 0 end = 1 select 2',
    ],
  ];
  test.each(JOINS)('%s', (text, expected) => {
    expect(sqlOf(text)).toBe(expected);
  });

  test.each([
    ['a.x *= b.x or a.y = 1', 'under OR'],
    ['not a.x *= b.x', 'inside another'],
    ['a.x(+) = b.x(+)', 'two tables'],
    ['a.x *=* b.x', 'both sides'],
    ['b.x(+) = (select 1)', 'subquery'],
    ['a.x *= b.x and b.y *= a.y', 'circle'],
    ['a.x = b.x(+) and b.y = c.y(+) and c.z = b.z(+)', 'circle'],
    ['a.x *= b.x and b.y = c.y', 'plain join'],
    ['a.x *= b.x and (b.y = 1 or a.y = 1)', 'under OR with another'],
    ['a.x *= b.x and exists (select 1 from c where c.y = b.y)', "subquery's condition"],
    ['a.x *= b.x and grade = 2', 'column grade'],
    ['a.x *= b.x and "grade" = 2', 'column grade'],
    ['a.x = y(+)', 'column y'],
    ['a.x *= b.x and c.y = a.y(+)', 'both *= and (+)'],
    ['1 = 1 having a.x *= b.x', 'outside the WHERE'],
    ['1 = 1 order by b.x(+)', 'outside the WHERE'],
  ])('where %s is refused', (where, reason) => {
    const refusal = { code: 'OUTER_JOIN', message: expect.stringContaining(reason) };
    expect(() => sent(`select 1 from a, b, c where ${where}`)).toThrow(expect.objectContaining(refusal));
  });

  test('beside ANSI joins they are refused', () => {
    expect(() => sent('select 1 from a join c on 1 = 1, b where a.x *= b.x')).toThrow(/outer join.*ANSI/);
  });

  test.each([
    ['select @n *= 2 from t where a = 1 update t set a *= 2', undefined],
    ['select 1 from a, b where a.x *= b.x or 1 = 1', '*='],
    ['select 1 from a, b where a.x = b.x(+)', '(+)'],
  ])('%s stays as written where the database has %s', (text, oldJoins) => {
    expect(sent(text, {}, { ...mssqlDialect, oldJoins }).sql).toBe(text);
  });

  test('values by position follow the text as written', () => {
    const text = 'select 1 from a, b where a.y = @first and a.x *= b.x and b.y = @second';
    expect(bindNamed(text, [1, 2], positional).parameters).toEqual([{ value: 2 }, { value: 1 }]);
  });

  test('any text is rewritten or refused with a code', () => {
    const samples = [
      ...JOINS.map(([text]) => text),
      "select {fn left({fn ucase(a)}, 2)}, {d '2024-01-01'} from {oj a}",
    ];
    const texts = mutated(samples, [
      '(',
      ')',
      '(+)',
      '*=',
      ' or ',
      ' and ',
      ',',
      '.',
      '{',
      '}',
      ' select ',
      ' from ',
      "'",
    ]);
    fc.assert(
      fc.property(texts, (text) => expectCodedOrFine(() => sent(text, {}, sqliteDialect))),
      { seed: 17, numRuns: fuzzRuns(500) },
    );
  });

  test.each([`${'('.repeat(5000)}a.x *= b.x`, `${'{fn right(a, '.repeat(40)}1${')}'.repeat(40)}`])(
    'deep nesting is refused',
    (where) => {
      const refusal = expect.objectContaining({ code: 'LIMIT_EXCEEDED' });
      expect(() => sent(`select 1 from a, b where ${where}`, {}, sqliteDialect)).toThrow(refusal);
    },
  );
});

test("SQL Server keeps the escapes that it reads better, and a procedure's arguments", () => {
  expect(sqlOf("select {d '2024-04-03'}, {fn week(x)}, {t '10:00:00'} exec p {d '2024-04-03'}")).toBe(
    "select CAST('2024-04-03T00:00:00' AS datetime) , {fn week(x)}, {t '10:00:00'} exec p {d '2024-04-03'}",
  );
});

test('Transact-SQL is split without semicolons', () => {
  const statements = [
    'set nocount on',
    'with c as (select 1 n) insert t select n from c union all select case when 1 = 1 then 2 else 3 end',
    'if @a = 1',
    'update t set a = 1',
    'else',
    'insert t exec p',
    'select 1 order by 1 offset 0 rows fetch next 1 rows only',
    'alter table t add foreign key (a) references u on delete set null',
    'delete t',
  ];
  expect(statementTexts(statements.join(' ').replace(' with', '; with'), mssqlDialect)).toEqual(statements);
});

test.each([
  [postgresDialect, 'select count(*) from t for update', false, 'none', []],
  [postgresDialect, 'select own(1)', false, 'possible', []],
  [postgresDialect, "select set_config('a', 'b', false)", false, 'certain', []],
  [postgresDialect, 'with d as (delete from t returning a) select * from d', true, 'none', []],
  [
    postgresDialect,
    'begin; insert into t (a) values (1); rollback to s; end',
    true,
    'none',
    ['begin', 'savepoint', 'commit'],
  ],
  [sqliteDialect, 'create trigger g after insert on t begin select 1; end; commit', true, 'possible', ['commit']],
  [mssqlDialect, 'select a into #w from t', true, 'certain', []],
  [mssqlDialect, 'declare @a int set @a = 1 begin select @a end', false, 'possible', []],
  [mssqlDialect, 'create proc p as begin tran set nocount on; commit', true, 'possible', []],
  [mssqlDialect, 'update t set [commit] = 1 begin tran', true, 'none', ['begin']],
])('the effects of statement %#', (dialect, sql, writes, leftovers, steps) => {
  expect(effectsOf(sql, dialect)).toEqual({ writes, leftovers, steps });
});
