// Runs jest with the given arguments and ends with one line of totals.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { inRoot, root } from './paths.mjs';

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'pbds-test-'));
const report = path.join(scratch, 'report.json');
const jest = [inRoot('node_modules/jest/bin/jest.js'), '--json', `--outputFile=${report}`, ...process.argv.slice(2)];
const { status } = spawnSync(process.execPath, jest, { cwd: root, stdio: 'inherit' });

if (fs.existsSync(report)) {
  const totals = JSON.parse(fs.readFileSync(report, 'utf8'));
  const failed = totals.numFailedTests + totals.numRuntimeErrorTestSuites;
  const tests = totals.testResults.flatMap((file) => file.assertionResults);
  for (const { status, fullName } of tests) if (status === 'pending') console.log(`Skipped: ${fullName}`);
  console.log(`${totals.numPassedTests} passed, ${failed} failed`);
}
fs.rmSync(scratch, { recursive: true, force: true });
process.exit(status ?? 1);
