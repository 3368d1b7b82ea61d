import { dataType } from '@pbds/values';
import { contract, failureOf, numbers } from './harness';

const TABLE = 'pbds_sessions';
const UNCHANGED = ['Ann', 'Bob', 'Cy'];

async function rowsOf(statement) {
  const rows = [];
  for await (const batch of statement.batches()) rows.push(...batch.rows);
  return rows;
}

export const sessions = contract('sessions', TABLE, (t) => {
  const rename = (db, id, name) => db.sql.positional(`update ${TABLE} set name = ? where id = ?`, [name, id]).execute();
  const scratch = t.dialect === 'mssql' ? '#scratch' : 'scratch';
  const makeScratch = `create ${t.dialect === 'mssql' ? '' : 'temporary '}table ${scratch} (n int)`;
  /** A setting: how to change it, how to read it, and its value before and after. */
  const [change, read, usual, changed] = t.pick({
    sqlite: ['pragma cache_size = 77', 'select cache_size from pragma_cache_size', -2000, 77],
    postgres: ["set work_mem = '77MB'", "select current_setting('work_mem')", '4MB', '77MB'],
    mssql: ['set datefirst 3', 'select @@datefirst', 7, 3],
  });
  const setting = (db) => db.sql.scalar(read);

  test('a connection is clean when it is lent', async () => {
    const db = await t.connect({ poolSize: 1 });
    const before = await setting(db);
    await db.fork().sql.execute(change);
    for (const _ of [1, 2]) await db.fork().sql.execute(makeScratch);
    expect([await setting(db), before === changed]).toEqual([before, false]);
  });

  t.onNative('postgres')('what a function left is cleared too', async () => {
    const db = await t.connect({ poolSize: 1 });
    await db.sql.execute(`create or replace function pbds_greedy() returns text language sql
      as $$ select set_config('work_mem', '77MB', false) $$`);
    expect([await db.sql.scalar('select pbds_greedy()'), await setting(db)]).toEqual([changed, usual]);
  });

  t.on('mssql')("one Retrieve's row limit, database and temporary table do not reach the next", async () => {
    const db = await t.connect({ poolSize: 1 });
    const retrieve = (select) => t.store({ columns: ['id long'], select }, db.fork()).Retrieve();
    expect(await retrieve(`set rowcount 1 select id from ${TABLE}`)).toBe(1);
    await db.sql.execute('use master');
    for (const _ of [1, 2]) expect(await retrieve(`select id into #w from ${TABLE} select id from #w`)).toBe(3);
  });

  test('setup statements run on every connection, and again after one was cleaned', async () => {
    const db = await t.connect({ poolSize: 2, setup: change });
    expect(await Promise.all([setting(db), setting(db.fork())])).toEqual([changed, changed]);
    await Promise.all([db.sql.execute(makeScratch), db.sql.execute(makeScratch)]);
    expect(await Promise.all([setting(db), setting(db.fork())])).toEqual([changed, changed]);
    const error = await failureOf(t.connect({ setup: [change, 'select * from pbds_no_such_table'] }));
    expect(error).toMatchObject({ code: 'CONNECTION_FAILED', message: expect.stringContaining('statement 2 of 2') });
  });

  t.on('mssql', 'postgres')('the default isolation level holds inside and outside transactions', async () => {
    const [sql, expected] = t.pick({
      postgres: ["select current_setting('transaction_isolation')", 'read uncommitted'],
      mssql: ['select transaction_isolation_level from sys.dm_exec_sessions where session_id = @@spid', 1],
    });
    const db = await t.connect({ poolSize: 1, isolation: 'read uncommitted' });
    const level = () => db.sql.scalar(sql);
    expect(await db.transaction(level, { isolation: 'read committed' })).not.toBe(expected);
    expect([await level(), await db.transaction(level)]).toEqual([expected, expected]);
    const session = await db.session();
    await session.transaction(() => {}, { isolation: 'read committed' });
    expect(await session.sql.scalar(sql)).toBe(expected);
  });

  test('each keeps its own settings and temporary tables, and leaves none behind', async () => {
    const db = await t.connect({ poolSize: 3 });
    const before = await setting(db);
    const use = async (n) => {
      const session = await db.session({ setup: change });
      await session.sql.execute(makeScratch);
      await session.sql.execute(`insert into ${scratch} values (@n)`, n);
      const seen = [await session.sql.scalar(`select sum(n) from ${scratch}`), await setting(session)];
      await session.close();
      return seen;
    };
    expect(await Promise.all([1, 2, 3, 4].map(use))).toEqual([1, 2, 3, 4].map((n) => [n, changed]));
    expect(await setting(db)).toBe(before);
  });

  t.on('mssql')('a temporary table that is made with parameters lasts', async () => {
    const session = await t.db.session();
    await session.sql.execute(`select id into #w from ${TABLE} where id > @least`, 1);
    const store = t.store({ table: '#w', columns: ['id long key'], keyInPlace: true }, session);
    expect(await store.Retrieve()).toBe(2);
    store.SetItem(1, 'id', 9);
    expect(await store.Update()).toBe(1);
  });

  test('without autoCommit, only commit saves', async () => {
    const session = await t.db.session({ autoCommit: false });
    await session.commit();
    const store = await t.staff({}, session);
    store.SetItem(1, 'name', 'One');
    await store.Update();
    await rename(session, 2, 'Two');
    await session.rollback();
    expect([store.ModifiedCount(), await t.names()]).toEqual([1, UNCHANGED]);
    await store.Update();
    await session.commit();
    await rename(session, 2, 'Two');
    await session.sql.execute('commit');
    await rename(session, 3, 'Lost');
    await session.close();
    expect(await t.names()).toEqual(['One', 'Two', 'Cy']);
    await expect(t.names(session)).rejects.toMatchObject({ code: 'CONTEXT_CLOSED' });
  });

  test('turning autoCommit on commits', async () => {
    const session = await t.db.session({ autoCommit: false });
    await rename(session, 1, 'One');
    await Promise.all([session.setAutoCommit(true), rename(session, 2, 'Two')]);
    await session.rollback();
    expect(await t.names()).toEqual(['One', 'Two', 'Cy']);
    await expect(t.db.setAutoCommit(false)).rejects.toMatchObject({ code: 'TRANSACTION_STATE' });
  });

  test("a reader's transaction does not hold up another session's write", async () => {
    const [reader, writer] = await Promise.all([1, 2].map(() => t.db.session({ autoCommit: false })));
    await t.names(reader);
    await rename(writer, 1, 'One');
    await writer.commit();
    expect((await t.names(reader))[0]).toBe('One');
  });

  test('a statement that fails does not end the transaction', async () => {
    const session = await t.db.session({ autoCommit: false });
    await rename(session, 1, 'One');
    await expect(rename(session, 2, null)).rejects.toMatchObject({ code: 'CONSTRAINT_VIOLATED' });
    // Babelfish ends a transaction on any error that it has no number for.
    if (t.dialect !== 'mssql') await failureOf(session.sql.select('select * from pbds_no_such_table'));
    await rename(session, 3, 'Three');
    await session.commit();
    expect(await t.names()).toEqual(['One', 'Bob', 'Three']);
  });

  test.each([true, false])('statements run between the rows of a cursor, with autoCommit %s', async (autoCommit) => {
    const session = await t.db.session({ autoCommit });
    let count = 0;
    for await (const { rows } of session.sql.positional(numbers(4)).batches()) {
      count += rows.length;
      await session.transaction(() => rename(session, 1, `At ${count}`));
    }
    await session.commit();
    expect((await t.names())[0]).toBe('At 10000');
  });

  test("a handler's SQL runs in the transaction of the Retrieve or Update that awaits it", async () => {
    const session = await t.db.session({ autoCommit: false });
    const rows = t.store({ columns: ['n long'], select: numbers(4) }, session);
    rows.on('RetrieveRow', async ({ row }) => void (row === 1 && (await rename(session, 1, 'Reading'))));
    expect(await rows.Retrieve()).toBe(10_000);
    const staff = await t.staff({}, session);
    staff.on('SQLPreview', async () => void (await rename(session, 2, 'Saving')));
    staff.SetItem(3, 'name', 'Saved');
    await staff.Update();
    expect(await t.names(session)).toEqual(['Reading', 'Saving', 'Saved']);
    await session.rollback();
    expect(await t.names()).toEqual(UNCHANGED);
  });

  test('positional statements give rows by position, with their columns', async () => {
    const parts = [
      `select name, 7, name from ${TABLE} where name <> '?' and id in (`,
      ') and ',
      ' is null order by id',
    ];
    const statement = t.db.sql.positional(parts, [[1, 3], { value: null, type: dataType('long') }]);
    const { value } = await statement.batches().next();
    expect(value.columns[0]).toEqual({ name: 'name', type: 'char(20)' });
    expect((await rowsOf(statement)).map((row) => row.map(String))).toEqual([
      ['Ann', '7', 'Ann'],
      ['Cy', '7', 'Cy'],
    ]);
    expect(await rowsOf(t.db.sql.positional(`delete from ${TABLE} where id = ?`, [9]))).toEqual([]);
    await expect(t.db.sql.positional('select ?, ?', [1]).execute()).rejects.toMatchObject({ code: 'SQL_PARAMETER' });
  });

  test('writeCount grows with writes and rollbacks, and not with reads', async () => {
    const store = await t.staff();
    store.SetItem(1, 'name', 'One');
    const grows = async (work) => {
      const before = t.db.writeCount;
      await work();
      return t.db.writeCount > before;
    };
    expect([
      await grows(() => t.names()),
      await grows(() => rename(t.db, 2, 'Two')),
      await grows(() => store.Update()),
      await grows(() => t.db.beginTransaction()),
      await grows(() => t.db.rollback()),
      await grows(() => store.Retrieve()),
    ]).toEqual([false, true, true, false, true, false]);
  });

  test('a full pool says so', async () => {
    const db = await t.connect({ poolSize: 1, connectTimeout: 1000 });
    await db.session();
    await expect(t.names(db)).rejects.toMatchObject({
      code: 'CONNECTION_FAILED',
      message: expect.stringContaining('every connection'),
      details: { transient: true },
    });
  });
});
