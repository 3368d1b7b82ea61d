// Runs the `sh` blocks of each page in their order, and the recipes of the page on deployment.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { eventually, hasOdbcDriver, scratchFolder, serversRequired } from '@pbds/testing';
import { blocksOf, filesOf, ofKind, patternOf } from './pages';
import { newProject } from './project';
import { Terminal, wordsOf } from './terminal';

let terminal;
afterEach(() => terminal?.close());

const isInstalled = (program) => serversRequired || !spawnSync(program, ['--version']).error;
const testIf = (isPossible) => (isPossible ? test : test.skip);

const canRun = (commands) =>
  (!commands.includes('curl ') || isInstalled('curl')) &&
  (!commands.includes('--queue ') || isInstalled('redis-server')) &&
  (!commands.includes('"odbc:') || hasOdbcDriver('SQLite3'));

/** What a page's reader has already made, unless the page makes it. */
function projectFor(page, commands) {
  if (commands.includes('npm install ./')) return scratchFolder();
  const parts = /pbds migrate .*--out app/.test(commands) ? ['shop', 'shop.db'] : undefined;
  const nightly = page === 'docs/tutorial.md' ? {} : { 'nightly.json': filesOf('docs/tutorial.md')['nightly.json'] };
  return newProject(nightly, parts);
}

const commandsOf = (page) => blocksOf(page).flatMap(({ kind, code }) => (kind === 'sh' ? code : []));

for (const page of new Set(ofKind('sh').map((block) => block.page))) {
  const commands = commandsOf(page).join('');

  testIf(canRun(commands))(`the commands of ${page} run, and print what it shows`, async () => {
    terminal = new Terminal(projectFor(page, commands));
    let printed = '';
    for (const { kind, file, code } of blocksOf(page)) {
      if (file) terminal.save(file, code);
      if (kind === 'text output') expect(printed).toMatch(new RegExp(`^${patternOf(code.trimEnd())}$`, 'm'));
      if (kind !== 'sh') continue;
      printed = '';
      for (const command of code.trim().split('\n')) printed += await terminal.run(wordsOf(command));
    }
  });
}

test('all output that is shown follows a command', () => {
  const strays = ofKind('text output').filter(({ page, place }) => {
    const all = blocksOf(page);
    return all[all.findIndex((block) => block.place === place) - 1]?.kind !== 'sh';
  });
  expect(strays).toEqual([]);
});

describe('deployment', () => {
  const PAGE = 'docs/deployment.md';
  const units = filesOf(PAGE);

  /** The arguments of each `pbds.js` in a unit, a Dockerfile or a scheduler's line, with its paths made relative. */
  const callsIn = (code) =>
    [...code.replaceAll('", "', ' ').matchAll(/pb-datastore.dist.pbds\.js ([^"<\n]+)/g)].map(([, args]) =>
      args.split(' ').map((word) => word.replace(/.*my-shop./, '')),
    );

  async function deployed(variables) {
    const { database, ...jobs } = JSON.parse(filesOf('docs/tutorial.md')['nightly.json']);
    terminal = new Terminal(newProject({ 'nightly.json': JSON.stringify(jobs) }, ['shop.db', 'app']));
    terminal.redisSettings = ofKind('redis')[0].code;
    for (const [, name, value] of variables.matchAll(/^(\w+)=(.*)/gm)) await terminal.setVariable(name, value);
  }

  const [secrets, queue] = ofKind('properties').map(({ code }) => code);
  const pdfs = () =>
    fs.readdirSync(path.join(terminal.cwd, 'out'), { recursive: true }).filter((name) => /\.pdf$/.test(name));
  const recipes = ofKind('ini', 'dockerfile', 'xml', 'bat', 'crontab').filter(({ code }) =>
    callsIn(code).some(([command]) => command !== 'worker'),
  );

  test.each(recipes)('the command of $place runs', async ({ code }) => {
    await deployed(secrets);
    for (const args of callsIn(code)) {
      const printed = await terminal.pbds(args);
      if (args[0] === 'batch') expect(pdfs()).toHaveLength(5);
      else expect(printed).toContain('Serving 6 DataWindows, read-only, and the functions of n_orders');
    }
  });

  testIf(isInstalled('redis-server'))('the nightly job runs on a worker when PBDS_QUEUE is set', async () => {
    await deployed(secrets + queue);
    await terminal.pbds(callsIn(units['shop-worker.service'])[0]);
    await terminal.pbds(callsIn(units['shop-nightly.service'])[0]);
    expect(pdfs()).toHaveLength(5);
    await eventually(() => terminal.log.includes('start d_invoice'));
  });

  testIf(isInstalled('systemd-analyze'))('systemd finds no fault in the units', () => {
    const here = Object.entries(units).map(([name, code]) => [
      name,
      code.replaceAll('/usr/bin/node', process.execPath),
    ]);
    const cwd = scratchFolder(Object.fromEntries(here));
    const files = here.map(([name]) => path.join(cwd, name));
    const { status, stderr } = spawnSync('systemd-analyze', ['verify', ...files], { encoding: 'utf8' });
    const faults = stderr.split('\n').filter((line) => line.includes('shop'));
    expect({ status, faults }).toEqual({ status: 0, faults: [] });
  });
});
