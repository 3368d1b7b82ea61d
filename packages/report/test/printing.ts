// Reports from short descriptions, and their PDFs as Poppler reads them. Lengths are pixels, of 0.75 points.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { DataStore, Library } from '@pbds/core';
import { define, scratchFolder } from '@pbds/testing';
import { PNG } from 'pngjs';

const place = (band, x, more) => ({
  band,
  properties: { x, y: 0, width: 150, height: 16, 'font.height': -10, ...more },
});
export const text = (band, x, words, more = {}) => ({ kind: 'text', ...place(band, x, { text: words, ...more }) });
export const field = (band, x, id, more = {}) => ({ kind: 'column', id, name: `c${id}`, ...place(band, x, more) });
export const compute = (band, x, expression, more = {}) => ({ kind: 'compute', expression, ...place(band, x, more) });
export const control = (kind, band, x, more = {}) => ({ kind, name: kind, ...place(band, x, more) });
export const nested = (name, dataObject, more = {}) => ({
  ...control('report', 'detail', 0, {
    width: 700,
    height: 20,
    'height.autosize': true,
    slideup: 'directlyabove',
    ...more,
  }),
  name,
  dataObject,
});

/** Letter paper with these margins leaves 768 by 1000 pixels. */
export const MARGIN = 18;
const MARGINS = {
  'print.margin.left': 24,
  'print.margin.right': 24,
  'print.margin.top': 24,
  'print.margin.bottom': 32,
};

export function design({
  columns = ['item char(2000)', 'region char(10)', 'amount decimal(2)'],
  bands = {},
  parts,
  levels = [],
  rows = [],
  properties = {},
  sections = [],
  ...rest
}) {
  const heights = { detail: 20, ...bands };
  return {
    ...define({ columns, ...rest }),
    controls: parts,
    groups: levels.map(({ by, ...more }, at) => ({
      level: at + 1,
      by: [by],
      properties: { 'header.height': 20, 'trailer.height': 20, ...more },
    })),
    properties: { units: 1, ...MARGINS, ...properties },
    sections: [
      ...Object.entries(heights).map(([name, band]) => ({
        name,
        properties: typeof band === 'number' ? { height: band } : band,
      })),
      ...sections,
    ],
    rows: rows.map((row) => columns.map((_, at) => (row[at] == null ? null : String(row[at])))),
  };
}

export const GROWING = { height: 20, 'height.autosize': true };
export const items = (length, more = () => []) => Array.from({ length }, (_, at) => [`item${at + 1}`, ...more(at)]);

export function read(file) {
  const html = execFileSync('pdftotext', ['-bbox', file, '-'], { encoding: 'utf8', stdio: 'pipe', maxBuffer: 2 ** 28 });
  return html
    .split('<page ')
    .slice(1)
    .map((page, index) => {
      const [width, height] = page
        .match(/width="(.+?)" height="(.+?)"/)
        .slice(1)
        .map(Number);
      const words = Array.from(
        page.matchAll(/<word xMin="(.+?)" yMin="(.+?)" xMax="(.+?)" yMax="(.+?)">(.*?)<\/word>/g),
        ([, left, top, right, , word]) => ({
          word: word.replaceAll('&lt;', '<').replaceAll('&gt;', '>').replaceAll('&amp;', '&'),
          left: +left,
          top: +top,
          right: +right,
        }),
      ).sort((a, b) => Math.round((a.top - b.top) / 6) || a.left - b.left);
      let picture;
      return {
        width,
        height,
        words: words.map(({ word }) => word),
        at: (wanted) => words.find(({ word }) => word === wanted),
        /** The colour at a place inside the margins. */
        color(x, y) {
          const only = String(index + 1);
          picture ??= PNG.sync.read(
            execFileSync('pdftoppm', ['-r', '96', '-f', only, '-l', only, '-png', file], { maxBuffer: 2 ** 26 }),
          );
          const start = ((y + 24) * picture.width + x + 24) * 4;
          return picture.data.toString('hex', start, start + 3);
        },
      };
    });
}

export function readBytes(pdf) {
  const file = path.join(scratchFolder(), 'bytes.pdf');
  fs.writeFileSync(file, pdf);
  return read(file);
}

export const storeOf = (description, { children = [], ...options } = {}) =>
  new DataStore(design(description), new Library(children.map(design), options));

export async function pagesOf(store, printing = {}) {
  const file = path.join(scratchFolder(), 'report.pdf');
  const notes = [];
  const result = await store.SaveAs(file, 'PDF!', true, {
    printing: { machineFonts: false, ...printing },
    onNotice: (note) => notes.push(note),
  });
  if (result !== 1) throw store.lastError;
  return Object.assign(read(file), { notes });
}

export const print = (description, { printing, ...options } = {}) => pagesOf(storeOf(description, options), printing);
export const wordsOf = (pages) => Array.from(pages, ({ words }) => words.join(' '));
