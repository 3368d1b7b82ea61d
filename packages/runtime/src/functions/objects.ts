// System functions about variables, objects and the application.
import { context } from '../base/context';
import { placeOf } from '../base/places';
import { runAwaited, runNow, type Steps, settled } from '../base/steps';
import { ClassDefinition, type Handle, isLive, type ObjectClass, PowerObject, valid } from '../objects/power-object';
import { type Application, Environment, type ErrorObject } from '../objects/system-objects';
import { toAny } from '../variables/convert';
import { List, type Ref } from '../variables/list';
import { passing, type Text, type Whole } from '../variables/nulls';
import { Any, nullOf, typeName, unboxed } from '../variables/types';
import { string, type Value } from './conversions';

export const isNull = (value: unknown): boolean => unboxed(value) === null;

export const isValid = (value: unknown): boolean | null => (isNull(value) ? null : isLive(unboxed(value)));

export function setNull(variable: Ref<unknown>): Whole {
  variable.value = variable.value instanceof Any ? nullOf(variable.value) : null;
  return 1;
}

export function className(value: unknown): Text {
  return value instanceof PowerObject ? value.ClassName() : typeName(toAny(value).type);
}

export const typeOf = (object: Handle<PowerObject>): Text => (object === null ? null : valid(object).TypeOf());

export function findClassDefinition(name: Text, _libraries?: List<Text>): Handle<ClassDefinition> {
  const type = name === null ? undefined : context().classNamed(name.toLowerCase());
  return type === undefined ? null : new ClassDefinition(type as ObjectClass);
}

function bound(side: 0 | 1) {
  return passing((array: List<unknown> | Any | null, dimension: Whole = 1) => {
    const list = array instanceof Any ? array.value : array;
    if (list === null || dimension === null) return null;
    if (!(list instanceof List)) return -1;
    if (list.bounds) return list.bounds[dimension - 1]?.[side] ?? -1;
    return dimension !== 1 ? -1 : side === 0 ? 1 : list.length;
  });
}

export const lowerBound = bound(0);
export const upperBound = bound(1);

export const getApplication = (): Application => context().global('application') as Application;

export const commandParm = (): string => context().commandLine;

export function getEnvironment(environment: Ref<Handle<Environment>>): number {
  environment.value = new Environment();
  return 1;
}

/** Goes to the session's hook. As in PowerBuilder, a null shows nothing. */
export function messageBox(
  title: Value,
  text: Value,
  icon: Text = 'Information!',
  buttons: Text = 'OK!',
  preset: Whole = 1,
): Whole {
  const [heading, body] = [string(title), string(text)];
  if (heading === null || body === null || icon === null || buttons === null || preset === null) return null;
  const answer = context().options.messageBox?.({ title: heading, text: body, icon, buttons, preset });
  return settled(answer, 'The messageBox hook') ?? preset;
}

type EventCall = Parameters<PowerObject['TriggerEvent']>;

export const triggerEvent = (object: Handle<PowerObject>, ...call: EventCall): Whole =>
  valid(object).TriggerEvent(...call);

export const triggerEventAsync = async (object: Handle<PowerObject>, ...call: EventCall): Promise<Whole> =>
  valid(object).TriggerEventAsync(...call);

export const postEvent = (object: Handle<PowerObject>, ...call: EventCall): boolean | null =>
  valid(object).PostEvent(...call);

export function populateError(number: Whole, text: Text): Whole {
  const { object = '', routine = '', scriptLine = 0 } = placeOf(new Error(), context().lines) ?? {};
  const error: Partial<ErrorObject> = {
    Number: number,
    Text: text,
    WindowMenu: object,
    Object: object,
    ObjectEvent: routine,
    Line: scriptLine,
  };
  Object.assign(context().global('error') as ErrorObject, error);
  return 1;
}

function* signalling(number?: Whole, text: Text = ''): Steps<number> {
  if (number !== undefined) populateError(number, text);
  yield getApplication().on_systemerror?.();
  return 1;
}

export const signalError = (number?: Whole, text?: Text): Whole =>
  runNow(signalling(number, text), 'The SystemError script');

export const signalErrorAsync = (number?: Whole, text?: Text): Promise<Whole> => runAwaited(signalling(number, text));

/** Yield: runs what has been posted, up to the first script that would have to be awaited. */
export function yieldToEvents(): boolean {
  const { posted } = context();
  const waiting = posted.length;
  for (let left = waiting; left > 0 && posted[0]?.waits === false; left--) settled(posted.shift()?.run());
  return waiting > 0;
}

// With no screen, speaker or debugger, and with JavaScript's own collector, these have nothing to do.

export const setPointer = (_pointer: Text): string => 'Arrow!';
export const beep = (_times: Whole): number => 1;
export function debugBreak(): void {}
export function garbageCollect(): void {}
export const garbageCollectGetTimeLimit = (): number => 500;
export const garbageCollectSetTimeLimit = (_milliseconds: Whole): number => garbageCollectGetTimeLimit();
