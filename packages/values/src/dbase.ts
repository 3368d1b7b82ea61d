// What the reader and the writer of dBASE tables must agree on.
import iconv from 'iconv-lite';

/** The marks that byte 29 of a header may hold for each code page. The first is the one to write. */
const CODE_PAGE_MARKS: Record<string, readonly number[]> = {
  cp437: [0x01, 0x09, 0x0b, 0x0d, 0x0f, 0x11, 0x15, 0x18, 0x19, 0x1b],
  cp737: [0x6a],
  cp850: [0x02, 0x0a, 0x0e, 0x10, 0x12, 0x14, 0x16, 0x1a, 0x1d, 0x25, 0x37],
  cp852: [0x64, 0x1f, 0x22, 0x23, 0x40],
  cp857: [0x6b],
  cp860: [0x24],
  cp861: [0x67],
  cp863: [0x1c],
  cp865: [0x66, 0x08, 0x17],
  cp866: [0x65, 0x26],
  cp874: [0x7c, 0x50],
  cp932: [0x7b, 0x13],
  cp936: [0x7a, 0x4d],
  cp949: [0x79, 0x4e],
  cp950: [0x78, 0x4f],
  cp1250: [0xc8],
  cp1251: [0xc9],
  cp1252: [0x03, 0x57, 0x58, 0x59],
  cp1253: [0xcb],
  cp1254: [0xca],
  cp1255: [0x7d],
  cp1256: [0x7e],
  cp1257: [0xcc],
  macroman: [0x04],
  maccyrillic: [0x96],
  maccenteuro: [0x97],
  macgreek: [0x98],
};

const ALIASES: Record<string, string> = {
  gbk: 'cp936',
  gb2312: 'cp936',
  shiftjis: 'cp932',
  sjis: 'cp932',
  euckr: 'cp949',
  big5: 'cp950',
  latin1: 'cp1252',
  iso88591: 'cp1252',
};

export function codePageOfMark(mark: number): string | undefined {
  return Object.keys(CODE_PAGE_MARKS).find((name) => CODE_PAGE_MARKS[name]?.includes(mark));
}

/** 0 for an encoding that has no mark. */
export function markOfCodePage(encoding: string): number {
  const name = encoding
    .toLowerCase()
    .replace(/[^a-z\d]/g, '')
    .replace(/^(windows|win|ibm|ms)?(?=\d)/, 'cp');
  return CODE_PAGE_MARKS[ALIASES[name] ?? name]?.[0] ?? 0;
}

const NAME_BYTES = 10;

/** Column names in upper case, cut to ten bytes. Where two would be the same, the later one ends in a number. */
export function dbaseFieldNames(names: readonly string[], encoding: string): string[] {
  const taken = new Set<string>();
  return names.map((name) => {
    const characters = [...name.toUpperCase().replace(/[^\p{L}\p{N}]/gu, '_')];
    for (let number = 1; ; number++) {
      const suffix = number === 1 ? '' : `_${number}`;
      while (iconv.encode(characters.join('') + suffix, encoding).length > NAME_BYTES) characters.pop();
      const cut = characters.join('') + suffix;
      if (taken.size < taken.add(cut).size) return cut;
    }
  });
}
