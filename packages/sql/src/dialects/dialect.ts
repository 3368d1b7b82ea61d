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

/** What it takes to add conditions, an order and a page to a SELECT without changing what they mean. */
export interface Narrowing {
  /** Whether a null is greater than every value, unless the order says otherwise. */
  readonly nullsAreHigh: boolean;
  /** Whether an order can say `NULLS FIRST`. */
  readonly placesNulls: boolean;
  /** Whether a column may hold values that its declared type does not allow, and dates are text. */
  readonly isLooselyTyped: boolean;
  /** Whether `=` ignores trailing blanks, and `LIKE` follows the collation. */
  readonly collatesText: boolean;
  /** Whether a datetime compares exactly as it is read. */
  readonly hasExactTimes: boolean;
  /** A datetime column as it is read, with no time zone. */
  wallClock(column: string): string;
  /** What follows ORDER BY to give one page. The limit is 1 or more. */
  page(offset: number, limit: number): string;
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
  /** Whether the level that `begin` sets stays on the connection. */
  readonly keepsIsolation?: boolean;
  /** Whether any open transaction keeps all others from writing. */
  readonly locksWholeDatabase?: boolean;
  /** Whether a string parameter takes its type from what it meets, so that each use needs a parameter of its own. */
  readonly infersTypes?: boolean;
  /** Whether a list that is empty or long is written out, so that `inList` is not asked. */
  readonly inlinesLists?: boolean;
  /** What else an `@` may begin, besides a parameter: the link of `table@link`, or a variable that is given no value. */
  readonly atSign?: 'link' | 'variable';
  /** The outer join from before ANSI's that the database still has. The other kind is rewritten. */
  readonly oldJoins?: '*=' | '(+)';
  /** Whether the database or its library reads ODBC's escapes, so that one with no translation stays as written. */
  readonly readsEscapes?: boolean;
  /** The table of one row that a SELECT needs if it has no other. */
  readonly dummyTable?: string;
  /** @internal The option of that name. */
  readonly generateEqualsNull?: boolean;
  readonly parameterLimit: number;
  /** Without it, rows are filtered, sorted and paged only after they are read. */
  readonly narrowing?: Narrowing;
  /** The statement that makes the open transaction refuse every write. */
  readonly readOnlyTransaction?: string;
  /** A SELECT of the names of the views that may change data when they are read. */
  readonly writingViews?: string;
  /** Quotes one part of a name. */
  quote(identifier: string): string;
  /** Quotes one part of a name only if the database needs it. */
  identifier(name: string): string;
  /** The placeholder of a parameter, counted from 1. If all are alike, as `?` is, a value is bound for each use. */
  placeholder(position: number): string;
  /** A placeholder in a query, with any cast that it needs. `alone` means that nothing beside it tells its type. */
  typed(placeholder: string, parameter: Parameter, alone: boolean): string;
  /** The `IN (…)` or `NOT IN (…)` for a list that is empty, or too long to have a parameter for each item. */
  inList(items: readonly Parameter[], negated: boolean, bind: Bind): string;
  /** A string or binary value as SQL text. */
  literal(value: string | Uint8Array): string;
  /** A date or time, given as ISO text, as SQL. It stands for `{d …}`, `{t …}` and `{ts …}`. */
  dateLiteral?(kind: 'date' | 'time' | 'datetime', text: string): string | undefined;
  /** What stands for `{fn name(…)}`, with `$1` for the first argument. The name and arguments are in lower case. */
  escapeFunction?(name: string, list: readonly string[]): string | undefined;
  /** What follows the table in an INSERT with no values, if not `DEFAULT VALUES`. `column` is one that it makes. */
  defaultRow?(column: string | undefined): string;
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
