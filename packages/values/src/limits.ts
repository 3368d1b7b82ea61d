import { DataStoreError, invalidArgument } from './error';

const MB = 2 ** 20;

const DEFAULTS = {
  srdBytes: 32 * MB,
  srdDepth: 64,
  pblBytes: 1024 * MB,
  /** The tables and joins of one PBSELECT, together. */
  pbSelectJoins: 1000,
  /** Parentheses and braces inside one another, in SQL that has to be rewritten. */
  sqlDepth: 200,
  /** The words and signs that the `{fn …}` escapes of one statement add to it. */
  sqlTokens: 1_000_000,
  /** One exported object that holds PowerScript. */
  scriptBytes: 16 * MB,
  /** Blocks, parentheses and calls inside one another. */
  scriptDepth: 100,
  /** The operators, dots and subscripts of one PowerScript expression. */
  scriptOperators: 1000,
  expressionLength: 100_000,
  expressionDepth: 256,
  patternLength: 4096,
  /** The longest text that an expression may build, as with Fill and Space. */
  expressionTextLength: 16 * MB,
  templateLength: 4 * MB,
  templateDepth: 64,
  xmlLength: 400 * MB,
  xmlDepth: 100,
  xmlEntityExpansion: 1 * MB,
  jsonLength: 400 * MB,
  jsonDepth: 100,
  /** The values in one row of JSON that is read row by row, with those outside its arrays. */
  jsonRowValues: 250_000,
  xlsxBytes: 400 * MB,
  /** One record of a text or CSV file that is read as a stream. */
  recordLength: 64 * MB,
  /** A text or dBASE file that ImportFile reads whole. */
  importFileBytes: 500 * MB,
  /** The different keys in the rows of an XML or JSON file. */
  importColumns: 2000,
  requestBytes: 32 * MB,
  /** A filter or sort that a request to the server supplies. */
  requestExpressionLength: 2000,
  /** Its steps for one row, times the rows that it runs on. */
  requestExpressionCost: 20_000_000,
  /** Drop-downs and reports inside one another. */
  childDepth: 16,
  crosstabColumns: 10_000,
  /** One picture in a report. */
  pictureBytes: 64 * MB,
  picturePixels: 40_000_000,
  /** The pages that one page of a wide report is spread over. */
  pagesAcross: 2000,
  /** Models inside one another, as loaded or saved. */
  modelDepth: 500,
  /** The embedded models that one load brings in. */
  modelRows: 2_000_000,
  /** The elements of one array in translated PowerScript. */
  scriptArrayLength: 20_000_000,
  /** The longest text that Fill and Space build there. */
  scriptTextLength: 256 * MB,
  /** The posted calls that follow one call, which may post more. */
  scriptPostedCalls: 1_000_000,
};

export type Limits = typeof DEFAULTS;

const current = { ...DEFAULTS };

/** The limits in force. */
export const limits: Readonly<Limits> = current;

/**
 * Changes limits for the whole process.
 * @param changes - The new values of some [limits](docs/errors.md#limits), by name.
 * @returns The limits that were in force before.
 * @example
 * configureLimits({ xmlDepth: 200 }).xmlDepth; // => 100
 * limits.xmlDepth; // => 200
 */
export function configureLimits(changes: Partial<Limits>): Limits {
  for (const [name, value] of Object.entries(changes)) {
    if (!Object.hasOwn(DEFAULTS, name)) {
      throw invalidArgument(`There is no limit "${name}". The limits are ${Object.keys(DEFAULTS).join(', ')}`);
    }
    if (!(typeof value === 'number' && value > 0)) throw invalidArgument(`The limit ${name} must be a positive number`);
  }
  const before = { ...current };
  Object.assign(current, changes);
  return before;
}

/** Refuses `actual` if it is past the limit. `subject` names what was measured, as in "The nesting of the XML". */
export function checkLimit(limit: keyof Limits, actual: number, subject: string): void {
  if (actual <= current[limit]) return;
  const advice = `raise it with configureLimits or --limit ${limit}=N`;
  const message = `${subject} is past the limit ${limit} of ${current[limit]}; ${advice}`;
  throw new DataStoreError('LIMIT_EXCEEDED', message, { limit, actual });
}
