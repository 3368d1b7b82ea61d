// What the parts of the translation of one script share.
import { isCopied, SYSTEM_GLOBALS, type Type, type Typed, type TypedStatement, type Variable } from '@pbds/powerscript';
import { anyNullable, atom, type Code, callText, textsOf } from '../text/code';
import { bindingName } from '../text/identifiers';
import type { Lines } from '../text/layout';
import { Flow } from './flow';
import type { Module } from './module';

/** The local variables of a script. */
export interface Locals {
  readonly names: ReadonlyMap<Variable, string>;
  /** Those that are passed by ref, and so are kept in a box. */
  readonly boxed: ReadonlySet<Variable>;
  /** Those that are declared with null in their type. It grows as assignments are written. */
  readonly nullable: Set<Variable>;
  /** For each loop and TRY, those that may become null inside it. These grow too. */
  readonly nullableIn: Map<TypedStatement, Set<Variable>>;
  /** Those that a CATCH declares for its own block. */
  readonly caught: ReadonlySet<Variable>;
  /** Those of them that are never assigned to, and so always hold an object. */
  readonly required: ReadonlySet<Variable>;
}

export const NO_LOCALS: Locals = {
  names: new Map(),
  boxed: new Set(),
  nullable: new Set(),
  nullableIn: new Map(),
  caught: new Set(),
  required: new Set(),
};

export class Writer {
  flow = Flow.START;
  /** The expressions that are already in a variable, or that are read in a way of their own. */
  readonly substitutes = new Map<Typed, Code>();
  /** Whether an assignment has shown that what was written before it took too much for granted. */
  isOutdated = false;
  private readonly enclosing: Set<Variable>[] = [];
  private readonly taken: Set<string>;

  constructor(
    readonly module: Module,
    readonly lines: Lines,
    readonly locals: Locals,
    /** Given from outside, since every kind of expression can hold every other. */
    private readonly translate: (writer: Writer, node: Typed) => Code,
    /** The PowerScript file. */
    readonly file: string,
    /** While the global or the shared variables are being declared, they are `this`. */
    readonly declaredScope?: Variable['scope'],
  ) {
    this.taken = new Set(locals.names.values());
  }

  value(node: Typed): Code {
    return this.substitutes.get(node) ?? this.translate(this, node);
  }

  /** An expression for code of our own, so that it can be converted and assigned like any other. */
  standIn(code: Code, type: Type): Typed {
    const node: Typed = { kind: 'concat', args: [], type };
    this.substitutes.set(node, code);
    return node;
  }

  /** A call of the runtime that gives null only if an argument is. */
  passing(name: string, ...args: readonly Code[]): Code {
    return atom(this.call(name, ...textsOf(args)), anyNullable(args));
  }

  call(name: string, ...args: readonly string[]): string {
    return callText(this.module.runtime(name), args);
  }

  /** A name of our own, for a variable or a label. */
  temporary(wanted: string): string {
    const name = bindingName(wanted, (each) => this.taken.has(each) || this.module.analysis.names.isDeclared(each));
    this.taken.add(name);
    return name;
  }

  /** Frees a name at the end of its block. */
  release(name: string): void {
    this.taken.delete(name);
  }

  /** Writes a loop or a TRY. `write` is told which variables may become null in it. */
  enclose(statement: TypedStatement, write: (nullable: ReadonlySet<Variable>) => void): void {
    const nullable = this.locals.nullableIn.get(statement) ?? new Set();
    this.locals.nullableIn.set(statement, nullable);
    this.enclosing.push(nullable);
    write(nullable);
    this.enclosing.pop();
  }

  noteNullable(variable: Variable): void {
    for (const known of [this.locals.nullable, ...this.enclosing]) {
      if (known.size < known.add(variable).size) this.isOutdated = true;
    }
  }

  /** For the body of an arrow function, where TypeScript forgets what it knew. */
  later<Result>(write: () => Result): Result {
    const { flow } = this;
    this.flow = Flow.UNREACHED;
    const result = write();
    this.flow = flow;
    return result;
  }

  isBoxed(variable: Variable): boolean {
    return this.locals.boxed.has(variable) || (variable.passing === 'ref' && !isCopied(variable.type));
  }

  /** Whether the variable's type has neither null nor undefined in it, although it holds an object. */
  isRequired(variable: Variable): boolean {
    const isSystemGlobal = variable.scope === 'global' && SYSTEM_GLOBALS.has(variable.name);
    return isSystemGlobal || variable.isNested === true || this.locals.required.has(variable);
  }

  /** Whether TypeScript may know the very value of this expression. */
  isNarrowed(node: Typed, code: Code): boolean {
    return node.kind === 'variable' && this.flow.isNarrowed(code.text);
  }
}
