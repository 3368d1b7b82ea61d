import { DataStore } from '@pbds/api';
import { define } from '../definitions';
import { column, contract, failureOf, numbers } from './harness';

const TABLE = 'pbds_retrieve';

export const retrieve = contract('Retrieve', TABLE, (t) => {
  async function ids(condition, args, ...values) {
    const store = t.store({
      columns: ['id long'],
      select: `select id from ${TABLE} where ${condition} order by id`,
      args,
    });
    await store.Retrieve(...values);
    return column(store, 'id');
  }

  test('arguments are bound, however often they are used', async () => {
    const optional = ['(:who is null or name = :Who)', { who: 'string' }];
    expect(await ids(...optional, 'Bob')).toEqual([2]);
    expect(await ids(...optional, null)).toEqual([1, 2, 3]);
    expect(await ids(...optional, "x' or '1'='1")).toEqual([]);
    expect(await ids('pay * 2 > :least', { least: 'decimal' }, '21.01')).toEqual([3]);
    expect(await ids('(:n = 0 or id < :n)', { n: 'number' }, 2.5)).toEqual([1, 2]);
    expect(await ids("name <> ':n' /* :x */ -- :y\n// :z\nand id=:n", { n: 'number' }, 1)).toEqual([1]);
  });

  test('dates and times compare as such', async () => {
    await t.create('pbds_moments', `id int, d date, m ${t.types.datetime}`, "1, '2024-03-01', '2024-03-01 10:00:00'");
    const select = 'select id from pbds_moments where d = :d and m between :m and :later and m in (:list)';
    const args = { d: 'date', m: 'datetime', later: 'datetime', list: 'datetimelist' };
    const moment = '2024-03-01 10:00:00';
    const store = t.store({ columns: ['id long'], select, args });
    expect(await store.Retrieve('2024-03-01', moment, `${moment}.000001`, [moment])).toBe(1);
    expect(await store.Retrieve('2024-03-01', moment, moment, Array(1500).fill(moment))).toBe(1);
  });

  test.each([
    ['id in (:list)', [3, 1], [1, 3]],
    ['id in :list', [2], [2]],
    ['id in (:list)', [], []],
    ['id not in (:list)', [], [1, 2, 3]],
    ['id not in (1, :list)', [], [2, 3]],
  ])('%s with %j', async (condition, list, expected) => {
    expect(await ids(condition, { list: 'numberlist' }, list)).toEqual(expected);
  });

  test('an array may be longer than the parameter limit', async () => {
    const list = Array.from({ length: 70_000 }, (_, at) => at + 2);
    expect(await ids('id in (:list)', { list: 'numberlist' }, list)).toEqual([2, 3]);
    expect(await ids('id not in (:list)', { list: 'numberlist' }, list)).toEqual([1]);
    const names = [...list.slice(0, 3000).map((n) => `"\\'{${n},名`), 'Cy'];
    expect(await ids('name in (:list)', { list: 'stringlist' }, names)).toEqual([3]);
  });

  test('an {oj} escape and repeated column names', async () => {
    const select = `select a.name, b.name from {oj ${TABLE} a left outer join ${TABLE} b on b.id = a.id + 1} order by a.id`;
    const store = t.store({ columns: ['first char(20)', 'next char(20)'], select });
    await store.Retrieve();
    expect([column(store, 'first'), column(store, 'next')]).toEqual([
      ['Ann', 'Bob', 'Cy'],
      ['Bob', 'Cy', null],
    ]);
  });

  test.each([
    [['id long'], 'id, name', 'RESULT_MISMATCH', 'name'],
    [['id long', 'name char(20)', 'pay number'], 'id, name', 'RESULT_MISMATCH', 'pay'],
    [['id long', 'born date'], 'id, name', 'RESULT_VALUE', 'born'],
  ])('columns %j for %s is an error that names the column', async (columns, list, code, name) => {
    const store = t.store({ columns, select: `select ${list} from ${TABLE}` });
    await expect(store.Retrieve()).rejects.toMatchObject({ code, details: { column: name } });
    expect(store.RowCount()).toBe(0);
  });

  test('the column count is checked when there are no rows', async () => {
    const store = t.store({ columns: ['id long'], select: `select id, name from ${TABLE} where id < 0` });
    await expect(store.Retrieve()).rejects.toMatchObject({ code: 'RESULT_MISMATCH' });
  });

  test("a database error fires DBError, and is -1 with errors: 'return'", async () => {
    const spec = { columns: ['id long'], select: 'select id from pbds_no_such_table' };
    const error = await failureOf(t.store(spec).Retrieve());
    expect(error).toMatchObject({ code: 'DATABASE_ERROR', details: { transient: false } });
    const store = t.store(spec, await t.connect({ errors: 'return' }));
    const texts = [];
    store.on('DBError', (event) => void texts.push(event.sqlErrText));
    expect([await store.Retrieve(), texts]).toEqual([-1, [expect.stringContaining('pbds_no_such_table')]]);
  });

  test('many batches arrive whole', async () => {
    const store = t.store({ columns: ['n long'], select: `${numbers(4)} order by 1` });
    expect(await store.Retrieve()).toBe(10_000);
    expect(column(store, 'n')).toEqual(Array.from({ length: 10_000 }, (_, n) => n));
  });

  test('a signal that aborts after its statement has ended stops no later one', async () => {
    const db = await t.connect();
    const stopper = new AbortController();
    await db.sql.withSignal(stopper.signal).scalar('select 1 as n');
    const later = db.sql.scalar('select 2 as n');
    stopper.abort();
    expect(Number(await later)).toBe(2);
  });

  test('an abort leaves the store as it was and the pool usable', async () => {
    const db = await t.connect({ poolSize: 1 });
    const store = t.store({ columns: ['n long'], select: numbers(5) }, db);
    const stopper = new AbortController();
    store.on('RetrieveRow', () => stopper.abort());
    await expect(store.Retrieve({ signal: stopper.signal })).rejects.toMatchObject({ code: 'ABORTED' });
    expect([store.RowCount(), await t.names(db)]).toEqual([0, ['Ann', 'Bob', 'Cy']]);
  });

  test('describeSelect gives names and types', async () => {
    const columns = await t.db.describeSelect(`select id, name as who, pay from ${TABLE} where id = :id`);
    expect(columns).toMatchObject([
      { name: 'id', type: 'long' },
      { name: 'who', type: 'char(20)' },
      // SQLite's ODBC driver does not tell the scale.
      { name: 'pay', type: t.isOdbc && t.dialect === 'sqlite' ? 'decimal' : 'decimal(2)' },
    ]);
    // Babelfish does not tell where a column comes from.
    if (t.dialect !== 'mssql') expect(columns[0]).toMatchObject({ table: TABLE, column: 'id', key: true });
  });

  const fromProcedure = (text, columns) =>
    new DataStore(define({ columns, args: { least: 'number' }, source: { kind: 'procedure', text } }), t.db);

  t.on('mssql')('any result set of a procedure', async () => {
    await t.db.sql.execute('drop procedure if exists pbds_staff_from');
    await t.db.sql.execute(`create procedure pbds_staff_from @least int as begin
      select id from ${TABLE} where id < 0; select name from ${TABLE} where id >= @least order by id end`);
    const call = 'execute dbo.pbds_staff_from;1 @least = :least';
    const store = fromProcedure(`2 ${call}`, ['name char(20)']);
    await store.Retrieve(2);
    expect(column(store, 'name')).toEqual(['Bob', 'Cy']);
    expect(await fromProcedure(`1 ${call}`, ['id long']).Retrieve(2)).toBe(0);
    await expect(fromProcedure(`3 ${call}`, ['id long']).Retrieve(2)).rejects.toMatchObject({
      code: 'RESULT_MISMATCH',
    });
  });

  t.on('postgres')('a function stands in for a procedure', async () => {
    await t.db.sql.execute(`create or replace function pbds_staff_from(first_id int) returns table (who varchar)
      language sql as $$ select name from ${TABLE} where id >= first_id order by id $$`);
    for (const list of ['@first_id = :least', ':least']) {
      const store = fromProcedure(`1 execute pbds_staff_from;1 ${list}`, ['name char(20)']);
      await store.Retrieve(2);
      expect(column(store, 'name')).toEqual(['Bob', 'Cy']);
    }
  });

  t.on('sqlite')('a procedure is refused', async () => {
    const store = fromProcedure('1 execute p :least', ['id long']);
    expect([await store.Retrieve(1), store.lastError.code]).toEqual([-1, 'DATABASE_UNSUPPORTED']);
  });
});
