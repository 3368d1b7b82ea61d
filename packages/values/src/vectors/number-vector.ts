import { type DataType, Decimal, type InputValue, isDecimal } from '../datatype';
import { isNumberText } from '../spelling';
import { NO_DATA, resized, Vector } from './vector';

/** In `data`, marks a value that a double cannot hold exactly. Its digits are kept as text. */
export const WIDE = Number.POSITIVE_INFINITY;

export const POWERS_OF_TEN: readonly number[] = Array.from({ length: 23 }, (_, n) => Number(`1e${n}`));
/** Below this, distinct scaled values stay distinct as doubles. */
const NARROW_LIMIT = 1e15;
/** The widest decimal of SQL Server; PowerBuilder's own has 28 digits. */
const MOST_WHOLE_DIGITS = 38;

const INTEGER_RANGES: Record<string, [number, number]> = {
  ulong: [0, 2 ** 32 - 1],
  longlong: [-Number.MAX_VALUE, Number.MAX_VALUE],
};

/** Integers, doubles and decimals. A decimal is held as a whole number of its smallest unit. */
export class NumberVector extends Vector {
  /** Each value times `unit`; NaN for null, `WIDE` for a value to be read with `decimal`. */
  data: Float64Array = NO_DATA;
  readonly unit: number;
  /** The power of ten that `unit` is. */
  readonly places: number;
  private readonly min: number = -Number.MAX_VALUE;
  private readonly max: number = Number.MAX_VALUE;
  private wide: Map<number, string> | undefined;

  constructor(type: DataType) {
    super(type);
    this.places = type.scale !== undefined && type.scale <= 15 ? type.scale : 0;
    this.unit = POWERS_OF_TEN[this.places] as number;
    if (type.kind === 'integer') [this.min, this.max] = INTEGER_RANGES[type.name] ?? [-(2 ** 31), 2 ** 31 - 1];
  }

  /** False when every value is in `data`, so that sums and comparisons there are exact. */
  get mayHoldWide(): boolean {
    return this.wide !== undefined;
  }

  resize(capacity: number): void {
    this.data = resized(this.data, capacity);
  }

  clear(start: number, end: number): void {
    this.recordAll();
    this.data.fill(Number.NaN, start, end);
    if (start === 0 && end >= this.data.length) this.wide = undefined;
  }

  isNull(slot: number): boolean {
    return Number.isNaN(this.data[slot]);
  }

  /** The nearest double; NaN for null. */
  number(slot: number): number {
    const held = this.data[slot] as number;
    return held === WIDE ? Number(this.wideText(slot)) : held / this.unit;
  }

  decimal(slot: number): Decimal | null {
    return this.isNull(slot) ? null : new Decimal(this.text(slot));
  }

  get(slot: number): number | Decimal | null {
    const held = this.data[slot] as number;
    if (Number.isNaN(held)) return null;
    return held === WIDE || this.type.kind === 'decimal' ? this.decimal(slot) : held;
  }

  text(slot: number): string {
    const held = this.data[slot] as number;
    if (Number.isNaN(held)) return '';
    if (held === WIDE) return this.wideText(slot);
    if (this.places === 0) return this.type.scale ? `${held}.${'0'.repeat(this.type.scale)}` : String(held);
    const size = Math.abs(held);
    const whole = Math.floor(size / this.unit);
    // Adding the unit supplies the fraction's leading zeros.
    return `${held < 0 ? '-' : ''}${whole}.${String(size - whole * this.unit + this.unit).slice(1)}`;
  }

  set(slot: number, value: InputValue): boolean {
    if (typeof value === 'string') return this.setText(slot, value);
    if (typeof value === 'number') return this.setNumber(slot, value);
    if (value === null || value === undefined) return this.store(slot, Number.NaN);
    if (typeof value === 'boolean') return this.setNumber(slot, Number(value));
    if (typeof value === 'bigint') return this.setText(slot, String(value));
    return isDecimal(value) && value.isFinite() && this.setDecimal(slot, new Decimal(value));
  }

  private setNumber(slot: number, value: number): boolean {
    if (!(value >= this.min && value <= this.max)) return false;
    if (this.type.kind === 'double') return this.store(slot, value + 0);
    const scaled = Math.round(value * this.unit);
    if (Math.abs(scaled) < NARROW_LIMIT && scaled / this.unit === value) return this.store(slot, scaled + 0);
    return this.setDecimal(slot, new Decimal(value));
  }

  /** Short plain digits are read here; anything else takes the slow, general way. */
  private setText(slot: number, text: string): boolean {
    const negative = text.charCodeAt(0) === 45;
    let digits = 0;
    let count = 0;
    let point = -1;
    for (let at = negative ? 1 : 0; at < text.length; at++) {
      const digit = text.charCodeAt(at) - 48;
      if (digit >= 0 && digit <= 9) {
        digits = digits * 10 + digit;
        count++;
      } else if (digit === -2 && point < 0) point = count;
      else return this.setUnusualText(slot, text);
    }
    if (count === 0 || count > 15) return this.setUnusualText(slot, text);
    const places = point < 0 ? 0 : count - point;
    const signed = negative ? 0 - digits : digits;
    if (this.type.kind === 'double') return this.store(slot, signed / (POWERS_OF_TEN[places] as number));
    if (places > this.places) return this.setUnusualText(slot, text);
    const scaled = signed * (POWERS_OF_TEN[this.places - places] as number);
    if (Math.abs(scaled) >= NARROW_LIMIT) return this.setUnusualText(slot, text);
    return scaled >= this.min && scaled <= this.max && this.store(slot, scaled);
  }

  private setUnusualText(slot: number, text: string): boolean {
    if (!isNumberText(text)) return false;
    const isLongKey = text.length > 15 && /^[+-]?\d+(\.0*)?$/.test(text);
    if (this.type.kind === 'double' && !isLongKey) return this.setNumber(slot, Number(text));
    return this.setDecimal(slot, new Decimal(text));
  }

  private setDecimal(slot: number, value: Decimal): boolean {
    const { kind, scale } = this.type;
    if (kind === 'double') {
      // A 64-bit key in a `number` column keeps its digits.
      const isLongKey = value.isInteger() && value.e < MOST_WHOLE_DIGITS && value.abs().gt(Number.MAX_SAFE_INTEGER);
      return isLongKey ? this.storeWide(slot, value.toFixed()) : this.setNumber(slot, value.toNumber());
    }
    if (value.e >= MOST_WHOLE_DIGITS) return false;
    if (kind === 'integer' && !(value.isInteger() && value.gte(this.min) && value.lte(this.max))) return false;
    const rounded = value.toDecimalPlaces(scale ?? MOST_WHOLE_DIGITS);
    const scaled = rounded.times(this.unit);
    const narrowLimit = kind === 'integer' ? 2 ** 53 : NARROW_LIMIT;
    if (scaled.isInteger() && scaled.abs().lt(narrowLimit)) return this.store(slot, scaled.toNumber() + 0);
    return this.storeWide(slot, scale === undefined ? rounded.toFixed() : rounded.toFixed(scale));
  }

  private store(slot: number, held: number): true {
    this.record(slot);
    this.data[slot] = held;
    return true;
  }

  private storeWide(slot: number, text: string): true {
    this.wide ??= new Map();
    this.wide.set(slot, text);
    return this.store(slot, WIDE);
  }

  private wideText(slot: number): string {
    return this.wide?.get(slot) as string;
  }
}
