// The values of a sort key that is an expression, worked out a batch at a time.
import { BATCH_ROWS } from '../batch/batch';
import { Evaluator } from '../batch/evaluator';
import { type Pairs, putResult, UNREADABLE } from '../batch/reading';
import { ROUNDING } from '../batch/scaling';
import type { Node } from '../node';
import type { Result, RowContext } from '../types';
import { unitOf } from '../units';

export function computedTexts(node: Node, context: RowContext, slots: Uint32Array): (string | null)[] {
  const texts = new Array<Result>(slots.length).fill(null);
  const evaluator = new Evaluator(context, slots);
  evaluator.inBatches((rows, start) => {
    const doubted = evaluator.attempt(() => {
      const results = evaluator.results(node, rows);
      for (let at = 0; at < rows.length; at++) texts[start + at] = results[at] as Result;
    });
    for (const index of doubted ?? rows) texts[index] = node.evaluate(context, index);
  });
  return texts as (string | null)[];
}

/** `extras` holds the ticks of datetimes, or the errors of numbers of which some are not exact. */
export interface ComputedNumbers {
  readonly values: Float64Array;
  readonly extras: Float64Array | undefined;
}

function unscale({ values, extras }: ComputedNumbers, start: number, scale: number): void {
  const [unit, end] = [unitOf(scale), Math.min(values.length, start + BATCH_ROWS)];
  for (let at = start; at < end; at++) (values[at] as number) /= unit;
  for (let at = start; extras !== undefined && at < end; at++) {
    const error = extras[at] as number;
    if (error > 0) extras[at] = error / unit + Math.abs(values[at] as number) * ROUNDING;
  }
}

/** Whole units where all rows have them at one scale, as they sort quickest. Undefined if numbers cannot stand for all. */
export function computedNumbers(node: Node, context: RowContext, slots: Uint32Array): ComputedNumbers | undefined {
  const values = new Float64Array(slots.length);
  let extras = undefined as Float64Array | undefined;
  const scales: number[] = [];
  const unsure: number[] = [];
  const evaluator = new Evaluator(context, slots);
  evaluator.inBatches((rows, start) => {
    let scale = 0;
    const doubted = evaluator.attempt(() => {
      const numbers = evaluator.numbers(node, rows);
      const extra = numbers.ticks ?? numbers.errors;
      scale = numbers.scale ?? 0;
      values.set(numbers.values.subarray(0, rows.length), start);
      if (extra === undefined) return;
      extras ??= new Float64Array(slots.length);
      extras.set(extra.subarray(0, rows.length), start);
    });
    scales.push(scale);
    for (const index of doubted ?? rows) unsure.push(index);
  });
  if (unsure.length === 0 && scales.every((scale) => scale === scales[0])) return { values, extras };
  for (const [batch, scale] of scales.entries()) if (scale > 0) unscale({ values, extras }, batch * BATCH_ROWS, scale);
  if (unsure.length === 0) return { values, extras };
  const pairs: Pairs = { values, extras: extras ?? new Float64Array(slots.length) };
  for (const index of unsure) putResult(node.evaluate(context, index), node, pairs, index);
  return unsure.some((index) => pairs.extras[index] === UNREADABLE) ? undefined : pairs;
}
