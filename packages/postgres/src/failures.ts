import type { Failure, FailureKind, ServerMessage } from '@pbds/sql';
import { messageOf } from '@pbds/values';
import type { Notice } from './wire';

/** By the start of the SQLSTATE. */
const KINDS: [RegExp, FailureKind][] = [
  [/^23/, 'constraint'],
  [/^22/, 'value'],
  [/^40(001|P01)/, 'deadlock'],
  [/^(57014|55P03)/, 'timeout'],
  [/^(08(?!P01)|57P|53300|25P03)/, 'connection'],
];

/** PostgreSQL has no error numbers, but most of its states are digits. */
const numberOf = (state: string): number => (/^\d+$/.test(state) ? Number(state) : 1);

export function serverMessage({ message, code = '0', severity, where = '' }: Notice): ServerMessage {
  const [, procedure, line] = /^PL\/pgSQL function ([^\s(]+).* line (\d+)/m.exec(where) ?? [];
  return { text: message, code: numberOf(code), severity, ...(procedure && { procedure, line: Number(line) }) };
}

export function explain(error: unknown): Failure {
  const { code = '', severity, errors } = error as { code?: string; severity?: string; errors?: unknown[] };
  const text = messageOf(errors?.[0] ?? error);
  if (severity === undefined) {
    const isNetwork = /^E[A-Z_]+$/.test(code) && !code.startsWith('ERR_');
    return { kind: isNetwork || /connect/i.test(text) ? 'connection' : 'other', code: -1, text };
  }
  const kind = KINDS.find(([pattern]) => pattern.test(code))?.[1] ?? 'other';
  const told = serverMessage(error as Notice);
  return { kind, code: told.code, text, sqlState: code, ...(told.procedure && { errors: [told] }) };
}
