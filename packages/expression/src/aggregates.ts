import { doubleOf } from './arithmetic';
import { keyOf, orderOf } from './comparison';
import { expectType, finiteOrNull, toDecimal, toDouble } from './convert';
import { typeError, unknownName } from './errors';
import { counting, extreme, middleValues, sumInUnits, summing, valueMaker } from './foldings';
import { checkCount } from './functions/builtin';
import { derive, type Evaluate, isObserved, type Node, type Numeric, Reads, slotAt } from './node';
import { perRange, type Range, type Summary } from './ranges';
import { divide, mean, middle, variance } from './statistics';
import { Ends, Fold, type Folding, Recount } from './summaries';
import type { Call } from './syntax';
import type { ExpressionType, Result, RowContext, Scope } from './types';

type Present = NonNullable<Result>;

/** The indexes of the rows of one range, after DISTINCT. */
type Rows = Uint32Array;

interface Parts {
  readonly args: readonly Node[];
  readonly call: Call;
  readonly keys: readonly Node[] | undefined;
  /** Keeps a summary for each range. A row that is in no group has none. */
  kept<Kind extends Summary>(create: (range: Range) => Kind): (context: RowContext, index: number) => Kind | undefined;
}

type Aggregate = (
  parts: Parts,
) => Pick<Node, 'type' | 'evaluate' | 'scale' | 'exactly' | 'fixed'> & { perRow?: boolean };

const folded = <Item, Outcome>({ kept, keys }: Parts, folding: Folding<Item, Outcome>) =>
  kept((range) => new Fold(range, keys, folding));

const recounted = <Outcome>({ kept, keys }: Parts, summarise: (context: RowContext, rows: Rows) => Outcome) =>
  kept((range) => new Recount(range, keys, summarise));

const resultOf =
  (summaryAt: (context: RowContext, index: number) => { result: Result | undefined } | undefined): Evaluate =>
  (context, index) =>
    summaryAt(context, index)?.result ?? null;

function presentValues(node: Node, context: RowContext, rows: Rows): Present[] {
  const values: Present[] = [];
  for (const row of rows) {
    const value = node.evaluate(context, row);
    if (value !== null) values.push(value);
  }
  return values;
}

const numericArgument = ({ args, call }: Parts) => expectType(args[0] as Node, 'number', call.name, call);

function asType(value: Numeric | null, type: ExpressionType): Result {
  if (value === null) return null;
  return type === 'decimal' ? toDecimal(value) : typeof value === 'number' ? finiteOrNull(value) : value;
}

const sum: Aggregate = (parts) => {
  const node = numericArgument(parts);
  const sumAt = folded(parts, summing(node));
  const asDecimal = valueMaker(node, 'decimal');
  const exactly: Evaluate = (context, index) => {
    const fold = sumAt(context, index);
    return fold ? asDecimal(fold.total) : null;
  };
  const fixed = sumInUnits(node, (context, index) => sumAt(context, index)?.total);
  return { type: node.type, scale: node.scale, evaluate: resultOf(sumAt), exactly: node.exactly && exactly, fixed };
};

const average: Aggregate = (parts) => {
  const node = numericArgument(parts);
  const [sumAt, countAt] = [summing(node), counting(node)].map((folding) =>
    resultOf(folded(parts, folding as Folding<Numeric, Result>)),
  ) as [Evaluate, Evaluate];
  // A division of decimals is too dear to repeat for every row that shows it.
  let last: { total: Result; count: Result; value: Result } = { total: null, count: null, value: null };
  const evaluate: Evaluate = (context, index) => {
    const [total, count] = [sumAt(context, index), countAt(context, index)];
    if (total === null || !count) return null;
    if (total !== last.total || count !== last.count) {
      last = { total, count, value: asType(divide(total as Numeric, count as number), node.type) };
    }
    return last.value;
  };
  return { type: node.type, evaluate };
};

const median: Aggregate = (parts) => {
  const node = numericArgument(parts);
  const summary = recounted(parts, (context, rows) => {
    const values =
      middleValues(node, context, rows) ??
      middle((presentValues(node, context, rows) as Numeric[]).sort(orderOf('number')));
    return asType(mean(values), node.type);
  });
  return { type: node.type, evaluate: resultOf(summary) };
};

function ofNumbers(summarise: (values: Numeric[]) => Numeric | null): Aggregate {
  return (parts) => {
    const node = numericArgument(parts);
    const summary = recounted(parts, (context, rows) =>
      asType(summarise(presentValues(node, context, rows) as Numeric[]), node.type),
    );
    return { type: node.type, evaluate: resultOf(summary) };
  };
}

/** An aggregate that gives one of the values of its first argument. */
function picking(pick: (node: Node, parts: Parts) => Evaluate): Aggregate {
  return (parts) => {
    const node = parts.args[0] as Node;
    return { type: node.type, scale: node.scale, evaluate: pick(node, parts) };
  };
}

const atEnd = (end: 0 | -1) =>
  picking((node, parts) => {
    const valueAt = (context: RowContext, row: number | undefined) =>
      row === undefined ? null : node.evaluate(context, row);
    if (parts.keys) return resultOf(recounted(parts, (context, rows) => valueAt(context, rows.at(end))));
    const endsAt = parts.kept((range) => new Ends(range));
    return (context, index) => {
      const range = endsAt(context, index)?.range;
      return range?.length ? valueAt(range.context, range.indexAt(end === 0 ? 0 : range.length - 1)) : null;
    };
  });

/** Of values that are equally frequent, the first to appear. */
function mostFrequent(values: readonly Present[]): Result {
  const tallies = new Map<unknown, { value: Result; count: number }>();
  for (const value of values) {
    const tally = tallies.get(keyOf(value)) ?? { value, count: 0 };
    tally.count++;
    tallies.set(keyOf(value), tally);
  }
  let best = { value: null as Result, count: 0 };
  for (const tally of tallies.values()) if (tally.count > best.count) best = tally;
  return best.value;
}

function ranked(sign: number): Aggregate {
  return (parts) => {
    const { args, call } = parts;
    const [result, key, place] = args as [Node, Node, Node];
    const rank = expectType(place, 'number', call.name, call);
    const order = orderOf(key.type);
    const rowsInOrder = recounted(parts, (context, rows) =>
      Array.from(rows, (row) => ({ row, value: key.evaluate(context, row) as Present }))
        .filter(({ value }) => value !== null)
        .sort((a, b) => sign * order(a.value, b.value))
        .map(({ row }) => row),
    );
    const evaluate: Evaluate = (context, index) => {
      const row = rowsInOrder(context, index)?.result?.[Math.trunc(Number(rank.evaluate(context, index))) - 1];
      return row === undefined ? null : result.evaluate(context.totals?.context ?? context, row);
    };
    return { type: result.type, scale: result.scale, evaluate, perRow: (rank.reads & Reads.row) !== 0 };
  };
}

/** Gives a part over its whole. The whole is the same for many rows, and dear to turn into a double. */
function sharer(): (part: Result, whole: Result | undefined) => Result {
  let last: { whole: Result; double: number } = { whole: null, double: 0 };
  return (part, whole) => {
    if (part === null || !whole) return null;
    if (whole !== last.whole) last = { whole, double: toDouble(whole as Numeric) };
    return finiteOrNull(toDouble(part as Numeric) / last.double);
  };
}

function cumulative(asShare: boolean): Aggregate {
  return (parts) => {
    const node = numericArgument(parts);
    const sumAt = folded(parts, summing(node));
    const foldAt = (context: RowContext, index: number) =>
      context.totals || slotAt(context, index) < 0 ? undefined : sumAt(context, index);
    const fixed = sumInUnits(node, (context, index) => foldAt(context, index)?.itemUpToRow(index));
    const evaluate: Evaluate = (context, index) => foldAt(context, index)?.upToRow(index) ?? null;
    if (!asShare) return { type: node.type, scale: node.scale, evaluate, fixed, perRow: true };
    const part = doubleOf({ ...node, evaluate, fixed });
    const share = sharer();
    return {
      type: 'number',
      evaluate: (context, index) => share(part(context, index), foldAt(context, index)?.result),
      perRow: true,
    };
  };
}

function deviation(lost: number): Aggregate {
  const ofSquares = ofNumbers((values) => variance(values, lost));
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
    sum,
    avg: average,
    median,
    var: ofNumbers((values) => variance(values, 1)),
    varp: ofNumbers((values) => variance(values, 0)),
    stdev: deviation(1),
    stdevp: deviation(0),
    count: (parts) => ({ type: 'number', evaluate: resultOf(folded(parts, counting(parts.args[0] as Node))) }),
    min: picking((node, parts) => resultOf(folded(parts, extreme(node, -1)))),
    max: picking((node, parts) => resultOf(folded(parts, extreme(node, 1)))),
    first: atEnd(0),
    last: atEnd(-1),
    mode: picking((node, parts) =>
      resultOf(recounted(parts, (context, rows) => mostFrequent(presentValues(node, context, rows)))),
    ),
    large: ranked(-1),
    small: ranked(1),
    percent: (parts) => {
      const node = numericArgument(parts);
      const sumAt = folded(parts, summing(node));
      const [part, share] = [doubleOf(node), sharer()];
      const evaluate: Evaluate = (context, index) => share(part(context, index), sumAt(context, index)?.result);
      return { type: 'number', evaluate, perRow: true };
    },
    cumulativesum: cumulative(false),
    cumulativepercent: cumulative(true),
  } satisfies Record<string, Aggregate>),
);

export const isAggregate = (name: string): boolean => AGGREGATES.has(name);

export function aggregateCall(
  call: Call,
  args: readonly Node[],
  distinct: readonly Node[] | undefined,
  { groupCount = 0 }: Scope,
): Node {
  const { name, level = 0 } = call;
  const isRanked = name === 'large' || name === 'small';
  checkCount(args, isRanked ? 3 : 1, isRanked ? 3 : 1, call);
  const isGroup = typeof level === 'number' && level > 0;
  if (isGroup && level > groupCount) throw unknownName(`group ${level}`, call);
  if (distinct && name.startsWith('cumulative')) throw typeError(`${name} takes no DISTINCT`, call);
  const keys = distinct?.length === 0 ? [args[isRanked ? 1 : 0] as Node] : distinct;
  const inputs = [...args, ...(distinct ?? [])];
  const kept: Parts['kept'] = (create) => perRange(inputs, level, groupCount, create);
  const { type, evaluate, scale, exactly, fixed, perRow } = (AGGREGATES.get(name) as Aggregate)({
    args,
    call,
    keys,
    kept,
  });
  const node = derive(type, inputs, evaluate, { scale, exactly, fixed: inputs.some(isObserved) ? undefined : fixed });
  const own = Reads.otherRows | (isGroup ? Reads.groups | Reads.row : perRow || level !== 0 ? Reads.row : 0);
  return { ...node, reads: (node.reads & ~Reads.row) | own };
}
