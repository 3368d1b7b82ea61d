import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { connect, DataStore, Library } from '@pbds/api';
import { serve } from '@pbds/server';
import { pbds, scratchFolder } from '@pbds/testing';
import { compute, control, design, field, GROWING, nested, pagesOf, read, readBytes, text, wordsOf } from './printing';

const letter = design({
  name: 'd_letter',
  columns: ['who char(9)'],
  select: 'select :who',
  args: { who: 'string' },
  parts: [field('detail', 0, 1), control('bitmap', 'detail', 200, { filename: 'logo.jpg' })],
});
const SCRIPT = `global type f_print from function_object
end type
forward prototypes
global function integer f_print ()
end prototypes
global function integer f_print ();datastore lds
lds = create datastore
lds.DataObject = 'd_letter'
lds.SetItem(lds.InsertRow(0), 'who', 'script')
return lds.Print(false)
end function
`;
const cwd = scratchFolder({ 'd_letter.json': JSON.stringify(letter), 'f_print.srf': SCRIPT });
const run = (line) => pbds(line.split(' '), { cwd });
const pagesIn = (name) => read(path.join(cwd, name));
const RETRIEVE = 'retrieve d_letter.json --db sqlite::memory: --arg who=north';

beforeAll(async () => {
  const black = design({
    parts: [control('rectangle', 'header', 0, { 'brush.color': 0, height: 99 })],
    bands: { header: 99 },
  });
  await new DataStore(black).SaveAs(path.join(cwd, 'black.pdf'));
  fs.mkdirSync(path.join(cwd, 'art'));
  execFileSync('pdftoppm', '-jpeg -singlefile -x 50 -y 50 -W 8 -H 8 black.pdf art/logo'.split(' '), { cwd });
});

test('retrieve prints, tells what is missing, and with --strict writes nothing', () => {
  expect(run(`${RETRIEVE} --out a.pdf --paper legal --pictures art`)).toMatchObject({
    status: 0,
    stderr: 'Wrote 1 row to a.pdf\n',
  });
  const [page] = pagesIn('a.pdf');
  expect([page.height, page.color(250, 8), ...page.words]).toEqual([1008, '000000', 'north']);
  expect(run(`${RETRIEVE} --out b.pdf`)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('note: The picture logo.jpg'),
  });
  expect(run(`${RETRIEVE} --out c.pdf --strict`)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('logo.jpg'),
  });
  expect(fs.existsSync(path.join(cwd, 'c.pdf'))).toBe(false);
});

test('a job makes a PDF for each item', () => {
  const job = {
    dataWindow: 'd_letter.json',
    forEach: [{ who: 'east' }, { who: 'west' }],
    out: '{who}.pdf',
    strict: true,
    printing: { landscape: true },
  };
  const file = { version: 1, database: 'sqlite::memory:', printing: { pictures: ['art'] }, jobs: [job] };
  fs.writeFileSync(path.join(cwd, 'jobs.json'), JSON.stringify(file));
  expect(run('batch jobs.json')).toMatchObject({ status: 0 });
  expect([...pagesIn('east.pdf'), ...pagesIn('west.pdf')]).toMatchObject([
    { width: 792, words: ['east'] },
    { words: ['west'] },
  ]);
});

test("a script's Print goes to a folder", () => {
  fs.mkdirSync(path.join(cwd, 'source'));
  fs.renameSync(path.join(cwd, 'f_print.srf'), path.join(cwd, 'source/f_print.srf'));
  fs.writeFileSync(path.join(cwd, 'source/d_letter.srd'), new DataStore(letter).Describe('DataWindow.Syntax'));
  expect(run('migrate source --out app')).toMatchObject({ status: 0 });
  const results = ['--print-to spool', '--print-to spool', '--paper a4'].map(
    (flags) => run(`call app f_print ${flags}`).stdout,
  );
  expect(results).toEqual(['1\n', '1\n', '-1\n']);
  expect([1, 2].flatMap((number) => wordsOf(pagesIn(`spool/d_letter-${number}.pdf`)))).toEqual(['script', 'script']);
});

async function withDatabase(definitions, work) {
  const db = await connect('sqlite::memory:', { library: new Library(definitions) });
  try {
    await work(db);
  } finally {
    await db.close();
  }
}

test('the server sends a PDF with its notices', () =>
  withDatabase([letter], async (db) => {
    const server = await serve({ db, port: 0 });
    try {
      const answer = await fetch(`${server.url}/api/datawindows/d_letter?who=south`, {
        headers: { accept: 'application/pdf' },
      });
      expect(decodeURIComponent(answer.headers.get('x-print-notice'))).toContain('The picture logo.jpg');
      expect(wordsOf(readBytes(Buffer.from(await answer.arrayBuffer())))).toEqual(['south']);
    } finally {
      await server.close();
    }
  }));

const retrieved = async (name, db) => {
  const store = new DataStore(name, db);
  if ((await store.Retrieve()) < 0) throw store.lastError;
  return pagesOf(store);
};

test('each row shows the report that was retrieved for it', () => {
  const parts = [field('detail', 0, 1), { ...nested('inner', 'd_letter', { y: 20 }), nestArguments: ['upper(who)'] }];
  const outer = design({
    columns: ['who char(9)'],
    select: "select 'a' union all select 'b'",
    bands: { detail: GROWING },
    parts,
  });
  return withDatabase([outer, letter], async (db) =>
    expect(wordsOf(await retrieved('d_test', db))).toEqual(['a A b B']),
  );
});

test('a crosstab has a column for each value, and its total after them', () => {
  const crosstab = design({
    style: 'crosstab',
    columns: ['item char(9)', 'amount long'],
    select: "select 'nut', 2023, 1 union all select 'nut', 2024, 2 union all select 'pin', 2025, 4",
    crosstab: { rows: 'item', columns: 'year', values: 'sum(amount for crosstab)', sourceNames: 'item, year, amount' },
    bands: { 'header[1]': 20 },
    parts: [
      text('header[1]', 152, '@year'),
      text('header[1]', 304, 'Total'),
      field('detail', 0, 1),
      field('detail', 152, 2),
      { ...compute('detail', 304, 'crosstabsum(1)'), name: 'total' },
    ],
  });
  return withDatabase([crosstab], async (db) => {
    const pages = await retrieved('d_test', db);
    expect(wordsOf(pages)).toEqual(['2023 2024 2025 Total nut 1 2 3 pin 4 4']);
    expect(['1', '2', '4', '3'].map((word) => pages[0].at(word).left)).toEqual(
      ['2023', '2024', '2025', 'Total'].map((word) => pages[0].at(word).left),
    );
  });
});
