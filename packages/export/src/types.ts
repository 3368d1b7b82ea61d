import type { Definition } from '@pbds/definition';
import type { RowContext, Scope } from '@pbds/expression';
import type { Field, PrintOptions } from '@pbds/values';

/** What is known about rows before any has been read. */
export interface RowShape {
  readonly name: string;
  /** The first vectors of the rows' table, under the names to write. */
  readonly fields: readonly Field[];
  readonly scope: Scope;
  readonly definition?: Definition;
  /** What a row holds under a name: a nested report, or a nested list of objects. */
  nested?(name: string, slot: number | undefined): RowSource | undefined;
  /** Rows as a PDF in the DataWindow's layout. */
  print?(rows: RowContext, options: PdfOptions): Chunks;
}

export interface PdfOptions {
  /** For a PDF, in place of the library's options of the same names. */
  readonly printing?: PrintOptions;
  /** Told what could not be printed as it was designed. */
  readonly onNotice?: (message: string) => void;
}

export interface RowSource extends RowShape {
  readonly rows: RowContext;
}

/** Output in pieces of bounded size. Text is UTF-8. */
export type Chunks = Iterable<Uint8Array>;

/** Writes one document. Each call's chunks must be taken before the rows change or the next call is made. */
export interface RowWriter {
  /** Whether `write` must be given all the rows at once. */
  readonly needsAllRows?: boolean;
  start(): Chunks;
  write(rows: RowContext): Chunks;
  end(): Chunks;
}
