import { badImportFile } from '../errors';

export interface DbaseField {
  readonly name: Buffer;
  readonly type: string;
  readonly offset: number;
  readonly length: number;
  /** Of Visual FoxPro: the bits of a record's flags that say that the value is null, or shorter than its field. */
  readonly nullBit?: number | undefined;
  readonly shortBit?: number | undefined;
}

export interface DbaseHeader {
  readonly count: number;
  readonly start: number;
  readonly width: number;
  readonly fields: readonly DbaseField[];
  /** Where a record's flags are. */
  readonly flagsAt: number | undefined;
  readonly codePageMark: number;
  readonly isFoxPro: boolean;
}

const DBASE_II = 2;
const VISUAL_FOXPRO = [0x30, 0x31, 0x32];
const FOXPRO = [0xf5, ...VISUAL_FOXPRO];
/** dBASE III, and III and IV with a memo file. */
const VERSIONS = [0x03, 0x83, 0x8b, ...FOXPRO];
const END_OF_FIELDS = 0x0d;
const NULLABLE = 2;

/** Whether the first byte is that of dBASE II, or of dBASE III with or without a memo file. */
export const isDbase = (bytes: Uint8Array): boolean => bytes[0] === DBASE_II || bytes[0] === 3 || bytes[0] === 0x83;

/** By its version, the type of its first field, and the NUL that ends that field's name. */
export function looksLikeDbase(bytes: Uint8Array): boolean {
  const nameAt = bytes[0] === DBASE_II ? 8 : VERSIONS.includes(bytes[0] ?? 0) ? 32 : undefined;
  if (nameAt === undefined || !bytes.subarray(nameAt, nameAt + 11).includes(0)) return false;
  return /[A-Z]/.test(String.fromCharCode(bytes[nameAt + 11] ?? 0));
}

export function readHeader(bytes: Buffer): DbaseHeader {
  const version = bytes[0] as number;
  const isOld = version === DBASE_II;
  if (!isOld && !VERSIONS.includes(version)) throw badImportFile('The file is no table of dBASE II to IV or FoxPro');
  if (bytes.length < 33) throw badImportFile('The dBASE header is cut short');
  const [count, start, width] = isOld
    ? [bytes.readUInt16LE(1), 521, bytes.readUInt16LE(6)]
    : [bytes.readUInt32LE(4), bytes.readUInt16LE(8), bytes.readUInt16LE(10)];
  const [first, step, lengthAt] = isOld ? [8, 16, 12] : [32, 32, 16];
  const entries: Buffer[] = [];
  for (let at = first; at + step <= Math.min(start, bytes.length) && bytes[at] !== END_OF_FIELDS; at += step) {
    entries.push(bytes.subarray(at, at + step));
  }
  // Clipper and FoxPro count long text in two bytes.
  const longLength = (entry: Buffer) => (entry[11] === 67 ? entry.readUInt16LE(lengthAt) : (entry[lengthAt] as number));
  const hasLongText = !isOld && entries.reduce((sum, entry) => sum + longLength(entry), 1) === width;
  let [end, bit] = [1, 0];
  const fields = entries.map((entry): DbaseField => {
    const type = String.fromCharCode(entry[11] as number);
    const [offset, length] = [end, hasLongText ? longLength(entry) : (entry[lengthAt] as number)];
    end += length;
    const name = entry.subarray(0, Math.min(11, entry.includes(0) ? entry.indexOf(0) : 11));
    if (!VISUAL_FOXPRO.includes(version)) return { name, type, offset, length };
    const shortBit = type === 'V' || type === 'Q' ? bit++ : undefined;
    return { name, type, offset, length, shortBit, nullBit: (entry[18] as number) & NULLABLE ? bit++ : undefined };
  });
  if (end > width || start + count * width > bytes.length) {
    throw badImportFile('The dBASE file is cut short or damaged');
  }
  return {
    count,
    start,
    width,
    fields: fields.filter(({ type }) => type !== '0'),
    flagsAt: fields.find(({ type }) => type === '0')?.offset,
    codePageMark: isOld ? 0 : (bytes[29] as number),
    isFoxPro: FOXPRO.includes(version),
  };
}
