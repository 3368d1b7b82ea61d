import { type DateOrder, type Field, isNumeric, isoDays, showValue } from '@pbds/values';
import { ambiguousInput } from '../errors';
import type { FileOptions, Source } from '../table/source';
import { type DecimalMark, readSpelledDate, readSpelledNumber } from './spellings';

interface Sighting {
  readonly line: number;
  readonly text: string;
}

/** What is known of how one column is written: which of a few ways can read all of its values so far. */
class Convention<Way extends string = string> {
  /** The value that last ruled a way out. */
  evidence: Sighting | undefined;
  /** The first value that the remaining ways read differently. */
  doubt: Sighting | undefined;

  constructor(
    readonly field: Field,
    readonly option: 'decimalMark' | 'dateOrder',
    public ways: readonly Way[],
    private readonly isGiven: boolean,
    private readonly reading: (text: string, way: Way) => string | undefined,
  ) {}

  read(text: string): string | undefined {
    for (const way of this.ways) {
      const plain = this.reading(text, way);
      if (plain !== undefined) return plain;
    }
    return undefined;
  }

  /** Gives false for a value that only a way which is ruled out can read. */
  observe(text: string, line: number, all: readonly Way[]): boolean {
    if (this.isGiven) return true;
    const able = this.ways.filter((way) => this.reading(text, way) !== undefined);
    if (able.length === 0) return all.every((way) => this.reading(text, way) === undefined);
    if (able.length < this.ways.length) this.narrow(able, { line, text });
    if (this.doubt === undefined && this.differOn(text)) this.doubt = { line, text };
    return true;
  }

  narrow(ways: readonly Way[], evidence: Sighting | undefined): void {
    this.ways = ways;
    this.evidence = evidence;
    if (this.doubt !== undefined && !this.differOn(this.doubt.text))
      this.doubt = ways.length > 1 ? this.doubt : undefined;
  }

  readings(text: string): string[] {
    return [...new Set(this.ways.flatMap((way) => this.reading(text, way) ?? []))];
  }

  private differOn(text: string): boolean {
    return this.ways.length > 1 && this.readings(text).length > 1;
  }
}

const MARKS: readonly DecimalMark[] = ['.', ','];
const ORDERS: readonly DateOrder[] = ['mdy', 'dmy', 'ymd'];
const CHOICES = { decimalMark: '. or --decimal-mark ,', dateOrder: 'dmy, mdy or ymd' };

/** With slashes, points or a month's name, a year of two digits is taken to come last, as it does nearly everywhere. */
const mayStartWithYear = (text: string) => !/^\d\d?(?:[./]|[\s-]*\p{L})/u.test(text);

function conventionOf(field: Field, { decimalMark, dateOrder }: FileOptions): Convention | undefined {
  const { type } = field;
  if (isNumeric(type)) {
    const read = (text: string, mark: string) => readSpelledNumber(text, mark as DecimalMark);
    return new Convention<string>(
      field,
      'decimalMark',
      decimalMark ? [decimalMark] : MARKS,
      Boolean(decimalMark),
      read,
    );
  }
  if (type.kind !== 'date' && type.kind !== 'datetime') return undefined;
  const read = (text: string, order: string) =>
    order === 'ymd' && !dateOrder && !mayStartWithYear(text)
      ? undefined
      : readSpelledDate(type, text, order as DateOrder);
  return new Convention<string>(field, 'dateOrder', dateOrder ? [dateOrder] : ORDERS, Boolean(dateOrder), read);
}

/** Text that every way reads alike, or that one known way reads as it stands. */
function isPlain({ option, ways }: Convention, text: string): boolean {
  if (option === 'dateOrder') return !Number.isNaN(isoDays(text));
  return (ways.length === 1 && ways[0] === '.' ? /^-?\d+(\.\d+)?$/ : /^-?\d+$/).test(text);
}

/** Works out the decimal mark and the order of dates from a file's values, and refuses to guess. */
export class Conventions {
  private readonly columns: (Convention | undefined)[];

  constructor(
    fields: readonly Field[],
    private readonly source: Source,
    options: FileOptions,
  ) {
    this.columns = fields.map((field) => conventionOf(field, options));
  }

  /** Whether some value that was observed can still be read in two ways. */
  get hasDoubt(): boolean {
    return this.columns.some((column) => column?.doubt !== undefined);
  }

  concerns(column: number): boolean {
    return this.columns[column] !== undefined;
  }

  observe(column: number, text: string, line: number): void {
    const convention = this.columns[column];
    if (convention === undefined || text === '' || isPlain(convention, text)) return;
    if (convention.observe(text, line, convention.option === 'dateOrder' ? ORDERS : MARKS)) return;
    const { evidence } = convention;
    const other = evidence
      ? `${showValue(evidence.text)} in ${this.source.unit.toLowerCase()} ${evidence.line}`
      : 'the values before it';
    throw this.refusal(convention, { line, text }, `is not written in the same way as ${other}`);
  }

  /** Settles doubts by what the other columns show, if they agree. */
  borrowEvidence(): void {
    for (const convention of this.columns) {
      if (convention?.doubt === undefined) continue;
      const peers = this.columns.filter((peer) => peer?.option === convention.option && peer.evidence !== undefined);
      const ways = convention.ways.filter((way) => peers.every((peer) => peer?.ways.includes(way)));
      if (ways.length > 0 && ways.length < convention.ways.length) convention.narrow(ways, peers[0]?.evidence);
    }
  }

  /** When the whole file has left a doubt: takes the reading that the format implies, or throws. */
  conclude(): void {
    for (const convention of this.columns) {
      if (convention?.doubt === undefined) continue;
      const { doubt, field, option } = convention;
      const isUsual = doubt.text.includes('.') ? this.source.prefersPoint : field.type.kind === 'integer';
      if (option === 'decimalMark' && isUsual) convention.narrow(['.'], undefined);
      else {
        const readings = convention.readings(doubt.text).map((text) => text.replace(' 00:00:00', ''));
        throw this.refusal(convention, doubt, `could be ${readings.join(' or ')}, and no other value shows which`);
      }
    }
  }

  /** The plain text of a number or date; undefined if it is none. */
  read(column: number, text: string): string | undefined {
    const convention = this.columns[column] as Convention;
    return isPlain(convention, text) ? text : convention.read(text);
  }

  private refusal({ field, option }: Convention, { line, text }: Sighting, cause: string): Error {
    const place = `${this.source.unit} ${line}, column ${field.name}`;
    return ambiguousInput(`${place}: ${showValue(text)} ${cause}`, option, CHOICES[option], {
      line,
      column: field.name,
      value: text,
    });
  }
}
