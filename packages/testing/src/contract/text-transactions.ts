import { contract, failureOf } from './harness';

const TABLE = 'pbds_text';
const UNCHANGED = ['Ann', 'Bob', 'Cy'];

export const textTransactions = contract('transactions in SQL text', TABLE, (t) => {
  const run = (sql, ...values) => t.db.sql.execute(sql, ...values);
  const insert = (id) => `insert into ${TABLE} values (${id}, 'New', null)`;

  async function edited() {
    const store = await t.staff();
    store.SetItem(1, 'name', 'Mine');
    return store;
  }

  test('take in an Update, and a rollback gives its changes back', async () => {
    const store = await edited();
    await run('begin transaction');
    await store.Update();
    expect([t.db.inTransaction, store.ModifiedCount()]).toEqual([true, 0]);
    await run('rollback transaction');
    expect([t.db.inTransaction, store.ModifiedCount(), await t.names()]).toEqual([false, 1, UNCHANGED]);
    await run('BEGIN TRANSACTION');
    await store.Update();
    await run('COMMIT TRANSACTION');
    expect([t.db.inTransaction, store.ModifiedCount(), await t.names(t.db.fork())]).toEqual([
      false,
      0,
      ['Mine', 'Bob', 'Cy'],
    ]);
  });

  test('mix with commit() and beginTransaction()', async () => {
    expect(await run(`begin transaction; ${insert(7)}`)).toBe(1);
    await t.db.commit();
    await t.db.beginTransaction();
    await run(`${insert(8)}; commit`);
    await t.db.rollback();
    expect(await t.names()).toEqual([...UNCHANGED, 'New', 'New']);
  });

  test('keep the order of calls that were not awaited', async () => {
    await Promise.all([run('begin transaction'), run(insert(7)), run('rollback transaction')]);
    await Promise.all([run(`begin transaction; ${insert(8)}; rollback transaction`), run(insert(9))]);
    expect(await t.db.sql.select(`select id from ${TABLE} where id > 3`)).toEqual([{ id: 9 }]);
  });

  test('a commit inside transaction() is not called a rollback', async () => {
    const store = await edited();
    await t.db.transaction(async () => {
      await store.Update();
      await run('commit');
    });
    expect([store.ModifiedCount(), (await t.names())[0]]).toEqual([0, 'Mine']);
  });

  test('a rollback inside transaction() fails it', async () => {
    const store = await edited();
    const error = await failureOf(t.db.transaction(() => store.Update().then(() => run('rollback'))));
    expect([error.code, store.ModifiedCount(), await t.names()]).toEqual(['TRANSACTION_ABORTED', 1, UNCHANGED]);
  });

  test.each(['; commit', ''])('a script that fails leaves a sound pool (ending "%s")', async (ending) => {
    const db = await t.connect({ poolSize: 1 });
    const script = db.sql.execute(`begin transaction; ${insert(1)}${ending}`);
    await expect(script).rejects.toMatchObject({ code: 'CONSTRAINT_VIOLATED' });
    expect([db.inTransaction, await t.names(db.fork())]).toEqual([false, UNCHANGED]);
  });

  test("one fork's transaction never reaches another's work", async () => {
    const db = await t.connect({ poolSize: 1 });
    const first = db.fork();
    await first.sql.execute(`begin transaction; ${insert(7)}`);
    const other = db.fork().sql.execute(insert(8));
    await first.sql.execute('rollback');
    await other;
    expect(await db.sql.select(`select id from ${TABLE} where id > 3`)).toEqual([{ id: 8 }]);
  });

  test('a Retrieve that leaves one open is an error', async () => {
    const store = t.store({ columns: ['id long'], select: `select 1; begin transaction; ${insert(7)}` });
    if (t.dialect === 'postgres' && !t.isOdbc) await failureOf(store.Retrieve());
    else await expect(store.Retrieve()).rejects.toMatchObject({ code: 'TRANSACTION_STATE' });
    expect([t.db.inTransaction, await t.names()]).toEqual([false, UNCHANGED]);
  });

  t.onNative('postgres')('a commit after a failed statement says that it rolled back', async () => {
    await run(`begin; ${insert(7)}`);
    await failureOf(run(insert(1)));
    await expect(run('commit')).rejects.toMatchObject({ code: 'TRANSACTION_ABORTED' });
    expect([t.db.inTransaction, await t.names()]).toEqual([false, UNCHANGED]);
  });

  t.on('mssql')('they nest, and may have parameters', async () => {
    await run(`begin tran insert into ${TABLE} values (@id, @name, null)`, 7, "O'N\\\new");
    await run('begin tran');
    await run('commit tran');
    expect([t.db.inTransaction, (await t.names())[3]]).toEqual([true, "O'N\\\new"]);
    await run('if @@trancount > 5 commit else rollback');
    expect([t.db.inTransaction, await t.names()]).toEqual([false, UNCHANGED]);
  });
});
