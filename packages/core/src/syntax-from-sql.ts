import type { Column, Definition } from '@pbds/definition';
import type { DataContext, DescribedColumn } from '@pbds/sql';
import { writeSyntax } from '@pbds/srd';
import { Design } from './design/design';
import { defaultLayout } from './properties/default-layout';
import { Draft } from './properties/draft';
import { setProperty } from './properties/find-property';
import { badPresentation, type Presentation, parsePresentation } from './properties/presentation';
import { Store } from './store';

/** Columns of a join are named `table_column`, as PowerBuilder names them. */
function columnsOf(described: readonly DescribedColumn[], updatable: boolean, isJoin: boolean): Column[] {
  return described.map(({ name, type, table, column, key, identity }, index) => {
    const prefix = isJoin && table && name.toLowerCase() === column?.toLowerCase() ? `${table.split('.').at(-1)}_` : '';
    const plain = /^[\p{L}_][\p{L}\p{N}_$# ]*$/u.test(name) ? name : `compute_${String(index + 1).padStart(4, '0')}`;
    return {
      name: `${prefix}${plain}`.toLowerCase().replace(/[^\p{L}\p{N}_$#]/gu, '_'),
      type,
      dbName: table && column ? `${table}.${column}` : plain,
      updateWhereClause: true,
      ...(updatable && column && { update: true, key, identity }),
    };
  });
}

/** A column's edit style is that of the properties which it has, so a style is chosen by setting one of its own. */
const STYLE_SETTINGS = new Map<string, [string, string]>([
  ['edit', ['edit.limit', '0']],
  ['editmask', ['editmask.mask', '']],
  ['checkbox', ['checkbox.text', '']],
  ['radiobuttons', ['radiobuttons.columns', '1']],
  ['ddlb', ['ddlb.limit', '0']],
  ['dddw', ['dddw.limit', '0']],
]);

function styleSetting(style: string): [string, string] {
  const setting = STYLE_SETTINGS.get(style.toLowerCase());
  if (setting === undefined) throw badPresentation(`${style} is no edit style`);
  return setting;
}

/** Sets the presentation's properties as Modify would, and so with the same checks. */
function withSettings(definition: Definition, presentation: Presentation): Definition {
  const draft = new Draft(new Store(Design.of(definition), {}));
  for (const [name, value] of presentation.datawindow) setProperty(draft, `DataWindow.${name}`, value);
  for (const { kind, name: control } of definition.controls) {
    const settings = control === undefined ? [] : presentation[kind as 'column' | 'text'];
    for (const setting of settings) {
      const [name, value] = setting[0] === 'edit.style' ? styleSetting(setting[1]) : setting;
      setProperty(draft, `${control}.${name}`, value);
    }
  }
  return draft.definition;
}

/** DataWindow syntax for a SELECT, to give to Create. It is updatable if it reads one table and that table's key. */
export async function syntaxFromSql(context: DataContext, sql: string, presentationText = ''): Promise<string> {
  const presentation = parsePresentation(presentationText ?? '');
  const described = await context.describeSelect(sql);
  const tables = [...new Set(described.flatMap(({ table }) => table ?? []))];
  const table = tables.length === 1 && described.some(({ key }) => key) ? tables[0] : undefined;
  const columns = columnsOf(described, table !== undefined, tables.length > 1);
  const definition: Definition = {
    formatVersion: 1,
    name: '',
    release: '22',
    source: { kind: 'sql', text: sql },
    arguments: [],
    columns,
    ...(table && { update: { table, where: 1, keyInPlace: false } }),
    properties: { units: 0 },
    ...defaultLayout(columns, presentation),
  };
  return writeSyntax(withSettings(definition, presentation));
}
