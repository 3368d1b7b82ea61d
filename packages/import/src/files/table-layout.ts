import { showValue } from '@pbds/values';
import { ambiguousInput, badImportFile } from '../errors';
import { CAUSE_HEADING, type ColumnNames } from '../table/headings';
import { type Cell, cellText, type FileOptions, isBlank, type Source } from '../table/source';

/** Where in a file the rows are, and which cell goes to which column. */
export interface TableLayout {
  /** How many records, such as titles and headings, come before the data. */
  readonly skipped: number;
  readonly headings: readonly string[];
  readonly hasHeadings: boolean;
  /** The column of each position in a record; -1 for one that is left out. */
  readonly columns: readonly number[];
}

const listed = (names: readonly string[]) =>
  names.slice(0, 10).map(showValue).join(', ') + (names.length > 10 ? ' …' : '');

function matchHeadings(headings: readonly string[], names: ColumnNames, options: FileOptions): number[] {
  const { definition, fields } = names;
  const columns = headings.map((heading) => names.find(heading));
  const twice = columns.findIndex((column, at) => column !== -1 && columns.indexOf(column) !== at);
  if (twice !== -1) {
    const column = fields[columns[twice] as number]?.name;
    throw badImportFile(`Two headings stand for the column ${column}; remove or rename one`, { column });
  }
  const unknown = headings.filter((heading, at) => columns[at] === -1 && heading !== '' && heading !== CAUSE_HEADING);
  const missing = fields.filter((_, column) => !columns.includes(column)).map(({ name }) => name);
  if (missing.length > 0 && missing.length < fields.length && (unknown.length === 0 || options.ignoreUnknown)) {
    options.onWarning?.(`The file has no values for ${listed(missing)}`);
  }
  if (unknown.length === 0) return columns;
  const stray = `${definition.name} has no column for ${listed(unknown)}`;
  if (missing.length === fields.length) throw badImportFile(`${stray}; its columns are ${listed(missing)}`);
  if (missing.length > 0 && !options.ignoreUnknown) {
    throw ambiguousInput(
      `${stray}, and the file has none for ${listed(missing)}`,
      'ignoreUnknown',
      'or correct the headings',
    );
  }
  options.onWarning?.(`${stray}, so that is left out`);
  return columns;
}

function byPosition({ fields }: ColumnNames, skipped: number): TableLayout {
  return {
    skipped,
    hasHeadings: false,
    headings: fields.map(({ name }) => name),
    columns: fields.map((_, column) => column),
  };
}

/** `head` is the file's first records. */
export function findLayout(
  source: Source,
  head: readonly (readonly Cell[])[],
  names: ColumnNames,
  options: FileOptions,
): TableLayout {
  if (source.headings !== undefined) {
    return {
      skipped: 0,
      hasHeadings: true,
      headings: source.headings,
      columns: matchHeadings(source.headings, names, options),
    };
  }
  if (options.header === false) return byPosition(names, 0);
  const first = head.findIndex((row) => !row.every(isBlank));
  const { index } = names.bestRow(head);
  if (index === -1) {
    if (options.header === undefined && first !== -1)
      options.onWarning?.('No headings were found, so the columns are taken in order');
    return byPosition(names, options.header ? first + 1 : 0);
  }
  const titles = head.slice(0, index).filter((row) => !row.every(isBlank));
  const headings = Array.from(head[index] ?? [], (cell) => cellText(cell).trim());
  while (headings.at(-1) === '') headings.pop();
  if (titles.length > 0) {
    const start = showValue(cellText(titles[0]?.find((cell) => !isBlank(cell))));
    options.onWarning?.(
      `Skipped ${titles.length} ${titles.length === 1 ? 'row' : 'rows'} above the headings, from ${start}`,
    );
  }
  return { skipped: index + 1, hasHeadings: true, headings, columns: matchHeadings(headings, names, options) };
}
