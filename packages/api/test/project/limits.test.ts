import { execFileSync } from 'node:child_process';
import { inRepository, scratchFolder } from '@pbds/testing';

test('input past each limit gets a coded refusal within 128 MB of heap', () => {
  const args = ['--max-old-space-size=128', inRepository('scripts/oversized-input.mjs')];
  const lines = execFileSync(process.execPath, args, { cwd: scratchFolder(), encoding: 'utf8' }).trim().split('\n');
  const names = lines.map((line) => line.split(' ')[0]);
  expect(names).toHaveLength(14);
  expect(lines).toEqual(names.map((name) => `${name} LIMIT_EXCEEDED ${name}`));
});
