// The TypeScript name of every class, function and member. Each keeps its own wherever JavaScript allows.
import {
  type ClassSymbol,
  descendsFrom,
  findInLine,
  mainOf,
  type Program,
  RESERVED_MEMBERS,
  type Routine,
  type SystemClass,
  type Unit,
  type Variable,
} from '@pbds/powerscript';
import { bindingName, freeName, identifier, TYPE_WORDS } from '../text/identifiers';
import { standInFor } from './classes';

type Named = ClassSymbol | Routine | Variable;

const RESERVED_STATICS = new Set(
  'className systemName autoinstantiate signatures members name length prototype caller'.split(' '),
);
/** The files that we write ourselves, and the names that Windows keeps for devices. */
const RESERVED_FILES = /^(index|globals|definitions|package|tsconfig|con|prn|aux|nul|com\d|lpt\d)$/;
const LONGEST_FILE_NAME = 60;

function membersOfSystem({ functions, properties, events }: SystemClass): Set<string | undefined> {
  return new Set([
    ...[...functions.values()].flat().flatMap(({ runtime, awaited }) => [runtime, awaited]),
    ...[...properties.values()].map(({ runtime }) => runtime),
    ...[...events.keys(), 'constructor', 'destructor'].map((name) => `on_${name}`),
  ]);
}

export class Names {
  private readonly exported = new Set<string>(['Globals']);
  private readonly names = new Map<Named, string>();
  private readonly parents = new Map<ClassSymbol, string>();
  private readonly files = new Map<Unit, string>();
  private readonly members = new Map<ClassSymbol, Set<string | undefined>>();

  constructor(private readonly program: Program) {
    const fileNames = new Set<string>();
    for (const unit of program.units) {
      const main = mainOf(unit);
      for (const each of main ? [main] : unit.functions) this.export(each, each.name);
      const stem = identifier(unit.syntax.main.name).slice(0, LONGEST_FILE_NAME).toLowerCase();
      const file = freeName(stem, (name) => fileNames.has(name) || RESERVED_FILES.test(name));
      fileNames.add(file);
      this.files.set(unit, file);
      this.nameVariables(unit.shared.values());
    }
    for (const unit of program.units) {
      for (const symbol of unit.classes.values()) {
        const isFree = !this.exported.has(symbol.name) && symbol.container === undefined;
        if (!this.names.has(symbol))
          this.export(symbol, isFree ? symbol.name : `${unit.syntax.main.name}_${symbol.name}`);
        this.membersOf(symbol);
      }
    }
    this.nameVariables([...program.globals.values(), ...program.classGlobals.values()]);
  }

  of(named: Named): string {
    const name = this.names.get(named);
    if (name !== undefined) return name;
    if ('kind' in named) return `on_${named.name}`;
    return named.system?.runtime ?? named.name;
  }

  /** The getter by which a nested object reaches the one that it belongs to. */
  parentOf(symbol: ClassSymbol | undefined): string {
    return (symbol && this.parents.get(symbol)) ?? '';
  }

  /** Whether a class or a global function has this name. */
  isDeclared(name: string): boolean {
    return this.exported.has(name);
  }

  /** With no extension. */
  fileOf(unit: Unit): string {
    return this.files.get(unit) ?? '';
  }

  private export(named: Named, wanted: string): void {
    const name = bindingName(wanted, (each) => this.exported.has(each) || TYPE_WORDS.includes(each));
    this.exported.add(name);
    this.names.set(named, name);
  }

  private nameVariables(variables: Iterable<Variable>): void {
    const taken = new Set(['constructor', '__proto__', 'then', 'prototype']);
    for (const variable of variables) {
      const name = freeName(identifier(variable.name), (each) => taken.has(each));
      taken.add(name);
      this.names.set(variable, name);
    }
  }

  /** A member that hides an ancestor's without overriding it gets a name of its own. */
  private membersOf(symbol: ClassSymbol): Set<string | undefined> {
    const known = this.members.get(symbol);
    if (known !== undefined) return known;
    const own = symbol.system ? membersOfSystem(symbol.system) : new Set<string | undefined>();
    this.members.set(symbol, own);
    // The runtime declares the events of all controls in one place.
    const isVisualRoot = symbol.system?.name === 'graphicobject';
    for (const { system } of isVisualRoot ? this.program.classes.values() : []) {
      for (const name of system?.events.keys() ?? []) own.add(`on_${name}`);
    }
    if (symbol.unit === undefined) return own;
    const parent = standInFor(this.program, symbol.parent);
    const inherited = (name: string) => findInLine(parent, (each) => this.membersOf(each).has(name) || undefined);
    this.membersOf(parent);
    const add = (member: Named, wanted: string, isStatic = false) => {
      const isTaken = (name: string) =>
        own.has(name) || inherited(name) || RESERVED_MEMBERS.has(name) || (isStatic && RESERVED_STATICS.has(name));
      const name = freeName(identifier(wanted), isTaken);
      own.add(name);
      this.names.set(member, name);
    };
    if (symbol.container) {
      // An inherited menu item may have been moved to another menu.
      const placed = findInLine(symbol.parent, (each) => (each.container ? each : undefined));
      const isSame = placed?.container && descendsFrom(symbol.container, placed.container);
      const name = isSame ? this.parentOf(placed) : freeName('parent', (each) => inherited(each) ?? false);
      own.add(name);
      this.parents.set(symbol, name);
    }
    for (const [key, variable] of symbol.variables) {
      const replaced = variable.isNested ? replacedBy(symbol, key) : undefined;
      if (replaced) this.names.set(variable, this.of(replaced));
      else add(variable, variable.name, variable.isConstant);
    }
    for (const routine of [...symbol.events.values(), ...[...symbol.functions.values()].flat()]) {
      if (routine.overrides) this.names.set(routine, this.of(routine.overrides));
      else if (routine.kind === 'event') add(routine, `on_${routine.name.toLowerCase()}`);
      else if (routine.library === undefined) add(routine, routine.name);
    }
    return own;
  }
}

/** The ancestor's nested object that a descendant has its own version of. */
export function replacedBy(owner: ClassSymbol | undefined, key: string): Variable | undefined {
  const [own, inherited] = [owner?.variables.get(key), findInLine(owner?.parent, (each) => each.variables.get(key))];
  if (!inherited?.isNested || own?.type.kind !== 'object' || inherited.type.kind !== 'object') return undefined;
  const ancestor = inherited.type.class;
  return findInLine(own.type.class, (each) => (each === ancestor ? inherited : undefined));
}
