import { setTimeout as sleep } from 'node:timers/promises';
import { defineModel, z } from '@pbds/api';
import { counts, failure, onEachDatabase } from './harness';

const tables = ({ identity }) => ({
  sv_teams: [`id ${identity}, name varchar(20) not null unique, version int default 1`],
  sv_players: [`id ${identity}, team_id int not null references sv_teams, name varchar(20) not null unique`],
  sv_codes: ['code varchar(5) primary key', "'a'"],
  sv_uses: [
    'code varchar(5) references sv_codes on update cascade, n int, note varchar(5), primary key (code, n)',
    "'a', 1, 'x'",
  ],
});

const player = { table: 'sv_players', identity: 'id', fields: { id: z.int(), team_id: z.int(), name: z.string() } };
const team = {
  table: 'sv_teams',
  identity: 'id',
  fields: { id: z.int(), name: z.string(), version: z.int().optional() },
};
const owned = { many: true, cascadeCreate: true, cascadeDelete: true };
const Player = defineModel(player);
const Team = defineModel({ ...team, embedded: { players: { model: Player, on: { team_id: 'id' }, ...owned } } });

onEachDatabase('saving', tables, (t) => {
  const names = async () => (await t.rows('select name from sv_teams order by name')).flat();
  const create = (name, mapper = t.mapper) => mapper.trackCreate(Team, { name });

  test('a failure saves nothing, leaves the values alone and can be retried', async () => {
    const value = { name: 'A', players: [{ name: 'x' }, { name: 'x' }] };
    await expect(t.mapper.trackCreate(Team, value).saveChanges()).rejects.toMatchObject(
      failure('CONSTRAINT_VIOLATED', 'sv_teams.players[1]'),
    );
    expect([await names(), value]).toEqual([[], { name: 'A', players: [{ name: 'x' }, { name: 'x' }] }]);
    value.players[1].name = 'y';
    expect(await t.mapper.saveChanges()).toEqual(counts(3, 0, 0));
    expect(value.players.map(({ team_id }) => team_id)).toEqual(
      Array(2).fill(await t.db.sql.scalar('select id from sv_teams')),
    );
  });

  test('a rollback takes generated keys back, and the chain can be saved again', async () => {
    const value = { name: 'A' };
    const chain = t.mapper.trackCreate(Team, value);
    const work = async () => {
      await chain.saveChanges();
      throw new Error('stop');
    };
    await expect(t.db.transaction(work)).rejects.toThrow('stop');
    expect([value, await names()]).toEqual([{ name: 'A' }, []]);
    expect(await chain.saveChanges()).toEqual(counts(1, 0, 0));
  });

  test("one caller's chain neither saves nor fails another's", async () => {
    const caller = async (name, wait) => {
      const chain = create(name);
      await sleep(wait);
      return chain.saveChanges().catch(({ code }) => code);
    };
    const results = await Promise.all([caller('A', 20), caller(7, 0), caller('B', 0), caller('C', 5)]);
    expect(results).toEqual([counts(1, 0, 0), 'MODEL_INVALID', counts(1, 0, 0), counts(1, 0, 0)]);
    create('D');
    expect([await t.mapper.saveChanges(), await names()]).toEqual([counts(1, 0, 0), ['A', 'B', 'C', 'D']]);
  });

  test('work that is tracked during a save waits for the next, and none is saved twice', async () => {
    const chain = create('A');
    const saves = [t.mapper.saveChanges(), t.mapper.saveChanges(), chain.saveChanges()];
    create('B');
    expect((await Promise.all(saves)).map(({ affectedCount }) => affectedCount)).toEqual([1, 0, 0]);
    expect([await t.mapper.saveChanges(), await names()]).toEqual([counts(1, 0, 0), ['A', 'B']]);
  });

  test('a fork and a transaction each keep their work to themselves', async () => {
    const fork = t.db.fork();
    create('fork', fork.mapper);
    let failing;
    await new Promise((tracked) => {
      failing = t.db.transaction(async () => {
        tracked(create('inside'));
        await sleep(10);
        throw new Error('stop');
      });
    });
    const outside = t.mapper.saveChanges();
    await expect(failing).rejects.toThrow('stop');
    expect([await outside, await t.mapper.saveChanges()]).toEqual([counts(0, 0, 0), counts(0, 0, 0)]);
    create('cleared');
    t.mapper.clearTracked();
    create('before');
    await t.db.transaction(() => t.mapper.saveChanges());
    await fork.mapper.saveChanges();
    expect(await names()).toEqual(['before', 'fork']);
  });

  test('a row that is gone, or fails its concurrencyCheck, is a conflict', async () => {
    const Checked = defineModel({ ...team, concurrencyCheck: ['version'] });
    await create('A').saveChanges();
    const found = await t.mapper.loadAll(Checked).first();
    const save = () => t.mapper.trackUpdate(Checked, found, { ...found, version: 2 }).saveChanges();
    expect(await save()).toEqual(counts(0, 1, 0));
    await expect(save()).rejects.toMatchObject({ code: 'ROW_CHANGED' });
    await expect(t.mapper.trackDelete(Checked, found).saveChanges()).rejects.toMatchObject({ code: 'ROW_CHANGED' });
    await expect(t.mapper.trackDelete(Team, { id: 99 }).saveChanges()).rejects.toMatchObject({ code: 'ROW_CHANGED' });
    await expect(t.mapper.trackDelete(Team, { name: 'A' }).saveChanges()).rejects.toMatchObject(
      failure('MODEL_INVALID', 'sv_teams.id'),
    );
  });

  test('deletes free unique values first, but wait for rows that move away', async () => {
    const [old, other] = [{ name: 'A', players: [{ name: 'x' }] }, { name: 'B' }];
    await t.mapper.trackCreateRange(Team, [old, other]).saveChanges();
    const move = t.mapper.trackDelete(Team, { id: old.id }).trackUpdate(Player, old.players[0], { team_id: other.id });
    expect(await move.saveChanges()).toEqual(counts(0, 1, 1));
    expect(await create('B').trackDelete(Team, other).saveChanges()).toEqual(counts(1, 0, 2));
  });

  test('references and looked-up models order the tables', async () => {
    const Bare = defineModel(team);
    for (const declared of [
      { references: ['sv_teams'] },
      { embedded: { team: { model: Bare, on: { id: 'team_id' } } } },
    ]) {
      const value = { name: 'B', players: [{ name: 'x' }] };
      await t.mapper.trackCreate(Team, value).saveChanges();
      const chain = t.mapper
        .trackDelete(Bare, value)
        .trackDelete(defineModel({ ...player, ...declared }), value.players[0]);
      expect(await chain.saveChanges()).toEqual(counts(0, 0, 2));
    }
  });

  test('without the cascade flags, embedded models are not written', async () => {
    const Loose = defineModel({ ...team, embedded: { players: { model: Player, many: true, on: { team_id: 'id' } } } });
    expect(await t.mapper.trackCreate(Loose, { name: 'A', players: [{ name: 'x' }] }).saveChanges()).toEqual(
      counts(1, 0, 0),
    );
    const value = { name: 'B', players: [{ name: 'x' }] };
    await t.mapper.trackCreate(Team, value).saveChanges();
    await expect(t.mapper.trackDelete(Loose, value).saveChanges()).rejects.toMatchObject({
      code: 'CONSTRAINT_VIOLATED',
    });
  });

  test('a changed key reaches children that the database has moved already', async () => {
    const Use = defineModel({
      table: 'sv_uses',
      key: ['code', 'n'],
      fields: { code: z.string(), n: z.int(), note: z.string() },
    });
    const Code = defineModel({
      table: 'sv_codes',
      key: ['code'],
      fields: { code: z.string() },
      embedded: { uses: { model: Use, on: { code: 'code' }, ...owned } },
    });
    const found = await t.mapper.loadByKey(Code, 'a').includeAll().first();
    const chain = t.mapper.trackUpdate(Code, found);
    found.code = 'b';
    found.uses[0].note = 'y';
    expect(await chain.saveChanges()).toEqual(counts(0, 2, 0));
    expect(await t.rows('select * from sv_uses')).toEqual([['b', 1, 'y']]);
  });
});
