import type { Clock, DataType, Field, InputValue, Locale, RowSet, Value } from '@pbds/values';

/** The names that an expression can use. Compiled computes are cached on this object, so it must not change. */
export interface Scope {
  /** `#n` is `fields[n - 1]`. */
  readonly fields: readonly Field[];
  /** Further lower-case names for columns, each with the column's index. */
  readonly aliases?: ReadonlyMap<string, number>;
  readonly arguments?: readonly { name: string; type: DataType; isList: boolean }[];
  readonly computes?: readonly { name: string; expression: string; band?: string }[];
  readonly groupCount?: number;
  /** A crosstab's pivoted cells: the column's index, its entry in Values from 1, and its values of Columns. */
  readonly crosstabCells?: readonly { column: number; value: number; keys: readonly Value[] }[];
  readonly crosstabColumnNames?: readonly string[];
}

/** A function of the application that expressions may call. */
export type GlobalFunction = (...args: Value[]) => InputValue;

/** The rows that an expression runs on. Aggregates are cached on this object. */
export interface RowContext extends RowSet {
  readonly arguments?: readonly (Value | readonly Value[])[];
  readonly locale?: Locale;
  readonly clock?: Clock;
  /** Rises when arguments, statuses, the selection, the current row or group breaks change. */
  readonly version?: number;
  /** The rows that came before these, when they are one batch of a stream. */
  readonly rowOffset?: number;
  /** The ascending indexes at which groups of a level start. New breaks must come in a new array. */
  groupStarts?(level: number): ArrayLike<number>;
  isRowNew?(slot: number): boolean;
  isRowModified?(slot: number): boolean;
  isSelected?(slot: number): boolean;
  currentRow?(): number;
  getText?(): string;
  describe?(properties: string): string;
  lookUpDisplay?(column: number, slot: number): string | null;
  globalFunction?(lowerCaseName: string): GlobalFunction | undefined;
  /** The text of an INI file for ProfileString and ProfileInt. Without this they give their defaults. */
  readProfile?(file: string): string | undefined;
}

/** `unknown` is what a global function returns. */
export type ExpressionType = 'string' | 'number' | 'decimal' | 'date' | 'time' | 'datetime' | 'boolean' | 'unknown';

export type Result = Value | boolean;

/** `index` counts the context's rows from 0. Outside them, columns are null. */
export interface Compiled {
  readonly type: ExpressionType;
  /** The digits after the point of a decimal result, where they are fixed. */
  readonly scale?: number;
  evaluate(context: RowContext, index: number): Result;
  /** Null is false. */
  test(context: RowContext, index: number): boolean;
  /** As Describe's Evaluate prints it. */
  text(context: RowContext, index: number): string;
  /** Set when the expression is one bare column. */
  readonly column?: number;
  /** The called names that are not built in, in lower case. */
  readonly globalFunctions: readonly string[];
  /** Whether it looks at other rows, so that it cannot run on one batch of a stream. */
  readonly needsAllRows: boolean;
  /** Whether it depends on the row's position, as GetRow() does. */
  readonly usesRowNumber: boolean;
}
