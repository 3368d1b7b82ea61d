// Installs the workspace unless that has been done, so `npm start` and `npm test` work on a fresh clone.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { inRoot, root } from './paths.mjs';

const read = (file) => fs.readFileSync(inRoot(file), 'utf8').replaceAll('\r\n', '\n');
const { dependencies, optionalDependencies, devDependencies } = JSON.parse(read('package.json'));
const allPresent = Object.keys({ ...dependencies, ...optionalDependencies, ...devDependencies }).every((name) =>
  fs.existsSync(inRoot('node_modules', name, 'package.json')),
);
// npm leaves no such copy when it installs us from git, and then its own install is the one to use.
const installedLock = 'node_modules/.pnpm/lock.yaml';
const outdated = fs.existsSync(inRoot(installedLock)) && read(installedLock) !== read('pnpm-lock.yaml');

if (!allPresent || outdated) {
  // npx is a .cmd file on Windows, which only a shell can start.
  const { status } = spawnSync('npx --yes pnpm@10 install --frozen-lockfile --config.confirm-modules-purge=false', {
    cwd: root,
    shell: true,
    stdio: ['ignore', 2, 2],
  });
  process.exit(status ?? 1);
}
