// biome-ignore-all lint/suspicious/noTemplateCurlyInString: job files spell variables so
import { spawn, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { freePort, PBDS, pbds, scratchFolder } from '@pbds/testing';
import { Redis } from 'ioredis';
import { shopWith, start, startPbds, statuses, until } from './shop';

const hasRedis = spawnSync('redis-server', ['--version']).status === 0;
const required = process.env.CI === 'true' || process.env.PBDS_REQUIRE_SERVERS === '1';
const withRedis = hasRedis || required ? test : test.skip;
if (withRedis !== test) console.warn('Skipping the queue tests: redis-server was not found.');

const servers = new Map();

async function startRedis(given = undefined) {
  const port = given ?? (await freePort());
  const server = start('redis-server', [
    '--bind',
    '127.0.0.1',
    '--port',
    String(port),
    '--save',
    '',
    '--dir',
    scratchFolder(),
  ]);
  await until(() => server.stdout.includes('Ready to accept'));
  servers.set(port, server);
  return `redis://127.0.0.1:${port}`;
}

async function stopRedis(queue) {
  const port = Number(new URL(queue).port);
  servers.get(port).child.kill('SIGKILL');
  await servers.get(port).exited;
  return port;
}

async function ask(queue, question) {
  const redis = new Redis(queue);
  return question(redis).finally(() => redis.disconnect());
}

const isQueued = (queue) => ask(queue, async (redis) => (await redis.llen('bull:pbds:wait')) === 1);

async function startWorker(queue, flags = [], env = {}) {
  const worker = startPbds(['worker', '--queue', queue, '--concurrency', '1', '--lock-seconds', '2', ...flags], env);
  await until(() => worker.stderr.includes('Waiting for jobs'));
  return worker;
}

const submit = (shop, queue, ...flags) => startPbds(['batch', shop.at('jobs.json'), '--queue', queue, ...flags]);

const JOBS = [
  { dataWindow: 'd_count', args: { upto: 1_000_000 }, out: 'out/long.csv' },
  { dataWindow: 'd_orders', forEach: { dataWindow: 'd_customers' }, args: { customer: '{id}' }, out: 'out/{id}.xml' },
  {
    dataWindow: 'd_order_items',
    args: { order_id: 4 },
    filter: "lookupdisplay(product_id) like 'A%'",
    out: 'out/items.json',
  },
];

withRedis("with one of two workers killed in mid-job, every output equals the local run's", async () => {
  const [queue, local, shared] = [await startRedis(), shopWith(JOBS), shopWith(JOBS)];
  const workers = await Promise.all([startWorker(queue), startWorker(queue)]);
  const run = submit(shared, queue);
  await until(() => shared.outputs().some((name) => name.startsWith('.long')));
  workers.find((worker) => worker.stderr.includes('start d_count')).child.kill('SIGKILL');
  expect([await run.exited, local.run().status]).toEqual([0, 0]);
  expect(workers.map((worker) => worker.stderr.includes('start d_count'))).toEqual([true, true]);
  expect([shared.outputs(), JSON.parse(shared.read('out/items.json')).length]).toEqual([local.outputs(), 1]);
  expect(local.outputs().filter((name) => shared.read(`out/${name}`) !== local.read(`out/${name}`))).toEqual([]);
});

withRedis('a password stays out of the queue, and the worker brings its own database', async () => {
  const queue = await startRedis();
  const shop = shopWith([{ dataWindow: 'd_products', out: 'out/p.csv' }], {
    database: 'postgres://me:hunter2@127.0.0.1:1/shop',
  });
  const bare = await startWorker(queue);
  const first = submit(shop, queue);
  expect([await first.exited, first.stderr]).toEqual([1, expect.stringMatching(/start the worker with --db/)]);
  bare.child.kill('SIGTERM');
  await bare.exited;

  await startWorker(queue, [], { PBDS_DB: `sqlite:${shop.at('shop.db')}` });
  expect([await submit(shop, queue, '--resume').exited, shop.outputs()]).toEqual([0, ['p.csv']]);
  const redis = new Redis(queue);
  const jobs = await Promise.all((await redis.keys('bull:pbds:*-*-*')).map((key) => redis.hgetall(key)));
  redis.disconnect();
  expect(JSON.stringify(jobs)).toContain('d_products');
  expect(JSON.stringify(jobs)).not.toContain('hunter2');
});

withRedis(
  'a run that was killed finds its jobs again, and a worker can see the folder under another path',
  async () => {
    const queue = await startRedis();
    const shop = shopWith([{ dataWindow: 'd_products', out: 'out/p.csv' }], { database: 'sqlite:${FILE}' });
    const first = submit(shop, queue);
    const redis = new Redis(queue);
    await until(async () => (await redis.llen('bull:pbds:wait')) === 1).finally(() => redis.disconnect());
    first.child.kill('SIGKILL');
    const mounted = `${scratchFolder()}/mounted`;
    fs.symlinkSync(shop.at('.'), mounted, 'junction');
    const worker = await startWorker(queue, ['--root', mounted], { FILE: 'shop.db' });
    await until(() => worker.stderr.includes('done'));
    const second = submit(shop, queue, '--resume');
    expect([await second.exited, statuses(JSON.parse(second.stdout)), worker.stderr.match(/^start/gm).length]).toEqual([
      0,
      ['done'],
      1,
    ]);
  },
);

test('a queue that is not there is a clear error, without its password', async () => {
  const { status, stderr } = pbds(['worker', '--queue', `redis://:hunter2@127.0.0.1:${await freePort()}`]);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^pbds: Cannot use the queue: .*ECONNREFUSED.*\n$/)]);
  expect(stderr).not.toContain('hunter2');
});

const PRODUCTS = [{ dataWindow: 'd_products', out: 'out/p.csv' }];
const codeOf = (run) => JSON.parse(run.stdout).jobs[0].error?.code;

withRedis('a job that Redis loses is added again', async () => {
  const [queue, shop] = [await startRedis(), shopWith(PRODUCTS)];
  const run = submit(shop, queue);
  await until(() => isQueued(queue));
  await startRedis(await stopRedis(queue));
  await startWorker(queue);
  expect([await run.exited, shop.outputs(), run.stderr]).toEqual([0, ['p.csv'], expect.stringMatching(/has lost/)]);
});

withRedis('a run ends when Redis stays away', async () => {
  const [queue, shop] = [await startRedis(), shopWith(PRODUCTS)];
  const run = submit(shop, queue, '--queue-timeout', '2');
  await until(() => isQueued(queue));
  await stopRedis(queue);
  expect([await run.exited, codeOf(run)]).toEqual([1, 'QUEUE_FAILED']);
});

withRedis(
  "a worker with the wrong folder cannot pass off the last run's file, and failures are BullMQ's too",
  async () => {
    const [queue, shop] = [await startRedis(), shopWith(PRODUCTS)];
    shop.run();
    const root = `${scratchFolder()}/mount`;
    await startWorker(queue, ['--root', root, '--db', `sqlite:${shop.at('shop.db')}`]);
    const first = submit(shop, queue);
    expect([await first.exited, codeOf(first), fs.existsSync(root)]).toEqual([1, 'BAD_JOB', false]);
    expect(await ask(queue, (redis) => redis.zcard('bull:pbds:failed'))).toBe(1);
    fs.mkdirSync(root);
    const second = submit(shop, queue);
    expect([await second.exited, codeOf(second)]).toEqual([1, 'OUTPUT_MISSING']);
    expect(shop.run(['--queue', queue, '--queue-name', 'a:b']).stderr).toMatch(/^pbds: .*colon \S+\n$/);
  },
);

(process.platform === 'win32' ? test.skip : withRedis)('SIGTERM to all its processes lets a job finish', async () => {
  const [queue, shop] = [await startRedis(), shopWith([JOBS[0]], { retries: 0 })];
  const worker = spawn(process.execPath, [PBDS, 'worker', '--queue', queue], { detached: true, stdio: 'ignore' });
  const run = submit(shop, queue);
  await until(() => shop.outputs().length > 0).finally(() => process.kill(-worker.pid, 'SIGTERM'));
  expect([await run.exited, shop.outputs()]).toEqual([0, ['long.csv']]);
});
