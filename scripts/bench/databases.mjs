// Retrieve and Update beside the bare drivers, on SQLite and on a throwaway PostgreSQL.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { DatabaseSync } from '@photostructure/sqlite';
import { connect, DataStore } from 'pb-datastore';
import pg from 'pg';
import { definition, makeRows, NAMES, rowOf, storeOf } from './data.mjs';
import { compare, printRatioHeading } from './measure.mjs';
import { startPostgres } from './postgres.mjs';

const SELECT = definition.source.text;
const UPDATED_ROWS = 10_000;

export async function fill(db, rows) {
  await db.sql.execute('drop table if exists sales');
  await db.sql.execute(`create table sales (id integer primary key, name varchar(40), city varchar(20), status char(1),
    quantity integer, amount numeric(12,2), ordered date, changed timestamp)`);
  for (let start = 0; start < rows.length; start += 50_000)
    await storeOf(rows.slice(start, start + 50_000), db).Update();
  await db.sql.execute('analyze');
}

async function retrieve(job, db, rows, bare) {
  await fill(db, rows);
  const ours = {
    prepare: () => new DataStore(definition, db),
    run: (ds) => ds.Retrieve(),
    check: (count, ds) => assert.deepEqual([count, rowOf(ds, ds.Find('id = 7', 1, count))], [rows.length, rows[6]]),
  };
  const check = (objects) =>
    assert.deepEqual([objects.length, objects.find(({ id }) => id === 7).name], [rows.length, rows[6].name]);
  await compare({ job, peer: 'the bare driver', target: 1.15 }, rows.length, ours, { run: bare, check });
}

async function update(db, client) {
  const rows = makeRows(UPDATED_ROWS).map((row) => ({ ...row, amount: row.amount ?? 0 }));
  const total = rows.reduce((sum, row) => sum + row.quantity + 1, 0);
  const check = async () => assert.equal(Number(await db.sql.scalar('select sum(quantity) from sales')), total);
  const prepareStore = async () => {
    await fill(db, rows);
    const ds = new DataStore(definition, db);
    for (let row = await ds.Retrieve(); row > 0; row--) ds.SetItem(row, 'quantity', ds.GetItem(row, 'quantity') + 1);
    return ds;
  };
  const sql = `update sales set quantity = $1 where ${NAMES.map((name, index) => `${name} = $${index + 2}`).join(' and ')}`;
  const oneByOne = async () => {
    await client.query('begin');
    for (const row of rows)
      assert.equal((await client.query(sql, [row.quantity + 1, ...Object.values(row)])).rowCount, 1);
    await client.query('commit');
  };
  await compare(
    { job: 'Update, PostgreSQL', peer: 'one statement a row', target: 0.25 },
    UPDATED_ROWS,
    { prepare: prepareStore, run: (ds) => ds.Update(), check },
    { prepare: () => fill(db, rows), run: oneByOne, check },
  );
}

async function onSqlite(sizes) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'pbds-bench-'));
  const file = path.join(folder, 'sales.db');
  const [db, bare] = [await connect(`sqlite:${file}`, { create: true }), new DatabaseSync(file)];
  for (const size of sizes) await retrieve('Retrieve, SQLite', db, makeRows(size), () => bare.prepare(SELECT).all());
  bare.close();
  await db.close();
  fs.rmSync(folder, { recursive: true });
}

async function onPostgres(sizes, only) {
  const url = await startPostgres();
  if (url === undefined) return;
  const [db, client] = [await connect(url), new pg.Client(url)];
  await client.connect();
  for (const size of only('postgres') ? sizes : []) {
    await retrieve('Retrieve, PostgreSQL', db, makeRows(size), async () => (await client.query(SELECT)).rows);
  }
  if (only('update')) await update(db, client);
  await Promise.all([db.close(), client.end()]);
}

export async function databases({ sizes, only }) {
  printRatioHeading();
  if (only('sqlite')) await onSqlite(sizes);
  if (only('postgres') || only('update')) await onPostgres(sizes, only);
}
