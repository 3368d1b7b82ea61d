import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { PBDS } from '@pbds/testing';

test('a reader that leaves early is no failure', async () => {
  const child = spawn(process.execPath, [PBDS, 'retrieve', '--help'], { stdio: ['ignore', 'pipe', 'pipe'] });
  child.stdout.destroy();
  const [said, [status]] = await Promise.all([child.stderr.toArray(), once(child, 'close')]);
  expect([Buffer.concat(said).toString(), status]).toEqual(['', 0]);
});
