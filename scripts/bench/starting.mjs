// What a program pays before its first row: converting, opening a store, and starting a process.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { convertSrd, DataStore } from 'pb-datastore';
import { inRoot, root } from '../paths.mjs';
import { definition } from './data.mjs';
import { count, printHeading, printRow, race } from './measure.mjs';

const repeating = (times, make, check) => ({
  run: () => Array.from({ length: times }, (_, index) => make(index)).at(-1),
  check,
});

const ROUNDS = 31;
const ORDERS = 'fixtures/shop/d_orders.srd';
const asModule = (program) => ['--input-type=module', '-e', program];

/** Whole processes, each with what it must print. `definitions` is a folder for the converted sample. */
const processes = (definitions) => ({
  // It prints as the others do, since a first line of output costs some milliseconds.
  'a bare Node': [['-p', '1'], /^1/],
  "require('pb-datastore')": [['-p', "require('pb-datastore').DataStore.name"], /^DataStore/],
  "import 'pb-datastore'": [
    asModule("import { DataStore } from 'pb-datastore'; console.log(DataStore.name)"),
    /^DataStore/,
  ],
  'import, load an .srd, ImportString and ExportJson': [
    asModule(`import { DataStore, loadLibrary } from 'pb-datastore';
      const orders = new DataStore('d_orders', await loadLibrary('${ORDERS}'));
      orders.ImportString('CSV!', '1,C001,2024-04-01,5.00');
      console.log(orders.ExportJson())`),
    /C001/,
  ],
  'pbds --help': [['dist/pbds.js', '--help'], /^Usage/],
  'pbds sql of an .srd': [['dist/pbds.js', 'sql', ORDERS], /^\s*SELECT/],
  'pbds convert of the sample': [['dist/pbds.js', 'convert', 'fixtures/shop', '--out', definitions], /^$/],
  'pbds sql of a .json': [['dist/pbds.js', 'sql', path.join(definitions, 'd_orders.json')], /^\s*SELECT/],
});

/** Runs the processes in turns, so that a busy moment hits all alike. */
function timeProcesses(jobs) {
  // Reading further certificates would triple the start of the bare Node.
  const options = {
    cwd: root,
    env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined },
    encoding: 'utf8',
    stdio: 'pipe',
  };
  const times = new Map(Object.keys(jobs).map((job) => [job, []]));
  for (let round = 0; round < ROUNDS; round++) {
    for (const [job, [args, expected]] of Object.entries(jobs)) {
      const start = performance.now();
      const output = execFileSync(process.execPath, args, options);
      times.get(job).push(performance.now() - start);
      assert.match(output, expected);
    }
  }
  return [...times].map(([job, all]) => ({ job, median: all.sort((a, b) => a - b)[ROUNDS >> 1], worst: all.at(-1) }));
}

function printProcesses() {
  const definitions = fs.mkdtempSync(path.join(os.tmpdir(), 'pbds-bench-'));
  try {
    const results = timeProcesses(processes(definitions));
    printHeading('process', 'median', 'worst', 'median over a bare Node');
    for (const { job, median, worst } of results) {
      printRow(job, `${count(median)} ms`, `${count(worst)} ms`, `${count(median - results[0].median)} ms`);
    }
  } finally {
    fs.rmSync(definitions, { recursive: true });
  }
}

export async function starting() {
  const names = fs.readdirSync(inRoot('fixtures/shop')).filter((name) => name.endsWith('.srd'));
  const files = names.map((name) => fs.readFileSync(inRoot('fixtures/shop', name)));
  const converting = repeating(
    1000,
    (index) => convertSrd(files[index % files.length]),
    (last) => assert.ok(last.columns.length > 0),
  );
  const opening = repeating(
    10_000,
    () => new DataStore(definition),
    (last) => assert.equal(last.DataObject, definition.name),
  );
  const [convert, open] = await race([converting, opening], 5);

  printHeading('job', 'result', 'target');
  printRow("convertSrd of the sample shop's files", `${count(1e6 / convert)} files a second`, '500');
  printRow('new DataStore', `${(open / 10).toFixed(1)} µs`, 'microseconds');
  printProcesses();
}
