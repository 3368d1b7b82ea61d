import { isAscii, isUtf8 } from 'node:buffer';
import fs from 'node:fs/promises';
import path from 'node:path';
import { asBuffer, checkEncoding, codePageOfMark, Decimal, dateText, isNumberText, timeText } from '@pbds/values';
import iconv from 'iconv-lite';
import { type DecodingOptions, FileDecoder } from '../bytes/decoding';
import { openInput, readWhole } from '../bytes/input';
import { badEncoding } from '../errors';
import { type Cell, TypedCell } from '../table/source';
import { type DbaseField, type DbaseHeader, readHeader } from './header';
import { type Memos, memosOf } from './memo';

const DELETED = 0x2a;
const JULIAN_DAY_OF_1970 = 2_440_588;
const TICKS_PER_MS = 10_000;
/** This much text beyond ASCII is enough to guess its code page by. */
const SAMPLE_BYTES = 65_536;

const numberCell = (value: unknown) => new TypedCell('number', String(value));

function momentCell(bytes: Buffer): Cell {
  const [days, ms] = [bytes.readInt32LE(0) - JULIAN_DAY_OF_1970, bytes.readInt32LE(4)];
  if (bytes.readInt32LE(0) === 0 || bytes.toString().trim() === '') return '';
  const isMoment = days >= -719_162 && days <= 2_932_896 && ms >= 0 && ms < 86_400_000;
  if (!isMoment) return new TypedCell('error', 'there is no such date', bytes.toString('hex'));
  return new TypedCell('date', `${dateText(days)} ${timeText(ms * TICKS_PER_MS)}`);
}

/** The types that Visual FoxPro stores in binary, by their letter and length. */
const BINARY: Record<string, (bytes: Buffer) => Cell> = {
  I4: (bytes) => numberCell(bytes.readInt32LE()),
  B8: (bytes) => numberCell(bytes.readDoubleLE()),
  Y8: (bytes) => numberCell(new Decimal(String(bytes.readBigInt64LE())).div(10_000)),
  T8: momentCell,
};

function writtenCell(type: string, text: string): Cell {
  if (text === '') return '';
  if (type === 'L') return /[ty]/i.test(text) ? numberCell(1) : /[fn]/i.test(text) ? numberCell(0) : '';
  if (type === 'D') return /^0+$/.test(text) ? '' : text.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3');
  return isNumberText(text) ? numberCell(text) : text;
}

/** A dBASE or FoxPro table. */
export class DbaseTable {
  readonly encoding: string;
  private readonly header: DbaseHeader;
  private readonly memos: Memos | undefined;

  /** `beside` holds what the files next to the table do: its memos, and the name of its code page. */
  constructor(
    private readonly bytes: Buffer,
    private readonly options: DecodingOptions,
    beside: { memo?: Buffer | undefined; codePage?: string | undefined } = {},
  ) {
    this.header = readHeader(bytes);
    this.memos = beside.memo && memosOf(beside.memo, this.header.isFoxPro);
    this.encoding =
      options.encoding ?? beside.codePage ?? codePageOfMark(this.header.codePageMark) ?? this.guessEncoding();
    checkEncoding(this.encoding);
  }

  get names(): string[] {
    return this.header.fields.map(({ name }) => this.decoded(name, 0).trim());
  }

  get count(): number {
    return this.header.count;
  }

  /** The records that are not marked as deleted, each with its number. */
  *records(): Generator<{ cells: Cell[]; number: number }> {
    let deleted = 0;
    for (let number = 1; number <= this.count; number++) {
      const record = this.record(number);
      if (record[0] === DELETED) deleted++;
      else yield { cells: this.header.fields.map((field) => this.cell(record, field, number)), number };
    }
    const count = deleted === 1 ? '1 record that is' : `${deleted} records that are`;
    if (deleted > 0) this.options.onWarning?.(`Skipped ${count} marked as deleted`);
  }

  private record(number: number): Buffer {
    const { start, width } = this.header;
    return this.bytes.subarray(start + (number - 1) * width, start + number * width);
  }

  private hasFlag(record: Buffer, bit: number | undefined): boolean {
    const { flagsAt } = this.header;
    return bit !== undefined && flagsAt !== undefined && ((record[flagsAt + (bit >> 3)] ?? 0) & (1 << (bit & 7))) !== 0;
  }

  /** Undefined for a field that holds no text, or whose memo file is missing. */
  private textBytes(record: Buffer, { type, offset, length, shortBit }: DbaseField): Buffer | undefined {
    const bytes = record.subarray(offset, offset + length);
    if (type === 'C' || type === 'V') return this.hasFlag(record, shortBit) ? bytes.subarray(0, bytes.at(-1)) : bytes;
    if (type !== 'M') return undefined;
    const written = bytes.toString('latin1').trim();
    const block = length === 4 && written !== '' ? bytes.readUInt32LE() : Number.parseInt(written, 10);
    return block > 0 ? this.memos?.(block) : Buffer.alloc(0);
  }

  private cell(record: Buffer, field: DbaseField, number: number): Cell {
    const { type, offset, length } = field;
    if (this.hasFlag(record, field.nullBit)) return '';
    const text = this.textBytes(record, field);
    if (text !== undefined) {
      const decoded = this.decoded(text, number);
      return type === 'M' ? decoded : decoded.replaceAll('\0', ' ').trimEnd();
    }
    const bytes = record.subarray(offset, offset + length);
    const binary = BINARY[type + length];
    if (binary !== undefined) return binary(bytes);
    if ('DFLN'.includes(type)) return writtenCell(type, bytes.toString('latin1').replaceAll('\0', ' ').trim());
    const cause = type === 'M' ? 'no .dbt or .fpt file lies beside the table' : `its type, ${type}, is not read`;
    this.options.onWarning?.(`The field ${this.decoded(field.name, 0)} is left null, since ${cause}`);
    return '';
  }

  private decoded(bytes: Buffer, number: number): string {
    if (isAscii(bytes)) return bytes.toString('latin1');
    const text = iconv.decode(bytes, this.encoding, { stripBOM: false });
    if (!text.includes('\ufffd') || (/^utf-?8$/i.test(this.encoding) && isUtf8(bytes))) return text;
    const place = number === 0 ? 'The header' : `Row ${number}`;
    throw badEncoding(`${place}: the bytes are not valid ${this.encoding}; name the table's encoding`, number);
  }

  /** One guess for the whole table, from its texts with a line for each record. */
  private guessEncoding(): string {
    const pieces: Buffer[] = [];
    for (let number = 1, size = 0, line = 1; number <= this.count && size < SAMPLE_BYTES; number++) {
      const record = this.record(number);
      for (const field of record[0] === DELETED ? [] : this.header.fields) {
        const text = this.textBytes(record, field);
        if (text === undefined || isAscii(text)) continue;
        const flat = text.toString('latin1').replace(/[\0\n ]+/g, ' ');
        pieces.push(Buffer.from(`${'\n'.repeat(number - line)} ${flat}`, 'latin1'));
        [size, line] = [size + flat.length, number];
      }
    }
    const decoder = new FileDecoder(this.options);
    decoder.decode(Buffer.concat([...pieces, ...this.header.fields.map(({ name }) => name)]), true);
    return decoder.encoding ?? 'utf-8';
  }
}

/** The bytes of the file that has the table's name and this extension, in any letter case. */
async function fileBeside(file: string, extension: string): Promise<Buffer | undefined> {
  const { dir, name } = path.parse(file);
  const wanted = (name + extension).toLowerCase();
  const names = await fs.readdir(dir || '.').catch((): string[] => []);
  const matches = names.filter((each) => each.toLowerCase() === wanted);
  const found = matches.find((each) => each.startsWith(name)) ?? matches[0];
  if (found === undefined) return undefined;
  return asBuffer(await readWhole(await openInput(path.join(dir, found)), 'importFileBytes'));
}

export async function openDbase(
  file: string | Uint8Array,
  bytes: Uint8Array,
  options: DecodingOptions,
): Promise<DbaseTable> {
  const table = asBuffer(bytes);
  if (typeof file !== 'string') return new DbaseTable(table, options);
  const { fields, isFoxPro } = readHeader(table);
  const hasMemos = fields.some(({ type }) => type === 'M');
  const memo = hasMemos ? await fileBeside(file, isFoxPro ? '.fpt' : '.dbt') : undefined;
  // Mapping programs name the code page in a file of its own.
  const named = (await fileBeside(file, '.cpg'))
    ?.toString()
    .trim()
    .replace(/^ANSI /i, '');
  return new DbaseTable(table, options, { memo, codePage: named && iconv.encodingExists(named) ? named : undefined });
}
