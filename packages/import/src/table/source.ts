/**
 * A cell whose file says what it is, so that its text needs no guessing. The text of a `duration` is its hours and
 * minutes, and that of an `error` is what to tell the user.
 */
export class TypedCell {
  constructor(
    readonly kind: 'number' | 'date' | 'duration' | 'text' | 'error',
    readonly text: string,
    /** What a text column gets, where that differs. */
    readonly shown = text,
    /** Why the value may not be what was meant. */
    readonly doubt?: string,
  ) {}
}

export type Cell = string | TypedCell;

export type Row = readonly Cell[];

export const cellText = (cell: Cell | undefined): string => (typeof cell === 'object' ? cell.shown : (cell ?? ''));

export function isBlank(cell: Cell | undefined): boolean {
  const text = cellText(cell);
  if (text === '') return true;
  const first = text.charCodeAt(0);
  return (first <= 32 || first >= 127) && text.trim() === '';
}

export interface SourceBatch {
  readonly rows: readonly Row[];
  readonly lines: readonly number[];
  /** Why a row cannot be imported, by its line. */
  readonly faults?: ReadonlyMap<number, string> | undefined;
  /** Why a row may have been misread, by its line. */
  readonly doubts?: ReadonlyMap<number, string> | undefined;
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
  /** Whether a workbook counts its days from 1904. */
  readonly is1904?: boolean;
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
