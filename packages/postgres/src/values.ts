import { type Parameter, plainText, type RawValue, type ResultColumn } from '@pbds/sql';

export interface FieldDescription {
  readonly name: string;
  readonly tableID: number;
  readonly columnID: number;
  readonly dataTypeID: number;
  readonly dataTypeModifier: number;
}

type Reader = (text: string) => RawValue;

export const withoutZone: Reader = (text) => text.replace(/[+-]\d\d(:\d\d){0,2}$/, '');

/** Money is spelled in the server's locale. Its last mark is the decimal point unless three digits follow. */
export function readMoney(text: string): string {
  const [, whole = text, cents] = /^(.*)[.,](\d{1,2})\D*$/.exec(text) ?? [];
  return `${/[-(]/.test(text) ? '-' : ''}${whole.replace(/\D/g, '')}${cents ? `.${cents}` : ''}`;
}

/** By type OID: the DataWindow type, and how to read a value that is not to stay text. */
const TYPES = new Map<number, [string, Reader?]>([
  [16, ['long', (text) => text === 't']],
  [17, ['blob', (text) => Buffer.from(text.slice(2), 'hex')]],
  [20, ['longlong']],
  [21, ['long', Number]],
  [23, ['long', Number]],
  [26, ['ulong', Number]],
  [700, ['real', Number]],
  [701, ['number', Number]],
  [790, ['decimal(2)', readMoney]],
  [1082, ['date']],
  [1083, ['time']],
  [1114, ['datetime']],
  [1184, ['datetime', withoutZone]],
  [1266, ['time', withoutZone]],
  [2950, ['char(36)']],
]);
const [CHAR, VARCHAR, NUMERIC] = [1042, 1043, 1700];

export function resultColumn({ name, dataTypeID, dataTypeModifier }: FieldDescription): ResultColumn {
  // A modifier counts four bytes of header, and is -1 where none was declared.
  const size = dataTypeModifier - 4;
  if (dataTypeID === NUMERIC) return { name, type: size < 0 ? 'decimal' : `decimal(${size & 0x7ff})` };
  const hasLength = (dataTypeID === CHAR || dataTypeID === VARCHAR) && size > 0;
  return { name, type: TYPES.get(dataTypeID)?.[0] ?? `char(${hasLength ? size : 32_766})` };
}

/** Makes the function that turns a row's texts into raw values, in place. */
export function rowReader(fields: readonly FieldDescription[]): (texts: (string | null)[]) => RawValue[] {
  const readers: { at: number; read: Reader }[] = [];
  fields.forEach(({ dataTypeID }, at) => {
    const read = TYPES.get(dataTypeID)?.[1];
    if (read) readers.push({ at, read });
  });
  return (texts) => {
    const row: RawValue[] = texts;
    for (const { at, read } of readers) if (row[at] !== null) row[at] = read(row[at] as string);
    return row;
  };
}

/** Values go as text, which the server reads as the type of whatever they meet. */
export function wireValue({ value }: Parameter): string | Buffer | null {
  if (value === null || typeof value === 'string') return value;
  return ArrayBuffer.isView(value) ? Buffer.from(value.buffer, value.byteOffset, value.byteLength) : plainText(value);
}
