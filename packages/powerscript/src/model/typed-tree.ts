// Scripts after checking: every name is resolved, every overload chosen and every conversion written out.
import type { ArithmeticOperator, CommentSyntax, ComparisonOperator, Place } from '../syntax/tree';
import type { SystemFunction } from '../system';
import type { Cause, ClassSymbol, Routine, Type, Unit, Variable } from './symbols';

export interface Mark extends Cause {
  readonly line: number;
  readonly source: string;
}

interface CallParts {
  readonly target?: Typed;
  readonly args: readonly Typed[];
  /** For `super::f()` and `ancestor::f()`, the class whose version runs. */
  readonly ancestor?: ClassSymbol;
  readonly isPosted?: boolean;
}

/** One member of a union for each kind, so that a test of `kind` tells them apart. */
type Each<Kind, Fields> = Kind extends string ? { readonly kind: Kind } & Fields : never;

type Shape =
  /** `text` is the value of a string, and the spelling of anything else. */
  | { readonly kind: 'literal'; readonly text: string }
  /** `class` is the class itself of its type. */
  | { readonly kind: 'null' | 'this' | 'class' }
  /** The object that a nested object belongs to. */
  | { readonly kind: 'parent'; readonly target: Typed }
  | { readonly kind: 'variable'; readonly variable: Variable; readonly target?: Typed }
  | { readonly kind: 'element'; readonly target: Typed; readonly args: readonly Typed[] }
  /** Dot notation on a DataWindow. Names are string literals among `args`. */
  | { readonly kind: 'dot'; readonly target: Typed; readonly args: readonly Typed[] }
  | { readonly kind: 'arithmetic'; readonly operator: ArithmeticOperator; readonly left: Typed; readonly right: Typed }
  | { readonly kind: 'compare'; readonly operator: ComparisonOperator; readonly left: Typed; readonly right: Typed }
  | {
      readonly kind: 'logical';
      readonly operator: 'and' | 'or';
      readonly left: Typed;
      readonly right: Typed;
      /** PowerScript always evaluates both sides. This is for tests that it does not spell out, such as a CASE list. */
      readonly isLazy?: boolean;
    }
  /** `reference` is an argument for a `ref` parameter, and has the parameter's type. */
  | Each<'negate' | 'not' | 'convert' | 'reference' | 'createUsing', { readonly value: Typed }>
  | Each<'concat' | 'list', { readonly args: readonly Typed[] }>
  | { readonly kind: 'create'; readonly class: ClassSymbol }
  | ({ readonly kind: 'call'; readonly routine: Routine } & CallParts)
  | ({ readonly kind: 'system'; readonly function: SystemFunction } & CallParts)
  | ({ readonly kind: 'dynamic'; readonly target: Typed; readonly name: string; readonly isEvent: boolean } & CallParts)
  | { readonly kind: 'mark'; readonly mark: Mark };

export type Typed = Shape & { readonly type: Type };
export type TypedOf<Kind extends Typed['kind']> = Typed & { readonly kind: Kind };

export type TypedSqlText = readonly (string | Typed)[];

export interface TypedTarget {
  readonly variable: Typed;
  readonly indicator?: Typed;
}

export type CursorSource =
  | { readonly kind: 'query'; readonly transaction: Typed; readonly text: TypedSqlText }
  | {
      readonly kind: 'procedure';
      readonly transaction: Typed;
      readonly name: string;
      readonly args: readonly { readonly name?: string; readonly value: Typed; readonly isOutput: boolean }[];
    }
  | { readonly kind: 'dynamic'; readonly area: Typed };

/** An SQL statement as a request to `target`: a Transaction, a cursor or a staging area. */
export interface TypedSql {
  readonly kind: 'sql';
  readonly verb:
    | ('connect' | 'disconnect' | 'commit' | 'rollback' | 'selectInto' | 'execute' | 'executeImmediate')
    | ('open' | 'fetch' | 'close' | 'openDescriptor' | 'fetchDescriptor' | 'prepare' | 'describe' | 'executeUsing');
  readonly target: Typed;
  readonly text?: TypedSqlText;
  readonly args: readonly Typed[];
  readonly into: readonly TypedTarget[];
}

export interface Declaration {
  readonly variable: Variable;
  readonly initial?: Typed;
  readonly cursor?: CursorSource;
}

export interface TypedBranch {
  readonly line: number;
  readonly condition: Typed;
  /** For a CASE that only lists values. */
  readonly values?: readonly Typed[];
  readonly body: Block;
}

export interface TypedCatch {
  readonly line: number;
  readonly variable: Variable;
  readonly body: Block;
}

export interface Assignment {
  readonly kind: 'assign';
  readonly target: Typed;
  /** For `a += b` it is `a + b`, whose left side is the very node of `target`. */
  readonly value: Typed;
}

export type Action =
  | CommentSyntax
  | { readonly kind: 'declare'; readonly declarations: readonly Declaration[] }
  | Assignment
  | { readonly kind: 'evaluate' | 'throw' | 'destroy'; readonly value: Typed }
  | {
      readonly kind: 'if';
      readonly branches: readonly TypedBranch[];
      readonly otherwise?: Block;
      /** Of CHOOSE CASE. The conditions read `holder`, which must be given `value` first unless it is `value`. */
      readonly subject?: { readonly value: Typed; readonly holder: TypedOf<'variable'> };
    }
  | {
      readonly kind: 'loop';
      readonly start?: Assignment;
      readonly test?: {
        readonly condition: Typed;
        readonly isUntil: boolean;
        readonly isFirst: boolean;
        readonly line: number;
      };
      readonly next?: Assignment;
      readonly body: Block;
    }
  | { readonly kind: 'try'; readonly body: Block; readonly catches: readonly TypedCatch[]; readonly cleanup?: Block }
  | { readonly kind: 'return'; readonly value?: Typed }
  | { readonly kind: 'exit' | 'continue' }
  | { readonly kind: 'halt'; readonly runsClose: boolean }
  | Each<'goto' | 'label', { readonly label: string }>
  /** What a GOTO can leave, or start again. The checker makes none: they come from giving GOTOs a structure. */
  | { readonly kind: 'region'; readonly label: string; readonly repeats: boolean; readonly body: Block }
  | TypedSql;

export type TypedStatement = Action & Pick<Place, 'line' | 'followsBlankLine'>;
export type StatementOf<Kind extends Action['kind']> = TypedStatement & { readonly kind: Kind };
export type Block = readonly TypedStatement[];

export interface TypedScript {
  readonly routine: Routine;
  readonly body: Block;
  /** The variables that the checker added, which no statement declares. */
  readonly implicit: readonly Variable[];
}

export interface TypedClass {
  readonly symbol: ClassSymbol;
  /** Declarations with their comments. */
  readonly variables: Block;
  /** Assignments of new initial values to inherited variables. */
  readonly settings: Block;
  readonly scripts: readonly TypedScript[];
}

export interface TypedUnit {
  readonly unit: Unit;
  readonly classes: readonly TypedClass[];
  readonly functions: readonly TypedScript[];
  readonly shared: Block;
  readonly globals: Block;
}
