import type { Failure, FailureKind } from '@pbds/sql';
import { messageOf } from '@pbds/values';

const BY_NUMBER: [FailureKind, number[]][] = [
  ['constraint', [515, 547, 2601, 2627]],
  ['value', [220, 232, 241, 242, 244, 245, 248, 2628, 8114, 8115, 8152, 8169]],
  ['deadlock', [1205, 3960]],
  ['timeout', [1222]],
  // A killed session, a server that is shutting down, and Azure SQL's passing refusals.
  ['connection', [596, 6005, 10928, 10929, 40197, 40501, 40613]],
];

const BY_CODE = new Map<unknown, FailureKind>([
  ['ETIMEOUT', 'timeout'],
  ['EPARAM', 'value'],
  ['ESOCKET', 'connection'],
  ['ECLOSE', 'connection'],
  ['ECONNRESET', 'connection'],
  ['EPIPE', 'connection'],
  ['EINVALIDSTATE', 'connection'],
]);

/** From this severity on, the server ends the session. */
const FATAL = 20;

export function explain(error: unknown): Failure {
  // The first of several errors is the cause; the others are its effects.
  const first = (error as { errors?: unknown[] }).errors?.[0] ?? error;
  const { number, code, class: severity = 0 } = first as { number?: number; code?: string; class?: number };
  const text = messageOf(first);
  // A certificate that is not trusted comes as a socket error, but trying again cannot help.
  if (code === 'ESOCKET' && /certificate/i.test(text)) return { kind: 'other', code: -1, text };
  if (number === undefined) {
    const isPoolTimeout = /timed out/.test(text);
    return { kind: BY_CODE.get(code) ?? (isPoolTimeout ? 'timeout' : 'other'), code: -1, text };
  }
  const kind = BY_NUMBER.find(([, numbers]) => numbers.includes(number))?.[0];
  return { kind: kind ?? (severity >= FATAL ? 'connection' : 'other'), code: number, text };
}
