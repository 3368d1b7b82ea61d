import {
  isoDays,
  isoTicksAfterDate,
  NumberVector,
  StringVector,
  TemporalVector,
  TICKS_PER_SECOND,
  type Vector,
} from '@pbds/values';
import { trimBlanksRight } from './collation';
import { isNumericValue, toDouble } from './convert';
import { isTemporalType } from './node';
import type { ExpressionType, Result } from './types';

const NONE = -1;
const double = new Float64Array(1);
const words = new Int32Array(double.buffer);

function hashNumber(value: number): number {
  double[0] = value + 0;
  return (words[1] as number) ^ Math.imul(words[0] as number, 0x85ebca6b);
}

function hashText(text: string): number {
  const key = trimBlanksRight(text);
  let hash = 0;
  for (let at = 0; at < key.length; at++) hash = Math.imul(hash ^ key.charCodeAt(at), 0x01000193);
  return hash;
}

const hashMoment = (days: number, ticks: number) => hashNumber(days * 86_400 + Math.floor(ticks / TICKS_PER_SECOND));

/** The hash of the cells that equal a value; undefined if the column is converted before it is compared. */
export function hashOfValue(vector: Vector, value: Result, type: ExpressionType): number | undefined {
  if (vector instanceof NumberVector) return isNumericValue(value) ? hashNumber(toDouble(value)) : undefined;
  if (typeof value !== 'string') return undefined;
  if (vector instanceof StringVector) return type === 'string' ? hashText(value) : undefined;
  const hasDays = vector instanceof TemporalVector && isTemporalType(type) && type !== 'time';
  return hasDays ? hashMoment(isoDays(value), isoTicksAfterDate(value)) : undefined;
}

function hashOfCell(vector: Vector, slot: number): number {
  if (vector instanceof NumberVector) return hashNumber(vector.number(slot));
  if (vector instanceof TemporalVector) return hashMoment(vector.days[slot] as number, vector.ticks[slot] ?? 0);
  return hashText(vector.text(slot));
}

/** The slots of a column by the hash of their values, as chains in typed arrays. It follows the vector's journal. */
export class KeyIndex {
  private readonly shift: number;
  private readonly heads: Int32Array;
  private readonly counts: Int32Array;
  private readonly buckets: Int32Array;
  private readonly next: Int32Array;
  private readonly previous: Int32Array;
  private version: number;

  constructor(
    private readonly vector: Vector,
    length: number,
  ) {
    this.shift = Math.clz32(length + (length >>> 2));
    const room = 2 ** (32 - this.shift);
    this.heads = new Int32Array(room).fill(NONE);
    this.counts = new Int32Array(room);
    this.buckets = new Int32Array(room).fill(NONE);
    this.next = new Int32Array(room);
    this.previous = new Int32Array(room);
    for (let slot = 0; slot < length; slot++) this.link(slot);
    this.version = vector.watch();
  }

  /** Gives false if it cannot, and is then of no more use. */
  catchUp(): boolean {
    const written = this.vector.since(this.version);
    if (written === undefined || written.some((slot) => slot >= this.buckets.length)) return false;
    for (const slot of written) {
      this.unlink(slot);
      this.link(slot);
    }
    this.version = this.vector.watch();
    return true;
  }

  count(hash: number): number {
    return this.counts[this.bucketOf(hash)] as number;
  }

  /** Every slot with a value of this hash, and perhaps a few others. */
  slots(hash: number): number[] {
    const slots: number[] = [];
    for (let slot = this.heads[this.bucketOf(hash)] as number; slot !== NONE; slot = this.next[slot] as number) {
      slots.push(slot);
    }
    return slots;
  }

  private bucketOf(hash: number): number {
    return Math.imul(hash ^ (hash >>> 15), 0x9e3779b1) >>> this.shift;
  }

  private link(slot: number): void {
    if (this.vector.isNull(slot)) return;
    const bucket = this.bucketOf(hashOfCell(this.vector, slot));
    const head = this.heads[bucket] as number;
    this.next[slot] = head;
    this.previous[slot] = NONE;
    if (head !== NONE) this.previous[head] = slot;
    this.heads[bucket] = slot;
    this.buckets[slot] = bucket;
    (this.counts[bucket] as number)++;
  }

  private unlink(slot: number): void {
    const bucket = this.buckets[slot] as number;
    if (bucket === NONE) return;
    const [before, after] = [this.previous[slot] as number, this.next[slot] as number];
    if (before === NONE) this.heads[bucket] = after;
    else this.next[before] = after;
    if (after !== NONE) this.previous[after] = before;
    this.buckets[slot] = NONE;
    (this.counts[bucket] as number)--;
  }
}
