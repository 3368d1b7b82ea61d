import type { Definition } from '@pbds/definition';
import { type ColumnTable, type Field, isNumeric, isTemporal } from '@pbds/values';
import type { CellProblem } from '../errors';
import { RowWriter, type WriterOptions } from '../row-writer';
import { ColumnNames } from '../table/headings';
import {
  type Cell,
  cellText,
  type FileOptions,
  isBlank,
  type Source,
  type SourceBatch,
  type TypedCell,
} from '../table/source';
import { Conventions } from './conventions';
import { openSource } from './open-source';
import { readSpelledDate } from './spellings';
import { findLayout, type TableLayout } from './table-layout';

/** A row of a file, as it stood there. */
export interface FileRow {
  readonly line: number;
  readonly cells: readonly Cell[];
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

const HEAD_ROWS = 200;
const TRUTHS = new Map(Object.entries({ true: '1', false: '0' }));
/** What database tools write for null. It counts as null once it is seen where no text can stand. */
const NULL_WORDS = ['NULL', '\\N', '(null)'];
const TOTAL = /^(grand |sub-?)?(totals?|sum|summe|gesamt):?$/i;
/** Excel shows a long number as 1.23457E+11, and saves it so in CSV. */
const SHORTENED = /^\d[.,]\d{1,5}E\+(1[1-9]|2\d)$/;

/** Reads an ordinary file into rows of a DataWindow, finding out how it is written. */
export class FileReader {
  private readonly conventions: Conventions;
  private readonly nullText: string | undefined;
  private isSurveyed = false;

  static async open(
    file: string | Uint8Array,
    definition: Definition,
    fields: readonly Field[],
    given: FileOptions,
  ): Promise<FileReader> {
    const told = new Set<string>();
    const onWarning = (message: string) => {
      if (!told.has(message)) given.onWarning?.(message);
      told.add(message);
    };
    const options = { ...given, onWarning };
    const names = new ColumnNames(definition, fields);
    const source = await openSource(file, names, options);
    let head: SourceBatch['rows'] = [];
    for await (const { rows } of source.batches()) {
      head = head.concat(rows);
      if (head.length >= HEAD_ROWS) break;
    }
    return new FileReader(source, findLayout(source, head, names, options), fields, options, head);
  }

  private constructor(
    readonly source: Source,
    readonly layout: TableLayout,
    private readonly fields: readonly Field[],
    private readonly options: FileOptions,
    head: SourceBatch['rows'],
  ) {
    this.conventions = new Conventions(fields, source, options);
    const isIn = (word: string) => (row: readonly Cell[]) =>
      layout.columns.some((column, at) => this.conventions.concerns(column) && cellText(row[at]).trim() === word);
    this.nullText = options.nullText ?? NULL_WORDS.find((word) => head.some(isIn(word)));
  }

  /** The records that hold data. Each batch can be given to `write` once it has arrived. */
  async *batches(): AsyncGenerator<SourceBatch> {
    for await (const batch of this.dataBatches()) {
      if (!this.isSurveyed) this.observe(batch);
      if (this.conventions.hasDoubt) await this.survey();
      yield batch;
    }
  }

  /** Appends the good rows of a batch to the table. */
  write(batch: SourceBatch, table: ColumnTable, rules: Pick<WriterOptions, 'validate' | 'validated'>) {
    const [good, bad]: [FileRow[], BadRow[]] = [[], []];
    const problems: CellProblem[] = [];
    const writer = new RowWriter(table, this.fields, { ...rules, onProblem: (problem) => problems.push(problem) < 0 });
    batch.rows.forEach((cells, index) => {
      const line = batch.lines[index] as number;
      const cause = batch.faults?.get(index) ?? this.rowFault(cells);
      if (cause !== undefined) problems.push({ line, column: '', value: '', cause });
      else {
        const slot = writer.addRow();
        this.layout.columns.forEach((column, at) => {
          if (column !== -1) this.put(writer, slot, column, cells[at] ?? '', line);
        });
        if (problems.length > 0) table.truncate(slot);
      }
      if (problems.length > 0) bad.push(badRowOf({ line, cells }, problems.splice(0)));
      else good.push({ line, cells });
    });
    return { good, bad };
  }

  private async *dataBatches(): AsyncGenerator<SourceBatch> {
    const { skipped, headings, hasHeadings } = this.layout;
    const mayRepeat = hasHeadings && headings.length > 1 && this.source.headings === undefined;
    const repeatsHeadings = (row: readonly Cell[]) => headings.every((text, at) => cellText(row[at]).trim() === text);
    let count = 0;
    for await (const batch of this.source.batches()) {
      const kept = { rows: [] as (readonly Cell[])[], lines: [] as number[], faults: new Map<number, string>() };
      batch.rows.forEach((row, index) => {
        if (count++ < skipped || row.every(isBlank) || (mayRepeat && repeatsHeadings(row))) return;
        const fault = batch.faults?.get(index);
        if (fault !== undefined) kept.faults.set(kept.rows.length, fault);
        kept.rows.push(row);
        kept.lines.push(batch.lines[index] as number);
      });
      yield { ...kept, progress: batch.progress };
    }
  }

  private observe({ rows, lines, faults }: SourceBatch): void {
    const { conventions, layout } = this;
    const positions = layout.columns.flatMap((column, at) => (conventions.concerns(column) ? [at] : []));
    rows.forEach((row, index) => {
      if (faults?.has(index) || this.rowFault(row) !== undefined) return;
      for (const at of positions) {
        const cell = row[at];
        if (typeof cell === 'string')
          conventions.observe(layout.columns[at] as number, this.cleaned(cell).trim(), lines[index] as number);
      }
    });
    conventions.borrowEvidence();
  }

  /** Reads ahead for a value that settles a doubt. */
  private async survey(): Promise<void> {
    for await (const batch of this.dataBatches()) {
      this.observe(batch);
      if (!this.conventions.hasDoubt) return;
    }
    this.isSurveyed = true;
    this.conventions.conclude();
  }

  private rowFault(cells: readonly Cell[]): string | undefined {
    const { columns } = this.layout;
    const width = columns.length;
    if (cells.length > width && !cells.slice(width).every(isBlank)) {
      const hint = this.source.separator ? '; a value that holds the separator must be in quotes' : '';
      return `it has ${cells.length} fields where ${width} are expected${hint}`;
    }
    if (cells.length < width && this.source.separator !== undefined) {
      if (cells.length * 2 <= width) return `it has only ${cells.length} of the ${width} fields`;
      this.options.onWarning?.('Some rows lack their last fields, which are left empty');
    }
    return TOTAL.test(cellText(cells[0])) && this.holdsOnlySums(cells) ? 'it looks like a row of totals' : undefined;
  }

  private holdsOnlySums(cells: readonly Cell[]): boolean {
    const rest = this.layout.columns
      .map((column, at) => ({ field: this.fields[column], isEmpty: isBlank(cells[at]) }))
      .slice(1);
    return (
      rest.some(({ isEmpty }) => isEmpty) &&
      rest.every(({ field, isEmpty }) => isEmpty || !field || isNumeric(field.type))
    );
  }

  private cleaned(cell: string): string {
    const text = this.source.isPadded ? cell.trim() : cell;
    if (text === this.nullText) return '';
    if (this.source.separator === undefined) return text;
    // These are the two ways in which a CSV file keeps a spreadsheet from running or changing a value.
    if (text.startsWith("'") && /^'(?:[\t\r]|\s*[=+\-@])/.test(text)) return text.slice(1);
    return text.startsWith('="') && /^="[^"]*"$/.test(text) ? text.slice(2, -1) : text;
  }

  private put(writer: RowWriter, slot: number, column: number, cell: Cell, line: number): void {
    if (typeof cell !== 'string') {
      this.putTyped(writer, slot, column, cell, line);
      return;
    }
    const { type } = this.fields[column] as Field;
    const text = type.kind === 'string' ? this.cleaned(cell) : this.cleaned(cell).trim();
    if (text === '') return;
    const plain = this.plainText(column, text);
    if ((type.kind === 'integer' || type.scale === 0) && SHORTENED.test(text)) {
      writer.refuse(slot, column, text, line, 'a spreadsheet has shortened the number, and digits are lost');
    } else if (plain === undefined) writer.refuse(slot, column, text, line, `it is not a valid ${type.name}`);
    else writer.put(slot, column, plain, line);
  }

  private plainText(column: number, text: string): string | undefined {
    const { type } = this.fields[column] as Field;
    if (type.kind === 'time')
      return /[:apm]/i.test(text)
        ? (readSpelledDate(type, text, 'mdy') ?? readSpelledDate(type, text, 'dmy'))
        : undefined;
    if (!this.conventions.concerns(column)) return text;
    const plain = this.conventions.read(column, text);
    if (type.kind === 'date') return plain?.replace(' 00:00:00', '');
    return plain ?? (type.kind === 'integer' ? TRUTHS.get(text.toLowerCase()) : undefined);
  }

  private putTyped(writer: RowWriter, slot: number, column: number, cell: TypedCell, line: number): void {
    const { type } = this.fields[column] as Field;
    const isCompactDate = type.kind !== 'time' && /^\d{8}$/.test(cell.text);
    if (cell.kind === 'error') writer.refuse(slot, column, cell.shown, line, cell.text);
    else if (cell.kind === 'text' && type.kind === 'string') writer.table.vector(column).set(slot, cell.text);
    else if (cell.kind === 'number' && isTemporal(type) && !isCompactDate) {
      writer.refuse(slot, column, cell.shown, line, `it is a number, not a ${type.name}`);
    } else writer.put(slot, column, type.kind === 'double' ? cell.text : cell.shown, line);
  }
}
