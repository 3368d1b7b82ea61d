import { defineModel, z } from '@pbds/api';
import { fuzzRuns } from '@pbds/testing';
import fc from 'fast-check';
import { counts, entry, failure, onEachDatabase, onEachDatabaseAndInTsql } from './harness';

const LEVELS = [1, 2, 3, 4, 5];
const tables = ({ identity }) => ({
  ...Object.fromEntries(
    LEVELS.map((n) => [
      `tr_level${n}`,
      [`id ${identity}, name varchar(20)${n > 1 ? `, up int not null references tr_level${n - 1}` : ''}`],
    ]),
  ),
  tr_nodes: [`id ${identity}, name varchar(20), up int null references tr_nodes`],
});

const below = (model) => ({ below: { model, many: true, on: { up: 'id' }, cascadeCreate: true, cascadeDelete: true } });
const own = { identity: 'id', orderBy: 'id', fields: { id: z.int(), name: z.string() } };
const Top = LEVELS.reduceRight(
  (child, n) => defineModel({ ...own, table: `tr_level${n}`, embedded: child ? below(child) : {} }),
  null,
);
const Node = defineModel({
  ...own,
  table: 'tr_nodes',
  fields: { ...own.fields, up: z.int().nullable() },
  embedded: below('self'),
});

const tree = (name, depth, width = 2) =>
  depth === 1 ? { name } : { name, below: Array.from({ length: width }, (_, at) => tree(name + at, depth - 1, width)) };
const outline = ({ name, below = [] }) => `${name}(${below.map(outline).sort().join()})`;

onEachDatabaseAndInTsql('five levels', tables, (t) => {
  const load = (id) => t.mapper.loadByKey(Top, id).includeAll(true).first();

  test('a one-to-many tree is created, loaded, changed and deleted', async () => {
    const value = tree('a', 5);
    expect(await t.mapper.trackCreate(Top, value).saveChanges()).toEqual(counts(31, 0, 0));
    expect(await t.during(() => load(value.id))).toHaveLength(5);
    const found = await load(value.id);
    expect(found).toEqual(value);
    const chain = t.mapper.trackUpdate(Top, found);
    found.below[0].below[0].below[0].below[0].name = 'leaf';
    found.below[1].below.pop();
    found.below[0].below[1].below.push(tree('n', 2));
    expect(await chain.saveChanges()).toEqual(counts(3, 1, 7));
    expect(await load(value.id)).toEqual(found);
    expect(await t.mapper.trackDeleteByKey(Top, value.id).saveChanges()).toEqual(counts(0, 0, 27));
  });

  test('entries are tracked to any depth', async () => {
    const fresh = (name) => entry('newModified', {}, { name });
    const down =
      (left) =>
      (tracker, { current }) =>
        left > 0 && tracker.trackDetails('below', [fresh(`${current.name}0`)], down(left - 1));
    const master = fresh('a');
    const chain = t.mapper.trackMaster(Top, master);
    down(4)(chain, master);
    expect(await chain.saveChanges()).toEqual(counts(5, 0, 0));
    expect(outline(await load(master.current.id))).toBe(outline(tree('a', 5, 1)));
  });
});

onEachDatabase('trees', tables, (t) => {
  const load = (model, id) => t.mapper.loadByKey(model, id).includeAll(true).first();
  async function saved(model, value) {
    await t.mapper.trackCreate(model, value).saveChanges();
    return load(model, value.id);
  }

  test('a level costs one query for each thousand parents', async () => {
    await t.mapper
      .trackCreateRange(
        Top,
        Array.from({ length: 1001 }, (_, at) => tree(`${at}-`, 2, 1)),
      )
      .saveChanges();
    t.sent.length = 0;
    const list = await t.mapper.loadAll(Top).include('below');
    expect(t.sent).toHaveLength(3);
    expect(list.filter(({ name, below }) => below.length === 1 && below[0].name === `${name}0`)).toHaveLength(1001);
  });

  test('a path includes just the levels that it names', async () => {
    await saved(Top, tree('a', 5, 1));
    expect(outline(await t.mapper.loadAll(Top).include('below.below').first())).toBe('a(a0(a00()))');
  });

  test('a child that moves out of a deleted parent stays the same row', async () => {
    const found = await saved(Top, tree('a', 4));
    const chain = t.mapper.trackUpdate(Top, found);
    const moved = found.below[0].below[0];
    const { id } = moved;
    found.below[1].below.push(moved);
    found.below.shift();
    expect(await chain.saveChanges()).toEqual(counts(0, 1, 4));
    expect([moved.id, outline(await load(Top, found.id))]).toEqual([id, outline(found)]);
  });

  test('embedded models that the original was loaded without are not guessed at', async () => {
    const found = await saved(Top, tree('a', 2));
    const chain = t.mapper.trackUpdate(Top, { id: found.id, name: 'a' }, found);
    await expect(chain.saveChanges()).rejects.toMatchObject(failure('MODEL_INVALID', 'loaded without'));
  });

  test('grand-details find their detail by its provisional key', async () => {
    const fresh = (values) => entry('newModified', {}, values);
    const other = await saved(Node, { name: 'other' });
    const master = fresh({ name: 'm' });
    const track = (details, grand) =>
      t.mapper
        .trackMaster(Node, master)
        .trackDetails('below', details.map(fresh))
        .trackGrandDetails('below', 'below', grand.map(fresh))
        .saveChanges();
    await expect(track([{ name: 'a' }, { name: 'b' }], [{ name: 'x' }])).rejects.toMatchObject(
      failure('MODEL_INVALID', 'distinct keys'),
    );
    await track(
      [
        { id: -1, name: 'a' },
        { id: -2, name: 'b' },
      ],
      [
        { up: -2, name: 'x' },
        { up: -1, name: 'y' },
        { up: other.id, name: 'z' },
      ],
    );
    expect(outline(await load(Node, master.current.id))).toBe('m(a(y()),b(x()))');
    expect(outline(await load(Node, other.id))).toBe('other(z())');
  });

  test('rows that form a cycle load once round, and a value that holds itself is refused', async () => {
    const found = await saved(Node, tree('a', 2, 1));
    await t.db.sql.execute('update tr_nodes set up = @up where id = @id', found.below[0].id, found.id);
    expect(outline(await load(Node, found.id))).toBe('a(a0(a()))');
    const loop = { name: 'loop', below: [] };
    loop.below.push(loop, loop);
    await expect(t.mapper.trackCreate(Node, loop).saveChanges()).rejects.toMatchObject({ code: 'LIMIT_EXCEEDED' });
  });

  test('a range that holds both a parent and its child writes each once', async () => {
    const value = tree('a', 3, 1);
    expect(await t.mapper.trackCreateRange(Node, [value.below[0], value]).saveChanges()).toEqual(counts(3, 0, 0));
    expect(await t.mapper.trackDeleteRange(Node, await t.mapper.loadAll(Node)).saveChanges()).toEqual(counts(0, 0, 3));
  });

  test('after any edits of a tree, the database holds that tree', async () => {
    const all = (node) => [node, ...node.below.flatMap(all)];
    const edits = fc.array(fc.tuple(fc.constantFrom('add', 'wrap', 'rename', 'remove', 'move'), fc.nat(), fc.nat()), {
      maxLength: 6,
    });
    const property = fc.asyncProperty(edits, async (steps) => {
      const root = await saved(Node, tree('r', 3));
      const chain = t.mapper.trackUpdate(Node, root);
      for (const [step, [kind, first, second]] of steps.entries()) {
        const pick = (at) => all(root)[at % all(root).length];
        const node = pick(first);
        if (kind === 'add') node.below.push({ name: `n${step}`, below: [] });
        else if (kind === 'wrap') node.below = [{ name: `w${step}`, below: node.below }];
        else if (kind === 'rename') node.name = `e${step}`;
        else {
          const taken = node.below.splice(0, 1);
          if (kind === 'move') pick(second).below.push(...taken);
        }
      }
      await chain.saveChanges();
      expect(outline(await load(Node, root.id))).toBe(outline(root));
      expect(await t.mapper.trackDelete(Node, root).saveChanges()).toEqual(counts(0, 0, all(root).length));
      expect(await t.rows('select id from tr_nodes')).toEqual([]);
    });
    await fc.assert(property, { seed: 8, numRuns: fuzzRuns(40) });
  });
});
