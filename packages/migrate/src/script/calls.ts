import { classOf, elementOf, isAutoInstantiated, isCopied, type Typed, type TypedOf } from '@pbds/powerscript';
import { hasScript, waitsForOpen } from '../analysis/classes';
import { anyNullable, at, atom, awaited, type Code, callText, infix, LEVEL, quoted, textsOf } from '../text/code';
import { flat } from '../text/layout';
import { owned } from './conversions';
import { operandOf } from './numbers';
import { isLocal, receiver } from './places';
import type { Writer } from './writer';

/** No text, array or buffer can hold more, so a sum with one of these seldom needs to be cut to 32 bits. */
const COUNTS = /^(Len|Pos|LastPos|UpperBound|\w+Count|GetRow)$/;
const MOST_COUNTED = 2 ** 30;

/** A readonly argument is a copy too, unless the callee has no way to change the original. */
function argumentsFor(writer: Writer, { routine, args, isPosted }: TypedOf<'call'>): string[] {
  const isSafe = !isPosted && args.every(({ kind }) => kind !== 'reference');
  const isLent = (node: Typed, index: number) =>
    isSafe &&
    routine.parameters[index]?.passing === 'readonly' &&
    node.kind === 'variable' &&
    isLocal(node.variable) &&
    node.variable.passing !== 'ref' &&
    !isAutoInstantiated(classOf(elementOf(node.type)));
  return textsOf(args.map((node, index) => (isLent(node, index) ? writer.value(node) : owned(writer, node))));
}

type Call = TypedOf<'call' | 'system'>;

/** Where the method of `super::f()` or `ancestor::f()` is found, since those are not virtual. */
function holderOf(writer: Writer, { ancestor, target }: Call): string | undefined {
  if (ancestor === undefined) return undefined;
  const isParent = target?.kind === 'this' && ancestor === classOf(target.type)?.parent;
  return isParent ? 'super' : `${writer.module.nameOf(ancestor)}.prototype`;
}

/** `post` takes the object and its method apart, so an object that a call gives is given a name first. */
function posted(writer: Writer, node: Call, method: string, args: readonly string[]): Code {
  if (node.target === undefined) return atom(writer.call('post', 'null', method, ...args));
  const [object, holder] = [receiver(writer, node.target), holderOf(writer, node)];
  const post = (name: string) => writer.call('post', name, `${holder ?? name}.${method}`, ...args);
  if (holder || /^(valid\()?[\w.]+\)?$/.test(flat(object))) return atom(post(object));
  const name = writer.temporary('object');
  writer.release(name);
  const isAsync = /\bawait /.test(args.join());
  const call = atom(`(${isAsync ? 'async ' : ''}(${name}) => ${post(name)})(${object})`);
  return isAsync ? awaited(call) : call;
}

/** `isOptional`: the method is that of an event that may have no script. */
function invocation(writer: Writer, node: Call, method: string, args: readonly string[], isOptional = false): string {
  if (node.target === undefined) return callText(method, args);
  const [object, holder] = [receiver(writer, node.target, true), holderOf(writer, node)];
  if (holder && holder !== 'super')
    return callText(`${holder}.${method}${isOptional ? '?' : ''}.call`, [object, ...args]);
  return callText(`${holder ?? object}.${method}${isOptional ? '?.' : ''}`, args);
}

/** `isUnused`: the call is a statement, so nobody needs the result of an event that has no script. */
export function routineCall(writer: Writer, node: TypedOf<'call'>, isUnused = false): Code {
  const { routine, target, type } = node;
  const { module } = writer;
  const args = argumentsFor(writer, node);
  const name = target ? module.analysis.names.of(routine) : module.nameOf(routine);
  if (node.isPosted) return posted(writer, node, name, args);
  const isOptional = routine.kind === 'event' && !hasScript(routine);
  const text = invocation(writer, node, name, args, isOptional);
  const call = atom(text, !isCopied(type));
  const waits = module.analysis.waits.awaits(node);
  if (!waits && routine.owner?.system) return atom(writer.call('settled', text), true);
  const result = waits ? awaited(call) : call;
  if (!isOptional || isUnused || type.kind === 'void') return result;
  const absent = atom(isCopied(type) ? module.initial(type) : 'null');
  return infix('??', LEVEL.nullish, [atom(at(LEVEL.atom, result)), absent], call.isNullable);
}

/** An argument for a callee that must be told the type of a `ref`. */
function withType(writer: Writer, node: Typed): string {
  const { text } = writer.value(node);
  const isTyped = node.kind === 'reference' && !isCopied(node.type);
  return isTyped ? writer.call('refAs', writer.module.typeValue(node.type), text) : text;
}

export function systemCall(writer: Writer, node: TypedOf<'system'>): Code {
  const { function: called, target } = node;
  const waits = writer.module.analysis.waits.awaits(node);
  const name = (waits ? (called.awaited ?? called.runtime) : called.runtime) ?? called.name;
  // PowerBuilder's Today() has the time of day in it, which only these two show.
  const showsTime = called.name === 'SetItem' || (called.name === 'String' && node.args.length === 2);
  const codes = node.args.map((each) => {
    if (showsTime && each.kind === 'system' && each.function.name === 'Today')
      return atom(writer.call('todayWithTime'));
    if (called.runtime === 'moveMemory') return atom(withType(writer, each));
    return called.nulls === 'passes' ? operandOf(writer, each) : writer.value(each);
  });
  const args = textsOf(codes);
  const method = target ? name : writer.module.runtime(name);
  if (node.isPosted) return posted(writer, node, method, args);
  const text = invocation(writer, node, method, args);
  const isNullable = called.nulls === 'maybe' || (called.nulls === 'passes' && anyNullable(codes));
  const code = { ...atom(text, isNullable), size: COUNTS.test(called.name) ? MOST_COUNTED : undefined };
  return waits ? awaited(code) : code;
}

export function dynamicCall(writer: Writer, node: TypedOf<'dynamic'>): Code {
  const args = node.args.map((each) => withType(writer, each));
  const waits = writer.module.analysis.waits.awaits(node);
  const posting = node.isEvent ? 'postEventDynamic' : 'postDynamic';
  const calling = `${node.isEvent ? 'event' : 'call'}Dynamic${waits ? 'Async' : ''}`;
  const call = atom(
    writer.call(node.isPosted ? posting : calling, writer.value(node.target).text, quoted(node.name), ...args),
    true,
  );
  return waits ? awaited(call) : call;
}

export function creation(writer: Writer, node: TypedOf<'create' | 'createUsing'>): Code {
  if (node.kind === 'create' && waitsForOpen(node.class)) return atom(`new ${writer.module.nameOf(node.class)}()`);
  const waits = writer.module.analysis.waits.awaits(node);
  const argument = 'class' in node ? writer.module.nameOf(node.class) : writer.value(node.value).text;
  const call = atom(writer.call(waits ? `${node.kind}Async` : node.kind, argument));
  return waits ? awaited(call) : call;
}
