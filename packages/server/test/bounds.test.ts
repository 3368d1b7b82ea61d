import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import http from 'node:http';
import path from 'node:path';
import { connect, Library } from '@pbds/api';
import { dataStorePlugin } from '@pbds/server';
import { changesOf, define, inRepository, PBDS, request, scratchFolder, startServerProgram } from '@pbds/testing';
import fastify from 'fastify';
import { kept, openShop, SHOP, shopUrl, started } from './shop';

const LONG = define({
  name: 'd_long',
  columns: ['n long', 'label char(2000)'],
  select:
    'with recursive c(n) as (select 1 union all select n + 1 from c where n < 12000) select n, hex(zeroblob(1000)) from c',
});
const openLong = async (options) =>
  kept(await connect('sqlite::memory:', { library: new Library([LONG]), ...options }));

test('clients that stop reading do not take the pool, and still get whole answers', async () => {
  const { url, call } = await started({ db: await openLong({ poolSize: 3 }), streams: 1 });
  const download = async () => (await once(http.get(`${url}/api/datawindows/d_long?format=csv`), 'response'))[0];
  const stalled = await Promise.all(Array.from({ length: 5 }, download));
  expect((await call('d_long?limit=1')).json()).toHaveLength(1);
  const lines = async (response) =>
    Buffer.concat(await response.toArray())
      .toString()
      .trim()
      .split('\n').length;
  expect(await Promise.all(stalled.map(lines))).toEqual(Array(5).fill(12_001));
});

test('a busy pool says so, and the probe needs no connection, name or token', async () => {
  const db = await openLong({ poolSize: 1, connectTimeout: 800 });
  const { url, call } = await started({ db });
  const session = await db.session();
  const probe = (method) => request(`${url}/health`, { method, headers: { host: 'pbds:8080' } });
  const [got, head, rows] = await Promise.all([probe('GET'), probe('HEAD'), call('d_long')]);
  await session.close();
  expect([got.json(), head.status, rows.json().code]).toEqual([{ status: 'busy' }, 200, 'SERVER_BUSY']);
});

test('maxRows refuses what would be held, before the first byte, and lets pages and streams through', async () => {
  const { call } = await started({ db: await openLong(), maxRows: 8000 });
  const statuses = ['sort=label D', 'sort=label D&limit=5', 'filter=n>11990'].map((query) => call(`d_long?${query}`));
  expect((await Promise.all(statuses)).map(({ status }) => status)).toEqual([413, 200, 200]);
});

test('no body within the limit ends a server with a small heap', async () => {
  const flags = ['--library', SHOP, '--db', shopUrl(), '--port', '0', '--allow-update', '--pool-size', '4'];
  const server = await startServerProgram(['--max-old-space-size=128', PBDS, 'serve', ...flags]);
  const many = Array(2_000_000).fill('{}').join();
  const row = [3, { customer_id: ['C001'] }];
  const statuses = [];
  try {
    for (const body of [
      `[${many}]`,
      `[[${many}]]`,
      changesOf('d_orders', Array(200_000).fill(row)),
      changesOf('d_orders', [row]),
    ])
      statuses.push((await request(`${server.url}/api/datawindows/d_orders`, { body })).status);
  } finally {
    await server.stop();
  }
  expect(statuses).toEqual([413, 413, 413, 200]);
});

test('a page of an allowed origin may call, after a preflight that needs no token', async () => {
  const [origin, token] = ['https://shop.example.com', 'sixteen-characters'];
  const { call } = await started({ db: await openShop(), token, allowedOrigins: [origin] });
  const from = (page, more) => ({ origin: page, 'sec-fetch-site': 'cross-site', ...more });
  const answers = [
    await call('d_products', { method: 'OPTIONS', headers: from(origin) }),
    await call('d_products', { headers: from(origin) }),
    await call('d_products', { headers: from(origin, { authorization: `Bearer ${token}` }) }),
    await call('d_products', { headers: from('https://other.example.com', { authorization: `Bearer ${token}` }) }),
  ];
  expect(answers.map(({ status, headers }) => [status, headers['access-control-allow-origin']])).toEqual([
    [204, origin],
    [401, origin],
    [200, origin],
    [403, undefined],
  ]);
});

test("the plugin can leave the application's body limit alone", async () => {
  const app = kept(fastify());
  await app.register(dataStorePlugin, { db: await openShop(), raiseBodyLimit: false });
  const url = await app.post('/', async () => 'taken').listen({ host: '127.0.0.1', port: 0 });
  const sent = await request(url, { body: '[]', headers: { 'content-length': 2 ** 21 } });
  expect(sent.status).toBe(413);
});

test('the OpenAPI document is valid, and types what is read and what is saved', async () => {
  const { url } = await started({ db: await openShop(), allowUpdate: true });
  const { text, json } = await request(`${url}/openapi.json`);
  const file = path.join(scratchFolder({ 'openapi.json': text }), 'openapi.json');
  const validator = inRepository('node_modules/@seriousme/openapi-schema-validator/bin/validate-api-cli.js');
  expect(execFileSync(process.execPath, [validator, file]).toString()).toMatch(/"valid": true/);
  const { paths, components } = json();
  expect(Object.keys(paths['/api/datawindows/d_orders'].get.responses[200].content)).toEqual(['application/json']);
  expect(JSON.stringify(components.schemas.d_orders_changes)).toContain('"customer_id"');
});
