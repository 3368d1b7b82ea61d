// Ordinary files: importRows on a mix of spellings, the Excel and dBASE writers, and our XML reader beside saxes.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import Papa from 'papaparse';
import { DataStore, importRows } from 'pb-datastore';
import { SaxesParser } from 'saxes';
import { XmlReader } from '../../dist/xml.js';
import { definition, makeRows, rowOf, storeOf } from './data.mjs';
import { compare, count, printHeading, printRatioHeading, printRow, race, roundsFor } from './measure.mjs';

const respelled = (rows, change) => rows.map((row) => ({ ...row, ...change(row) }));
const inParts = (date, arrange) => arrange(...date.split('-'));

/** The same rows as different programs write them. */
const SPELLINGS = {
  plain: (rows) => Papa.unparse(rows),
  'all quoted': (rows) => Papa.unparse(rows, { quotes: true }),
  'tabs and NULL': (rows) =>
    Papa.unparse(
      respelled(rows, ({ amount }) => ({ amount: amount ?? 'NULL' })),
      { delimiter: '\t' },
    ),
  PostgreSQL: (rows) => Papa.unparse(respelled(rows, ({ changed }) => ({ changed: `${changed}+00` }))),
  'US spreadsheet': (rows) =>
    Papa.unparse(
      respelled(rows, ({ amount, ordered }) => ({
        amount: amount?.toLocaleString('en-US', { style: 'currency', currency: 'USD' }),
        ordered: inParts(ordered, (year, month, day) => `${Number(month)}/${Number(day)}/${year}`),
      })),
    ),
  'German spreadsheet': (rows) =>
    Papa.unparse(
      respelled(rows, ({ amount, ordered }) => ({
        amount: amount?.toFixed(2).replace('.', ','),
        ordered: inParts(ordered, (year, month, day) => `${day}.${month}.${year}`),
      })),
      { delimiter: ';' },
    ),
};

async function ordinary(rows) {
  const ratios = [];
  printHeading('importRows', 'rows', 'ours', 'Papa Parse', 'ratio');
  for (const [name, write] of Object.entries(SPELLINGS)) {
    const bytes = Buffer.from(write(rows));
    const ours = {
      prepare: () => new DataStore(definition),
      run: (ds) => importRows(ds, bytes),
      check: (_, ds) => assert.deepEqual([ds.RowCount(), rowOf(ds, rows.length)], [rows.length, rows.at(-1)]),
    };
    const theirs = {
      run: () => Papa.parse(bytes.toString(), { header: true, dynamicTyping: true }).data,
      check: (parsed) => assert.equal(parsed.length, rows.length),
    };
    const [mine, peer] = await race([ours, theirs], roundsFor(rows.length));
    ratios.push(mine / peer);
    printRow(name, count(rows.length), `${count(mine)} ms`, `${count(peer)} ms`, (mine / peer).toFixed(2));
  }
  ratios.sort((a, b) => a - b);
  const median = (ratios[(ratios.length - 1) >> 1] + ratios[ratios.length >> 1]) / 2;
  console.log(`The median is ${median.toFixed(2)}, and the worst ${ratios.at(-1).toFixed(2)}.`);
}

async function binary(rows) {
  const ds = storeOf(rows.slice(0, 65_535));
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'pbds-bench-'));
  printHeading('SaveAs', 'rows', 'time', 'bytes');
  for (const type of ['Excel8!', 'XLSX!', 'dBASE3!']) {
    const file = path.join(folder, 'sales');
    const [ms] = await race([{ run: () => ds.SaveAs(file, type, true), check: (code) => assert.equal(code, 1) }], 3);
    printRow(type, count(ds.RowCount()), `${count(ms)} ms`, count(fs.statSync(file).size));
  }
  fs.rmSync(folder, { recursive: true });
}

/** Each side counts the elements and the characters of their text. */
async function xmlReader(rows) {
  const xml = Buffer.from(storeOf(rows).Describe('DataWindow.Data.XML').replace(/>\s+</, '><').trim()).toString();
  const ours = () => {
    const totals = { elements: 0, characters: 0 };
    const reader = new XmlReader(xml);
    for (let token = reader.next(); token !== 'end'; token = reader.next()) {
      if (token === 'open') totals.elements++;
      else if (token === 'text') totals.characters += reader.text.length;
    }
    return totals;
  };
  const theirs = () => {
    const totals = { elements: 0, characters: 0 };
    const parser = new SaxesParser();
    parser.on('opentag', () => totals.elements++);
    parser.on('text', (text) => {
      totals.characters += text.length;
    });
    parser.write(xml).close();
    return totals;
  };
  const expected = theirs();
  const check = (totals) => assert.deepEqual(totals, expected);
  printRatioHeading();
  await compare({ job: 'XML tokens', peer: 'saxes' }, rows.length, { run: ours, check }, { run: theirs, check });
}

export async function files({ sizes, only }) {
  for (const size of sizes) {
    const rows = makeRows(size);
    for (const job of [ordinary, binary, xmlReader]) if (only(job.name)) await job(rows);
  }
}
