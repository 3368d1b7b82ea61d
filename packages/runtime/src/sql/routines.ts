// Stored procedures, for DECLARE PROCEDURE and RPCFUNC.
import type { DataContext } from '@pbds/api';
import type { CallArgument, CallResult } from '@pbds/sql';
import { Decimal } from '@pbds/values';
import { context } from '../base/context';
import { toLibrary } from '../calls/library-values';
import { toAny } from '../variables/convert';
import { isTemporal } from '../variables/types';
import { dataTypeOf } from './statement';

export interface ProcedureArgument {
  /** Left out for an argument by position. */
  readonly name?: string;
  /** An output, a date or a time needs its type, so it comes from `toAny`. */
  readonly value: unknown;
  readonly output?: boolean;
}

function callArgument({ name = '', value, output }: ProcedureArgument): CallArgument {
  const { type } = toAny(value);
  const given = toLibrary(value);
  const plain =
    typeof given === 'boolean' ? Number(given) : typeof given === 'bigint' ? new Decimal(String(given)) : given;
  return {
    name: name.replace(/^@/, ''),
    value: plain as CallArgument['value'],
    ...((output || isTemporal(type)) && { type: dataTypeOf(type) }),
    ...(output && { direction: 'inout' }),
  };
}

export function callRoutine(
  database: DataContext,
  name: string,
  args: readonly ProcedureArgument[],
): Promise<CallResult> {
  const call = { kind: 'procedure', name, arguments: args.map(callArgument) } as const;
  const { signal } = context().options;
  const work = { writes: true, leftovers: 'possible', steps: [], isHandWritten: true } as const;
  return database.withConnection((connection, run) => connection.call(call, run), { signal }, work);
}
