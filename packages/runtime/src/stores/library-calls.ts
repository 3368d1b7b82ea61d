// Calls of the library's DataStore with a script's arguments.
import { DataStore } from '@pbds/api';
import { checkSignal } from '@pbds/sql';
import { context } from '../base/context';
import { Dec } from '../base/dec';
import { toLibrary } from '../calls/library-values';
import { isLive, PowerObject } from '../objects/power-object';
import { List } from '../variables/list';
import { unboxed } from '../variables/types';
import { asScriptError, scriptFailureIn } from './failures';

type Methods = Record<string, (...args: unknown[]) => unknown>;

/** The library's store inside a DataStore or a DataWindowChild. */
export function storeIn(object: unknown): DataStore | undefined {
  return isLive(object) && 'store' in object && object.store instanceof DataStore ? object.store : undefined;
}

function argumentOf(given: unknown): unknown {
  if (typeof given !== 'object' || given === null) return given;
  const value = unboxed(given);
  if (value instanceof Dec)
    return value.scale === 0 && Math.abs(value.toNumber()) < 2 ** 31 ? value.toNumber() : toLibrary(value);
  if (value instanceof List) return Array.from(value, toLibrary);
  return value instanceof PowerObject ? storeIn(value) : (value ?? null);
}

/** A return code stands for a failure of the DataWindow, never for one of a script that it ran. */
function checked<T>(store: DataStore, before: unknown, result: T): T {
  const failure = store.lastError === before ? undefined : scriptFailureIn(store.lastError);
  if (failure !== undefined) throw failure;
  return result;
}

export function callStore(store: DataStore, name: string, args: readonly unknown[]): unknown {
  const before = store.lastError;
  let result: unknown;
  try {
    result = (store as unknown as Methods)[name]?.(...args.map(argumentOf));
  } catch (error) {
    throw asScriptError(error);
  }
  return checked(store, before, result);
}

/** Uses the method's awaited form where it has one. Any other is repeated until its global functions have answered. */
export async function callStoreAsync(
  store: DataStore,
  name: string,
  given: readonly unknown[],
  waits = false,
): Promise<unknown> {
  const [methods, args, before] = [store as unknown as Methods, given.map(argumentOf), store.lastError];
  const awaited = waits ? methods[name] : methods[`${name}Async`];
  let result: unknown;
  try {
    result = await (awaited ? awaited.apply(store, args) : store.withFunctions(() => methods[name]?.(...args)));
  } catch (error) {
    checkSignal(context().options);
    throw asScriptError(error);
  }
  checkSignal(context().options);
  return checked(store, before, result);
}
