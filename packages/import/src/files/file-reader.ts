import type { Definition } from '@pbds/definition';
import type { ColumnTable, Field } from '@pbds/values';
import { type CellProblem, giving, orElse } from '../errors';
import { RowWriter, type WriterOptions } from '../row-writer';
import { CAUSE_HEADING, ColumnNames } from '../table/headings';
import { Notes } from '../table/notes';
import { checkOptions, type FileOptions } from '../table/options';
import { cellText, isBlank, type Row, type Source } from '../table/source';
import { CellReader } from './cell-reader';
import { Conventions } from './conventions';
import { type DataBatch, dataBatches } from './data-rows';
import { NullWords } from './null-words';
import { openSource } from './open-source';
import { type RowPlace, type Summary, SummaryRows } from './summary-rows';
import { findLayout, type TableLayout } from './table-layout';

/** A row of a file, as it stood there. */
export interface FileRow {
  readonly line: number;
  readonly cells: Row;
}

/** A row that was not imported. A problem of the whole row has an empty `column`. */
export interface BadRow {
  readonly line: number;
  readonly cells: readonly string[];
  readonly problems: readonly CellProblem[];
}

export const badRowOf = ({ line, cells }: FileRow, problems: readonly CellProblem[]): BadRow => ({
  line,
  cells: Array.from(cells, cellText),
  problems,
});

const VERDICT = /: it looks like (a row of totals|a footnote);/;

const ofRow = (line: number, cause: string): CellProblem => ({ line, column: '', value: '', cause });

/** Reads an ordinary file into rows of a DataWindow. Each row and value is imported, refused or named in a note. */
export class FileReader {
  private readonly conventions: Conventions;
  private readonly nulls: NullWords;
  /** As it stood before the batch that is being written. */
  private summariesBefore: SummaryRows | undefined;
  private summaries: SummaryRows | undefined;
  private batchNotes: CellProblem[] = [];
  private readonly notes: Notes;
  /** By position in a record. */
  private readonly readers: readonly (CellReader | undefined)[];
  /** Of the row that is being written: why it is bad, and what must be said of it if it is not. */
  private readonly problems: CellProblem[] = [];
  private readonly doubts: CellProblem[] = [];
  private isSurveyed = false;

  static async open(
    file: string | Uint8Array,
    definition: Definition,
    fields: readonly Field[],
    given: FileOptions,
  ): Promise<FileReader> {
    checkOptions(given);
    const told = new Set<string>();
    const onWarning = (message: string) => {
      if (told.size < told.add(message).size) given.onWarning?.(message);
    };
    const options = { ...given, onWarning };
    const names = new ColumnNames(definition, fields);
    const source = await openSource(file, names, options);
    return new FileReader(source, await findLayout(source, names, options), fields, options);
  }

  private constructor(
    readonly source: Source,
    readonly layout: TableLayout,
    private readonly fields: readonly Field[],
    private readonly options: FileOptions,
  ) {
    this.conventions = new Conventions(fields, source.prefersPoint || layout.hasRule, source.unit, options);
    this.nulls = new NullWords(options.nullText, layout.hasRule);
    this.notes = new Notes(source.unit);
    if (options.totals !== 'keep')
      this.summaries = new SummaryRows(layout.columns, fields, !source.headings, this.nulls);
    const context = { source, options, nulls: this.nulls, doubts: this.doubts };
    this.readers = layout.columns.map((column) => {
      const field = fields[column];
      return field && new CellReader(field, column, this.conventions.columns[column], context);
    });
  }

  /** The records that hold data. Each batch must be given to `write` before the next is taken. */
  async *batches(): AsyncGenerator<DataBatch> {
    for await (const batch of dataBatches(this.source, this.layout, this.options, this.notes)) {
      if (!this.isSurveyed) this.observe(batch);
      if (!this.isSurveyed && this.hasDoubt) await this.survey();
      this.summariesBefore = this.summaries;
      yield batch;
      for (const note of this.batchNotes.splice(0)) this.notes.add(note);
    }
    for (const note of [...this.conventions.notes, ...this.nulls.notes, ...this.notes.messages]) {
      this.options.onWarning?.(note);
    }
  }

  /** Appends the good rows of a batch to the table. If a batch is written again, only the last time counts. */
  write(batch: DataBatch, table: ColumnTable, rules: Pick<WriterOptions, 'validate' | 'validated'>) {
    const [good, bad]: [FileRow[], BadRow[]] = [[], []];
    const { problems, doubts } = this;
    [this.summaries, this.batchNotes] = [this.summariesBefore?.copy(), []];
    problems.length = 0;
    doubts.length = 0;
    const writer = new RowWriter(table, this.fields, { ...rules, onProblem: (problem) => problems.push(problem) < 0 });
    const place: RowPlace = { isAfterGap: false, next: undefined, hasProblems: false };
    batch.rows.forEach((cells, index) => {
      const line = batch.lines[index] as number;
      const slot = writer.addRow();
      place.isAfterGap = batch.afterGap.has(index);
      place.next = batch.rows[index + 1] ?? batch.next;
      const summary = this.writeRow(writer, slot, batch, index, place);
      const isSkipped = summary !== undefined && this.options.totals === 'skip';
      if (isSkipped) this.batchNotes.push(ofRow(line, `it is skipped as ${summary.what}`));
      else if (summary !== undefined) this.weigh(summary, line);
      if (this.options.strict && problems.length === 0) problems.push(...doubts);
      if (isSkipped || problems.length > 0) {
        table.truncate(slot);
        if (!isSkipped) bad.push(badRowOf({ line, cells }, [...problems]));
        problems.length = 0;
      } else {
        if (doubts.length > 0) this.batchNotes.push(...doubts);
        good.push({ line, cells });
      }
      if (doubts.length > 0) doubts.length = 0;
    });
    return { good, bad };
  }

  /** Fills a slot, gathers the row's problems and doubts, and gives what the row seems to be if it is not data. */
  private writeRow(writer: RowWriter, slot: number, batch: DataBatch, index: number, place: RowPlace) {
    const { readers, problems, doubts } = this;
    const [cells, line] = [batch.rows[index] as Row, batch.lines[index] as number];
    const fault = batch.faults?.get(line) ?? this.widthFault(cells);
    if (fault !== undefined) {
      problems.push(ofRow(line, fault));
      const isRemark = this.options.totals === 'skip' && cells.length < readers.length && SummaryRows.isRemark(cells);
      return isRemark && !batch.faults?.has(line) ? ({ what: 'a footnote', isSure: true } as const) : undefined;
    }
    const doubt = batch.doubts?.get(line);
    if (doubt !== undefined) doubts.push(ofRow(line, doubt));
    if (cells.length < readers.length && this.source.separator !== undefined) {
      doubts.push(ofRow(line, 'it lacks its last fields, which are left empty'));
    }
    for (let at = 0; at < readers.length; at++) {
      const cell = cells[at];
      if (cell === undefined || cell === '') continue;
      const reader = readers[at];
      if (reader !== undefined) reader.put(writer, slot, cell, line);
      else if (this.layout.headings[at] === '' && !isBlank(cell)) {
        doubts.push(ofRow(line, `field ${at + 1} has no heading, and is left out`));
      }
    }
    place.hasProblems = problems.length > 0;
    // A file of rejected rows lacks the rows that showed what this one is, but has kept the verdict.
    const earlier = this.layout.headings[0] === CAUSE_HEADING && VERDICT.exec(cellText(cells[0]))?.[1];
    if (earlier && this.summaries) return { what: earlier as Summary['what'], isSure: true };
    return this.summaries?.judge(cells, writer.table, slot, place);
  }

  private weigh({ what, isSure }: Summary, line: number): void {
    if (!isSure) {
      this.doubts.push(ofRow(line, `it is taken as data, but may be ${what}${orElse('totals', 'skip')}`));
      return;
    }
    this.problems.length = 0;
    this.problems.push(ofRow(line, `it looks like ${what}; ${giving('totals', 'skip or keep')}`));
  }

  private get hasDoubt(): boolean {
    return this.conventions.hasDoubt || this.nulls.hasDoubt;
  }

  private observe({ rows, lines, faults }: DataBatch): void {
    const { readers } = this;
    rows.forEach((row, index) => {
      const line = lines[index] as number;
      if (faults?.has(line) || this.widthFault(row) !== undefined) return;
      for (let at = 0; at < readers.length; at++) {
        const cell = row[at];
        if (typeof cell === 'string') readers[at]?.observe(cell, line);
      }
    });
    this.conventions.borrowEvidence();
  }

  /** Reads ahead for a value that settles a doubt. */
  private async survey(): Promise<void> {
    for await (const batch of dataBatches(this.source, this.layout, this.options)) {
      this.observe(batch);
      if (!this.hasDoubt) return;
    }
    this.isSurveyed = true;
    this.conventions.conclude();
  }

  private widthFault(cells: Row): string | undefined {
    const width = this.readers.length;
    const isDelimited = this.source.separator !== undefined;
    if (cells.length > width && !cells.slice(width).every(isBlank)) {
      const hint = isDelimited ? '; a value that holds the separator must be in quotes' : '';
      return `it has ${cells.length} fields where ${width} are expected${hint}`;
    }
    if (!isDelimited || cells.length * 2 > width) return undefined;
    const hint = cells.length === 1 ? `; if another character parts them, ${giving('separator')}` : '';
    return `it has only ${cells.length} of the ${width} fields${hint}`;
  }
}
