import { jsonFromXml } from '@pbds/export';
import type { DWBuffer, Ref } from '../enums';
import type { ImportBounds, ImportType } from '../importing/arguments';
import { type ImportFileOptions, importFile } from '../importing/import-file';
import { importDocument, importJsonRow } from '../importing/import-json';
import { importString } from '../importing/import-text';
import { DatabaseMethods } from './database-methods';
import { NULL } from './store-base';

type FileBounds = ImportBounds | [...bounds: number[], options: ImportFileOptions];
type RowBounds = [startRow?: number, endRow?: number];

/** Reading rows from text, files, XML and JSON. A failed import leaves the store unchanged, and `lastError` says why. */
export class ImportMethods<Row, Args extends readonly unknown[]> extends DatabaseMethods<Row, Args> {
  /**
   * Appends NewModified! rows from tab-separated text, CSV or XML, and gives their number. It fails with -1 (no rows),
   * -3 (bad argument), -4 (bad value), -11 (bad XML), -12 (template), -13 (style) or -14 (nesting).
   */
  ImportString(text: string, ...bounds: ImportBounds): number;
  ImportString(type: ImportType, text: string, ...bounds: ImportBounds): number;
  ImportString(...args: unknown[]): number {
    return args.includes(null) ? NULL : importString(this.store, args);
  }

  /**
   * As ImportString, from a .txt, .csv, .xml or .dbf file, whose encoding it detects. It also fails with -2 (empty),
   * -5 (cannot open), -7 (cannot read), -8 (unknown extension), -10 (not dBASE II or III) or -15 (too large).
   */
  ImportFile(file: string, ...bounds: FileBounds): Promise<number>;
  ImportFile(type: ImportType, file: string, ...bounds: FileBounds): Promise<number>;
  async ImportFile(...args: unknown[]): Promise<number> {
    return args.includes(null) ? NULL : importFile(this.store, args);
  }

  /**
   * Appends plain or DataWindow JSON, matching cells to columns by position, and gives the number of rows. Skipped
   * cells are listed in `error`. It fails with -2 (no rows), -3 (bad argument), -4 (bad JSON), -5 (shape) or -6 (style).
   */
  ImportJson(json: string, buffer?: DWBuffer, ...bounds: ImportBounds): number;
  ImportJson(json: string, error: Ref<string>, buffer?: DWBuffer, ...bounds: ImportBounds): number;
  ImportJson(...args: unknown[]): number {
    return args.includes(null) ? NULL : importDocument(this.store, String, false, args);
  }

  /** As ImportJson, matching keys to column names in any letter case. */
  ImportJsonByKey(json: string, buffer?: DWBuffer, ...bounds: RowBounds): number;
  ImportJsonByKey(json: string, error: Ref<string>, buffer?: DWBuffer, ...bounds: RowBounds): number;
  ImportJsonByKey(...args: unknown[]): number {
    return args.includes(null) ? NULL : importDocument(this.store, String, true, args);
  }

  /** As ImportJson, for what ExportXml wrote. */
  ImportXml(xml: string, buffer?: DWBuffer, ...bounds: ImportBounds): number;
  ImportXml(xml: string, error: Ref<string>, buffer?: DWBuffer, ...bounds: ImportBounds): number;
  ImportXml(...args: unknown[]): number {
    return args.includes(null) ? NULL : importDocument(this.store, jsonFromXml, false, args);
  }

  /** Inserts one flat object as a NotModified! row before a row, or with 0 at the end, and gives 1. */
  ImportRowFromJson(json: string, row: number, buffer?: DWBuffer): number;
  ImportRowFromJson(json: string, row: number, error: Ref<string>, buffer?: DWBuffer): number;
  ImportRowFromJson(...args: unknown[]): number {
    return args.includes(null) ? NULL : importJsonRow(this.store, args);
  }
}
