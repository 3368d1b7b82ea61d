// Which routines must be asynchronous: those that can reach the database or a file, through any chain of calls.
import type { Definition } from '@pbds/definition';
import {
  addTo,
  type ClassSymbol,
  classOf,
  descendsFrom,
  eachExpression,
  eachStatement,
  isAutoInstantiated,
  isCopied,
  lineOf,
  type Program,
  type Routine,
  scriptsOf,
  type Typed,
  type TypedOf,
  type TypedScript,
  type TypedUnit,
  type Variable,
} from '@pbds/powerscript';
import { familyOf, isSubclass, waitsForOpen } from './classes';

/** What matters here of a DataWindow. Names are in lower case. */
export interface DataWindowUse {
  /** The words that stand before a `(` anywhere in it. */
  readonly calls: ReadonlySet<string>;
  readonly computes: readonly string[];
}

/** Either something waits in any case, or it does if one of these routines does. */
type Reach = 'always' | readonly Routine[];

const NOTHING: readonly Routine[] = [];

const CALL = /(?<![\p{L}\p{N}_$#%])([\p{L}\p{N}_$#%]+)\s*\((\s*\))?/gu;

/** Each word that stands before a `(`, in lower case. */
const callsIn = (text: string) =>
  text.includes('(')
    ? [...text.matchAll(CALL)].map(([, name = '', empty]) => ({ name: name.toLowerCase(), hasArguments: !empty }))
    : [];

function collectCalling(value: unknown, texts: Set<string>): void {
  if (typeof value === 'string') {
    if (value.includes('(')) texts.add(value);
  } else if (typeof value === 'object' && value !== null) {
    for (const inner of Object.values(value)) collectCalling(inner, texts);
  }
}

export function useOf(definition: Definition): DataWindowUse {
  const texts = new Set<string>();
  collectCalling({ ...definition, source: undefined }, texts);
  // An escaped tab or line end would join the word after it.
  const text = [...texts].join(';').replace(/~[tnr]/g, ' ');
  const computes = definition.controls.flatMap(({ kind, name }) =>
    kind === 'compute' && name ? name.toLowerCase() : [],
  );
  return { calls: new Set(callsIn(text).map(({ name }) => name)), computes };
}

const unconverted = (node: Typed | undefined): Typed | undefined => (node?.kind === 'convert' ? node.value : node);
const classOfValue = (node: Typed | undefined) => node && classOf(unconverted(node)?.type ?? node.type);

function nameIn(node: Typed | undefined): string | undefined {
  return node?.kind === 'literal' ? node.text.toLowerCase().replace(/!$/, '') : undefined;
}

export class Waits {
  private readonly waiting = new Set<Routine>();
  private readonly events: Routine[];
  private readonly classes: ClassSymbol[];
  /** The global functions that some DataWindow expression may call, and those behind each computed field's name. */
  private readonly inExpressions = new Set<Routine>();
  private readonly inComputes = new Map<string, Routine[]>();
  private readonly inBuiltComputes = new Set<Routine>();
  private readonly known = new Map<ClassSymbol | undefined, Map<string, readonly Routine[]>>();

  constructor(
    private readonly program: Program,
    units: readonly TypedUnit[],
    dataWindows: readonly DataWindowUse[],
  ) {
    const scripts = units.flatMap(scriptsOf);
    this.events = scripts.map(({ routine }) => routine).filter(({ kind }) => kind === 'event');
    this.classes = units.flatMap(({ classes }) => classes.map(({ symbol }) => symbol));
    for (const { calls, computes } of dataWindows) {
      for (const routine of this.globalFunctions(calls)) {
        this.inExpressions.add(routine);
        for (const compute of computes) addTo(this.inComputes, compute, routine);
      }
    }
    for (const script of scripts) this.noteBuiltExpressions(script);
    this.spread(scripts);
  }

  isAsync(routine: Routine): boolean {
    return routine.procedure !== undefined || this.waiting.has(familyOf(routine));
  }

  /** Whether the call, creation or read itself must be awaited, whatever its operands do. */
  awaits(node: Typed): boolean {
    return this.holds(this.reachOf(node));
  }

  awaitsDeclaring(variable: Variable): boolean {
    return this.holds(this.declaring(variable));
  }

  awaitsDestroying(value: Typed): boolean {
    return this.holds(this.destroying(value));
  }

  private holds(reach: Reach): boolean {
    return reach === 'always' || reach.some((routine) => this.isAsync(routine));
  }

  private spread(scripts: readonly TypedScript[]): void {
    const callers = new Map<Routine, Routine[]>();
    for (const routine of [...this.program.members.values()].flat()) {
      if (routine.procedure !== undefined) this.waiting.add(familyOf(routine));
    }
    for (const { routine, body } of scripts) {
      const caller = familyOf(routine);
      const reaches = new Set<Reach>();
      eachExpression(body, (node) => reaches.add(this.reachOf(node)));
      eachStatement(body, (statement) => {
        if (statement.kind === 'sql' && !isImmediate(statement.verb)) reaches.add('always');
        else if (statement.kind === 'destroy') reaches.add(this.destroying(statement.value));
        else if (statement.kind === 'declare') {
          for (const { variable } of statement.declarations) reaches.add(this.declaring(variable));
        }
      });
      for (const reach of reaches) {
        if (reach === 'always') this.waiting.add(caller);
        else for (const callee of reach) addTo(callers, familyOf(callee), caller);
      }
    }
    for (const routine of this.waiting) for (const caller of callers.get(routine) ?? NOTHING) this.waiting.add(caller);
  }

  private globalFunctions(names: Iterable<string>): Routine[] {
    return [...names].flatMap((name) => this.program.functions.get(name) ?? NOTHING);
  }

  /** A script may build a filter or a computed field that calls a global function. A message only names one. */
  private noteBuiltExpressions({ body }: TypedScript): void {
    const texts: string[] = [];
    eachExpression(body, (node) => node.kind === 'literal' && node.type.kind === 'string' && texts.push(node.text));
    for (const { name, hasArguments } of texts.flatMap(callsIn)) {
      for (const routine of this.globalFunctions([name])) {
        if (routine.parameters.length > 0 && !hasArguments) continue;
        this.inExpressions.add(routine);
        if (texts.some((other) => /expression\s*=/i.test(other))) this.inBuiltComputes.add(routine);
      }
    }
  }

  private remembered(symbol: ClassSymbol | undefined, key: string, find: () => readonly Routine[]): readonly Routine[] {
    const own = this.known.get(symbol) ?? new Map<string, readonly Routine[]>();
    this.known.set(symbol, own);
    const found = own.get(key) ?? find();
    own.set(key, found);
    return found;
  }

  /** Whether a variable of the one class may hold an object that has the other's scripts. */
  private isRelated(symbol: ClassSymbol | undefined, owner: ClassSymbol | undefined): boolean {
    return this.isBelow(symbol, owner) || this.isBelow(owner, symbol);
  }

  private isBelow(symbol: ClassSymbol | undefined, ancestor: ClassSymbol | undefined): boolean {
    return isSubclass(this.program, symbol, ancestor) || (ancestor !== undefined && descendsFrom(symbol, ancestor));
  }

  /** With no name, all events. */
  private eventsOf(symbol: ClassSymbol | undefined, name: string | undefined): readonly Routine[] {
    return this.remembered(symbol, `event ${name ?? '*'}`, () => {
      const candidates = name === undefined ? this.events : (this.program.members.get(name) ?? NOTHING);
      return candidates.filter(({ kind, owner }) => kind === 'event' && this.isRelated(symbol, owner));
    });
  }

  /** The scripts of an event in an object of exactly this class, and in the objects that live and end with it. */
  private lifeEvents(symbol: ClassSymbol | undefined, name: string): readonly Routine[] {
    return this.remembered(symbol, name, () => {
      const classes = new Set(lineOf(symbol));
      for (const each of classes) {
        for (const { type, isNested } of each.variables.values()) {
          if (isNested || isCopied(type)) for (const held of lineOf(classOf(type))) classes.add(held);
        }
      }
      return [...classes].flatMap(({ events }) => events.get(name) ?? NOTHING);
    });
  }

  private lifeEventsBelow(symbol: ClassSymbol | undefined, name: string): readonly Routine[] {
    return this.remembered(symbol, `below ${name}`, () => {
      const below = this.classes.filter((each) => this.isBelow(each, symbol));
      return [...new Set(below.flatMap((each) => this.lifeEvents(each, name)))];
    });
  }

  private declaring({ type }: Variable): Reach {
    return type.kind === 'object' && isCopied(type) ? this.lifeEvents(type.class, 'constructor') : NOTHING;
  }

  private destroying(value: Typed): Reach {
    const symbol = classOfValue(value);
    return isAutoInstantiated(symbol)
      ? this.lifeEvents(symbol, 'destructor')
      : this.lifeEventsBelow(symbol, 'destructor');
  }

  private reachOf(node: Typed): Reach {
    if ('isPosted' in node && node.isPosted) return NOTHING;
    switch (node.kind) {
      case 'call':
        if (!node.routine.owner?.system) return [node.routine];
        return this.eventsOf(classOfValue(node.target), node.routine.name);
      case 'system':
        return this.reachOfSystem(node);
      case 'dynamic':
        return this.reachOfDynamic(node);
      case 'create':
        return waitsForOpen(node.class) ? NOTHING : this.lifeEvents(node.class, 'constructor');
      case 'createUsing': {
        const name = nameIn(node.value);
        if (name === undefined) return this.lifeEventsBelow(undefined, 'constructor');
        return this.lifeEvents(this.program.classes.get(name), 'constructor');
      }
      case 'dot':
        return node.type.kind === 'any' ? this.reading(node.args[0]) : NOTHING;
      default:
        return NOTHING;
    }
  }

  /** Reading an item runs an expression only if it is a computed field. */
  private reading(column: Typed | undefined): readonly Routine[] {
    if (column === undefined || !['string', 'any'].includes(column.type.kind)) return NOTHING;
    const name = nameIn(column);
    return this.remembered(undefined, `column ${name ?? '*'}`, () => [
      ...new Set(name === undefined ? [...this.inComputes.values()].flat() : this.inComputes.get(name)),
      ...this.inBuiltComputes,
    ]);
  }

  private get evaluating(): readonly Routine[] {
    return this.remembered(undefined, 'expressions', () => [...this.inExpressions]);
  }

  private mayBeResponse(symbol: ClassSymbol | undefined, isExact: boolean): boolean {
    const classes = isExact ? lineOf(symbol) : this.classes.filter((each) => this.isRelated(symbol, each));
    return classes.some(({ syntax }) =>
      syntax?.properties.some(({ initial }) => initial?.kind === 'enumerated' && /^response$/i.test(initial.name)),
    );
  }

  private reachOfSystem({ function: called, target, args }: TypedOf<'system'>): Reach {
    if (called.async) return 'always';
    if (called.awaited === undefined) return NOTHING;
    const isNamed = called.fires?.includes('*') ?? false;
    const isOfLife = called.fires?.some((name) => /^(con|de)structor$/.test(name));
    const [object, event] = isOfLife || (isNamed && !target) ? args : [target, args[0]];
    const symbol = classOfValue(object);
    // A response window waits for whoever answers it.
    if (called.fires?.includes('open') && this.mayBeResponse(symbol, event?.kind === 'class')) return 'always';
    const fired = (called.fires ?? []).flatMap((name) => {
      if (name === 'constructor')
        return [symbol, this.program.systemClass('menu')].flatMap((each) => this.lifeEventsBelow(each, name));
      return name === 'destructor'
        ? this.lifeEventsBelow(symbol, name)
        : this.eventsOf(symbol, isNamed ? nameIn(event) : name);
    });
    if (!called.evaluates) return fired;
    if (/^GetItem(?!Formatted)/.test(called.name)) return this.reading(args[1]);
    // Describe runs an expression only for Evaluate.
    const isPlain = called.name === 'Describe' && nameIn(args[0])?.includes('evaluate') === false;
    return isPlain ? fired : [...fired, ...this.evaluating];
  }

  private reachOfDynamic({ target, name, isEvent }: TypedOf<'dynamic'>): Reach {
    const [symbol, key] = [classOfValue(target), name.toLowerCase()];
    if (isEvent) return this.eventsOf(symbol, key);
    const system = this.program
      .systemMethods(key)
      .flatMap(({ owner, method }) => (this.isRelated(symbol, owner) ? method : []));
    if (system.some((each) => each.async)) return 'always';
    const fired = system
      .flatMap(({ fires = [] }) => fires)
      .flatMap((each) => this.eventsOf(symbol, each === '*' ? undefined : each));
    const own = (this.program.members.get(key) ?? NOTHING).filter(
      ({ kind, owner }) => kind === 'function' && this.isRelated(symbol, owner),
    );
    return [...own, ...fired, ...(system.some(({ evaluates }) => evaluates) ? this.evaluating : NOTHING)];
  }
}

/** PREPARE and DESCRIBE do not go to the database. */
export const isImmediate = (verb: string): boolean => verb === 'prepare' || verb === 'describe';
