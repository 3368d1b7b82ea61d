import { gzipSync } from 'node:zlib';
import { configureLimits, connect, Library } from '@pbds/api';
import { changesOf, define, describeEachDatabase } from '@pbds/testing';
import { kept, started } from './shop';

const table = 'served_pets';
const name = ['name char(10)', { validation: "gettext() <> 'bad'" }];
const library = new Library([
  define({ name: 'd_pets', table, where: 1, columns: ['id long key identity', name, 'owner char(10) readonly'] }),
  define({ name: 'd_loose', table, columns: ['id long key readonly', 'name char(10)'] }),
  define({ name: 'd_report', select: `select id from ${table}`, columns: ['id long'] }),
]);

describeEachDatabase('saving', (database) => {
  let db;
  let server;
  const save = async (dataWindow, primary, deleted = []) =>
    (await server.call(dataWindow, { body: changesOf(dataWindow, primary, deleted) })).json();
  const stored = async () =>
    (await db.sql.select(`select name, owner from ${table} order by id`)).map((row) => `${row.name} ${row.owner}`);
  const rename = (to) => [1, { id: [1], name: [to, 1, 'Rex'] }];

  beforeAll(async () => {
    db = kept(await connect(database.url, { library }));
    const before = configureLimits({ requestBytes: 100_000 });
    server = await started({ db, allowUpdate: true });
    configureLimits(before);
  });
  beforeEach(async () => {
    await db.sql.execute(`drop table if exists ${table}`);
    await db.sql.execute(
      `create table ${table} (id ${database.types.identity}, name varchar(10) unique, owner varchar(10))`,
    );
    await db.sql.execute(`insert into ${table} (name, owner) values ('Rex', 'Ann'), ('Bo', 'Ben')`);
  });

  test('answers with the counts and the generated keys', async () => {
    const answer = await save('d_pets', [rename('Max'), [3, { name: ['Kit', 1, null] }]]);
    expect(answer).toEqual({
      inserted: 1,
      updated: 1,
      deleted: 0,
      keys: [{ buffer: 'Primary!', row: 2, columns: { id: 3 } }],
    });
    expect(await save('d_pets', [], [[0, { id: [2], name: ['Bo'] }]])).toMatchObject({ deleted: 1 });
    expect(await stored()).toEqual(['Max Ann', 'Kit null']);
  });

  test('of several clients that change one row, one wins', async () => {
    const answers = await Promise.all(Array.from({ length: 16 }, (_, at) => save('d_pets', [rename(`n${at}`)])));
    expect(answers.filter(({ status }) => status === 409)).toHaveLength(15);
    expect((await stored())[0]).toBe(`n${answers.findIndex(({ updated }) => updated === 1)} Ann`);
  });

  test('a refused row undoes the others, and the answer names no table', async () => {
    const answer = await save('d_pets', [rename('Max'), [3, { name: ['Bo', 1, null] }]]);
    expect(answer).toMatchObject({ status: 422, code: 'CONSTRAINT_VIOLATED', row: 2 });
    expect(JSON.stringify(answer)).not.toMatch(table);
    expect(await stored()).toEqual(['Rex Ann', 'Bo Ben']);
  });

  test('a column that is not updatable is not written', async () => {
    await save('d_pets', [[1, { ...rename('Max')[1], owner: ['Eve', 1, 'Ann'] }]]);
    expect(await stored()).toEqual(['Max Ann', 'Bo Ben']);
  });

  test.each([
    ['no key', 'id', 'd_loose', [[1, { name: ['X', 1, 'Rex'] }]], []],
    ['a null key', 'id', 'd_loose', [[1, { id: [null], name: ['X', 1, 'Rex'] }]], []],
    ['a delete with no key', 'id', 'd_loose', [], [[0, { name: ['Rex'] }]]],
    ['a changed key that is not updatable', 'id', 'd_loose', [[1, { id: [9, 1, 1], name: ['X', 1, 'Rex'] }]], []],
    ['no column to compare', 'name', 'd_pets', [], [[0, { id: [1] }]]],
    ['a column of the table only', 'owner', 'd_loose', [[1, { id: [1], owner: ['Eve', 1, 'Ann'] }]], []],
    ['a wrong type', 'id', 'd_loose', [[1, { id: ['one'], name: ['X', 1, 'Rex'] }]], []],
    ['text that is too long', 'name', 'd_pets', [rename('Maximilian II')], []],
    ['a value that fails its rule', 'name', 'd_pets', [rename('bad')], []],
  ])('a row with %s is a 400 that names %s', async (_, field, dataWindow, primary, deleted) => {
    expect(await save(dataWindow, primary, deleted)).toMatchObject({ status: 400, field, row: 1 });
    expect(await stored()).toEqual(['Rex Ann', 'Bo Ben']);
  });

  test('bodies', async () => {
    const good = JSON.stringify(changesOf('d_pets', [rename('Zoë')]));
    const status = async (body, headers = {}, dataWindow = 'd_pets') =>
      (await server.call(dataWindow, { body, headers })).status;
    const zipped = { 'content-encoding': 'gzip' };
    for (const body of ['', '{', '[{"id":1}]', '"{}"', Buffer.from(good, 'latin1')])
      expect(await status(body)).toBe(400);
    expect(await status(good, {}, 'd_loose')).toBe(400);
    expect(await status(good, {}, 'd_report')).toBe(405);
    expect(await status(good, { 'content-type': 'text/plain' })).toBe(415);
    expect(await status(good, zipped)).toBe(400);
    expect(await status(gzipSync(good.padEnd(1_000_000)), zipped)).toBe(413);
    expect(await status(gzipSync(good), zipped)).toBe(200);
    expect((await stored())[0]).toBe('Zoë Ann');
  });
});
