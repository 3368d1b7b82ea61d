import { compileExpression, compileSort, groupRows, type RowContext, splitExpressions } from '@pbds/expression';
import { SlotList } from '@pbds/values';
import type { RowSource } from '../types';
import type { Loop } from './syntax';

/** Some rows of a source, as indexes into its `rows`. */
export interface Selection {
  readonly source: RowSource;
  /** Undefined for all of them, in order. */
  readonly indexes?: Uint32Array;
}

export const sizeOf = ({ source, indexes }: Selection): number => (indexes ?? source.rows.slots).length;

const placesOfSelection = new WeakMap<Selection, Map<number, number>>();

/** Where in the selection a row of the source is; 0 if it is not there. */
export function placeIn(selection: Selection, index: number): number {
  const { indexes } = selection;
  if (indexes === undefined || indexes[0] === index) return indexes ? 0 : index;
  const places = placesOfSelection.get(selection) ?? new Map(Array.from(indexes, (each, place) => [each, place]));
  placesOfSelection.set(selection, places);
  return places.get(index) ?? 0;
}

const contexts = new WeakMap<Selection, RowContext>();

/** The selection as all the rows that an expression sees. */
export function contextOf(selection: Selection): RowContext {
  const { source, indexes } = selection;
  if (indexes === undefined) return source.rows;
  let context = contexts.get(selection);
  if (context === undefined) {
    const slots = SlotList.from(indexes.map((index) => source.rows.slots.at(index)));
    context = Object.create(source.rows, { slots: { value: slots }, groups: { value: undefined } }) as RowContext;
    contexts.set(selection, context);
  }
  return context;
}

const compiledOfLoop = new WeakMap<Loop, WeakMap<object, ReturnType<typeof compileLoop>>>();

function compileLoop({ orderBy, groupBy, orderInGroup }: Loop, { scope }: RowSource) {
  return {
    order: orderBy ? compileSort(orderBy, scope) : undefined,
    keys: splitExpressions(groupBy ?? '').map((key) => compileExpression(key, scope)),
    orderInGroup: orderInGroup ? compileSort(orderInGroup, scope) : undefined,
  };
}

function compiledLoop(loop: Loop, source: RowSource) {
  const byScope = compiledOfLoop.get(loop) ?? new WeakMap();
  if (!byScope.has(source.scope)) compiledOfLoop.set(loop, byScope.set(source.scope, compileLoop(loop, source)));
  return byScope.get(source.scope) as ReturnType<typeof compileLoop>;
}

function picked(selection: Selection, places: Uint32Array): Selection {
  const { source, indexes } = selection;
  return { source, indexes: indexes ? places.map((place) => indexes[place] as number) : places };
}

export function ordered(selection: Selection, loop: Loop): Selection {
  const { order } = compiledLoop(loop, selection.source);
  return order ? picked(selection, order.order(contextOf(selection))) : selection;
}

/** Groups come in the order of their first rows. */
export function* groupsOf(selection: Selection, loop: Loop): Iterable<Selection> {
  const { keys, orderInGroup } = compiledLoop(loop, selection.source);
  for (const places of groupRows(keys, contextOf(selection), loop.adjacent ?? false)) {
    const group = picked(selection, places);
    yield orderInGroup ? picked(group, orderInGroup.order(contextOf(group))) : group;
  }
}
