// What an application declares: its types, classes, variables and routines.
import type { Access, Expression, FileSyntax, ScriptSyntax, TypeSyntax } from '../syntax/tree';
import type { Need, SystemClass, SystemProperty } from '../system';

export type NumberKind = 'byte' | 'integer' | 'uint' | 'long' | 'ulong' | 'longlong' | 'decimal' | 'real' | 'double';
export type StandardKind = NumberKind | 'string' | 'char' | 'boolean' | 'date' | 'time' | 'datetime' | 'blob' | 'any';

export interface ArrayType {
  readonly kind: 'array';
  readonly element: Type;
  /** The lowest and highest subscript of each dimension. Absent for an open array. */
  readonly bounds?: readonly (readonly [number, number])[];
}

export type Type =
  /** `scale` is that of a `decimal{n}`, and `length` that of a `blob{n}`. */
  | { readonly kind: StandardKind; readonly scale?: number; readonly length?: number }
  | { readonly kind: 'enumerated'; readonly name: string }
  | { readonly kind: 'object'; readonly class: ClassSymbol }
  | ArrayType
  | { readonly kind: 'cursor' | 'void' };

/** Why something is not translated. */
export interface Cause {
  /** Beyond what the system lacks: a name that is not in the inputs, an object that does not parse, a type error. */
  readonly need: Need | 'missing' | 'broken' | 'invalid';
  readonly subject: string;
}

/** One export file. */
export interface Unit {
  readonly file: string;
  readonly syntax: FileSyntax;
  /** Its object, its own structures and its nested objects, by lower-case name. */
  readonly classes: Map<string, ClassSymbol>;
  readonly shared: Map<string, Variable>;
  readonly functions: Routine[];
}

export interface ClassSymbol {
  readonly name: string;
  parent?: ClassSymbol;
  readonly system?: SystemClass;
  /** Both are present exactly when the class is translated. */
  readonly unit?: Unit;
  readonly syntax?: TypeSyntax;
  /** The object that a nested object belongs to. */
  container?: ClassSymbol;
  /** Why its members are unknown. */
  readonly cause?: Cause;
  /** Its own members, by lower-case name. */
  readonly variables: Map<string, Variable>;
  readonly functions: Map<string, Routine[]>;
  readonly events: Map<string, Routine>;
}

export interface Variable {
  readonly name: string;
  readonly type: Type;
  readonly scope: 'local' | 'parameter' | 'instance' | 'shared' | 'global';
  readonly owner?: ClassSymbol;
  readonly access?: Access;
  readonly passing?: 'value' | 'ref' | 'readonly';
  readonly isConstant?: boolean;
  readonly isReadOnly?: boolean;
  readonly initial?: Expression;
  readonly system?: SystemProperty;
  /** It holds an object that is created with its owner. */
  readonly isNested?: boolean;
}

export interface Routine {
  readonly kind: 'function' | 'event';
  readonly name: string;
  /** Absent for a global function. */
  readonly owner?: ClassSymbol;
  readonly access: Access;
  readonly parameters: readonly Variable[];
  readonly returns: Type;
  readonly line: number;
  readonly script?: ScriptSyntax;
  /** The ancestor's routine that this one replaces or extends. */
  readonly overrides?: Routine;
  /** The DLL of an external function, and its name there. */
  readonly library?: string;
  readonly alias?: string;
  /** The stored procedure of an RPCFUNC. */
  readonly procedure?: string;
}
