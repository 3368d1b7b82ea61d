// Chooses among the functions of one name by the declared types of the arguments.
import {
  descendsFrom,
  INTEGER_RANGES,
  isCopied,
  isNumber,
  isSameType,
  type Routine,
  TYPES,
  type Type,
  type Typed,
} from '../model';
import type { SystemFunction } from '../system';
import { convert, costOf, isAssignable, typeCost } from './conversions';
import type { Program } from './program';

export type Candidate = Routine | SystemFunction;

/** Three kinds of system parameter take their argument as it is. */
interface Slot {
  readonly type: Type | 'value' | 'numeric' | 'array';
  readonly isRef: boolean;
}

const LOOSE_COST = { value: 5, numeric: 0.5, anyAsNumeric: 75, valueAsRef: 200, convertedRef: 100 };

export const isRoutine = (candidate: Candidate): candidate is Routine => 'kind' in candidate;

/** Undefined if it does not take so many arguments. */
function findSlots(program: Program, candidate: Candidate, count: number): Slot[] | undefined {
  if (isRoutine(candidate)) {
    if (candidate.parameters.length !== count) return undefined;
    return candidate.parameters.map(({ type, passing }) => ({ type, isRef: passing === 'ref' }));
  }
  const { parameters, rest } = candidate;
  if (parameters[count]?.optional === false || (count > parameters.length && rest === undefined)) return undefined;
  return Array.from({ length: count }, (_, at) => {
    const { type = rest, array = false, ref = false } = parameters[at] ?? {};
    const isLoose = type === 'value' || type === 'numeric' || type === 'array';
    return { type: isLoose ? type : program.systemType(type, array), isRef: ref };
  });
}

const knownSlots = new WeakMap<Program, Map<Candidate, (Slot[] | undefined)[]>>();

function slotsOf(program: Program, candidate: Candidate, count: number): Slot[] | undefined {
  const own = knownSlots.get(program) ?? new Map<Candidate, (Slot[] | undefined)[]>();
  const byCount = own.get(candidate) ?? [];
  knownSlots.set(program, own.set(candidate, byCount));
  byCount[count] ??= findSlots(program, candidate, count);
  return byCount[count];
}

/** An array is passed by ref as it is, so its elements cannot be converted. */
function isSharable(given: Type, wanted: Type): boolean {
  if (given.kind !== 'array' || wanted.kind !== 'array' || isSameType(given, wanted)) return true;
  const [from, to] = [given.element, wanted.element];
  if (from.kind === 'object' && to.kind === 'object') return descendsFrom(from.class, to.class);
  return from.kind in INTEGER_RANGES && to.kind in INTEGER_RANGES;
}

function slotCost(argument: Typed, { type, isRef }: Slot): number | undefined {
  const { kind } = argument.type;
  if (type === 'value') return kind === 'void' ? undefined : LOOSE_COST.value;
  if (type === 'array') return kind === 'array' ? 0 : undefined;
  if (type === 'numeric') {
    return isNumber(argument.type) ? LOOSE_COST.numeric : kind === 'any' ? LOOSE_COST.anyAsNumeric : undefined;
  }
  const cost = costOf(argument, type);
  if (cost === undefined || !isRef) return cost;
  if (!isAssignable(argument)) return cost + LOOSE_COST.valueAsRef;
  if (typeCost(type, argument.type) === undefined || !isSharable(argument.type, type)) return undefined;
  return isSameType(argument.type, type) || kind === 'object' ? cost : cost + LOOSE_COST.convertedRef;
}

/** The quotient of decimals keeps its digits, but it chooses an overload as the double that PowerBuilder calls it. */
function asDeclared(argument: Typed): Typed {
  const isQuotient = argument.kind === 'arithmetic' && argument.operator === '/' && argument.type.kind === 'decimal';
  return isQuotient ? { ...argument, type: TYPES.double } : argument;
}

function passed(argument: Typed, { type, isRef }: Slot): Typed {
  if (type === 'numeric') return argument.type.kind === 'any' ? convert(argument, TYPES.decimal) : argument;
  if (typeof type === 'string') return argument;
  if (!isRef) return convert(argument, type);
  const isInPlace = isAssignable(argument) && (!isCopied(type) || argument.type.kind === type.kind);
  return { kind: 'reference', type, value: isInPlace ? argument : convert(argument, type) };
}

/** The candidate that fits best, with its arguments converted. Of those that fit equally well, the first wins. */
export function chooseOverload<Chosen extends Candidate>(
  program: Program,
  candidates: readonly Chosen[],
  args: readonly Typed[],
): { chosen: Chosen; args: Typed[] } | undefined {
  let best: { chosen: Chosen; pairs: [Typed, Slot][]; cost: number } | undefined;
  for (const chosen of candidates) {
    const pairs = slotsOf(program, chosen, args.length)?.map((slot, at) => [args[at], slot] as [Typed, Slot]);
    if (pairs === undefined) continue;
    const costs = pairs.map(([argument, slot]) => slotCost(isRoutine(chosen) ? asDeclared(argument) : argument, slot));
    const cost = costs.reduce<number>((sum, each = Number.POSITIVE_INFINITY) => sum + each, 0);
    if (cost < (best?.cost ?? Number.POSITIVE_INFINITY)) best = { chosen, pairs, cost };
  }
  return best && { chosen: best.chosen, args: best.pairs.map((pair) => passed(...pair)) };
}
