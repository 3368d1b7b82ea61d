import { entryOf } from '../model/objects';
import { type Dependent, plainName, type Shape } from '../model/structure';
import type { Intent } from './intents';

const modelsOf = (dependents: readonly Dependent[]): Shape[] =>
  dependents.flatMap(({ child, dependents: inner }) => [child, ...modelsOf(inner)]);

/** A model, and all that are saved with it. */
function tablesBelow(shape: Shape): Shape[] {
  const found = new Set([shape]);
  for (const outer of found) for (const { child, isLookup } of outer.relations) if (!isLookup) found.add(child);
  return [...found].flatMap((outer) => [outer, ...modelsOf(outer.dependents)]);
}

const referencedBy = (shape: Shape): string[] => [
  ...(shape.options.references ?? []).map(plainName),
  ...shape.relations.filter(({ isLookup }) => isLookup).map(({ child }) => child.tableId),
];

/** Whether the declarations say that rows of `later` may hold keys of rows of `earlier`. */
function comesBefore(earlier: Shape, later: Shape): boolean {
  if (earlier.tableId === later.tableId) return false;
  const below = new Set(tablesBelow(earlier).map(({ tableId }) => tableId));
  if (below.has(later.tableId)) return true;
  return (
    referencedBy(later).some((table) => below.has(table)) ||
    tablesBelow(later).some((shape) => referencedBy(shape).includes(earlier.tableId))
  );
}

function sorted(shapes: readonly Shape[], precedes: (a: Shape, b: Shape) => boolean): Shape[] {
  const left = new Set(shapes);
  return shapes.map(() => {
    const waiting = [...left];
    const next = waiting.find((shape) => !waiting.some((other) => precedes(other, shape))) ?? (waiting[0] as Shape);
    left.delete(next);
    return next;
  });
}

/**
 * Groups intents into runs of one model. They keep the order in which they were tracked, unless that goes against a
 * declared foreign key.
 */
export function inRuns(intents: readonly Intent[], direction: 'parentsFirst' | 'childrenFirst'): Intent[][] {
  const runs: Intent[][] = [];
  const spans = new Map<Shape, { first: number; last: number; intents: Intent[] }>();
  intents.forEach((intent, at) => {
    if (intents[at - 1]?.shape !== intent.shape) runs.push([]);
    runs.at(-1)?.push(intent);
    const span = entryOf(spans, intent.shape, () => ({ first: at, last: at, intents: [] }));
    span.last = at;
    span.intents.push(intent);
  });
  const before = (a: Shape, b: Shape) => comesBefore(a, b) && !comesBefore(b, a);
  const precedes = direction === 'parentsFirst' ? before : (a: Shape, b: Shape) => before(b, a);
  const all = [...spans];
  const isInOrder = all.every(([a, { last }]) => all.every(([b, { first }]) => last <= first || !precedes(a, b)));
  return isInOrder ? runs : sorted([...spans.keys()], precedes).map((shape) => spans.get(shape)?.intents ?? []);
}
