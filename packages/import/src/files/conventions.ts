import { type DateOrder, type Field, isNumeric, showValue } from '@pbds/values';
import { ambiguousInput, orElse } from '../errors';
import { isIsoDate, readSpelledDate } from '../spellings/dates';
import { type DecimalMark, readSpelledNumber } from '../spellings/numbers';
import type { FileOptions } from '../table/options';
import type { Source } from '../table/source';

interface Sighting {
  readonly line: number;
  readonly text: string;
}

const WAYS = { decimalMark: ['.', ','], dateOrder: ['mdy', 'dmy', 'ymd'] };
const CHOICES = { decimalMark: '. or --decimal-mark ,', dateOrder: 'dmy, mdy or ymd' };
/** A file repeats a few thousand dates. */
const MOST_REMEMBERED = 8192;

const withoutMidnight = (plain: string) => plain.replace(' 00:00:00', '');

/** With slashes, points or a month's name, a year of two digits is taken to come last, and a note says so. */
const mayStartWithYear = (text: string) => !/^\d\d?(?:[./]|[\s-]*\p{L})/u.test(text);

/** What is known of how one column is written: which of a few ways can read all of its values so far. */
export class Convention {
  ways: readonly string[];
  /** The value that last ruled a way out. */
  evidence: Sighting | undefined;
  /** The first value that the remaining ways read differently. */
  doubt: Sighting | undefined;
  /** The first value whose reading depends on the way. */
  sample: Sighting | undefined;
  /** Whether the way was not shown by the column's own values. */
  isAssumed = false;
  private readonly remembered = new Map<string, string>();

  constructor(
    readonly field: Field,
    readonly option: keyof typeof WAYS,
    private readonly given: string | undefined,
    private readonly unit: Source['unit'],
  ) {
    this.ways = given ? [given] : WAYS[option];
  }

  get isSettled(): boolean {
    return this.ways.length === 1;
  }

  /** Whether every way that is left reads the text as it stands. */
  isPlain(text: string): boolean {
    if (this.option === 'dateOrder') return isIsoDate(text);
    let mayHavePoint = this.isSettled && this.ways[0] === '.';
    for (let at = Number(text.charCodeAt(0) === 45); at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === 46 && mayHavePoint) mayHavePoint = false;
      else if (code < 48 || code > 57) return false;
    }
    return text.charCodeAt(text.length - 1) >= 48;
  }

  /** The plain text of a value; undefined if it is none. Throws if only a way that is ruled out can read it. */
  read(text: string, line: number): string | undefined {
    const known = this.option === 'dateOrder' ? this.remembered.get(text) : undefined;
    if (known !== undefined) return known;
    for (const way of this.ways) {
      const plain = this.reading(text, way);
      if (plain === undefined) continue;
      if (this.option === 'dateOrder' && this.remembered.size < MOST_REMEMBERED) this.remembered.set(text, plain);
      return plain;
    }
    if (this.given || WAYS[this.option].every((way) => this.reading(text, way) === undefined)) return undefined;
    const { evidence } = this;
    const other = evidence ? `${showValue(evidence.text)} in ${this.placeOf(evidence)}` : 'the values before it';
    throw this.refusal({ line, text }, `is not written in the same way as ${other}`);
  }

  observe(text: string, line: number): void {
    const able = this.ways.filter((way) => this.reading(text, way) !== undefined);
    if (able.length === 0) return;
    const differs = this.readings(text).length > 1;
    if (differs || able.length < this.ways.length) this.sample ??= { line, text };
    if (able.length < this.ways.length) this.narrow(able, { line, text });
    if (differs) this.doubt ??= { line, text };
  }

  narrow(ways: readonly string[], evidence: Sighting | undefined): void {
    this.ways = ways;
    this.evidence = evidence;
    if (this.isSettled) this.doubt = undefined;
  }

  readings(text: string): string[] {
    return [...new Set(this.ways.flatMap((way) => this.reading(text, way) ?? []))];
  }

  /** What the user should know of the way that was taken. A decimal point that the values show needs no word. */
  get note(): string | undefined {
    const { sample, field, option } = this;
    if (sample === undefined || (option === 'decimalMark' && this.ways[0] === '.' && !this.isAssumed)) return undefined;
    const plain = withoutMidnight(this.readings(sample.text)[0] ?? '');
    const example = `${showValue(sample.text)} in ${this.placeOf(sample)} was read as ${plain}`;
    if (option === 'decimalMark') {
      const mark = this.ways[0] === '.' ? 'point' : 'comma';
      return `The decimal mark of ${field.name} is taken to be a ${mark}, so ${example}${orElse(option)}`;
    }
    const order = this.isSettled ? this.ways[0] : /^\d/.test(sample.text) ? 'dmy' : 'mdy';
    const yearFirst = withoutMidnight(readSpelledDate(field.type, sample.text, 'ymd') ?? plain);
    const rival = yearFirst === plain ? '' : `, where ymd would give ${yearFirst}`;
    return `The order of the dates in ${field.name} is taken to be ${order}, so ${example}${rival}${orElse(option)}`;
  }

  refusal({ line, text }: Sighting, cause: string): Error {
    const { field, option } = this;
    const details = { line, column: field.name, value: text };
    const place = `${this.unit} ${line}, column ${field.name}`;
    return ambiguousInput(`${place}: ${showValue(text)} ${cause}`, option, CHOICES[option], details);
  }

  private placeOf({ line }: Sighting): string {
    return `${this.unit.toLowerCase()} ${line}`;
  }

  private reading(text: string, way: string): string | undefined {
    if (this.option === 'decimalMark') return readSpelledNumber(text, way as DecimalMark);
    if (way === 'ymd' && !this.given && !mayStartWithYear(text)) return undefined;
    return readSpelledDate(this.field.type, text, way as DateOrder);
  }
}

/** Works out the decimal mark and the order of dates from a file's values, and refuses to guess. */
export class Conventions {
  /** Undefined for a column that holds no numbers or dates. */
  readonly columns: readonly (Convention | undefined)[];
  private readonly all: readonly Convention[];

  constructor(
    fields: readonly Field[],
    private readonly prefersPoint: boolean,
    unit: Source['unit'],
    options: FileOptions,
  ) {
    this.columns = fields.map((field) => {
      const option = isNumeric(field.type) ? 'decimalMark' : /^date/.test(field.type.kind) ? 'dateOrder' : undefined;
      return option && new Convention(field, option, options[option], unit);
    });
    this.all = this.columns.filter((convention) => convention !== undefined);
  }

  /** Whether some value that was observed can still be read in two ways. */
  get hasDoubt(): boolean {
    return this.all.some(({ doubt }) => doubt !== undefined);
  }

  get notes(): string[] {
    return this.all.flatMap(({ note }) => note ?? []);
  }

  /** Settles doubts by what the other columns show, if they agree. */
  borrowEvidence(): void {
    for (const convention of this.all) {
      if (convention.doubt === undefined) continue;
      const peers = this.all.filter(({ option, evidence }) => option === convention.option && evidence !== undefined);
      const ways = convention.ways.filter((way) => peers.every((peer) => peer.ways.includes(way)));
      if (ways.length === 0 || ways.length === convention.ways.length) continue;
      convention.narrow(ways, peers[0]?.evidence);
      convention.isAssumed = true;
    }
  }

  /** When the whole file has left a doubt: takes the reading that the format implies, or throws. */
  conclude(): void {
    for (const convention of this.all) {
      const { doubt, field, option } = convention;
      if (doubt === undefined) continue;
      const hasPoint = doubt.text.includes('.');
      if (option !== 'decimalMark' || !(hasPoint ? this.prefersPoint : field.type.kind === 'integer')) {
        const readings = convention.readings(doubt.text).map(withoutMidnight);
        throw convention.refusal(doubt, `could be ${readings.join(' or ')}, and no other value shows which`);
      }
      convention.narrow(['.'], undefined);
      convention.isAssumed = true;
    }
  }
}
