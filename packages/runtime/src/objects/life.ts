// CREATE and DESTROY. `new` only sets variables, at every level, so that no script sees an object half made.
import { context, perSession } from '../base/context';
import { scriptError } from '../base/errors';
import { isAsyncFunction, runAwaited, runNow, type Steps } from '../base/steps';
import {
  classOf,
  type Handle,
  isLive,
  LIFE,
  type ObjectClass,
  PARENT,
  PowerObject,
  Structure,
  valid,
} from './power-object';

/** Runs the Constructor of each object that `new` made along with its holder. */
export function* constructingMembers(holder: object): Steps<void> {
  for (const member of Object.values(holder)) {
    if (member instanceof PowerObject && member[LIFE] === 'new') yield* constructing(member);
  }
}

export function* constructing<T extends PowerObject>(object: T): Steps<T> {
  object[LIFE] = 'constructed';
  yield* constructingMembers(object);
  if (object.on_constructor) yield object.on_constructor();
  return object;
}

export function* destroying(object: Handle<PowerObject>): Steps<void> {
  if (!isLive(object) || object[LIFE] === 'destroying') return;
  // A control that was never opened has had no Constructor, and gets no Destructor.
  const wasConstructed = object[LIFE] !== 'new';
  object[LIFE] = 'destroying';
  if (wasConstructed && object.on_destructor) yield object.on_destructor();
  for (const member of Object.values(object)) {
    // A variable of an ancestor's class may refer to a structure that lives on.
    if (!(member instanceof PowerObject) || member instanceof Structure) continue;
    if (member[PARENT] === object || classOf(member).autoinstantiate) yield* destroying(member);
  }
  object[LIFE] = 'destroyed';
}

export function create<T extends PowerObject>(type: ObjectClass<T>): T {
  return runNow(constructing(new type()), 'A Constructor script');
}

export async function createAsync<T extends PowerObject>(type: ObjectClass<T>): Promise<T> {
  return runAwaited(constructing(new type()));
}

export function classNamed(name: string | null): ObjectClass {
  const type = context().classNamed(String(name).trim().toLowerCase());
  if (type === undefined) throw scriptError('unknownClass', `Cannot find the class ${name}`);
  return type as ObjectClass;
}

export const createUsing = (name: string | null): PowerObject => create(classNamed(name));

export const createUsingAsync = async (name: string | null): Promise<PowerObject> => createAsync(classNamed(name));

export const destroy = (object: Handle<PowerObject>): void => runNow(destroying(object), 'A Destructor script');

export const destroyAsync = (object: Handle<PowerObject>): Promise<void> => runAwaited(destroying(object));

/** An object that is declared within another, and is constructed and destroyed with it. */
export function nested<T extends PowerObject>(owner: PowerObject, object: T): T {
  for (const [key, member] of Object.entries(owner)) {
    // A descendant's version takes the place of the one that it inherits.
    const isInherited =
      member instanceof PowerObject && member[PARENT] === owner && member.ClassName() === object.ClassName();
    if (isInherited) Reflect.set(owner, key, object);
  }
  object[PARENT] = owner;
  return object;
}

/** POST: runs the script after the running one, unless its object has been destroyed by then. */
export function post<Args extends unknown[]>(
  object: Handle<PowerObject>,
  script: ((...args: Args) => unknown) | undefined,
  ...args: NoInfer<Args>
): void {
  const target = object === null ? null : valid(object);
  if (script === undefined) return;
  const run = () => (target === null || isLive(target)) && script.apply(target, args);
  context().posted.push({ run, waits: isAsyncFunction(script) });
}

const readers = new WeakMap<object, () => { values: object; ready: boolean }>();

/** Global or shared variables. Each session has its own instance of the class, which the result stands for. */
export function sessionVariables<T extends object>(type: new () => T): T {
  const read = perSession(() => ({ values: new type(), ready: false }));
  const values = () => {
    const own = read();
    if (!own.ready) {
      own.ready = true;
      runNow(constructingMembers(own.values), 'The Constructor script of a shared variable');
    }
    return own.values as Record<string | symbol, unknown>;
  };
  const variables = new Proxy({} as T, {
    get: (_, name) => values()[name],
    set: (_, name, value) => Reflect.set(values(), name, value),
  });
  readers.set(variables, read);
  return variables;
}

/** The running session's instance, whose Constructor scripts the caller must run. */
export function unconstructed<T extends object>(variables: T): T {
  const own = readers.get(variables)?.();
  if (own === undefined) throw new TypeError('The globals must come from sessionVariables()');
  own.ready = true;
  return own.values as T;
}
