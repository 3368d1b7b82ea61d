import type { Style } from '@pbds/definition';
import { type ImportRange, WHOLE_INPUT } from '@pbds/import';
import { DataStoreError, invalidArgument, showValue } from '@pbds/values';
import type { Design } from '../design/design';
import type { AnyCase } from '../enums';
import type { View } from '../evaluate/view';
import { cannotImport } from './errors';

const TYPE_NUMBERS = { text: 1, csv: 2, dbase2: 7, dbase3: 8, xml: 15 } as const;

export type ImportFormat = keyof typeof TYPE_NUMBERS;

/** A SaveAsType that can be imported, by name or number. */
export type ImportType = AnyCase<'Text!' | 'CSV!' | 'XML!' | 'dBASE2!' | 'dBASE3!'> | 'Text' | 'CSV' | 'XML' | number;

/** Rows and columns count from 1, and 0 means the default. */
export type ImportBounds = [
  startRow?: number,
  endRow?: number,
  startColumn?: number,
  endColumn?: number,
  dwStartColumn?: number,
];

function formatOf(type: unknown): ImportFormat {
  const wanted = String(type).trim().toLowerCase().replace(/!$/, '');
  const found = Object.entries(TYPE_NUMBERS).find(([name, number]) => name === wanted || String(number) === wanted);
  if (found === undefined) throw invalidArgument(`${showValue(type)} is not a type that can be imported`);
  return found[0] as ImportFormat;
}

export function rangeOf(design: Design, bounds: readonly unknown[]): ImportRange {
  const [startRow, endRow, startColumn, endColumn, targetColumn] = Object.values(WHOLE_INPUT).map((usual, at) => {
    const given = bounds[at] ?? 0;
    if (typeof given === 'number' && given >= 0) return Math.trunc(given) || usual;
    throw invalidArgument(`${showValue(given)} is not a row or column number`);
  }) as Required<ImportBounds>;
  if (endRow < startRow) throw invalidArgument(`The end row ${endRow} is before the start row ${startRow}`);
  if (endColumn < startColumn) {
    throw invalidArgument(`The end column ${endColumn} is before the start column ${startColumn}`);
  }
  if (targetColumn > design.fields.length) {
    throw invalidArgument(`${design.definition.name} has no column ${targetColumn}`);
  }
  return { startRow, endRow, startColumn, endColumn, targetColumn };
}

/** Reads `{type,} source {, startrow …}`. */
export function textArguments(args: readonly unknown[]): { format?: ImportFormat; source: string; bounds: unknown[] } {
  const hasType = typeof args[1] === 'string';
  const [source, ...bounds] = hasType ? args.slice(1) : args;
  if (typeof source !== 'string') throw invalidArgument(`${showValue(source)} is not a string`);
  return { format: hasType && args[0] !== undefined ? formatOf(args[0]) : undefined, source, bounds };
}

const CLOSED_STYLES: readonly Style[] = ['crosstab', 'composite', 'ole'];

export function requireImportable({ design, rows }: View, alsoClosed?: Style): void {
  design.requireDefinition();
  const { name, style } = design.definition;
  if (CLOSED_STYLES.includes(style) || style === alsoClosed) throw cannotImport(name, `its style is ${style}`);
  if (rows.isInQueryMode) throw cannotImport(name, 'it is in query mode');
}

/** PowerBuilder's return code for a failure. */
export function codeOf(error: unknown, codes: Readonly<Record<string, number>>, other: number): number {
  return (error instanceof DataStoreError ? codes[error.code] : undefined) ?? other;
}
