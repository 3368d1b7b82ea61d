import { configureLimits, defineModel, z } from '@pbds/api';
import { counts, onEachDatabase } from './harness';

const tables = () => ({
  aw_orders: ["co char(5) primary key, ver int, state varchar(9) default 'open'", "'ab', 1, 'a'", "'cd', 1, 'b'"],
  aw_lines: [
    'co varchar(5), ln int check (ln > 0), item varchar(9), primary key (co, ln)',
    ...["'ab', 1, 'x'", "'ab', 2, 'y'", "'ab', 3, 'z'", "'cd', 1, 'w'"],
  ],
  aw_notes: ['co varchar(5), seq int, note varchar(9)', "'ab', 1, 'one'", "'ab', 2, 'two'"],
});

const Line = defineModel({
  table: 'aw_lines',
  key: ['co', 'ln'],
  orderBy: 'ln',
  fields: { co: z.string(), ln: z.int(), item: z.string() },
});
const Note = defineModel({ table: 'aw_notes', fields: { note: z.string() } });
const order = {
  table: 'aw_orders',
  key: ['co'],
  fields: { co: z.string(), ver: z.int(), state: z.string().optional() },
  dependents: { notes: { model: Note, on: { co: 'co' }, sequence: 'seq' } },
  embedded: { lines: { model: Line, many: true, on: { co: 'co' }, cascadeDelete: true } },
};
const Order = defineModel({ ...order, concurrencyCheck: ['ver'], readBack: ['state'] });
const Unwritten = defineModel({ ...order, concurrencyCheck: ['ver'], readOnly: ['co', 'ver'] });

onEachDatabase('awkward models', tables, (t) => {
  const notes = async () => (await t.rows('select note from aw_notes order by seq')).flat();
  const lines = async () => (await t.rows("select item from aw_lines where co = 'ab' order by ln")).flat();
  const withNote = (model, loaded, note) =>
    t.mapper.trackUpdate(model, loaded, { ...loaded, notes: [...loaded.notes, { note }] }).saveChanges();

  test.each([Order, Unwritten])('dependents are not saved over a changed or deleted owner', async (model) => {
    const loaded = await t.mapper.loadByKey(model, 'ab').first();
    expect([await withNote(model, loaded, 'x'), await notes()]).toEqual([counts(3, 0, 2), ['one', 'two', 'x']]);
    for (const sql of ['update aw_orders set ver = 2', 'delete from aw_orders']) {
      await t.db.sql.execute(sql);
      await expect(withNote(model, loaded, 'y')).rejects.toMatchObject({ code: 'ROW_CHANGED' });
    }
    expect(await notes()).toEqual(['one', 'two', 'x']);
  });

  test('a padded key finds and deletes the rows that its join gives', async () => {
    const all = await t.mapper.loadAll(Order).page(0, 9).includeAll();
    const one = await t.mapper.loadByKey(Order, 'ab').includeAll().first();
    expect([...all, one].map((each) => each.lines.length)).toEqual([3, 1, 3]);
    expect(await t.mapper.trackDelete(Order, one).saveChanges()).toEqual(counts(0, 0, 6));
  });

  test('lines can be numbered anew, and can swap their numbers', async () => {
    const load = () => t.mapper.loadAll(Line).where('co = :co', { co: 'ab' });
    const old = await load();
    const moved = old.map((line) => ({ ...line, ln: line.ln + 1 }));
    const chain = t.mapper.trackCreate(Line, { co: 'ab', ln: 1, item: 'new' }).trackUpdateRange(Line, old, moved);
    expect([await chain.saveChanges(), await lines()]).toEqual([counts(1, 3, 0), ['new', 'x', 'y', 'z']]);
    const now = await load();
    const reversed = now.map((line) => ({ ...line, ln: 5 - line.ln }));
    expect(await t.mapper.trackUpdateRange(Line, now, reversed).saveChanges()).toEqual(counts(0, 4, 0));
    expect(await lines()).toEqual(['z', 'y', 'x', 'new']);
  });

  test('a load takes conditions and a page, and counts', async () => {
    const some = t.mapper.loadAll(Line).where('ln in (:lines) or item = :item', { lines: [2, 3], item: 'w' });
    expect([(await some.page(1, 5)).map(({ item }) => item), await some.page(1, 1).count()]).toEqual([['y', 'z'], 3]);
    const orders = t.mapper.loadAll(Order).where('ver > :least', { least: 0 });
    expect([(await orders.page(0, 1)).map((each) => each.notes.length), await orders.count()]).toEqual([[2], 2]);
    await expect(orders.where('ver = :ver').toList()).rejects.toMatchObject({ code: 'MODEL_ARGUMENT' });
  });

  test('a default is read back', async () => {
    const value = { co: 'efghi', ver: 1 };
    await t.mapper.trackCreate(Order, value).saveChanges();
    expect(value.state).toBe('open');
  });

  test('modelRows stops the reading', async () => {
    const before = configureLimits({ modelRows: 1 });
    const load = t.mapper.loadByKey(Order, 'ab').includeAll().toList();
    await expect(load.finally(() => configureLimits(before))).rejects.toMatchObject({ details: { actual: 2 } });
  });
});
