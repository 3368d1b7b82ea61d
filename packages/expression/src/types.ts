import type { Clock, DataType, Field, InputValue, Journal, Locale, RowSet, Value } from '@pbds/values';
import type { Group, Groups } from './group-index';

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

/** A function of the application, as an expression calls it. It gives its value at once, or throws FunctionPending. */
export type ReadyFunction = (...args: Value[]) => InputValue;

/** What an expression can ask of its store, besides the rows. */
export type Question = 'cursor' | 'display' | 'properties' | 'functions';

/** What an expression can ask of the page that it is printed on. */
export interface Printing {
  page(): number;
  pageAbs(): number;
  pageCount(): number;
  pageAcross(): number;
  pageCountAcross(): number;
  /** In the DataWindow's units. */
  rowHeight(): number;
  /** The rows of `for page` or `for graph`. Undefined stands for all rows. */
  rowsOf(range: 'page' | 'graph'): Group | undefined;
}

/** The rows that an expression runs on. Totals are kept for this object, so its table and list must stay the same. */
export interface RowContext extends RowSet {
  readonly arguments?: readonly (Value | readonly Value[])[];
  readonly locale?: Locale;
  readonly clock?: Clock;
  /** The slots whose status or selection changed. */
  readonly statuses?: Journal;
  /** For rows outside the primary buffer: the rows that their aggregates cover, and a row's group among those. */
  readonly totals?: { readonly context: RowContext; groupOf(level: number, slot: number): Group | undefined };
  /** Whether an unanswered function is to be asked for with the arguments of every row, and not of one. */
  readonly gathersAll?: boolean;
  /** The rows that came before these, when they are one batch of a stream. */
  readonly rowOffset?: number;
  /** The innermost level whose groups each start a page, or 0; and the same for those that restart the numbers. */
  pageLevels?(): readonly [starts: number, restarts: number];
  /** Set on the context of a report. */
  printing?: Printing;
  /** Undefined makes all rows one group. */
  groups?(level: number): Groups | undefined;
  /** Values that stay the same as long as the answers to a question about these columns do. */
  stamp?(question: Question, columns: readonly number[]): readonly unknown[];
  isRowNew?(slot: number): boolean;
  isRowModified?(slot: number): boolean;
  isSelected?(slot: number): boolean;
  currentRow?(): number;
  getText?(): string;
  describe?(properties: string): string;
  lookUpDisplay?(column: number, slot: number): string | null;
  globalFunction?(lowerCaseName: string): ReadyFunction | undefined;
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
