import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { fileError } from '@pbds/values';
import type { Chunks } from './types';

const draftPrefix = (file: string) => `.${path.basename(file).slice(0, 50)}`;

/** Removes the drafts of these files that killed processes left behind. One that cannot be removed stays. */
export function removeDrafts(files: readonly string[]): void {
  const prefixes = new Set(files.map((file) => path.join(path.dirname(file), draftPrefix(file))));
  for (const folder of new Set(files.map((file) => path.dirname(file)))) {
    try {
      for (const name of fs.readdirSync(folder)) {
        const prefix = /^(.*)\.[\da-f]{12}\.part$/.exec(name)?.[1];
        if (prefix && prefixes.has(path.join(folder, prefix))) fs.rmSync(path.join(folder, name), { force: true });
      }
    } catch {
      // The folder was never made, or another process holds the draft open.
    }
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
  const draftName = `${draftPrefix(target)}.${randomBytes(6).toString('hex')}.part`;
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
    } finally {
      attempt(() => fs.closeSync(descriptor));
    }
    if (isReplaceable) attempt(() => fs.renameSync(draft, target));
    return size;
  } catch (error) {
    if (isReplaceable) fs.rmSync(draft, { force: true });
    throw error;
  }
}
