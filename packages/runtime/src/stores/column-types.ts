import type { DataStore } from '@pbds/api';

const byColumns = new WeakMap<object, Map<string | number, string>>();

/** The type of a column or a computed field, as Describe spells it. */
export function columnType(store: DataStore, column: string | number): string {
  const { columns } = store.definition;
  let types = byColumns.get(columns);
  if (types === undefined) {
    const entries = columns.flatMap(({ name, type }, at) =>
      [name.toLowerCase(), at + 1].map((key) => [key, type] as const),
    );
    types = new Map(entries);
    byColumns.set(columns, types);
  }
  return types.get(typeof column === 'string' ? column.toLowerCase() : column) ?? store.Describe(`${column}.ColType`);
}
