import { keyOf } from './comparison';
import type { CompiledNode } from './compiled';
import { inOneRun } from './memo';
import type { Node } from './node';
import type { Compiled, RowContext } from './types';

function markBreaks(context: RowContext, { node, breaks }: { node: Node; breaks: Uint8Array }): void {
  let previous: unknown;
  for (let index = 0; index < breaks.length; index++) {
    const units = node.fixed?.units(context, index) ?? Number.POSITIVE_INFINITY;
    const key = units === Number.POSITIVE_INFINITY ? keyOf(node.evaluate(context, index)) : units;
    if (key !== previous && !Object.is(key, previous)) breaks[index] = 1;
    previous = key;
  }
}

/** For each level, the indexes at which its groups start. A break at one level also breaks those inside it. */
export function findGroupStarts(levels: readonly (readonly Compiled[])[], context: RowContext): Uint32Array[] {
  const breaks = new Uint8Array(context.slots.length).fill(1, 0, 1);
  return levels.map((keys) => {
    for (const key of keys) inOneRun(markBreaks, context, { node: (key as CompiledNode).node, breaks });
    const starts: number[] = [];
    for (let at = breaks.indexOf(1); at >= 0; at = breaks.indexOf(1, at + 1)) starts.push(at);
    return Uint32Array.from(starts);
  });
}

/** The indexes of each group's rows. Unless `adjacent`, a group gathers all the rows that have its keys. */
export function groupRows(keys: readonly Compiled[], context: RowContext, adjacent: boolean): Uint32Array[] {
  const { length } = context.slots;
  if (adjacent) {
    const all = new Uint32Array(length).map((_, at) => at);
    const [starts = []] = findGroupStarts([keys], context);
    return Array.from(starts, (start, at) => all.subarray(start, starts[at + 1]));
  }
  const groups = new Map<string, number[]>();
  for (let index = 0; index < length; index++) {
    const key = JSON.stringify(keys.map((each) => keyOf(each.evaluate(context, index))));
    if (!groups.get(key)?.push(index)) groups.set(key, [index]);
  }
  return Array.from(groups.values(), (indexes) => Uint32Array.from(indexes));
}
