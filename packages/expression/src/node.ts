import { checkLimit, type Decimal } from '@pbds/values';
import type { Relation } from './syntax';
import type { ExpressionType, Result, RowContext } from './types';

export type Numeric = number | Decimal;
export type Evaluate = (context: RowContext, index: number) => Result;

/** Exact arithmetic with no allocation: the value as a whole number of units of 10^-scale. */
export interface Fixed {
  readonly scale: number;
  /** Whether a decimal or only whole numbers went into it. Fractions that are doubles keep a double's rounding. */
  readonly exact: boolean;
  /** Whether Round or its like went into it. It then has at most 15 digits, and no say in a result's type or scale. */
  readonly isDerived?: boolean;
  /** NaN for null; Infinity when it does not fit, and `evaluate` must be asked. */
  readonly units: (context: RowContext, index: number) => number;
}

/** What a value depends on besides columns, as bits. */
export const Reads = {
  row: 1,
  rowNumber: 2,
  otherRows: 4,
  arguments: 8,
  groups: 16,
  statuses: 32,
  clock: 64,
  chance: 128,
  cursor: 256,
  display: 512,
  properties: 1024,
  functions: 2048,
} as const;

/** A condition that holds only where a column equals a value that is the same for all rows. */
export interface Lookup {
  readonly column: number;
  readonly operand: Node;
}

export interface Step {
  readonly operator: string;
  readonly operand: Node;
  readonly way: 'doubles' | 'decimals';
}

export interface CompareForm {
  readonly kind: 'compare';
  readonly left: Node;
  readonly relation: Relation;
  readonly right: Node;
  readonly byCode: boolean;
}

export interface MembershipForm {
  readonly kind: 'membership';
  readonly subject: Node;
  /** Of the items, which are the same for all rows. */
  readonly keys: (context: RowContext) => readonly unknown[];
}

export interface ChoiceForm {
  readonly kind: 'choice';
  /** One for each result. A last result may have none. */
  readonly conditions: () => readonly Node[];
  readonly results: readonly Node[];
}

export interface LikeForm {
  readonly kind: 'like';
  /** The text, the pattern and perhaps the escape character. */
  readonly args: readonly Node[];
  readonly matches: (text: string, pattern: string, escapeMark: string) => boolean;
}

export interface OffsetForm {
  readonly kind: 'offset';
  readonly operand: Node;
  readonly rows: number;
}

/** A function whose value depends on its arguments alone. */
export interface CallForm {
  readonly kind: 'call';
  readonly name: string;
  readonly args: readonly Node[];
  /** For a function that is null when any argument is. `run` takes what the readers give, then the context. */
  readonly direct?: {
    readonly parameters: readonly string[];
    readonly readers: readonly (Evaluate | undefined)[];
    readonly run: (...values: unknown[]) => Result;
  };
  /** Whether only the day of a datetime counts. */
  readonly ignoresTime?: (context: RowContext) => boolean;
}

/** How a node is made of others, already converted, for evaluating many rows at a time. */
export type Form =
  | CompareForm
  | MembershipForm
  | LikeForm
  | ChoiceForm
  | OffsetForm
  | CallForm
  | { readonly kind: 'rowNumber' }
  | { readonly kind: 'column'; readonly column: number }
  | { readonly kind: 'not' | 'isNull' | 'negate' | 'reshape' | 'same'; readonly operand: Node }
  | { readonly kind: 'arithmetic'; readonly first: Node; readonly steps: readonly Step[] }
  | { readonly kind: 'join'; readonly parts: readonly Node[] }
  | { readonly kind: 'logic'; readonly first: Node; readonly rest: readonly { isAnd: boolean; operand: Node }[] };

/** A typed, compiled part of an expression. */
export interface Node {
  readonly type: ExpressionType;
  readonly evaluate: Evaluate;
  readonly reads: number;
  readonly columns: ReadonlySet<number>;
  readonly globalFunctions: ReadonlySet<string>;
  readonly height: number;
  /** The number of nodes that one evaluation may visit. */
  readonly cost: number;
  /** The number of nodes, were each computed field written out wherever it is used. */
  readonly size: number;
  readonly column?: number;
  /** The digits that a decimal shows after its point. */
  readonly scale?: number;
  readonly fixed?: Fixed;
  /** Of a double that decimals went into through + - *, If, Case or Sum: its value before it is rounded to a double. */
  readonly exactly?: Evaluate;
  readonly form?: Form;
  readonly lookups?: readonly Lookup[];
}

function union<Item>(own: ReadonlySet<Item> | undefined, sets: ReadonlySet<Item>[]): ReadonlySet<Item> {
  const all = new Set(own);
  for (const set of sets) for (const item of set) all.add(item);
  return all;
}

/** A node that depends on all that its inputs depend on. */
export function derive(
  type: ExpressionType,
  inputs: readonly Node[],
  evaluate: Evaluate,
  own: Partial<Node> = {},
): Node {
  const height = inputs.reduce((most, input) => Math.max(most, input.height), 0) + 1;
  checkLimit('expressionDepth', height, 'The nesting of the expression');
  return {
    type,
    evaluate,
    height,
    cost: own.cost ?? inputs.reduce((sum, input) => sum + input.cost, 1),
    size: inputs.reduce((sum, input) => sum + input.size, 1),
    reads: inputs.reduce((bits, input) => bits | input.reads, own.reads ?? 0),
    columns: union(
      own.columns,
      inputs.map((input) => input.columns),
    ),
    globalFunctions: union(
      own.globalFunctions,
      inputs.map((input) => input.globalFunctions),
    ),
    column: own.column,
    scale: own.scale,
    fixed: own.fixed,
    exactly: own.exactly,
    form: own.form,
    lookups: own.lookups,
  };
}

export function constant(type: ExpressionType, value: Result, own?: Partial<Node>): Node {
  return derive(type, [], () => value, own);
}

export const isSameForAllRows = (node: Node) => (node.reads & Reads.row) === 0;
/** Whether anyone could tell how often, or for which rows, the node is evaluated. */
export const isObserved = (node: Node) => node.globalFunctions.size > 0 || (node.reads & Reads.chance) !== 0;
export const isExact = (node: Node) => node.type === 'decimal' || node.exactly !== undefined;
export const exactValueOf = (node: Node): Evaluate => node.exactly ?? node.evaluate;
export const isNumericType = (type: ExpressionType) => type === 'number' || type === 'decimal';
export const isTemporalType = (type: ExpressionType) => type === 'date' || type === 'time' || type === 'datetime';

/** The slot of a row, or -1 outside the rows. */
export function slotAt({ slots }: RowContext, index: number): number {
  return index >= 0 && index < slots.length ? slots.at(index) : -1;
}
