// The server under test, in a process of its own: `ours` or `peer`, on a free port of 127.0.0.1.
import { setTimeout as sleep } from 'node:timers/promises';
import fastify from 'fastify';
import { connect, convertSrd, Library } from 'pb-datastore';
import { serve } from 'pb-datastore/server';
import pg from 'pg';

const POOL_SIZE = 10;
const SELECT = 'select id, name, opened, balance, edits from bench_accounts where id <= :most order by id';
const COLUMNS = { id: 'long key=yes', name: 'char(40)', opened: 'date', balance: 'decimal(2)', edits: 'long' };

async function ours(url) {
  const columns = Object.entries(COLUMNS).map(
    ([name, type]) =>
      `column=(type=${type} update=yes updatewhereclause=yes name=${name} dbname="bench_accounts.${name}")`,
  );
  const table = `${columns.join(' ')} retrieve="${SELECT}" update="bench_accounts" updatewhere=2 arguments=(("most", number))`;
  const dataWindow = (name, more = '') => convertSrd(`release 22; datawindow() table(${table} ${more})`, { name });
  const library = new Library([dataWindow('d_accounts'), dataWindow('d_sorted', 'sort="balance D"')]);
  const db = await connect(url, { library, poolSize: POOL_SIZE });
  return (await serve({ db, port: 0, allowUpdate: true })).url;
}

/** What one would write by hand to give the same JSON. */
function peer(url) {
  pg.types.setTypeParser(pg.types.builtins.DATE, String);
  pg.types.setTypeParser(pg.types.builtins.NUMERIC, Number);
  const pool = new pg.Pool({ connectionString: url, max: POOL_SIZE });
  const select = SELECT.replace(':most', '$1');
  const route =
    (sql) =>
    async ({ query }) =>
      (await pool.query(sql, [Number(query.most)])).rows;
  return fastify()
    .get('/api/datawindows/d_accounts', route(select))
    .get('/api/datawindows/d_sorted', route(select.replace('order by', 'order by balance desc,')))
    .listen({ host: '127.0.0.1', port: 0 });
}

process.on('disconnect', () => process.exit());
process.on('message', async (question) => {
  // Buffers are freed only after the collection that finds them unused.
  for (let turn = 0; question === 'memory' && turn < 3; turn++) await sleep(50, globalThis.gc());
  const { user, system } = process.cpuUsage();
  const { heapUsed, external } = process.memoryUsage();
  process.send({ cpu: user + system, memory: heapUsed + external });
});
process.send(await { ours, peer }[process.argv[2]](process.env.PBDS_DB));
