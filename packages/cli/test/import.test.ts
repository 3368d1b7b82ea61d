import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { inRepository, pbds, scratchFolder } from '@pbds/testing';

const PRODUCTS = inRepository('fixtures/shop/d_products.srd');
const MIXED = 'id;name;price;in_stock\n20;Tape;1,50;\n1;Taken;2,00;1\n21;=Glue;x;1\n22;Clips;0,25;7\n';

function shop(files) {
  const cwd = scratchFolder(files);
  execFileSync(process.execPath, [inRepository('fixtures/shop/seed.mjs'), 'shop.db'], { cwd });
  const run = (...args) => pbds(['import', PRODUCTS, ...args], { cwd });
  const added = () => {
    const args = [
      'retrieve',
      PRODUCTS,
      '--db',
      'sqlite:shop.db',
      '--filter',
      'id > 8',
      '--sort',
      'id',
      '--format',
      'json',
    ];
    return JSON.parse(pbds(args, { cwd }).stdout).map(Object.values);
  };
  return { cwd, added, run, save: (...args) => run(...args, '--db', 'sqlite:shop.db') };
}

test('with no database it prints the rows, or nothing if one is bad', () => {
  const { run } = shop({ 'good.csv': 'name,id,price,in_stock\nTape,20,1.5,3\n', 'bad.csv': MIXED });
  expect(JSON.parse(run('good.csv').stdout)).toEqual([{ id: 20, name: 'Tape', price: 1.5, in_stock: 3 }]);
  expect(run('bad.csv')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('Line 4, column price, value "x"'),
  });
});

test('each guess is a note, and flags overrule them', () => {
  const { run } = shop({
    'a.csv': "Old\nid;name;price;in_stock\n20;'Tape';1,50;3\n21;'Glue';2,-;4\n;'Total';3,50;7\n",
  });
  expect(run('a.csv').stderr).toMatch(
    /--separator.*--header-row.*--decimal-mark.*Line 5: it looks like a row of totals/s,
  );
  const { stdout, stderr } = run(
    ...`a.csv --separator ; --quote ' --header-row 2 --decimal-mark , --totals skip`.split(' '),
  );
  expect(JSON.parse(stdout).map(Object.values)).toEqual([
    [20, 'Tape', 1.5, 3],
    [21, 'Glue', 2, 4],
  ]);
  expect(stderr).toBe('pbds: note: Line 5: it is skipped as a row of totals\nRead 2 rows\n');
});

test('a row that the database refuses, after many good ones, leaves nothing saved', () => {
  const many = Array.from({ length: 5000 }, (_, at) => `${at + 100},Item number ${at},1,1\n`).join('');
  const { save, added } = shop({ 'a.csv': `id,name,price,in_stock\n${many}1,Taken,1,1\n` });
  expect(save('a.csv')).toMatchObject({ status: 1, stderr: expect.stringMatching(/Line 5002: .*UNIQUE/) });
  expect(added()).toEqual([]);
});

test('--rejects saves the good rows, and its file can be mended and imported', () => {
  const { cwd, save, added } = shop({ 'a.csv': MIXED });
  expect(save('a.csv', '--rejects', 'bad.csv')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('Saved 2 rows; wrote 2 bad'),
  });
  expect(added()).toEqual([
    [20, 'Tape', 1.5, 0],
    [22, 'Clips', 0.25, 7],
  ]);
  const file = path.join(cwd, 'bad.csv');
  const rejects = fs.readFileSync(file, 'utf8');
  expect(rejects).toContain(";21;'=Glue;x;1");
  fs.writeFileSync(file, rejects.replace(';x;', ';3,10;').replace(';1;Taken', ';23;Taken'));
  expect(save('bad.csv').status).toBe(0);
  expect(added().map(([, name]) => name)).toEqual(['Tape', '=Glue', 'Clips', 'Taken']);
});

test('--rejects never replaces the input, and a failure leaves no file behind', () => {
  const { cwd, save } = shop({ 'a.csv': MIXED });
  expect([save('a.csv', '--rejects', 'a.csv').status, save('none.csv', '--rejects', 'bad.csv').status]).toEqual([2, 1]);
  expect(fs.readdirSync(cwd).sort()).toEqual(['a.csv', 'shop.db']);
});
