import { gunzipSync, gzipSync } from 'node:zlib';
import { DataPacker } from '@pbds/api';
import { dataStorePlugin } from '@pbds/server';
import { changesOf, request } from '@pbds/testing';
import fastify from 'fastify';
import { kept, openShop } from './shop';

let db;
let url;
const call = (route, options = {}) => request(url + route, options);

beforeAll(async () => {
  db = await openShop();
  const app = kept(fastify());
  await app.register(dataStorePlugin, { db });
  app.get('/products', async (incoming) => {
    const products = incoming.dataStore('d_products');
    await products.Retrieve();
    return products;
  });
  app.get('/empty', async (incoming) => incoming.dataStore('d_products'));
  app.get('/xml', async () => new DataPacker('xml').addValue('Status', 'ok'));
  app.delete('/echo', async (incoming) =>
    new DataPacker().addValue('exact', incoming.unpack().getValue('N')).addValue('body', incoming.body),
  );
  app.post('/save', async (incoming) => ({ result: await incoming.unpackDataStore('d_products').Update() }));
  app.get('/forgetful/:ending', async (incoming) => {
    await incoming.db.beginTransaction();
    await incoming.db.sql.execute('update products set in_stock = -1');
    if (incoming.params.ending === 'throw') throw new Error('a secret');
    return 'done';
  });
  url = await app.listen({ host: '127.0.0.1', port: 0 });
});

test('a returned DataStore or DataPacker is serialised', async () => {
  const answer = await call('/products');
  expect([answer.headers['content-type'], answer.json().length]).toEqual(['application/json; charset=utf-8', 8]);
  expect((await call('/empty')).text).toBe('[]');
  expect(await call('/xml')).toMatchObject({
    headers: { 'content-type': 'application/xml; charset=utf-8' },
    text: expect.stringContaining('>ok<'),
  });
});

test('a package keeps its digits, also as the gzipped body of a DELETE', async () => {
  const body = gzipSync(`{"n":12345678901234567890.12,"text":"${'x'.repeat(2000)}"}`);
  const headers = { 'content-encoding': 'gzip', 'accept-encoding': 'gzip', 'content-length': body.length };
  const text = gunzipSync((await call('/echo', { method: 'DELETE', body, headers })).bytes).toString();
  expect(text).toMatch('{"exact":12345678901234567890.12,');
  expect(JSON.parse(text).body.text).toHaveLength(2000);
});

test('a bare body becomes a DataStore', async () => {
  const body = changesOf('d_products', [[3, { id: [50, 1, null], name: ['Glue', 1, null], price: [1.5, 1, null] }]]);
  expect((await call('/save', { body })).json()).toEqual({ result: 1 });
  expect(await db.sql.scalar('select name from products where id = 50')).toBe('Glue');
  for (const bad of ['', '{', '[{"colour":1}]']) expect((await call('/save', { body: bad })).status).toBe(400);
});

test.each([
  ['return', 200],
  ['throw', 500],
])('a transaction left open by a %s is rolled back', async (ending, status) => {
  const answer = await call(`/forgetful/${ending}`);
  expect([answer.status, answer.text.includes('secret')]).toEqual([status, false]);
  expect(await db.sql.execute('update products set in_stock = 0 where in_stock = -1')).toBe(0);
});
