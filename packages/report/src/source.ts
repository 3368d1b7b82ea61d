import type { Control, Definition } from '@pbds/definition';
import type { Compiled, RowContext } from '@pbds/expression';
import type { Value } from '@pbds/values';

export interface Shown {
  readonly text: string;
  readonly value: Value | boolean;
  /** Whether a part of the text would read as another value, as with numbers and dates. */
  readonly isFigure: boolean;
}

/** The rows and design that one report prints. Rows count from 0, and there may be none at an index. */
export interface ReportSource {
  readonly definition: Definition;
  /** The report's own, since it sets `printing`. */
  readonly rows: RowContext;
  /** The same with `rows` of its own, for another pass. */
  again(): ReportSource;
  /** Throws if it does not compile. */
  expression(text: string): Compiled;
  expressionIfValid(text: string): Compiled | undefined;
  /** A column or a computed field, under a display format. */
  shown(control: Control, row: number, format: string): Shown;
  nested(control: Control, row: number): ReportSource | undefined;
}
