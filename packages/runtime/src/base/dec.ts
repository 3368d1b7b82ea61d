import { invalidArgument, showValue } from '@pbds/values';
import { divisionByZero, overflow } from './errors';

const DIGITS = 28;
const POWERS = Array.from({ length: 2 * DIGITS + 5 }, (_, exponent) => 10n ** BigInt(exponent));
const ten = (exponent: number) => POWERS[exponent] ?? 10n ** BigInt(exponent);
const LIMIT = ten(DIGITS);

const magnitude = (n: bigint) => (n < 0n ? -n : n);

/** Halves go away from zero. */
function roundedQuotient(dividend: bigint, divisor: bigint): bigint {
  const quotient = dividend / divisor;
  if (magnitude(dividend % divisor) * 2n < magnitude(divisor)) return quotient;
  return dividend < 0n === divisor < 0n ? quotient + 1n : quotient - 1n;
}

/** Rounds a result to PowerBuilder's 28 digits. */
function fitted(units: bigint, scale: number): Dec {
  if (units < LIMIT && units > -LIMIT && scale <= DIGITS) return new Dec(units, scale);
  const excess = Math.max(String(magnitude(units)).length, scale) - DIGITS;
  if (excess > scale) throw overflow('decimal');
  return fitted(roundedQuotient(units, ten(excess)), scale - excess);
}

/** PowerScript's decimal: `units` times ten to the power of minus `scale`. It shows its scale, as in `1.50`. */
export class Dec {
  constructor(
    readonly units: bigint,
    readonly scale: number,
  ) {}

  /** Reads digits with an optional sign, point and exponent, exactly. */
  static parse(text: string): Dec {
    const [, sign, whole = '', fraction = '', exponent = '0'] =
      /^([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,3}))?$/i.exec(text) ?? [];
    if (whole + fraction === '') throw invalidArgument(`${showValue(text)} is not a decimal`);
    const units = BigInt(sign + whole + fraction);
    const scale = fraction.length - Number(exponent);
    return scale < 0 ? new Dec(units * ten(-scale), 0) : new Dec(units, scale);
  }

  /** A double is taken as it prints, so that 1.15 * 100 is 115. */
  static of(value: number | bigint | Dec): Dec {
    if (typeof value === 'object') return value;
    if (typeof value === 'bigint' || Number.isSafeInteger(value)) return new Dec(BigInt(value), 0);
    if (!Number.isFinite(value)) throw overflow('decimal');
    const { units, scale } = Dec.parse(String(Number(value.toPrecision(15))));
    return fitted(units, scale);
  }

  plus(other: Dec): Dec {
    const scale = Math.max(this.scale, other.scale);
    return fitted(this.unitsAt(scale) + other.unitsAt(scale), scale);
  }

  minus(other: Dec): Dec {
    return this.plus(other.negated());
  }

  times(other: Dec): Dec {
    return fitted(this.units * other.units, this.scale + other.scale);
  }

  /** To 28 digits, with no trailing zeros. */
  dividedBy(other: Dec): Dec {
    if (other.units === 0n) throw divisionByZero();
    // Cutting at one place more than can be kept leaves the rounding to `fitted`.
    const places = DIGITS + 1;
    let { units, scale } = fitted((this.units * ten(other.scale + places)) / (other.units * ten(this.scale)), places);
    for (; scale > 0 && units % 10n === 0n; scale--) units /= 10n;
    return new Dec(units, scale);
  }

  /** Has the sign of this value. */
  remainder(other: Dec): Dec {
    if (other.units === 0n) throw divisionByZero();
    const scale = Math.max(this.scale, other.scale);
    return new Dec(this.unitsAt(scale) % other.unitsAt(scale), scale);
  }

  negated(): Dec {
    return new Dec(-this.units, this.scale);
  }

  /** With exactly this many places. */
  rounded(scale: number): Dec {
    if (scale === this.scale) return this;
    return new Dec(
      scale > this.scale ? this.unitsAt(scale) : roundedQuotient(this.units, ten(this.scale - scale)),
      scale,
    );
  }

  /** With exactly this many places, cut toward zero. */
  truncated(scale: number): Dec {
    return new Dec(scale >= this.scale ? this.unitsAt(scale) : this.units / ten(this.scale - scale), scale);
  }

  compare(other: Dec): number {
    const scale = Math.max(this.scale, other.scale);
    const difference = this.unitsAt(scale) - other.unitsAt(scale);
    return difference < 0n ? -1 : difference > 0n ? 1 : 0;
  }

  toNumber(): number {
    return Number(this.scale === 0 ? this.units : this.toString());
  }

  toString(): string {
    if (this.scale === 0) return String(this.units);
    const digits = String(magnitude(this.units)).padStart(this.scale + 1, '0');
    return `${this.units < 0n ? '-' : ''}${digits.slice(0, -this.scale)}.${digits.slice(-this.scale)}`;
  }

  /** A number where that is exact, and text otherwise. */
  toJSON(): number | string {
    const number = this.toNumber();
    return Number.isFinite(number) && Dec.parse(String(number)).compare(this) === 0 ? number : this.toString();
  }

  private unitsAt(scale: number): bigint {
    return scale === this.scale ? this.units : this.units * ten(scale - this.scale);
  }
}
