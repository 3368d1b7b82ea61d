import { decodeFile } from '../bytes/decoding';
import { badImportFile } from '../errors';
import type { ImportRange, RowWriter } from '../row-writer';

const [END_OF_FIELDS, DELETED] = [0x0d, 0x2a];

/** The code pages behind the commonest language bytes of a dBASE III header. */
const CODE_PAGES: Record<number, string> = {
  1: 'cp437',
  2: 'cp850',
  3: 'windows-1252',
  87: 'windows-1252',
  100: 'cp852',
  101: 'cp866',
  200: 'windows-1250',
  201: 'windows-1251',
};

/** Whether the first byte is that of dBASE II, or of dBASE III with or without a memo file. */
export const isDbase = (bytes: Uint8Array): boolean => bytes[0] === 2 || bytes[0] === 3 || bytes[0] === 0x83;

function layoutOf(bytes: Buffer) {
  if (bytes.length < 33) throw badImportFile('The dBASE header is cut short');
  const isOld = bytes[0] === 2;
  const [count, start, width] = isOld
    ? [bytes.readUInt16LE(1), 521, bytes.readUInt16LE(6)]
    : [bytes.readUInt32LE(4), bytes.readUInt16LE(8), bytes.readUInt16LE(10)];
  const [first, step, lengthAt] = isOld ? [8, 16, 12] : [32, 32, 16];
  const fields: { type: string; offset: number; length: number }[] = [];
  let offset = 1;
  for (let at = first; at + step <= Math.min(start, bytes.length) && bytes[at] !== END_OF_FIELDS; at += step) {
    const length = bytes[at + lengthAt] as number;
    fields.push({ type: String.fromCharCode(bytes[at + 11] as number), offset, length });
    offset += length;
  }
  if (offset > width || start + count * width > bytes.length)
    throw badImportFile('The dBASE file is cut short or damaged');
  return { count, start, width, fields, codePage: isOld ? undefined : CODE_PAGES[bytes[29] as number] };
}

function fieldText(type: string, text: string): string {
  if (type === 'C') return text.trimEnd();
  // A memo field holds only a block number in another file.
  if (type === 'M') return '';
  if (type === 'L') return /[ty]/i.test(text) ? '1' : /[fn]/i.test(text) ? '0' : '';
  return type === 'D' ? text.trim().replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3') : text.trim();
}

/** Imports the records of a dBASE II or III table that are not marked as deleted. */
export function importDbase(writer: RowWriter, bytes: Buffer, range: ImportRange, encoding?: string): void {
  const { count, start, width, fields, codePage } = layoutOf(bytes);
  let row = 0;
  for (let index = 0; index < count && row < range.endRow; index++) {
    const at = start + index * width;
    if (bytes[at] === DELETED || ++row < range.startRow) continue;
    const record = fields.map(({ type, offset, length }) => {
      const cell = bytes.subarray(at + offset, at + offset + length).map((byte) => byte || 32);
      return fieldText(type, decodeFile(cell, { encoding: encoding ?? codePage }));
    });
    writer.addRecord(record, index + 1, range);
  }
}
