// DYNAMIC calls, which find their function or event when they run.
import { context } from '../base/context';
import { scriptError } from '../base/errors';
import { isAsyncFunction, runAwaited, runNow, type Steps } from '../base/steps';
import {
  classOf,
  eventScript,
  type Handle,
  isLive,
  methodOf,
  PowerObject,
  type Script,
  valid,
} from '../objects/power-object';
import { type Declared, type Signature, signaturesOf } from '../objects/signatures';
import { elementOf, toAny } from '../variables/convert';
import { List, type Ref } from '../variables/list';
import { ref, TypedRef } from '../variables/refs';
import { Any, NUMERIC_RANKS, plainType, unboxed } from '../variables/types';
import { asDeclared, boxed, isAssignedInPlace, typeNamed } from './declared-types';

const UNFIT = Number.POSITIVE_INFINITY;
const NO_RESULT = new Any('any', null);

/** Boxes an argument without copying it, since the callee may take it by `ref`. */
function given(arg: unknown): Any {
  const value = arg instanceof TypedRef ? arg.variable.value : arg;
  if (value instanceof List) return new Any(value.type, value);
  if (value instanceof PowerObject) return new Any(classOf(value), value);
  return toAny(value, arg instanceof TypedRef ? arg.type : undefined);
}

/** 0 for an argument of the parameter's own type, and more the further it must be converted. */
function distance({ type, value }: Any, parameter: Declared): number {
  const wanted = typeNamed(parameter.type);
  if (wanted === 'any' && !parameter.array) return 100;
  if (parameter.array !== value instanceof List) return UNFIT;
  if (wanted === undefined) return typeof type === 'string' && type !== 'string' && type !== 'any' ? UNFIT : 50;
  const [from, to] = [plainType(type), plainType(wanted)];
  if (from === to) return 0;
  if (from === 'any' || to === 'any') return 50;
  if (typeof from === 'function' && typeof to === 'function') {
    let steps = 0;
    for (let ancestor = from; ancestor !== to && ancestor; steps++) ancestor = Object.getPrototypeOf(ancestor);
    return from.prototype instanceof to ? steps : 50;
  }
  const [low, high] = [NUMERIC_RANKS.indexOf(from), NUMERIC_RANKS.indexOf(to)];
  if (low !== -1 && high !== -1) return high > low ? high - low : 10 + low - high;
  return ['char string', 'string char', 'date datetime'].includes(`${from} ${to}`) ? 1 : UNFIT;
}

function bestFit(overloads: readonly Signature[], args: readonly Any[]): Signature | undefined {
  const costs = overloads.map(({ parameters }) =>
    parameters.length === args.length
      ? parameters.reduce((sum, each, at) => sum + distance(args[at] as Any, each), 0)
      : UNFIT,
  );
  const least = Math.min(...costs);
  return least === UNFIT ? undefined : overloads[costs.indexOf(least)];
}

/** A system class's method, by a name in any case. Those have no signatures, and take their arguments as they come. */
function systemMethod(object: PowerObject, name: string): string | undefined {
  for (let layer = Object.getPrototypeOf(object); layer !== Object.prototype; layer = Object.getPrototypeOf(layer)) {
    if (!Object.hasOwn(layer.constructor, 'systemName')) continue;
    const found = Object.getOwnPropertyNames(layer).find((key) => /^[A-Z]/.test(key) && key.toLowerCase() === name);
    if (found !== undefined) return found;
  }
  return undefined;
}

interface Callee {
  readonly script: Script;
  readonly signature?: Signature;
}

function findFunction(object: PowerObject, name: string, args: readonly Any[], awaited: boolean): Callee {
  const wanted = name.toLowerCase();
  const overloads = signaturesOf(classOf(object)).filter((each) => !each.isEvent && each.name === wanted);
  const signature = bestFit(overloads, args);
  const method = signature?.method ?? systemMethod(object, wanted);
  const plain = method === undefined ? undefined : methodOf(object, method);
  if (plain === undefined) {
    const fault = overloads.length > 0 ? 'does not take these arguments' : 'was not found';
    throw scriptError('noDynamicFunction', `The dynamic function ${name} of ${object.ClassName()} ${fault}`);
  }
  return { script: (awaited && signature === undefined && methodOf(object, `${method}Async`)) || plain, signature };
}

function findEvent(object: PowerObject, name: string, args: readonly Any[]): Callee | undefined {
  const script = eventScript(object, name);
  const declared = signaturesOf(classOf(object)).filter((each) => each.isEvent && each.name === name.toLowerCase());
  const signature = bestFit(declared, args);
  return script === undefined || (declared.length > 0 && signature === undefined) ? undefined : { script, signature };
}

function* calling(object: PowerObject, callee: Callee | undefined, args: readonly unknown[]): Steps<Any> {
  if (callee === undefined) return NO_RESULT;
  const { script, signature } = callee;
  if (signature === undefined)
    return toAny(
      yield script.apply(
        object,
        args.map((arg) => given(arg).value),
      ),
    );
  const passed = signature.parameters.map((parameter, at) => {
    const value = given(args[at]);
    if (!parameter.ref) return asDeclared(value, parameter);
    return isAssignedInPlace(parameter) ? unboxed(value) : ref(asDeclared(value, parameter));
  });
  const result = yield script.apply(object, passed);
  signature.parameters.forEach((parameter, at) => {
    const arg = args[at];
    if (!parameter.ref || !(arg instanceof TypedRef) || isAssignedInPlace(parameter)) return;
    arg.variable.value = elementOf(arg.type).store(boxed((passed[at] as Ref<unknown>).value, parameter.type));
  });
  return signature.returns === undefined ? NO_RESULT : boxed(result, signature.returns);
}

type Call = [object: Handle<PowerObject>, name: string, ...args: unknown[]];

function functionSteps(awaited: boolean, ...[handle, name, ...args]: Call): Steps<Any> {
  const object = valid(handle);
  return calling(object, findFunction(object, name, args.map(given), awaited), args);
}

function eventSteps(...[handle, name, ...args]: Call): Steps<Any> {
  const object = valid(handle);
  return calling(object, findEvent(object, name, args.map(given)), args);
}

/** A function that the object lacks is error 65. */
export const callDynamic = (...call: Call): Any => runNow(functionSteps(false, ...call), `The function ${call[1]}`);
export const callDynamicAsync = async (...call: Call): Promise<Any> => runAwaited(functionSteps(true, ...call));

/** An event that the object lacks gives null. */
export const eventDynamic = (...call: Call): Any => runNow(eventSteps(...call), `The event ${call[1]}`);
export const eventDynamicAsync = async (...call: Call): Promise<Any> => runAwaited(eventSteps(...call));

function posting(find: (object: PowerObject, name: string, args: Any[]) => Callee | undefined) {
  return (...[handle, name, ...args]: Call): void => {
    const [object, values] = [valid(handle), args.map((arg) => toAny(given(arg).value, given(arg).type))];
    const callee = find(object, name, values);
    const waits = isAsyncFunction(callee?.script);
    const run = () => isLive(object) && (waits ? runAwaited : runNow)(calling(object, callee, values), name);
    context().posted.push({ run, waits });
  };
}

export const postDynamic = posting((object, name, args) => findFunction(object, name, args, true));
export const postEventDynamic = posting(findEvent);
