// Pages of a large table as the server makes them, beside the query that one would write by hand.
import assert from 'node:assert/strict';
import { connect, convertSrd, streamExport } from 'pb-datastore';
import { printHeading, printRow } from './measure.mjs';
import { startPostgres } from './postgres.mjs';

const ROWS = 1_000_000;
const SELECT = 'select id, customer, name, amount, ordered, quantity from bench_big';
const COLUMNS = ['long key=yes name=id', 'char(10) name=customer', 'char(30) name=name', 'decimal(2) name=amount']
  .concat(['date name=ordered', 'long name=quantity'])
  .map((column) => `column=(type=${column} dbname="bench_big.${column.split('name=')[1]}")`);
const BIG = convertSrd(`release 22; datawindow() table(${COLUMNS.join(' ')} retrieve="${SELECT}")`, { name: 'd_big' });

const CASES = [
  ['a row by its key', { filter: 'id = 777777' }, 'where id = 777777', 3],
  ['first 50 by an index, downwards', { sort: 'amount D', limit: 50 }, 'order by amount desc, id limit 50', 3],
  ['first 50 by an index, upwards', { sort: 'amount A', limit: 50 }, 'order by amount, id limit 50', 3],
  ['last page', { sort: 'id A', offset: ROWS - 1000, limit: 50 }, `order by id limit 50 offset ${ROWS - 1000}`],
  ['first 50 by text, sorted here', { sort: 'name A', limit: 50 }, 'order by name limit 50'],
];

async function fill(db, day) {
  await db.sql.execute(`create table bench_big (id integer primary key, customer varchar(10), name varchar(30),
    amount numeric(12, 2), ordered date, quantity int)`);
  await db.sql.execute(`insert into bench_big
    with recursive c(i) as (select cast(1 as bigint) union all select i + 1 from c where i < ${ROWS})
    select i, 'C' || (i % 1000), 'name' || (1000000 + i * 7919 % ${ROWS}), i * 104729 % 500000 / 100.0, ${day}, i % 50 from c`);
  await db.sql.execute('create index bench_big_amount on bench_big (amount)');
  await db.sql.execute('analyze bench_big');
}

async function timed(work) {
  const start = performance.now();
  const json = await work();
  return { ms: performance.now() - start, ids: JSON.parse(json).map(({ id }) => id) };
}

async function measure(name, db) {
  for (const [job, options, clauses, target] of CASES) {
    const ours = async () => {
      const chunks = [];
      for await (const chunk of streamExport(BIG, db, { ...options, format: 'json', pushdown: true }))
        chunks.push(chunk);
      return Buffer.concat(chunks).toString();
    };
    const bare = async () => JSON.stringify(await db.sql.select(`${SELECT} ${clauses}`));
    const rounds = [];
    for (const end = performance.now() + 3000; rounds.length < 2 || performance.now() < end; )
      rounds.push([await timed(ours), await timed(bare)]);
    assert.deepEqual(rounds[0][0].ids, rounds[0][1].ids);
    // The first half only warms the compiler up.
    const warm = rounds.slice(rounds.length / 2);
    const [times, bareTimes] = [0, 1].map((at) => warm.map((pair) => pair[at].ms).sort((a, b) => a - b));
    const [median, bareMedian] = [times, bareTimes].map((each) => each[each.length >> 1]);
    const ratio = median / bareMedian;
    const shown = [median, times.at(-1), bareMedian].map((ms) => `${ms.toFixed(2)} ms`);
    printRow(name, job, ...shown, ratio.toFixed(2), `${target ?? ''}${ratio > target ? ', missed' : ''}`);
  }
}

export async function pushdown({ only }) {
  printHeading('database', 'job', 'median', 'worst', 'bare query', 'ratio', 'target');
  const targets = [
    ['postgres', startPostgres, "date '2020-01-01' + cast(i % 999 as int)"],
    ['sqlite', () => 'sqlite::memory:', "date('2020-01-01', '+' || (i % 999) || ' days')"],
  ];
  for (const [name, open, day] of targets) {
    const url = only(name) && (await open());
    if (!url) continue;
    const db = await connect(url);
    await fill(db, day);
    await measure(name, db);
    await db.close();
  }
}
