// Reports of 2,000 pages, beside bare PDFKit drawing the same cells, whose text and places it is given.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { finished } from 'node:stream/promises';
import { setImmediate } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { DataStore } from 'pb-datastore';
import PDFDocument from 'pdfkit';
import { count, printHeading, printRow } from './measure.mjs';

const [PAGES, ROUNDS, MOST_RATIO, MOST_MEGABYTES] = [2000, 3, 1.5, 250];
const COLUMNS = { id: 'long', dept: 'long', name: 'char(40)', note: 'char(200)', sold: 'date', amount: 'decimal(2)' };
const FORMATS = { sold: 'yyyy-mm-dd', amount: '#,##0.00' };
const CELL = { width: 120, height: 16 };
const CYRILLIC_FONT = '@fontsource/arimo/files/arimo-cyrillic-400-normal.woff';

/** `lines` is the height of a row, in lines; `perPage` is how many rows a page then holds. */
const REPORTS = {
  'a list with page numbers': { perPage: 60, lines: 1 },
  'groups with totals, and a conditional colour': { perPage: 58, lines: 1, isGrouped: true },
  'rows that grow': { perPage: 30, lines: 2 },
  'Cyrillic text': { perPage: 60, lines: 1, isCyrillic: true },
};

function cellsOf({ perPage, lines, isCyrillic }, at) {
  const name = isCyrillic ? `Товар ${'абвгдежзик'[at % 10].repeat(1 + (at % 3))}` : `Product ${at % 5000}`;
  const note =
    lines > 1 ? `Sent in crate ${at % 977} by the night train` : isCyrillic ? 'на складе' : `Crate ${at % 977}`;
  return [
    at + 1,
    Math.floor(at / perPage),
    name,
    note,
    `2024-03-${10 + (at % 19)}`,
    ((at % 99_991) / 100).toFixed(2),
  ].map(String);
}

function definitionOf({ lines, isGrouped }) {
  const box = (at, more) => ({ x: at * 125, y: 0, ...CELL, 'font.height': -10, ...more });
  const names = Object.keys(COLUMNS);
  const look = (name) => ({
    format: FORMATS[name] ?? '[general]',
    alignment: name === 'amount' ? 1 : 0,
    'height.autosize': lines > 1 && name === 'note',
    ...(isGrouped && name === 'amount' && { color: '0\tif(amount > 900, 255, 0)' }),
  });
  return {
    formatVersion: 1,
    name: 'd_bench',
    release: '22',
    style: 'tabular',
    source: { kind: 'external' },
    arguments: [],
    columns: Object.entries(COLUMNS).map(([name, type]) => ({ name, type, dbName: name })),
    groups: isGrouped ? [{ level: 1, by: ['dept'], properties: { 'header.height': 16, 'trailer.height': 16 } }] : [],
    controls: [
      ...names.map((text, at) => ({ kind: 'text', band: 'header', properties: box(at, { text }) })),
      ...names.map((name, at) => ({
        kind: 'column',
        name,
        band: 'detail',
        id: at + 1,
        properties: box(at, look(name)),
      })),
      { kind: 'compute', band: 'footer', expression: "page() + ' of ' + pageCount()", properties: box(0) },
      ...(isGrouped
        ? [{ kind: 'compute', band: 'trailer.1', expression: 'sum(amount for group 1)', properties: box(5) }]
        : []),
    ],
    properties: {
      units: 1,
      ...Object.fromEntries(['left', 'right', 'top', 'bottom'].map((side) => [`print.margin.${side}`, 24])),
    },
    sections: Object.entries({ header: 24, footer: 24, detail: 16 }).map(([name, height]) => ({
      name,
      properties: { height, 'height.autosize': name === 'detail' && lines > 1 },
    })),
  };
}

const WAYS = {
  ours(report, rows) {
    const ds = new DataStore(definitionOf(report));
    assert.equal(ds.ImportString(rows.map((cells) => cells.join('\t')).join('\n')), rows.length);
    return async (file) => assert.equal(await ds.SaveAs(file, 'PDF!'), 1, ds.lastError?.message);
  },

  /** One call for each line of text, with no measuring, wrapping or alignment. */
  bare:
    ({ perPage, lines, isCyrillic }, rows) =>
    async (file) => {
      const document = new PDFDocument({ autoFirstPage: false });
      const written = finished(document.pipe(fs.createWriteStream(file)));
      const cyrillic = fileURLToPath(import.meta.resolve(CYRILLIC_FONT));
      const put = (text, column, line) =>
        document
          .font(isCyrillic && text > 'z' ? cyrillic : 'Helvetica', 9.75)
          .text(text, 18 + column * 93.75, 18 + line * 12, { lineBreak: false });
      for (let page = 0; page < PAGES; page++) {
        document.addPage({ margin: 0 });
        for (const [column, name] of Object.keys(COLUMNS).entries()) put(name, column, 0);
        for (const [at, cells] of rows.slice(page * perPage, (page + 1) * perPage).entries()) {
          for (const [column, text] of cells.entries()) {
            const parts = lines > 1 && column === 3 ? text.split(/ (?=the)/) : [text];
            for (const [line, part] of parts.entries()) put(part, column, 1.5 + at * lines + line);
          }
        }
        put(`${page + 1} of ${PAGES}`, 0, 62);
        await setImmediate();
      }
      document.end();
      await written;
    },
};

/** In a process of its own, so that its peak of memory is its own. */
async function measureHere(name, way) {
  const report = REPORTS[name];
  const run = WAYS[way](
    report,
    Array.from({ length: PAGES * report.perPage }, (_, at) => cellsOf(report, at)),
  );
  const file = path.join(os.tmpdir(), `pbds-bench-${process.pid}.pdf`);
  globalThis.gc();
  const [before, start] = [process.memoryUsage.rss(), performance.now()];
  await run(file);
  const [seconds, megabytes] = [
    (performance.now() - start) / 1000,
    (process.resourceUsage().maxRSS * 1024 - before) / 2 ** 20,
  ];
  const pages = fs.readFileSync(file, 'latin1').match(/\/Type \/Page\n/g).length;
  fs.rmSync(file);
  assert.equal(pages, PAGES);
  console.log(JSON.stringify({ seconds, megabytes }));
}

function measure(name, way) {
  const { stdout, stderr, status } = spawnSync(
    process.execPath,
    ['--expose-gc', fileURLToPath(import.meta.url), name, way],
    { encoding: 'utf8' },
  );
  assert.equal(status, 0, stderr);
  return JSON.parse(stdout);
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export function reports() {
  printHeading(`${count(PAGES)} pages`, 'ours', 'bare PDFKit', 'ratio', 'memory beyond the rows', 'target');
  const ratios = Object.keys(REPORTS).map((name) => {
    const rounds = Array.from({ length: ROUNDS }, () => [measure(name, 'ours'), measure(name, 'bare')]);
    const [ours, bare] = [0, 1].map((way) => median(rounds.map((round) => round[way].seconds)));
    const megabytes = Math.max(...rounds.map(([own]) => own.megabytes));
    const verdict = `${MOST_RATIO}, ${MOST_MEGABYTES} MB${ours > bare * MOST_RATIO || megabytes > MOST_MEGABYTES ? ', missed' : ''}`;
    printRow(
      name,
      `${ours.toFixed(1)} s`,
      `${bare.toFixed(1)} s`,
      (ours / bare).toFixed(2),
      `${megabytes.toFixed(0)} MB`,
      verdict,
    );
    return ours / bare;
  });
  console.log(`\nThe median ratio is ${median(ratios).toFixed(2)}, and the worst ${Math.max(...ratios).toFixed(2)}.`);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await measureHere(...process.argv.slice(2));
