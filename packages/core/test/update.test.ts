import { DataStore } from '@pbds/api';
import { define } from '@pbds/testing';
import { column, EMP, retrievedEmployees, statusOf } from './employees';

test.each([
  [0, 1, 'id = 1'],
  [1, 1, "id = 1 AND name = 'Ann' AND dept = 10 AND sal = 100"],
  [2, 1, 'id = 1 AND sal = 100'],
  [2, 2, 'id = 2 AND sal IS NULL'],
])('updatewhere=%i, row %i', async (where, row, condition) => {
  const { ds, sent } = await retrievedEmployees({ where });
  ds.SetItem(row, 'sal', 110);
  expect(await ds.Update()).toBe(1);
  expect(sent.map((sql) => sql.replaceAll('.00', ''))).toEqual([`UPDATE emp SET sal = 110 WHERE ${condition}`]);
  expect([statusOf(ds, row), ds.GetItemNumber(row, 'sal', 'Primary!', true)]).toEqual(['NotModified!', 110]);
});

test('DELETEs go first, then the primary buffer, then filtered rows; new rows that were deleted send nothing', async () => {
  const { ds, sent } = await retrievedEmployees();
  const ends = [];
  ds.on('UpdateEnd', (counts) => void ends.push(counts));
  ds.SetItem(1, 'dept', 99);
  ds.DeleteRow(5);
  ds.SetItem(ds.InsertRow(0), 'id', 6);
  ds.SetItem(ds.InsertRow(0), 'id', 7);
  ds.DeleteRow(6);
  ds.SetFilter('id > 1');
  ds.Filter();
  ds.InsertRow(0);
  await ds.Update();
  expect(sent).toEqual([
    'DELETE FROM emp WHERE id = 5',
    'INSERT INTO emp ( id ) VALUES ( 6 )',
    'UPDATE emp SET dept = 99 WHERE id = 1',
  ]);
  expect([ends, ds.DeletedCount(), statusOf(ds, 5)]).toEqual([
    [{ rowsInserted: 1, rowsUpdated: 1, rowsDeleted: 1 }],
    0,
    'New!',
  ]);
});

test.each([
  [false, ['DELETE', 'INSERT']],
  [true, ['UPDATE']],
])('a changed key with updatekeyinplace=%s', async (keyInPlace, verbs) => {
  const { ds, sent, names } = await retrievedEmployees({ keyInPlace });
  ds.SetItem(1, 'id', 9);
  await ds.Update();
  expect([sent.map((sql) => sql.split(' ')[0]), (await names()).at(-1)]).toEqual([verbs, 'Ann']);
});

test('a row with no changed updatable column sends nothing but is counted and reset', async () => {
  const { ds, sent } = await retrievedEmployees({ columns: EMP.columns.with(1, 'name char(20) readonly') });
  let updated;
  ds.on('UpdateEnd', ({ rowsUpdated }) => {
    updated = rowsUpdated;
  });
  ds.SetItem(1, 'name', 'Anna');
  ds.SetItemStatus(2, 0, 'Primary!', 'DataModified!');
  expect([await ds.Update(), sent, updated, ds.ModifiedCount()]).toEqual([1, [], 2, 0]);
});

test('a conflict names its row, fires DBError, and saves and loses nothing', async () => {
  const { ds, db, names } = await retrievedEmployees({ where: 1 });
  const errors = [];
  ds.on('DBError', (event) => void errors.push(event));
  await db.sql.execute('update emp set dept = 11 where id = 2');
  for (const row of [1, 2]) ds.SetItem(row, 'name', 'x');
  await expect(ds.Update()).rejects.toMatchObject({ code: 'ROW_CHANGED', details: { row: 2, buffer: 'Primary!' } });
  expect(errors).toMatchObject([{ sqlDbCode: -3, row: 2, sqlSyntax: expect.stringContaining('id = 2') }]);
  expect([ds.ModifiedCount(), (await names())[0]]).toEqual([2, 'Ann']);
  expect([await ds.ReselectRow(2), ds.GetItem(2, 'dept'), ds.GetItem(2, 'name'), await ds.Update()]).toEqual([
    1,
    11,
    'bob',
    1,
  ]);
  await db.sql.execute('delete from emp where id = 2');
  expect([await ds.ReselectRow(2), ds.lastError.code]).toEqual([-1, 'ROW_GONE']);
});

test('SQLPreview can skip, replace and stop', async () => {
  const { ds, names } = await retrievedEmployees();
  const handler = ({ row }) => (row === 1 ? 2 : void ds.SetSQLPreview("update emp set name = 'z' where id = 3"));
  ds.on('SQLPreview', handler);
  for (const row of [1, 3]) ds.SetItem(row, 'name', 'x');
  expect([await ds.Update(), ds.ModifiedCount(), await names()]).toEqual([1, 0, ['Ann', 'bob', 'z', 'Dee', 'Eve']]);
  ds.off('SQLPreview', handler).on('SQLPreview', () => 1);
  ds.DeleteRow(1);
  expect([await ds.Update(), ds.DeletedCount(), (await names()).length]).toEqual([-1, 1, 5]);
});

test('the accept and reset flags, and UpdateStart', async () => {
  const { ds, names } = await retrievedEmployees();
  ds.SetColumn('name');
  ds.SetText('Anna');
  expect([await ds.Update(false), (await names())[0]]).toEqual([1, 'Ann']);
  expect([await ds.Update(true, false), (await names())[0], ds.ModifiedCount()]).toEqual([1, 'Anna', 1]);
  ds.on('UpdateStart', () => 1);
  expect([await ds.Update(), ds.ResetUpdate(), ds.ModifiedCount()]).toEqual([-1, 1, 0]);
});

test('a DataWindow with no update table, or no key, is refused', async () => {
  const { db } = await retrievedEmployees();
  for (const spec of [
    { columns: ['id long'], select: 'select id from emp' },
    { columns: ['id long'], table: 'emp' },
  ]) {
    const ds = new DataStore(define(spec), db);
    await ds.Retrieve();
    ds.DeleteRow(1);
    expect([await ds.Update(), ds.lastError.code]).toEqual([-1, 'NOT_UPDATABLE']);
  }
});

test('an edit made while Update waits is not lost, and two Updates do not send a row twice', async () => {
  const { ds, sent, names } = await retrievedEmployees({ where: 1 });
  ds.SetItem(ds.InsertRow(0), 'id', 6);
  ds.SetItem(6, 'name', 'first');
  const both = Promise.all([ds.Update(), ds.Update()]);
  ds.SetItem(6, 'name', 'second');
  expect([await both, sent.length, (await names()).at(-1), ds.ModifiedCount()]).toEqual([[1, 1], 2, 'second', 0]);
});

test('a rollback gives back statuses, originals, identities and deleted rows, over several Updates', async () => {
  const { ds, db, names } = await retrievedEmployees({
    where: 1,
    columns: EMP.columns.with(0, 'id long key identity'),
  });
  ds.SetItem(1, 'name', 'one');
  ds.SetItem(ds.InsertRow(0), 'name', 'Fay');
  await db.beginTransaction();
  await ds.Update();
  expect(ds.GetItem(6, 'id')).toBe(6);
  ds.SetItem(1, 'name', 'two');
  ds.DeleteRow(2);
  await ds.Update();
  ds.SetItem(5, 'dept', 40);
  await db.rollback();
  expect([statusOf(ds, 1), statusOf(ds, 5), ds.GetItem(5, 'id')]).toEqual(['DataModified!', 'NewModified!', null]);
  expect([ds.GetItem(1, 'name', 'Primary!', true), column(ds, 'id', 'Delete!')]).toEqual(['Ann', [2]]);
  await ds.Update();
  expect(await names()).toEqual(['two', 'Cy', 'Dee', 'Eve', 'Fay']);
});
