// The built declarations, as a user's compiler reads them. check-install.mjs repeats this on an install, with TypeScript 5 too.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { inRepository, pbds, scratchFolder } from '@pbds/testing';

const project = scratchFolder();

beforeAll(() => {
  fs.cpSync(inRepository('fixtures/consumer'), project, { recursive: true });
  fs.mkdirSync(path.join(project, 'node_modules'));
  fs.symlinkSync(inRepository(), path.join(project, 'node_modules/pb-datastore'), 'junction');
  fs.symlinkSync(inRepository('node_modules/@types'), path.join(project, 'node_modules/@types'), 'junction');
  pbds(['convert', inRepository('fixtures/shop'), '--out', 'definitions', '--types'], { cwd: project });
});

test.each(['released.ts', 'named.ts'])('%s compiles, but for the lines that must not', (program) => {
  const generated = fs.readdirSync(path.join(project, 'definitions')).filter((file) => file.endsWith('.d.ts'));
  const files = [program, ...generated.map((file) => `definitions/${file}`)];
  fs.writeFileSync(path.join(project, 'tsconfig.json'), JSON.stringify({ extends: './strictest.json', files }));
  const tsc = inRepository('node_modules/typescript/bin/tsc');
  const { status, stdout } = spawnSync(process.execPath, [tsc], { cwd: project, encoding: 'utf8' });
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
});
