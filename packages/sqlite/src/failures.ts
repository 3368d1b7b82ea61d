import type { Failure, FailureKind } from '@pbds/sql';
import { messageOf } from '@pbds/values';

/** By SQLite's primary result code: BUSY, LOCKED, TOOBIG, CONSTRAINT and MISMATCH. */
const KINDS: Record<number, FailureKind> = { 5: 'timeout', 6: 'timeout', 18: 'value', 19: 'constraint', 20: 'value' };

export function explain(error: unknown): Failure {
  const text = messageOf(error);
  // Errors raised while stepping through rows carry only their text.
  const guessed = /database (table )?is locked/.test(text) ? 5 : /constraint failed/.test(text) ? 19 : 1;
  const code = (error as { errcode?: number } | undefined)?.errcode ?? guessed;
  return { kind: KINDS[code & 0xff] ?? 'other', code, text };
}
