// Filter's fast path: one column against one value, in a tight loop over the vector's own array.
import { isoDays, isoTicksAfterDate, NumberVector, StringVector, TemporalVector, WIDE } from '@pbds/values';
import { trimBlanksRight } from './collation';
import { toDecimal } from './convert';
import { type Evaluate, isSameForAllRows, type Node, type Numeric, Reads, type Sieve } from './node';
import type { Relation } from './syntax';

const MOST_REMEMBERED = 4096;

function rowByRow(evaluate: Evaluate): Sieve {
  return (context, slots) => {
    const marks = new Uint8Array(slots.length);
    for (let at = 0; at < marks.length; at++) marks[at] = evaluate(context, at) === true ? 1 : 0;
    return marks;
  };
}

export function sieveOf({ sieve, evaluate, columns, reads }: Node): Sieve {
  const [column] = columns;
  if (sieve) return sieve;
  if (column === undefined || columns.size > 1 || (reads & ~Reads.arguments) !== Reads.row) return rowByRow(evaluate);
  return (context, slots) =>
    (context.table.vector(column) instanceof StringVector ? textSieve(column, evaluate) : rowByRow(evaluate))(
      context,
      slots,
    );
}

/** Null, being NaN, is neither below, at nor above the bound. */
function markNumbers(data: Float64Array, slots: Uint32Array, relation: Relation, bound: number): Uint8Array {
  const [below, same, above] = ['<', '=', '>'].map((sign) => Number(relation.includes(sign))) as [
    number,
    number,
    number,
  ];
  const marks = new Uint8Array(slots.length);
  for (let at = 0; at < marks.length; at++) {
    const value = data[slots[at] as number] as number;
    marks[at] = (+(value < bound) & below) | (+(value === bound) & same) | (+(value > bound) & above);
  }
  return marks;
}

function markEqualTexts(data: (string | null)[], slots: Uint32Array, wanted: string, ifEqual: number): Uint8Array {
  const marks = new Uint8Array(slots.length);
  const { length } = wanted;
  const last = wanted.charCodeAt(length - 1);
  for (let at = 0; at < marks.length; at++) {
    const text = data[slots[at] as number] as string | null;
    if (text === null) continue;
    // Texts of one column tend to start alike, so the last character tells them apart soonest.
    const mayEqual = text.length >= length && (length === 0 || text.charCodeAt(length - 1) === last);
    const equal = mayEqual && trimBlanksRight(text) === wanted;
    marks[at] = equal ? ifEqual : ifEqual ^ 1;
  }
  return marks;
}

/** For a condition on one string column alone: asks once for each distinct text, while those are few. */
function textSieve(column: number, evaluate: Evaluate): Sieve {
  return (context, slots) => {
    const { data } = context.table.vector(column) as StringVector;
    const marks = new Uint8Array(slots.length);
    const known = new Map<string | null, number>();
    for (let at = 0; at < marks.length; at++) {
      const text = data[slots[at] as number] as string | null;
      const isFew = known.size < MOST_REMEMBERED;
      let mark = isFew ? known.get(text) : undefined;
      if (mark === undefined) {
        mark = evaluate(context, at) === true ? 1 : 0;
        if (isFew) known.set(text, mark);
      }
      marks[at] = mark;
    }
    return marks;
  };
}

/** The bound in the vector's own units. One between two whole units stands halfway, which compares the same. */
function boundIn(vector: NumberVector, value: Numeric): number {
  if (vector.type.kind === 'double') return typeof value === 'number' ? value : Number.NaN;
  const units = toDecimal(value).times(vector.unit);
  if (units.abs().gte(2 ** 51)) return Number.NaN;
  return units.isInteger() ? units.toNumber() : units.floor().toNumber() + 0.5;
}

/** `exact` decides the rows that the fast loop cannot. */
export function columnSieve(subject: Node, relation: Relation, operand: Node, exact: Evaluate): Sieve | undefined {
  const { column } = subject;
  if (column === undefined || !isSameForAllRows(operand)) return undefined;
  const isEquality = relation === '=' || relation === '<>';
  if (subject.type === 'string' && !(isEquality && operand.type === 'string')) return undefined;
  if (subject.type === 'time' || operand.type === 'time') return undefined;
  return (context, slots) => {
    const vector = context.table.vector(column);
    const value = operand.evaluate(context, 0);
    if (value === null) return new Uint8Array(slots.length);
    const settle = (marks: Uint8Array, data: Float64Array, unsure: number) => {
      for (let at = 0; at < marks.length; at++) {
        if (data[slots[at] as number] === unsure) marks[at] = exact(context, at) === true ? 1 : 0;
      }
      return marks;
    };
    if (vector instanceof StringVector) {
      return markEqualTexts(vector.data, slots, trimBlanksRight(value as string), relation === '=' ? 1 : 0);
    }
    if (vector instanceof TemporalVector) {
      const day = isoDays(value as string);
      const marks = markNumbers(vector.days, slots, relation, day);
      const isWholeDays = subject.type === 'date' && isoTicksAfterDate(value as string) === 0;
      return isWholeDays ? marks : settle(marks, vector.days, day);
    }
    const bound = vector instanceof NumberVector ? boundIn(vector, value as Numeric) : Number.NaN;
    if (!(vector instanceof NumberVector) || Number.isNaN(bound)) return rowByRow(exact)(context, slots);
    const marks = markNumbers(vector.data, slots, relation, bound);
    return vector.mayHoldWide ? settle(marks, vector.data, WIDE) : marks;
  };
}
