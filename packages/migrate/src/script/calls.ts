import { classOf, isCopied, type Routine, type Typed, type TypedOf } from '@pbds/powerscript';
import { hasScript } from '../analysis/classes';
import { anyNullable, at, atom, awaited, type Code, callText, infix, LEVEL, quoted, textsOf } from '../text/code';
import { owned } from './conversions';
import { operandOf } from './numbers';
import { receiver } from './places';
import type { Writer } from './writer';

/** No text, array or buffer can hold more, so a sum with one of these seldom needs to be cut to 32 bits. */
const COUNTS = /^(Len|Pos|LastPos|UpperBound|\w+Count|GetRow)$/;
const MOST_COUNTED = 2 ** 30;

function argumentsFor(writer: Writer, routine: Routine, args: readonly Typed[], isPosted = false): string[] {
  const isLent = (index: number) => !isPosted && routine.parameters[index]?.passing === 'readonly';
  return textsOf(args.map((node, index) => (isLent(index) ? writer.value(node) : owned(writer, node))));
}

/** `post` takes the object and its method apart, so one that a call gives is named once, as DYNAMIC does it. */
function posted(writer: Writer, target: Typed | undefined, method: string, args: readonly string[]): Code {
  if (target === undefined) return atom(writer.call('post', 'null', method, ...args));
  const object = receiver(writer, target);
  if (/^(valid\()?[\w.]+\)?$/.test(object)) return atom(writer.call('post', object, `${object}.${method}`, ...args));
  const name = writer.temporary('object');
  writer.release(name);
  const post = writer.call('post', name, `${name}.${method}`, ...args);
  const isAsync = /\bawait /.test(args.join());
  const call = atom(`(${isAsync ? 'async ' : ''}(${name}) => ${post})(${object})`);
  return isAsync ? awaited(call) : call;
}

/** `super::f()` and `ancestor::f()` are not virtual. */
function ancestorCall(
  writer: Writer,
  { ancestor, target }: TypedOf<'call' | 'system'>,
  method: string,
  args: string[],
): string {
  const isParent = ancestor === undefined || ancestor === (target && classOf(target.type))?.parent;
  if (isParent) return callText(`super.${method}`, args);
  return callText(`${writer.module.nameOf(ancestor)}.prototype.${method.replace('?.', '?')}.call`, ['this', ...args]);
}

/** `isUnused`: the call is a statement, so nobody needs the result of an event that has no script. */
export function routineCall(writer: Writer, node: TypedOf<'call'>, isUnused = false): Code {
  const { routine, target, type } = node;
  const { module } = writer;
  const args = argumentsFor(writer, routine, node.args, node.isPosted);
  const name = target ? module.analysis.names.of(routine) : module.nameOf(routine);
  if (node.isPosted) return posted(writer, target, name, args);
  const isOptional = routine.kind === 'event' && !hasScript(routine);
  const method = isOptional ? `${name}?.` : name;
  const text = node.ancestor
    ? ancestorCall(writer, node, method, args)
    : callText(target ? `${receiver(writer, target, true)}.${method}` : method, args);
  const call = atom(text, !isCopied(type));
  const waits = module.analysis.waits.awaits(node);
  if (!waits && routine.owner?.system) return atom(writer.call('settled', text), true);
  const result = waits ? awaited(call) : call;
  if (!isOptional || isUnused || type.kind === 'void') return result;
  const absent = atom(isCopied(type) ? module.initial(type) : 'null');
  return infix('??', LEVEL.nullish, [atom(at(LEVEL.atom, result)), absent], call.isNullable);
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
    return called.nulls === 'passes' ? operandOf(writer, each) : writer.value(each);
  });
  const args = textsOf(codes);
  const method = target ? name : writer.module.runtime(name);
  if (node.isPosted) return posted(writer, target, method, args);
  const text = node.ancestor
    ? ancestorCall(writer, node, method, args)
    : callText(target ? `${receiver(writer, target, true)}.${method}` : method, args);
  const isNullable = called.nulls === 'maybe' || (called.nulls === 'passes' && anyNullable(codes));
  const code = { ...atom(text, isNullable), size: COUNTS.test(called.name) ? MOST_COUNTED : undefined };
  return waits ? awaited(code) : code;
}

export function dynamicCall(writer: Writer, node: TypedOf<'dynamic'>): Code {
  const args = node.args.map((each) => {
    const { text } = writer.value(each);
    const isTyped = each.kind === 'reference' && !isCopied(each.type);
    return isTyped ? writer.call('refAs', writer.module.typeValue(each.type), text) : text;
  });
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
  const waits = writer.module.analysis.waits.awaits(node);
  const argument = 'class' in node ? writer.module.nameOf(node.class) : writer.value(node.value).text;
  const call = atom(writer.call(waits ? `${node.kind}Async` : node.kind, argument));
  return waits ? awaited(call) : call;
}
