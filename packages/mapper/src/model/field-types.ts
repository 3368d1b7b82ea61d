import { fromRaw, type RawValue } from '@pbds/sql';
import { convertValue, type DataType, Decimal, dataType, type InputValue, isDecimal, type Value } from '@pbds/values';
import { z } from 'zod';

/** How a field's values go to and from the database. */
export interface Codec {
  readonly type: DataType;
  /** What the field holds for a value of its type that is not null; undefined if it cannot hold it. */
  present(value: NonNullable<Value>): unknown;
}

const same = (value: Value) => value;
const codec = (type: string, present: Codec['present'] = same): Codec => ({ type: dataType(type), present });
const safeNumber = (value: Value) => (typeof value === 'number' ? value : safeInteger(Number(value)));
const safeInteger = (value: number) => (Number.isSafeInteger(value) ? value : undefined);
const withT = (value: Value) => String(value).replace(' ', 'T');

const TEXT = codec('char');
export const NUMBER = codec('number');
export const INTEGER = codec('longlong', safeNumber);
export const BOOLEAN = codec('long', (value) => value !== 0);
const BIGINT = codec('longlong', (value) => BigInt(isDecimal(value) ? value.toFixed() : (value as number)));
const DATE_OBJECT = codec('datetime', (value) => new Date(`${withT(value)}Z`));

const typed = <Schema extends z.ZodType>(schema: Schema, type: string) => schema.meta({ dataType: type });

/** Schemas for the column types that zod has no word for. */
export const field = {
  /** An exact decimal, rounded to `scale` places if that is given. */
  decimal: (scale?: number): z.ZodType<Decimal, Decimal | string | number> =>
    typed(z.custom<Decimal>(isDecimal, 'Expected a Decimal'), scale === undefined ? 'decimal' : `decimal(${scale})`),
  /** `2024-03-01` */
  date: () => typed(z.string(), 'date'),
  /** `13:05:00` */
  time: () => typed(z.string(), 'time'),
  /** `2024-03-01 13:05:00.250000` */
  datetime: () => typed(z.string(), 'datetime'),
  blob: (): z.ZodType<Uint8Array, Uint8Array> =>
    typed(z.custom<Uint8Array>(ArrayBuffer.isView, 'Expected a Uint8Array'), 'blob'),
};

interface SchemaParts {
  readonly type: string;
  readonly innerType?: z.ZodType;
  readonly in?: z.ZodType;
  readonly element?: z.ZodType;
}

const partsOf = (schema: z.ZodType) => schema.def as SchemaParts;

/** A schema and those that it wraps, outermost first. */
function layers(schema: z.ZodType): z.ZodType[] {
  const { innerType, in: input } = partsOf(schema);
  const inner = innerType ?? input;
  return inner ? [schema, ...layers(inner)] : [schema];
}

/** The schema of an array's items; undefined for any other schema. */
export const itemSchema = (schema: z.ZodType) => partsOf(layers(schema).at(-1) as z.ZodType).element;

function textCodec(schema: z.ZodType): Codec {
  const { format } = schema as z.ZodString;
  if (format === 'date' || format === 'time') return codec(format);
  if (format !== 'datetime') return TEXT;
  const zone = schema.safeParse('2000-01-01T00:00:00').success ? '' : 'Z';
  return codec('datetime', (value) => withT(value) + zone);
}

function probedCodec(schema: z.ZodType): Codec | undefined {
  if (schema.safeParse(new Decimal(1)).success) return codec('decimal');
  return schema.safeParse(Buffer.alloc(1)).success ? codec('blob') : undefined;
}

/** Undefined for a schema that no column can hold. */
export function codecOf(schema: z.ZodType): Codec | undefined {
  const all = layers(schema);
  const declared = all.map((layer) => layer.meta()?.dataType).find((type) => typeof type === 'string');
  if (declared !== undefined) return codec(declared);
  const core = all.at(-1) as z.ZodType;
  switch (partsOf(core).type) {
    case 'string':
    case 'template_literal':
      return textCodec(core);
    case 'number':
      return /int/.test((core as z.ZodNumber).format ?? '') ? INTEGER : NUMBER;
    case 'bigint':
      return BIGINT;
    case 'boolean':
      return BOOLEAN;
    case 'date':
      return DATE_OBJECT;
    case 'enum':
    case 'literal':
      return [...(core._zod.values ?? [])].some((value) => typeof value === 'number') ? NUMBER : TEXT;
    case 'custom':
      return probedCodec(core);
    default:
      return undefined;
  }
}

/** For a parameter that no schema declares. */
export function codecForValue(value: unknown): Codec {
  if (isDecimal(value)) return codec('decimal');
  if (ArrayBuffer.isView(value)) return codec('blob');
  const byType: Record<string, Codec> = { number: NUMBER, bigint: BIGINT, boolean: BOOLEAN, object: DATE_OBJECT };
  return byType[typeof value] ?? TEXT;
}

/** A field's value as its column holds it; undefined if it is no such value. */
export function toValue({ type }: Codec, given: unknown): Value | undefined {
  if (given === null || given === undefined) return null;
  if (typeof given === 'string' && type.kind === 'string') return given;
  if (Number.isSafeInteger(given) && (type.kind === 'double' || type.name === 'longlong')) return given as number;
  if (type.kind === 'double' && losesDigits(given)) return undefined;
  const zoned = type.kind === 'datetime' && typeof given === 'string' && /T.*(Z|[+-]\d\d:\d\d)$/.test(given);
  const input = zoned ? (given.endsWith('Z') ? given.slice(0, -1) : new Date(given)) : given;
  return convertValue(type, input as InputValue);
}

/** Whether this is a whole number, such as a 64-bit key, that a double would round. */
function losesDigits(given: unknown): boolean {
  return typeof given !== 'number' && /^-?\d{16,}$/.test(String(given)) && !Number.isSafeInteger(Number(given));
}

/** A value from a driver as its column holds it; undefined if it is no such value. */
export function readValue(codec: Codec, raw: RawValue, trimSpaces: boolean): Value | undefined {
  const { kind } = codec.type;
  if (raw === null || kind === 'double' || kind === 'integer') return toValue(codec, raw);
  return typeof raw === 'string' && kind === 'string' && !trimSpaces ? raw : fromRaw(codec.type, raw, trimSpaces);
}

export const present = (codec: Codec, value: Value): unknown => (value === null ? null : codec.present(value));

function valueText(value: Value): string | null {
  if (value === null || typeof value === 'string') return value;
  if (typeof value === 'number') return String(value);
  return isDecimal(value) ? value.toFixed() : Buffer.from(value).toString('hex');
}

/** Text that is the same for equal values, to find them by in a Map. */
export const keyText = (values: readonly Value[]): string => JSON.stringify(values.map(valueText));
