import type { Chunks } from '@pbds/export';

let depth = 0;

/** Whether output is being made only to be dropped, so that nobody should be told about it. */
export const isRehearsal = () => depth > 0;

export function rehearsed(chunks: Chunks): void {
  depth++;
  try {
    for (const _ of chunks);
  } finally {
    depth--;
  }
}
