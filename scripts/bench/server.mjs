// The server's throughput beside a hand-written route, and a load run. Both use only servers that they start on 127.0.0.1.
import assert from 'node:assert/strict';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import http from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { connect } from 'pb-datastore';
import { count, printHeading, printRow } from './measure.mjs';
import { restartPostgres, startPostgres } from './postgres.mjs';

const CONNECTIONS = 64;
const POOL_SIZE = 10;
const MOST_REQUESTS = 1_000_000;
const WARM_UP_SECONDS = 8;
const LOAD_SECONDS = 30;
const CONTESTED_ROWS = 8;
const ROUNDS = 9;
const CASES = ['d_accounts', 'd_sorted'].flatMap((name) => [1, 100, 1000].map((rows) => [name, rows]));

async function withSql(url, work) {
  const db = await connect(url);
  try {
    return await work(db.sql);
  } finally {
    await db.close();
  }
}

async function withServer(kind, url, work) {
  const env = { ...process.env, PBDS_DB: `${url}?application_name=${kind}` };
  const child = fork(new URL('server-process.mjs', import.meta.url), [kind], { env, execArgv: ['--expose-gc'] });
  const ended = once(child, 'exit');
  const answer = async () =>
    (await Promise.race([once(child, 'message'), ended.then(() => assert.fail('The server ended'))]))[0];
  const agent = new http.Agent({ keepAlive: true, maxSockets: CONNECTIONS });
  const { port } = new URL(await answer());
  const call = (route, body) =>
    new Promise((resolve, reject) => {
      const post = body && { method: 'POST', headers: { 'content-type': 'application/json' } };
      const options = { host: '127.0.0.1', port, path: `/api/datawindows/${route}`, agent, ...post };
      const request = http.request({ ...options, timeout: 30_000 }, (response) => {
        const chunks = [];
        response.on('data', (chunk) => chunks.push(chunk)).on('error', reject);
        response.on('end', () => resolve({ status: response.statusCode, body: Buffer.concat(chunks) }));
      });
      request
        .on('timeout', () => request.destroy(new Error('No answer')))
        .on('error', reject)
        .end(body);
    });
  const ask = (question) => child.send(question) && answer();
  try {
    return await work({ call, ask });
  } finally {
    agent.destroy();
    child.kill();
    await ended;
  }
}

/** Repeats `step` on every connection for so long, and gives the number of steps. */
async function drive(seconds, step) {
  const end = performance.now() + seconds * 1000;
  let steps = 0;
  const client = async () => {
    while (performance.now() < end && steps < MOST_REQUESTS) await step(steps++);
  };
  await Promise.all(Array.from({ length: CONNECTIONS }, client));
  return steps;
}

async function round({ call, ask }, route) {
  const { body: expected } = await call(route);
  const [before, start] = [await ask('cpu'), performance.now()];
  const requests = await drive(1, async () => assert.ok((await call(route)).body.equals(expected)));
  const rate = (requests * 1000) / (performance.now() - start);
  return { rate, cpu: ((await ask('cpu')).cpu - before.cpu) / requests, rows: JSON.parse(expected) };
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

async function throughput(servers) {
  printHeading('rows an answer', 'ours', 'hand-written route', 'ratio', 'worst', 'CPU a request, ours', 'hand-written');
  for (const { call } of servers)
    await drive(WARM_UP_SECONDS, (step) => call(`${step % 2 ? 'd_accounts' : 'd_sorted'}?most=10`));
  for (const [name, rows] of CASES) {
    const route = `${name}?most=${rows}`;
    const rounds = [];
    for (let turn = 0; turn <= ROUNDS; turn++) {
      const pair = [await round(servers[0], route), await round(servers[1], route)];
      assert.equal(pair[0].rows.length, rows);
      assert.deepEqual(pair[0].rows, pair[1].rows);
      // The first only warms the compiler up.
      if (turn > 0) rounds.push(pair);
    }
    const both = (key, unit) => [0, 1].map((at) => `${count(median(rounds.map((pair) => pair[at][key])))}${unit}`);
    const ratios = rounds.map(([ours, peer]) => ours.rate / peer.rate);
    printRow(
      `${count(rows)}${name === 'd_sorted' ? ', sorted' : ''}`,
      ...both('rate', '/s'),
      median(ratios).toFixed(2),
      Math.min(...ratios).toFixed(2),
      ...both('cpu', ' µs'),
    );
  }
}

/** Every client reads the same few rows, and every other read is followed by adding 1 to one of them. */
async function mixedLoad({ call }, seconds) {
  const tally = { reads: 0, saved: 0, conflicts: 0, unavailable: 0 };
  const note = (status, outcomes) => {
    assert.ok(outcomes[status], `The server answered ${status}`);
    tally[outcomes[status]]++;
  };
  await drive(seconds, async (step) => {
    const read = await call(`d_accounts?most=${CONTESTED_ROWS}`);
    note(read.status, { 200: 'reads', 503: 'unavailable' });
    if (read.status !== 200 || step % 2 === 0) return;
    const { id, edits } = JSON.parse(read.body)[(step >> 1) % CONTESTED_ROWS];
    const row = { 'row-status': 1, columns: { id: [id], edits: [edits + 1, 1, edits] } };
    const { status } = await call('d_accounts', JSON.stringify({ dataobject: { 'primary-rows': [row] } }));
    note(status, { 200: 'saved', 409: 'conflicts', 503: 'unavailable' });
  });
  return tally;
}

async function load(ours, url) {
  const scalar = async (select) => Number(await withSql(url, (sql) => sql.scalar(select)));
  const edits = () => scalar('select sum(edits) from bench_accounts');
  const held = (condition) =>
    scalar(`select count(*) from pg_stat_activity where application_name = 'ours' and ${condition}`);
  const phase = async (name, seconds, disturb) => {
    const before = await edits();
    const [{ reads, saved, conflicts, unavailable }] = await Promise.all([mixedLoad(ours, seconds), disturb?.()]);
    const [added, { memory }, open] = [(await edits()) - before, await ours.ask('memory'), await held('true')];
    printRow(
      name,
      ...[reads, saved, added, conflicts, unavailable, open].map(count),
      `${(memory / 2 ** 20).toFixed(1)} MB`,
    );
    // A save whose connection broke during its COMMIT may have been made, though it was answered with 503.
    assert.ok(saved > 0 && added >= saved && added <= saved + Math.min(unavailable, POOL_SIZE), 'An update was lost');
    assert.ok(disturb ? unavailable > 0 : unavailable === 0, `There were ${unavailable} answers of 503`);
    assert.ok(open > 0 && open <= POOL_SIZE && (await held("state <> 'idle'")) === 0, 'A connection leaked');
    return memory;
  };
  printHeading(
    `${CONNECTIONS} connections`,
    'reads',
    'saves',
    'in the table',
    '409',
    '503',
    'database connections',
    'memory',
  );
  const warm = await phase('warming up, 5 s', 5);
  await phase(`steady, ${LOAD_SECONDS} s`, LOAD_SECONDS);
  await phase('PostgreSQL restarts, 5 s', 5, () => sleep(1000).then(restartPostgres));
  assert.ok((await phase('afterwards, 5 s', 5)) < warm * 1.25, 'Memory grew');
}

export async function server({ only }) {
  if (!only('throughput') && !only('load')) return;
  const url = await startPostgres();
  if (url === undefined) return;
  await withSql(url, async (sql) => {
    await sql.execute(
      'create table bench_accounts (id int primary key, name varchar(40), opened date, balance numeric(12, 2), edits int)',
    );
    await sql.execute(`insert into bench_accounts
      select i, 'Account number ' || i, date '2020-01-01' + i, i * 12.37, 0 from generate_series(1, 1000) i`);
    await sql.execute('analyze bench_accounts');
  });
  await withServer('ours', url, async (ours) => {
    if (only('throughput')) await withServer('peer', url, (peer) => throughput([ours, peer]));
    if (only('load')) await load(ours, url);
  });
}
