import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { hasEnded, processMark } from '@pbds/export';
import { checkSignal } from '@pbds/sql';

const TOUCH_MS = 5000;
/** A lock that has not been touched for this long belongs to a host or a process that is gone. */
const ABANDONED_MS = 120_000;
const RETRY_MS = 250;

export const lockPath = (jobFile: string): string =>
  path.join(path.dirname(jobFile), `.${path.basename(jobFile)}.lock`);

function ownerOf(file: string): string {
  try {
    return fs.readFileSync(file, 'utf8');
  } catch {
    return '';
  }
}

function tryLock(file: string): 'taken' | 'busy' | 'impossible' {
  try {
    const touchedAt = fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs;
    if (touchedAt !== undefined && (hasEnded(ownerOf(file)) || Date.now() - touchedAt > ABANDONED_MS))
      fs.rmSync(file, { force: true });
    fs.writeFileSync(file, processMark(), { flag: 'wx' });
    return 'taken';
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EEXIST' ? 'busy' : 'impossible';
  }
}

/** Runs `work` when no other run of the job file is under way, since they would share a journal and outputs. */
export async function alone<Result>(
  jobFile: string,
  { signal, onWarning }: { signal?: AbortSignal; onWarning?(message: string): void },
  work: () => Promise<Result>,
): Promise<Result> {
  const file = lockPath(jobFile);
  let state = tryLock(file);
  if (state === 'busy') onWarning?.(`Another run of ${jobFile} is under way; waiting for it to end`);
  for (; state === 'busy'; state = tryLock(file)) {
    await sleep(RETRY_MS);
    checkSignal({ signal });
  }
  // A folder that cannot be written has no journal either.
  if (state === 'impossible') return work();
  const toucher = setInterval(() => fs.utimes(file, new Date(), new Date(), () => {}), TOUCH_MS);
  try {
    return await work();
  } finally {
    clearInterval(toucher);
    if (ownerOf(file) === processMark()) fs.rmSync(file, { force: true });
  }
}
