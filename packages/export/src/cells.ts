import { keepShape, NumberVector, StringVector, TemporalVector, type Vector } from '@pbds/values';
import { putDate, putFraction, putTime, putWhole } from './digits';
import { type Output, Piece } from './output';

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

/** A number's plain text in a style. */
export function spellNumber(text: string, { scale }: CellStyle): string {
  if (scale === 'kept' || !text.includes('.') || text.includes('e')) return text;
  const short = text.replace(/\.?0*$/, '');
  return scale === 'dropped' || short === '0' ? short : text;
}

const NO_SPECIALS = new Uint8Array(128);
const [MINUS, BLANK] = [45, 32];
const LARGEST_SMALL = 2 ** 31 - 1;
const LONGEST_PLAIN = 200;
/** The most that `Cell.put` writes. */
const CELL_ROOM = LONGEST_PLAIN + 16;
const UNUSUAL = -1;

const [OTHER, TEXT, NUMBER, DATE, TIME, DATETIME] = [0, 1, 2, 3, 4, 5];
const TEMPORAL_KINDS: Record<string, number> = { date: DATE, time: TIME, datetime: DATETIME };
const NO_NUMBERS: Float64Array = new Float64Array(0);
const NO_TEXTS: readonly (string | null)[] = [];

/** Short ASCII with no special character. */
function putPlain(view: DataView, start: number, text: string, special: Uint8Array): number {
  const { length } = text;
  if (length > LONGEST_PLAIN) return UNUSUAL;
  for (let at = 0; at < length; at++) {
    const code = text.charCodeAt(at);
    if (code > 127 || special[code] === 1) return UNUSUAL;
    view.setUint8(start + at, code);
  }
  return start + length;
}

function writeText(text: string, { spell, special, quote }: CellStyle, out: Output): void {
  const view = out.reserve(CELL_ROOM);
  const quotes = quote === 0 ? 0 : 1;
  view.setUint8(out.length, quote);
  const end = putPlain(view, out.length + quotes, text, special);
  if (end === UNUSUAL) out.text(spell(text));
  else {
    view.setUint8(end, quote);
    out.length = end + quotes;
  }
}

const nullPieces = new Map<string, Piece>();

function nullPiece(text: string): Piece {
  return nullPieces.get(text) ?? (nullPieces.set(text, new Piece(text)).get(text) as Piece);
}

/** Writes the cells of one column. All kinds are one class, so that the loop over a row's cells calls one function. */
export class Cell {
  private kind = OTHER;
  /** A number's units, or the days of a date, or else the ticks. */
  private numbers = NO_NUMBERS;
  private ticks = NO_NUMBERS;
  private texts = NO_TEXTS;
  private unit = 1;
  private places = 0;
  private readonly nothing: Piece;

  /** `writeAny` writes what `put` does not. */
  private constructor(
    private readonly style: CellStyle,
    readonly writeAny: (slot: number, out: Output) => void,
  ) {
    this.nothing = nullPiece(style.nullText);
  }

  static custom(style: CellStyle, write: (slot: number, out: Output) => void): Cell {
    return new Cell(style, write);
  }

  /** Cells with the text that `read` gives; null for a null cell. */
  static ofText(read: (slot: number) => string | null, style: CellStyle): Cell {
    return new Cell(style, (slot, out) => {
      const text = read(slot);
      if (text === null) out.text(style.nullText);
      else writeText(text, style, out);
    });
  }

  /** Good until rows are next added to the vector's table. */
  static of(vector: Vector, style: CellStyle): Cell {
    if (vector instanceof NumberVector) return Cell.ofNumbers(vector, style);
    if (vector instanceof StringVector) {
      const cell = new Cell(style, (slot, out) => out.text(style.spell(vector.text(slot))));
      cell.kind = TEXT;
      cell.texts = vector.data;
      return cell;
    }
    const cell = Cell.ofText((slot) => (vector.isNull(slot) ? null : vector.text(slot)), style);
    if (vector instanceof TemporalVector) {
      cell.kind = TEMPORAL_KINDS[vector.type.kind] as number;
      cell.numbers = cell.kind === TIME ? vector.ticks : vector.days;
      cell.ticks = vector.ticks;
    }
    return cell;
  }

  private static ofNumbers(vector: NumberVector, style: CellStyle): Cell {
    const cell = new Cell(style, (slot, out) => {
      const text = vector.isNull(slot) ? style.nullText : spellNumber(vector.text(slot), style);
      const end = putPlain(out.reserve(CELL_ROOM), out.length, text, NO_SPECIALS);
      if (end === UNUSUAL) out.text(text);
      else out.length = end;
    });
    const places = vector.type.scale ?? 0;
    if (places > 9) return cell;
    cell.kind = NUMBER;
    cell.numbers = vector.data;
    // As a small integer, so that the cell keeps the shape of its sample.
    cell.unit = vector.unit | 0;
    cell.places = places;
    return cell;
  }

  write(slot: number, out: Output): void {
    const end = this.put(out.reserve(CELL_ROOM), out.length, slot);
    if (end === UNUSUAL) this.writeAny(slot, out);
    else out.length = end;
  }

  /** Writes a usual value, and gives the place after it. */
  put(view: DataView, start: number, slot: number): number {
    const { kind, style } = this;
    if (kind === OTHER) return UNUSUAL;
    let end = style.quote === 0 ? start : start + 1;
    if (kind === TEXT) {
      const text = this.texts[slot] as string | null;
      if (text === null) return this.nothing.put(view, start);
      end = putPlain(view, end, text, style.special);
      if (end === UNUSUAL) return end;
    } else {
      const held = this.numbers[slot] as number;
      if (Number.isNaN(held)) return this.nothing.put(view, start);
      if (kind === NUMBER) return this.putNumber(view, start, slot);
      if (kind !== TIME) end = putDate(view, end, held | 0);
      if (kind === DATETIME) view.setUint8(end++, BLANK);
      if (kind !== DATE) end = putTime(view, end, this.ticks[slot] as number);
    }
    if (style.quote === 0) return end;
    view.setUint8(start, style.quote);
    view.setUint8(end, style.quote);
    return end + 1;
  }

  private putNumber(view: DataView, start: number, slot: number): number {
    const { unit, places } = this;
    const held = this.numbers[slot] as number;
    const size = Math.abs(held);
    const whole = places === 0 ? size : Math.floor(size / unit);
    if (whole > LARGEST_SMALL || (whole | 0) !== whole) return UNUSUAL;
    view.setUint8(start, MINUS);
    const end = putWhole(view, held < 0 ? start + 1 : start, whole | 0);
    if (places === 0) return end;
    const { scale } = this.style;
    const fraction = (size - whole * unit) | 0;
    if (scale === 'dropped' ? fraction === 0 : size === 0 && scale !== 'kept') return end;
    return putFraction(view, end, fraction, places, scale !== 'dropped');
  }
}

keepShape(Cell.custom({ nullText: '', spell: String, special: NO_SPECIALS, quote: 0, scale: 'kept' }, () => {}));

/** Writes each cell after its joint, and the last joint after them all. */
export function writeRow(joints: readonly Piece[], cells: readonly Cell[], slot: number, out: Output): void {
  for (let column = 0; column < cells.length; column++) {
    const joint = joints[column] as Piece;
    const cell = cells[column] as Cell;
    const view = out.reserve(joint.length + CELL_ROOM);
    const start = joint.put(view, out.length);
    const end = cell.put(view, start, slot);
    out.length = end === UNUSUAL ? start : end;
    if (end === UNUSUAL) cell.writeAny(slot, out);
  }
  out.piece(joints[cells.length] as Piece);
}
