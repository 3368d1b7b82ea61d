import { DataStore, Decimal } from '@pbds/api';
import { storeOf } from '@pbds/core';
import { define, thrownBy } from '@pbds/testing';
import { column, EMP, employees, statusOf } from './employees';

describe('items', () => {
  test('the original value survives several edits, and an equal value still counts as one', () => {
    const ds = employees();
    ds.SetItem(1, 'sal', 110);
    ds.SetItem(1, 'SAL', '120.5');
    ds.SetItem(3, 4, 300);
    expect([ds.GetItemNumber(1, 'sal'), ds.GetItemNumber(1, '#4', 'Primary!', true)]).toEqual([120.5, 100]);
    expect([0, 'sal', 'name'].map((name) => statusOf(ds, 1, name))).toEqual([
      'DataModified!',
      'DataModified!',
      'NotModified!',
    ]);
    expect(ds.ModifiedCount()).toBe(2);
  });

  test('a value of the wrong type is refused and changes nothing', () => {
    const ds = employees();
    expect([
      ds.SetItem(1, 'dept', 'ten'),
      ds.SetItem(1, 'name', 5),
      ds.SetItem(9, 'dept', 1),
      ds.SetItem(1, 'x', 1),
    ]).toEqual([-1, -1, -1, -1]);
    expect(ds.lastError.code).toBe('BAD_COLUMN');
    expect(ds.ModifiedCount()).toBe(0);
  });

  test.each([
    ['BAD_ROW', (ds) => ds.GetItemString(6, 'name')],
    ['BAD_ROW', (ds) => ds.GetItem(1.5, 'name')],
    ['BAD_COLUMN', (ds) => ds.GetItem(1, 'nope')],
    ['WRONG_TYPE', (ds) => ds.GetItemString(1, 'id')],
    ['INVALID_ARGUMENT', (ds) => ds.GetItem(1, 'id', 'Second!')],
  ])('a misuse throws %s', (code, call) => {
    expect(thrownBy(() => call(employees())).code).toBe(code);
  });

  test('a null argument gives null', () => {
    const ds = employees();
    expect([ds.GetItem(null, 'id'), ds.DeleteRow(null), ds.SetText(null), ds.Describe(null)]).toEqual([
      null,
      null,
      null,
      null,
    ]);
  });

  test('computed fields follow edits', () => {
    const ds = employees({ groups: [['dept']], computes: { total: 'sum(sal for group 1)', rich: 'sal > 150' } });
    ds.SetItem(3, 'sal', '300.25');
    expect(ds.GetItemDecimal(4, 'total').toFixed()).toBe('500.25');
    expect([ds.GetItemString(3, 'rich'), ds.GetItemNumber(1, 'rich')]).toEqual(['true', 0]);
    ds.Modify("total.Format='#,##0.0'");
    expect(ds.GetItemFormattedString(4, 'total')).toBe('500.3');
  });

  test('rows iterate as objects, and JSON keeps long decimals as text', () => {
    const ds = new DataStore(define({ columns: ['__proto__ long', 'constructor decimal(2)'] }));
    ds.SetItem(ds.InsertRow(0), '__proto__', 7);
    ds.SetItem(1, 'constructor', '12345678901234567890.12');
    expect(Object.entries([...ds][0])).toEqual([
      ['__proto__', 7],
      ['constructor', new Decimal('12345678901234567890.12')],
    ]);
    expect(JSON.stringify(ds)).toBe('[{"__proto__":7,"constructor":"12345678901234567890.12"}]');
  });
});

describe('inserting and deleting', () => {
  test('initial values wait for the first edit before they count as modified', () => {
    const columns = [
      'id long',
      ['dept long', { initial: '10' }],
      ['note char(3)', { initial: 'spaces' }],
      ['tag char(3)', { initial: 'empty' }],
      ['day date', { initial: 'today' }],
    ];
    const ds = new DataStore(define({ columns }), undefined, { clock: () => '2024-03-01 13:05:00' });
    expect(ds.InsertRow(7)).toBe(1);
    expect([...ds]).toEqual([{ id: null, dept: 10, note: '   ', tag: '', day: '2024-03-01' }]);
    expect([statusOf(ds, 1), statusOf(ds, 1, 'dept'), ds.ModifiedCount()]).toEqual(['New!', 'NotModified!', 0]);
    ds.SetItem(1, 'id', 6);
    expect([statusOf(ds, 1), statusOf(ds, 1, 'dept')]).toEqual(['NewModified!', 'DataModified!']);
    expect(ds.GetItemNumber(1, 'id', 'Primary!', true)).toBe(6);
  });

  test('a DataWindow with no update table drops deleted rows', () => {
    const ds = employees({ table: undefined });
    expect([ds.DeleteRow(0), ds.RowCount(), ds.DeletedCount()]).toEqual([1, 4, 0]);
  });

  test('with no DataWindow, most methods fail but Update and AcceptText do not', async () => {
    const ds = new DataStore();
    expect([await ds.Retrieve(), ds.InsertRow(0), ds.DeleteRow(1), ds.SetFilter('1=1')]).toEqual([-1, -1, -1, -1]);
    expect([await ds.Update(), ds.AcceptText(), ds.lastError.code]).toEqual([1, 1, 'NO_DATA_OBJECT']);
  });
});

test.each([
  ['New!', ['New!', 'NewModified!', 'DataModified!', 'New!']],
  ['NewModified!', ['NewModified!', 'NewModified!', 'DataModified!', 'New!']],
  ['DataModified!', ['NewModified!', 'NewModified!', 'DataModified!', 'NotModified!']],
  ['NotModified!', ['New!', 'NewModified!', 'DataModified!', 'NotModified!']],
])('SetItemStatus from %s', (from, results) => {
  const reached = ['New!', 'NewModified!', 'DataModified!', 'NotModified!'].map((requested) => {
    const ds = employees();
    ds.SetItemStatus(1, 0, 'Primary!', from);
    ds.SetItemStatus(1, 0, 'primary!', requested);
    return statusOf(ds, 1);
  });
  expect(reached).toEqual(results);
});

describe('moving rows', () => {
  test('`before` counts the rows as they stood before the move', () => {
    const ds = employees();
    expect(ds.RowsMove(1, 2, 'Primary!', ds, 5, 'Primary!')).toBe(1);
    expect(column(ds, 'id')).toEqual([3, 4, 1, 2, 5]);
    expect(ds.RowsMove(1, 1, 'Primary!', ds, 0, 'Primary!')).toBe(-1);
  });

  test('a row moved to the delete buffer and back keeps its history', () => {
    const ds = employees();
    ds.SetItem(2, 'name', 'Bob');
    ds.RowsMove(2, 2, 'Primary!', ds, 1, 'Delete!');
    expect(ds.GetNextModified(0, 'Delete!')).toBe(1);
    ds.RowsMove(1, 1, 'Delete!', ds, 99, 'Primary!');
    expect([statusOf(ds, 5), ds.GetItem(5, 'name', 'Primary!', true), ds.GetRowIdFromRow(5)]).toEqual([
      'DataModified!',
      'bob',
      2,
    ]);
  });

  test('rows that go to another store are NewModified!, and are not filtered there', () => {
    const [ds, other] = [employees(), new DataStore(define({ ...EMP, filter: 'dept = 20' }))];
    ds.RowsMove(1, 5, 'Primary!', other, 1, 'Primary!');
    expect([ds.RowCount(), ds.DeletedCount(), other.RowCount(), statusOf(other, 1)]).toEqual([0, 0, 5, 'NewModified!']);
  });

  test('a copy that does not fit leaves both stores as they were', () => {
    const ds = employees();
    ds.SetItem(4, 'sal', '1.5');
    const other = new DataStore(define({ columns: ['id long', 'name char(20)', 'dept long', 'sal long'] }));
    expect([ds.RowsMove(1, 5, 'Primary!', other, 1, 'Primary!'), ds.RowCount(), other.RowCount()]).toEqual([-1, 5, 0]);
    expect(ds.RowsCopy(1, 5, 'Primary!', new DataStore(define({ columns: ['id long'] })), 1, 'Primary!')).toBe(-1);
    expect(ds.lastError.code).toBe('COLUMNS_DIFFER');
  });
});

test('row ids, statuses and selection outlive the freeing of discarded rows', () => {
  const ds = employees();
  ds.SetItem(2, 'name', 'Bob');
  ds.SelectRow(2, true);
  ds.DeleteRow(1);
  for (let count = 0; count < 5000; count++) ds.RowsDiscard(ds.InsertRow(0), 5, 'Primary!');
  expect(storeOf(ds).view.buffers.data.table.length).toBeLessThan(5000);
  expect([ds.GetRowIdFromRow(ds.InsertRow(0)), ds.GetRowFromRowId(5), ds.GetRowFromRowId(1, 'Delete!')]).toEqual([
    5006, 4, 1,
  ]);
  expect([ds.GetRowFromRowId(1), ds.GetRowFromRowId(6), ds.GetRowFromRowId(9999)]).toEqual([0, 0, -1]);
  expect([ds.GetSelectedRow(-1), ds.GetSelectedRow(1), ds.GetItem(1, 'name', 'Primary!', true)]).toEqual([1, 0, 'bob']);
});
