import { defineModel, z } from '@pbds/api';
import { counts, onEachDatabaseAndInTsql } from './harness';

const tables = ({ identity }) => ({
  dm_albums: [`id ${identity}, title varchar(20)`],
  dm_tracks: ['album_id int references dm_albums, seq int, title varchar(20), primary key (album_id, seq)'],
  dm_credits: [
    'album_id int, track int, seq int, name varchar(20), foreign key (album_id, track) references dm_tracks',
  ],
  dm_tags: ['album_id int references dm_albums, tag varchar(20)'],
});

const album = { table: 'dm_albums', key: ['id'], identity: 'id', fields: { id: z.number(), title: z.string() } };
const track = { table: 'dm_tracks', fields: { title: z.string() } };
const tracksOf = (model) => ({ model, on: { album_id: 'id' }, sequence: 'seq' });
const Album = defineModel({ ...album, dependents: { tracks: tracksOf(defineModel(track)) } });
const Credit = defineModel({ table: 'dm_credits', fields: { name: z.string() } });
const Credited = defineModel({
  ...track,
  dependents: { credits: { model: Credit, on: { album_id: 'album_id', track: 'seq' }, sequence: 'seq' } },
});
const Tag = defineModel({ table: 'dm_tags', fields: { tag: z.string() }, orderBy: 'tag' });
const FullAlbum = defineModel({
  ...album,
  parameters: { title: z.string() },
  where: 'title <> :title',
  orderBy: 'title desc',
  dependents: { tracks: tracksOf(Credited), tags: { model: Tag, on: { album_id: 'id' } } },
});

const titled = (...titles) => titles.map((title) => ({ title }));
const full = (title) => ({
  title,
  tracks: [
    { title: 'same', credits: [] },
    { title: 'same', credits: [{ name: 'Z' }, { name: 'A' }, { name: 'A' }] },
  ],
  tags: [{ tag: 'folk' }, { tag: 'folk' }, { tag: 'live' }],
});

onEachDatabaseAndInTsql('dependents', tables, (t) => {
  const tracks = () => t.rows('select album_id, seq, title from dm_tracks order by 1, 2');
  async function saved(model, value) {
    await t.mapper.trackCreate(model, value).saveChanges();
    return t.mapper.loadByKey(model, value.id).first();
  }

  test('owners load with their dependents in one join, also one with none', async () => {
    const values = [{ title: 'A', tracks: titled('z', 'a') }, { title: 'B' }];
    expect(await t.mapper.trackCreateRange(Album, values).saveChanges()).toEqual(counts(4, 0, 0));
    const sent = await t.during(async () => {
      expect(await t.mapper.loadAll(Album)).toEqual([
        { id: 1, title: 'A', tracks: titled('z', 'a') },
        { id: 2, title: 'B', tracks: [] },
      ]);
    });
    expect(sent).toHaveLength(1);
    expect((await t.mapper.loadAll(Album).first()).tracks).toHaveLength(2);
    expect(await t.mapper.loadByKey(Album, 9).first()).toBeNull();
  });

  test('an update deletes and reinserts them with their sequence', async () => {
    const found = await saved(Album, { title: 'A', tracks: titled('one', 'two') });
    const changed = { ...found, title: 'B', tracks: [{ title: 'three' }, found.tracks[0]] };
    expect(await t.mapper.trackUpdate(Album, found, changed).saveChanges()).toEqual(counts(2, 1, 2));
    expect(await tracks()).toEqual([
      [1, 1, 'three'],
      [1, 2, 'one'],
    ]);
  });

  test('dependents stay with the original owner, whatever identity the changed value claims', async () => {
    const found = await saved(Album, { title: 'A', tracks: titled('one') });
    await t.mapper.trackUpdate(Album, found, { id: 0, tracks: titled('two') }).saveChanges();
    expect(await tracks()).toEqual([[1, 1, 'two']]);
  });

  test('a list is rewritten only if it changed, in place or not', async () => {
    const found = await saved(Album, { title: 'A', tracks: titled('one') });
    const save = (changes) => t.mapper.trackUpdate(Album, found, { ...found, ...changes }).saveChanges();
    expect(await save({ title: 'B' })).toEqual(counts(0, 1, 0));
    expect(await save({ tracks: undefined })).toEqual(counts(0, 0, 0));
    found.tracks.push({ title: 'two' });
    expect(await save({})).toEqual(counts(2, 0, 1));
    expect(await save({})).toEqual(counts(0, 0, 0));
    const chain = t.mapper.trackUpdate(Album, found);
    found.tracks.length = 0;
    expect(await chain.saveChanges()).toEqual(counts(0, 0, 2));
  });

  test('dependents own dependents, and several lists add up without multiplying', async () => {
    await t.mapper.trackCreateRange(FullAlbum, [full('A'), full('B'), full('C')]).saveChanges();
    const sent = await t.during(async () => {
      expect(await t.mapper.load(FullAlbum, 'B')).toEqual([
        { id: 3, ...full('C') },
        { id: 1, ...full('A') },
      ]);
    });
    expect(sent).toHaveLength(1);
  });

  test('a hierarchy is rewritten and deleted through its owner', async () => {
    const found = await saved(FullAlbum, full('A'));
    const chain = t.mapper.trackUpdate(FullAlbum, found);
    found.tracks.reverse();
    expect(await chain.saveChanges()).toEqual(counts(5, 0, 5));
    expect(await t.rows('select track, name from dm_credits order by seq')).toEqual([
      [1, 'Z'],
      [1, 'A'],
      [1, 'A'],
    ]);
    expect(await t.mapper.trackDeleteByKey(FullAlbum, 1).saveChanges()).toEqual(counts(0, 0, 9));
  });

  test('an owner that is embedded with sql gets its dependents too', async () => {
    await saved(Album, { title: 'A', tracks: titled('one') });
    const same = { model: Album, sql: 'SELECT title, id FROM dm_albums WHERE id = @id', paramValue: '$id' };
    const found = await t.mapper
      .loadAll(defineModel({ ...album, embedded: { same } }))
      .includeAll()
      .first();
    expect(found.same).toEqual({ id: 1, title: 'A', tracks: titled('one') });
  });
});
