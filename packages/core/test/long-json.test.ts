import { configureLimits, DataStore } from '@pbds/api';
import { changesOf, define } from '@pbds/testing';

const store = () => new DataStore(define({ columns: ['id long', 'name char(20)'] }));
const rows = Array.from({ length: 20_000 }, (_, id) => ({ id, name: `name ${id}` }));

test('a long text gives the same rows, ranges and statuses as a short one', () => {
  const [plain, changed] = [store(), store()];
  expect(plain.ImportJson(JSON.stringify(rows), 'Primary!', 19_999)).toBe(2);
  expect(JSON.parse(plain.ExportJson())).toEqual(rows.slice(-2));
  const cells = rows.map(({ id, name }) => [1, { id: [id], name: ['new', 1, name] }]);
  expect(changed.ImportJson(JSON.stringify(changesOf('d_test', cells, cells.slice(0, 3))))).toBe(20_003);
  expect([changed.DeletedCount(), changed.GetItemString(20_000, 'name', 'Primary!', true)]).toEqual([3, 'name 19999']);
});

test('a fault at the end of a long text leaves no row', () => {
  const target = store();
  expect(target.ImportJson(JSON.stringify([...rows, 7]))).toBe(-5);
  expect(target.ImportJson(JSON.stringify(rows).slice(0, -1))).toBe(-4);
  expect(target.RowCount()).toBe(0);
});

test('the limit is on the values of one row', () => {
  const [target, before] = [store(), configureLimits({ jsonRowValues: 10 })];
  const results = [target.ImportJson(JSON.stringify(rows)), target.ImportJson(JSON.stringify([rows]))];
  configureLimits(before);
  expect([results, target.lastError.details.limit]).toEqual([[20_000, -1], 'jsonRowValues']);
});
