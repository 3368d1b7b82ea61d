import { z } from '@pbds/api';
import { Decimal } from '@pbds/values';
import { contract, numbers } from './harness';

const TABLE = 'pbds_sql';

export const sql = contract('db.sql', TABLE, (t) => {
  test('parameters go by position or by name', async () => {
    const text = `select id from ${TABLE} where (id = @a or id = @B + @a) and name <> '@c' order by id`;
    const expected = [{ id: 1 }, { id: 3 }];
    expect(await t.db.sql.select(text, 1, 2)).toEqual(expected);
    expect(await t.db.sql.select(text, { b: 2, a: 1n })).toEqual(expected);
    expect(await t.db.sql.select(`select id from ${TABLE} where id in (@ids) order by id`, [3, 1])).toEqual(expected);
  });

  test.each([[[]], [[1, 2]], [[{ other: 1 }]], [[Number.NaN]], [[{ id: {} }]]])(
    'values %j are refused',
    async (values) => {
      await expect(t.db.sql.select('select @id', ...values)).rejects.toMatchObject({ code: 'SQL_PARAMETER' });
    },
  );

  test('execute counts the rows', async () => {
    expect(await t.db.sql.execute(`update ${TABLE} set pay = @pay where id < 3 -- two`, null)).toBe(2);
    expect(await t.db.sql.execute(`delete from ${TABLE} where id > 9`)).toBe(0);
    expect(await t.db.sql.execute(`create index pbds_sql_name on ${TABLE} (name)`)).toBe(0);
  });

  test('execute adds up the statements of a script', async () => {
    const [all, one] = [`update ${TABLE} set id = id`, `update ${TABLE} set id = id where id = 1`];
    expect(await t.db.sql.execute(`${all}; select 1; ${one}`)).toBe(4);
    if (t.dialect !== 'mssql') return;
    expect(await t.db.sql.execute(`set nocount on ${all}`)).toBe(3);
    expect(await t.db.sql.execute(`set nocount on if @n = 1 ${all}; else ${one} ${one}`, 2)).toBe(2);
  });

  t.on('mssql', 'postgres')("the server's messages reach onMessage, and an error names its routine", async () => {
    const [told, own] = [[], []];
    const db = await t.connect({ onMessage: ({ text }) => told.push(text) });
    await t.db.sql.execute('drop procedure if exists pbds_speaks');
    await t.db.sql.execute(
      t.pick({
        mssql: "create procedure pbds_speaks as begin raiserror('hello', 10, 1); raiserror('no good', 16, 1) end",
        postgres: `create procedure pbds_speaks() language plpgsql as $$ begin raise notice 'hello'; raise 'no good'; end $$`,
      }),
    );
    await expect(db.sql.procedure('pbds_speaks')).rejects.toThrow(
      t.isOdbc || t.dialect === 'mssql' ? 'no good' : 'no good (pbds_speaks, line 1)',
    );
    const say = t.pick({ mssql: "raiserror('again', 0, 1)", postgres: "do $$ begin raise notice 'again'; end $$" });
    await db.sql.execute(say);
    await db.sql.withMessages(({ text }) => own.push(text)).execute(say);
    expect([told.filter((text) => text.endsWith('again')).length, own]).toEqual([
      1,
      [expect.stringContaining('again')],
    ]);
    if (!t.isOdbc) expect(told[0]).toBe('hello');
  });

  t.on('mssql')('a null goes to an argument of any type', async () => {
    await t.db.sql.execute('drop procedure if exists pbds_photo');
    await t.db.sql.execute(
      'create procedure pbds_photo @photo varbinary(max), @n int output as begin set @n = @n + 1; return 3 end',
    );
    const result = await t.db.sql.procedure('pbds_photo', { photo: null, n: 1 }, { output: { n: 'long' } });
    expect(result).toMatchObject({ output: { n: 2 }, returnValue: 3 });
  });

  test('scalar and selectOne', async () => {
    expect(await t.db.sql.scalar(`select count(*) from ${TABLE}`)).toBe(3);
    expect(await t.db.sql.scalar(`select id from ${TABLE} where id = 9`)).toBeNull();
    const one = `select * from ${TABLE} where id <= @id`;
    expect(await t.db.sql.selectOne(one, 1)).toEqual({ id: 1, name: 'Ann', pay: new Decimal('10.5') });
    expect(await t.db.sql.selectOne(one, 0)).toBeNull();
    await expect(t.db.sql.selectOne(one, 2)).rejects.toMatchObject({ code: 'TOO_MANY_ROWS' });
  });

  test('values keep their exact types', async () => {
    await t.create(
      'pbds_sql_values',
      `big bigint, seen ${t.types.datetime}, bytes ${t.types.blob}, nothing_ ${t.types.blob} null`,
    );
    const values = [9007199254740993n, new Date('2024-03-10T02:30:00.250Z'), Uint8Array.of(1, 2), null];
    await t.db.sql.execute('insert into pbds_sql_values values (@a, @b, @c, @d)', ...values);
    const { big, seen, bytes, nothing_ } = await t.db.sql.selectOne('select * from pbds_sql_values');
    expect([String(big), seen, [...bytes], nothing_]).toEqual([
      '9007199254740993',
      '2024-03-10 02:30:00.250000',
      [1, 2],
      null,
    ]);
  });

  test('no column is lost to its name', async () => {
    const row = await t.db.sql.selectOne('select 1 as a, 2 as a, 3 as "__proto__"');
    expect(Object.entries(row)).toEqual([
      ['a', 1],
      ['a_1', 2],
      ['__proto__', 3],
    ]);
  });

  test('rows can go through a schema', async () => {
    const staff = t.db.sql.as(z.object({ id: z.number(), pay: z.custom((pay) => pay !== null).transform(String) }));
    expect(await staff.selectOne(`select * from ${TABLE} where id = 1`)).toEqual({ id: 1, pay: '10.5' });
    const all = staff.select(`select * from ${TABLE} order by id`);
    await expect(all).rejects.toMatchObject({ code: 'RESULT_SCHEMA', details: { row: 2, column: 'pay' } });
  });

  test('leaving a lazy select frees its connection', async () => {
    const db = await t.connect({ poolSize: 1 });
    for await (const { n } of db.fork().sql.selectLazy(numbers(5))) if (n >= 0) break;
    expect(await t.names(db)).toHaveLength(3);
  });

  t.on('mssql')("a procedure's result sets, output and return value", async () => {
    await t.db.sql.execute('drop procedure if exists pbds_report');
    // In a call as text, Babelfish takes only a variable of the very type for an output.
    await t.db.sql.execute(`create procedure pbds_report @id int, @total decimal(38,2) output as begin
      select name from ${TABLE} where id = @id; select 2 as two; set @total = 12345678901234567890.12; return 7 end`);
    expect(await t.db.sql.procedure('pbds_report', { id: 2 }, { output: { total: 'decimal(2)' } })).toEqual({
      rows: [{ name: 'Bob' }],
      resultSets: [[{ name: 'Bob' }], [{ two: 2 }]],
      output: { total: new Decimal('12345678901234567890.12') },
      returnValue: 7,
    });
    const script = 'declare @t decimal(38,2); exec pbds_report @id = @who, @total = @t output';
    expect(await t.db.sql.scalar(script, 3)).toBe('Cy');
  });

  t.on('postgres')("a function's rows and a procedure's output", async () => {
    await t.db.sql.execute(`create or replace function pbds_named(wanted int) returns table (who varchar)
        language sql as $$ select name from ${TABLE} where id = wanted $$;
      create or replace procedure pbds_double(inout amount numeric) language sql as $$ select amount * 2 $$`);
    expect((await t.db.sql.procedure('pbds_named', { wanted: 2 })).rows).toEqual([{ who: 'Bob' }]);
    const { output } = await t.db.sql.procedure(
      'pbds_double',
      { amount: '19.99' },
      { output: { amount: 'decimal(2)' } },
    );
    expect(output).toEqual({ amount: new Decimal('39.98') });
  });
});
