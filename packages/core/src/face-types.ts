// Types that only the signatures of DataStore use.
import type { Definition } from '@pbds/definition';
import type { DataStoreError } from '@pbds/values';
import type { DWBuffer } from './enums';
import type { ImportBounds } from './exchange/import-arguments';
import type { ImportFileOptions } from './exchange/import-file';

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
