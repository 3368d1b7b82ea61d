import { createHash, randomBytes } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileError } from '@pbds/values';
import type { Chunks } from './types';

/** A draft of another host, which cannot be asked, is abandoned when it has not grown for this long. */
const ABANDONED_MS = 24 * 3600 * 1000;
const RENAME_WAITS_MS = [20, 50, 100, 200, 400, 800, 1600];

const shortHash = (text: string) => createHash('sha256').update(text).digest('hex').slice(0, 8);
const draftPrefix = (file: string) => `.${path.basename(file).slice(0, 50)}`;

/** Names this process among those of all hosts that share a folder. */
export const processMark = (): string => `${shortHash(os.hostname())}-${process.pid}`;

/** Whether the process of a `processMark` is known to have ended, which only its own host can tell. */
export function hasEnded(mark: string): boolean {
  const [host, pid] = mark.split('-');
  if (host !== shortHash(os.hostname()) || !(Number(pid) > 0)) return false;
  try {
    return !process.kill(Number(pid), 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH';
  }
}

/** Removes the drafts of these files that killed processes left behind. One that cannot be removed stays. */
export function removeDrafts(files: readonly string[]): void {
  const prefixes = new Set(files.map((file) => path.join(path.dirname(file), draftPrefix(file))));
  for (const folder of new Set(files.map((file) => path.dirname(file)))) {
    try {
      for (const name of fs.readdirSync(folder)) {
        const [, prefix, owner = ''] = /^(.*)\.(?:([\da-f]{8}-\d+)-)?[\da-f]{12}\.part$/.exec(name) ?? [];
        if (!prefix || !prefixes.has(path.join(folder, prefix))) continue;
        const draft = path.join(folder, name);
        const writtenAt = fs.statSync(draft, { throwIfNoEntry: false })?.mtimeMs ?? 0;
        if (hasEnded(owner) || Date.now() - writtenAt > ABANDONED_MS) fs.rmSync(draft, { force: true });
      }
    } catch {
      // The folder was never made, or another process holds the draft open.
    }
  }
}

/** On Windows a virus scanner or a reader keeps a file from being replaced for a moment. */
async function replace(draft: string, target: string, file: string): Promise<void> {
  for (const wait of [...RENAME_WAITS_MS, undefined]) {
    try {
      return fs.renameSync(draft, target);
    } catch (cause) {
      const isBusy = /^(EPERM|EACCES|EBUSY)$/.test((cause as NodeJS.ErrnoException).code ?? '');
      if (!isBusy || wait === undefined) throw fileError('write', file, cause);
      await sleep(wait);
    }
  }
}

/** Without this, a power cut may leave the new name on a file that is empty. Not every file system can do it. */
function flush(descriptor: number): void {
  try {
    fs.fsyncSync(descriptor);
  } catch (error) {
    if (!/^(EINVAL|ENOTSUP|ENOSYS)$/.test((error as NodeJS.ErrnoException).code ?? '')) throw error;
  }
}

/** Where a write to `file` lands, and how that is protected now. A device or pipe cannot be replaced. */
function targetOf(file: string): { target: string; mode?: number; isReplaceable: boolean } {
  const stats = fs.statSync(file, { throwIfNoEntry: false });
  if (stats === undefined || !stats.isFile()) return { target: file, isReplaceable: stats === undefined };
  fs.accessSync(file, fs.constants.W_OK);
  return { target: fs.realpathSync(file), mode: stats.mode, isReplaceable: true };
}

/**
 * Writes a file whole or not at all, and gives its size. The bytes go to a hidden `.part` file beside it, which then
 * takes its place. Chunks that are not asynchronous are all taken before this returns its promise.
 */
export async function writeFileWhole(file: string, chunks: Chunks | AsyncIterable<Uint8Array>): Promise<number> {
  const attempt = <Result>(step: () => Result): Result => {
    try {
      return step();
    } catch (cause) {
      throw fileError('write', file, cause);
    }
  };
  const { target, mode, isReplaceable } = attempt(() => targetOf(file));
  const draftName = `${draftPrefix(target)}.${processMark()}-${randomBytes(6).toString('hex')}.part`;
  const draft = isReplaceable ? path.join(path.dirname(target), draftName) : target;
  const descriptor = attempt(() => fs.openSync(draft, isReplaceable ? 'wx' : 'w', mode));
  let size = 0;
  const put = (chunk: Uint8Array) => {
    attempt(() => fs.writeFileSync(descriptor, chunk));
    size += chunk.length;
  };
  try {
    try {
      if (Symbol.asyncIterator in chunks) for await (const chunk of chunks) put(chunk);
      else for (const chunk of chunks) put(chunk);
      if (isReplaceable) attempt(() => flush(descriptor));
    } finally {
      attempt(() => fs.closeSync(descriptor));
    }
    if (isReplaceable) await replace(draft, target, file);
    return size;
  } catch (error) {
    if (isReplaceable) fs.rmSync(draft, { force: true });
    throw error;
  }
}
