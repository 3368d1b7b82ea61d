import type { Column, Control, Definition, Style } from '@pbds/definition';
import type { DataContext, DescribedColumn } from '@pbds/sql';
import { writeSyntax } from '@pbds/srd';

const COLUMN_WIDTH = 400;

function styleOf(presentation: string): Style {
  return /type\s*=\s*['"]?grid/i.test(presentation) ? 'grid' : 'tabular';
}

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

function controlsOf({ name }: Column, index: number): Control[] {
  const place = { x: String(index * COLUMN_WIDTH), y: '4', height: '64', width: String(COLUMN_WIDTH - 20) };
  const text = name.replaceAll('_', ' ').replace(/(^| )\p{L}/gu, (letter) => letter.toUpperCase());
  const entry = { tabsequence: 10 * (index + 1), format: '[general]' };
  return [
    { kind: 'text', name: `${name}_t`, band: 'header', properties: { text, ...place } },
    { kind: 'column', name, band: 'detail', id: index + 1, properties: { ...entry, ...place } },
  ];
}

/** DataWindow syntax for a SELECT, to give to Create. It is updatable if it reads one table and that table's key. */
export async function syntaxFromSql(context: DataContext, sql: string, presentation = ''): Promise<string> {
  const described = await context.describeSelect(sql);
  const tables = [...new Set(described.flatMap(({ table }) => table ?? []))];
  const table = tables.length === 1 && described.some(({ key }) => key) ? tables[0] : undefined;
  const columns = columnsOf(described, table !== undefined, tables.length > 1);
  const definition: Definition = {
    formatVersion: 1,
    name: '',
    release: '22',
    style: styleOf(presentation),
    source: { kind: 'sql', text: sql },
    arguments: [],
    columns,
    ...(table && { update: { table, where: 1, keyInPlace: false } }),
    groups: [],
    controls: columns.flatMap(controlsOf),
    properties: { units: 0 },
    sections: ['header', 'detail'].map((name) => ({ name, properties: { height: 72 } })),
  };
  return writeSyntax(definition);
}
