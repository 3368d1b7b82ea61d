import { DataStore } from '@pbds/api';
import { define, fuzzRuns, mutated } from '@pbds/testing';
import fc from 'fast-check';
import { column, EMP, employees, retrievedEmployees, statusOf } from './employees';

function edit(ds) {
  ds.SetItem(1, 'sal', '12345678901234567890.12');
  ds.SetItem(ds.InsertRow(2), 'id', 6);
  ds.DeleteRow(6);
  return ds;
}

describe('ShareData', () => {
  test('the stores see one set of buffers under their own names', () => {
    const ds = employees();
    const other = new DataStore(define({ columns: ['a long', 'b char(9)', 'c long', 'd decimal(2)'] }));
    expect(ds.ShareData(other)).toBe(1);
    other.DeleteRow(1);
    other.SetItem(1, 'b', 'Bob');
    expect([ds.RowCount(), ds.DeletedCount(), ds.GetItem(1, 'name'), Object.keys([...other][0])[0]]).toEqual([
      4,
      1,
      'Bob',
      'a',
    ]);
    ds.ShareDataOff();
    expect([ds.RowCount(), other.RowCount()]).toEqual([4, 0]);
    expect(ds.ShareData(new DataStore(define({ columns: ['a long'] })))).toBe(-1);
  });

  test("a secondary's Update and Retrieve are the primary's", async () => {
    const { ds, names } = await retrievedEmployees();
    const other = new DataStore(define({ columns: EMP.columns }));
    ds.ShareData(other);
    other.SetItem(1, 'name', 'Anna');
    expect([await other.Update(), (await names())[0], await other.Retrieve(), other.RowCount()]).toEqual([
      1,
      'Anna',
      5,
      5,
    ]);
  });
});

describe('full state', () => {
  test('carries the definition, buffers, statuses and originals', () => {
    const ds = edit(employees());
    ds.SetFilter('id <> 3');
    ds.Filter();
    const [copy, state] = [new DataStore(), {}];
    expect([ds.GetFullState(state), copy.SetFullState(state.value), copy.DataObject]).toEqual([4, 3, '']);
    expect(JSON.stringify(copy)).toBe(JSON.stringify(ds));
    expect([column(copy, 'id', 'Filter!'), column(copy, 'id', 'Delete!'), statusOf(copy, 2)]).toEqual([
      [3],
      [5],
      'NewModified!',
    ]);
    expect([copy.GetItemNumber(1, 'sal', 'Primary!', true), copy.Describe('DataWindow.Table.Filter')]).toEqual([
      100,
      'id <> 3',
    ]);
    expect([employees().SetFullState(state.value), employees({ name: 'd_other' }).SetFullState(state.value)]).toEqual([
      1, 2,
    ]);
  });

  test('damaged state is refused whole', () => {
    const text = Buffer.from(edit(employees()).GetFullState()).toString();
    fc.assert(
      fc.property(mutated([text], ['"', '[', '}', '9', 'null', '-']), (damaged) => {
        const ds = employees();
        if (ds.SetFullState(Buffer.from(damaged)) === -1) expect([ds.RowCount(), ds.ModifiedCount()]).toEqual([5, 0]);
      }),
      { seed: 5, numRuns: fuzzRuns(300) },
    );
    const ds = employees();
    expect(ds.SetFullState(Buffer.from(text.replace('"version":1', '"version":2')))).toBe(-1);
    expect(ds.lastError.message).toMatch(/version 2/);
  });
});

describe('changes', () => {
  test.each([
    ['has retrieved the rows', () => {}],
    ['is empty', (server) => server.Reset()],
  ])('are saved by a store that %s', async (_, prepare) => {
    const { ds: server, db } = await retrievedEmployees({ where: 1 });
    prepare(server);
    const changes = {};
    expect([edit(employees()).GetChanges(changes), server.SetChanges(changes.value)]).toEqual([3, 1]);
    expect([server.ModifiedCount(), server.DeletedCount(), statusOf(server, 2)]).toEqual([2, 1, 'NewModified!']);
    server.SetItem(1, 'sal', 7);
    expect(await server.Update()).toBe(1);
    expect((await db.sql.select('select id from emp order by id')).map(({ id }) => id)).toEqual([1, 2, 3, 4, 6]);
  });

  test('none at all, or for other columns, are refused', () => {
    expect(employees().SetChanges(employees().GetChanges())).toBe(-1);
    expect(new DataStore(define({ columns: ['id long'] })).SetChanges(edit(employees()).GetChanges())).toBe(-3);
  });
});
