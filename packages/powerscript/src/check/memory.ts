// Scripts call Windows' RtlMoveMemory to see a number with or without its sign, or as bytes. That needs no Windows.
import { type Routine, TYPES, type Type, type Typed, type TypedOf } from '../model';
import { SYSTEM_FUNCTIONS } from '../system';
import { literal } from './operators';
import { chooseOverload } from './overloads';
import { Refusal, type Scope } from './scope';

const WIDTHS: Partial<Record<Type['kind'], number>> = { byte: 1, integer: 2, uint: 2, long: 4, ulong: 4, longlong: 8 };
const READERS: Readonly<Record<string, string>> = { 2: 'integer', 4: 'long', 8: 'longlong' };

export const movesMemory = ({ library, alias = '', parameters, returns }: Routine): boolean =>
  /^kernel32(\.dll)?$/i.test(library ?? '') &&
  /^Rtl(Move|Copy)Memory$/i.test(alias) &&
  parameters.length === 3 &&
  returns.kind === 'void';

function systemCall(scope: Scope, name: string, given: readonly Typed[]): Typed | undefined {
  const found = chooseOverload(scope.program, SYSTEM_FUNCTIONS.get(name) ?? [], given);
  return found && { kind: 'system', function: found.chosen, args: found.args, type: scope.program.systemType(found.chosen.returns) };
}

/** What the call does, as a value to store in `target` or to evaluate. Only a whole number, moved whole, is known. */
export function checkMemoryMove(scope: Scope, { args, routine }: TypedOf<'call'>): { target?: Typed; value: Typed } {
  const [target, source] = args.map((each) => (each.kind === 'reference' && each.value.type.kind === each.type.kind ? each.value : undefined));
  const size = args[2]?.kind === 'convert' ? args[2].value : args[2];
  const length = size?.kind === 'literal' ? size.text : '';
  const isWhole = (node: Typed) => String(WIDTHS[node.type.kind]) === length;
  if (target && source) {
    const width = WIDTHS[target.type.kind] ?? Number.NaN;
    if (width === WIDTHS[source.type.kind] && Number(length) >= width) return { target, value: source };
    const read = isWhole(target) && source.type.kind === 'blob' && systemCall(scope, READERS[length] ?? '', [source]);
    if (read) return { target, value: read };
    const isWritten = target.type.kind === 'blob' && isWhole(source);
    const write = isWritten && systemCall(scope, 'blobedit', [target, literal(TYPES.long, '1'), source]);
    if (write) return { value: write };
  }
  throw new Refusal('dll', routine.library?.toLowerCase() ?? '');
}
