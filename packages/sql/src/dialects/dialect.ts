import type { Parameter } from '../parameter';

export const ISOLATIONS = [
  'read uncommitted',
  'read committed',
  'repeatable read',
  'serializable',
  'snapshot',
] as const;

export type Isolation = (typeof ISOLATIONS)[number];

/** Adds a parameter to the statement being written, and returns the text that stands for it. */
export type Bind = (parameter: Parameter) => string;

/** A call as a DataWindow's source writes it. An argument's `value` is SQL text, such as `:id`. */
export interface SourceCall {
  readonly name: string;
  /** The number after `;` in the procedure's name; 1 if there is none. */
  readonly group: number;
  readonly arguments: readonly { readonly name: string; readonly value: string }[];
}

/** How one database spells SQL. Nothing outside a dialect and its driver asks which database it is. */
export interface Dialect {
  readonly name: string;
  /** Whether a table's name may start with its owner, as in `dbo.orders`. */
  readonly hasOwners: boolean;
  /** Whether `[…]` quotes a name. */
  readonly hasBracketQuotes: boolean;
  /** Whether `$tag$…$tag$` and `E'…'` are strings. */
  readonly hasDollarQuotes: boolean;
  /** Whether a backslash keeps the next character from ending a string. */
  readonly hasBackslashEscapes?: boolean;
  /**
   * How a text holds several statements, if not simply between semicolons: in `transact` they need none, and in
   * `blocks` a text that starts with BEGIN or DECLARE is one statement.
   */
  readonly scripts?: 'transact' | 'blocks';
  /** Whether a failed statement spoils its whole transaction, unless a savepoint is around it. */
  readonly failureEndsTransaction?: boolean;
  /** Whether any open transaction keeps all others from writing. */
  readonly locksWholeDatabase?: boolean;
  /** @internal The option of that name. */
  readonly generateEqualsNull?: boolean;
  readonly parameterLimit: number;
  /** Quotes one part of a name. */
  quote(identifier: string): string;
  /** Quotes one part of a name only if the database needs it. */
  identifier(name: string): string;
  /** The placeholder of a parameter, counted from 1. It may be written more than once. */
  placeholder(position: number): string;
  /** A placeholder in a query, with any cast that it needs. `alone` means that nothing beside it tells its type. */
  typed(placeholder: string, parameter: Parameter, alone: boolean): string;
  /** The `IN (…)` or `NOT IN (…)` for a list that is empty, or too long to have a parameter for each item. */
  inList(items: readonly Parameter[], negated: boolean, bind: Bind): string;
  /** A string or binary value as SQL text. */
  literal(value: string | Uint8Array): string;
  /** The statement that gives a procedure's rows. */
  selectFromProcedure(call: SourceCall): string;
  /** The statement that sets a connection's isolation level. Without it, `begin` is given the default level. */
  sessionIsolation?(isolation: Isolation): string;
  begin(isolation: Isolation | undefined): string;
  readonly commit: string;
  readonly rollback: string;
  savepoint(name: string): string;
  /** Undefined where savepoints are not released. */
  releaseSavepoint(name: string): string | undefined;
  rollbackToSavepoint(name: string): string;
}
