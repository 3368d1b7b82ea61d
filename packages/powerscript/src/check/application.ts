// Checks a whole application: every export file in, a typed tree for each non-visual object out.
import {
  type Block,
  type ClassSymbol,
  findVariable,
  isStructure,
  lineOf,
  type Routine,
  type TypedClass,
  type TypedScript,
  type TypedStatement,
  type TypedUnit,
  type Unit,
  type Variable,
} from '../model';
import type { Expression, ScriptSyntax } from '../syntax/tree';
import { convert, isAssignable } from './conversions';
import { checkSection } from './declarations';
import { declareClasses, type Outcome, type Source } from './declare-classes';
import { MemberDeclarer } from './declare-members';
import { checkExpression } from './expressions';
import { Program } from './program';
import { orMark, read, Scope } from './scope';
import { ScriptChecker } from './statements';

export interface CheckedApplication {
  readonly program: Program;
  /** Ancestors come before their descendants. */
  readonly units: readonly TypedUnit[];
  readonly outcomes: readonly Outcome[];
}

/** Of several sources with one name, the first wins. One that does not parse costs only its own object. */
export function checkApplication(sources: readonly Source[], hasWindows = false): CheckedApplication {
  const program = new Program(hasWindows);
  const outcomes = declareClasses(program, sources);
  const checker = new UnitChecker(program);
  return { program, outcomes, units: ancestorsFirst(program.units).map((unit) => checker.check(unit)) };
}

/** The ancestors of nested objects count too. */
function ancestorsFirst(units: readonly Unit[]): Unit[] {
  const [seen, ordered] = [new Set<Unit>(), new Set<Unit>()];
  const add = (unit: Unit | undefined) => {
    if (unit === undefined || seen.size === seen.add(unit).size) return;
    for (const symbol of unit.classes.values()) for (const ancestor of lineOf(symbol)) add(ancestor.unit);
    ordered.add(unit);
  };
  units.forEach(add);
  return [...ordered];
}

/** A menu has its properties in its generated script, which also gives it to the variable of its name. */
function settingsIn({ kind, name, body }: ScriptSyntax): { name: string; initial: Expression; line: number }[] {
  const isThis = (syntax: Expression) => syntax.kind === 'name' && /^this$/i.test(syntax.name);
  return (kind === 'on' && /^create$/i.test(name) ? body : []).flatMap((statement) => {
    if (statement.kind !== 'assign') return [];
    const { target, value: initial, line } = statement;
    const isProperty =
      target.kind === 'member' && isThis(target.target) && /^(literal|enumerated|unary)$/.test(initial.kind);
    return isProperty || (target.kind === 'name' && isThis(initial)) ? { name: target.name, initial, line } : [];
  });
}

class UnitChecker {
  private readonly declarer: MemberDeclarer;
  private readonly done = new Set<Variable>();

  constructor(private readonly program: Program) {
    this.declarer = new MemberDeclarer(program);
    this.declarer.declareAll();
  }

  check(unit: Unit): TypedUnit {
    const scope = this.scopeOf(unit);
    return {
      unit,
      globals: checkSection(scope, unit.syntax.globals, this.program.globals, this.done),
      shared: checkSection(scope, unit.syntax.shared, unit.shared, this.done),
      classes: [...unit.classes.values()].map((symbol) => this.checkClass(unit, symbol)),
      functions: this.checkScripts(unit, unit.functions),
    };
  }

  private scopeOf(unit: Unit, owner?: ClassSymbol, routine?: Routine): Scope {
    return new Scope(this.program, this.declarer, unit, owner, routine);
  }

  private checkScripts(unit: Unit, routines: readonly Routine[]): TypedScript[] {
    return routines.flatMap((routine) => {
      if (routine.script === undefined) return [];
      const scope = this.scopeOf(unit, routine.owner, routine);
      const { body } = routine.script;
      return { routine, body: new ScriptChecker(scope, body).block(body), implicit: scope.implicit };
    });
  }

  private checkClass(unit: Unit, symbol: ClassSymbol): TypedClass {
    const scope = this.scopeOf(unit, symbol);
    const written = checkSection(scope, symbol.syntax?.variables ?? [], symbol.variables, this.done);
    const others = [...symbol.variables.values()].filter((variable) => !this.done.has(variable));
    const place = { line: symbol.syntax?.line ?? 0, followsBlankLine: false };
    const routines = [...[...symbol.functions.values()].flat(), ...symbol.events.values()];
    return {
      symbol,
      variables: [{ kind: 'declare', declarations: others.map((variable) => ({ variable })), ...place }, ...written],
      settings: isStructure(symbol) ? [] : this.settingsOf(scope, symbol),
      scripts: this.checkScripts(
        unit,
        routines.sort((a, b) => a.line - b.line),
      ),
    };
  }

  /** A property that is not known is left out, since a script that reads it is marked. */
  private settingsOf(scope: Scope, symbol: ClassSymbol): Block {
    const { properties = [], scripts = [] } = symbol.syntax ?? {};
    return [...properties, ...scripts.flatMap(settingsIn)].flatMap(({ name, initial, line }): TypedStatement | [] => {
      const isSelf = initial?.kind === 'name' && symbol !== this.program.application;
      const variable = isSelf
        ? this.program.classGlobals.get(name.toLowerCase())
        : findVariable(symbol, name.toLowerCase());
      if (initial === undefined || variable === undefined || variable.system?.needs) return [];
      const place = { line, followsBlankLine: false };
      const target = read(variable, isSelf ? undefined : scope.selves[0]);
      // A list's items are given here, although no script may assign to them.
      if (!isAssignable(target) && (variable.isConstant || target.type.kind !== 'array')) return [];
      const value = orMark({ ...place, source: name }, target.type, () =>
        convert(checkExpression(scope, initial), target.type),
      );
      return { kind: 'assign', target, value, ...place };
    });
  }
}
