import type { Place } from './errors';

export type Relation = '=' | '<>' | '<' | '>' | '<=' | '>=';

/** One condition on a value: a WHEN test, an item of IN, a side of BETWEEN, or a plain comparison. */
export interface Comparison {
  readonly relation: Relation;
  readonly operand: Syntax;
}

/** Operators of one rank, applied from left to right. Kept flat, so that a long run needs no deep stack. */
export interface Chain extends Place {
  readonly kind: 'logic' | 'arithmetic';
  readonly first: Syntax;
  readonly rest: readonly { readonly operator: string; readonly operand: Syntax }[];
}

export interface Call extends Place {
  readonly kind: 'call';
  readonly name: string;
  readonly args: readonly Syntax[];
  /** The group level of an aggregate's range; 0 for all rows. */
  readonly level: Level | undefined;
  /** The keys after DISTINCT; empty when the aggregated value is its own key. */
  readonly distinct: readonly Syntax[] | undefined;
}

export interface Case extends Place {
  readonly kind: 'case';
  readonly subject: Syntax;
  /** A branch is taken when all comparisons of any one of its tests hold. */
  readonly branches: readonly { readonly tests: readonly (readonly Comparison[])[]; readonly result: Syntax }[];
  readonly otherwise: Syntax | undefined;
}

export type Syntax =
  | Chain
  | Call
  | Case
  | (Place &
      (
        | { readonly kind: 'number' | 'string' | 'date' | 'time' | 'datetime'; readonly text: string }
        | { readonly kind: 'name' | 'columnNumber'; readonly text: string }
        | { readonly kind: 'offset'; readonly operand: Syntax; readonly rows: number }
        | { readonly kind: 'not' | 'negate'; readonly operand: Syntax }
        | { readonly kind: 'compare'; readonly subject: Syntax; readonly all: readonly Comparison[] }
        | { readonly kind: 'in'; readonly subject: Syntax; readonly items: readonly Syntax[] }
        | { readonly kind: 'like'; readonly args: readonly Syntax[] }
      ));

/** Outside a report, a page and a graph hold all rows. */
export type Level = number | 'page' | 'graph';
