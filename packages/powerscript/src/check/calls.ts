// Finds the function or event that a call means.
import {
  type ClassSymbol,
  classOf,
  descendsFrom,
  findEvent,
  findInLine,
  isCopied,
  isSameType,
  isSystemKind,
  lineOf,
  objectType,
  type Routine,
  TYPES,
  type Typed,
  type TypedOf,
  typeName,
} from '../model';
import type { CallSyntax } from '../syntax/tree';
import { convert, isAssignable } from './conversions';
import { asMemoryMove } from './memory';
import { openingArguments, opensObject } from './opening';
import { type Candidate, chooseOverload, isRoutine } from './overloads';
import { noMember, Refusal, refusal, type Scope } from './scope';

/** One place where the name may be declared. The first place with a function that fits is taken. */
interface Lookup {
  readonly candidates: readonly Candidate[];
  readonly args: readonly Typed[];
  readonly target?: Typed;
  readonly ancestor?: ClassSymbol;
}

function membersNamed(symbol: ClassSymbol | undefined, { name, isEvent }: CallSyntax): Candidate[] {
  const key = name.toLowerCase();
  if (isEvent) return [findEvent(symbol, key)].filter((event) => event !== undefined);
  return lineOf(symbol).flatMap(
    (each): readonly Candidate[] => each.system?.functions.get(key) ?? each.functions.get(key) ?? [],
  );
}

/** An object of a class that is not translated can never be there, except that a DataStore stands in for a DataWindow. */
function refuseAbsent(target: Typed, runsItsScripts: boolean): void {
  const symbol = classOf(target.type);
  if (symbol?.cause && (runsItsScripts || !isSystemKind(symbol, 'datawindow'))) throw refusal(symbol.cause);
}

export function checkCall(scope: Scope, syntax: CallSyntax, target: Typed | undefined, args: readonly Typed[]): Typed {
  const receiver = target ?? scope.selves[0];
  const isDynamic = syntax.isDynamic || target?.type.kind === 'any';
  const isGlobal = target === undefined && !syntax.isEvent && scope.program.functions.has(syntax.name.toLowerCase());
  if (isDynamic && receiver && !isGlobal && syntax.scope === undefined) {
    const isUnqualifiedSystem =
      !target && !syntax.isEvent && scope.program.systemFunctions.has(syntax.name.toLowerCase());
    if (!isUnqualifiedSystem) return dynamicCall(scope, syntax, receiver, args);
  }
  const lookups = lookupsFor(scope, syntax, target, args);
  for (const lookup of lookups) {
    const found = chooseOverload(scope.program, lookup.candidates, lookup.args);
    if (found === undefined) continue;
    const call = resolved(scope, syntax, found.chosen, { ...lookup, args: found.args });
    if (call.kind !== 'system' || !call.target || !mayBeOverridden(scope, call)) return call;
    const dynamic = dynamicCall(scope, syntax, call.target, lookup.args);
    return call.type.kind === 'void' ? dynamic : convert(dynamic, call.type);
  }
  const symbol = target && classOf(target.type);
  const hidden = findInLine(symbol ?? scope.owner, (each) => each.cause);
  // A control's event that the runtime lacks is known only from its script, with no arguments.
  const isScreenEvent =
    syntax.isEvent && !syntax.name.includes('_') && isSystemKind(symbol ?? scope.owner, 'graphicobject');
  if (!hidden && !isScreenEvent && lookups.some(({ candidates }) => candidates.length > 0)) {
    // The runtime may lack a form of a system function. SaveAs with no arguments asks for the file.
    const isSystem = lookups.every(({ candidates }) => !candidates.some(isRoutine));
    const need = !isSystem ? 'invalid' : /^saveas$/i.test(syntax.name) && args.length === 0 ? 'screen' : 'unsupported';
    throw new Refusal(need, `${syntax.name}(${args.map(({ type }) => typeName(type)).join(', ')})`);
  }
  if (target === undefined) throw scope.notFound(syntax.name);
  throw symbol ? noMember(symbol, syntax.name) : new Refusal('invalid', `${typeName(target.type)}.${syntax.name}`);
}

function lookupsFor(scope: Scope, syntax: CallSyntax, target: Typed | undefined, args: readonly Typed[]): Lookup[] {
  const on = (object: Typed, passed = args): Lookup => ({
    candidates: membersNamed(classOf(object.type), syntax),
    target: object,
    args: passed,
  });
  if (syntax.scope) {
    const ancestor = scope.ancestor(syntax.scope, target && classOf(target.type));
    return [{ candidates: membersNamed(ancestor, syntax), target: target ?? scope.selves[0], ancestor, args }];
  }
  if (target !== undefined) return [on(target)];
  const own = syntax.scope === undefined ? scope.selves.map((self) => on(self)) : [];
  if (syntax.isEvent) return own;
  const key = syntax.name.toLowerCase();
  const [first, ...others] = args;
  const system = { candidates: scope.program.systemFunctions.get(key) ?? [], args };
  // Old scripts write `RowCount(dw_1)` for `dw_1.RowCount()`.
  const oldStyle = first?.type.kind === 'object' ? [on(first, others)] : [];
  const last = system.candidates[0]?.needs ? [...oldStyle, system] : [system, ...oldStyle];
  return [{ candidates: scope.program.functions.get(key) ?? [], args }, ...own, ...last];
}

function resolved(scope: Scope, syntax: CallSyntax, chosen: Candidate, { target, args, ancestor }: Lookup): Typed {
  const { isPosted } = syntax;
  const parts = { target, args, ancestor, isPosted };
  if (isRoutine(chosen)) {
    const move = asMemoryMove(chosen, args);
    if (move !== undefined) return move;
    if (chosen.library !== undefined) throw new Refusal('dll', chosen.library.toLowerCase());
    if (chosen.procedure !== undefined && !isSystemKind(chosen.owner, 'transaction')) {
      throw new Refusal('invalid', `the RPCFUNC ${chosen.name} is not declared in a Transaction`);
    }
    if (target) refuseAbsent(target, true);
    return { kind: 'call', routine: chosen, type: isPosted ? TYPES.void : chosen.returns, ...parts };
  }
  if (chosen.needs) throw new Refusal(chosen.needs, chosen.name);
  const isTrigger = chosen.name === 'TriggerEvent' || chosen.name === 'PostEvent';
  if (target) refuseAbsent(target, isTrigger);
  else if (isTrigger) refuseAbsent(syntaxTarget(args), true);
  const type = isPosted ? TYPES.void : scope.program.systemType(chosen.returns);
  return {
    kind: 'system',
    function: chosen,
    type,
    ...parts,
    args: opensObject(chosen) ? openingArguments(chosen, args) : args,
  };
}

/** A descendant's own version of a system function has another name in TypeScript, so it is found as DYNAMIC finds it. */
function mayBeOverridden({ program }: Scope, call: TypedOf<'system'>): boolean {
  const symbol = call.target && classOf(call.target.type);
  const isTwin = ({ kind, owner, parameters, returns }: Routine) =>
    kind === 'function' &&
    symbol !== undefined &&
    descendsFrom(owner, symbol) &&
    isSameType(returns, program.systemType(call.function.returns)) &&
    parameters.length === call.args.length &&
    call.args.every(({ type }, at) => isSameType(type, parameters[at]?.type ?? TYPES.void));
  return call.ancestor === undefined && (program.members.get(call.function.name.toLowerCase())?.some(isTwin) ?? false);
}

/** The first argument, as it was before it became a PowerObject. */
function syntaxTarget([first]: readonly Typed[]): Typed {
  return first?.kind === 'convert' ? first.value : (first ?? { kind: 'null', type: TYPES.any });
}

function dynamicCall(scope: Scope, syntax: CallSyntax, receiver: Typed, args: readonly Typed[]): Typed {
  const { program } = scope;
  const { name, isEvent, isPosted } = syntax;
  const key = name.toLowerCase();
  const target =
    receiver.type.kind === 'object' ? receiver : convert(receiver, objectType(program.systemClass('powerobject')));
  const system = isEvent ? [] : program.systemMethods(key).map(({ method }) => method);
  refuseAbsent(target, system.length === 0);
  const own = program.members.get(key) ?? [];
  const needs = system.every((each) => each.needs) ? system[0]?.needs : undefined;
  if (needs && own.length === 0) throw new Refusal(needs, name);
  const mayBeRef = (at: number) =>
    own.some(({ parameters }) => parameters[at]?.passing === 'ref') ||
    system.some(({ parameters }) => parameters[at]?.ref);
  const passed = args.map((value, at): Typed => {
    if (!isPosted && mayBeRef(at) && isAssignable(value)) return { kind: 'reference', value, type: value.type };
    return isCopied(value.type) && !isPosted ? value : convert(value, TYPES.any);
  });
  return { kind: 'dynamic', target, name, isEvent, isPosted, args: passed, type: isPosted ? TYPES.void : TYPES.any };
}
