// Gives the built package one oversized input of each kind, and prints the limit that refused it.
import fs from 'node:fs';
import { gzipSync } from 'node:zlib';
import { Zip, ZipDeflate } from 'fflate';
import { connect, convertSrd, DataStore, exportTemplate, importRows, loadLibrary } from 'pb-datastore';
import { serve } from 'pb-datastore/server';

const MB = 2 ** 20;
const DEEP = 200_000;
const syntax = (more = '') => `release 22; datawindow() table(column=(type=char(0) name=a) ${more})`;

/** Throws the failure that a method kept in lastError. */
function onStore(call) {
  const ds = new DataStore(convertSrd(syntax()));
  ds.InsertRow(0);
  call(ds);
  throw ds.lastError;
}

const evaluating = (expression) => () => onStore((ds) => ds.Evaluate(expression, 1));

function entityBomb() {
  const levels = Array.from({ length: 12 }, (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`);
  return `<!DOCTYPE r [<!ENTITY e0 "text">${levels.join('')}]><r><row><a>&e12;</a></row></r>`;
}

function workbookBomb() {
  const pieces = [];
  const zip = new Zip((_, piece) => pieces.push(piece));
  const part = new ZipDeflate('xl/workbook.xml', { level: 1 });
  zip.add(part);
  const blanks = Buffer.alloc(MB, ' ');
  for (let count = 410; count >= 0; count--) part.push(blanks, count === 0);
  zip.end();
  return Buffer.concat(pieces);
}

function hugeLibrary() {
  // A sparse file: it takes no room on the disk.
  fs.writeFileSync('huge.pbl', '');
  fs.truncateSync('huge.pbl', 1025 * MB);
  return loadLibrary('huge.pbl');
}

async function requestBomb() {
  const library = (await loadLibrary([])).add(convertSrd(syntax('retrieve="select 1" update="t"'), { name: 'd' }));
  const db = await connect('sqlite::memory:', { library });
  const server = await serve({ db, port: 0, allowUpdate: true });
  const payload = Buffer.concat(new Array(1000).fill(gzipSync(Buffer.alloc(MB, ' '))));
  const headers = { 'content-type': 'application/json', 'content-encoding': 'gzip' };
  const answer = await fetch(`${server.url}/api/datawindows/d`, { method: 'POST', headers, body: payload });
  const { code } = await answer.json();
  await server.close();
  await db.close();
  throw { code, details: { limit: answer.status === 413 && 'requestBytes' } };
}

const INPUTS = {
  srdBytes: () => convertSrd(Buffer.alloc(33 * MB, ' ')),
  srdDepth: () => convertSrd(syntax(`x=${'('.repeat(DEEP)}`)),
  pblBytes: hugeLibrary,
  expressionLength: evaluating('1+'.repeat(DEEP)),
  expressionDepth: evaluating(`${'('.repeat(40_000)}1`),
  expressionTextLength: evaluating("fill('x', 2000000000)"),
  patternLength: evaluating("match('a', fill('a*', 10000))"),
  templateLength: () => exportTemplate([], ' '.repeat(5 * MB)),
  templateDepth: () => exportTemplate([], '@foreach{'.repeat(DEEP)),
  xmlDepth: () => onStore((ds) => ds.ImportString('XML!', '<a>'.repeat(DEEP))),
  xmlEntityExpansion: () => onStore((ds) => ds.ImportString('XML!', entityBomb())),
  jsonDepth: () => onStore((ds) => ds.ImportJson('['.repeat(DEEP))),
  xlsxBytes: () => importRows(new DataStore(convertSrd(syntax())), workbookBomb()),
  requestBytes: requestBomb,
};

for (const [name, give] of Object.entries(INPUTS)) {
  try {
    await give();
    console.log(name, 'was accepted');
  } catch (error) {
    console.log(name, error?.code, error?.details?.limit);
  }
}
