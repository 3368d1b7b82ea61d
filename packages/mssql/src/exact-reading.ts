// tedious turns decimals into doubles and times into Dates before any hook of its own can see them. So its value
// reader is wrapped, and for the connections that are lent to this driver, and no others, it gives exact text.
import { dateText, TICKS_PER_SECOND, timeText } from '@pbds/values';
import type { Metadata } from './sql-types';

/** The days from SQL Server's two epochs, 1900-01-01 and 0001-01-01, to 1970-01-01. */
export const DAYS_FROM_1900 = 25_567;
export const DAYS_FROM_YEAR_1 = 719_162;

type ReadValue = (
  buffer: Buffer,
  offset: number,
  metadata: Metadata,
  options: object,
) => { value: unknown; offset: number };

export interface ValueParser {
  readValue: ReadValue;
}

/** Reads the bytes from `start` up to `end`. */
type Decoder = (bytes: Buffer, start: number, end: number, scale: number) => string;

function scaled(whole: bigint, scale: number): string {
  const digits = String(whole < 0n ? -whole : whole).padStart(scale + 1, '0');
  const point = digits.length - scale;
  return `${whole < 0n ? '-' : ''}${digits.slice(0, point)}${scale > 0 ? '.' : ''}${digits.slice(point)}`;
}

const decimal: Decoder = (bytes, start, end, scale) => {
  let whole = 0n;
  for (let at = end - 4; at > start; at -= 4) whole = (whole << 32n) | BigInt(bytes.readUInt32LE(at));
  return scaled(bytes[start] === 1 ? whole : -whole, scale);
};

const money: Decoder = (bytes, start, end) => {
  const high = BigInt(bytes.readInt32LE(start));
  return scaled(end - start === 4 ? high : (high << 32n) | BigInt(bytes.readUInt32LE(start + 4)), 4);
};

const oldDatetime: Decoder = (bytes, start, end) => {
  const isSmall = end - start === 4;
  const days = isSmall ? bytes.readUInt16LE(start) : bytes.readInt32LE(start);
  const milliseconds = isSmall
    ? bytes.readUInt16LE(start + 2) * 60_000
    : Math.round(bytes.readInt32LE(start + 4) / 0.3);
  return `${dateText(days - DAYS_FROM_1900)} ${timeText((milliseconds * TICKS_PER_SECOND) / 1000)}`;
};

const date: Decoder = (bytes, start) => dateText(bytes.readUIntLE(start, 3) - DAYS_FROM_YEAR_1);

const time: Decoder = (bytes, start, end, scale) =>
  timeText(bytes.readUIntLE(start, end - start) * 10 ** (7 - scale), true);

const datetime2: Decoder = (bytes, start, end, scale) =>
  `${date(bytes, end - 3, end, scale)} ${time(bytes, start, end - 3, scale)}`;

/** By tedious's name for the type: its decoder, and how many bytes of length come first. */
const DECODERS = new Map<string, [Decoder, number]>([
  ['DecimalN', [decimal, 1]],
  ['NumericN', [decimal, 1]],
  ['Money', [money, 0]],
  ['SmallMoney', [money, 0]],
  ['MoneyN', [money, 1]],
  ['DateTime', [oldDatetime, 0]],
  ['SmallDateTime', [oldDatetime, 0]],
  ['DateTimeN', [oldDatetime, 1]],
  ['Date', [date, 1]],
  ['Time', [time, 1]],
  ['DateTime2', [datetime2, 1]],
  // The time is in UTC, and the last two bytes are the offset.
  ['DateTimeOffset', [(bytes, start, end, scale) => datetime2(bytes, start, end - 2, scale), 1]],
]);

/** The types that an sql_variant may hold, by their numbers in the protocol. */
const IN_VARIANT = new Map([
  [0x6a, 'DecimalN'],
  [0x6c, 'NumericN'],
  [0x3c, 'Money'],
  [0x7a, 'SmallMoney'],
  [0x3d, 'DateTime'],
  [0x3a, 'SmallDateTime'],
  [0x28, 'Date'],
  [0x29, 'Time'],
  [0x2a, 'DateTime2'],
  [0x2b, 'DateTimeOffset'],
]);

/** After four bytes of length come the type, the number of its properties, and those, of which a scale is the last. */
function variant(bytes: Buffer, start: number, end: number): string | undefined {
  const data = start + 6 + (bytes[start + 5] as number);
  return DECODERS.get(IN_VARIANT.get(bytes[start + 4] as number) ?? '')?.[0](
    bytes,
    data,
    end,
    bytes[data - 1] as number,
  );
}

/** The `options` objects of the connections that are lent to this driver just now. */
export const exactReaders = new WeakSet<object>();
const wrapped = new WeakSet<ValueParser>();

export function wrapValueParser(parser: ValueParser): void {
  if (wrapped.has(parser)) return;
  wrapped.add(parser);
  const { readValue } = parser;
  parser.readValue = (buffer, offset, metadata, options) => {
    const result = readValue(buffer, offset, metadata, options);
    if (result.value === null || !exactReaders.has(options)) return result;
    const known = DECODERS.get(metadata.type.name);
    if (known) result.value = known[0](buffer, offset + known[1], result.offset, metadata.scale ?? 0);
    else if (metadata.type.name === 'Variant') result.value = variant(buffer, offset, result.offset) ?? result.value;
    return result;
  };
}
