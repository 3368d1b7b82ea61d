import { columnNode } from '../columns';
import { keyOf, orderOf } from '../comparison';
import { toDecimal, toDouble } from '../convert';
import { derive, isNumericType, type Node, type Numeric, Reads } from '../node';
import { mean, total } from '../statistics';
import type { Result } from '../types';
import { type Builtin, type Builtins, checkCount } from './builtin';

type Summary = (values: Numeric[]) => Numeric | null;

const order = orderOf('number');
const extreme =
  (sign: number): Summary =>
  (values) =>
    values.reduce<Numeric | null>(
      (best, value) => (best === null || sign * order(value, best) > 0 ? value : best),
      null,
    );

/** Sums up the cells of one Values entry across a row: all, or those under one value of a Columns entry. */
function across(summary: Summary, type: 'number' | 'decimal'): Builtin {
  return (args, call, scope) => {
    checkCount(args, 1, 3, call);
    const cells = (scope.crosstabCells ?? []).map((cell) => ({ ...cell, node: columnNode(cell.column, scope) }));
    const names = scope.crosstabColumnNames?.map((name) => `@${name.toLowerCase()}`) ?? [];
    const isUnder = (keys: readonly Result[], group: Result) => {
      const text = String(keyOf(group));
      // "@year" is left only in a subtotal that was not repeated for each year, and so covers them all.
      return names.includes(text.toLowerCase()) || keys.slice(0, -1).some((key) => String(keyOf(key)) === text);
    };
    const evaluate: Node['evaluate'] = (context, index) => {
      const [entry, , group] = args.map((arg) => arg.evaluate(context, index));
      const values = cells
        .filter(({ value, keys }) => value === Number(entry) && (group === undefined || isUnder(keys, group)))
        .map(({ node }) => {
          const value = node.evaluate(context, index);
          return value === null || isNumericType(node.type) ? (value as Numeric | null) : 0;
        });
      const result = summary(values.filter((value) => value !== null));
      return result === null ? null : type === 'decimal' ? toDecimal(result) : toDouble(result);
    };
    return derive(type, [...args, ...cells.map(({ node }) => node)], evaluate, { reads: Reads.row });
  };
}

const SUMMARIES: Record<string, Summary> = { sum: total, avg: mean, max: extreme(1), min: extreme(-1) };

export const CROSSTAB_FUNCTIONS: Builtins = Object.fromEntries([
  ['crosstabcount', across((values) => values.length, 'number')],
  ...Object.entries(SUMMARIES).flatMap(([name, summary]) => [
    [`crosstab${name}`, across(summary, 'number')],
    [`crosstab${name}dec`, across(summary, 'decimal')],
  ]),
]);
