import fs from 'node:fs';
import path from 'node:path';
import { loadModule } from '@pbds/migrate';
import { scratchFolder } from '@pbds/testing';

const PADDING = `// ${'x'.repeat(1_000_000)}\n`;
const counting = (limit) =>
  `export function count(): number { let done = 0; while (done < ${limit}) done++; return done; }`;
const application = (padding = PADDING) =>
  scratchFolder({ 'index.ts': `${padding}export { count } from './count';`, 'count.ts': counting(3) });
const countIn = async (folder, guard?) => (await loadModule(folder, {}, guard)).count();

function entryOfCount(folder) {
  const cache = path.join(folder, 'node_modules/.cache/pb-datastore/plain');
  const files = fs.readdirSync(cache).map((name) => path.join(cache, name));
  return files.find((file) => fs.readFileSync(file, 'utf8').includes('done < 3'));
}

const rewrite = (file, change) => fs.writeFileSync(file, change(fs.readFileSync(file, 'utf8')));

test('a large application starts from what its last start kept', async () => {
  const folder = application();
  expect(await countIn(folder)).toBe(3);
  rewrite(entryOfCount(folder), (code) => code.replace('done < 3', 'done < 7'));
  expect(await countIn(folder)).toBe(7);
});

test('a changed file is read anew, although its size and time are the same', async () => {
  const folder = application();
  const file = path.join(folder, 'count.ts');
  const { atime, mtime } = fs.statSync(file);
  await countIn(folder);
  fs.writeFileSync(file, counting(5));
  fs.utimesSync(file, atime, mtime);
  expect(await countIn(folder)).toBe(5);
});

test('an entry that was cut short is made again', async () => {
  const folder = application();
  await countIn(folder);
  rewrite(entryOfCount(folder), (code) => code.slice(0, 40));
  expect(await countIn(folder)).toBe(3);
});

test('a start with a time limit gets its guards after one without', async () => {
  const folder = application();
  const guard = jest.fn(() => true);
  await countIn(folder);
  expect(await countIn(folder, guard)).toBe(3);
  expect(guard).toHaveBeenCalledTimes(4);
  expect(await countIn(folder)).toBe(3);
});

test('nothing is kept for a small application, or where nothing can be written', async () => {
  const [small, blocked] = [application(''), application()];
  fs.writeFileSync(path.join(blocked, 'node_modules'), 'a file');
  expect([await countIn(small), await countIn(blocked)]).toEqual([3, 3]);
  expect(fs.readdirSync(small).sort()).toEqual(['count.ts', 'index.ts']);
});
