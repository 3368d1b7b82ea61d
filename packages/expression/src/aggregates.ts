import { fromUnits } from './arithmetic';
import { keyOf, orderOf } from './comparison';
import { expectType, finiteOrNull, toDecimal, toDouble } from './convert';
import { typeError, unknownName } from './errors';
import { checkCount } from './functions/builtin';
import { derive, type Evaluate, type Node, type Numeric, Reads } from './node';
import { perRange } from './ranges';
import { add, divide, mean, variance } from './statistics';
import type { Call } from './syntax';
import type { ExpressionType, Result, RowContext, Scope } from './types';

type Present = NonNullable<Result>;

/** The indexes of the rows of one range, after DISTINCT. */
type Rows = Uint32Array;

interface Parts {
  readonly args: readonly Node[];
  readonly call: Call;
  /** Makes a summary of each range once. */
  cached<Summary>(
    summarise: (context: RowContext, rows: Rows) => Summary,
  ): (context: RowContext, index: number) => Summary;
}

type Aggregate = (parts: Parts) => { type: ExpressionType; evaluate: Evaluate; scale?: number; perRow?: boolean };

function presentValues(node: Node, context: RowContext, rows: Rows): Present[] {
  const values: Present[] = [];
  for (const row of rows) {
    const value = node.evaluate(context, row);
    if (value !== null) values.push(value);
  }
  return values;
}

const numbersOf = (node: Node, context: RowContext, rows: Rows) => presentValues(node, context, rows) as Numeric[];
const numericArgument = ({ args, call }: Parts) => expectType(args[0] as Node, 'number', call.name, call);

function asType(value: Numeric | null, type: ExpressionType): Result {
  if (value === null) return null;
  return type === 'decimal' ? toDecimal(value) : typeof value === 'number' ? finiteOrNull(value) : value;
}

/** The running total after each row and the count of values, in whole units while those are exact. */
function runningTotals(node: Node, context: RowContext, rows: Rows): { count: number; at(row: number): Numeric } {
  const { fixed, type } = node;
  if (fixed && (fixed.exact || fixed.scale === 0)) {
    const totals = new Float64Array(rows.length);
    let [sum, count, at] = [0, 0, 0];
    for (; at < rows.length; at++) {
      const units = fixed.units(context, rows[at] as number);
      if (!Number.isNaN(units)) {
        sum += units;
        count++;
      }
      if (Math.abs(sum) > Number.MAX_SAFE_INTEGER) break;
      totals[at] = sum;
    }
    if (at === rows.length) return { count, at: (row) => fromUnits(totals[row] ?? 0, fixed.scale, type) };
  }
  let sum: Numeric = 0;
  let count = 0;
  const totals = Array.from(rows, (row) => {
    const value = node.evaluate(context, row) as Numeric | null;
    if (value !== null) {
      sum = add(sum, value);
      count++;
    }
    return sum;
  });
  return { count, at: (row) => totals[row] ?? 0 };
}

const sumOf = (node: Node, context: RowContext, rows: Rows) => runningTotals(node, context, rows).at(rows.length - 1);

function ofNumbers(
  summarise: (node: Node, context: RowContext, rows: Rows) => Numeric | null,
  keepsScale = false,
): Aggregate {
  return (parts) => {
    const node = numericArgument(parts);
    const evaluate = parts.cached((context, rows) => asType(summarise(node, context, rows), node.type));
    return { type: node.type, evaluate, scale: keepsScale ? node.scale : undefined };
  };
}

/** An aggregate that gives one of the values of its first argument. */
function picking(pick: (node: Node, context: RowContext, rows: Rows) => Result): Aggregate {
  return ({ args, cached }) => {
    const node = args[0] as Node;
    return { type: node.type, scale: node.scale, evaluate: cached((context, rows) => pick(node, context, rows)) };
  };
}

const extreme = (sign: number) =>
  picking((node, context, rows) => {
    const order = orderOf(node.type);
    const values = presentValues(node, context, rows);
    return values.reduce<Result>(
      (best, value) => (best === null || sign * order(value, best) > 0 ? value : best),
      null,
    );
  });

const atEnd = (end: number) =>
  picking((node, context, rows) => (rows.length === 0 ? null : node.evaluate(context, rows.at(end) as number)));

/** Of values that are equally frequent, the first to appear. */
const mode = picking((node, context, rows) => {
  const tallies = new Map<unknown, { value: Result; count: number }>();
  for (const value of presentValues(node, context, rows)) {
    const tally = tallies.get(keyOf(value)) ?? { value, count: 0 };
    tally.count++;
    tallies.set(keyOf(value), tally);
  }
  let best = { value: null as Result, count: 0 };
  for (const tally of tallies.values()) if (tally.count > best.count) best = tally;
  return best.value;
});

function ranked(sign: number): Aggregate {
  return ({ args, call, cached }) => {
    const [result, key, place] = args as [Node, Node, Node];
    const rank = expectType(place, 'number', call.name, call);
    const order = orderOf(key.type);
    const rowsInOrder = cached((context, rows) =>
      Array.from(rows, (row) => ({ row, value: key.evaluate(context, row) as Present }))
        .filter(({ value }) => value !== null)
        .sort((a, b) => sign * order(a.value, b.value))
        .map(({ row }) => row),
    );
    const evaluate: Evaluate = (context, index) => {
      const row = rowsInOrder(context, index)[Math.trunc(Number(rank.evaluate(context, index))) - 1];
      return row === undefined ? null : result.evaluate(context, row);
    };
    return { type: result.type, scale: result.scale, evaluate, perRow: (rank.reads & Reads.row) !== 0 };
  };
}

const share = (part: Result, whole: Numeric) =>
  part === null ? null : finiteOrNull(toDouble(part as Numeric) / toDouble(whole));

function cumulative(asShare: boolean): Aggregate {
  return (parts) => {
    const node = numericArgument(parts);
    const rangeOf = parts.cached((context, rows) => ({ rows, totals: runningTotals(node, context, rows) }));
    const evaluate: Evaluate = (context, index) => {
      const { rows, totals } = rangeOf(context, index);
      if (index < 0 || index >= context.slots.length) return null;
      const sum = totals.at(index - (rows[0] ?? 0));
      return asShare ? share(sum, totals.at(rows.length - 1)) : asType(sum, node.type);
    };
    return { type: asShare ? 'number' : node.type, scale: asShare ? undefined : node.scale, evaluate, perRow: true };
  };
}

function deviation(lost: number): Aggregate {
  const ofSquares = ofNumbers((node, context, rows) => variance(numbersOf(node, context, rows), lost));
  return (parts) => {
    const squared = ofSquares(parts).evaluate;
    const evaluate: Evaluate = (context, index) => {
      const value = squared(context, index) as Numeric | null;
      return value === null ? null : Math.sqrt(toDouble(value));
    };
    return { type: 'number', evaluate };
  };
}

const AGGREGATES = new Map<string, Aggregate>(
  Object.entries({
    sum: ofNumbers(sumOf, true),
    avg: ofNumbers((node, context, rows) => {
      const { count, at } = runningTotals(node, context, rows);
      return count === 0 ? null : divide(at(rows.length - 1), count);
    }),
    median: ofNumbers((node, context, rows) => {
      const values = numbersOf(node, context, rows).sort(orderOf('number'));
      return mean(values.slice((values.length - 1) >> 1, (values.length >> 1) + 1));
    }),
    var: ofNumbers((node, context, rows) => variance(numbersOf(node, context, rows), 1)),
    varp: ofNumbers((node, context, rows) => variance(numbersOf(node, context, rows), 0)),
    stdev: deviation(1),
    stdevp: deviation(0),
    count: ({ args, cached }) => ({
      type: 'number',
      evaluate: cached((context, rows) => presentValues(args[0] as Node, context, rows).length),
    }),
    min: extreme(-1),
    max: extreme(1),
    first: atEnd(0),
    last: atEnd(-1),
    mode,
    large: ranked(-1),
    small: ranked(1),
    percent: (parts) => {
      const node = numericArgument(parts);
      const sum = parts.cached((context, rows) => sumOf(node, context, rows));
      const evaluate: Evaluate = (context, index) => share(node.evaluate(context, index), sum(context, index));
      return { type: 'number', evaluate, perRow: true };
    },
    cumulativesum: cumulative(false),
    cumulativepercent: cumulative(true),
  } satisfies Record<string, Aggregate>),
);

export const isAggregate = (name: string): boolean => AGGREGATES.has(name);

/** With keys, only the first row of each value of them. */
function rowsOf(context: RowContext, start: number, end: number, keys: readonly Node[] | undefined): Rows {
  const rows = new Uint32Array(end - start);
  for (let at = 0; at < rows.length; at++) rows[at] = start + at;
  if (keys === undefined) return rows;
  const seen = new Set<unknown>();
  return rows.filter((row) => {
    const values = keys.map((key) => keyOf(key.evaluate(context, row)));
    return seen.size < seen.add(values.length === 1 ? values[0] : JSON.stringify(values)).size;
  });
}

export function aggregateCall(
  call: Call,
  args: readonly Node[],
  distinct: readonly Node[] | undefined,
  scope: Scope,
): Node {
  const { name, level = 0 } = call;
  const isRanked = name === 'large' || name === 'small';
  checkCount(args, isRanked ? 3 : 1, isRanked ? 3 : 1, call);
  if (level > (scope.groupCount ?? 0)) throw unknownName(`group ${level}`, call);
  if (distinct && name.startsWith('cumulative')) throw typeError(`${name} takes no DISTINCT`, call);
  const keys = distinct?.length === 0 ? [args[isRanked ? 1 : 0] as Node] : distinct;
  const inputs = derive('unknown', [...args, ...(distinct ?? [])], () => null);
  const cached: Parts['cached'] = (summarise) =>
    perRange(inputs, level, scope.groupCount ?? 0, (context, start, end) =>
      summarise(context, rowsOf(context, start, end, keys)),
    );
  const { type, evaluate, scale, perRow } = (AGGREGATES.get(name) as Aggregate)({ args, call, cached });
  const own = Reads.otherRows | (level > 0 ? Reads.groups | Reads.row : perRow ? Reads.row : 0);
  return { ...inputs, type, evaluate, scale, reads: (inputs.reads & ~Reads.row) | own };
}
