// The PostgreSQL driver's own portal beside pg-cursor, the library that could do its reading.
import assert from 'node:assert/strict';
import { connect } from 'pb-datastore';
import pg from 'pg';
import Cursor from 'pg-cursor';
import { definition, makeRows } from './data.mjs';
import { fill } from './databases.mjs';
import { count, printHeading, printRow } from './measure.mjs';
import { startPostgres } from './postgres.mjs';

const BATCH_ROWS = 2000;
const ROUNDS = 9;
const INTEGER = 23;
/** What the driver needs of the library: arrays of exact text, and numbers for integers. */
const RAW = { rowMode: 'array', types: { getTypeParser: (oid) => (oid === INTEGER ? Number : String) } };

async function withCursor(pool, sql, values) {
  const client = await pool.connect();
  const cursor = client.query(new Cursor(sql, values, RAW));
  let total = 0;
  // As in the driver, the next batch is asked for before the last is used.
  for (let next = cursor.read(BATCH_ROWS); next; ) {
    const rows = await next;
    next = rows.length === BATCH_ROWS ? cursor.read(BATCH_ROWS) : undefined;
    total += rows.length;
  }
  await cursor.close();
  client.release();
  return total;
}

async function withPortal(db, sql, values, isReadWhole) {
  const connection = await db.driver.acquire();
  let total = 0;
  const statement = { sql, parameters: values.map((value) => ({ value })), isReadWhole };
  for await (const { rows } of connection.query(statement, {})) total += rows.length;
  connection.release(false);
  return total;
}

async function timed(read, rows, times) {
  const start = performance.now();
  for (let time = 0; time < times; time++) assert.equal(await read(), rows);
  return performance.now() - start;
}

export async function cursor({ sizes }) {
  const url = await startPostgres();
  if (url === undefined) return;
  const [db, pool] = [await connect(url), new pg.Pool({ connectionString: url })];
  await fill(db, makeRows(sizes[0]));
  const sql = `${definition.source.text} where id <= $1`;
  printHeading('rows a statement', 'read as by', 'pg-cursor over ours, median', 'least', 'most');
  for (const rows of [1, 100, sizes[0]]) {
    for (const [reader, isReadWhole] of Object.entries({ Retrieve: false, 'the server': true })) {
      const times = Math.ceil(Math.min(1000, 100_000 / rows));
      const ratios = [];
      for (let round = 0; round < ROUNDS; round++) {
        const theirs = await timed(() => withCursor(pool, sql, [rows]), rows, times);
        ratios.push(theirs / (await timed(() => withPortal(db, sql, [rows], isReadWhole), rows, times)));
      }
      ratios.sort((a, b) => a - b);
      printRow(count(rows), reader, ...[ratios[ROUNDS >> 1], ratios[0], ratios.at(-1)].map((each) => each.toFixed(2)));
    }
  }
  await Promise.all([db.close(), pool.end()]);
}
