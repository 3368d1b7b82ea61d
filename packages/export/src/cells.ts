import {
  dateText,
  NumberVector,
  StringVector,
  TemporalVector,
  TICKS_PER_SECOND,
  type Vector,
  WIDE,
} from '@pbds/values';
import { type Output, Piece } from './output';

export type CellWriter = (slot: number, out: Output) => void;

/** How a format spells values. */
export interface CellStyle {
  readonly nullText: string;
  /** The whole cell for any text. It must leave text that has no `special` character as it is, inside `quote`. */
  readonly spell: (text: string) => string;
  readonly special: Uint8Array;
  /** The code of the quote around all text, dates and times; 0 for none. */
  readonly quote: number;
  /** Whether decimals keep their column's scale: always, never, or unless they are zero. */
  readonly scale: 'kept' | 'dropped' | 'unlessZero';
}

export function specialCharacters(pattern: RegExp): Uint8Array {
  return Uint8Array.from({ length: 128 }, (_, code) => Number(pattern.test(String.fromCharCode(code))));
}

const NO_SPECIALS = new Uint8Array(128);
const [MINUS, POINT, BLANK] = [45, 46, 32];
const LARGEST_SMALL = 2 ** 31 - 1;

/** A number's plain text in a style. */
export function spellNumber(text: string, { scale }: CellStyle): string {
  if (scale === 'kept' || !text.includes('.') || text.includes('e')) return text;
  const short = text.replace(/\.?0*$/, '');
  return scale === 'dropped' || short === '0' ? short : text;
}

function numberWriter(vector: NumberVector, style: CellStyle, nothing: Piece): CellWriter {
  const { data, unit } = vector;
  const places = Math.round(Math.log10(unit));
  const isPlain = places <= 9 && places === (vector.type.scale ?? 0);
  const dropsZeros = style.scale === 'dropped';
  const keepsZero = style.scale === 'kept';
  return (slot, out) => {
    const held = data[slot] as number;
    if (Number.isNaN(held)) return out.piece(nothing);
    const size = Math.abs(held);
    const whole = Math.floor(size / unit);
    if (!isPlain || held === WIDE || whole > LARGEST_SMALL || Math.floor(size) !== size) {
      return void out.plainText(spellNumber(vector.text(slot), style), NO_SPECIALS, 0);
    }
    if (held < 0) out.byte(MINUS);
    out.digits(whole, 1);
    let fraction = (size - whole * unit) | 0;
    let width = size === 0 && !keepsZero ? 0 : places;
    for (; dropsZeros && width > 0 && fraction % 10 === 0; width--) fraction = (fraction / 10) | 0;
    if (width === 0) return;
    out.byte(POINT);
    out.digits(fraction, width);
  };
}

function writeTime(ticks: number, out: Output): void {
  const seconds = Math.floor(ticks / TICKS_PER_SECOND) | 0;
  const micros = ((ticks - seconds * TICKS_PER_SECOND) / 10) | 0;
  out.clock(seconds);
  if (micros === 0) return;
  out.byte(POINT);
  out.digits(micros, 6);
}

const RECENT = 16_384;
const recentDays = new Float64Array(RECENT).fill(Number.NaN);
const recentDates: Piece[] = new Array(RECENT);

function datePiece(days: number): Piece {
  const at = days & (RECENT - 1);
  if (recentDays[at] !== days) {
    recentDays[at] = days;
    recentDates[at] = new Piece(dateText(days));
  }
  return recentDates[at] as Piece;
}

function temporalWriter({ days, ticks, type }: TemporalVector, quote: number, nothing: Piece): CellWriter {
  const [hasDay, hasTime] = [type.kind !== 'time', type.kind !== 'date'];
  const deciding = hasDay ? days : ticks;
  return (slot, out) => {
    if (Number.isNaN(deciding[slot])) return out.piece(nothing);
    if (quote !== 0) out.byte(quote);
    if (hasDay) out.piece(datePiece(days[slot] as number));
    if (hasDay && hasTime) out.byte(BLANK);
    if (hasTime) writeTime(ticks[slot] as number, out);
    if (quote !== 0) out.byte(quote);
  };
}

/** Writes cells as the text that `read` gives; null for a null cell. */
export function textWriter(read: (slot: number) => string | null, style: CellStyle): CellWriter {
  const { spell, special, quote } = style;
  const nothing = new Piece(style.nullText);
  return (slot, out) => {
    const text = read(slot);
    if (text === null) out.piece(nothing);
    else if (!out.plainText(text, special, quote)) out.text(spell(text));
  };
}

/** Good until rows are next added to the vector's table. */
export function cellWriter(vector: Vector, style: CellStyle): CellWriter {
  if (vector instanceof NumberVector) return numberWriter(vector, style, new Piece(style.nullText));
  if (vector instanceof TemporalVector) return temporalWriter(vector, style.quote, new Piece(style.nullText));
  if (!(vector instanceof StringVector))
    return textWriter((slot) => (vector.isNull(slot) ? null : vector.text(slot)), style);
  const { data } = vector;
  return textWriter((slot) => data[slot] as string | null, style);
}
