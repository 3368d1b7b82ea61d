import fs from 'node:fs/promises';
import { checkLimit, fileError, type Limits } from '@pbds/values';

/** A file, or its bytes, that can be read more than once. */
export interface Input {
  readonly size: number;
  read(start: number, length: number): Promise<Uint8Array>;
}

const inMemory = (bytes: Uint8Array): Input => ({
  size: bytes.length,
  read: async (start, length) => bytes.subarray(start, start + length),
});

async function readPart(file: string, start: number, length: number): Promise<Uint8Array> {
  const handle = await fs.open(file);
  try {
    const buffer = Buffer.allocUnsafe(length);
    for (let filled = 0; filled < length; ) {
      const { bytesRead } = await handle.read(buffer, filled, length - filled, start + filled);
      if (bytesRead === 0) throw new Error('it became shorter while it was being read');
      filled += bytesRead;
    }
    return buffer;
  } finally {
    await handle.close();
  }
}

export async function openInput(file: string | Uint8Array): Promise<Input> {
  if (typeof file !== 'string') return inMemory(file);
  const unreadable = (cause: unknown) => Promise.reject(fileError('read', file, cause));
  const stats = await fs.stat(file).catch(unreadable);
  // A pipe can be read only once.
  if (stats.isFIFO()) return inMemory(await fs.readFile(file).catch(unreadable));
  if (!stats.isFile()) throw fileError('read', file, 'it is not a file');
  const { size } = stats;
  return { size, read: (start, length) => readPart(file, start, Math.min(length, size - start)).catch(unreadable) };
}

export function readWhole(input: Input, limit: keyof Limits): Promise<Uint8Array> {
  checkLimit(limit, input.size, 'The size of the file');
  return input.read(0, input.size);
}
