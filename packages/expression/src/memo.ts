import { checkLimit } from '@pbds/values';
import { derive, type Node } from './node';
import type { RowContext } from './types';

const COSTLY = 64;
const MOST_REMEMBERED = 4096;

/** Rises around every call from outside. Nothing that an expression reads can change while it stays the same. */
let run = 0;
let openRuns = 0;

/** Runs work in which costly computed fields may remember their values. */
export function inOneRun<A, B, Outcome>(work: (a: A, b: B) => Outcome, a: A, b: B): Outcome {
  // Describe and global functions can evaluate expressions in their turn.
  checkLimit('childDepth', openRuns, 'The nesting of evaluations');
  openRuns++;
  run++;
  try {
    return work(a, b);
  } finally {
    openRuns--;
    run++;
  }
}

function remembering<Outcome>(
  read: (context: RowContext, index: number) => Outcome,
): (context: RowContext, index: number) => Outcome {
  const values = new Map<number, Outcome>();
  let valuesRun = -1;
  // The list's totals, if it has any, are another context's: this tells the two apart without keeping either alive.
  let ofOtherBuffer = false;
  return (context, index) => {
    const isCurrent = () => valuesRun === run && ofOtherBuffer === (context.totals !== undefined);
    const known = isCurrent() ? values.get(index) : undefined;
    if (known !== undefined) return known;
    const value = read(context, index);
    if (!isCurrent() || values.size >= MOST_REMEMBERED) values.clear();
    valuesRun = run;
    ofOtherBuffer = context.totals !== undefined;
    values.set(index, value);
    return value;
  };
}

/** Computed fields that each use the one before twice would otherwise take exponential time. */
export function rememberIfCostly(node: Node): Node {
  if (node.cost < COSTLY) return node;
  const { type, evaluate, scale, fixed, exactly } = node;
  return derive(type, [node], remembering(evaluate), {
    cost: 1,
    form: { kind: 'same', operand: node },
    scale,
    fixed: fixed && { ...fixed, units: remembering(fixed.units) },
    exactly: exactly && remembering(exactly),
  });
}
