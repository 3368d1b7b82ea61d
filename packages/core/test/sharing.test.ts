import { DataStore, Library } from '@pbds/api';
import { define } from '@pbds/testing';
import { column, EMP, employeeDatabase, employees, retrievedEmployees } from './employees';

test.each([
  ['decimal(4)', 'decimal(2)', '10.5'],
  ['decimal(1)', 'decimal(3)', '10.5'],
  ['number', 'decimal(2)', '10.5'],
  ['decimal(2)', 'long', '10.5'],
  ['long', 'decimal(2)', '10'],
])('a %s that is shared to a %s computes with its true values', (mine, theirs, first) => {
  const primary = new DataStore(define({ columns: [`amt ${mine}`], rows: [[first], ['20']] }));
  const secondary = new DataStore(define({ columns: [`amt ${theirs}`] }));
  expect(primary.ShareData(secondary)).toBe(1);
  secondary.Modify('create compute(band=detail name=twice expression="amt * 2")');
  expect(Number(secondary.Evaluate('sum(amt)'))).toBe(Number(first) + 20);
  expect(secondary.GetItemNumber(1, 'twice')).toBe(Number(first) * 2);
  expect(secondary.Find('amt = 20', 1, 2)).toBe(2);
  secondary.ShareDataOff();
  secondary.SetItem(secondary.InsertRow(0), 'amt', 7);
  expect(Number(secondary.Evaluate('sum(amt)'))).toBe(7);
});

describe('a secondary', () => {
  const renamed = (spec) =>
    new DataStore(define({ columns: ['nr long', 'who char(20)', 'unit long', 'pay decimal(2)'], ...spec }));

  test('sets the filter and the sort of Retrieve, in its own names', async () => {
    const { ds } = await retrievedEmployees();
    const secondary = renamed();
    ds.ShareData(secondary);
    secondary.SetFilter('unit = 10');
    secondary.SetSort('nr D');
    expect(await secondary.Retrieve()).toBe(2);
    expect(column(ds, 'id')).toEqual([2, 1]);
    ds.SetFilter('');
    ds.Filter();
    expect(column(ds, 'id')).toEqual([5, 4, 3, 2, 1]);
  });

  test('sorts by the criteria that it came with until some are set', () => {
    const [ds, secondary] = [employees(), renamed({ sort: 'nr D' })];
    ds.ShareData(secondary);
    secondary.Sort();
    expect(column(ds, 'id')).toEqual([5, 4, 3, 2, 1]);
    ds.SetSort('sal A');
    secondary.Sort();
    expect(column(ds, 'id')).toEqual([2, 5, 1, 4, 3]);
  });

  test.each([
    ['SetSQLSelect', (ds, sql) => ds.SetSQLSelect(sql), 1],
    ['Modify', (ds, sql) => ds.Modify(`DataWindow.Table.Select='${sql}'`), ''],
  ])('changes the query through %s, with no database of its own', async (_, change, result) => {
    const { ds } = await retrievedEmployees();
    const secondary = employees();
    ds.ShareData(secondary);
    const sql = 'select id, name, dept, sal from emp where dept = 20';
    expect(change(secondary, sql)).toBe(result);
    expect([ds.GetSQLSelect(), secondary.GetSQLSelect()]).toEqual([sql, sql]);
    expect(await secondary.Retrieve()).toBe(2);
  });

  test('reads the retrieval arguments by name', async () => {
    const ds = new DataStore(define({ ...EMP, args: { a: 'string', n: 'number' } }), await employeeDatabase());
    const secondary = renamed({ args: { n: 'number', other: 'string' } });
    ds.ShareData(secondary);
    await ds.Retrieve('x', 7);
    expect([secondary.Evaluate('n'), secondary.Evaluate('other')]).toEqual([7, null]);
  });

  test("moves the primary's current row by an insert, and stays at the top itself", () => {
    const [ds, secondary] = [employees(), renamed()];
    ds.ShareData(secondary);
    ds.SetRow(3);
    secondary.InsertRow(1);
    expect([ds.GetRow(), secondary.GetRow()]).toEqual([4, 1]);
  });

  test("that is its primary's drop-down is not retrieved", async () => {
    const library = new Library([define({ ...EMP, name: 'd_list' })]);
    const dept = [
      'dept long',
      { control: { 'dddw.name': 'd_list', 'dddw.datacolumn': 'id', 'dddw.displaycolumn': 'name' } },
    ];
    const select = 'select id, name, dept, sal from emp where id < 0';
    const ds = new DataStore(
      define({ ...EMP, select, columns: EMP.columns.with(2, dept) }),
      await employeeDatabase({ library }),
    );
    expect(ds.ShareData(ds.GetChild('dept'))).toBe(1);
    expect(await ds.Retrieve()).toBe(0);
  });
});
