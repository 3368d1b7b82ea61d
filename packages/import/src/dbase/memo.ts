import { badImportFile } from '../errors';

/** The texts of a table's memo fields, which lie in a file of their own and are found by block number. */
export type Memos = (block: number) => Buffer;

const DBASE_BLOCK = 512;
const DBASE_IV_MARK = 0x0008ffff;
const END_OF_TEXT = 0x1a;

export function memosOf(bytes: Buffer, isFoxPro: boolean): Memos {
  const damaged = () => badImportFile('The memo file of the dBASE table is cut short or damaged');
  if (bytes.length < 22) throw damaged();
  const declared = isFoxPro ? bytes.readUInt16BE(6) : bytes.readUInt16LE(20);
  const part = (start: number, end: number) => {
    if (start > bytes.length || end > bytes.length) throw damaged();
    return bytes.subarray(start, end);
  };
  return (block) => {
    const at = block * (declared || DBASE_BLOCK);
    if (isFoxPro) return part(at + 8, at + 8 + part(at, at + 8).readUInt32BE(4));
    const hasLength = at + 8 <= bytes.length && bytes.readUInt32LE(at) === DBASE_IV_MARK;
    if (hasLength) return part(at + 8, at + bytes.readUInt32LE(at + 4));
    // dBASE III has blocks of one size, and a mark at the end of each text.
    const end = bytes.indexOf(END_OF_TEXT, block * DBASE_BLOCK);
    return part(block * DBASE_BLOCK, end === -1 ? bytes.length : end);
  };
}
