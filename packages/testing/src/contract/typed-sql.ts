import fc from 'fast-check';
import { fuzzRuns } from '../fuzz';
import { column, contract } from './harness';

const TABLE = 'pbds_typed';
const ALIASES = ['a', 'b', 'c', 'd'];

export const typedSql = contract('typed SQL', TABLE, (t) => {
  async function first(select, args = {}, values = [], db = t.db) {
    const store = t.store({ columns: ['v char(40)'], select, args }, db);
    await store.Retrieve(...values);
    return column(store, 'v');
  }
  const names = (rest, ...more) => first(`select name from ${TABLE} ${rest}`, ...more);

  test('a null argument finds the nulls, unless generateEqualsNull is set', async () => {
    const args = { a: 'decimal' };
    expect(await names('where pay = :a', args, [null])).toEqual(['Bob']);
    expect(await names('where pay <> :a order by id', args, [null])).toEqual(['Ann', 'Cy']);
    expect(await names('where pay = :a', args, [null], await t.connect({ generateEqualsNull: true }))).toEqual([]);
  });

  test('an argument may be where a parameter may not', async () => {
    expect(await names('order by :n desc', { n: 'number' }, [1])).toEqual(['Cy', 'Bob', 'Ann']);
    const counted = `select sum(case when id not in (:ids) then 1 else 0 end) from ${TABLE}`;
    expect(await first(counted, { ids: 'numberlist' }, [[]])).toEqual(['3']);
    expect(await first(counted, { ids: 'numberlist' }, [Array.from({ length: 1200 }, (_, at) => at + 3)])).toEqual([
      '2',
    ]);
    expect(await first(`select id / :n from ${TABLE} group by id / :n order by 1`, { n: 'number' }, [2])).toEqual([
      '0',
      '1',
    ]);
    expect(await t.db.sql.scalar('select coalesce(@a, @b)', null, null)).toBeNull();
  });

  test('a string may meet text in one place and a date in another', async () => {
    await t.create('pbds_days', 'id int, d date', "1, '2024-03-01'", "2, '2024-03-02'");
    expect(await first("select id from pbds_days where :a = '%' or d = :a", { a: 'string' }, ['2024-03-02'])).toEqual([
      '2',
    ]);
  });

  t.on('mssql')('TOP, and days added to a time', async () => {
    expect(await first(`select top :n name from ${TABLE} order by id`, { n: 'number' }, [2])).toEqual(['Ann', 'Bob']);
    expect(await first('select day(:d + 1)', { d: 'datetime' }, ['2024-01-01 10:00:00.121'])).toEqual(['2']);
  });

  t.on('postgres')("an interval, and a number for a function's smallint", async () => {
    expect(await first("select date '2024-01-01' + interval :a", { a: 'string' }, ['1 day'])).toEqual([
      expect.stringMatching(/^2024-01-02/),
    ]);
    if (t.isOdbc) return;
    await t.db.sql.execute(
      'create or replace function pbds_small(n smallint, m int) returns int language sql as $$ select n + m $$',
    );
    expect(await first('select pbds_small(:n, :n) from generate_series(:n, :n)', { n: 'number' }, [2])).toEqual(['4']);
  });

  test.each([
    ["{fn concat({fn ucase('a')}, {fn left('bcd', 2)})}", 'Abc'],
    ["{fn dayofweek({d '2024-03-03'})}", '1'],
    ["{fn month({fn timestampadd(SQL_TSI_MONTH, 1, {ts '2024-01-31 10:00:00.000'})})}", '2'],
    ["{fn timestampdiff(SQL_TSI_DAY, {d '2024-02-01'}, {d '2024-03-01'})}", '29'],
    ["{fn locate('b', 'abab', 3)} + {fn length('ab  ')} + {fn mod(7, 4)} + {fn abs(-1)}", '10'],
    ["{fn ifnull(null, {fn convert('12', SQL_INTEGER)})}", '12'],
    [
      "case when {fn curdate()} > {d '2020-01-01'} and {fn now()} > {ts '2020-01-01 00:00:00'} then 'later' end",
      'later',
    ],
  ])('%s', async (expression, expected) => {
    expect(await first(`select ${expression}`)).toEqual([expected]);
  });

  test('an escape may use its argument twice', async () => {
    expect(await first("select {fn right('abcd', :n)}", { n: 'number' }, [3])).toEqual(['bcd']);
  });

  test('old outer joins give the rows of their ANSI twins', async () => {
    const table = fc.record({ isOptional: fc.boolean(), parent: fc.nat(), shift: fc.nat(2), isTested: fc.boolean() });
    const order = fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 });
    const property = fc.asyncProperty(
      fc.array(table, { minLength: 3, maxLength: 3 }),
      order,
      fc.boolean(),
      async (rest, from, isStar) => {
        const [old, on, where] = [[], [], []];
        rest.forEach(({ isOptional, parent, shift, isTested }, at) => {
          const me = ALIASES[at + 1];
          const kept = `${ALIASES[isOptional ? parent % (at + 1) : 0]}.id + ${shift}`;
          const mark = isOptional && !isStar ? '(+)' : '';
          const tests = [`${kept} = ${me}.id`, ...(isTested ? [`${me}.id between 2 and 3`] : [])];
          old.push(
            `${kept} ${isOptional && isStar ? '*' : ''}= ${me}.id${mark}`,
            ...tests.slice(1).map((test) => test.replace('.id', `.id${mark}`)),
          );
          on.push(`${isOptional ? 'left ' : ''}join ${TABLE} ${me} on ${tests.join(' and ')}`);
        });
        where.push(...from.flatMap((at) => old.filter((_, index) => index % 4 === at)));
        const list = `select ${ALIASES.map((alias) => `${alias}.id as ${alias}`).join(', ')}`;
        const tables = from.map((at) => `${TABLE} ${ALIASES[at]}`).join(', ');
        const rows = await t.db.sql.select(`${list} from ${tables} where (${where.join(') and (')}) order by 1`);
        expect(rows).toEqual(await t.db.sql.select(`${list} from ${TABLE} a ${on.join(' ')} order by 1`));
      },
    );
    await fc.assert(property, { seed: 17, numRuns: fuzzRuns(25) });
  });

  test('with delimitIdentifier, a PBSELECT and Update keep the case of names', async () => {
    await t.create('"Pbds_Case"', '"Id" int primary key, "Name" varchar(9)', "1, 'a'");
    const text =
      'PBSELECT( VERSION(400) TABLE(NAME="Pbds_Case" ) COLUMN(NAME="Pbds_Case.Id") COLUMN(NAME="Pbds_Case.Name"))';
    const columns = [
      ['id long key', { dbName: 'Pbds_Case.Id' }],
      ['name char(9)', { dbName: 'Pbds_Case.Name' }],
    ];
    const db = await t.connect({ delimitIdentifier: true });
    const store = t.store({ table: 'Pbds_Case', columns, source: { kind: 'pbselect', text } }, db);
    await store.Retrieve();
    store.SetItem(1, 'name', 'b');
    await store.Update();
    await store.ReselectRow(1);
    expect([store.GetItem(1, 'name'), await db.sql.scalar('select "Name" from "Pbds_Case"')]).toEqual(['b', 'b']);
  });
});
