// Runs every `js` block of the manual against the built package, in a folder with the sample shop.
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { inRepository, pbds, readInRepository, scratchFolder } from '@pbds/testing';

const pages = [
  'README.md',
  ...fs
    .readdirSync(inRepository('docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

const examples = pages.flatMap((page) =>
  [...readInRepository(page).matchAll(/^```js\n(.*?)^```/gms)].map(([, code], index) => [page, index + 1, code]),
);

function shopFolder(code) {
  const folder = scratchFolder({ 'example.mjs': code });
  fs.cpSync(inRepository('fixtures/shop'), path.join(folder, 'shop'), { recursive: true });
  execFileSync(process.execPath, [inRepository('fixtures/shop/seed.mjs'), 'shop.db'], { cwd: folder });
  fs.mkdirSync(path.join(folder, 'node_modules'));
  fs.symlinkSync(inRepository(), path.join(folder, 'node_modules/pb-datastore'), 'junction');
  fs.symlinkSync(inRepository('node_modules/fastify'), path.join(folder, 'node_modules/fastify'), 'junction');
  return folder;
}

test.each(examples)('%s, example %i', (_page, _number, code) => {
  const { status, stderr } = spawnSync(process.execPath, ['example.mjs'], {
    cwd: shopFolder(code),
    encoding: 'utf8',
    timeout: 50_000,
  });
  expect({ status, stderr: status === 0 ? '' : stderr }).toEqual({ status: 0, stderr: '' });
});

test.each(pages)('the links of %s lead to files', (page) => {
  const targets = [...readInRepository(page).matchAll(/\]\((?!https?:|#)([^)#\s]+)/g)].map((match) => match[1]);
  expect(targets.filter((target) => !fs.existsSync(inRepository(path.dirname(page), target)))).toEqual([]);
});

test('the commands of docs/cli.md run, one after another', () => {
  const cwd = scratchFolder({ 'shop.pbw': '@begin Targets\n 0 "shop.pbt";\n@end;', 'shop.pbt': 'liblist "shop.pbl";' });
  fs.cpSync(inRepository('fixtures/shop'), path.join(cwd, 'ws_objects/shop.pbl.src'), { recursive: true });
  const commands = [...readInRepository('docs/cli.md').matchAll(/^```sh\npbds (.*)\n```/gm)].map((match) => match[1]);
  expect(commands.length).toBeGreaterThan(4);
  for (const command of ['demo --out try', ...commands]) {
    const { status, stderr } = pbds(command.split(' '), { cwd });
    expect({ command, status, stderr: status === 0 ? '' : stderr }).toEqual({ command, status: 0, stderr: '' });
  }
});
