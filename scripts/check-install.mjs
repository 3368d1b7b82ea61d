// Installs the package as users do, with no lock file, and uses it: the packed tarball whole, and the committed
// repository by its git URL with --omit=optional. PBDS_OLDEST_NODE may name a second Node to run the whole one on.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import net from 'node:net';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { Project, shell } from './installs/project.mjs';
import { compile, compileAll, TYPESCRIPT_7 } from './installs/types.mjs';
import { inRoot, root } from './paths.mjs';

const { engines, optionalDependencies } = JSON.parse(fs.readFileSync(inRoot('package.json'), 'utf8'));
const OLDEST_NODE = engines.node.replace('>=', '');
const OLDEST_TYPESCRIPT = '5.4';
const SHOP = 'node_modules/pb-datastore/fixtures/shop';

/** It stands in for the servers, which no command should get as far as calling. */
const listener = net.createServer((socket) => socket.destroy()).unref();
await once(listener.listen(0, '127.0.0.1'), 'listening');
const HOST = `127.0.0.1:${listener.address().port}`;

/** A command for each optional feature. */
const COMMANDS = {
  sqlite: 'sample',
  postgres: `retrieve d_products --library shop --db postgres://me@${HOST}/shop`,
  mssql: `retrieve d_products --library shop --db mssql://me:secret@${HOST}/shop`,
  odbc: 'retrieve d_products --library shop --db odbc:Driver=SQLite3;Database=shop.db',
  server: 'serve --library shop --db sqlite:shop.db --port 0',
  queue: `batch jobs.json --queue redis://${HOST}`,
  pdf: 'retrieve d_products --library shop --db sqlite:shop.db --out products.pdf',
};

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'pbds-install-'));

async function assertWorks(project, features, node) {
  assert.deepEqual(await project.use(features, node), Object.fromEntries(features.map((name) => [name, 'works'])));
}

/** --engine-strict knows only the Node that runs npm, and it drops an optional package without a word. */
function assertRunsOnOldestNode(project) {
  const packages = project.packages();
  const { satisfies } = createRequire(project.path('package.json'))('semver');
  const dropped = Object.keys(optionalDependencies).filter((wanted) => !packages.some(({ name }) => name === wanted));
  const tooNew = packages.filter((each) => !satisfies(OLDEST_NODE, each.engines?.node ?? '*'));
  assert.deepEqual({ dropped, tooNew: tooNew.map(({ name }) => name) }, { dropped: [], tooNew: [] });
}

async function runManualsInjectExample(project, node) {
  const blocks = fs.readFileSync(inRoot('docs/server.md'), 'utf8').split('```');
  project.write('inject.mjs', blocks.find((block) => /^js.*\bapp\.inject\(/s.test(block)).replace(/^js.*/, ''));
  assert.match(await project.node(['inject.mjs'], node), /"customer_id":"C001"/);
}

async function checkWholeInstall(tarball) {
  const project = new Project(path.join(scratch, 'whole'));
  await project.install(`npm install "${tarball}"`);
  assertRunsOnOldestNode(project);
  await shell('npx --no-install pbds sample', project.folder);
  const { PBDS_OLDEST_NODE } = process.env;
  if (PBDS_OLDEST_NODE) assert.equal((await project.node(['--version'], PBDS_OLDEST_NODE)).trim(), `v${OLDEST_NODE}`);
  for (const node of [process.execPath, PBDS_OLDEST_NODE].filter(Boolean)) {
    assert.match(await project.pbds('demo', node), /orders\.Update\(\) -> 1/);
    await assertWorks(project, ['basics', ...Object.keys(COMMANDS)], node);
    await runManualsInjectExample(project, node);
  }
  // In a folder of its own, since both compilers call their command tsc.
  const tools = new Project(path.join(scratch, 'tools'));
  await tools.install(`npm install typescript@${OLDEST_TYPESCRIPT}`);
  await project.pbds('convert shop --out definitions --types');
  await compileAll(project, tools.path('node_modules/typescript/lib/tsc.js'));
  console.log(`The default install works, and its types compile: ${project.size()}`);
}

/** The library and the command line both name the command that adds a feature, and after it the feature works. */
async function addFeature(project, feature) {
  const { code, message, details } = (await project.use([feature]))[feature];
  assert.equal(code, 'PACKAGE_MISSING', `${feature}: ${message}`);
  assert.ok(message.endsWith(details.command));
  await assert.rejects(project.pbds(COMMANDS[feature]), { code: 1, stderr: `pbds: ${message} [PACKAGE_MISSING]\n` });
  await project.install(`${details.command} --prefer-offline`);
  if (feature === 'sqlite') await project.pbds('sample');
  await assertWorks(project, [feature]);
}

async function checkSmallInstall() {
  const project = new Project(path.join(scratch, 'small'));
  await project.install(`npm install --omit=optional "git+${pathToFileURL(root)}"`);
  const size = project.size();
  await assertWorks(project, ['basics']);
  await project.pbds(`convert ${SHOP} --out definitions --types`);
  await project.pbds(`migrate ${SHOP}/shop.pbw f_twice.srf --out app`);
  assert.equal((await project.pbds('call app f_twice 21')).trim(), '42');
  await compile(project, TYPESCRIPT_7, 'node16', ['named.mts', 'entries.mts', 'entries.cts']);
  await project.node([TYPESCRIPT_7, '--project', 'app']);
  for (const feature of Object.keys(COMMANDS)) await addFeature(project, feature);
  await runManualsInjectExample(project);
  console.log(`The small install works, and each feature can be added to it: ${size}`);
}

try {
  await shell(`npm pack --silent --pack-destination "${scratch}"`, root);
  const checks = [checkWholeInstall(path.join(scratch, fs.readdirSync(scratch)[0])), checkSmallInstall()];
  for (const { status, reason } of await Promise.allSettled(checks)) {
    if (status === 'fulfilled') continue;
    console.error(reason);
    process.exitCode = 1;
  }
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
