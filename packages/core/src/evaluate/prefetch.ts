// An awaited method fetches what the computed fields need of asynchronous global functions, so that GetItem can read
// them afterwards.
import { type Compiled, FunctionPending, type WaitingCall } from '@pbds/expression';
import { DataStoreError } from '@pbds/values';
import type { Shape } from '../design/shape';
import type { View } from './view';

/** Runs a read for the sake of the calls that it needs. Any other failure is left for the read that wants the value. */
function requireAnswers(read: () => unknown): void {
  try {
    read();
  } catch (error) {
    if (error instanceof FunctionPending || !(error instanceof DataStoreError)) throw error;
  }
}

const callers = new WeakMap<Shape, readonly Compiled[]>();

/** The computed fields that call global functions. */
function callersOf({ design }: View): readonly Compiled[] {
  let found = callers.get(design.shape);
  if (found === undefined) {
    const compiled: Compiled[] = [];
    for (const { expression } of design.scope.computes ?? []) {
      requireAnswers(() => compiled.push(design.shape.compute(expression)));
    }
    found = compiled.filter(({ globalFunctions }) => globalFunctions.length > 0);
    callers.set(design.shape, found);
  }
  return found;
}

/** Throws FunctionPending if the groups cannot be found yet. */
export function requireGroups(view: View): void {
  if (view.definition.groups.length > 0) requireAnswers(() => view.printContext().groups(1));
}

/** Throws FunctionPending with the calls that the computed fields need, for the rows from index `first` up to `end`. */
export function requireComputes(view: View, first = 0, end = view.buffers.primary.length): void {
  const { functions } = view.host;
  if (!functions.hasAny) return;
  const context = view.context();
  const calls = new Set<WaitingCall>();
  for (const compiled of callersOf(view)) {
    const mayWait = () => compiled.globalFunctions.some((name) => functions.mayWait(name));
    for (let index = first; index < end && mayWait(); index++) {
      try {
        compiled.evaluate(context, index);
      } catch (error) {
        if (!(error instanceof DataStoreError)) throw error;
        if (!(error instanceof FunctionPending)) continue;
        for (const call of error.calls) calls.add(call);
        if (error.isGathered) break;
      }
    }
  }
  if (calls.size > 0) throw new FunctionPending([...calls], true);
}
