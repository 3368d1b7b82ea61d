// Runs the seeded property and fuzz tests many times longer than `npm test` does: node scripts/fuzz.mjs [FACTOR]
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { inRoot } from './paths.mjs';

const factor = process.argv[2] ?? '100';
const tests = fs
  .readdirSync(inRoot('packages'))
  .filter((name) => fs.existsSync(inRoot('packages', name, 'test')))
  .flatMap((name) =>
    fs
      .readdirSync(inRoot('packages', name, 'test'), { recursive: true })
      .map((file) => inRoot('packages', name, 'test', file)),
  )
  .filter((file) => file.endsWith('.test.ts') && fs.readFileSync(file, 'utf8').includes('fuzzRuns('));

const { status } = spawnSync(
  process.execPath,
  [inRoot('scripts/test.mjs'), '--testTimeout=3600000', '--runTestsByPath', ...tests],
  {
    stdio: 'inherit',
    env: { ...process.env, PBDS_FUZZ: factor },
  },
);
process.exit(status ?? 1);
