// Scripts call Windows' RtlMoveMemory to see a number with or without its sign, or as bytes. That needs no Windows.
import { isNumber, type Routine, TYPES, type Typed, type Variable } from '../model';
import type { SystemFunction } from '../system';
import { convert } from './conversions';

const MOVE_MEMORY: SystemFunction = {
  name: 'RtlMoveMemory',
  runtime: 'moveMemory',
  parameters: [],
  returns: undefined,
  async: false,
  nulls: 'never',
};

const isBytes = ({ type, passing }: Variable) =>
  passing === 'ref' && (type.kind === 'blob' || (isNumber(type) && type.kind !== 'decimal'));

/** The call of an external function as one of the runtime's, if it is this one and takes no address. */
export function asMemoryMove(
  { library = '', alias = '', parameters, returns }: Routine,
  args: readonly Typed[],
): Typed | undefined {
  const [target, source, length] = args;
  const isIt = /^kernel32(\.dll)?$/i.test(library) && /^Rtl(Move|Copy)Memory$/i.test(alias) && returns.kind === 'void';
  if (!isIt || !parameters.slice(0, 2).every(isBytes) || !target || source?.kind !== 'reference' || !length)
    return undefined;
  const given = [target, convert(convert(source.value, source.type), TYPES.any), convert(length, TYPES.long)];
  return { kind: 'system', function: MOVE_MEMORY, args: given, type: TYPES.void };
}
