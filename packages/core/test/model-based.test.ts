// Random call sequences against a naive array-of-objects model of the three buffers.
import { fuzzRuns } from '@pbds/testing';
import fc from 'fast-check';
import { EMP_ROWS, employees } from './employees';

const BUFFERS = ['Primary!', 'Delete!', 'Filter!'];
const STATUSES = ['NotModified!', 'DataModified!', 'New!', 'NewModified!'];
const isNew = (row) => row.status.startsWith('New');
const isModified = (row) => row.status === 'DataModified!' || row.status === 'NewModified!';

function newModel() {
  const rows = EMP_ROWS.map(([, , dept], index) => ({
    id: index + 1,
    dept: Number(dept),
    status: STATUSES[0],
    flagged: false,
  }));
  return { lists: [rows, [], []], nextId: 6 };
}

/** Each step does one call on the store and the same by hand on the model. */
const STEPS = {
  insert(ds, model, [a]) {
    const [primary] = model.lists;
    const index = a >= 1 && a <= primary.length ? a - 1 : primary.length;
    primary.splice(index, 0, { id: model.nextId++, dept: null, status: 'New!', flagged: false });
    expect(ds.InsertRow(a)).toBe(index + 1);
  },
  remove(ds, { lists: [primary, deleted] }, [a]) {
    const [row] = primary.splice(a, 1);
    if (row && row.status !== 'New!') deleted.push(row);
    expect(ds.DeleteRow(a + 1)).toBe(row ? 1 : -1);
  },
  set(ds, { lists: [primary] }, [a, b]) {
    const row = primary[a];
    expect(ds.SetItem(a + 1, 'dept', b === 0 ? null : b * 10)).toBe(row ? 1 : -1);
    if (!row) return;
    if (!isNew(row) && !('original' in row)) row.original = row.dept;
    Object.assign(row, {
      dept: b === 0 ? null : b * 10,
      flagged: true,
      status: isNew(row) ? 'NewModified!' : 'DataModified!',
    });
  },
  status(ds, { lists }, [a, b, c]) {
    const [row, wanted] = [lists[c % 3][a], STATUSES[b % 4]];
    expect(ds.SetItemStatus(a + 1, 0, BUFFERS[c % 3], wanted)).toBe(row ? 1 : -1);
    if (!row) return;
    if (wanted === 'New!') row.status = isModified(row) ? 'NewModified!' : 'New!';
    else row.status = wanted === 'NotModified!' && isNew(row) ? 'New!' : wanted;
    if (!isModified(row)) row.flagged = false;
  },
  move(ds, { lists }, [a, b, c, d]) {
    const [from, to] = [lists[c % 3], lists[d % 3]];
    const rows = from.slice(a, a + 2);
    expect(ds.RowsMove(a + 1, a + 2, BUFFERS[c % 3], ds, b + 1, BUFFERS[d % 3])).toBe(rows.length > 0 ? 1 : -1);
    const next = to.slice(b).find((row) => !rows.includes(row));
    from.splice(a, 2);
    to.splice(next ? to.indexOf(next) : to.length, 0, ...rows);
  },
  copy(ds, model, [a, b, c]) {
    const row = model.lists[c % 3][a];
    expect(ds.RowsCopy(a + 1, a + 1, BUFFERS[c % 3], ds, b + 1, 'Primary!')).toBe(row ? 1 : -1);
    if (row)
      model.lists[0].splice(b, 0, {
        id: model.nextId++,
        dept: row.dept,
        status: 'NewModified!',
        flagged: row.dept !== null,
      });
  },
  discard(ds, { lists }, [a, , c]) {
    expect(ds.RowsDiscard(a + 1, a + 2, BUFFERS[c % 3])).toBe(lists[c % 3].splice(a, 2).length > 0 ? 1 : -1);
  },
  filterAndSort(ds, { lists }, [a]) {
    const all = [...lists[0], ...lists[2]];
    const passes = (row) => row.dept !== null && row.dept >= a * 10;
    [lists[0], lists[2]] = [all.filter(passes), all.filter((row) => !passes(row))];
    ds.SetFilter(`dept >= ${a * 10}`);
    ds.Filter();
    ds.SetSort('dept D');
    ds.Sort();
    // Equal rows may stand in any order, so the model takes theirs from the store.
    lists[0].sort((x, y) => y.dept - x.dept || ds.GetRowFromRowId(x.id) - ds.GetRowFromRowId(y.id));
  },
  resetUpdate(ds, { lists }) {
    ds.ResetUpdate();
    lists[1] = [];
    for (const row of lists.flat()) {
      Object.assign(row, { status: row.status === 'New!' ? 'New!' : 'NotModified!', flagged: false });
      delete row.original;
    }
  },
};

function observed(ds) {
  return [ds.RowCount(), ds.DeletedCount(), ds.FilteredCount()].map((count, buffer) =>
    Array.from({ length: count }, (_, index) => ({
      id: ds.GetRowIdFromRow(index + 1, buffer),
      dept: ds.GetItem(index + 1, 'dept', buffer),
      original: ds.GetItem(index + 1, 'dept', buffer, true),
      status: ds.GetItemStatus(index + 1, 0, buffer),
      flagged: ds.GetItemStatus(index + 1, 'dept', buffer) === 'DataModified!',
    })),
  );
}

test('buffers, statuses, originals and aggregates match the model after every call', () => {
  const step = fc.tuple(fc.constantFrom(...Object.keys(STEPS)), fc.array(fc.nat(5), { minLength: 4, maxLength: 4 }));
  fc.assert(
    fc.property(fc.array(step, { maxLength: 40, size: 'max' }), (steps) => {
      const [ds, model] = [employees(), newModel()];
      for (const [name, numbers] of steps) {
        STEPS[name](ds, model, numbers);
        const [primary, , filtered] = model.lists;
        expect(observed(ds)).toEqual(model.lists.map((list) => list.map((row) => ({ original: row.dept, ...row }))));
        expect(ds.ModifiedCount()).toBe([...primary, ...filtered].filter(isModified).length);
        expect(ds.Evaluate('sum(dept for all)')).toBe(primary.reduce((sum, row) => sum + row.dept, 0));
      }
    }),
    { seed: 6, numRuns: fuzzRuns(150) },
  );
});
