import http from 'node:http';
import { connect, Library } from '@pbds/api';
import { define, describeEachDatabase, eventually, PBDS, pbds, request, startServerProgram } from '@pbds/testing';
import { kept, SHOP, shopUrl, started } from './shop';

const library = new Library([
  define({
    name: 'd_slow',
    columns: ['id long'],
    select: 'select 1 from pg_sleep(:seconds)',
    args: { seconds: 'number' },
  }),
  define({
    name: 'd_long',
    columns: ['id long', 'note char(99)'],
    select: "select generate_series(1, 300000), repeat('x', 99)",
  }),
  define({ name: 'd_unfit', columns: ['id date'], select: "select 'x' || generate_series(1, 2000000000)" }),
  define({ name: 'd_endless', columns: ['id long'], select: 'select generate_series(1, 2000000000)' }),
]);

describeEachDatabase(
  'a server with one connection',
  (database) => {
    let watcher;
    let db;
    const waiting = async (event) =>
      Number(
        await watcher.sql.scalar(
          'select count(*) from pg_stat_activity where wait_event = @event and datname = current_database()',
          event,
        ),
      );
    const sleepers = () => waiting('PgSleep');

    beforeAll(async () => {
      watcher = kept(await connect(database.url));
      db = kept(await connect(database.url, { library, poolSize: 1 }));
    });

    test('cancels the query of a client that leaves', async () => {
      const { url, call } = await started({ db });
      const client = http.get(`${url}/api/datawindows/d_slow?seconds=600`).on('error', () => {});
      await eventually(sleepers);
      client.destroy();
      await eventually(async () => (await sleepers()) === 0);
      expect((await call('d_slow?seconds=0')).text).toBe('[{"id":1}]');
    });

    test.each(['identity', 'gzip'])('frees the connection of a stream that is left (%s)', async (encoding) => {
      const { url, call } = await started({ db });
      const headers = { 'accept-encoding': encoding };
      const response = await new Promise((resolve) =>
        http.get(`${url}/api/datawindows/d_endless`, { headers }, resolve),
      );
      response.destroy();
      expect((await call('d_slow?seconds=0')).status).toBe(200);
    });

    test('holds the database back for a slow reader, who still gets every row', async () => {
      // A read-only server would read this in a transaction, a batch at a time.
      const { url } = await started({ db, allowUpdate: true });
      const response = await new Promise((resolve) => http.get(`${url}/api/datawindows/d_long`, resolve));
      await eventually(() => waiting('ClientWrite'));
      const rows = JSON.parse(Buffer.concat(await response.toArray()).toString());
      expect([rows.length, rows.every(({ id }, at) => id === at + 1)]).toEqual([300_000, true]);
    });

    test('stops a query whose rows do not fit, or of which enough have come', async () => {
      const { call } = await started({ db });
      expect((await call('d_unfit')).json().code).toBe('RESULT_VALUE');
      expect((await call('d_endless?limit=1')).text).toBe('[{"id":1}]');
    });

    test('lets a request finish when it closes, and ends one that outlasts the grace', async () => {
      const [patient, hasty] = [await started({ db }), await started({ db })];
      const finishing = patient.call('d_slow?seconds=1');
      await eventually(sleepers);
      await patient.close();
      expect((await finishing).status).toBe(200);
      const cut = hasty.call('d_slow?seconds=600').catch((error) => error.code);
      await eventually(sleepers);
      await hasty.close(10);
      expect(await cut).toBe('ECONNRESET');
      await eventually(async () => (await sleepers()) === 0);
    });
  },
  ['postgres'],
);

test('pbds serve logs JSON and ends cleanly on a signal', async () => {
  const server = await startServerProgram([PBDS, 'serve', '--library', SHOP, '--db', shopUrl(), '--port', '0']);
  const answer = await request(`${server.url}/api/datawindows/d_products`).catch((error) => error);
  const { code, output } = await server.stop();
  expect(answer.json()).toHaveLength(8);
  expect(output).toMatch(/^\{"level":30,.*"url":"\/api\/datawindows\/d_products"/m);
  // Windows has no signal that a process can catch from another.
  expect(code).toBe(process.platform === 'win32' ? null : 0);
});

test('pbds serve refuses a wrong call', () => {
  const { status, stderr } = pbds(['serve', '--library', SHOP, '--db', 'sqlite::memory:', '--port', 'http']);
  expect([status, stderr]).toEqual([2, expect.stringContaining('--port')]);
});
