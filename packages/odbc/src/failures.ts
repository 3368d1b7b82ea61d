import type { Failure, FailureKind } from '@pbds/sql';
import { messageOf } from '@pbds/values';
import type { Database } from './databases/database';
import { type Diagnostic, OdbcError } from './protocol';

/** By the start of the SQLSTATE. */
const KINDS: [RegExp, FailureKind][] = [
  [/^23/, 'constraint'],
  [/^22/, 'value'],
  [/^40001/, 'deadlock'],
  [/^(HYT|S1T)/, 'timeout'],
  [/^(08(?!004)|40003|01002)/, 'connection'],
];

/** Words for a login that was refused, which some drivers put under the state of a server that cannot be reached. */
const REFUSED_LOGIN = /login failed|authentication failed|invalid user|cannot open database/i;

export const isWarning = ({ state }: Diagnostic): boolean => /^0[01](?!002)/.test(state);

export function explain(error: unknown, database?: Database): Failure {
  if (!(error instanceof OdbcError)) return { kind: 'other', code: -1, text: messageOf(error) };
  const errors = error.diagnostics.filter((each) => !isWarning(each));
  const told = errors.length > 0 ? errors : error.diagnostics;
  const failures = told.map((diagnostic): Failure => {
    const { state, code, text } = diagnostic;
    const kind = KINDS.find(([pattern]) => pattern.test(state))?.[1] ?? 'other';
    return { kind, code: code || -1, text, sqlState: state, ...database?.explain?.(diagnostic) };
  });
  const first = failures[0] as Failure;
  const isRefused = failures.some(({ text }) => REFUSED_LOGIN.test(text));
  const isLost = !isRefused && failures.some(({ kind }) => kind === 'connection');
  const kind = isLost ? 'connection' : first.kind === 'connection' ? 'other' : first.kind;
  const others = failures.map(({ text, code }) => ({ text, code }));
  return { ...first, kind, ...(others.length > 1 && { errors: others }) };
}
