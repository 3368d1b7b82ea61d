// Where a batch's numbers come from: a column's own array, or values that `evaluate` gave.
import { dateText, isoDays, isoTicks, type NumberVector, type TemporalVector, timeText, WIDE } from '@pbds/values';
import { isNumericValue, toDecimal } from '../convert';
import { type Fixed, isTemporalType, type Node } from '../node';
import type { ExpressionType, Result } from '../types';
import { SHORT, unitOf } from '../units';
import { type Batch, type Numbers, numbersOf, type Rows, scratch } from './batch';
import { isRun } from './counting';
import { approximate, isExtreme, placesOf, ROUNDING } from './scaling';

const MOST_CONSTANT_PLACES = 15;
/** In place of an error or of ticks: no numbers can stand for the value. */
export const UNREADABLE = -1;

/** A column's values for the rows. They may be the column's own memory. */
export function gathered(data: Float64Array, { slots, isInOrder }: Batch, rows: Rows): Float64Array {
  if (isInOrder && isRun(rows)) return data.subarray(rows[0], (rows[0] as number) + rows.length);
  const values = scratch().numbers;
  for (let at = 0; at < rows.length; at++) values[at] = data[slots[rows[at] as number] as number] as number;
  return values;
}

export function numberColumn(vector: NumberVector, batch: Batch, rows: Rows): Numbers {
  const { slots, doubts } = batch;
  const held = gathered(vector.data, batch, rows);
  const scale = vector.type.kind === 'double' ? undefined : vector.places;
  if (!vector.mayHoldWide) return numbersOf(held, scale);
  const [values, errors] = [scratch().numbers, scratch().numbers.fill(0, 0, rows.length)];
  values.set(held);
  for (let at = 0; at < rows.length; at++) {
    if (values[at] !== WIDE) continue;
    values[at] = vector.number(slots[rows[at] as number] as number) * vector.unit;
    errors[at] = Math.abs(values[at] as number) * ROUNDING;
  }
  return approximate(numbersOf(values, scale, errors), rows, doubts);
}

export function temporalColumn({ type, days, ticks }: TemporalVector, batch: Batch, rows: Rows): Numbers {
  if (type.kind === 'date') return numbersOf(gathered(days, batch, rows), 0);
  const held = gathered(ticks, batch, rows);
  const times = scratch().numbers;
  // An expression sees six digits of a second.
  for (let at = 0; at < rows.length; at++) times[at] = Math.floor((held[at] as number) / 10) * 10;
  return type.kind === 'time' ? numbersOf(times, 0) : numbersOf(gathered(days, batch, rows), 0, undefined, times);
}

/** Values of one type as pairs of numbers. The extra one is a number's error, or a datetime's ticks. */
export interface Pairs {
  readonly values: Float64Array;
  readonly extras: Float64Array;
}

export const scratchPairs = (): Pairs => ({ values: scratch().numbers, extras: scratch().numbers });

/** Dates and times compare as text, which numbers follow only for their usual spelling. */
function putMoment(text: string, type: ExpressionType, { values, extras }: Pairs, at: number): void {
  const days = type === 'time' ? 0 : isoDays(text);
  const ticks = type === 'date' ? 0 : isoTicks(text, type === 'time' ? 0 : 11);
  if (Number.isNaN(days + ticks)) return;
  const spelled =
    type === 'date' ? dateText(days) : (type === 'time' ? '' : `${dateText(days)} `) + timeText(ticks, true);
  values[at] = type === 'time' ? ticks : days;
  if (spelled === text) extras[at] = type === 'datetime' ? ticks : 0;
}

export function putResult(result: Result, { type, exactly }: Node, pairs: Pairs, at: number): void {
  const { values, extras } = pairs;
  values[at] = Number.NaN;
  extras[at] = result === null ? 0 : UNREADABLE;
  if (isTemporalType(type)) {
    if (typeof result === 'string') putMoment(result, type, pairs, at);
  } else if (typeof result === 'boolean') {
    values[at] = Number(result);
    extras[at] = 0;
  } else if (isNumericValue(result)) {
    const isDouble = typeof result === 'number';
    const value = isDouble ? result : result.toNumber();
    // A Decimal where a double is expected makes later steps decimal, which the loops would not follow.
    const isExact = type === 'decimal' ? !isDouble && result.precision() <= 15 : isDouble && exactly === undefined;
    values[at] = value;
    if (isExact && isDouble) extras[at] = 0;
    else if (!isExtreme(value) && (value !== 0 || isDouble || result.isZero())) {
      extras[at] = isExact ? 0 : Math.abs(value) * ROUNDING;
    }
  }
}

export function fromPairs({ values, extras }: Pairs, type: ExpressionType, rows: Rows, doubts: number[]): Numbers {
  let isExact = true;
  for (let at = 0; at < rows.length; at++) {
    if (extras[at] === UNREADABLE) doubts.push(rows[at] as number);
    else if (extras[at] !== 0) isExact = false;
  }
  if (isTemporalType(type)) return numbersOf(values, 0, undefined, type === 'datetime' ? extras : undefined);
  return numbersOf(values, undefined, isExact ? undefined : extras);
}

export function fromResults(results: readonly Result[], node: Node, rows: Rows, doubts: number[]): Numbers {
  const pairs = scratchPairs();
  const { values, extras } = pairs;
  const takesDoubles = node.type === 'number' && node.exactly === undefined;
  for (let at = 0; at < rows.length; at++) {
    const result = results[at] as Result;
    extras[at] = 0;
    if (takesDoubles && typeof result === 'number') values[at] = result;
    else if (at === 0 || result !== results[at - 1]) putResult(result, node, pairs, at);
    else {
      // The rows of a group share one Decimal, which is dear to read.
      values[at] = values[at - 1] as number;
      extras[at] = extras[at - 1] as number;
    }
  }
  return fromPairs(pairs, node.type, rows, doubts);
}

/** For a decimal that has no form but gives its units row by row, as a sum does. */
export function fromUnits({ units, scale }: Fixed, { context, doubts }: Batch, rows: Rows): Numbers {
  const values = scratch().numbers;
  for (let at = 0; at < rows.length; at++) {
    values[at] = units(context, rows[at] as number);
    if (Math.abs(values[at] as number) >= SHORT) doubts.push(rows[at] as number);
  }
  return numbersOf(values, scale);
}

function readConstant(node: Node, { context }: Batch): { value: number; extra: number; scale: number | undefined } {
  const pairs = scratchPairs();
  // Where the value is the same before and after it is rounded to a double, it is exact.
  const unrounded = node.exactly?.(context, 0) ?? null;
  const result = node.evaluate(context, 0);
  const isUnchanged = typeof result === 'number' && isNumericValue(unrounded) && toDecimal(unrounded).eq(result);
  putResult(result, isUnchanged ? { ...node, exactly: undefined } : node, pairs, 0);
  const [value, extra] = [pairs.values[0] as number, pairs.extras[0] as number];
  const places = extra === 0 ? placesOf(value, MOST_CONSTANT_PLACES) : -1;
  return places < 0
    ? { value, extra, scale: undefined }
    : { value: Math.round(value * unitOf(places)), extra, scale: places };
}

/** A value that is the same for all rows: in units if it has a scale, and with its error or ticks. */
export const constantOf = (node: Node, batch: Batch) => batch.kept(node, readConstant);

export function constantNumbers(node: Node, batch: Batch, rows: Rows): Numbers {
  const { value, extra, scale } = constantOf(node, batch);
  const values = scratch().numbers.fill(value, 0, rows.length);
  if (extra === 0 && node.type !== 'datetime') return numbersOf(values, isTemporalType(node.type) ? 0 : scale);
  return fromPairs({ values, extras: scratch().numbers.fill(extra, 0, rows.length) }, node.type, rows, batch.doubts);
}
