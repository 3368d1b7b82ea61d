import { DataStoreError, type ErrorDetails, positionAt, showValue } from '@pbds/values';

/** A value that was not taken, and where it stood. */
export interface CellProblem {
  /** The line of the input; in a workbook the row of the sheet; in JSON the number of the row. */
  readonly line: number;
  readonly column: string;
  readonly value: string;
  readonly cause: string;
}

function placed(text: string, offset: number, cause: string): [string, ErrorDetails] {
  const place = positionAt(text, offset);
  return [`Line ${place.line}, column ${place.column}: ${cause}`, place];
}

export function problemText({ line, column, value, cause }: CellProblem, unit = 'Line'): string {
  return `${unit} ${line}${column && `, column ${column}, value ${showValue(value)}`}: ${cause}`;
}

/** An imported value fails its column's type, length or validation rule. */
export function badImportValue(problem: CellProblem): DataStoreError {
  return new DataStoreError('BAD_IMPORT_VALUE', problemText(problem), { ...problem });
}

/** The input has no rows, or none from the start row on. */
export function noRows(startRow = 1): DataStoreError {
  return new DataStoreError('NO_ROWS', `There are no rows to import${startRow > 1 ? ` from row ${startRow} on` : ''}`);
}

/** The text is not JSON. */
export function badJson(text: string, offset: number, cause: string): DataStoreError {
  return new DataStoreError('BAD_JSON', ...placed(text, offset, `the JSON ${cause}`));
}

/** The JSON or XML is well formed, but is not rows of a known form. */
export function badShape(cause: string, details?: ErrorDetails): DataStoreError {
  return new DataStoreError('BAD_SHAPE', cause, details);
}

/** A cell of JSON was skipped or cut, or belongs to no column. */
export function badJsonCell(message: string, details: ErrorDetails): DataStoreError {
  return new DataStoreError('BAD_JSON_CELL', message, details);
}

/** The import template does not exist, or does not match the DataWindow or the document. */
export function badImportTemplate(name: string, cause: string): DataStoreError {
  return new DataStoreError('BAD_IMPORT_TEMPLATE', `The import template "${name}" ${cause}`, { template: name });
}

/** The import template takes its rows from a nested report. */
export function nestedImport(name: string, report: string): DataStoreError {
  const message = `The import template "${name}" maps only the nested report ${report}; import into that report's DataStore`;
  return new DataStoreError('NESTED_IMPORT', message, { template: name });
}

/** A file is damaged or of a kind that cannot be read, or its quotes or headings cannot be made out. */
export function badImportFile(cause: string, details?: ErrorDetails): DataStoreError {
  return new DataStoreError('BAD_IMPORT_FILE', cause, details);
}

function flagOf(option: string, choices: string): string {
  const flag = option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`).replace(/^!/, 'no-');
  const inCode = option.startsWith('!') ? `${option.slice(1)}: false` : `the option ${option}`;
  return `--${flag}${choices && ` ${choices}`} (in code, ${inCode})`;
}

/** Names an option for both kinds of user. A `!` before its name turns it off. */
export const giving = (option: string, choices = ''): string => `give ${flagOf(option, choices)}`;

/** The end of a note on a guess. */
export const orElse = (option: string, choices = ''): string => `; if that is wrong, ${giving(option, choices)}`;

/** A file can be read in two ways, and nothing in it settles which. `details.option` names the option that does. */
export function ambiguousInput(cause: string, option: string, choices: string, details?: ErrorDetails): DataStoreError {
  const message = `${cause}; settle it with ${flagOf(option, choices)}`;
  return new DataStoreError('AMBIGUOUS_INPUT', message, { ...details, option });
}

/** A file was read, but something in it was guessed or left out. */
export function importNote(message: string): DataStoreError {
  return new DataStoreError('IMPORT_NOTE', message);
}

/** A file has bytes that its encoding does not have. */
export function badEncoding(message: string, line: number): DataStoreError {
  return new DataStoreError('BAD_ENCODING', message, { line });
}

/** The file has nothing in it. */
export function emptyFile(): DataStoreError {
  return new DataStoreError('EMPTY_FILE', 'The file is empty');
}
