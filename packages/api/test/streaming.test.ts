import fs from 'node:fs';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { connect, DataStore, exportToFile, streamExport, streamRows } from '@pbds/api';
import { define, describeEachDatabase, scratchFolder } from '@pbds/testing';

const COUNT = 12_000;
const numbers = (more = {}) =>
  define({
    columns: ['n long', 'name char(9)'],
    select: "with recursive c(n) as (select 1 union all select n + 1 from c where n < :most) select n, 'r' || n from c",
    args: { most: 'long' },
    computes: { place: 'getrow()' },
    ...more,
  });

describeEachDatabase(
  'streaming',
  (database) => {
    let db;
    beforeAll(async () => {
      db = await connect(database.url, { poolSize: 1 });
    });
    afterAll(() => db.close());

    async function rowsOf(definition, options) {
      const [rows, notices] = [[], []];
      const onNotice = (notice) => notices.push(notice);
      for await (const row of streamRows(definition, db, { args: [COUNT], onNotice, ...options })) rows.push(row);
      return { rows, notices };
    }

    test('rows pass both filters, the offset and the limit, batch by batch', async () => {
      const options = { filter: 'getrow() > 1000', offset: 3000, limit: 2, computes: true };
      expect(await rowsOf(numbers({ filter: 'mod(n, 2) = 0' }), options)).toEqual({
        rows: [
          { n: 8002, name: 'r8002', place: 3001 },
          { n: 8004, name: 'r8004', place: 3002 },
        ],
        notices: [],
      });
    });

    test.each([
      [{ sort: 'n - avg(n) D', limit: 1 }, COUNT],
      [{ filter: 'n > avg(n)', limit: 1 }, COUNT / 2 + 1],
    ])('%j holds the rows and says so', async (options, n) => {
      expect(await rowsOf(numbers(), options)).toMatchObject({
        rows: [{ n }],
        notices: [expect.stringMatching(/memory/)],
      });
    });

    test.each([COUNT, 0])('formats and templates give what a DataStore gives, for %d rows', async (most) => {
      const definition = numbers({ filter: `n <= ${most}` });
      const ds = new DataStore(definition, db);
      await ds.Retrieve(COUNT);
      const text = async (options) => String(await buffer(streamExport(definition, db, { args: [COUNT], ...options })));
      expect(await text({ format: 'json' })).toBe(ds.ExportJson());
      expect(await text({ format: 'dwjson' })).toBe(ds.ExportJson(true));
      expect(await text({ format: 'xml' })).toBe(ds.Describe('DataWindow.Data.XML').replace('UTF-16LE', 'UTF-8'));
      expect(await text({ template: '<n>@(count(n))</n>' })).toBe(`<n>${most}</n>`);
    });

    test('an abort leaves no file and frees the connection', async () => {
      const [folder, stopping] = [scratchFolder(), new AbortController()];
      const file = path.join(folder, 'n.csv');
      const options = { args: [COUNT], signal: stopping.signal, onProgress: () => stopping.abort() };
      await expect(exportToFile(numbers(), db, file, options)).rejects.toMatchObject({ code: 'ABORTED' });
      expect(fs.readdirSync(folder)).toEqual([]);
      expect(await exportToFile(numbers(), db, file, { args: [2] })).toEqual({ rows: 2, bytes: 20 });
    });

    test('a failed query gives no bytes', async () => {
      const chunks = streamExport(numbers({ select: 'select a, b from nowhere', args: {} }), db);
      await expect(chunks.next()).rejects.toMatchObject({ details: { dataWindow: 'd_test' } });
    });
  },
  ['sqlite', 'postgres'],
);
