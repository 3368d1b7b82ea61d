import { type DateOrder, invalidArgument, showValue } from '@pbds/values';
import type { DecodingOptions } from '../bytes/decoding';

const CHOICES = {
  format: ['csv', 'text', 'xml', 'json', 'xlsx', 'dbf'],
  quote: ['"', "'", 'none'],
  decimalMark: ['.', ','],
  dateOrder: ['dmy', 'mdy', 'ymd'],
  offsets: ['drop', 'utc'],
  percent: ['fraction', 'number'],
  totals: ['skip', 'keep'],
} as const;

type Choice<Name extends keyof typeof CHOICES> = (typeof CHOICES)[Name][number] | undefined;

/** Each option settles what is otherwise found out from the file. */
export interface FileOptions extends DecodingOptions {
  readonly format?: Choice<'format'>;
  readonly separator?: string | undefined;
  readonly quote?: Choice<'quote'>;
  /** Whether `\t`, `\n` and `\\` stand for a tab, a line end and a backslash, and `\N` for null. */
  readonly escapes?: boolean | undefined;
  /** Whether the spaces around text are taken off. */
  readonly trim?: boolean | undefined;
  /** Keeps the `'` of `'=A1` and the marks of `="007"`, which guard a value from a spreadsheet. */
  readonly keepGuards?: boolean | undefined;
  /** True takes the first row for headings even if they name no columns; false takes every row for data. */
  readonly header?: boolean | undefined;
  /** The line of the headings, or their row in a sheet. What is above it is skipped. */
  readonly headerRow?: number | undefined;
  /** The path of the rows: `/shop/orders/order` in XML, where `*` is any name, or `data.items` in JSON. */
  readonly rowsAt?: string | undefined;
  /** A workbook's sheet, by name or by number from 1. */
  readonly sheet?: string | number | undefined;
  /** False leaves a merged cell's value in its first row alone. */
  readonly fillMerged?: boolean | undefined;
  /** Leaves out headings that name no column, also when some columns have no heading. */
  readonly ignoreUnknown?: boolean | undefined;
  /** What becomes of rows that look like totals or footnotes: they are left out, or are data like any other. */
  readonly totals?: Choice<'totals'>;
  readonly decimalMark?: Choice<'decimalMark'>;
  /** Reads `12%` as 0.12 or as 12. */
  readonly percent?: Choice<'percent'>;
  readonly dateOrder?: DateOrder | undefined;
  /** The language of month names, such as `es`. */
  readonly language?: string | undefined;
  /** Reads a number in a date column as a spreadsheet's count of days. */
  readonly serialDates?: boolean | undefined;
  /** A time with an offset, such as `10:00:00+01`, keeps its clock time, or is moved to UTC. */
  readonly offsets?: Choice<'offsets'>;
  /** The text that stands for null, beside an empty cell. */
  readonly nullText?: string | undefined;
  /** Makes a bad row of each row that would be imported with a note on it or on one of its values. */
  readonly strict?: boolean | undefined;
}

export function checkOptions(options: FileOptions): void {
  for (const [name, allowed] of Object.entries<readonly unknown[]>(CHOICES)) {
    const given = options[name as keyof FileOptions];
    if (given === undefined || allowed.includes(given)) continue;
    throw invalidArgument(`The option ${name} is one of ${allowed.map(showValue).join(' ')}, not ${showValue(given)}`);
  }
  const { separator, headerRow, header } = options;
  if (separator !== undefined && (separator.length !== 1 || /["\r\n]/.test(separator) || separator === options.quote)) {
    throw invalidArgument('The separator must be one character, and not a quote or a line end');
  }
  if (headerRow !== undefined && !(Number.isInteger(headerRow) && headerRow >= 1 && header !== false)) {
    throw invalidArgument('The row of the headings is a whole number from 1, in a file that has headings');
  }
}
