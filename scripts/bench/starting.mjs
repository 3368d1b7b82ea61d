// What a program pays before its first row: converting, opening a store, and starting the command line.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { convertSrd, DataStore } from 'pb-datastore';
import { inRoot } from '../paths.mjs';
import { definition } from './data.mjs';
import { count, printHeading, printRow, race } from './measure.mjs';

const repeating = (times, make, check) => ({
  run: () => Array.from({ length: times }, (_, index) => make(index)).at(-1),
  check,
});

const node = (args, expected) => ({
  run: () => execFileSync(process.execPath, args, { encoding: 'utf8' }),
  check: (output) => assert.match(output, expected),
});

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
  const [help, bare] = await race([node([inRoot('dist/pbds.js'), '--help'], /^Usage/), node(['-e', ''], /^$/)], 15);

  printHeading('job', 'result', 'target');
  printRow("convertSrd of the sample shop's files", `${count(1e6 / convert)} files a second`, '500');
  printRow('new DataStore', `${(open / 10).toFixed(1)} µs`, 'microseconds');
  printRow('pbds --help', `${count(help)} ms, ${(help / bare).toFixed(2)} of a bare Node`, '2');
}
