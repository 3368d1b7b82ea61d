import { checkLimit } from '@pbds/values';
import { derive, type Node } from './node';
import type { Result } from './types';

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

/** Computed fields that each use the one before twice would otherwise take exponential time. */
export function rememberIfCostly(node: Node): Node {
  if (node.cost < COSTLY) return node;
  const values = new Map<number, Result>();
  let valuesRun = -1;
  const evaluate: Node['evaluate'] = (context, index) => {
    const known = valuesRun === run ? values.get(index) : undefined;
    if (known !== undefined) return known;
    const value = node.evaluate(context, index);
    if (valuesRun !== run || values.size >= MOST_REMEMBERED) values.clear();
    valuesRun = run;
    values.set(index, value);
    return value;
  };
  return derive(node.type, [node], evaluate, { cost: 1, scale: node.scale });
}
