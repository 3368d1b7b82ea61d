import { ImportRules, requireImportable, type View, withResults } from '@pbds/core';
import { type BadRow, type FileOptions, FileReader, type FileRow } from '@pbds/import';
import { checkSignal } from '@pbds/sql';
import { DataStoreError, inFile } from '@pbds/values';
import { badRows } from './errors';

export interface ImportOptions extends FileOptions {
  /** Takes each bad row, and lets the good ones be imported. Without it, one bad row fails the whole import. */
  readonly onBadRow?: ((row: BadRow, form: FileForm) => void) | undefined;
  /** `fraction` is how much of the file has been read, from 0 to 1. */
  readonly onProgress?: ((rows: number, fraction: number) => void) | undefined;
  readonly signal?: AbortSignal | undefined;
}

/** How a file turned out to be written. */
export interface FileForm {
  /** The column names, for a file that has no headings. */
  readonly headings: readonly string[];
  readonly separator: string | undefined;
  /** What a bad row's `line` counts. */
  readonly unit: 'Line' | 'Row';
}

export interface ImportResult {
  readonly imported: number;
  readonly rejected: number;
}

const MOST_LISTED = 20;

/** One pass over an ordinary file, which counts its good and bad rows. */
export class FileRun {
  imported = 0;
  rejected = 0;
  private readonly listed: BadRow[] = [];
  private readonly form: FileForm;

  /** Runs `work` on the file, and names the file in what it throws. */
  static async over<Result>(
    view: View,
    file: string | Uint8Array,
    options: ImportOptions,
    work: (run: FileRun) => Promise<Result>,
  ): Promise<Result> {
    requireImportable(view);
    try {
      const reader = await FileReader.open(file, view.definition, view.design.fields, options);
      return await work(new FileRun(reader, options));
    } catch (error) {
      throw error instanceof DataStoreError && typeof file === 'string' ? inFile(error, file) : error;
    }
  }

  private constructor(
    readonly reader: FileReader,
    private readonly options: ImportOptions,
  ) {
    this.form = { headings: reader.layout.headings, separator: reader.source.separator, unit: reader.source.unit };
  }

  /** Whether the import will fail, so that the rest of the file is read only to list its bad rows. */
  get isLost(): boolean {
    return this.listed.length > 0;
  }

  reject(row: BadRow): void {
    this.rejected++;
    if (this.options.onBadRow) this.options.onBadRow(row, this.form);
    else if (this.listed.length < MOST_LISTED) this.listed.push(row);
  }

  /** Appends each batch to the table of a store that nobody else uses, and gives its good rows. */
  async *batches(scratch: View, keepsRows: boolean): AsyncGenerator<readonly FileRow[]> {
    const { data } = scratch.buffers;
    for await (const batch of this.reader.batches()) {
      checkSignal(this.options);
      const start = !keepsRows || this.isLost ? 0 : data.table.length;
      const { good, bad } = await withResults(() => {
        if (start < data.table.length) data.truncate(start);
        const rules = new ImportRules(scratch);
        const written = this.reader.write(batch, data.table, rules);
        rules.requireAnswers();
        return written;
      });
      for (const row of bad) this.reject(row);
      this.imported += good.length;
      if (!this.isLost) yield good;
      this.options.onProgress?.(this.imported, batch.progress);
    }
    if (this.isLost) throw badRows(this.rejected, this.listed, this.form.unit);
  }

  get result(): ImportResult {
    return { imported: this.imported, rejected: this.rejected };
  }
}
