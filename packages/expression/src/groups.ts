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
