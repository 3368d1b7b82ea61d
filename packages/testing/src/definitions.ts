const FLAGS = { key: { key: true }, identity: { identity: true }, readonly: { update: false } };

/** A column is `'name type flag…'` (flags: key, identity, readonly), or `[that, { …fields, control: properties }]`. */
function readColumn(spec, table) {
  const [text, { control = {}, ...fields } = {}] = typeof spec === 'string' ? [spec] : spec;
  const [name, type, ...flags] = text.split(' ');
  const column = { name, type, dbName: table ? `${table}.${name}` : name, update: true, updateWhereClause: true };
  return { column: Object.assign(column, ...flags.map((flag) => FLAGS[flag]), fields), control };
}

/** A definition from a short description. With `table` it selects from and updates that table. */
export function define({
  columns,
  table = undefined,
  select = undefined,
  where = 0,
  keyInPlace = false,
  args = {},
  groups = [],
  computes = {},
  controls = [],
  ...rest
}) {
  const parts = columns.map((spec) => readColumn(spec, table));
  const text =
    select ?? (table && `select ${parts.map(({ column }) => column.name).join(', ')} from ${table} order by 1`);
  const place = (index) => ({ x: String(index * 100), y: '4', format: '[general]' });
  return {
    formatVersion: 1,
    name: 'd_test',
    release: '22',
    style: 'tabular',
    source: text ? { kind: 'sql', text } : { kind: 'external' },
    arguments: Object.entries(args).map(([name, type]) => ({ name, type })),
    columns: parts.map(({ column }) => column),
    ...(table && { update: { table, where, keyInPlace } }),
    groups: groups.map((by, index) => ({ level: index + 1, by })),
    controls: [
      ...parts.map(({ column, control }, index) => ({
        kind: 'column',
        name: column.name,
        band: 'detail',
        id: index + 1,
        properties: { ...place(index), tabsequence: 10 * (index + 1), ...control },
      })),
      ...Object.entries(computes).map(([name, expression], index) => ({
        kind: 'compute',
        name,
        band: 'detail',
        expression,
        properties: place(parts.length + index),
      })),
      ...controls,
    ],
    properties: {},
    sections: [],
    ...rest,
  };
}
