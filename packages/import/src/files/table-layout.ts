import { showValue } from '@pbds/values';
import { ambiguousInput, badImportFile, orElse } from '../errors';
import { CAUSE_HEADING, type ColumnNames } from '../table/headings';
import { listed } from '../table/notes';
import type { FileOptions } from '../table/options';
import { cellText, isBlank, type Row, type Source } from '../table/source';
import { isRule } from '../table/tool-lines';

/** Where in a file the rows are, and which cell goes to which column. */
export interface TableLayout {
  /** How many records, such as titles and headings, come before the data. */
  readonly skipped: number;
  readonly headings: readonly string[];
  readonly hasHeadings: boolean;
  /** Whether the headings have dashes under them, as in the report of a database tool. */
  readonly hasRule: boolean;
  /** The column of each position in a record; -1 for one that is left out. */
  readonly columns: readonly number[];
}

const HEAD_ROWS = 200;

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
    hasRule: false,
    headings: fields.map(({ name }) => name),
    columns: fields.map((_, column) => column),
  };
}

/** The first records of the file, through the given line. */
async function headOf(source: Source, lastLine: number): Promise<{ rows: Row[]; lines: number[] }> {
  const head = { rows: [] as Row[], lines: [] as number[] };
  for await (const { rows, lines } of source.batches()) {
    head.rows = head.rows.concat(rows);
    head.lines = head.lines.concat(lines);
    if (head.rows.length >= HEAD_ROWS && (head.lines.at(-1) as number) > lastLine) break;
  }
  return head;
}

function noteTitles(above: readonly Row[], line: string, options: FileOptions): void {
  const titles = above.filter((row) => !row.every(isBlank));
  if (titles.length === 0 || options.headerRow !== undefined) return;
  const start = showValue(cellText(titles[0]?.find((cell) => !isBlank(cell))));
  const count = `${titles.length} ${titles.length === 1 ? 'row' : 'rows'}`;
  options.onWarning?.(`Skipped ${count} above the headings in ${line}, from ${start}${orElse('headerRow', 'NUMBER')}`);
}

export async function findLayout(source: Source, names: ColumnNames, options: FileOptions): Promise<TableLayout> {
  const named = (headings: readonly string[]) => ({
    hasHeadings: true,
    headings,
    columns: matchHeadings(headings, names, options),
  });
  if (source.headings !== undefined) return { ...named(source.headings), skipped: 0, hasRule: false };
  const { header, headerRow, onWarning } = options;
  if (header === false) return byPosition(names, 0);
  const { rows, lines } = await headOf(source, headerRow ?? 0);
  const first = rows.findIndex((row) => !row.every(isBlank));
  const index = headerRow === undefined ? names.bestRow(rows).index : lines.indexOf(headerRow);
  if (headerRow !== undefined && (rows[index] ?? []).every(isBlank)) {
    throw badImportFile(`${source.unit} ${headerRow} holds no headings`, { line: headerRow });
  }
  const hasRule = isRule(rows[(index === -1 ? first : index) + 1]);
  if (index === -1) {
    const isData = !header && !hasRule;
    if (header === undefined && first !== -1) {
      const cause = isData ? 'No headings were found' : 'The headings name no columns';
      onWarning?.(`${cause}, so the columns are taken in order${orElse(isData ? 'header' : '!header')}`);
    }
    return { ...byPosition(names, isData ? 0 : first + 1), hasRule };
  }
  const headings = Array.from(rows[index] ?? [], (cell) => cellText(cell).trim());
  while (headings.at(-1) === '') headings.pop();
  noteTitles(rows.slice(0, index), `${source.unit.toLowerCase()} ${lines[index]}`, options);
  if (headings.some((heading) => names.find(heading) !== -1))
    return { ...named(headings), skipped: index + 1, hasRule };
  return { ...byPosition(names, index + 1), hasRule };
}
