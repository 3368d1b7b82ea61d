import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { define, inRepository, PBDS, pbds, scratchFolder } from '@pbds/testing';

/** Counts to its argument, which takes a while when that is large. */
const COUNTING = define({
  name: 'd_count',
  columns: ['n long', 'label char(20)'],
  args: { upto: 'number' },
  select:
    "with recursive c(n) as (select 1 union all select n + 1 from c where n < :upto) select n, 'row ' || n from c",
});

/** Gives no row for a very long time, without once leaving SQLite's native code. */
const STUCK = define({
  name: 'd_stuck',
  columns: ['n long'],
  select: 'with recursive c(n) as (select 1 union all select n + 1 from c where n < 2000000000) select max(n) from c',
});

/** A folder with the sample shop, its database and a job file. */
export function shopWith(jobs, settings = {}, files = {}) {
  const library = [inRepository('fixtures/shop'), 'extra'];
  const folder = scratchFolder({
    'jobs.json': JSON.stringify({ version: 1, library, database: 'sqlite:shop.db', ...settings, jobs }),
    'extra/d_count.json': JSON.stringify(COUNTING),
    'extra/d_stuck.json': JSON.stringify(STUCK),
    ...files,
  });
  execFileSync(process.execPath, [inRepository('fixtures/shop/seed.mjs'), 'shop.db'], { cwd: folder });
  const at = (name) => path.join(folder, name);
  return {
    at,
    read: (name) => fs.readFileSync(at(name), 'utf8'),
    outputs: () =>
      fs.existsSync(at('out'))
        ? fs
            .readdirSync(at('out'), { recursive: true })
            .map((name) => name.replaceAll('\\', '/'))
            .sort()
        : [],
    run(flags = [], env = {}) {
      const result = pbds(['batch', at('jobs.json'), ...flags], { env: { ...process.env, ...env } });
      return { ...result, report: result.stdout ? JSON.parse(result.stdout) : undefined };
    },
  };
}

const started = [];
afterEach(() => {
  for (const child of started.splice(0)) child.kill('SIGKILL');
});

/** Starts a program, and gathers what it prints. */
export function start(program, args, env = {}) {
  const child = spawn(program, args, { env: { ...process.env, ...env }, stdio: ['ignore', 'pipe', 'pipe'] });
  started.push(child);
  const running = { child, stdout: '', stderr: '', exited: once(child, 'close').then(([status]) => status) };
  for (const name of ['stdout', 'stderr']) {
    child[name].on('data', (chunk) => {
      running[name] += chunk;
    });
  }
  return running;
}

export const startPbds = (args, env) => start(process.execPath, [PBDS, ...args], env);

export async function until(condition) {
  for (const deadline = Date.now() + 40_000; !(await condition()); await sleep(20)) {
    if (Date.now() > deadline) throw new Error(`Still not true: ${condition}`);
  }
}

export const statuses = (report) => report.jobs.map((job) => job.status);
