import {
  ColumnTable,
  checkLimit,
  dataType,
  type Field,
  type InputValue,
  invalidArgument,
  isDate,
  isDecimal,
  type ModelEntry,
  SlotList,
  showValue,
} from '@pbds/values';
import type { RowSource } from './types';

type Item = Record<string, unknown>;

export const isScalar = (value: unknown): value is InputValue =>
  typeof value !== 'object' || value === null || isDecimal(value) || isDate(value) || ArrayBuffer.isView(value);

export function isModelEntry(value: unknown): value is ModelEntry<Item> {
  const entry = value as Partial<ModelEntry<Item>> | null;
  return (
    typeof entry?.state === 'string' && Array.isArray(entry.modified) && !isScalar(entry.current) && 'original' in entry
  );
}

/** The narrowest DataWindow type that holds all the values. Text that is a date stays text. */
function typeOf(values: readonly unknown[]): string {
  const all = (test: (value: unknown) => boolean) => values.length > 0 && values.every(test);
  if (all((value) => typeof value === 'number' || typeof value === 'boolean')) return 'number';
  if (all((value) => typeof value === 'number' || typeof value === 'bigint' || isDecimal(value))) return 'decimal';
  return all(isDate) ? 'datetime' : all(ArrayBuffer.isView) ? 'blob' : 'string';
}

const asItem = (value: unknown): Item =>
  isScalar(value) ? { value } : isModelEntry(value) ? value.current : (value as Item);
const own = (item: Item, name: string) => (Object.hasOwn(item, name) ? item[name] : undefined);

/** The objects that each item holds under a name, in one table, with the range that belongs to each item. */
function nestedLists(items: readonly Item[], name: string, depth: number) {
  const lists = items.map((item) => [own(item, name) ?? []].flat());
  const starts = [0];
  for (const list of lists) starts.push((starts.at(-1) as number) + list.length);
  return { starts, source: objectSource(lists.flat(), name, depth + 1) };
}

/** Plain objects or model entries as rows. Members that are objects or arrays are nested sources. */
export function objectSource(values: readonly unknown[], name = 'rows', depth = 0): RowSource {
  checkLimit('childDepth', depth, 'The nesting of the objects');
  const items = values.map(asItem);
  const names = new Set<string>();
  for (const item of items) for (const key of Object.keys(item)) names.add(key);
  const columns = [...names].filter((key) => items.every((item) => isScalar(own(item, key))));
  const cellsOf = (key: string) => items.map((item) => own(item, key) as InputValue);
  const fields: Field[] = columns.map((key) => ({
    name: key,
    type: dataType(typeOf(cellsOf(key).filter((value) => value !== null && value !== undefined))),
  }));
  const table = new ColumnTable(fields);
  table.addRows(items.length);
  columns.forEach((key, column) => {
    cellsOf(key).forEach((value, slot) => {
      if (table.vector(column).set(slot, value)) return;
      throw invalidArgument(`Item ${slot + 1} has ${showValue(value)} as ${key}, which cannot be written`, {
        row: slot + 1,
        column: key,
      });
    });
  });
  const lists = new Map<string, ReturnType<typeof nestedLists>>();
  const nested = (wanted: string, slot: number | undefined): RowSource | undefined => {
    const key = [...names].find((each) => each.toLowerCase() === wanted);
    if (key === undefined) return undefined;
    if (!lists.has(key)) lists.set(key, nestedLists(items, key, depth));
    const { starts, source } = lists.get(key) as ReturnType<typeof nestedLists>;
    const slots =
      slot === undefined ? new SlotList() : SlotList.range(starts[slot] as number, starts[slot + 1] as number);
    return { ...source, rows: { table: source.rows.table, slots } };
  };
  return { name, fields, scope: { fields }, rows: { table, slots: SlotList.range(0, items.length) }, nested };
}
