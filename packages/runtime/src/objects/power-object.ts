import { context, perSession } from '../base/context';
import { scriptError } from '../base/errors';
import { type Awaitable, isAsyncFunction, runAwaited, runNow, type Steps } from '../base/steps';
import { declaredEvent } from './signatures';

export const LIFE = Symbol('life');
export const PARENT = Symbol('parent');

/** An object variable. Undefined means that nothing was ever created in it. */
export type Handle<T> = T | null | undefined;

/** What the script of a system event gives. */
export type EventResult = Awaitable<number | null>;

export type Script = (...args: unknown[]) => unknown;

export interface ObjectClass<T extends PowerObject = PowerObject> {
  new (): T;
  readonly className: string;
  readonly systemName: string;
  readonly autoinstantiate: boolean;
}

export const classOf = (object: PowerObject): ObjectClass => object.constructor as ObjectClass;

export const nameOfClass = (type: ObjectClass): string => type.className || type.systemName.toLowerCase();

export function methodOf(object: PowerObject, name: string): Script | undefined {
  const member: unknown = Reflect.get(object, name);
  return typeof member === 'function' ? (member as Script) : undefined;
}

/** The script of an event, by a name in any case and with or without its `!`. */
export function eventScript(object: PowerObject, event: string): Script | undefined {
  const name = event.toLowerCase().replace(/!$/, '');
  return methodOf(object, declaredEvent(classOf(object), name)?.method ?? `on_${name}`);
}

/** The strings that went to TriggerEvent as a long. Their addresses count from 1. */
export const addressed = perSession<string[]>(() => []);

function* triggering(object: PowerObject, event: string, word?: number | null, long?: unknown): Steps<number> {
  const script = eventScript(object, event);
  if (script === undefined) return -1;
  if (word !== undefined) {
    const given = typeof long === 'object' && long !== null && 'value' in long ? long.value : long;
    const LongParm = typeof given === 'string' ? addressed().push(given) : given === null ? null : Number(given ?? 0);
    Object.assign(context().global('message') as object, { WordParm: word, LongParm });
  }
  // TriggerEvent passes no arguments, so the script's own are null.
  yield script.apply(object, new Array(script.length).fill(null));
  return 1;
}

/** The ancestor of every object and structure. */
export class PowerObject {
  /** The PowerScript name. System classes have `systemName` instead. */
  static readonly className: string = '';
  /** The nearest system class. */
  static readonly systemName: string = 'PowerObject';
  static readonly autoinstantiate: boolean = false;
  /** The functions and events that this class declares, for calls by name. */
  static readonly signatures: readonly string[] = [];

  [LIFE]: 'new' | 'constructed' | 'destroying' | 'destroyed' = 'new';
  [PARENT]: PowerObject | undefined;

  on_constructor?(): EventResult;
  on_destructor?(): EventResult;

  get ClassDefinition(): Handle<ClassDefinition> {
    return new ClassDefinition(classOf(this));
  }

  ClassName(): string | null {
    return nameOfClass(classOf(this));
  }

  TypeOf(): string | null {
    return `${classOf(this).systemName}!`;
  }

  GetParent(): Handle<PowerObject> {
    return this[PARENT];
  }

  TriggerEvent(event: string | null, word?: number | null, long?: unknown): number | null {
    return event === null ? null : runNow(triggering(this, event, word, long), `The event ${event}`);
  }

  async TriggerEventAsync(event: string | null, word?: number | null, long?: unknown): Promise<number | null> {
    return event === null ? null : runAwaited(triggering(this, event, word, long));
  }

  PostEvent(event: string | null, word?: number | null, long?: unknown): boolean | null {
    if (event === null) return null;
    const script = eventScript(this, event);
    if (script === undefined) return false;
    const waits = isAsyncFunction(script);
    const trigger = () =>
      waits ? runAwaited(triggering(this, event, word, long)) : this.TriggerEvent(event, word, long);
    context().posted.push({ waits, run: () => isLive(this) && trigger() });
    return true;
  }
}

export class NonVisualObject extends PowerObject {
  static override readonly systemName: string = 'NonVisualObject';
}

export class Structure extends PowerObject {
  static override readonly systemName: string = 'Structure';
  static override readonly autoinstantiate: boolean = true;
  /** Each member as it is declared, in order. */
  static readonly members: readonly string[] = [];
}

/** What a class says of itself. */
export class ClassDefinition extends PowerObject {
  static override readonly systemName: string = 'ClassDefinition';
  readonly Name: string | null;
  /** The nearest system class. */
  readonly DataTypeOf: string | null;
  readonly Ancestor: Handle<ClassDefinition>;
  readonly IsAutoinstantiate: boolean | null;
  readonly IsStructure: boolean | null;
  readonly IsSystemType: boolean | null;

  constructor(type: ObjectClass = PowerObject) {
    super();
    this[LIFE] = 'constructed';
    this.Name = nameOfClass(type);
    this.DataTypeOf = type.systemName.toLowerCase();
    let ancestor = type === PowerObject ? null : Object.getPrototypeOf(type);
    // The runtime has classes of its own between some of PowerBuilder's.
    while (ancestor && nameOfClass(ancestor) === this.Name) ancestor = Object.getPrototypeOf(ancestor);
    this.Ancestor = ancestor && new ClassDefinition(ancestor);
    this.IsAutoinstantiate = type.autoinstantiate;
    this.IsStructure = type.systemName === Structure.systemName;
    this.IsSystemType = type.className === '';
  }
}

export function isLive(object: unknown): object is PowerObject {
  return object instanceof PowerObject && object[LIFE] !== 'destroyed';
}

/** The object that a variable refers to. */
export function valid<T extends PowerObject>(object: Handle<T>): T {
  if (object === null || object === undefined || object[LIFE] === 'destroyed') {
    throw scriptError('nullObject', 'Null object reference');
  }
  return object;
}
