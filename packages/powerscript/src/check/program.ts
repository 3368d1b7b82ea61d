// The names of a whole application, and how a type's name is found among them.
import {
  type Cause,
  type ClassSymbol,
  findInLine,
  objectType,
  type Routine,
  STANDARD_TYPES,
  TYPES,
  type Type,
  type Unit,
  type Variable,
} from '../model';
import type { TypeName } from '../syntax/tree';
import {
  ENUMERATIONS,
  HEADLESS_CLASSES,
  HEADLESS_FUNCTIONS,
  SYSTEM_CLASSES,
  SYSTEM_FUNCTIONS,
  type SystemClass,
  type SystemFunction,
  type SystemParameter,
} from '../system';

export function newClass(parts: Omit<ClassSymbol, 'variables' | 'functions' | 'events'>): ClassSymbol {
  return { ...parts, variables: new Map(), functions: new Map(), events: new Map() };
}

export function addTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list === undefined) lists.set(key, [item]);
  else list.push(item);
}

/** Every map is by lower-case name. */
export class Program {
  readonly units: Unit[] = [];
  /** The system's classes and the application's global ones. */
  readonly classes = new Map<string, ClassSymbol>();
  readonly globals = new Map<string, Variable>();
  /** Those of `globals` that come from any application but the first. They hide no object's own variables. */
  readonly foreignGlobals = new Set<Variable>();
  /** The variables that PowerBuilder declares with each class, under the class's name. */
  readonly classGlobals = new Map<string, Variable>();
  readonly functions = new Map<string, Routine[]>();
  /** The functions and events of all objects, among which a DYNAMIC call chooses. */
  readonly members = new Map<string, Routine[]>();
  application?: ClassSymbol;
  readonly systemFunctions: ReadonlyMap<string, readonly SystemFunction[]>;
  private readonly systemClasses = new Map<string, ClassSymbol>();
  private readonly unknown = new Map<string, ClassSymbol>();

  /** With `hasWindows`, visual objects are translated too, as objects with no screen. */
  constructor(readonly hasWindows: boolean) {
    const classes = hasWindows ? HEADLESS_CLASSES : SYSTEM_CLASSES;
    this.systemFunctions = hasWindows ? HEADLESS_FUNCTIONS : SYSTEM_FUNCTIONS;
    for (const [name, system] of classes) {
      const cause = system.needs && { need: system.needs, subject: name };
      this.systemClasses.set(name, newClass({ name, system, cause }));
    }
    for (const [name, symbol] of this.systemClasses) this.classes.set(name, symbol);
    for (const [name, system] of classes) this.declareSystemMembers(this.systemClass(name), system);
  }

  systemClass(name: string): ClassSymbol {
    return this.systemClasses.get(name) ?? this.unknownClass({ need: 'unsupported', subject: name });
  }

  /** The methods of this name in all system classes, among which a DYNAMIC call may choose. */
  systemMethods(key: string): { owner: ClassSymbol; method: SystemFunction }[] {
    return [...this.systemClasses.values()].flatMap((owner) =>
      (owner.system?.functions.get(key) ?? []).map((method) => ({ owner, method })),
    );
  }

  /** Stands for a type of which nothing is known. */
  unknownClass(cause: Cause): ClassSymbol {
    const key = cause.subject.toLowerCase();
    const parent = this.systemClasses.get('nonvisualobject');
    const symbol = this.unknown.get(key) ?? newClass({ name: cause.subject, cause, parent });
    this.unknown.set(key, symbol);
    return symbol;
  }

  /** An object's own types and those of its ancestors come before the global ones. */
  findClass(name: string, unit?: Unit): ClassSymbol | undefined {
    const [key = '', nested] = name.toLowerCase().split('`');
    const within = (owner: ClassSymbol | undefined, sought: string) =>
      findInLine(owner, (each) => each.unit?.classes.get(sought));
    if (nested !== undefined) return within(this.classes.get(key), nested);
    return within(unit && mainOf(unit), key) ?? this.classes.get(key);
  }

  typeOf({ name, size }: TypeName, unit?: Unit): Type {
    const key = name.toLowerCase();
    const standard = STANDARD_TYPES.get(key);
    if (standard === TYPES.decimal && size !== undefined) return { kind: 'decimal', scale: size };
    if (standard === TYPES.blob && size !== undefined) return { kind: 'blob', length: size };
    if (standard !== undefined) return standard;
    const symbol = this.findClass(name, unit);
    if (symbol === undefined && ENUMERATIONS.has(key)) return { kind: 'enumerated', name: key };
    return objectType(symbol ?? this.unknownClass({ need: 'missing', subject: name }));
  }

  systemType(name: string | undefined, isArray = false): Type {
    if (name === undefined) return TYPES.void;
    if (isArray) return { kind: 'array', element: this.systemType(name) };
    const standard = STANDARD_TYPES.get(name);
    if (standard !== undefined) return standard;
    return ENUMERATIONS.has(name) ? { kind: 'enumerated', name } : objectType(this.systemClass(name));
  }

  private declareSystemMembers(owner: ClassSymbol, { parent, properties, events }: SystemClass): void {
    owner.parent = parent === undefined ? undefined : this.systemClass(parent);
    for (const [key, system] of properties) {
      const type = this.systemType(system.type, system.array);
      const { name, readonly: isReadOnly } = system;
      owner.variables.set(key, { name, type, scope: 'instance', owner, access: 'public', system, isReadOnly });
    }
    const parameterOf = ({ name, type, array, ref }: SystemParameter): Variable => ({
      name,
      type: this.systemType(type, array),
      scope: 'parameter',
      passing: ref ? 'ref' : 'value',
    });
    for (const [name, { parameters, returns }] of events) {
      const signature = { parameters: parameters.map(parameterOf), returns: this.systemType(returns) };
      owner.events.set(name, { kind: 'event', name, owner, access: 'public', line: 0, ...signature });
    }
  }
}

/** The object that a file is the export of. A global function is none. */
export const mainOf = (unit: Unit): ClassSymbol | undefined => unit.classes.get(unit.syntax.main.name.toLowerCase());
