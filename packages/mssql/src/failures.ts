import type { Failure, FailureKind, ServerMessage } from '@pbds/sql';
import { messageOf } from '@pbds/values';
import type { ServerToken, TediousConnection } from './tedious';

const BY_NUMBER: [FailureKind, number[]][] = [
  ['constraint', [515, 547, 2601, 2627]],
  ['value', [220, 232, 241, 242, 244, 245, 248, 2628, 8114, 8115, 8152, 8169]],
  ['deadlock', [1205, 3960]],
  ['timeout', [1222]],
  // A killed session, a server that is shutting down, and Azure SQL's passing refusals.
  ['connection', [596, 6005, 10928, 10929, 40197, 40501, 40613, 49918, 49919, 49920]],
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

/** "The statement has been terminated", which only follows another error. */
const TERMINATED = 3621;

export function serverMessage(token: ServerToken): ServerMessage {
  const { message, number = 0, class: severity, procName, lineNumber } = token;
  return { text: message, code: number, severity, ...(procName && { procedure: procName }), line: lineNumber };
}

const loginErrors = new WeakMap<object, ServerToken[]>();

/** Of a refused login's errors tedious keeps only the text of the last, which is seldom the cause. */
export function keepLoginErrors(connection: TediousConnection): void {
  let tokens: ServerToken[] = [];
  const keep = (token: ServerToken) => tokens.push(token);
  connection.on('errorMessage', keep);
  connection.on('retry', () => {
    tokens = [];
  });
  connection.once('connect', (error?: object) => {
    connection.off('errorMessage', keep);
    if (error && tokens.length > 0) loginErrors.set(error, tokens);
  });
}

const kindOf = ({ number = 0, class: severity = 0 }: ServerToken): FailureKind | undefined =>
  BY_NUMBER.find(([, numbers]) => numbers.includes(number))?.[0] ?? (severity >= FATAL ? 'connection' : undefined);

export function explain(error: unknown): Failure {
  const { errors, originalError } = error as { errors?: ServerToken[]; originalError?: object };
  const login = loginErrors.get(originalError ?? (error as object));
  if (login) {
    const text = login.map(({ message }) => message).join(' ');
    return { kind: login.map(kindOf).find(Boolean) ?? 'other', code: login[0]?.number ?? -1, text };
  }
  // The first of several errors is the cause; the others are its effects.
  const first = errors?.[0] ?? (error as ServerToken);
  const { number, code, isTransient } = first as { number?: number; code?: string; isTransient?: boolean };
  const text = messageOf(first);
  // A certificate that is not trusted comes as a socket error, but trying again cannot help.
  if (code === 'ESOCKET' && /certificate/i.test(text)) return { kind: 'other', code: -1, text };
  if (number === undefined) {
    const otherwise = /timed out/.test(text) ? 'timeout' : isTransient ? 'connection' : 'other';
    return { kind: BY_CODE.get(code) ?? otherwise, code: -1, text };
  }
  const told = (errors ?? [first]).filter((each) => each.number !== TERMINATED).map(serverMessage);
  return { kind: kindOf(first) ?? 'other', code: number, text, ...(told.length > 0 && { errors: told }) };
}
