import { setTimeout as sleep } from 'node:timers/promises';
import { contract, failureOf, gate, numbers } from './harness';

const TABLE = 'pbds_transactions';
const UNCHANGED = ['Ann', 'Bob', 'Cy'];

export const transactions = contract('transactions', TABLE, (t) => {
  const rename = (db, id, name) => db.sql.execute(`update ${TABLE} set name = @name where id = @id`, { id, name });

  async function edited(row, name, db = t.db) {
    const store = await t.staff({ where: 1 }, db);
    store.SetItem(row, 'name', name);
    return store;
  }

  test('a rollback gives every store its changes back', async () => {
    const [first, second] = [await edited(1, 'One'), await edited(2, 'Two')];
    second.DeleteRow(3);
    await t.db.beginTransaction();
    await Promise.all([first.Update(), second.Update()]);
    expect([t.db.inTransaction, first.ModifiedCount(), await t.names()]).toEqual([true, 0, ['One', 'Two']]);
    await t.db.rollback();
    expect([first.ModifiedCount(), second.DeletedCount(), await t.names()]).toEqual([1, 1, UNCHANGED]);
    await t.db.transaction(() => Promise.all([first.Update(), second.Update()]));
    expect([t.db.inTransaction, first.ModifiedCount(), await t.names()]).toEqual([false, 0, ['One', 'Two']]);
  });

  test.each([
    ['a conflict', () => rename(t.db, 3, 'Theirs'), 'ROW_CHANGED'],
    ['a constraint', (store) => store.SetItem(3, 'name', null), 'CONSTRAINT_VIOLATED'],
  ])('an Update that fails on %s leaves nothing, and the transaction goes on', async (_, spoil, code) => {
    const [good, bad] = [await edited(1, 'Good'), await edited(2, 'Half')];
    bad.SetItem(3, 'name', 'Bad');
    await spoil(bad);
    const results = await t.db.transaction(() => Promise.allSettled([bad.Update(), good.Update()]));
    expect(results).toMatchObject([{ reason: { code } }, { value: 1 }]);
    expect((await t.names()).slice(0, 2)).toEqual(['Good', 'Bob']);
  });

  test('an Update that is under way when its transaction fails keeps its changes', async () => {
    const [bad, good] = [await edited(1, null), await edited(2, 'Good')];
    const updates = [];
    await failureOf(
      t.db.transaction(() => {
        updates.push(bad.Update(), good.Update());
        return Promise.all(updates);
      }),
    );
    await Promise.allSettled(updates);
    expect([bad.ModifiedCount(), good.ModifiedCount(), await t.names()]).toEqual([1, 1, UNCHANGED]);
  });

  t.on('sqlite', 'postgres')('a commit that fails leaves the store as it was', async () => {
    await t.create(
      'pbds_deferred',
      `id ${t.types.identity}, boss int references pbds_deferred deferrable initially deferred`,
    );
    const store = t.store({ table: 'pbds_deferred', columns: ['id long key identity', 'boss long'] });
    store.SetItem(store.InsertRow(0), 'boss', 99);
    await expect(store.Update()).rejects.toMatchObject({ code: 'CONSTRAINT_VIOLATED' });
    expect([store.GetItem(1, 'id'), store.GetItemStatus(1, 0, 'Primary!')]).toEqual([null, 'NewModified!']);
    expect(await t.db.sql.scalar('select count(*) from pbds_deferred')).toBe(0);
  });

  test('a nested transaction is a savepoint', async () => {
    const store = await edited(2, 'Inner');
    await t.db.transaction(async () => {
      await rename(t.db, 1, 'Outer');
      await failureOf(t.db.transaction(() => store.Update().then(() => Promise.reject(new Error('no')))));
    });
    expect([store.ModifiedCount(), await t.names()]).toEqual([1, ['Outer', 'Bob', 'Cy']]);
  });

  test('work started beside a transaction on the same context is not part of it', async () => {
    const [written, store] = [gate(), await edited(2, 'Beside')];
    const doomed = t.db.transaction(async () => {
      await rename(t.db, 1, 'Doomed');
      written.open();
      await sleep(50);
      throw new Error('no');
    });
    await written.opened;
    expect(t.db.inTransaction).toBe(false);
    await Promise.all([failureOf(doomed), store.Update(), t.db.transaction(() => rename(t.db, 3, 'Third'))]);
    expect([store.ModifiedCount(), await t.names()]).toEqual([0, ['Ann', 'Beside', 'Third']]);
  });

  test('work that outlives a failed transaction is refused', async () => {
    const ended = gate();
    let straggler;
    await failureOf(
      t.db.transaction(async () => {
        straggler = ended.opened.then(() => rename(t.db, 1, 'Late'));
        throw new Error('no');
      }),
    );
    ended.open();
    await expect(straggler).rejects.toMatchObject({ code: 'TRANSACTION_ABORTED' });
    expect(await t.names()).toEqual(UNCHANGED);
  });

  test('a fork is isolated, and closing it rolls back only its own work', async () => {
    const fork = t.db.fork();
    await fork.beginTransaction();
    await rename(fork, 1, 'Forked');
    // This may wait for the fork's lock, but must never see its work.
    const seen = t.names();
    await sleep(30);
    await fork.close();
    expect([await seen, await t.names()]).toEqual([UNCHANGED, UNCHANGED]);
    await expect(t.names(fork)).rejects.toMatchObject({ code: 'CONTEXT_CLOSED' });
  });

  test('closing the root ends the transactions and streams of its forks', async () => {
    const db = await t.connect();
    const [writer, reader] = [db.fork(), db.fork()];
    await writer.beginTransaction();
    await rename(writer, 1, 'Open');
    await reader.sql.selectLazy(numbers(4)).next();
    await db.close();
    expect(await t.names()).toEqual(UNCHANGED);
  });

  test('more transactions than connections take turns', async () => {
    const db = await t.connect({ poolSize: 2 });
    const raise = (fork) => fork.transaction(() => fork.sql.execute(`update ${TABLE} set pay = pay + 1 where id = 3`));
    await Promise.all(Array.from({ length: 12 }, () => raise(db.fork())));
    expect(Number(await db.sql.scalar(`select pay from ${TABLE} where id = 3`))).toBe(42);
  });

  test.each([
    ['a pool', 10, (_db, work) => work()],
    ['a pool of one', 1, (_db, work) => work()],
    ['a transaction', 10, (db, work) => db.transaction(work)],
  ])('a statement runs while a stream is open, in %s', async (_, poolSize, within) => {
    const db = await t.connect({ poolSize });
    let count = 0;
    await within(db, async () => {
      for await (const _row of db.sql.selectLazy(`select x.n from (${numbers(4)}) x`)) {
        if (count++ % 4000 === 0) await rename(db, 1, `At ${count}`);
      }
    });
    expect([count, (await t.names())[0]]).toEqual([10_000, 'At 8001']);
  });

  test('leaving a stream early keeps the transaction', async () => {
    await t.db.transaction(async () => {
      await rename(t.db, 1, 'Before');
      for await (const _row of t.db.sql.selectLazy(numbers(4))) break;
      await rename(t.db, 2, 'After');
    });
    expect(await t.names()).toEqual(['Before', 'After', 'Cy']);
  });

  test('calls out of turn are refused', async () => {
    const misused = { code: 'TRANSACTION_STATE' };
    await expect(t.db.commit()).rejects.toMatchObject(misused);
    await expect(t.db.transaction(() => t.db.commit())).rejects.toMatchObject(misused);
    await expect(t.db.beginTransaction({ isolation: 'x; drop' })).rejects.toMatchObject({ code: 'INVALID_ARGUMENT' });
    await t.db.beginTransaction();
    await expect(t.db.beginTransaction()).rejects.toMatchObject(misused);
  });

  const onServers = t.on('mssql', 'postgres');

  onServers('an isolation level lasts for its transaction only', async () => {
    const db = await t.connect({ poolSize: 1 });
    const [sql, isolation, expected] = t.pick({
      postgres: ['show transaction_isolation', 'serializable', ['serializable', 'read committed']],
      mssql: [
        'select transaction_isolation_level from sys.dm_exec_sessions where session_id = @@spid',
        'read uncommitted',
        [1, 2],
      ],
    });
    expect([await db.transaction(() => db.sql.scalar(sql), { isolation }), await db.sql.scalar(sql)]).toEqual(expected);
  });

  onServers('a deadlock is coded, and its victim cannot go on', async () => {
    const locked = [gate(), gate()];
    const cross = (db, mine) =>
      db.transaction(async () => {
        await rename(db, mine + 1, `By ${mine}`);
        locked[mine].open();
        await locked[1 - mine].opened;
        const error = await rename(db, 2 - mine, `By ${mine}`).catch((failure) => failure);
        if (error === 1) return;
        expect(error).toMatchObject({ code: 'DEADLOCK', details: { transient: true } });
        await failureOf(rename(db, 3, 'Alone'));
      });
    const results = await Promise.allSettled([cross(t.db.fork(), 0), cross(t.db.fork(), 1)]);
    expect(results.flatMap(({ reason }) => reason?.code ?? [])).toEqual(['TRANSACTION_ABORTED']);
    const winner = `By ${results.findIndex(({ status }) => status === 'fulfilled')}`;
    expect(await t.names()).toEqual([winner, winner, 'Cy']);
  });

  t.on('postgres')('a running statement stops on an abort and on queryTimeout', async () => {
    const db = await t.connect({ poolSize: 1, queryTimeout: 1000 });
    const slow = 'select pg_sleep(50)';
    await expect(db.sql.withSignal(AbortSignal.timeout(30)).scalar(slow)).rejects.toMatchObject({ code: 'ABORTED' });
    await expect(db.sql.execute(slow)).rejects.toMatchObject({
      code: 'DATABASE_TIMEOUT',
      details: { transient: true },
    });
    expect(await t.names(db)).toEqual(UNCHANGED);
  });

  t.on('postgres')('an abort at any moment leaves a sound connection, and no commit that saves nothing', async () => {
    const db = await t.connect({ poolSize: 1 });
    const abort = (delay) =>
      db.sql
        .withSignal(AbortSignal.timeout(delay))
        .scalar('select pg_sleep(0.002)')
        .catch(() => {});
    for (let round = 0; round < 20; round++) {
      await abort(round % 5);
      const name = `At ${round}`;
      const isSaved = await db
        .transaction(() => rename(db, 1, name).then(() => abort(round % 5)))
        .then(
          () => true,
          () => false,
        );
      expect((await t.names(db))[0] === name).toBe(isSaved);
    }
  });

  t.on('sqlite')('a lock that is never freed is a timeout', async () => {
    await t.db.beginTransaction();
    const impatient = await t.connect({ queryTimeout: 30 });
    await expect(rename(impatient, 1, 'x')).rejects.toMatchObject({
      code: 'DATABASE_TIMEOUT',
      details: { transient: true },
    });
  });

  t.on('sqlite')("a reader that has stalled does not hold up another fork's write", async () => {
    const rows = t.db.fork().sql.selectLazy(`select x.n from ${TABLE}, (${numbers(4)}) x`);
    await rows.next();
    await rename(t.db, 1, 'Written');
    let count = 1;
    for await (const _row of rows) count++;
    expect(count).toBe(30_000);
  });
});
