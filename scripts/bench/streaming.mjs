// The peak memory of `pbds retrieve` over five times the largest size, from rows that the database makes up.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { inRoot } from '../paths.mjs';
import { definition } from './data.mjs';
import { count, printHeading, printRow } from './measure.mjs';
import { startPostgres } from './postgres.mjs';

const TARGET_MB = 200;
const REPORT_PEAK = 'data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))';

const selectOf = (rows) => `with recursive c(n) as (select 1 union all select n + 1 from c where n < ${rows})
  select n, 'Customer ' || n, 'Town ' || n % 200, 'A', n % 500, n / 100.0, '2024-03-01', '2024-03-01 13:05:00' from c`;

export const printStreamingHeading = () =>
  printHeading('pbds retrieve', 'rows', 'time', 'file', 'peak memory', 'target');

export function stream(name, db, rows, targetMb = TARGET_MB) {
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'pbds-bench-'));
  fs.writeFileSync(
    path.join(cwd, 'd.json'),
    JSON.stringify({ ...definition, source: { kind: 'sql', text: selectOf(rows) } }),
  );
  for (const format of ['csv', 'xml', 'json']) {
    const start = performance.now();
    const command = [inRoot('dist/pbds.js'), 'retrieve', 'd.json', '--db', db, '--format', format, '--out', 'out'];
    const { stderr } = spawnSync(process.execPath, ['--import', REPORT_PEAK, ...command], { cwd, encoding: 'utf8' });
    const seconds = ((performance.now() - start) / 1000).toFixed(1);
    assert.match(stderr, new RegExp(`Wrote ${rows} rows`));
    const [file, peak] = [fs.statSync(path.join(cwd, 'out')).size / 2 ** 20, /peak (\d+)/.exec(stderr)[1] / 1024];
    const verdict = `${targetMb} MB${peak > targetMb ? ', missed' : ''}`;
    printRow(`${name} to ${format}`, count(rows), `${seconds} s`, `${count(file)} MB`, `${count(peak)} MB`, verdict);
  }
  fs.rmSync(cwd, { recursive: true });
}

export async function streaming({ sizes }) {
  printStreamingHeading();
  for (const [name, db] of Object.entries({ SQLite: 'sqlite::memory:', PostgreSQL: await startPostgres() })) {
    if (db) stream(name, db, sizes.at(-1) * 5);
  }
}
