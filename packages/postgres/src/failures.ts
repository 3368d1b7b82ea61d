import type { Failure, FailureKind } from '@pbds/sql';
import { messageOf } from '@pbds/values';

/** By the start of the SQLSTATE. */
const KINDS: [RegExp, FailureKind][] = [
  [/^23/, 'constraint'],
  [/^22/, 'value'],
  [/^40(001|P01)/, 'deadlock'],
  [/^(57014|55P03)/, 'timeout'],
  [/^(08(?!P01)|57P|53300|25P03)/, 'connection'],
];

export function explain(error: unknown): Failure {
  const { code = '', severity, errors } = error as { code?: string; severity?: string; errors?: unknown[] };
  const text = messageOf(errors?.[0] ?? error);
  if (severity === undefined) {
    const isNetwork = /^E[A-Z_]+$/.test(code) && !code.startsWith('ERR_');
    return { kind: isNetwork || /connect/i.test(text) ? 'connection' : 'other', code: -1, text };
  }
  const kind = KINDS.find(([pattern]) => pattern.test(code))?.[1] ?? 'other';
  // PostgreSQL has no error numbers, but most of its states are digits.
  return { kind, code: /^\d+$/.test(code) ? Number(code) : 1, text, sqlState: code };
}
