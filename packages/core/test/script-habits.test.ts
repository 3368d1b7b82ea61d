// What real scripts and the vendor's regression tests rely on.
import fs from 'node:fs';
import path from 'node:path';
import { DataStore, importToDatabase, Library, streamRows } from '@pbds/api';
import { define, scratchFolder } from '@pbds/testing';
import { column, EMP, employeeDatabase, employees, retrievedEmployees } from './employees';

test('the column of a TableBlob is in no SELECT and no UPDATE', async () => {
  const blob = {
    kind: 'tableblob',
    name: 'photo',
    band: 'detail',
    properties: { table: 'emp', keyclause: 'id = :id', id: 5 },
  };
  const spec = {
    columns: [...EMP.columns, 'photo blob'],
    select: 'select id, name, dept, sal from emp',
    controls: [blob],
    where: 1,
  };
  const { ds, db, sent } = await retrievedEmployees(spec);
  ds.SetItem(1, 'name', 'Zed');
  ds.SetItem(1, 'photo', new Uint8Array(2));
  expect([ds.RowCount(), await ds.Update(), await ds.ReselectRow(1), ds.SetSQLSelect(spec.select)]).toEqual([
    5, 1, 1, 1,
  ]);
  expect(sent.join()).not.toContain('photo');
  for await (const row of streamRows(ds.definition, db)) expect(row.photo).toBeNull();
});

test('the row that was hidden last is the first of the filter buffer', () => {
  const ds = employees();
  ds.SetFilter('id between 2 and 4');
  ds.Filter();
  expect(column(ds, 'id', 'Filter!')).toEqual([5, 1]);
  ds.SetFilter('id = 3');
  ds.Filter();
  expect(column(ds, 'id', 'Filter!')).toEqual([4, 2, 5, 1]);
  const copy = new DataStore();
  copy.SetFullState(ds.GetFullState());
  expect(column(copy, 'id', 'Filter!')).toEqual([4, 2, 5, 1]);
});

describe('query mode', () => {
  const enter = (ds, row, name, text) =>
    expect([ds.SetRow(row), ds.SetColumn(name), ds.SetText(text), ds.AcceptText()]).toEqual([1, 1, 1, 1]);

  test('has blank rows, which are joined with OR', async () => {
    const { ds } = await retrievedEmployees();
    ds.Modify('DataWindow.QueryMode=yes');
    expect(ds.RowCount()).toBe(24);
    enter(ds, 1, 'id', '1');
    enter(ds, 2, 'id', '3');
    await ds.Retrieve();
    expect(column(ds, 'id')).toEqual([1, 3]);
  });

  test('is entered by QuerySort, whose first row holds the order', async () => {
    const { ds } = await retrievedEmployees({ select: 'select id, name, dept, sal from emp order by id limit 3' });
    ds.Modify('DataWindow.QuerySort=yes');
    expect([ds.Describe('DataWindow.QueryMode DataWindow.QuerySort'), ds.RowCount()]).toEqual(['yes\nyes', 25]);
    enter(ds, 1, 'sal', 'Descending');
    enter(ds, 2, 'dept', '>10');
    await ds.Retrieve();
    expect(column(ds, 'id')).toEqual([3, 4, 5]);
    ds.Modify('DataWindow.QueryMode=yes');
    enter(ds, 1, 'sal', 'Ascending');
    await ds.Retrieve();
    expect(column(ds, 'id')).toEqual([5, 4, 3]);
    ds.Modify('DataWindow.QuerySort=no');
    expect(await ds.Retrieve()).toBe(3);
  });
});

test.each(['', 'hello', '-- select', 'delete from emp where id in (select 1)'])(
  'SetSQLSelect refuses %j',
  async (sql) => {
    const { ds } = await retrievedEmployees();
    expect([ds.SetSQLSelect(sql), await ds.Retrieve()]).toEqual([-1, 5]);
  },
);

test('with no updatable column, Update deletes and inserts nothing, and says so', async () => {
  const { ds, sent, names } = await retrievedEmployees({ columns: EMP.columns.map((spec) => `${spec} readonly`) });
  ds.SetItem(ds.InsertRow(0), 'name', 'x');
  ds.DeleteRow(1);
  expect([await ds.Update(), sent.length, (await names()).length, ds.lastError.code]).toEqual([
    1,
    1,
    4,
    'NOT_UPDATABLE',
  ]);
  await expect(importToDatabase(ds, Buffer.from('id,name\n9,x'))).rejects.toMatchObject({ code: 'NOT_UPDATABLE' });
});

test('null criteria give -1, and a null inside a reference gives null', () => {
  const [ds, name] = [employees(), { value: 'kept' }];
  expect([
    ds.SetFilter(null),
    ds.SetSort(null),
    ds.FindRequired('Primary!', { value: null }, { value: 1 }, name, false),
  ]).toEqual([-1, -1, null]);
  expect(name.value).toBe('kept');
});

test('an unknown DataObject leaves the store with none', async () => {
  const ds = employees({}, new Library());
  ds.DataObject = 'd_missing';
  expect([ds.lastError.code, ds.DataObject, ds.RowCount(), ds.InsertRow(0), await ds.Retrieve()]).toEqual([
    'DATAWINDOW_NOT_FOUND',
    'd_missing',
    0,
    -1,
    -1,
  ]);
});

test("the library's encoding is what ANSI means to SaveAs and ImportFile", async () => {
  const file = path.join(scratchFolder(), 'a.txt');
  const open = () => new DataStore(define({ columns: ['name char(9)'] }), new Library([], { encoding: 'cp949' }));
  const [ds, copy] = [open(), open()];
  ds.ImportString('매출');
  for (const encoding of [undefined, 'EncodingANSI!']) {
    expect(await ds.SaveAs(file, 'Text!', false, encoding)).toBe(1);
    expect(fs.readFileSync(file).toString('hex')).toBe('b8c5c3e20d0a');
  }
  await copy.ImportFile(file);
  fs.writeFileSync(file, '매입');
  await copy.ImportFile(file);
  expect(column(copy, 'name')).toEqual(['매출', '매입']);
});

test("CrosstabData has a crosstab's source rows", async () => {
  const crosstab = { rows: 'dept', columns: 'name', values: 'sum(sal for crosstab)', sourceNames: 'dept, name, sal' };
  const select = 'select dept, name, sal from emp where id > 3';
  const ds = new DataStore(
    define({ columns: ['dept long', 'sal decimal(2)'], style: 'crosstab', crosstab, select }),
    await employeeDatabase(),
  );
  await ds.Retrieve();
  expect(ds.Describe('DataWindow.Table.CrosstabData')).toMatch(/^20\tDee\t200[.0]*\r\n30\tEve\t50[.0]*$/);
});
