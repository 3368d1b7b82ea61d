import type { DateOrder } from '@pbds/values';
import type { DecodingOptions } from '../bytes/decoding';

export const FILE_FORMATS = ['csv', 'text', 'xml', 'json', 'xlsx'] as const;

/** Each option settles what is otherwise found out from the file. */
export interface FileOptions extends DecodingOptions {
  readonly format?: (typeof FILE_FORMATS)[number] | undefined;
  readonly separator?: string | undefined;
  /** True takes the first row for headings even if they name no columns; false takes every row for data. */
  readonly header?: boolean | undefined;
  readonly decimalMark?: '.' | ',' | undefined;
  readonly dateOrder?: DateOrder | undefined;
  /** The text that stands for null, beside an empty cell. */
  readonly nullText?: string | undefined;
  /** A workbook's sheet, by name or by number from 1. */
  readonly sheet?: string | number | undefined;
  /** Leaves out headings that name no column, also when some columns have no heading. */
  readonly ignoreUnknown?: boolean | undefined;
}

/** A cell whose file says what it is, so that its text needs no guessing. An `error` holds what to tell the user. */
export class TypedCell {
  constructor(
    readonly kind: 'number' | 'date' | 'text' | 'error',
    readonly text: string,
    /** What a text column gets, where that differs. */
    readonly shown = text,
  ) {}
}

export type Cell = string | TypedCell;

export const cellText = (cell: Cell | undefined): string => (typeof cell === 'object' ? cell.shown : (cell ?? ''));

export const isBlank = (cell: Cell | undefined): boolean => cellText(cell).trim() === '';

export interface SourceBatch {
  readonly rows: readonly (readonly Cell[])[];
  readonly lines: readonly number[];
  readonly faults?: ReadonlyMap<number, string> | undefined;
  /** How much of the file has been read, from 0 to 1. */
  readonly progress: number;
}

/** A file as rows of cells. */
export interface Source {
  /** What its rows are counted in. */
  readonly unit: 'Line' | 'Row';
  /** Of delimited text. */
  readonly separator?: string;
  /** Whether cells have spaces around them that are not data. */
  readonly isPadded?: boolean;
  /** Whether a point is a decimal mark unless the file shows otherwise. */
  readonly prefersPoint: boolean;
  /** The keys of a format that names its cells. Other formats may have a row of headings. */
  readonly headings?: readonly string[];
  /** Starts from the top each time. */
  batches(): AsyncIterable<SourceBatch> | Iterable<SourceBatch>;
}

export const BATCH_ROWS = 1000;

/** Batches of rows that are in memory. */
export function* batchesOf(rows: SourceBatch['rows'], lines: readonly number[]): Generator<SourceBatch> {
  for (let at = 0; at < rows.length; at += BATCH_ROWS) {
    const end = Math.min(rows.length, at + BATCH_ROWS);
    yield { rows: rows.slice(at, end), lines: lines.slice(at, end), progress: end / rows.length };
  }
}
