import { gunzipSync } from 'node:zlib';
import { configureLimits } from '@pbds/api';
import { define, fuzzRuns, request } from '@pbds/testing';
import fc from 'fast-check';
import { openShop, started } from './shop';

const COUNTING = 'with recursive n(i) as (select 1 union all select i + 1 from n where i < :most)';

const DEFINITIONS = [
  define({
    name: 'd_echo',
    columns: ['a char(20)', 'b long'],
    select: 'select :format, :limit',
    args: { format: 'string', limit: 'number' },
  }),
  define({
    name: 'd_in',
    columns: ['id long'],
    select: 'select id from products where id in (:ids)',
    args: { ids: 'numberlist' },
  }),
  define({ name: 'd_external', columns: ['id long'] }),
  define({ name: 'd_broken', columns: ['id long'], select: 'select id from secret_table' }),
  define({
    name: 'd_many',
    columns: ['id long', 'name char(20)'],
    select: `${COUNTING} select i, 'row ' || i from n`,
    args: { most: 'number' },
    computes: { statement: "describe('datawindow.table.select')", twice: 'id * 2' },
  }),
  define({
    name: 'd_late_fault',
    columns: ['id long'],
    select: `${COUNTING} select iif(i = :most, 'x', i) from n`,
    args: { most: 'number' },
  }),
];

let server;
const json = async (route) => (await server.call(route)).json();
const many = (options, most = 5) => json(`d_many?${new URLSearchParams({ most, ...options })}`);

beforeAll(async () => {
  server = await started({ db: await openShop(...DEFINITIONS) });
});

test('lists and describes, with no SQL', async () => {
  expect(await json('')).toContainEqual(
    expect.objectContaining({ name: 'd_orders', arguments: [{ name: 'customer', type: 'string' }] }),
  );
  const { text, json: parsed } = await server.call('D_ORDERS/describe');
  expect(parsed().columns[0]).toEqual({
    name: 'id',
    type: 'long',
    label: 'Order',
    key: true,
    updatable: true,
    identity: true,
  });
  expect(text).not.toMatch(/select/i);
});

test('filters, sorts, pages and computes', async () => {
  expect((await many({ filter: 'twice > 2', sort: 'id D', offset: 1, limit: 2 })).map(({ id }) => id)).toEqual([4, 3]);
  expect((await json('d_orders?customer=C001&computes'))[0]).toHaveProperty('amount_with_tax');
  expect(await many({ filter: "id > avg(id for all) and (name like '%5' or match(name, '^r.*4$'))" })).toHaveLength(2);
});

test('an argument with the name of an option is reachable, and so is the option', async () => {
  expect(await json('d_echo?format=csv&LIMIT=0')).toEqual([{ a: 'csv', b: 0 }]);
  expect((await server.call('d_echo?format=x&limit=7&$format=csv')).text).toBe('a,b\r\nx,7\r\n');
  expect(await json('d_echo?null=format&limit=')).toEqual([{ a: null, b: null }]);
  expect(await json('d_in?ids=1&ids=3')).toEqual([{ id: 1 }, { id: 3 }]);
});

test.each([
  ['d_orders', 'customer'],
  ['d_orders?customer=a&customer=b', 'customer'],
  ['d_orders?customer=a&custmer=b', 'custmer'],
  ['d_orders?customer=%00', 'customer'],
  ['d_in?ids=1&ids=x', 'ids'],
  ['d_products?limit=-1', 'limit'],
  ['d_products?format=psr', 'format'],
  ['d_products?filter=nothing>1', 'filter'],
  ['d_products?sort=(', 'sort'],
])('%s is a 400 that names %s', async (route, field) => {
  const answer = await server.call(route);
  expect(answer.headers['content-type']).toMatch('application/problem+json');
  expect(answer.json()).toMatchObject({ status: 400, field });
});

test.each([
  "describe('datawindow.table.select') > ''",
  "Describe /* */ ('datawindow.table.select') > ''",
  "statement > ''",
  'f_discount(id) > 0',
  "profilestring('a', 'b', 'c', '') = ''",
  "len(fill('x', 1000000)) > id",
  'len(space(id)) > 0',
  'sum(id - avg(id for all) for all) > 0',
  'match(name, name)',
  "name like 'a' + name",
  `id = ${'1 + '.repeat(600)}1`,
])('a request may not use expression %#', async (text) => {
  for (const field of ['filter', 'sort']) expect(await many({ [field]: text })).toMatchObject({ status: 400, field });
});

test('a costly expression runs on few rows only, and a plain one on any number', async () => {
  const before = configureLimits({ requestExpressionCost: 10_000 });
  try {
    const filter = `match(name, '${'.*'.repeat(20)}5$')`;
    expect(await many({ filter })).toHaveLength(1);
    for (const more of [{}, { sort: 'id' }])
      expect(await many({ filter, ...more }, 5000)).toMatchObject({ status: 400, field: 'filter' });
    expect(await json(`d_many/display?${new URLSearchParams({ most: 5000, filter })}`)).toMatchObject({ status: 400 });
    expect(await many({ filter: 'id > 4999' }, 5000)).toHaveLength(1);
  } finally {
    configureLimits(before);
  }
});

test('any filter gets rows or a 400', async () => {
  const part = fc.constantFrom(
    ...`id name twice ( ) , ' '%a' 1 + ^ > = like and not in sum match string if [ ] #1 for all`.split(' '),
  );
  const property = fc.asyncProperty(
    fc.array(part, { maxLength: 8 }),
    fc.constantFrom('filter', 'sort'),
    async (parts, field) => {
      expect([undefined, 400]).toContain((await many({ [field]: parts.join(' ') })).status);
    },
  );
  await fc.assert(property, { seed: 9, numRuns: fuzzRuns(150) });
});

test.each([
  ['text/csv', 200, 'text/csv'],
  ['text/xml', 200, 'application/xml'],
  ['application/json;q=0.5, text/html', 200, 'text/html'],
  ['*/*, text/csv', 200, 'text/csv'],
  ['image/png, */*;q=0.1', 200, 'application/json'],
  ['image/png', 406, 'application/problem+json'],
])('Accept: %s', async (accept, status, type) => {
  const answer = await server.call('d_products', { headers: { accept } });
  expect([answer.status, answer.headers['content-type'].split(';')[0]]).toEqual([status, type]);
});

test('a small answer has a length; a large one is streamed, and gzipped on request', async () => {
  expect((await server.call('d_products')).headers).toHaveProperty('content-length');
  const { headers, bytes } = await server.call('d_many?most=50000', { headers: { 'accept-encoding': 'gzip' } });
  expect(headers).toMatchObject({ 'transfer-encoding': 'chunked', 'content-encoding': 'gzip' });
  expect(JSON.parse(gunzipSync(bytes).toString()).map(({ id }) => id)).toEqual(
    Array.from({ length: 50_000 }, (_, at) => at + 1),
  );
});

test.each(['identity', 'gzip'])('a failure late in a stream breaks the connection (%s)', async (encoding) => {
  await expect(server.call('d_late_fault?most=100000', { headers: { 'accept-encoding': encoding } })).rejects.toThrow();
  expect((await server.call('d_products')).status).toBe(200);
});

test("a database's failure shows nothing of the statement", async () => {
  const answer = await server.call('d_broken');
  expect(answer.json()).toMatchObject({ status: 500, code: 'DATABASE_ERROR' });
  expect(answer.text).not.toMatch('secret_table');
  expect([(await server.call('d_none')).status, (await server.call('%zz')).status]).toEqual([404, 400]);
});

test('an external DataWindow with no rows says so', async () => {
  expect(await json('d_external')).toMatchObject({ status: 422, detail: expect.stringContaining('external source') });
});

test('OpenAPI has each DataWindow, and every reference resolves', async () => {
  const { text, json: parsed } = await request(`${server.url}/openapi.json`);
  const document = parsed();
  const echo = document.paths['/api/datawindows/d_echo'];
  expect(echo.get.parameters.map(({ name }) => name)).toEqual(expect.arrayContaining(['format', '$format', 'filter']));
  expect(document.paths['/api/datawindows/d_orders']).not.toHaveProperty('post');
  expect(document.components.schemas.d_orders_row.properties.ordered).toMatchObject({
    type: ['string', 'null'],
    format: 'date',
  });
  for (const [, target] of text.matchAll(/"\$ref":"#\/([^"]+)"/g)) expect(document).toHaveProperty(target.split('/'));
});
