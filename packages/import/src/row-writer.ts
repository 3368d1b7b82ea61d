import {
  type ColumnTable,
  type Field,
  isNumeric,
  type Locale,
  readAs,
  StringVector,
  US_ENGLISH,
  type Vector,
} from '@pbds/values';
import { badImportValue, type CellProblem } from './errors';

/** Runs a column's validation rule on text that is about to be stored, and gives a message if it fails. */
export type Validator = (slot: number, column: number, text: string) => string | undefined;

export interface WriterOptions {
  readonly locale?: Locale;
  readonly validate?: Validator;
  /** The columns, counted from 0, that `validate` is asked about. */
  readonly validated?: readonly boolean[];
  /** Decides on a bad value: true takes as much of it as the column can hold, false leaves the cell. It may throw. */
  readonly onProblem?: (problem: CellProblem, slot: number, column: number) => boolean;
}

/** The part of the input to import, counted from 1. Each end is inclusive. */
export interface ImportRange {
  readonly startRow: number;
  readonly endRow: number;
  readonly startColumn: number;
  readonly endColumn: number;
  /** The first column of the DataWindow that receives data. */
  readonly targetColumn: number;
}

export const WHOLE_INPUT: ImportRange = {
  startRow: 1,
  endRow: Number.POSITIVE_INFINITY,
  startColumn: 1,
  endColumn: Number.POSITIVE_INFINITY,
  targetColumn: 1,
};

/** The first `length` characters, without half of a surrogate pair. */
export function cutTo(text: string, length: number): string {
  return text.slice(0, (text.codePointAt(length - 1) ?? 0) > 0xffff ? length - 1 : length);
}

function fillColumn(vector: Vector, first: number, records: readonly (readonly string[])[], column: number): boolean {
  const longest = vector.type.length || Number.POSITIVE_INFINITY;
  for (let index = 0; index < records.length; index++) {
    const text = (records[index] as string[])[column] as string;
    if (text === '') continue;
    if (vector instanceof StringVector) {
      if (text.length > longest) return false;
      vector.setPiece(first + index, text);
    } else if (!vector.set(first + index, text)) return false;
  }
  return true;
}

/** Appends rows of text to a table, parsing each value for its column and checking its length and rule. */
export class RowWriter {
  /** The rows added so far. */
  count = 0;
  private readonly locale: Locale;
  private readonly validated: readonly boolean[];
  private readonly strings: (StringVector | undefined)[];
  /** Whether a vector's own reading of plain text is right for this locale. */
  private readonly takesPlain: boolean[];

  constructor(
    readonly table: ColumnTable,
    readonly fields: readonly Field[],
    private readonly options: WriterOptions = {},
  ) {
    this.locale = options.locale ?? US_ENGLISH;
    this.validated = fields.map((_, column) => options.validated?.[column] ?? false);
    this.strings = table.vectors.map((vector) => (vector instanceof StringVector ? vector : undefined));
    this.takesPlain = fields.map(({ type }) => !isNumeric(type) || this.locale.decimalMark === '.');
  }

  addRow(): number {
    this.count++;
    return this.table.addRows();
  }

  /** Adds a row from the fields of a record that lie in the range. */
  addRecord(record: readonly string[], line: number, range: ImportRange): void {
    const slot = this.addRow();
    const shift = range.targetColumn - range.startColumn;
    const end = Math.min(record.length, range.endColumn, this.fields.length - shift);
    for (let at = range.startColumn - 1; at < end; at++) this.put(slot, at + shift, record[at] as string, line);
  }

  /**
   * Adds whole records a column at a time, which is faster. Gives false, and adds none, unless every value is plain
   * and needs no rule.
   */
  addPlainRecords(records: readonly (readonly string[])[]): boolean {
    const { table, fields } = this;
    if (this.validated.includes(true) || this.takesPlain.includes(false)) return false;
    if (records.some((record) => record.length !== fields.length)) return false;
    const first = table.addRows(records.length);
    const isFilled = table.vectors.every((vector, column) => fillColumn(vector, first, records, column));
    if (isFilled) this.count += records.length;
    else table.truncate(first);
    return isFilled;
  }

  /** Empty text leaves the cell null. */
  put(slot: number, column: number, text: string, line: number): void {
    if (text === '') return;
    const strings = this.strings[column];
    if (strings === undefined) {
      if (!this.parse(slot, column, text)) {
        if (text.trim() !== '') this.refuse(slot, column, text, line, `it is not a valid ${this.typeName(column)}`);
        return;
      }
    } else if (text.length <= strings.type.length || strings.type.length === 0) strings.setPiece(slot, text);
    else {
      const cause = `it has ${text.length} characters, too many for ${this.typeName(column)}`;
      if (this.refuse(slot, column, text, line, cause)) strings.setPiece(slot, cutTo(text, strings.type.length));
      return;
    }
    if (this.validated[column]) this.runRule(slot, column, text, line);
  }

  /** Stores text that is in the plain form of its column's type. Gives false, and changes nothing, if it is not. */
  putPlain(slot: number, column: number, text: string, line: number): boolean {
    if (!this.table.vector(column).set(slot, text)) return false;
    if (this.validated[column]) this.runRule(slot, column, text, line);
    return true;
  }

  /** Reports a value that cannot be taken, and gives whether the caller wants it even so. */
  refuse(slot: number, column: number, value: string, line: number, cause: string): boolean {
    const problem = { line, column: (this.fields[column] as Field).name, value, cause };
    if (this.options.onProblem === undefined) throw badImportValue(problem);
    return this.options.onProblem(problem, slot, column);
  }

  private typeName(column: number): string {
    return (this.fields[column] as Field).type.name;
  }

  private parse(slot: number, column: number, text: string): boolean {
    const vector = this.table.vector(column);
    if (this.takesPlain[column] && vector.set(slot, text)) return true;
    const plain = readAs(vector.type, text, this.locale);
    return plain !== undefined && vector.set(slot, plain);
  }

  private runRule(slot: number, column: number, text: string, line: number): void {
    const failure = this.options.validate?.(slot, column, text);
    if (failure === undefined) return;
    const vector = this.table.vector(column);
    const value = vector.exact(slot);
    vector.set(slot, null);
    if (this.refuse(slot, column, text, line, failure)) vector.set(slot, value);
  }
}
