// Installs the packed tarball, and the committed repository by its git URL, each in an empty folder, and uses them.
import assert from 'node:assert/strict';
import { execFileSync, execSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { inRoot, root } from './paths.mjs';

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'pbds-install-'));
const piped = (cwd) => ({ cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
// npm and npx are .cmd files on Windows, which only a shell can start.
const shell = (command, cwd) => execSync(command, piped(cwd));
const node = (args, cwd) => execFileSync(process.execPath, args, piped(cwd));

const TYPED_USE = `
import { connect, DataStore, type Decimal } from 'pb-datastore';
import * as batch from 'pb-datastore/batch';
import * as runtime from 'pb-datastore/runtime';
import * as server from 'pb-datastore/server';

export async function total(): Promise<Decimal | null> {
  const orders = new DataStore<{ amount: Decimal | null }, [customer: string]>('d_orders', await connect('sqlite::memory:'));
  await orders.Retrieve('C001');
  // @ts-expect-error The row type has no such column.
  orders.SetItem(1, 'amuont', 1);
  return orders.GetItem(1, 'amount');
}
export const entries = [batch, runtime, server];
`;

const FILES = {
  'package.json': '{ "private": true }',
  'use.mjs': `
    import { createRequire } from 'node:module';
    import { DataStore } from 'pb-datastore';
    const require = createRequire(import.meta.url);
    const heavy = Object.keys(require.cache).filter((file) => /node_modules.(pg|mssql|tedious|fastify|bullmq|@photostructure)\\b/.test(file));
    console.log(DataStore === require('pb-datastore').DataStore, heavy.length, require('pb-datastore/schemas/definition.schema.json').type);`,
  'use.mts': TYPED_USE,
  'use.cts': TYPED_USE,
  'tsconfig.json': JSON.stringify({
    compilerOptions: { strict: true, noEmit: true, module: 'node16', target: 'es2022', types: ['node'] },
    files: ['use.mts', 'use.cts'],
  }),
};

function checkInstall(name, source) {
  const folder = path.join(scratch, name);
  fs.mkdirSync(folder);
  for (const [file, text] of Object.entries(FILES)) fs.writeFileSync(path.join(folder, file), text);
  shell(`npm install --no-audit --no-fund --loglevel=error "${source}"`, folder);
  assert.match(shell('npx --no-install pbds demo', folder), /orders\.Update\(\) -> 1/);
  assert.equal(node(['use.mjs'], folder).trim(), 'true 0 object');
  execFileSync(process.execPath, [inRoot('node_modules/typescript/bin/tsc')], { cwd: folder, stdio: 'inherit' });
  console.log(`Installed from ${name}: the demo, import, require and the types work`);
}

try {
  shell(`npm pack --silent --pack-destination "${scratch}"`, root);
  checkInstall('tarball', path.join(scratch, fs.readdirSync(scratch)[0]));
  checkInstall('git', `git+${pathToFileURL(root)}`);
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
