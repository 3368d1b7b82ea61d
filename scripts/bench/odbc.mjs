// Retrieve through PostgreSQL's ODBC driver beside the native one, and the peak memory of a stream through it.
import assert from 'node:assert/strict';
import { connect, DataStore } from 'pb-datastore';
import { definition, makeRows } from './data.mjs';
import { fill } from './databases.mjs';
import { count, printHeading, printRow } from './measure.mjs';
import { startPostgres } from './postgres.mjs';
import { printStreamingHeading, stream } from './streaming.mjs';

const [TARGET_RATIO, TARGET_MB] = [2, 250];
const ROUNDS = 7;
const DRIVER = process.platform === 'win32' ? 'PostgreSQL Unicode(x64)' : 'PostgreSQL Unicode';

function throughOdbc(url) {
  const { hostname, port, pathname, username, password } = new URL(url);
  return `odbc:Driver={${DRIVER}};Server=${hostname};Port=${port};Database=${pathname.slice(1)};UID=${username};PWD=${password}`;
}

async function timed(db, rows, times) {
  const source = { kind: 'sql', text: `${definition.source.text} where id <= :last` };
  const ds = new DataStore({ ...definition, source, arguments: [{ name: 'last', type: 'number' }] }, db);
  globalThis.gc();
  const start = performance.now();
  for (let time = 0; time < times; time++) assert.equal(await ds.Retrieve(rows), rows);
  return { ms: (performance.now() - start) / times, last: ds.GetItem(ds.Find(`id = ${rows}`, 1, rows), 'changed') };
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export async function odbc({ sizes, only }) {
  const url = await startPostgres();
  if (url === undefined) return;
  const [native, db] = [await connect(url), await connect(throughOdbc(url))];
  if (only('retrieve')) {
    await fill(native, makeRows(sizes.at(-1)));
    printHeading('rows a Retrieve', 'ODBC', 'native', 'ratio, median', 'worst', 'target');
  }
  for (const rows of only('retrieve') ? [1, 100, 10_000, ...sizes] : []) {
    const times = Math.ceil(Math.min(500, 50_000 / rows));
    const rounds = [];
    for (let round = 0; round < ROUNDS; round++)
      rounds.push([await timed(db, rows, times), await timed(native, rows, times)]);
    for (const [ours, theirs] of rounds) assert.equal(ours.last, theirs.last);
    const ratios = rounds.map(([ours, theirs]) => ours.ms / theirs.ms);
    const both = [0, 1].map((side) => `${median(rounds.map((each) => each[side].ms)).toFixed(2)} ms`);
    const verdict = `${TARGET_RATIO}${median(ratios) > TARGET_RATIO ? ', missed' : ''}`;
    printRow(count(rows), ...both, median(ratios).toFixed(2), Math.max(...ratios).toFixed(2), verdict);
  }
  await Promise.all([native.close(), db.close()]);
  if (!only('stream')) return;
  printStreamingHeading();
  stream('PostgreSQL through ODBC', throughOdbc(url), sizes.at(-1), TARGET_MB);
}
