import { checkSignal, type RunOptions } from '@pbds/sql';

/** Work is broken off after so many bytes, so that other work gets its turn. */
export const BYTES_A_TURN = 64 * 1024;

/** Output that has not been given yet. */
export class Pieces {
  bytes = 0;
  private chunks: Uint8Array[] = [];
  private readonly leastBytes: number;

  constructor(private readonly options: RunOptions & { readonly isReadWhole?: boolean }) {
    // A reader that waits for the whole answer anyway is spared a step for each small piece.
    this.leastBytes = options.isReadWhole ? BYTES_A_TURN : 1;
  }

  /** Whether it is now time to `take`. */
  add(chunk: Uint8Array): boolean {
    if (chunk.length > 0) this.chunks.push(chunk);
    this.bytes += chunk.length;
    return this.bytes >= this.leastBytes;
  }

  take(): Uint8Array {
    checkSignal(this.options);
    const { chunks, bytes } = this;
    this.chunks = [];
    this.bytes = 0;
    return chunks.length === 1 ? (chunks[0] as Uint8Array) : Buffer.concat(chunks, bytes);
  }
}
