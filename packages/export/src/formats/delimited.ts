import { formatValue, isTemporal, StringVector, type Vector } from '@pbds/values';
import { Cell, type CellStyle, specialCharacters } from '../cells';
import { UNESCAPED } from '../styles';
import { joints, tableWriter } from '../table-writer';
import type { RowShape, RowWriter } from '../types';

export interface TextOptions {
  /** Write the column names first. The default is true. */
  readonly headings?: boolean;
  /** Put an apostrophe before text that a spreadsheet would run as a formula. */
  readonly neutralizeFormulas?: boolean;
  /** Display formats, such as `mm/dd/yyyy`, in place of ISO dates and times. */
  readonly dateFormat?: string;
  readonly timeFormat?: string;
  readonly datetimeFormat?: string;
}

/** A signed number is left alone: it is no formula. */
export function neutralizeFormula(text: string): string {
  const mayRun = text.charCodeAt(0) <= 64 && /^(?:[\t\r]|\s*[=+\-@])/.test(text);
  return mayRun && !/^[+-]\d+(\.\d+)?$/.test(text) ? `'${text}` : text;
}

function quotingStyle(needsQuotes: RegExp): CellStyle {
  const spell = (text: string) => (needsQuotes.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  return { ...UNESCAPED, spell, special: specialCharacters(needsQuotes) };
}

const STYLES = { ',': quotingStyle(/[,"\r\n]/), '\t': quotingStyle(/[\t"\r\n]/) };

/** Text! with a tab, CSV! with a comma. A cell is quoted only where it has to be. */
export function delimitedWriter({ fields }: RowShape, separator: '\t' | ',', options: TextOptions): RowWriter {
  const style = STYLES[separator];
  const { spell } = style;
  const guard = options.neutralizeFormulas ? neutralizeFormula : (text: string) => text;
  const cellOf = (vector: Vector): Cell => {
    const { type } = vector;
    const mask = isTemporal(type) ? options[`${type.kind as 'date' | 'time' | 'datetime'}Format`] : undefined;
    if (mask) return Cell.ofText((slot) => formatValue(vector.get(slot), type, mask), style);
    const mayBeFormula = options.neutralizeFormulas && (vector instanceof StringVector || type.kind === 'blob');
    return mayBeFormula ? Cell.ofText((slot) => guard(vector.text(slot)), style) : Cell.of(vector, style);
  };
  return tableWriter({
    head: options.headings === false ? '' : `${fields.map(({ name }) => spell(guard(name))).join(separator)}\r\n`,
    joints: joints(fields.length, '', separator, '\r\n'),
    tail: '',
    cells: ({ table }) => fields.map((_, column) => cellOf(table.vector(column))),
  });
}

export interface QuotedTextOptions {
  readonly separator: string;
  readonly quote: string;
  readonly lineEnding: string;
  readonly keepNewLines: boolean;
}

/** As SaveAsFormattedText writes: every cell in quotes, also an empty one. */
export function quotedTextWriter({ fields }: RowShape, options: QuotedTextOptions): RowWriter {
  const { separator, quote, lineEnding, keepNewLines } = options;
  const spell = (text: string) => {
    const flat = keepNewLines ? text : text.replace(/\r\n?|\n/g, ' ');
    return quote === '' ? flat : flat.split(quote).join(quote + quote);
  };
  return tableWriter({
    head: '',
    joints: joints(fields.length, quote, quote + separator + quote, quote + lineEnding),
    tail: '',
    cells: ({ table }) => table.vectors.map((vector) => Cell.ofText((slot) => spell(vector.text(slot)), UNESCAPED)),
  });
}
