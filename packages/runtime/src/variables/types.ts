import { Dec } from '../base/dec';
import { type Handle, nameOfClass, type ObjectClass, type PowerObject } from '../objects/power-object';

export const NO_DATE: string = '1900-01-01';
export const MIDNIGHT: string = '00:00:00';
export const NO_DATETIME: string = '1900-01-01 00:00:00';
export const EMPTY_BLOB: Uint8Array = new Uint8Array(0);

export type Numeric = number | bigint | Dec;

type NumberType = 'byte' | 'integer' | 'uint' | 'long' | 'ulong' | 'real' | 'double';
type TextType = 'string' | 'char' | 'date' | 'time' | 'datetime';
type DecimalType = 'decimal' | `decimal{${number}}`;

export interface Enumeration {
  readonly enumeration: string;
  readonly initial: string;
}

export type ScalarType = NumberType | TextType | DecimalType | 'longlong' | 'boolean' | 'blob' | 'any';

/** A PowerScript type as a value. */
export type Type = ScalarType | Enumeration | ObjectClass;

export const enumerated = (enumeration: string, initial: string): Enumeration => ({ enumeration, initial });

/** PowerScript's `any`: a value with its type, which it keeps when null. An array has its elements' type. */
export class Any {
  declare private readonly brand: 'any';

  constructor(
    readonly type: Type,
    readonly value: unknown,
  ) {}
}

/** An `any` that was never assigned. */
export const EMPTY_ANY: Any = new Any('any', undefined);

/** SetNull of an `any`. */
export const nullOf = (any: Any | null): Any => new Any(any?.type ?? 'any', null);

export const unboxed = (value: unknown): unknown => (value instanceof Any ? value.value : value);

type InstanceOf<T> = T extends ObjectClass<infer Instance extends PowerObject> ? Instance : never;

/** What a variable of the type holds. */
export type ValueOf<T extends Type> = T extends NumberType
  ? number | null
  : T extends TextType | Enumeration
    ? string | null
    : T extends DecimalType
      ? Dec | null
      : T extends keyof Others
        ? Others[T] | null
        : T extends { readonly members: readonly string[] } | { readonly autoinstantiate: true }
          ? InstanceOf<T>
          : Handle<InstanceOf<T>>;

interface Others {
  longlong: bigint;
  boolean: boolean;
  blob: Uint8Array;
  any: Any;
}

export const isNumeric = (value: unknown): value is Numeric =>
  typeof value === 'number' || typeof value === 'bigint' || value instanceof Dec;

export const isBlob = (value: unknown): value is Uint8Array => ArrayBuffer.isView(value);

export const isTemporal = (type: Type | undefined): type is 'date' | 'time' | 'datetime' =>
  type === 'date' || type === 'time' || type === 'datetime';

/** From the least precise. */
export const NUMERIC_RANKS: readonly Type[] = [
  'byte',
  'integer',
  'uint',
  'long',
  'ulong',
  'longlong',
  'decimal',
  'real',
  'double',
];

/** Without a decimal's scale. */
export const plainType = (type: Type): Type =>
  typeof type === 'string' && type.startsWith('decimal{') ? 'decimal' : type;

const LONG_NAMES: Partial<Record<string, string>> = {
  uint: 'unsignedinteger',
  ulong: 'unsignedlong',
  char: 'character',
};

/** As ClassName spells it. */
export function typeName(type: Type): string {
  if (typeof type === 'string') return LONG_NAMES[type] ?? (plainType(type) as string);
  return typeof type === 'function' ? nameOfClass(type) : type.enumeration;
}
