// An expression cannot wait. When a global function has no answer yet, it fails with the calls that would supply one.
import { DataStoreError } from '@pbds/values';
import { inOneRun } from './memo';
import type { Node } from './node';
import type { RowContext } from './types';

/** One call of an asynchronous global function. */
export interface WaitingCall {
  readonly name: string;
  /** Makes the call, once, and keeps its result or its failure. */
  answer(): Promise<void>;
}

/** A synchronous method needs the result of an asynchronous global function that has not been called yet. */
export class FunctionPending extends DataStoreError {
  constructor(
    readonly calls: readonly WaitingCall[],
    /** Whether `calls` has the calls of all rows. */
    readonly isGathered = false,
  ) {
    const name = calls[0]?.name;
    const advice = 'use the awaited form of the method, or await withFunctions(() => …)';
    super('FUNCTION_PENDING', `The global function ${name} is asynchronous, and has no result yet; ${advice}`, {
      function: name,
    });
  }
}

function callsOfAllRows(context: RowContext, nodes: readonly Node[]): Set<WaitingCall> {
  const calls = new Set<WaitingCall>();
  for (const node of nodes.filter(({ globalFunctions }) => globalFunctions.size > 0)) {
    for (let index = 0; index < context.slots.length; index++) {
      try {
        node.evaluate(context, index);
      } catch (error) {
        // Any other failure is met again when the work is repeated.
        if (!(error instanceof FunctionPending)) continue;
        for (const call of error.calls) calls.add(call);
        if (error.isGathered) break;
      }
    }
  }
  return calls;
}

/** The error that work on all rows throws. It adds the other rows' calls, so that the work is not repeated for each. */
export function gathered(error: unknown, nodes: readonly Node[], context: RowContext): unknown {
  if (!(error instanceof FunctionPending) || error.isGathered) return error;
  return new FunctionPending([...new Set([...error.calls, ...inOneRun(callsOfAllRows, context, nodes)])], true);
}

/** Runs work that evaluates some nodes for all rows. */
export function overAllRows<Given, Outcome>(
  nodes: readonly Node[],
  work: (context: RowContext, given: Given) => Outcome,
  context: RowContext,
  given: Given,
): Outcome {
  try {
    return inOneRun(work, context, given);
  } catch (error) {
    throw gathered(error, nodes, context);
  }
}
