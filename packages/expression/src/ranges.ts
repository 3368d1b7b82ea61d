import { type Node, Reads } from './node';
import type { RowContext } from './types';

const ONE_GROUP = [0];

/** The results of one aggregate on one context, and what they were computed from. */
interface Cache<Summary> {
  readonly table: RowContext['table'];
  readonly slots: RowContext['slots'];
  readonly dataVersion: number;
  version: number | undefined;
  /** The arguments and group breaks that were read. */
  readonly state: readonly unknown[];
  readonly starts: ArrayLike<number>;
  readonly summaries: Map<number, Summary>;
}

function groupOf(starts: ArrayLike<number>, index: number): number {
  let low = 0;
  let high = starts.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((starts[middle] as number) <= index) low = middle;
    else high = middle - 1;
  }
  return low;
}

/**
 * Gives the summary of the range around a row: all rows at level 0, else its group. Each range is summed up once,
 * when first asked for, and again only after something that `inputs` reads has changed.
 */
export function perRange<Summary>(
  inputs: Pick<Node, 'columns' | 'reads'>,
  level: number,
  groupCount: number,
  summarise: (context: RowContext, start: number, end: number) => Summary,
): (context: RowContext, index: number) => Summary {
  const caches = new WeakMap<RowContext, Cache<Summary>>();
  const columns = [...inputs.columns];
  const innerLevels = inputs.reads & Reads.groups ? groupCount : 0;
  const stateOf = (context: RowContext) => [
    (level > 0 && context.groupStarts?.(level)) || ONE_GROUP,
    ...Array.from({ length: innerLevels }, (_, at) => context.groupStarts?.(at + 1)),
    ...(inputs.reads & Reads.arguments ? (context.arguments ?? []) : []),
    inputs.reads & Reads.state ? context.version : 0,
  ];

  function cacheFor(context: RowContext): Cache<Summary> {
    const { table, slots, version } = context;
    let dataVersion = slots.version;
    for (const column of columns) dataVersion += table.vector(column).version;
    const known = caches.get(context);
    const sameData = known?.dataVersion === dataVersion && known.table === table && known.slots === slots;
    if (sameData && known.version === version) return known;
    const state = stateOf(context);
    if (sameData && state.length === known.state.length && state.every((item, at) => item === known.state[at])) {
      known.version = version;
      return known;
    }
    const starts = state[0] as ArrayLike<number>;
    const cache = { table, slots, dataVersion, version, state, starts, summaries: new Map<number, Summary>() };
    caches.set(context, cache);
    return cache;
  }

  return (context, index) => {
    const { starts, summaries, slots } = cacheFor(context);
    const group = groupOf(starts, index);
    let summary = summaries.get(group);
    if (summary === undefined) {
      // Breaks are stale after an edit, and may then lie past the last row.
      const end = Math.min(starts[group + 1] ?? slots.length, slots.length);
      summary = summarise(context, Math.min(group === 0 ? 0 : (starts[group] as number), end), end);
      summaries.set(group, summary);
    }
    return summary;
  };
}
