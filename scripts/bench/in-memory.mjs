// Import, export and memory, each beside the general-purpose tool for the job.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { XMLBuilder, XMLParser } from 'fast-xml-parser';
import Papa from 'papaparse';
import { DataStore } from 'pb-datastore';
import { inferSchema, initParser } from 'udsv';
import { definition, makeRows, rowOf, storeOf } from './data.mjs';
import { compare, printRatio, printRatioHeading } from './measure.mjs';

const flat = (text) => Buffer.from(text).toString();
const papaRows = (csv) => Papa.parse(csv, { header: true, dynamicTyping: true }).data;
const sameEnds = (rows) => (parsed) =>
  assert.deepEqual([parsed.length, parsed.at(-1).name], [rows.length, rows.at(-1).name]);

function imported(...args) {
  const ds = new DataStore(definition);
  ds.ImportString(...args);
  return ds;
}

const importing = (rows, ...args) => ({
  run: () => imported(...args),
  check: (ds) => assert.deepEqual([ds.RowCount(), rowOf(ds, rows.length)], [rows.length, rows.at(-1)]),
});

async function csvImport(rows) {
  const csv = flat(Papa.unparse(rows));
  const job = 'typed CSV import';
  const [ours, check] = [importing(rows, 'CSV!', csv, 2), sameEnds(rows)];
  await compare({ job, peer: 'Papa Parse', target: 0.5 }, rows.length, ours, { run: () => papaRows(csv), check });
  await compare({ job, peer: 'uDSV' }, rows.length, ours, {
    run: () => initParser(inferSchema(csv)).typedObjs(csv),
    check,
  });
}

async function csvExport(rows, ds) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'pbds-bench-'));
  const file = path.join(folder, 'sales.csv');
  const check = () => sameEnds(rows)(papaRows(fs.readFileSync(file, 'utf8').trimEnd()));
  const prepare = () => fs.rmSync(file, { force: true });
  await compare(
    { job: 'SaveAs CSV, to a file', peer: 'Papa.unparse', target: 0.33 },
    rows.length,
    { prepare, run: () => ds.SaveAs(file, 'CSV!', true), check },
    { prepare, run: () => fs.writeFileSync(file, Papa.unparse(rows)), check },
  );
  fs.rmSync(folder, { recursive: true });
}

/** Both sides are made to join their text, which a writer that only concatenates would leave to its caller. */
const joined = (make) => () => {
  const text = make();
  return { text, bytes: Buffer.byteLength(text) };
};

async function xml(rows, ds) {
  const check = ({ text }) => {
    assert.equal(text.match(/<\/d_sales_row>/g).length, rows.length);
    assert.ok(text.slice(-400).includes(`<name>${rows.at(-1).name}</name>`));
  };
  const ours = joined(() => ds.Describe('DataWindow.Data.XML'));
  const theirs = joined(() => new XMLBuilder().build({ d_sales: { d_sales_row: rows } }));
  await compare(
    { job: 'XML export', peer: "fast-xml-parser's builder", target: 0.25 },
    rows.length,
    { run: ours, check },
    { run: theirs, check },
  );
  const text = flat(ours().text);
  await compare(
    { job: 'XML import', peer: "fast-xml-parser's parse", target: 1 },
    rows.length,
    importing(rows, 'XML!', text),
    {
      run: () => new XMLParser().parse(text).d_sales.d_sales_row,
      check: sameEnds(rows),
    },
  );
}

async function json(rows, ds) {
  const expected = JSON.stringify(rows);
  const check = ({ text }) => assert.ok(text === expected, 'the JSON differs');
  await compare(
    { job: 'plain JSON', peer: 'JSON.stringify', target: 1.25 },
    rows.length,
    { run: joined(() => ds.ExportJson(false)), check },
    { run: joined(() => JSON.stringify(rows)), check },
  );
}

/** What stays held once the CSV text itself is let go, on the heap and in typed arrays. */
async function heldBytes(rows, load) {
  const used = async () => {
    // The last match of a regular expression keeps its text alive.
    /./.test('.');
    for (let pass = 0; pass < 3; pass++) await new Promise((resolve) => setTimeout(() => resolve(globalThis.gc()), 50));
    const { heapUsed, external } = process.memoryUsage();
    return heapUsed + external;
  };
  const loaded = () => load(flat(Papa.unparse(rows)));
  const holder = [];
  const before = await used();
  holder.push(loaded());
  const after = await used();
  assert.equal(holder[0].length ?? holder[0].RowCount(), rows.length);
  return (after - before) / rows.length;
}

async function memory(rows) {
  const figures = [await heldBytes(rows, (csv) => imported('CSV!', csv, 2)), await heldBytes(rows, papaRows)];
  printRatio({ job: 'memory held a row', peer: "Papa Parse's objects", target: 0.5, unit: 'B' }, rows.length, figures);
}

export async function inMemory({ sizes, only }) {
  printRatioHeading();
  for (const size of sizes) {
    const rows = makeRows(size);
    const ds = storeOf(rows);
    for (const job of [csvImport, csvExport, xml, json, memory]) if (only(job.name)) await job(rows, ds);
  }
}
