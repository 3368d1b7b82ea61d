import { column, contract, failureOf } from './harness';

const TABLE = 'pbds_update';

export const update = contract('Update', TABLE, (t) => {
  const run = (sql) => t.db.sql.execute(sql);

  function add(store, values) {
    const row = store.InsertRow(0);
    for (const [name, value] of Object.entries(values)) store.SetItem(row, name, value);
  }

  test('inserts, updates, deletes and filtered rows, with their previews', async () => {
    const store = await t.staff({ where: 1 });
    const previews = [];
    store.on('SQLPreview', ({ sqlSyntax }) => void previews.push(sqlSyntax));
    store.SetItem(2, 'name', "O'Bob");
    store.DeleteRow(1);
    add(store, { id: 4, name: 'Dee' });
    store.SetFilter('id <> 2');
    store.Filter();
    await store.Update();
    expect(previews).toEqual([
      `DELETE FROM ${TABLE} WHERE id = 1 AND name = 'Ann' AND pay = 10.5 `,
      `INSERT INTO ${TABLE} ( id, name ) VALUES ( 4, 'Dee' )`,
      `UPDATE ${TABLE} SET name = 'O''Bob' WHERE id = 2 AND name = 'Bob' AND pay IS NULL `,
    ]);
    expect(await t.names()).toEqual(["O'Bob", 'Cy', 'Dee']);
  });

  test.each([
    [0, 'name', false],
    [1, 'pay', true],
    [2, 'pay', false],
    [2, 'name', true],
  ])('WHERE mode %i, when another user changed %s: conflict is %s', async (where, changed, conflicts) => {
    const store = await t.staff({ where }, await t.connect({ errors: 'return' }));
    await run(`update ${TABLE} set ${changed} = '7' where id = 2`);
    store.SetItem(2, 'name', 'Mine');
    expect([await store.Update(), (await t.names())[1] === 'Mine']).toEqual(conflicts ? [-1, false] : [1, true]);
  });

  test.each([false, true])('a key can change, with keyInPlace %s', async (keyInPlace) => {
    const store = await t.staff({ keyInPlace });
    store.SetItem(1, 'id', 9);
    await store.Update();
    expect(await t.names()).toEqual(['Bob', 'Cy', 'Ann']);
  });

  test('a key that matches several rows is a conflict', async () => {
    await run(`update ${TABLE} set name = 'Same'`);
    const store = await t.staff({ columns: ['id long', 'name char(20) key', 'pay decimal(2)'] });
    store.SetItem(1, 'pay', 1);
    await expect(store.Update()).rejects.toMatchObject({ code: 'ROW_CHANGED', details: { sqlDbCode: -3, count: 3 } });
    expect(await t.db.sql.scalar(`select count(*) from ${TABLE} where pay = 1`)).toBe(0);
  });

  test('a failure deep in a batch is traced to its row, and nothing is written', async () => {
    const store = await t.staff({ where: 1 });
    for (let id = 4; id <= 1200; id++) add(store, { id: id === 1111 ? 5 : id, name: 'New', pay: id % 3 ? id : null });
    const duplicate = await failureOf(store.Update());
    expect(duplicate).toMatchObject({ code: 'CONSTRAINT_VIOLATED', details: { row: 1111, transient: false } });
    expect([(await t.names()).length, store.ModifiedCount()]).toEqual([3, 1197]);

    store.SetItem(1111, 'id', 1111);
    await store.Update();
    await run(`delete from ${TABLE} where id = 777`);
    for (let row = 1; row <= 1200; row++) store.SetItem(row, 'name', 'Later');
    await expect(store.Update()).rejects.toMatchObject({ code: 'ROW_CHANGED', details: { row: 777 } });
    expect(await t.names()).not.toContain('Later');
  });

  test('SetSQLPreview and skipped statements mix with batches', async () => {
    const store = await t.staff();
    for (const row of [1, 2, 3]) store.SetItem(row, 'name', 'Set');
    store.on('SQLPreview', ({ row, sqlSyntax }) => {
      if (row === 2) store.SetSQLPreview(sqlSyntax.replace('Set', 'Swapped'));
      return row === 3 ? 2 : 0;
    });
    await store.Update();
    expect(await t.names()).toEqual(['Set', 'Swapped', 'Cy']);
  });

  test('ReselectRow reads one row again', async () => {
    const store = await t.staff({ where: 1 });
    await run(`update ${TABLE} set name = 'Theirs'`);
    await store.ReselectRow(2);
    expect(column(store, 'name')).toEqual(['Ann', 'Theirs', 'Cy']);
  });

  test('names that need quotes', async () => {
    await t.create('"pbds order"', '"order" int primary key, "unit price" int', '1, 2');
    const columns = [
      ['a long key', { dbName: 'pbds order.order' }],
      ['b long', { dbName: 'pbds order.unit price' }],
    ];
    const store = t.store({ table: 'pbds order', columns, select: 'select * from "pbds order"' });
    await store.Retrieve();
    store.SetItem(1, 'b', 3);
    await store.Update();
    expect(await t.db.sql.select('select * from "pbds order"')).toEqual([{ order: 1, 'unit price': 3 }]);
  });

  test('identities, defaults and row counts are right under a trigger that writes elsewhere', async () => {
    await t.create('pbds_made', `id ${t.types.identity}, name varchar(20) default 'none', n int null`);
    await t.create('pbds_audit', `id ${t.types.identity}, n int`);
    const audit = 'insert into pbds_audit (n) values (1), (2)';
    await run(audit);
    await run(
      t.pick({
        sqlite: `create trigger pbds_i after insert on pbds_made begin ${audit}; end;
          create trigger pbds_u after update on pbds_made begin ${audit}; end`,
        postgres: `create or replace function pbds_audits() returns trigger language plpgsql
          as $$ begin ${audit}; return null; end $$;
          create trigger pbds_t after insert or update on pbds_made execute function pbds_audits()`,
        mssql: `create trigger pbds_t on pbds_made after insert, update as begin ${audit} end`,
      }),
    );
    const store = t.store({ table: 'pbds_made', columns: ['id long key identity', 'name char(20)', 'n long'] });
    add(store, { n: 1 });
    add(store, { name: 'given' });
    await store.Update();
    expect(column(store, 'id')).toEqual([1, 2]);
    await store.Retrieve();
    expect(column(store, 'name')).toEqual(['none', 'given']);
    expect(await run('update pbds_made set n = 5 where id = 1')).toBe(1);
    store.SetItem(1, 'n', 2);
    await store.Update();
    await run('delete from pbds_made where id = 2');
    store.SetItem(2, 'n', 2);
    await expect(store.Update()).rejects.toMatchObject({ code: 'ROW_CHANGED' });
  });

  test.each([
    [true, 'none'],
    [false, null],
  ])('with disableBind %s, a column that was not set is stored as %s', async (disableBind, stored) => {
    await t.create('pbds_defaults', "id int primary key, name varchar(9) null default 'none'");
    const store = t.store(
      { table: 'pbds_defaults', columns: ['id long key', 'name char(9)'] },
      await t.connect({ disableBind }),
    );
    add(store, { id: 1 });
    await store.Update();
    expect(await t.db.sql.scalar('select name from pbds_defaults')).toBe(stored);
  });

  test('a computed column that is marked as an identity is read from its row', async () => {
    const total = t.dialect === 'mssql' ? 'total as q * 10' : 'total int generated always as (q * 10) stored';
    await t.create('pbds_totals', `q int, ${total}, id ${t.types.identity}`);
    const store = t.store({ table: 'pbds_totals', columns: ['q long', 'total long identity', 'id long key identity'] });
    add(store, { q: 2 });
    await store.Update();
    expect([store.GetItem(1, 'total'), store.GetItem(1, 'id')]).toEqual([20, 1]);
  });

  t.onNative('mssql')('a column that was altered is not written by its old type', async () => {
    const store = await t.staff({ columns: ['id long key', 'pay decimal(4)'] });
    store.SetItem(1, 'pay', '1.5');
    await store.Update();
    await (await t.connect()).sql.execute(`alter table ${TABLE} alter column pay numeric(12,4)`);
    store.SetItem(1, 'pay', '1.2345');
    await store.Update();
    expect(String(await t.db.sql.scalar(`select pay from ${TABLE} where id = 1`))).toBe('1.2345');
  });

  t.on('mssql')('rows are counted under NOCOUNT', async () => {
    const db = await t.connect({ setup: 'set nocount on' });
    const store = await t.staff({}, db);
    store.SetItem(1, 'name', 'Counted');
    await store.Update();
    expect(await db.sql.execute(`delete from ${TABLE} where id > 1`)).toBe(2);
    store.SetItem(2, 'name', 'Gone');
    await expect(store.Update()).rejects.toMatchObject({ code: 'ROW_CHANGED' });
  });

  t.on('mssql')('a rowversion guards the row and is read back', async () => {
    await t.db.transaction(async () => {
      if (/babelfish/i.test(await t.db.sql.scalar('select @@version'))) {
        await run("exec sp_babelfish_configure 'babelfishpg_tsql.escape_hatch_rowversion', 'ignore'");
      }
      await t.create('pbds_versions', 'id int primary key, n int null, v rowversion');
    });
    const store = t.store({ table: 'pbds_versions', columns: ['id long key', 'n long', 'v timestamp'] });
    add(store, { id: 1 });
    const versions = new Set();
    for (const n of [1, 2, 3]) {
      store.SetItem(1, 'n', n);
      await store.Update();
      versions.add(store.GetItem(1, 'v'));
    }
    expect([...versions]).toEqual(Array(3).fill(expect.stringMatching(/^[\da-f]{16}$/)));
    await store.Retrieve();
    expect(store.GetItem(1, 'v')).toBe([...versions][2]);
    await run('update pbds_versions set n = n');
    store.SetItem(1, 'n', 4);
    await expect(store.Update()).rejects.toMatchObject({ code: 'ROW_CHANGED' });
  });

  t.on('mssql', 'postgres')('a stored procedure stands in for INSERT, and its output is read back', async () => {
    await run('drop procedure if exists pbds_hire');
    await run(
      t.pick({
        mssql: `create procedure pbds_hire @who nvarchar(20), @wage decimal(12,2), @made int output as begin
          select @made = max(id) + 1 from ${TABLE}; insert into ${TABLE} values (@made, @who, @wage) end`,
        postgres: `create procedure pbds_hire(who varchar, wage numeric, inout made int) language sql as
          $$ insert into ${TABLE} select max(id) + 1, who, wage from ${TABLE} returning id $$`,
      }),
    );
    const list = [
      { name: 'who', from: 'column', value: 'name' },
      { name: 'wage', from: 'expression', value: 'pay * 2' },
      { name: 'made', from: 'column', value: 'id', direction: 'out' },
    ];
    const store = await t.staff({ updateProcedures: { insert: { name: 'pbds_hire', arguments: list } } });
    store.SetItem(1, 'name', 'Plain');
    add(store, { name: 'Dée', pay: '19.99' });
    await store.Update();
    expect([store.GetItem(4, 'id'), await t.names()]).toEqual([4, ['Plain', 'Bob', 'Cy', 'Dée']]);
    expect(String(await t.db.sql.scalar(`select pay from ${TABLE} where id = 4`))).toBe('39.98');
  });
});
