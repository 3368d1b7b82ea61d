import { DataStore, Library } from '@pbds/api';
import { define } from '@pbds/testing';
import { column, EMP, employeeDatabase, retrievedEmployees } from './employees';

const BY_DEPT = {
  ...EMP,
  name: 'd_by_dept',
  select: 'select * from emp where dept = :wanted',
  args: { wanted: 'number' },
};

test("the definition's filter and sort apply, and expressions see the arguments", async () => {
  const ds = new DataStore(define({ ...BY_DEPT, filter: 'sal > wanted * 10' }), await employeeDatabase());
  expect([await ds.Retrieve('20', 'extra'), ds.FilteredCount(), ds.GetRow()]).toEqual([1, 1, 1]);
  expect([await ds.Retrieve(), ds.lastError.code]).toEqual([-1, 'BAD_RETRIEVAL_ARGUMENT']);
  expect([await ds.Retrieve('x'), ds.lastError.details.argument, ds.RowCount()]).toEqual([-1, 'wanted', 1]);
});

test('the events fire in order, and their codes append, stop and cancel', async () => {
  const { ds } = await retrievedEmployees();
  const seen = [];
  let start = 2;
  ds.on('RetrieveStart', () => start)
    .on('SQLPreview', ({ sqlType }) => void seen.push(sqlType))
    .on('RetrieveRow', ({ row }) => (seen.push(ds.GetItem(row, 'name')) === 3 ? 1 : 0))
    .on('RetrieveEnd', ({ rowCount }) => void seen.push(rowCount));
  expect([await ds.Retrieve(), seen]).toEqual([7, ['PreviewSelect!', 'Ann', 'bob', 7]]);
  start = 1;
  expect([await ds.Retrieve(), ds.RowCount()]).toEqual([-1, 7]);
});

test('a failed Retrieve throws and leaves the store as it was', async () => {
  const { ds, db } = await retrievedEmployees();
  ds.SetItem(1, 'name', 'Anna');
  ds.DeleteRow(2);
  await db.sql.execute("update emp set dept = 'none' where id = 4");
  await expect(ds.Retrieve()).rejects.toThrow(/dept/);
  await expect(ds.Retrieve({ signal: AbortSignal.abort() })).rejects.toMatchObject({ name: 'DataStoreError' });
  expect([column(ds, 'name'), ds.ModifiedCount(), ds.DeletedCount()]).toEqual([['Anna', 'Cy', 'Dee', 'Eve'], 1, 1]);
});

test('Create drops the link to the database', async () => {
  const { ds, db } = await retrievedEmployees();
  ds.Create(await db.SyntaxFromSQL('select id, name from emp where id < 3', 'style(type=grid)'));
  expect([await ds.Retrieve(), ds.SetTransObject(db), await ds.Retrieve()]).toEqual([-1, 1, 2]);
  expect(ds.Describe('DataWindow.Processing DataWindow.Table.UpdateTable id.Key name.ColType')).toBe(
    '1\nemp\nyes\nchar(20)',
  );
});

test('SetSQLSelect follows a new table, and a join ends updatability', async () => {
  const { ds, db } = await retrievedEmployees();
  await db.sql.execute('create table old_emp as select id as nr, name, dept, sal from emp where id = 1');
  expect([
    ds.SetSQLSelect('select id from emp'),
    ds.SetSQLSelect('select o.nr, name, dept, sal from old_emp o'),
  ]).toEqual([-1, 1]);
  expect([await ds.Retrieve(), ds.Describe('DataWindow.Table.UpdateTable id.dbName')]).toEqual([
    1,
    'old_emp\nold_emp.nr',
  ]);
  ds.SetSQLSelect('select e.id, e.name, e.dept, e.sal from emp e, old_emp');
  expect([ds.Describe('DataWindow.Table.UpdateTable'), ds.GetSQLSelect()]).toEqual([
    '?',
    expect.stringContaining('old_emp'),
  ]);
});

test('query mode joins cells with AND and rows with OR, and binds what was typed', async () => {
  const { ds } = await retrievedEmployees({
    select: 'select id, name as who, dept, sal from emp where id = 1 or id > 2 order by id',
  });
  ds.Modify('DataWindow.QueryMode=yes');
  ds.InsertRow(0);
  ds.InsertRow(0);
  for (const [row, name, text] of [
    [1, 'dept', 'in (10, 20)'],
    [1, 'sal', '< 250'],
    [2, 'name', 'like E%'],
    [3, 'name', "' or 1=1 --"],
  ]) {
    expect([ds.SetRow(row), ds.SetColumn(name), ds.SetText(text), ds.AcceptText()]).toEqual([1, 1, 1, 1]);
  }
  ds.Modify('DataWindow.QueryMode=no');
  expect([ds.RowCount(), await ds.Retrieve(), column(ds, 'id')]).toEqual([4, 3, [1, 4, 5]]);
  expect(ds.GetSQLSelect()).toContain("(name LIKE 'E%')");
  ds.Modify('DataWindow.QueryClear=yes');
  expect(await ds.Retrieve()).toBe(4);
});

describe('children', () => {
  const departments = { name: 'd_depts', columns: ['nr long', 'title char(9)'] };
  const select = "select distinct dept, 'D' || dept from emp order by 1";
  const dropDown = (name) => [
    'dept long',
    { control: { 'dddw.name': name, 'dddw.datacolumn': 'nr', 'dddw.displaycolumn': 'title' } },
  ];
  const report = (name, dataObject, nestArguments) => ({
    kind: 'report',
    name,
    band: 'detail',
    dataObject,
    nestArguments,
    properties: {},
  });
  const open = async (spec, ...others) => {
    const library = new Library(others.map(define), { functions: { F_Twice: (n) => n * 2 } });
    return new DataStore(define(spec), await employeeDatabase({ library }));
  };

  test('a drop-down is retrieved with its parent, in time for a sort on its display value', async () => {
    const ds = await open(
      { ...EMP, columns: EMP.columns.with(2, dropDown('D_DEPTS')), sort: 'lookupdisplay(dept) D, id A' },
      { ...departments, select },
    );
    await ds.Retrieve();
    const child = {};
    expect([column(ds, 'id'), ds.GetChild('dept', child), child.value.RowCount()]).toEqual([[5, 3, 4, 1, 2], 1, 3]);
    child.value.SetItem(3, 'title', 'Legal');
    await ds.Retrieve();
    expect([ds.LookUpDisplay(1, 'dept'), ds.GetChild('name'), ds.Evaluate('f_twice(id)', 1)]).toEqual([
      'Legal',
      null,
      10,
    ]);
  });

  test.each(['d_missing', 'd_depts'])('the parent is retrieved although %s is missing or fails', async (name) => {
    const ds = await open(
      { ...EMP, columns: EMP.columns.with(2, dropDown(name)) },
      { ...departments, select: 'select a, b from nowhere' },
    );
    expect([await ds.Retrieve(), ds.InsertRow(0), ds.LookUpDisplay(1, 'dept')]).toEqual([5, 6, '10']);
  });

  test('a nested report is retrieved for each row with its arguments', async () => {
    const ds = await open({ ...departments, select, controls: [report('staff', 'd_by_dept', [' nr '])] }, BY_DEPT);
    await ds.Retrieve();
    expect([1, 2, 3].map((row) => [...ds.Object.staff[row].Object.name])).toEqual([
      ['Ann', 'bob'],
      ['Cy', 'Dee'],
      ['Eve'],
    ]);
    expect([...ds.Object.staff[ds.InsertRow(0)].Object.name]).toEqual([]);
  });

  test('a composite passes its arguments on', async () => {
    const controls = [report('a', 'd_by_dept', ['low + 10']), report('b', 'd_by_dept'), report('c', 'd_missing')];
    const ds = await open(
      { style: 'composite', columns: ['x char(1)'], args: { low: 'number', wanted: 'number' }, controls },
      BY_DEPT,
    );
    expect(await ds.Retrieve(10, 30)).toBe(1);
    expect(['a', 'b'].map((name) => column(ds.GetChild(name), 'id'))).toEqual([[3, 4], [5]]);
  });

  test('a report that holds itself is stopped by the limit', async () => {
    const spec = { ...departments, select: "select 1, 'x'", controls: [report('again', 'd_depts')] };
    const ds = await open(spec, spec);
    expect([await ds.Retrieve(), ds.lastError.code, ds.RowCount()]).toEqual([-1, 'LIMIT_EXCEEDED', 0]);
  });
});

describe('crosstabs', () => {
  const heading = (name, text) => ({ kind: 'text', name, band: 'header', properties: { text } });
  const crosstab = {
    style: 'crosstab',
    select: "select case when id % 2 = 1 then 'odd' else 'even' end, dept, sal from emp",
    crosstab: { rows: 'kind', columns: 'dept', values: 'sum(sal for crosstab)', sourceNames: 'kind, dept, sal' },
  };

  test('a dynamic one gets a column, a heading and a total for each value, at each Retrieve', async () => {
    const db = await employeeDatabase();
    const computes = { grand_sum_v: 'crosstabsum(1)', sum_v: 'sum(v for all)' };
    const ds = new DataStore(
      define({ ...crosstab, columns: ['kind char(4)', 'v number'], computes, controls: [heading('v_t', '@dept')] }),
      db,
    );
    await ds.Retrieve();
    expect([...ds]).toEqual([
      { kind: 'even', v: 0, v_1: 200, v_2: null },
      { kind: 'odd', v: 100, v_1: 300, v_2: 50 },
    ]);
    expect([
      ds.Describe('v_t.Text v_2_t.Text'),
      ds.GetItemNumber(2, 'grand_sum_v'),
      ds.GetItemNumber(1, 'sum_v_1'),
    ]).toEqual(['10\n30', 450, 500]);
    await db.sql.execute('delete from emp where dept = 10');
    await ds.Retrieve();
    expect(ds.Describe('DataWindow.Column.Count v_t.Text v_2_t.Text')).toBe('3\n20\n!');
  });

  test('a subtotal stands once for each value of its column', async () => {
    const spec = {
      ...crosstab,
      select: "select 'all', dept, id, sal from emp",
      crosstab: {
        rows: 'kind',
        columns: 'dept, id',
        values: 'sum(sal for crosstab)',
        sourceNames: 'kind, dept, id, sal',
      },
      columns: ['kind char(4)', 'v number'],
      computes: { sum_v: 'crosstabsum(1, 2, "@dept")', all_sum_v: 'sum(sum_v for all)' },
    };
    const db = await employeeDatabase();
    const ds = new DataStore(define(spec), db);
    const totals = async (...names) => (await ds.Retrieve()) && names.map((name) => ds.GetItemNumber(1, name));
    expect(await totals('sum_v', 'sum_v_1', 'sum_v_2', 'all_sum_v_1')).toEqual([100, 500, 50, 500]);
    await db.sql.execute('delete from emp where dept = 10');
    expect(await totals('sum_v', 'sum_v_1')).toEqual([500, 50]);
  });

  test('a static one keeps the columns that its headings name', async () => {
    const spec = {
      ...crosstab,
      properties: { 'crosstab.dynamic': false },
      columns: ['kind char(4)', 'v number', 'v_1 number'],
      controls: [heading('v_t', '30'), heading('v_1_t', '20')],
    };
    const ds = new DataStore(define(spec), await employeeDatabase());
    await ds.Retrieve();
    expect([...ds][1]).toEqual({ kind: 'odd', v: 50, v_1: 300 });
  });
});
