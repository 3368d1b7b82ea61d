import { DataStore } from '@pbds/api';
import { column, EMP, employees } from './employees';

function arranged(ds, { filter, sort }) {
  if (sort !== undefined) expect([ds.SetSort(sort), ds.Sort()]).toEqual([1, 1]);
  if (filter !== undefined) expect([ds.SetFilter(filter), ds.Filter()]).toEqual([1, 1]);
  return column(ds, 'id');
}

test('Filter tests hidden rows again, and a null result hides a row', () => {
  const ds = employees();
  ds.SetFilter('dept = 20');
  expect(ds.RowCount()).toBe(5);
  expect(arranged(ds, { filter: 'dept = 20' })).toEqual([3, 4]);
  expect(arranged(ds, { filter: 'sal < 150' })).toEqual([1, 5]);
  expect(arranged(ds, { filter: '' })).toEqual([1, 2, 3, 4, 5]);
});

test('rows that come back from the filter buffer take their place in the last sort', () => {
  const ds = employees();
  expect(arranged(ds, { sort: 'sal D', filter: 'dept = 20' })).toEqual([3, 4]);
  expect(arranged(ds, { filter: '' })).toEqual([2, 3, 4, 1, 5]);
});

test('criteria that do not compile are refused and the old ones stay', () => {
  const ds = employees({ filter: 'id > 3', sort: 'name' });
  expect([ds.SetFilter('id >'), ds.SetFilter('nope = 1'), ds.SetSort('nope A')]).toEqual([-1, -1, -1]);
  expect(ds.Describe('DataWindow.Table.Filter DataWindow.Table.Sort')).toBe('id > 3\nname A');
});

test('a filter that fails while it runs moves no row', () => {
  const ds = employees();
  ds.SetFilter('f_missing(id) = 1');
  expect([ds.Filter(), ds.RowCount()]).toEqual([-1, 5]);
  expect(ds.lastError.message).toMatch(/f_missing/);
});

test('Find is inclusive and case-sensitive, and goes backward when start is after end', () => {
  const ds = employees();
  expect([
    ds.Find('dept=10', 5, 1),
    ds.Find("name='BOB'", 1, 5),
    ds.Find('id=5', 6, 5),
    ds.Find('id=5', 1, 99),
  ]).toEqual([2, 0, 5, 5]);
  expect([ds.Find('id=', 1, 5), ds.Find('id=1', -1, 5)]).toEqual([-1, -5]);
});

test('group breaks wait for GroupCalc after an edit', () => {
  const ds = employees({ groups: [['dept']] });
  expect([0, 1, 2, 4, 6].map((row) => ds.FindGroupChange(row, 1))).toEqual([1, 1, 3, 5, 0]);
  ds.SetItem(3, 'dept', 10);
  expect(ds.FindGroupChange(2, 1)).toBe(3);
  ds.GroupCalc();
  expect([ds.FindGroupChange(2, 1), ds.FindGroupChange(1, 2)]).toEqual([4, -5]);
});

test("a group's own sort moves whole groups", () => {
  const groups = [{ level: 1, by: ['dept'], sort: 'sum(sal for group 1) D' }];
  const sorted = new DataStore({ ...employees().definition, style: 'tree', groups });
  sorted.GroupCalc();
  expect(column(sorted, 'id')).toEqual([3, 4, 1, 2, 5]);
});

test("groups of one value that a group's sort brings together become one", () => {
  const groups = [{ level: 1, by: ['dept'], sort: 'dept A' }];
  const ds = new DataStore({ ...employees().definition, style: 'tree', groups });
  ds.SetItem(5, 'dept', 10);
  ds.GroupCalc();
  expect([column(ds, 'id'), ds.FindGroupChange(2, 1)]).toEqual([[1, 2, 5, 3, 4], 4]);
});

test('FindRequired finds null required columns, in both of its forms', () => {
  const ds = employees({
    columns: [...EMP.columns.slice(0, 3), ['sal decimal(2)', { control: { 'edit.required': true } }]],
  });
  expect(ds.FindRequired('Primary!', 1, 1)).toEqual({ row: 2, column: 4, name: 'sal' });
  expect(ds.FindRequired('Primary!', 1, 1, true).row).toBe(0);
  const [row, number, name] = [{ value: 2 }, { value: 5 }, { value: 'x' }];
  expect(ds.FindRequired('Primary!', row, number, name, false)).toBe(1);
  expect([row.value, number.value, name.value]).toEqual([0, 0, '']);
});
