// Gives each class its variables, functions and events, and the application its globals.
import {
  type ClassSymbol,
  classOf,
  elementOf,
  findEvent,
  findInLine,
  findVariable,
  isCopied,
  isSameType,
  isStructure,
  isSystemKind,
  lineOf,
  objectType,
  type Routine,
  TYPES,
  type Type,
  type Unit,
  type Variable,
} from '../model';
import type {
  BoundSyntax,
  EventSyntax,
  Expression,
  ExternalSyntax,
  ScriptSyntax,
  SignatureSyntax,
  Statement,
  TypeName,
  VariableSyntax,
} from '../syntax/tree';
import { addTo, mainOf, type Program } from './program';

/** Cursors and procedures have names of their own, which no variable can have. */
export const cursorKey = (name: string): string => `cursor ${name.toLowerCase()}`;

export const SYSTEM_GLOBALS: ReadonlyMap<string, string> = new Map([
  ['sqlca', 'transaction'],
  ['sqlda', 'dynamicdescriptionarea'],
  ['sqlsa', 'dynamicstagingarea'],
  ['error', 'error'],
  ['message', 'message'],
]);

/** The arguments of an event that is mapped to a message, where the class has no event of its own for that. */
const MESSAGES: readonly [RegExp, string][] = [
  [/^pbm_(dwnkey|(sys)?key(down|up))$/i, 'keycode key, ulong keyflags'],
  [/^pbm_dwn(mousemove|[lr]button\w+)$/i, 'integer xpos, integer ypos, long row, dwobject dwo'],
  [/^pbm_(mousemove|[lmr]button\w+)$/i, 'ulong flags, integer xpos, integer ypos'],
  [/^pbm_size$/i, 'ulong sizetype, integer newwidth, integer newheight'],
  [/^pbm_(en|bn|cbn|dwn(dropdown|processenter|(set|kill)focus)$)/i, ''],
  [/^pbm_dwnitemchange$/i, 'long row, dwobject dwo, string data'],
  [/^/, 'ulong wparam, long lparam'],
];

const MOST_CONSTANT_STEPS = 32;

type Lookup = (key: string) => Variable | undefined;
type Signature = Pick<Routine, 'parameters' | 'returns'>;

function isSameSignature(a: Signature, b: Signature): boolean {
  const matches = ({ type, passing }: Variable, at: number) => {
    const other = b.parameters[at];
    return other !== undefined && isSameType(type, other.type) && (passing === 'ref') === (other.passing === 'ref');
  };
  return a.parameters.length === b.parameters.length && a.parameters.every(matches) && isSameType(a.returns, b.returns);
}

export class MemberDeclarer {
  private readonly started = new Set<ClassSymbol>();

  constructor(private readonly program: Program) {}

  declareAll(): void {
    const { program } = this;
    for (const unit of program.units) {
      const count = program.globals.size;
      this.declareVariables(unit.syntax.globals, program.globals, unit, 'global');
      if (unit === program.application?.unit || program.globals.size === count) continue;
      for (const variable of [...program.globals.values()].slice(count)) program.foreignGlobals.add(variable);
    }
    for (const [name, system] of SYSTEM_GLOBALS) this.declareSystemGlobal(name, system);
    for (const [key, symbol] of program.classes) {
      const type = objectType(symbol);
      const variable = {
        name: symbol.name,
        type,
        scope: 'global',
        isReadOnly: symbol === program.application,
      } as const;
      if (!symbol.system && !isCopied(type)) program.classGlobals.set(key, variable);
    }
    for (const unit of program.units) {
      this.declareVariables(unit.syntax.shared, unit.shared, unit, 'shared');
      for (const symbol of unit.classes.values()) this.declareClass(symbol);
      if (mainOf(unit) === undefined) this.declareGlobalFunctions(unit);
    }
    for (const unit of program.units) for (const symbol of unit.classes.values()) this.refuseSelfHolding(symbol);
  }

  /** `lookup` finds the constants that the bounds of an array may name. */
  declaredType(syntax: { type: TypeName; bounds?: readonly BoundSyntax[] }, unit: Unit, lookup: Lookup): Type {
    const element = this.program.typeOf(syntax.type, unit);
    if (syntax.bounds === undefined) return element;
    if (syntax.bounds.length === 0) return { kind: 'array', element };
    const whole = (bound: Expression) => this.wholeNumber(bound, lookup, MOST_CONSTANT_STEPS);
    const bounds = syntax.bounds.map(({ lower, upper }) => [lower ? whole(lower) : 1, whole(upper)] as const);
    if (bounds.every(([lower, upper]) => lower <= upper)) return { kind: 'array', element, bounds };
    return objectType(this.program.unknownClass({ need: 'invalid', subject: 'the bounds of an array' }));
  }

  /** NaN if it is no constant. */
  private wholeNumber(syntax: Expression, lookup: Lookup, steps: number): number {
    if (syntax.kind === 'literal') return syntax.type === 'integer' ? Number(syntax.text) : Number.NaN;
    if (steps === 0) return Number.NaN;
    if (syntax.kind === 'unary') {
      return this.wholeNumber(syntax.operand, lookup, steps - 1) * (syntax.operator === '-' ? -1 : 1);
    }
    let constant: Variable | undefined;
    if (syntax.kind === 'name') constant = lookup(syntax.name.toLowerCase());
    else if (syntax.kind === 'member' && syntax.target.kind === 'name') {
      const owner = this.program.findClass(syntax.target.name);
      if (owner) this.declareClass(owner);
      constant = findVariable(owner, syntax.name.toLowerCase());
    }
    if (!constant?.isConstant || constant.initial === undefined) return Number.NaN;
    const { owner, initial } = constant;
    return this.wholeNumber(initial, (key) => findVariable(owner, key) ?? lookup(key), steps - 1);
  }

  private lookupIn(unit: Unit, owner: ClassSymbol | undefined): Lookup {
    return (key) => unit.shared.get(key) ?? this.program.globals.get(key) ?? findVariable(owner, key);
  }

  private variableOf(syntax: VariableSyntax, unit: Unit, scope: Variable['scope'], owner?: ClassSymbol): Variable {
    const { name, access, isConstant, initial } = syntax;
    const type = this.declaredType(syntax, unit, this.lookupIn(unit, owner));
    return { name, type, scope, owner, access, isConstant, initial };
  }

  private declareVariables(
    statements: readonly Statement[],
    variables: Map<string, Variable>,
    unit: Unit,
    scope: Variable['scope'],
    owner?: ClassSymbol,
  ): void {
    const add = (key: string, variable: Variable) => variables.has(key) || variables.set(key, variable);
    for (const statement of statements) {
      if (statement.kind === 'declare') {
        for (const each of statement.variables) add(each.name.toLowerCase(), this.variableOf(each, unit, scope, owner));
      } else if (statement.kind === 'sql' && 'name' in statement.sql) {
        const { name } = statement.sql;
        add(cursorKey(name), { name, type: TYPES.cursor, scope, owner, access: 'public' });
      }
    }
  }

  /** An application may give these a class of its own. It counts only if it can be created. */
  private declareSystemGlobal(name: string, system: string): void {
    const { program } = this;
    const own = program.units
      .flatMap(({ syntax }) => syntax.implicitGlobals.filter((each) => each.name.toLowerCase() === name))
      .map(({ type }) => program.findClass(type.name))
      .find((symbol) => symbol?.unit && isSystemKind(symbol, system) && lineOf(symbol).every(({ cause }) => !cause));
    program.globals.set(name, { name, type: objectType(own ?? program.systemClass(system)), scope: 'global' });
  }

  private declareGlobalFunctions(unit: Unit): void {
    const { scripts, externals } = unit.syntax.main;
    for (const syntax of [...externals, ...scripts.filter(({ kind }) => kind === 'function')]) {
      const routine = this.functionOf(syntax, unit);
      if (routine.script) unit.functions.push(routine);
      addTo(this.program.functions, routine.name.toLowerCase(), routine);
    }
  }

  private declareClass(owner: ClassSymbol): void {
    const { unit, syntax, parent } = owner;
    if (unit === undefined || syntax === undefined || this.started.has(owner)) return;
    this.started.add(owner);
    if (parent) this.declareClass(parent);
    if (isStructure(owner)) {
      for (const member of syntax.properties) {
        owner.variables.set(member.name.toLowerCase(), this.variableOf(member, unit, 'instance', owner));
      }
      return;
    }
    for (const [key, nested] of unit.classes) {
      const parts = { name: nested.name, type: objectType(nested), owner, isNested: true };
      if (nested.container === owner) owner.variables.set(key, { ...parts, scope: 'instance', access: 'public' });
    }
    this.declareVariables(syntax.variables, owner.variables, unit, 'instance', owner);
    // The external functions of an application are global.
    const areGlobal = isSystemKind(owner, 'application');
    for (const external of syntax.externals) {
      if (areGlobal) addTo(this.program.functions, external.name.toLowerCase(), this.functionOf(external, unit));
      else this.addFunction(owner, this.functionOf(external, unit, owner));
    }
    const eventScripts = new Map<string, ScriptSyntax>();
    for (const script of syntax.scripts) {
      if (script.kind === 'function') this.addFunction(owner, this.functionOf(script, unit, owner));
      else if (script.kind === 'event') eventScripts.set(script.name.toLowerCase(), script);
    }
    // `event create` and `event destroy` only announce the generated scripts.
    const events = syntax.events.filter(({ name }) => !/^(create|destroy)$/i.test(name));
    for (const event of events) this.addEvent(owner, unit, event, eventScripts.get(event.name.toLowerCase()));
    for (const script of eventScripts.values()) this.addEvent(owner, unit, script, script);
  }

  private signatureOf({ parameters = [], returns }: SignatureSyntax, unit: Unit, owner?: ClassSymbol): Signature {
    return {
      returns: returns ? this.program.typeOf(returns, unit) : TYPES.void,
      parameters: parameters.map((parameter) => ({
        name: parameter.name,
        type: this.declaredType(parameter, unit, this.lookupIn(unit, owner)),
        scope: 'parameter',
        passing: parameter.passing,
      })),
    };
  }

  private functionOf(syntax: ScriptSyntax | ExternalSyntax, unit: Unit, owner?: ClassSymbol): Routine {
    const { name, access, line } = syntax;
    const routine = { kind: 'function', name, owner, access, line, ...this.signatureOf(syntax, unit, owner) } as const;
    if ('body' in syntax) return { ...routine, script: syntax };
    const { library, alias = name } = syntax;
    return library === undefined ? { ...routine, procedure: alias } : { ...routine, library, alias };
  }

  private addFunction(owner: ClassSymbol, declared: Routine): void {
    const key = declared.name.toLowerCase();
    const twinIn = ({ functions }: ClassSymbol) =>
      functions.get(key)?.find((other) => other.library === undefined && isSameSignature(other, declared));
    const routine = { ...declared, overrides: findInLine(owner.parent, twinIn) };
    addTo(owner.functions, key, routine);
    addTo(this.program.members, key, routine);
  }

  private messageSignature(eventId: string): Signature {
    const [, list = ''] = MESSAGES.find(([pattern]) => pattern.test(eventId)) ?? [];
    const parameters = (list === '' ? [] : list.split(', ')).map((each): Variable => {
      const [type, name = ''] = each.split(' ');
      return { name, type: this.program.systemType(type), scope: 'parameter', passing: 'value' };
    });
    return { parameters, returns: TYPES.long };
  }

  private addEvent(owner: ClassSymbol, unit: Unit, declaration: EventSyntax, script: ScriptSyntax | undefined): void {
    const { name, eventId } = declaration;
    const key = name.toLowerCase();
    if (owner.events.has(key)) return;
    const inherited = findEvent(owner.parent, key);
    const written = [script, declaration].find((each) => each?.parameters !== undefined);
    const mapped = eventId === undefined ? undefined : findEvent(owner.parent, eventId.replace(/^pbm_(dwn)?/i, ''));
    const unwritten = eventId ? this.messageSignature(eventId) : undefined;
    // An event of the system keeps its signature, even where an old export spells it with no result.
    const system = findInLine(owner.parent, (each) => each.system && each.events.get(key));
    const own = written && this.signatureOf(written, unit, owner);
    const isRestated = system !== undefined && own?.parameters.length === system.parameters.length;
    const { parameters, returns } = (isRestated ? undefined : own) ??
      inherited ??
      mapped ??
      unwritten ?? { parameters: [], returns: isSystemKind(owner, 'graphicobject') ? TYPES.long : TYPES.void };
    const names = (isRestated ? own.parameters : parameters).map((parameter) => parameter.name);
    const signature = { parameters: parameters.map((each, at) => ({ ...each, name: names[at] ?? '' })), returns };
    const overrides = inherited && isSameSignature(inherited, signature) ? inherited : undefined;
    const line = (script ?? declaration).line;
    const routine: Routine = { kind: 'event', name, owner, access: 'public', line, script, overrides, ...signature };
    owner.events.set(key, routine);
    addTo(this.program.members, key, routine);
  }

  /** A value that holds one of its own class could never be built. Open arrays start empty, so they may. */
  private refuseSelfHolding(owner: ClassSymbol): void {
    const heldBy = ({ type }: Variable) =>
      (type.kind !== 'array' || type.bounds) && isCopied(elementOf(type)) ? lineOf(classOf(elementOf(type))) : [];
    for (const [key, variable] of owner.variables) {
      const held = new Set(heldBy(variable));
      for (const each of held) for (const inner of [...each.variables.values()].flatMap(heldBy)) held.add(inner);
      if (!held.has(owner)) continue;
      const cause = { need: 'invalid', subject: `${owner.name} holds itself` } as const;
      owner.variables.set(key, { ...variable, type: objectType(this.program.unknownClass(cause)) });
    }
  }
}
