import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { inRepository, readInRepository, scratchFolder } from '@pbds/testing';

const check = (...root) =>
  spawnSync(process.execPath, [inRepository('scripts/check-layers.mjs'), ...root], { encoding: 'utf8' });

test('imports go one way between files, folders and packages', () => {
  const { status, stderr } = check();
  expect(stderr).toBe('');
  expect(status).toBe(0);
});

test('the check finds a cycle of types, a folder out of order, a package out of order and an unlisted library', () => {
  const root = scratchFolder();
  const files = {
    'package.json': '{}',
    'packages/core/package.json': '{ "dependencies": { "@pbds/api": "*" } }',
    'packages/core/src/a.ts': "import type { B } from './b';\nexport type A = B[];",
    'packages/core/src/b.ts': "import type { A } from './a';\nexport type B = { a: A };",
    'packages/core/src/design/low.ts': "export * from '../rows/high';",
    'packages/core/src/rows/high.ts': "export * from '@pbds/api';\nexport * from 'left-pad';",
  };
  for (const [file, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
    fs.writeFileSync(path.join(root, file), text);
  }
  const { status, stderr } = check(root);
  expect(status).toBe(1);
  for (const fault of ['is in a cycle', 'not in a folder before', 'not in a row above', 'does not list'])
    expect(stderr).toContain(fault);
});

test('the lockfile names no registry', () => {
  expect(readInRepository('pnpm-lock.yaml')).not.toMatch(/https?:\/\/|tarball:/);
});
