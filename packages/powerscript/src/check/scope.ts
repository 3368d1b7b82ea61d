import {
  type Cause,
  type ClassSymbol,
  findInLine,
  findVariable,
  isSystemKind,
  type Mark,
  objectType,
  type Routine,
  type Type,
  type Typed,
  type TypedOf,
  type Unit,
  type Variable,
} from '../model';
import type { Place } from '../syntax/tree';
import type { MemberDeclarer } from './declare-members';
import type { Program } from './program';

/** Thrown where a statement cannot be translated. It is no Error, since a stack trace would only cost time. */
export class Refusal implements Cause {
  constructor(
    readonly need: Cause['need'],
    readonly subject: string,
  ) {}
}

export const refusal = ({ need, subject }: Cause): Refusal => new Refusal(need, subject);

/** A control with no screen lacks many of its members. PowerBuilder's names, unlike most scripts', have no `_`. */
function onlyOnScreen(symbol: ClassSymbol | undefined, name: string): Refusal | undefined {
  if (name.includes('_') || !isSystemKind(symbol, 'graphicobject')) return undefined;
  return new Refusal('screen', `${findInLine(symbol, (each) => each.system?.name)}.${name}`);
}

/** Why a class has no member of this name. */
export function noMember(symbol: ClassSymbol, name: string): Refusal {
  const cause = findInLine(symbol, (each) => each.cause);
  return cause ? refusal(cause) : (onlyOnScreen(symbol, name) ?? new Refusal('missing', `${symbol.name}.${name}`));
}

/** What `check` gives, or what `otherwise` makes of the mark if it refuses. */
export function attempt<Result>(place: Place, check: () => Result, otherwise: (mark: Mark) => Result): Result {
  try {
    return check();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return otherwise({ need: error.need, subject: error.subject, line: place.line, source: place.source });
  }
}

export const orMark = (place: Place, type: Type, check: () => Typed): Typed =>
  attempt(place, check, (mark) => ({ kind: 'mark', mark, type }));

export const read = (variable: Variable, target?: Typed): TypedOf<'variable'> => ({
  kind: 'variable',
  variable,
  target: variable.isConstant ? undefined : target,
  type: variable.type,
});

/** The names that one script, or one list of declarations, can see. */
export class Scope {
  readonly locals = new Map<string, Variable>();
  /** The variables of the CATCH clauses so far. One that is used after its clause lives for the whole script. */
  readonly caught = new Map<string, Variable>();
  /** The local variables whose initial values are literals. Another's initial value sees these, not what came later. */
  readonly literals = new Map<Variable, Typed>();
  isInitializing = false;
  /** The variables that no statement declares. */
  readonly implicit: Variable[] = [];
  /** `this`, and then the objects that it is nested in. */
  readonly selves: TypedOf<'this' | 'parent'>[] = [];

  constructor(
    readonly program: Program,
    readonly declarer: MemberDeclarer,
    readonly unit: Unit,
    readonly owner?: ClassSymbol,
    readonly routine?: Routine,
  ) {
    for (const parameter of routine?.parameters ?? []) this.locals.set(parameter.name.toLowerCase(), parameter);
    for (let each = owner; each !== undefined; each = each.container) {
      const [target, type] = [this.selves.at(-1), objectType(each)];
      this.selves.push(target ? { kind: 'parent', target, type } : { kind: 'this', type });
    }
  }

  /** In PowerScript's order: local, shared, global, and only then the object's own. */
  find(key: string): TypedOf<'variable'> | undefined {
    const variable = this.locals.get(key) ?? this.unit.shared.get(key) ?? this.program.globals.get(key);
    if (variable !== undefined && !this.program.foreignGlobals.has(variable)) return read(variable);
    for (const self of this.selves) {
      const member = self.type.kind === 'object' ? findVariable(self.type.class, key) : undefined;
      if (member !== undefined) return read(member, self);
    }
    const caught = this.caught.get(key);
    if (caught !== undefined && !this.implicit.includes(caught)) this.implicit.push(caught);
    const last = caught ?? variable ?? this.program.classGlobals.get(key);
    return last && read(last);
  }

  addImplicit(name: string, type: Type): Variable {
    const variable: Variable = { name, type, scope: 'local' };
    this.implicit.push(variable);
    return variable;
  }

  /** Why a name is not found: an ancestor that is not there may be the one that has it. */
  notFound(name: string): Refusal {
    const cause = this.program.classes.get(name.toLowerCase())?.cause ?? findInLine(this.owner, (each) => each.cause);
    return cause ? refusal(cause) : (onlyOnScreen(this.owner, name) ?? new Refusal('missing', name));
  }

  /** The class that stands before `::`. */
  ancestor(name: string, descendant = this.owner): ClassSymbol {
    const key = name.toLowerCase();
    const named = key === 'super' ? descendant?.parent : this.program.findClass(name, this.unit);
    const ancestor = findInLine(descendant, (each) => (each === named ? each : undefined));
    if (ancestor === undefined) throw this.notFound(name);
    return ancestor;
  }
}
