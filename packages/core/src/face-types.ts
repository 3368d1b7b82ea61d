// Types that only the signatures of DataStore use.
import type { Definition } from '@pbds/definition';
import type { DataStoreError, Decimal, InputValue, Value } from '@pbds/values';
import type { DWBuffer } from './enums';
import type { ImportBounds } from './exchange/import-arguments';
import type { ImportFileOptions } from './exchange/import-file';
import type { DataExpression, DataWindowObject } from './properties/dot-notation';

/** A DataStore of any rows and arguments. */
export interface AnyDataStore {
  readonly lastError: DataStoreError | undefined;
  readonly definition: Definition;
  DataObject: string;
}

/** A column or computed field by name, or a column by its number from 1. A typed row makes a wrong name a compile error. */
export type ColumnOf<Row> = Exclude<keyof Row & string, '#computes'> | number | `#${number}`;

/** A column, or a computed field: `pbds convert --types` lists those under this key. */
export type ItemOf<Row> =
  ColumnOf<Row> | (Row extends { readonly '#computes'?: infer Computes } ? Computes & string : never);

/** The kinds of item that each of GetItemString, GetItemNumber and the rest reads. */
interface KindsRead {
  String: 'string' | 'timestamp';
  Number: 'integer' | 'double' | 'decimal';
  Decimal: 'integer' | 'double' | 'decimal';
  Date: 'date';
  Time: 'time';
  DateTime: 'datetime' | 'timestamp';
}

/** What SetItem takes for each kind of column, beside null. */
interface KindsWritten {
  string: string;
  timestamp: string;
  integer: number | bigint | Decimal;
  double: number | bigint | Decimal;
  decimal: number | bigint | Decimal | string;
  date: string | Date;
  time: string | Date;
  datetime: string | Date;
  blob: Uint8Array;
}

export type ItemKind = keyof KindsWritten;

type NamesOfKind<Kinds, Wanted> = {
  [Name in keyof Kinds]: Kinds[Name] & Wanted extends never ? never : Name;
}[keyof Kinds];

// These ask about `Kinds` first, so that they resolve in code that is generic in `Row`.

/** The items that one of the typed GetItem methods reads. Without `Kinds`, that is all of them. */
export type ItemFor<Row, Kinds, Method extends keyof KindsRead> = unknown extends Kinds
  ? ItemOf<Row>
  : (NamesOfKind<Kinds, KindsRead[Method]> & string) | number | `#${number}`;

/** What a column takes. Without `Kinds`, or by the column's number, that is any value. */
export type InputFor<Kinds, Column> = unknown extends Kinds
  ? InputValue
  : Column extends keyof Kinds
    ? KindsWritten[Kinds[Column] & ItemKind] | null | undefined
    : InputValue;

/**
 * The type of `Object`. A store with `Kinds` reaches its labels and other controls too, and so can stand for an untyped
 * one. The first case is the prototype's, whose `Kinds` is `any`: every subclass must fit it.
 */
export type ObjectOf<Row, Kinds> = 0 extends 1 & Kinds
  ? Kinds
  : unknown extends Kinds
    ? DataWindowObject<Row>
    : DataWindowObject<Row> & { readonly [control: string]: DataExpression<Value> & Record<string, unknown> };

export type Transfer = [
  first: number,
  last: number,
  buffer: DWBuffer,
  target: AnyDataStore,
  before: number,
  targetBuffer: DWBuffer,
];

export type FileBounds = ImportBounds | [...bounds: number[], options: ImportFileOptions];
export type RowBounds = [startRow?: number, endRow?: number];
export type TextLayout = [separator?: string, quote?: string, lineEnding?: string, keepNewLines?: boolean];
