import fs from 'node:fs';
import path from 'node:path';
import { neutralizeFormula } from '@pbds/export';
import { type BadRow, CAUSE_HEADING, problemText } from '@pbds/import';
import type { FileForm } from '@pbds/transfer';
import { fileError } from '@pbds/values';

/**
 * The bad rows, as a file that can be mended and imported in turn: the cause, and then the cells as they were.
 * It is written beside its place, and takes that place only when the import has succeeded.
 */
export class RejectsFile {
  private readonly draft: string;
  private readonly descriptor: number;
  private isOpen = true;
  private hasHeadings = false;

  constructor(readonly file: string) {
    this.draft = path.join(path.dirname(file), `.${path.basename(file)}.${process.pid}.part`);
    if (fs.statSync(file, { throwIfNoEntry: false })?.isFile() === false)
      throw fileError('write', file, 'it is not a file');
    this.descriptor = this.attempt(() => fs.openSync(this.draft, 'wx'));
  }

  add({ cells, problems }: BadRow, { headings, separator = ',', unit }: FileForm): void {
    const quoted = (text: string) =>
      /["\r\n]/.test(text) || text.includes(separator) ? `"${text.replaceAll('"', '""')}"` : text;
    // A file that is being imported a second time has the causes of the first.
    const skipped = headings[0] === CAUSE_HEADING ? 1 : 0;
    const record = (first: string, rest: readonly string[]) =>
      `${[first, ...rest.slice(skipped)].map((text) => quoted(neutralizeFormula(text))).join(separator)}\r\n`;
    const head = this.hasHeadings ? '' : `\ufeff${record(CAUSE_HEADING, headings)}`;
    const padded = Array.from({ length: Math.max(cells.length, headings.length) }, (_, at) => cells[at] ?? '');
    const cause = problems.map((problem) => problemText(problem, unit)).join('. ');
    this.attempt(() => fs.writeFileSync(this.descriptor, head + record(cause, padded)));
    this.hasHeadings = true;
  }

  /** With no bad rows the file is empty, so that none are left from an earlier run. */
  keep(): void {
    this.close();
    this.attempt(() => fs.renameSync(this.draft, this.file));
  }

  discard(): void {
    this.close();
    fs.rmSync(this.draft, { force: true });
  }

  private close(): void {
    if (this.isOpen) fs.closeSync(this.descriptor);
    this.isOpen = false;
  }

  private attempt<Result>(step: () => Result): Result {
    try {
      return step();
    } catch (cause) {
      throw fileError('write', this.file, cause);
    }
  }
}
