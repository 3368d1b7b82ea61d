import { XmlReader } from '@pbds/xml';
import { badImportFile, giving, orElse } from '../errors';
import type { ColumnNames } from '../table/headings';
import { KeyedRows } from '../table/keyed-rows';
import { listed } from '../table/notes';
import type { FileOptions } from '../table/options';
import { batchesOf, isBlank, type Source } from '../table/source';
import { type Holder, holdersOf } from './holders';
import { type ImportTemplate, importTemplateOf, templateRows } from './template-import';

/** The holders at one path. */
interface Group {
  readonly path: string;
  readonly holders: Holder[];
  readonly columns: Set<number>;
  readonly isValue: boolean;
}

function groupsOf(holders: readonly Holder[], names: ColumnNames): Group[] {
  const groups = new Map<string, Group & { keys: Set<string> }>();
  for (const holder of holders) {
    const { path, isValue } = holder;
    const group = groups.get(path) ?? { path, isValue, holders: [], columns: new Set(), keys: new Set() };
    groups.set(path, group);
    group.holders.push(holder);
    for (const key of holder.keys) if (group.keys.size < group.keys.add(key).size) group.columns.add(names.find(key));
    group.columns.delete(-1);
  }
  return [...groups.values()];
}

const isInside = (inner: Group, outer: Group) => inner.path.startsWith(`${outer.path}/`);
/** The last name of a path, without the number that `row1` and `row2` differ in. */
const kindOf = ({ path }: Group) => path.slice(path.lastIndexOf('/')).replace(/\d+$/, '');

/** The path that names the most columns, or else the commonest. Throws if rows may as well be at another. */
function likeliestPath(groups: Group[]): string | undefined {
  const [best, ...others] = groups.sort(
    (a, b) =>
      b.columns.size - a.columns.size || Number(a.isValue) - Number(b.isValue) || b.holders.length - a.holders.length,
  );
  if (best === undefined) return undefined;
  const isRival = (other: Group) => {
    if (other.columns.size === 0 || (other.isValue && isInside(other, best))) return false;
    if (other.columns.size === best.columns.size || [...other.columns].some((at) => !best.columns.has(at))) return true;
    return kindOf(other) === kindOf(best) && !isInside(best, other);
  };
  const rival = others.find(isRival);
  if (rival === undefined) return best.path;
  const advice = `${giving('rowsAt', 'PATH')}, in which * is any name, or give the DataWindow an import template`;
  throw badImportFile(`Columns are found both in ${best.path} and in ${rival.path}; ${advice}`, { option: 'rowsAt' });
}

/** A path that does not start with a slash is the end of one. Commas part several. */
function matcherOf(patterns: string): (path: string) => boolean {
  const all = patterns.split(',').map((pattern) => pattern.trim().split('/').reverse());
  return (path) => {
    const names = path.split('/').reverse();
    return all.some((parts) => parts.every((part, at) => part === names[at] || (part === '*' && Boolean(names[at]))));
  };
}

/** The paths of the values that are in no row. */
function valuesLeft(holders: readonly Holder[], isRow: (path: string) => boolean): string[] {
  const left = new Set<string>();
  const parentOf = (path: string) => path.slice(0, path.lastIndexOf('/'));
  for (const { path, keys, cells, isValue, hasLooseText } of holders) {
    if (hasLooseText) left.add(`${path}/text()`);
    if (isRow(path)) continue;
    keys.forEach((key, at) => {
      // The text of an element with attributes stands both in it and in its parent.
      const isTaken = isValue && at === keys.length - 1 ? isRow(parentOf(path)) : isRow(`${path}/${key}`);
      if (!isTaken && !isBlank(cells[at])) left.add(`${path}/${key}`);
    });
  }
  return [...left];
}

function rowHolders(reader: XmlReader, names: ColumnNames, { rowsAt, onWarning }: FileOptions): Holder[] {
  const { holders, emptyAt } = holdersOf(reader, names);
  const groups = groupsOf(holders, names);
  const all = groups.map(({ path }) => path);
  const paths = new Set(rowsAt === undefined ? [likeliestPath(groups) ?? ''] : all.filter(matcherOf(rowsAt)));
  if (paths.size === 0) throw badImportFile(`The XML has no values at ${rowsAt}; it has them at ${listed(all)}`);
  const place = [...paths].slice(0, 3).join(', ');
  const left = valuesLeft(holders, (path) => paths.has(path));
  if (left.length > 0) {
    const advice = rowsAt === undefined ? orElse('rowsAt', 'PATH') : '';
    onWarning?.(`The rows are taken from ${place}, and ${listed(left)} left out${advice}`);
  }
  if ([...paths].some((path) => emptyAt.has(path))) onWarning?.(`Empty elements at ${place} are skipped`);
  return holders.filter(({ path }) => paths.has(path));
}

function templateSource(template: ImportTemplate, reader: XmlReader, names: ColumnNames, options: FileOptions): Source {
  const rows = new KeyedRows(names, 'Line');
  const skipped = new Set<string>();
  for (const values of templateRows(template, reader, (name) => skipped.add(name))) {
    const keys = values.map(({ column }) => names.fields[column]?.name ?? '');
    rows.add(
      keys,
      values.map(({ text }) => text),
      values.at(-1)?.line ?? reader.line,
    );
  }
  if (skipped.size > 0) {
    const advice = `to go by the names of elements, ${giving('rowsAt', 'PATH')}`;
    options.onWarning?.(`The import template "${template.name}" leaves out ${listed([...skipped])}; ${advice}`);
  }
  return rows.source();
}

/** XML by the DataWindow's import template, or else by the names of its elements and attributes. */
export function xmlSource(xml: string, names: ColumnNames, options: FileOptions): Source {
  const reader = new XmlReader(xml, { isLenient: true });
  const template = options.rowsAt === undefined ? importTemplateOf(names.definition, names.fields) : undefined;
  if (template !== undefined) return templateSource(template, reader, names, options);
  if (xml.slice(0, 2000).includes('urn:schemas-microsoft-com:office:spreadsheet')) {
    throw badImportFile('The file is an Excel 2003 XML workbook; save it as .xlsx or CSV');
  }
  if (/<object>\s*<string name="identity">/.test(xml.slice(0, 200)))
    throw badImportFile('The file was written by ExportXml; read it with ImportXml');
  const rows = rowHolders(reader, names, options);
  if (rows.length === 0 || rows.some(({ keys }) => keys.some((key) => names.find(key) !== -1))) {
    const keyed = new KeyedRows(names, 'Line');
    for (const { keys, cells, line } of rows) keyed.add(keys, cells, line);
    return keyed.source();
  }
  const odd = rows.find(({ keys }) => keys.length !== names.fields.length);
  if (odd !== undefined) {
    const cause = `its names (${odd.keys.slice(0, 10).join(', ')}) are no columns of ${names.definition.name}, and it has not one value for each`;
    throw badImportFile(`Line ${odd.line}: ${cause}`, { line: odd.line });
  }
  const [cells, lines] = [rows.map((row) => row.cells), rows.map((row) => row.line)];
  return { unit: 'Line', prefersPoint: true, batches: () => batchesOf(cells, lines) };
}
