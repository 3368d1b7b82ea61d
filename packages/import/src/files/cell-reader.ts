import { Decimal, type Field, isNumberText, isNumeric, isoTicksAfterDate, isTemporal } from '@pbds/values';
import { type CellProblem, giving, orElse } from '../errors';
import type { RowWriter } from '../row-writer';
import { inUtc, readSpelledTime, splitOffset } from '../spellings/dates';
import { whyInvalid } from '../spellings/hints';
import { monthsOf, withEnglishMonth } from '../spellings/months';
import { currencyOf, isShortened } from '../spellings/numbers';
import type { FileOptions } from '../table/options';
import type { Cell, Source, TypedCell } from '../table/source';
import { serialCell } from '../xlsx/numbers';
import type { Convention } from './conventions';
import type { NullWords } from './null-words';

/** What the readers of a file's columns share. */
export interface CellContext {
  readonly source: Source;
  readonly options: FileOptions;
  readonly nulls: NullWords;
  /** Takes what must be said of a value that is imported. */
  readonly doubts: CellProblem[];
}

const TRUTHS = new Map(Object.entries({ true: '1', false: '0', t: '1', f: '0' }));
const SHORTENED = 'a spreadsheet has shortened the number, and digits are lost';
const MAYBE_SHORTENED = 'it was imported, but a spreadsheet may have shortened the number and lost digits';
const OFFSET_DROPPED = `the clock time is kept and its offset dropped; for UTC, ${giving('offsets', 'utc')}`;
const UNGUARDED = `the marks that guard it from a spreadsheet are taken off${orElse('keepGuards')}`;
const QUOTED = `its apostrophes are kept; if they are quotes, ${giving('quote', `"'"`)}`;
const ISO_START = /^\d{4}-/;
const SERIAL = /^\d{1,7}([.,]\d+)?$/;

/** Reads the cells of one column of a file. */
export class CellReader {
  private readonly isText: boolean;
  private readonly isDated: boolean;
  private readonly isTrimmed: boolean;
  private readonly mayBeGuarded: boolean;
  private readonly mayBeQuoted: boolean;
  private readonly months: ReadonlyMap<string, number> | undefined;
  private currency: string | undefined;
  // The cell that is being read.
  private writer!: RowWriter;
  private slot = 0;
  private line = 0;

  constructor(
    private readonly field: Field,
    private readonly column: number,
    private readonly convention: Convention | undefined,
    private readonly context: CellContext,
  ) {
    const { options, source } = context;
    this.isText = field.type.kind === 'string';
    this.isDated = convention?.option === 'dateOrder';
    this.isTrimmed = !this.isText || (options.trim ?? source.isPadded ?? false);
    this.mayBeGuarded = source.separator !== undefined && !options.keepGuards;
    this.mayBeQuoted = source.separator !== undefined && options.quote === undefined;
    this.months = options.language === undefined ? undefined : monthsOf(options.language);
  }

  /** Learns from a cell how the column is written. */
  observe(cell: string, line: number): void {
    const { convention } = this;
    const text = this.isTrimmed ? cell.trim() : cell;
    this.context.nulls.observe(text, this.isText);
    if (convention === undefined || convention.isSettled || text === '') return;
    // A year of four digits at the start leaves one order.
    if ((this.isDated ? ISO_START.test(text) : convention.isPlain(text)) || this.context.nulls.has(text)) return;
    const bare = this.bare(this.unguarded(text));
    if (!convention.isPlain(bare)) convention.observe(bare, line);
  }

  put(writer: RowWriter, slot: number, cell: Cell, line: number): void {
    this.writer = writer;
    this.slot = slot;
    this.line = line;
    if (typeof cell !== 'string') {
      this.putTyped(cell);
      return;
    }
    const given = this.isTrimmed ? cell.trim() : cell;
    if (given === '' || this.context.nulls.has(given)) return;
    const text = this.unguarded(given);
    if (this.isText) {
      if (text !== given) this.doubt(given, UNGUARDED);
      else if (this.mayBeQuoted && text.charCodeAt(0) === 39 && text.length > 1 && text.endsWith("'"))
        this.doubt(text, QUOTED);
      if (isShortened(text)) this.doubt(text, MAYBE_SHORTENED);
      writer.put(slot, this.column, text, line);
    } else if (this.isDated && text.charCodeAt(4) === 45 && writer.putPlain(slot, this.column, text, line)) {
      if (text.length > 10) this.noteLoss(text, text);
    } else if (!this.isDated && this.convention?.isPlain(text)) this.store(text, text);
    else if (text !== '') this.putSpelled(text.trim());
  }

  /** These are the two ways in which a CSV file keeps a spreadsheet from running or changing a value. */
  private unguarded(text: string): string {
    const first = text.charCodeAt(0);
    if (!this.mayBeGuarded || (first !== 39 && first !== 61)) return text;
    if (/^'(?:[\t\r]|\s*[=+\-@])/.test(text)) return text.slice(1);
    return /^="[^"]*"$/.test(text) ? text.slice(2, -1) : text;
  }

  /** Text without what the options deal with: a percent sign, an offset or a month's language. */
  private bare(text: string): string {
    if (isNumeric(this.field.type)) return this.context.options.percent ? text.replace(/\s*%$/, '') : text;
    const local = splitOffset(text)?.local ?? text;
    return this.months ? withEnglishMonth(local, this.months) : local;
  }

  private putSpelled(text: string): void {
    const { type } = this.field;
    if (isNumeric(type)) this.putNumber(text);
    else if (type.kind === 'blob') this.store(fromHex(text), text);
    else if (this.context.options.serialDates && SERIAL.test(text)) this.putSerial(text);
    else this.putMoment(text);
  }

  private putNumber(text: string): void {
    const { type } = this.field;
    if (isShortened(text)) {
      if (type.kind === 'integer' || type.scale === 0) {
        this.refuse(text, SHORTENED);
        return;
      }
      this.doubt(text, MAYBE_SHORTENED);
    }
    const bare = this.bare(text);
    const plain = this.convention?.read(bare, this.line) ?? TRUTHS.get(text.toLowerCase());
    const currency = currencyOf(text);
    this.currency ??= currency;
    if (currency !== undefined && currency !== this.currency) {
      this.doubt(text, `the sign is dropped, though earlier amounts are in ${this.currency}`);
    }
    const isFraction = plain !== undefined && bare !== text && this.context.options.percent === 'fraction';
    this.store(isFraction ? new Decimal(plain).div(100).toString() : plain, text);
  }

  private putMoment(text: string): void {
    const { convention, months } = this;
    const { local, minutes } = splitOffset(text) ?? { local: text, minutes: 0 };
    const bare = months ? withEnglishMonth(local, months) : local;
    let plain: string | undefined = bare;
    if (convention === undefined) plain = readSpelledTime(this.field.type, bare);
    else if (!convention.isPlain(bare)) plain = convention.read(bare, this.line);
    const { offsets } = this.context.options;
    if (minutes !== 0 && offsets === undefined) this.doubt(text, OFFSET_DROPPED);
    this.store(plain !== undefined && minutes !== 0 && offsets === 'utc' ? inUtc(plain, minutes) : plain, text);
  }

  private putSerial(text: string): void {
    this.putTyped(serialCell(Number(text.replace(',', '.')), 'date', this.context.source.is1904 ?? false));
  }

  private putTyped({ kind, text, shown, doubt }: TypedCell): void {
    const { type } = this.field;
    if (doubt !== undefined) this.doubt(shown, doubt);
    if (kind === 'error') this.refuse(shown, text);
    else if (kind === 'text' && this.isText && text === '') this.writer.table.vector(this.column).set(this.slot, text);
    else if (kind === 'duration' && !this.isText && !(type.kind === 'time' && /^([01]\d|2[0-3]):/.test(text))) {
      this.refuse(shown, `it is a length of time, not a ${type.name}`);
    } else if (kind !== 'number' || !isTemporal(type)) this.store(type.kind === 'double' ? text : shown, shown);
    else if (this.context.options.serialDates && SERIAL.test(text)) this.putSerial(text);
    else if (type.kind !== 'time' && /^\d{8}(\d{6})?$/.test(text)) this.putMoment(text);
    else this.refuse(shown, `it is a number, not a ${type.name}; if it counts days, ${giving('serialDates')}`);
  }

  private store(plain: string | undefined, text: string): void {
    if (plain === undefined) this.refuse(text, whyInvalid(this.field.type, text));
    else {
      this.writer.put(this.slot, this.column, plain, this.line);
      this.noteLoss(plain, text);
    }
  }

  /** Says what the column cannot hold of a value. */
  private noteLoss(plain: string, text: string): void {
    const { type } = this.field;
    if (type.scale !== undefined) {
      if (hasMorePlaces(plain, type.scale)) this.doubt(text, `it is rounded to fit ${type.name}`);
    } else if (type.kind === 'date') {
      if (isoTicksAfterDate(plain) > 0) this.doubt(text, 'its time of day is dropped');
    } else if (type.kind === 'time' && isoTicksAfterDate(plain) >= 0 && !/^(1899-12-30|1900-01-01)/.test(plain)) {
      // Those two dates are how databases write a time that has none.
      this.doubt(text, 'its date is dropped');
    }
  }

  private refuse(value: string, cause: string): void {
    this.writer.refuse(this.slot, this.column, value, this.line, cause);
  }

  private doubt(value: string, cause: string): void {
    this.context.doubts.push({ line: this.line, column: this.field.name, value, cause });
  }
}

function hasMorePlaces(plain: string, scale: number): boolean {
  const point = plain.indexOf('.');
  if ((point === -1 || plain.length - point <= scale + 1) && !plain.includes('-', 1)) return false;
  return isNumberText(plain) && new Decimal(plain).decimalPlaces() > scale;
}

/** PostgreSQL and SQL Server write bytes as hex digits. Other text is taken for Base64. */
function fromHex(text: string): string {
  const isHex = text.length % 2 === 0 && /^[\\0]x[\da-fA-F]*$/.test(text);
  return isHex ? Buffer.from(text.slice(2), 'hex').toString('base64') : text;
}
