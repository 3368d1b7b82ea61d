// A naive array-of-objects model of two stores that share their rows, and calls that are made on both alike.
import fc from 'fast-check';
import { EMP_ROWS, employees } from './employees';

export const BUFFERS = ['Primary!', 'Delete!', 'Filter!'];
const STATUSES = ['NotModified!', 'DataModified!', 'New!', 'NewModified!'];
const isNew = (row) => row.status.startsWith('New');
export const isModified = (row) => row.status === 'DataModified!' || row.status === 'NewModified!';

const COMPUTES = { total: 'sum(dept * 1.5d for group 1)', running: 'cumulativesum(dept for all)' };

/** The secondary declares other numeric types than the table has. */
export function sharedStores() {
  const shape = { groups: [['dept']], computes: COMPUTES };
  const columns = ['id number key', 'name char(20)', 'dept decimal(2)', 'sal decimal(4)'];
  const stores = [employees(shape), employees({ ...shape, columns })];
  stores[0].ShareData(stores[1]);
  for (const ds of stores) ds.SetColumn('dept');
  return stores;
}

/** Each run of equal values is a group, named by its first row. */
export function runsOf(primary) {
  const runs = new Map();
  for (const [at, row] of primary.entries()) {
    runs.set(row, at > 0 && primary[at - 1].dept === row.dept ? runs.get(primary[at - 1]) : row.id);
  }
  return runs;
}

function findGroups(model) {
  const [primary] = model.lists;
  model.groups = primary.length === 0 ? undefined : new Map([...(model.groups ?? []), ...runsOf(primary)]);
}

export function newModel() {
  const rows = EMP_ROWS.map(([, , dept], at) => ({
    id: at + 1,
    dept: Number(dept),
    status: STATUSES[0],
    flagged: false,
  }));
  const cursors = [true, false].map((follows) => ({ number: 1, follows, pending: undefined }));
  const model = { lists: [rows, [], []], nextId: 6, cursors, groups: undefined };
  findGroups(model);
  return model;
}

function edit(row, dept) {
  if (!isNew(row) && !('original' in row)) row.original = row.dept;
  Object.assign(row, { dept, flagged: true, status: isNew(row) ? 'NewModified!' : 'DataModified!' });
}

function accept(cursor) {
  const { pending } = cursor;
  cursor.pending = undefined;
  if (pending && pending.dept !== pending.row.dept) edit(pending.row, pending.dept);
}

/** Makes a change to the primary buffer, after which each cursor is on its own row, or on what took its place. */
function keepingCursors(model, change) {
  const before = [...model.lists[0]];
  change();
  const [primary] = model.lists;
  for (const cursor of model.cursors) {
    const row = before[cursor.number - 1];
    if (cursor.pending && !primary.includes(cursor.pending.row)) cursor.pending = undefined;
    if (!cursor.follows || row === undefined) continue;
    const place = primary.includes(row) ? primary.indexOf(row) : before.findIndex((each) => !primary.includes(each));
    cursor.number = Math.max(1, Math.min(place + 1, primary.length));
  }
}

/** Each does one call on a store and the same by hand on the model. `cursor` is that store's. */
const STEPS = {
  insert(ds, model, [a]) {
    const [primary] = model.lists;
    const index = a >= 1 && a <= primary.length ? a - 1 : primary.length;
    keepingCursors(model, () =>
      primary.splice(index, 0, { id: model.nextId++, dept: null, status: 'New!', flagged: false }),
    );
    expect(ds.InsertRow(a)).toBe(index + 1);
  },
  remove(ds, model, [a], cursor) {
    const [primary, deleted] = model.lists;
    const row = primary[(a || cursor.number) - 1];
    expect(ds.DeleteRow(a)).toBe(row ? 1 : -1);
    if (row) keepingCursors(model, () => primary.splice(primary.indexOf(row), 1));
    if (row && row.status !== 'New!') deleted.push(row);
  },
  set(ds, { lists: [primary] }, [a, b]) {
    const dept = b === 0 ? null : b * 10;
    expect(ds.SetItem(a + 1, 'dept', dept)).toBe(primary[a] ? 1 : -1);
    if (primary[a]) edit(primary[a], dept);
  },
  status(ds, { lists }, [a, b, c]) {
    const [row, wanted] = [lists[c % 3][a], STATUSES[b % 4]];
    expect(ds.SetItemStatus(a + 1, 0, BUFFERS[c % 3], wanted)).toBe(row ? 1 : -1);
    if (!row) return;
    if (wanted === 'New!') row.status = isModified(row) ? 'NewModified!' : 'New!';
    else row.status = wanted === 'NotModified!' && isNew(row) ? 'New!' : wanted;
    if (!isModified(row)) row.flagged = false;
  },
  move(ds, model, [a, b, c, d]) {
    const [from, to] = [model.lists[c % 3], model.lists[d % 3]];
    const rows = from.slice(a, a + 2);
    expect(ds.RowsMove(a + 1, a + 2, BUFFERS[c % 3], ds, b + 1, BUFFERS[d % 3])).toBe(rows.length > 0 ? 1 : -1);
    const next = to.slice(b).find((row) => !rows.includes(row));
    keepingCursors(model, () => {
      from.splice(a, 2);
      to.splice(next ? to.indexOf(next) : to.length, 0, ...rows);
    });
  },
  copy(ds, model, [a, b, c]) {
    const row = model.lists[c % 3][a];
    expect(ds.RowsCopy(a + 1, a + 1, BUFFERS[c % 3], ds, b + 1, 'Primary!')).toBe(row ? 1 : -1);
    if (!row) return;
    const copy = { id: model.nextId++, dept: row.dept, status: 'NewModified!', flagged: row.dept !== null };
    keepingCursors(model, () => model.lists[0].splice(b, 0, copy));
    model.groups?.set(copy, model.groups.get(row));
  },
  discard(ds, model, [a, , c]) {
    expect(ds.RowsDiscard(a + 1, a + 2, BUFFERS[c % 3])).toBe(model.lists[c % 3][a] ? 1 : -1);
    keepingCursors(model, () => model.lists[c % 3].splice(a, 2));
  },
  filterAndSort(ds, { lists, cursors }, [a], own, stores) {
    const all = [...lists[0], ...lists[2]];
    const passes = (row) => row.dept !== null && row.dept >= a * 10;
    [lists[0], lists[2]] = [all.filter(passes), all.filter((row) => !passes(row))];
    // The criteria are shared, so it does not matter which store sets them.
    stores[a % 2].SetFilter(`dept >= ${a * 10}`);
    ds.Filter();
    stores[1].SetSort('dept D');
    ds.Sort();
    // Equal rows may stand in any order, and so may hidden ones: the model takes theirs from the store.
    lists[0].sort((x, y) => y.dept - x.dept || ds.GetRowFromRowId(x.id) - ds.GetRowFromRowId(y.id));
    lists[2].sort((x, y) => ds.GetRowFromRowId(x.id, 'Filter!') - ds.GetRowFromRowId(y.id, 'Filter!'));
    for (const cursor of cursors) {
      const place = lists[0].indexOf(cursor.pending?.row) + 1;
      if (place === 0) cursor.pending = undefined;
      cursor.number = place || (cursor === own ? 1 : Math.max(1, Math.min(cursor.number, lists[0].length)));
    }
  },
  resetUpdate(ds, { lists }) {
    ds.ResetUpdate();
    lists[1] = [];
    for (const row of lists.flat()) {
      Object.assign(row, { status: row.status === 'New!' ? 'New!' : 'NotModified!', flagged: false });
      delete row.original;
    }
  },
  groupCalc(ds, model) {
    expect(ds.GroupCalc()).toBe(1);
    findGroups(model);
  },
  importRow(ds, model, [a]) {
    expect(ds.ImportString(`\t\t${a * 10}`)).toBe(1);
    model.lists[0].push({ id: model.nextId++, dept: a * 10, status: 'NewModified!', flagged: true });
    findGroups(model);
  },
  recolour(ds, _model, [a]) {
    expect(ds.Modify(a % 2 ? `dept.color=${a}` : `running.expression='cumulativesum(dept) + 0 * ${a}'`)).toBe('');
  },
  enterText(ds, { lists: [primary] }, [a, b], cursor) {
    accept(cursor);
    expect(ds.SetRow(a + 1)).toBe(primary[a] ? 1 : -1);
    if (!primary[a]) return;
    expect(ds.SetText(String(b * 10))).toBe(1);
    Object.assign(cursor, { number: a + 1, follows: true, pending: { row: primary[a], dept: b * 10 } });
  },
  acceptText(ds, _model, _numbers, cursor) {
    expect(ds.AcceptText()).toBe(1);
    accept(cursor);
  },
};

const numbers = fc.array(fc.nat(5), { minLength: 4, maxLength: 4 });
const plainCall = fc.record({ name: fc.constantFrom(...Object.keys(STEPS)), who: fc.nat(1), numbers });

/** Some calls are made by the ItemChanged handler of a further edit. */
export const calls = fc.array(
  fc.record({
    call: plainCall,
    around: fc.option(fc.record({ who: fc.nat(1), numbers }), { freq: 2, nil: undefined }),
  }),
  { maxLength: 30, size: 'max' },
);

export function perform(stores, model, { call, around }) {
  const make = () => STEPS[call.name](stores[call.who], model, call.numbers, model.cursors[call.who], stores);
  if (around === undefined) return make();
  const [ds, cursor] = [stores[around.who], model.cursors[around.who]];
  STEPS.enterText(ds, model, around.numbers, cursor);
  const { pending } = cursor;
  cursor.pending = undefined;
  const action = around.numbers[2] === 0 ? 2 : 0;
  const handler = jest.fn(() => {
    ds.off('ItemChanged', handler);
    make();
    return action;
  });
  const fires = pending !== undefined && pending.dept !== pending.row.dept;
  ds.on('ItemChanged', handler);
  expect(ds.AcceptText()).toBe(1);
  ds.off('ItemChanged', handler);
  expect(handler).toHaveBeenCalledTimes(fires ? 1 : 0);
  if (fires && action === 0) edit(pending.row, pending.dept);
}
