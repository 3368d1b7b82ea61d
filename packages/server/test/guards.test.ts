import { serve } from '@pbds/server';
import { changesOf, request } from '@pbds/testing';
import { openShop, started } from './shop';

const token = 'a-token-for-these-tests';
const body = changesOf('d_products', []);
let db;

beforeAll(async () => {
  db = await openShop();
});

test('it is on loopback and read-only by default', async () => {
  const server = await started({ db });
  expect(server.url).toMatch('http://127.0.0.1:');
  expect((await server.call('d_products', { body })).json()).toMatchObject({ status: 405, code: 'READ_ONLY' });
});

test('it does not start with a short token, on a busy port, or open to others with no token', async () => {
  const { port } = new URL((await started({ db })).url);
  await expect(serve({ db, port: 0, token: '' })).rejects.toMatchObject({ code: 'INVALID_ARGUMENT' });
  await expect(serve({ db, port: Number(port) })).rejects.toMatchObject({ code: 'LISTEN_FAILED' });
  // The port is no port, so that nothing is opened even if the check were to fail.
  await expect(serve({ db, port: -1, host: '0.0.0.0' })).rejects.toThrow('give a token');
});

test('another host name or origin can neither read nor post', async () => {
  const server = await started({ db, allowUpdate: true, allowedHosts: ['Reports.test'] });
  const statuses = async (headers) => [
    (await server.call('d_products', { headers })).status,
    (await server.call('d_products', { headers, body })).status,
  ];
  for (const headers of [
    { host: 'other.test' },
    { host: 'localhost.other.test' },
    { origin: 'http://other.test' },
    { origin: 'http://127.0.0.1:1' },
    { origin: 'null' },
    { 'sec-fetch-site': 'cross-site' },
    { 'sec-fetch-site': 'same-site', 'sec-fetch-dest': 'document' },
  ]) {
    expect([headers, await statuses(headers)]).toEqual([headers, [403, 403]]);
  }
  for (const headers of [
    { origin: server.url },
    { host: 'localhost:80' },
    { host: '[::1]' },
    { host: 'reports.test', origin: 'https://reports.test' },
  ]) {
    expect([headers, await statuses(headers)]).toEqual([headers, [200, 200]]);
  }
});

test('a token guards all but the health check and the empty page', async () => {
  const { url } = await started({ db, token });
  const status = async (route, given = undefined) =>
    (await request(url + route, { headers: given ? { authorization: `Bearer ${given}` } : {} })).status;
  for (const route of [
    '/openapi.json',
    '/api/datawindows',
    '/API/datawindows/d_products',
    '/api/datawindows/d_products/sql',
  ]) {
    expect([await status(route), await status(route, `${token}x`), await status(route, token)]).toEqual([
      401, 401, 200,
    ]);
  }
  expect([await status('/'), await status('/health')]).toEqual([200, 200]);
});

test("the application's hook sees the arguments and the changes", async () => {
  const authorize = async (_request, { action, dataWindow, args, changes }) =>
    dataWindow === 'd_orders' &&
    { describe: true, retrieve: args?.customer === 'C001', save: changes?.RowCount() === 0 }[action];
  const { call } = await started({ db, allowUpdate: true, authorize });
  const status = async (route, posted = undefined) => (await call(route, { body: posted })).status;
  expect((await call('')).json().map(({ name }) => name)).toEqual(['d_orders']);
  expect([await status('d_orders?CUSTOMER=C001'), await status('d_orders', changesOf('d_orders', []))]).toEqual([
    200, 200,
  ]);
  for (const route of [
    'd_orders?customer=C002',
    'd_orders/display?customer=C002',
    'd_orders/sql',
    'd_products/describe',
  ]) {
    expect(await status(route)).toBe(403);
  }
  expect(await status('d_orders', changesOf('d_orders', [[3, { customer_id: ['C001', 1, null] }]]))).toBe(403);
});

test('with no explorer, nothing shows SQL', async () => {
  const { url, call } = await started({ db, explorer: false });
  expect([(await request(url)).status, (await call('d_products/sql')).status]).toEqual([404, 404]);
});
