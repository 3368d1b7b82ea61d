// How fast PowerScript is translated, and how fast its translation runs.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { inRoot } from '../paths.mjs';
import { count, printHeading, printRow } from './measure.mjs';

const require = createRequire(import.meta.url);
const ROUNDS = 7;

const exported = (signature, body) => {
  const [, name] = /(\w+) \(/.exec(signature);
  const text = `global type ${name} from function_object\nend type\n\nglobal function ${signature};${body}\nend function\n`;
  return { file: `${name}.srf`, place: `${name}.srf`, text };
};

/** Each loop as PowerScript, and as one would write it by hand. */
const LOOPS = {
  'check digits': {
    script: `long ll_i, ll_at, ll_sum
string ls_code
if IsNull(al_count) then return 0
for ll_i = 1 to al_count
  ls_code = "A" + String(ll_i)
  for ll_at = 1 to Len(ls_code)
    ll_sum = Mod(ll_sum * 31 + Asc(Mid(ls_code, ll_at, 1)), 9973)
  next
next
return ll_sum`,
    byHand(count) {
      let sum = 0;
      for (let i = 1; i <= count; i++) {
        const code = `A${i}`;
        for (let at = 0; at < code.length; at++) sum = (sum * 31 + code.charCodeAt(at)) % 9973;
      }
      return sum;
    },
  },
  'splitting text': {
    script: `long ll_i, ll_from, ll_to, ll_total
string ls_line, ls_field
for ll_i = 1 to al_count / 2
  ls_line = String(ll_i) + ", bolt ,nut," + String(Mod(ll_i, 7)) + ","
  ll_from = 1
  ll_to = Pos(ls_line, ",")
  do while ll_to > 0
    ls_field = Trim(Mid(ls_line, ll_from, ll_to - ll_from))
    if Upper(ls_field) <> "NUT" then ll_total += Len(ls_field)
    ll_from = ll_to + 1
    ll_to = Pos(ls_line, ",", ll_from)
  loop
next
return ll_total`,
    byHand(count) {
      let total = 0;
      for (let i = 1; i <= count / 2; i++) {
        const line = `${i}, bolt ,nut,${i % 7},`;
        for (let from = 0, to = line.indexOf(','); to >= 0; from = to + 1, to = line.indexOf(',', from)) {
          const field = line.slice(from, to).trim();
          if (field.toUpperCase() !== 'NUT') total += field.length;
        }
      }
      return total;
    },
  },
  'arrays, with values that may be null': {
    script: `long ll_i, ll_slot, ll_counts[100], ll_total
string ls_names[]
for ll_i = 1 to al_count
  ll_slot = Mod(ll_i * 7 + al_count, 100) + 1
  ll_counts[ll_slot] ++
  ls_names[ll_slot] = Right("000" + String(ll_counts[ll_slot]), 4)
  if ls_names[ll_slot] = "0042" or ll_slot > 98 then ll_total += ll_slot
next
return ll_total`,
    byHand(count) {
      const [counts, names] = [new Array(100).fill(0), new Array(100).fill('')];
      let total = 0;
      for (let i = 1; i <= count; i++) {
        const slot = (i * 7 + count) % 100;
        names[slot] = `000${++counts[slot]}`.slice(-4);
        if (names[slot] === '0042' || slot > 97) total += slot + 1;
      }
      return total;
    },
  },
};

/** CPU time, since a busy machine stretches the time on the clock. */
function cpuSeconds(work) {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1e6;
}

const medianOf = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

const loopSources = (suffix) =>
  Object.values(LOOPS).map(({ script }, index) => exported(`long f_loop${index}${suffix} (long al_count)`, script));

function translating({ translate }) {
  const shop = ['n_orders.sru', 'str_product.srs'].map((file) => [
    file,
    fs.readFileSync(inRoot('fixtures/shop', file), 'utf8'),
  ]);
  const sources = Array.from({ length: 500 }, (_, copy) => {
    const renamed = (text) => text.replace(/\b(n_orders|str_product)\b/g, `$1_${copy}`);
    return [
      ...shop.map(([file, text]) => ({ file: renamed(file), place: file, text: renamed(text) })),
      ...loopSources(`_${copy}`),
    ];
  }).flat();
  const speeds = Array.from({ length: ROUNDS }, () => {
    let report;
    const seconds = cpuSeconds(() => ({ report } = translate(sources)));
    assert.deepEqual([report.objects.translated, report.marks], [sources.length, []]);
    return report.lines / seconds;
  });
  printRow('translating', `${count(medianOf(speeds))} lines a second`, count(Math.min(...speeds)), '20,000');
}

async function running({ translate, loadModule }, folder) {
  for (const [name, text] of translate(loopSources('')).files) fs.writeFileSync(path.join(folder, name), text);
  const loaded = await loadModule(folder, { 'pb-datastore/runtime': () => require('pb-datastore/runtime') });
  for (const [index, [job, { byHand }]] of Object.entries(LOOPS).entries()) {
    const ratios = Array.from({ length: ROUNDS }, () => {
      const results = [];
      const [ours, theirs] = [loaded[`f_loop${index}`], byHand].map((loop) =>
        cpuSeconds(() => results.push(loop(1_000_000))),
      );
      assert.equal(results[0], results[1]);
      return ours / theirs;
    });
    const median = medianOf(ratios);
    printRow(
      job,
      `${median.toFixed(2)} of the hand-written loop`,
      Math.max(...ratios).toFixed(2),
      median > 3 ? '3, missed' : '3',
    );
  }
}

export async function scripts() {
  const migrator = require(inRoot('dist/migrate.js'));
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'pbds-bench-'));
  printHeading('job', 'median', 'worst', 'target');
  try {
    translating(migrator);
    await running(migrator, folder);
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}
