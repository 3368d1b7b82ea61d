import { type Crosstab, columnLabel, type Definition, fieldsOf, propertyFlag } from '@pbds/definition';
import { type Compiled, compileExpression, compileSort, type RowContext, splitExpressions } from '@pbds/expression';
import { type ColumnTable, checkLimit, SlotList, type Value } from '@pbds/values';
import { crosstabShape } from '../design/crosstab-cells';
import { type CellKeys, widened, withKeys } from '../design/crosstab-widening';
import { assignable } from '../editing/items';
import { badValue } from '../errors';
import { gathersAll, steadyClock } from '../evaluate/function-results';
import type { View } from '../evaluate/view';
import type { Buffers } from '../rows/buffers';
import { RowData } from '../rows/row-data';

interface Bucket {
  readonly keys: CellKeys;
  /** The index of its first source row. */
  readonly first: number;
}

/** The distinct values of some expressions in ascending order, and the bucket of each source row. */
function bucketsOf(keys: readonly Compiled[], order: Iterable<number>, source: RowContext) {
  const numbers = new Map<string, number>();
  const buckets: Bucket[] = [];
  const bucketOfRow = new Uint32Array(source.slots.length);
  for (const row of order) {
    const texts = keys.map((key) => (key.evaluate(source, row) === null ? null : key.text(source, row)));
    // Values that differ only in trailing blanks are equal, as they are in a comparison.
    const id = JSON.stringify(texts.map((text) => text?.replace(/ +$/, '')));
    if (!numbers.has(id)) numbers.set(id, buckets.push({ keys: texts, first: row }) - 1);
    bucketOfRow[row] = numbers.get(id) as number;
  }
  return { buckets, bucketOfRow };
}

/** A static crosstab keeps its columns: each takes the column value that its heading names. */
function placedByHeading(
  definition: Definition,
  keySets: readonly CellKeys[],
): { definition: Definition; places: number[] } {
  const { rowColumns, valueCount } = crosstabShape(definition);
  const headings = definition.columns
    .filter((_, index) => index >= rowColumns && (index - rowColumns) % valueCount === 0)
    .map(({ name }) => columnLabel(definition, name)?.toLowerCase());
  const taken = new Set<number>();
  const places = keySets.map((keys) => {
    const wanted = keys.at(-1)?.trim().toLowerCase();
    const place = headings.findIndex((heading, index) => heading === wanted && !taken.has(index));
    taken.add(place);
    return place;
  });
  const columns = definition.columns.map((column, index) => {
    const keys =
      index < rowColumns ? undefined : keySets[places.indexOf(Math.floor((index - rowColumns) / valueCount))];
    return keys ? withKeys(column, keys) : column;
  });
  return { definition: { ...definition, columns }, places };
}

const sources = new WeakMap<RowData, ColumnTable>();

/** The result set that a crosstab's rows were made from. */
export const sourceRowsOf = ({ data }: Buffers): ColumnTable | undefined => sources.get(data);

/** Turns the rows of a crosstab's result set into its own rows and columns. */
export function pivot(view: View, crosstab: Crosstab, table: ColumnTable): { definition: Definition; data: RowData } {
  const scope = { fields: table.fields, arguments: view.design.scope.arguments };
  const source: RowContext = {
    table,
    slots: SlotList.range(0, table.length),
    arguments: view.arguments,
    locale: view.host.locale,
    clock: steadyClock(view.host.clock),
    gathersAll: gathersAll(),
    globalFunction: (name) => view.host.functions.ready(name),
  };
  const compiled = (list: string) => splitExpressions(list).map((text) => compileExpression(text, scope));
  const bucketsBy = (list: string) => {
    const spec = splitExpressions(list).map((text) => `${text} A`);
    const order = spec.length > 0 ? compileSort(spec.join(', '), scope).sort(source) : source.slots.slice();
    return bucketsOf(compiled(list), order, source);
  };
  const [rows, columns] = [bucketsBy(crosstab.rows), bucketsBy(crosstab.columns)];
  const [rowValues, cellValues] = [compiled(crosstab.rows), compiled(crosstab.values)];
  const keySets = columns.buckets.map(({ keys }) => keys);
  checkLimit('crosstabColumns', keySets.length * cellValues.length, `The number of columns of ${view.definition.name}`);

  const { definition, places } = propertyFlag(view.definition.properties, 'crosstab.dynamic', true)
    ? { definition: widened(view.definition, keySets), places: keySets.map((_, index) => index) }
    : placedByHeading(view.definition, keySets);
  const data = new RowData(fieldsOf(definition));
  const put = (row: number, column: number, value: Value | boolean) => {
    const field = data.table.fields[column];
    if (field && !data.table.vector(column).set(row, assignable(field.type, value) ?? value)) {
      throw badValue(value, field, row + 1);
    }
  };

  data.table.addRows(rows.buckets.length);
  rows.buckets.forEach(({ first }, row) => {
    for (const [column, value] of rowValues.entries()) put(row, column, value.evaluate(source, first));
  });
  // A cell sees its own rows alone, so the calls of all cells are found in one go here.
  for (const value of cellValues) if (value.globalFunctions.length > 0) value.evaluate(source, 0);
  const cells = new Map<number, SlotList>();
  for (let slot = 0; slot < table.length; slot++) {
    const cell = (rows.bucketOfRow[slot] as number) * keySets.length + (columns.bucketOfRow[slot] as number);
    if (!cells.has(cell)) cells.set(cell, new SlotList());
    cells.get(cell)?.push(slot);
  }
  for (const [cell, slots] of cells) {
    const place = places[cell % keySets.length] as number;
    if (place === -1) continue;
    const context = { ...source, slots };
    const [row, firstColumn] = [Math.floor(cell / keySets.length), rowValues.length + place * cellValues.length];
    for (const [offset, value] of cellValues.entries()) put(row, firstColumn + offset, value.evaluate(context, 0));
  }
  sources.set(data, table);
  return { definition, data };
}
