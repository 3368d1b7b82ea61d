import { Decimal, type InputValue, isDate, isDecimal, showValue } from '@pbds/values';
import { finiteOrNull } from '../convert';
import { functionFailed, unknownFunction } from '../errors';
import { derive, type Node, Reads } from '../node';
import { FunctionPending } from '../pending';
import type { Result } from '../types';

function toResult(value: InputValue): Result {
  if (value === undefined || value === null) return null;
  if (typeof value === 'number') return finiteOrNull(value);
  if (typeof value === 'string' || typeof value === 'boolean' || value instanceof Uint8Array) return value;
  if (typeof value === 'bigint') return new Decimal(String(value));
  if (isDecimal(value)) return value.isFinite() ? new Decimal(value) : null;
  if (isDate(value)) return value.toISOString().replace('T', ' ').replace('Z', '000').replace('.000000', '');
  throw new TypeError(`it returned ${showValue(value)}, which is not a value`);
}

/** A call of the application's own function, which is looked up when it runs. */
export function globalCall(name: string, args: readonly Node[]): Node {
  const evaluate: Node['evaluate'] = (context, index) => {
    const run = context.globalFunction?.(name);
    if (run === undefined) throw unknownFunction(name);
    const values = args.map((arg) => arg.evaluate(context, index));
    try {
      return toResult(run(...values.map((value) => (typeof value === 'boolean' ? Number(value) : value))));
    } catch (cause) {
      throw cause instanceof FunctionPending ? cause : functionFailed(name, cause);
    }
  };
  return derive('unknown', args, evaluate, { reads: Reads.row | Reads.functions, globalFunctions: new Set([name]) });
}
