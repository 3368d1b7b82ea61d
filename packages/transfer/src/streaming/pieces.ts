import { checkSignal, type RunOptions } from '@pbds/sql';
import { joinedBytes } from '@pbds/values';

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
    const taken = joinedBytes(this.chunks);
    this.chunks = [];
    this.bytes = 0;
    return taken;
  }
}
