// biome-ignore-all lint/suspicious/noTemplateCurlyInString: job files spell variables so
import fs from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { connect } from '@pbds/api';
import { define, describeEachDatabase, inRepository } from '@pbds/testing';
import { shopWith, startPbds, statuses, until } from './shop';

test('each job gets its arguments, filter, sort and format, and a line in the report', () => {
  const shop = shopWith(
    [
      {
        dataWindow: 'd_orders',
        args: { Customer: '${WHO}' },
        filter: 'amount > 20',
        sort: 'amount A',
        out: 'out/${WHO}.csv',
      },
      {
        dataWindow: inRepository('fixtures/shop/d_products.srd'),
        filter: 'id = 3',
        computes: true,
        out: 'out/deep/p.json.gz',
      },
      { name: 'names', dataWindow: 'd_customers', filter: "city = 'Leeds'", template: 't.xml', out: 'out/names.xml' },
    ],
    {},
    { 't.xml': '<a>@foreach{<n>@(name)</n>}</a>' },
  );
  const { status, stderr, report } = shop.run([], { WHO: 'C001' });
  expect([status, report.ok, report.totals.done]).toEqual([0, true, 3]);
  expect(stderr).toMatch(/\[\d\/3\] done names -> out\/names\.xml: 1 rows/);
  expect(shop.read('out/C001.csv')).toBe(
    'id,customer_id,ordered,amount\r\n3,C001,2024-02-02,61.87\r\n1,C001,2024-01-08,115.50\r\n',
  );
  expect(JSON.parse(gunzipSync(fs.readFileSync(shop.at('out/deep/p.json.gz'))))).toMatchObject([
    { id: 3, stock_value: 584.35 },
  ]);
  expect(shop.read('out/names.xml')).toBe('<a><n>Nut &amp; Bolt Works, Ltd</n></a>');
  expect(report.jobs[0]).toMatchObject({
    out: 'out/C001.csv',
    rows: 2,
    bytes: shop.read('out/C001.csv').length,
    attempts: 1,
  });
});

test('a job fans out over the rows of another DataWindow', () => {
  const forEach = { dataWindow: 'd_customers', filter: "status = 'H' or id = 'C002'" };
  const shop = shopWith([{ dataWindow: 'd_orders', forEach, args: { customer: '{id}' }, out: 'out/{city}/{id}.json' }]);
  expect(shop.run().status).toBe(0);
  expect(shop.outputs()).toEqual(['Köln', 'Köln/C004.json', 'Leeds', 'Leeds/C002.json']);
  expect(JSON.parse(shop.read('out/Leeds/C002.json')).map((row) => row.id)).toEqual([2, 7]);
});

test('a fan-out with no database says so once', () => {
  const job = {
    dataWindow: 'd_orders',
    forEach: { dataWindow: 'd_customers' },
    args: { customer: '{id}' },
    out: '{id}.csv',
  };
  const { stderr } = shopWith([job], { database: undefined }).run([], { PBDS_DB: '' });
  expect(stderr).toMatch(/^[^\n]*jobs\.json is not a valid job file:\n {2}database: give it here[^\n]*\n?$/);
});

test('a value never moves the path out of its folder', () => {
  const forEach = ['..', '../../x', 'a\\b', 'C:x', 'nul', '', null].map((customer) => ({ customer }));
  const shop = shopWith([{ dataWindow: 'd_orders', forEach, out: 'out/{customer}/o.csv' }]);
  expect(shop.run().status).toBe(0);
  expect(shop.outputs().filter((name) => !name.includes('/'))).toEqual([
    '%2E%2E',
    '%2E.%2F..%2Fx',
    '%6Eul',
    'C%3Ax',
    '_',
    'a%5Cb',
    'null',
  ]);
});

test('every fault is listed, and no job runs', () => {
  const good = { dataWindow: 'd_products', out: 'out/a.csv' };
  const shop = shopWith([
    good,
    { ...good, out: 'out/../OUT/A.csv' },
    { dataWindow: 'd_nope', out: 'out/b.csv' },
    { dataWindow: 'd_orders', out: 'out/c.csv' },
    { dataWindow: 'd_count', args: { upto: 'many' }, out: 'out/d.csv' },
    { ...good, args: { typo: 1 }, out: 'out/e.csv' },
    { ...good, filter: 'nope = 1', out: 'out/f.csv' },
    { ...good, out: 'out/g.psr' },
    { ...good, out: 'out/{what}.csv' },
    { ...good, out: 'out/${PBDS_UNSET}.csv' },
    { ...good, template: 'missing.xml', out: 'out/h.xml' },
    { ...good, forEach: [{ n: 1 }, { n: 2 }], out: 'out/i.csv' },
    { ...good, format: 'csv', out: 'shop.db' },
  ]);
  const { status, stderr } = shop.run();
  expect([status, shop.outputs()]).toEqual([1, []]);
  const causes = [
    /used by jobs\[0\]/,
    /no DataWindow/,
    /customer .* missing/,
    /"many"/,
    /no argument typo/,
    /filter.*nope/,
    /no format/,
  ];
  const more = [/\{what\}/, /PBDS_UNSET is not set/, /missing\.xml/, /another of its items/, /the run itself/];
  expect(stderr.trim().split('\n').slice(1)).toEqual([...causes, ...more].map((cause) => expect.stringMatching(cause)));
});

test.each([
  ['{"version":1,\n"jobs":[}', /jobs\.json: .*line 2/i],
  ['\ufeff{"version":1,"jobs":[{"dataWindow":"d","output":"x"}]}', /jobs\[0\]\.out: .*"output"/s],
  ['{"version":2,"jobs":[]}', /version/],
  ['{"version":1,"jobs":[]}', /database: give it/],
])('the file %s is refused', (text, cause) => {
  expect(shopWith([], {}, { 'jobs.json': text }).run()).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(cause),
  });
});

test('a 64-bit argument keeps its digits', () => {
  const definition = define({
    name: 'd_echo',
    columns: ['n char(30)'],
    args: { n: 'number' },
    select: 'select cast(:n as text)',
  });
  const jobs =
    '{"version":1,"database":"sqlite::memory:","jobs":[{"dataWindow":"e.json","args":{"n":9007199254740993},"out":"out/{n}.json"}]}';
  const shop = shopWith([], {}, { 'jobs.json': jobs, 'e.json': JSON.stringify(definition) });
  expect([shop.run().status, shop.read('out/9007199254740993.json')]).toEqual([0, '[{"n":"9007199254740993"}]']);
});

test('a dry run lists the files and writes none', () => {
  const shop = shopWith([
    { dataWindow: 'd_orders', forEach: { dataWindow: 'd_customers' }, args: { customer: '{id}' }, out: 'out/{id}.csv' },
  ]);
  const { status, report } = shop.run(['--dry-run']);
  expect([status, report.totals.planned, report.jobs[5].out, shop.outputs()]).toEqual([0, 6, 'out/C006.csv', []]);
});

test("a failed job is not tried again, keeps the last run's file, and is all that --resume makes", async () => {
  const shop = shopWith([
    { dataWindow: 'd_products', out: 'out/products.csv.gz' },
    { dataWindow: 'd_customers', out: 'out/customers.csv' },
  ]);
  shop.run();
  const before = fs.readFileSync(shop.at('out/products.csv.gz'));
  const db = await connect(`sqlite:${shop.at('shop.db')}`);
  await db.sql.execute('alter table products rename to hidden');
  expect(shop.run(['--report', shop.at('report.json')]).status).toBe(1);
  expect(JSON.parse(shop.read('report.json')).jobs).toMatchObject([
    { status: 'failed', attempts: 1, error: { code: 'DATABASE_ERROR' } },
    { status: 'done' },
  ]);
  expect([fs.readFileSync(shop.at('out/products.csv.gz')), shop.outputs().length]).toEqual([before, 2]);
  await db.sql.execute('alter table hidden rename to products');
  await db.close();
  expect(statuses(shop.run(['--resume']).report)).toEqual(['done', 'skipped']);
  fs.rmSync(shop.at('out/customers.csv'));
  expect(statuses(shop.run(['--resume']).report)).toEqual(['skipped', 'done']);
});

test('a timeout stops a job that streams, and one that is stuck, and the rest finish', () => {
  const slow = { timeoutSeconds: 0.3 };
  const shop = shopWith([
    { dataWindow: 'd_stuck', out: 'out/stuck.csv', ...slow },
    { dataWindow: 'd_count', args: { upto: 1e9 }, out: 'out/long.csv', ...slow },
    { dataWindow: 'd_products', out: 'out/products.csv' },
  ]);
  const { status, report } = shop.run(['--concurrency', '1']);
  expect([status, report.jobs.map((job) => job.error?.code), shop.outputs()]).toEqual([
    1,
    ['JOB_TIMEOUT', 'JOB_TIMEOUT', undefined],
    ['products.csv'],
  ]);
});

test.each(process.platform === 'win32' ? ['SIGKILL'] : ['SIGINT', 'SIGKILL'])(
  'after %s, --resume makes only what is missing',
  async (signal) => {
    const jobs = [10, 1_500_000, 20].map((upto) => ({ dataWindow: 'd_count', args: { upto }, out: 'out/{upto}.csv' }));
    const shop = shopWith(jobs, { concurrency: 1 });
    const run = startPbds(['batch', shop.at('jobs.json')]);
    await until(() => run.stderr.includes('done') && shop.outputs().some((name) => name.startsWith('.1500000')));
    run.child.kill(signal);
    expect(await run.exited).toBe(signal === 'SIGINT' ? 1 : null);
    expect(shop.outputs().filter((name) => signal === 'SIGINT' || !name.endsWith('.part'))).toEqual(['10.csv']);
    const { report } = shop.run(['--resume']);
    expect([statuses(report), report.jobs[1].rows]).toEqual([['skipped', 'done', 'done'], 1_500_000]);
    expect(shop.outputs()).toEqual(['10.csv', '1500000.csv', '20.csv']);
  },
);

describeEachDatabase(
  'a batch',
  (database) => {
    test('tries again after a lost connection, and never prints the password', async () => {
      const db = await connect(database.url);
      await db.sql.execute('drop sequence if exists batch_tries');
      await db.sql.execute('create sequence batch_tries');
      await db.close();
      const select =
        "select case when nextval('batch_tries') < 3 then pg_terminate_backend(pg_backend_pid())::int + length(pg_sleep(5)::text) else 7 end";
      const { password } = new URL(database.url);
      const settings = { database: database.url.replace(password, '${SECRET}'), retryDelaySeconds: 0.01 };
      const files = { 'flaky.json': JSON.stringify(define({ columns: ['n long'], select })) };
      const shop = shopWith([{ dataWindow: 'flaky.json', out: 'out/n.json' }], settings, files);
      const { status, stdout, stderr, report } = shop.run([], { SECRET: password });
      expect([status, report.jobs[0].attempts, shop.read('out/n.json')]).toEqual([0, 3, '[{"n":7}]']);
      expect(stdout + stderr).not.toContain(password);
      expect(shop.run([], { SECRET: 'wr@ng#/' }).report.jobs).toMatchObject([
        { attempts: 1, error: { code: 'CONNECTION_FAILED' } },
      ]);
    });
  },
  ['postgres'],
);

test("a job sets its template's escaping, and may be strict", () => {
  const job = { dataWindow: 'd_customers', filter: "city = 'Leeds'", template: 't.txt', escape: 'none' };
  const jobs = [
    { ...job, out: 'out/a.txt' },
    { ...job, strict: true, out: 'out/b.txt' },
  ];
  const shop = shopWith(jobs, {}, { 't.txt': '@foreach{@(name)|@(nmae)}' });
  const { status, stderr } = shop.run();
  expect([status, shop.outputs(), shop.read('out/a.txt')]).toEqual([1, ['a.txt'], 'Nut & Bolt Works, Ltd|nmae']);
  expect(stderr).toContain('@(nmae) is written as it stands');
});
