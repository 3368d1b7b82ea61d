// The syntax tree of an export file. Names keep the spelling of the source; PowerScript itself ignores their case.

export type LiteralType = 'integer' | 'decimal' | 'double' | 'string' | 'boolean' | 'date' | 'time';
export type ArithmeticOperator = '+' | '-' | '*' | '/' | '^';
export type ComparisonOperator = '=' | '<>' | '<' | '<=' | '>' | '>=';
export type BinaryOperator = ArithmeticOperator | ComparisonOperator | 'and' | 'or';

export interface CallSyntax {
  readonly kind: 'call';
  readonly name: string;
  readonly args: readonly Expression[];
  readonly target?: Expression;
  /** What stands before `::`: `super`, the name of an ancestor, or nothing for a global function. */
  readonly scope?: string;
  readonly isEvent: boolean;
  readonly isDynamic: boolean;
  readonly isPosted: boolean;
}

export type Expression =
  | { readonly kind: 'literal'; readonly type: LiteralType; readonly text: string }
  | { readonly kind: 'enumerated'; readonly name: string }
  | { readonly kind: 'name'; readonly name: string; readonly scope?: string }
  | { readonly kind: 'member'; readonly target: Expression; readonly name: string }
  /** With no index, as in `a[]`, it is the whole array. */
  | { readonly kind: 'index'; readonly target: Expression; readonly indexes: readonly Expression[] }
  | { readonly kind: 'unary'; readonly operator: '-' | '+' | 'not'; readonly operand: Expression }
  | {
      readonly kind: 'binary';
      readonly operator: BinaryOperator;
      readonly left: Expression;
      readonly right: Expression;
    }
  | { readonly kind: 'list'; readonly items: readonly Expression[] }
  | { readonly kind: 'create'; readonly className: string }
  | { readonly kind: 'createUsing'; readonly className: Expression }
  | CallSyntax;

export interface TypeName {
  readonly name: string;
  /** The `{2}` of a decimal, or the size of a blob. */
  readonly size?: number;
}

export interface BoundSyntax {
  readonly lower?: Expression;
  readonly upper: Expression;
}

export type Access = 'public' | 'protected' | 'private';

export interface VariableSyntax {
  readonly name: string;
  readonly type: TypeName;
  /** Empty for an open array, and absent for what is no array. */
  readonly bounds?: readonly BoundSyntax[];
  readonly initial?: Expression;
  readonly isConstant: boolean;
  readonly access: Access;
  readonly line: number;
}

/** SQL as written, cut at its host variables. */
export type SqlText = readonly (string | Expression)[];

export interface HostTarget {
  readonly variable: Expression;
  readonly indicator?: Expression;
}

export interface ProcedureArgument {
  readonly name?: string;
  readonly value: SqlText;
  readonly isOutput: boolean;
}

export type SqlSyntax =
  | { readonly verb: 'connect' | 'disconnect' | 'commit' | 'rollback' }
  | { readonly verb: 'select'; readonly text: SqlText; readonly into: readonly HostTarget[]; readonly isBlob: boolean }
  | { readonly verb: 'change'; readonly text: SqlText; readonly isBlob: boolean; readonly currentOf?: string }
  | { readonly verb: 'declareCursor'; readonly name: string; readonly text: SqlText }
  | {
      readonly verb: 'declareProcedure';
      readonly name: string;
      readonly procedure: string;
      readonly args: readonly ProcedureArgument[];
    }
  | { readonly verb: 'declareDynamic'; readonly name: string; readonly area: Expression; readonly isProcedure: boolean }
  /** OPEN of a cursor, and EXECUTE of a procedure or a staging area. */
  | {
      readonly verb: 'open' | 'execute';
      readonly name: string;
      readonly args: readonly Expression[];
      readonly descriptor?: Expression;
    }
  | {
      readonly verb: 'fetch';
      readonly name: string;
      readonly direction: 'next' | 'first' | 'prior' | 'last';
      readonly into: readonly HostTarget[];
      readonly descriptor?: Expression;
    }
  | { readonly verb: 'close'; readonly name: string }
  | { readonly verb: 'immediate'; readonly source: Expression }
  | { readonly verb: 'prepare'; readonly area: Expression; readonly source: Expression }
  | { readonly verb: 'describe'; readonly area: Expression; readonly descriptor: Expression };

/** Where a statement stands. For one with a block, `source` is its first line. */
export interface Place {
  readonly line: number;
  readonly source: string;
  readonly followsBlankLine: boolean;
}

export interface CommentSyntax {
  readonly kind: 'comment';
  /** Without its `//`, or its outer `/*` and the end of that. */
  readonly text: string;
  readonly isBlock: boolean;
  /** Code stands before it on its line. */
  readonly isTrailing: boolean;
}

export type CaseTest =
  | { readonly kind: 'is'; readonly operator: ComparisonOperator; readonly value: Expression }
  | { readonly kind: 'range'; readonly from: Expression; readonly to: Expression };

export interface Branch extends Place {
  readonly condition: Expression;
  readonly body: readonly Statement[];
}

export interface CaseClause extends Place {
  /** Absent for CASE ELSE. */
  readonly tests?: readonly CaseTest[];
  readonly body: readonly Statement[];
}

export interface CatchClause extends Place {
  readonly className: string;
  readonly name: string;
  readonly body: readonly Statement[];
}

export type StatementSyntax =
  | CommentSyntax
  | { readonly kind: 'declare'; readonly variables: readonly VariableSyntax[] }
  | {
      readonly kind: 'assign';
      readonly target: Expression;
      readonly value: Expression;
      /** Of `+=` and its kin. `a++` is `a += 1`. */
      readonly operator?: ArithmeticOperator;
    }
  | { readonly kind: 'evaluate'; readonly expression: Expression }
  | { readonly kind: 'callAncestor'; readonly ancestor: string; readonly event: string }
  | { readonly kind: 'if'; readonly branches: readonly Branch[]; readonly otherwise?: readonly Statement[] }
  | {
      readonly kind: 'for';
      readonly counter: Expression;
      readonly from: Expression;
      readonly to: Expression;
      readonly step?: Expression;
      readonly body: readonly Statement[];
    }
  | {
      readonly kind: 'do';
      /** Absent where the loop has none. */
      readonly test?: Place & { readonly condition: Expression; readonly isUntil: boolean; readonly isFirst: boolean };
      readonly body: readonly Statement[];
    }
  | {
      readonly kind: 'choose';
      readonly subject: Expression;
      /** The comments before the first CASE. */
      readonly preamble: readonly Statement[];
      readonly cases: readonly CaseClause[];
    }
  | {
      readonly kind: 'try';
      readonly body: readonly Statement[];
      readonly catches: readonly CatchClause[];
      readonly cleanup?: readonly Statement[];
    }
  | { readonly kind: 'return'; readonly value?: Expression }
  | { readonly kind: 'throw' | 'destroy'; readonly value: Expression }
  | { readonly kind: 'exit' | 'continue' }
  | { readonly kind: 'halt'; readonly runsClose: boolean }
  | { readonly kind: 'goto' | 'label'; readonly label: string }
  | { readonly kind: 'sql'; readonly sql: SqlSyntax; readonly using?: Expression };

export type Statement = StatementSyntax & Place;

export interface ParameterSyntax {
  readonly name: string;
  readonly type: TypeName;
  readonly bounds?: readonly BoundSyntax[];
  readonly passing: 'value' | 'ref' | 'readonly';
}

export interface SignatureSyntax {
  readonly name: string;
  readonly access: Access;
  readonly returns?: TypeName;
  /** Absent in the short form of an event, which takes them from its declaration. */
  readonly parameters?: readonly ParameterSyntax[];
  readonly line: number;
}

export interface ExternalSyntax extends SignatureSyntax {
  /** The DLL. Absent for a stored procedure, which is declared with RPCFUNC. */
  readonly library?: string;
  readonly alias?: string;
}

export interface EventSyntax extends SignatureSyntax {
  /** The system's message, such as `pbm_dwnitemchange`, which then gives the arguments. */
  readonly eventId?: string;
}

export interface ScriptSyntax extends SignatureSyntax {
  /** `on` is the generated `on name.create` or `on name.destroy`. */
  readonly kind: 'function' | 'event' | 'on';
  readonly body: readonly Statement[];
}

export interface TypeSyntax {
  readonly name: string;
  readonly ancestor: string;
  /** The object that a control or a nested object belongs to. */
  readonly within?: string;
  readonly isGlobal: boolean;
  readonly isAutoInstantiated: boolean;
  /** The extension that implements it. */
  readonly native?: string;
  readonly line: number;
  /** A structure's members, or an object's nested objects and its new values for inherited variables. */
  readonly properties: readonly VariableSyntax[];
  readonly events: readonly EventSyntax[];
  /** Declarations of variables, cursors and procedures, with their comments. */
  readonly variables: Statement[];
  readonly externals: ExternalSyntax[];
  readonly scripts: ScriptSyntax[];
}

export interface FileSyntax {
  /** The comment that the object has in its library. */
  readonly comment?: string;
  /** The object itself. */
  readonly main: TypeSyntax;
  /** Its own structures, controls and nested objects. */
  readonly nested: readonly TypeSyntax[];
  readonly shared: readonly Statement[];
  readonly globals: readonly Statement[];
  /** Each `global type name` line: sqlca and its kin in an application, and the variable named as the class. */
  readonly implicitGlobals: readonly VariableSyntax[];
  readonly lineCount: number;
}
