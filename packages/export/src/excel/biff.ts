// The records of an Excel 97-2003 workbook (BIFF8).

export const RECORD = {
  begin: 0x809,
  end: 0x0a,
  codePage: 0x42,
  workbookWindow: 0x3d,
  dateSystem: 0x22,
  font: 0x31,
  numberFormat: 0x41e,
  cellStyle: 0xe0,
  namedStyle: 0x293,
  sheet: 0x85,
  strings: 0xfc,
  continuation: 0x3c,
  column: 0x7d,
  dimensions: 0x200,
  numberCell: 0x203,
  textCell: 0xfd,
  sheetWindow: 0x23e,
} as const;

const LONGEST_RECORD = 8224;
/** The flag of a string whose characters take two bytes each. */
const WIDE = 1;

/** A number stands for a field of two bytes. */
export function record(type: number, ...fields: (number | Uint8Array)[]): Buffer {
  const parts = fields.map((field) => (typeof field === 'number' ? Uint8Array.of(field, field >> 8) : field));
  const bytes = Buffer.concat([new Uint8Array(4), ...parts]);
  bytes.writeUInt16LE(type);
  bytes.writeUInt16LE(bytes.length - 4, 2);
  return bytes;
}

/** A number of four bytes, as two fields. */
export const long = (value: number): [number, number] => [value & 0xffff, value >>> 16];

/** What follows the length of an ASCII string. */
export const ascii = (text: string): Buffer => Buffer.from(`\0${text}`, 'latin1');

/** A string of at most 255 characters, whose length takes one byte. */
export const shortAscii = (text: string): Buffer => Buffer.concat([Uint8Array.of(text.length), ascii(text)]);

/** The table of a workbook's strings. It goes on in further records, where a string that was cut repeats its flags. */
export function stringTable(strings: ReadonlyMap<string, number>, uses: number): Buffer[] {
  const records: Buffer[] = [];
  const body = Buffer.alloc(LONGEST_RECORD);
  let at = body.writeUInt32LE(strings.size, body.writeUInt32LE(uses));
  const endRecord = () => {
    records.push(record(records.length === 0 ? RECORD.strings : RECORD.continuation, body.subarray(0, at)));
    at = 0;
  };
  for (const text of strings.keys()) {
    const isWide = /[^\0-\xff]/.test(text);
    // The length, the flags and the first character, which may be a surrogate pair, stay together.
    if (at + 7 > LONGEST_RECORD) endRecord();
    at = body.writeUInt16LE(text.length, at);
    for (let done = 0; ; endRecord()) {
      body[at++] = isWide ? WIDE : 0;
      let end = done + ((LONGEST_RECORD - at) >> Number(isWide));
      if ((text.codePointAt(end - 1) ?? 0) > 0xffff) end--;
      at += body.write(text.slice(done, end), at, isWide ? 'utf16le' : 'latin1');
      done = end;
      if (done >= text.length) break;
    }
  }
  endRecord();
  return records;
}
