// Rows that take one another's keys, as lines do when they are numbered anew.
import type { DataContext } from '@pbds/sql';
import { Decimal, isNumeric, type Value } from '@pbds/values';
import { NO_ARGUMENTS } from '../loading/embedded';
import { columnValue, fetchRows } from '../loading/read-items';
import { columnSql, fromSql } from '../loading/table-query';
import { keyText, toValue } from '../model/field-types';
import type { Column, Shape } from '../model/structure';
import type { Row } from './plan';

/** An insert or update, but for the values that earlier statements have yet to give. */
export interface Step {
  readonly row: Row;
  readonly where: ReadonlyMap<Column, Value>;
  /** It only moves the row out of the way, and a later step counts the row. */
  readonly isInterim?: boolean;
}

const idOf = (shape: Shape, read: (column: Column) => Value | undefined) =>
  shape.tableId + keyText(shape.key.map((column) => read(column) ?? null));

const oldKey = ({ row, where }: Step) => idOf(row.intent.shape, (column) => where.get(column));
const newKey = ({ row, where }: Step) =>
  idOf(row.intent.shape, (column) => (row.values.has(column) ? row.values.get(column)?.value : where.get(column)));

/** A number past all that the column holds or is about to hold. */
async function freeNumber(context: DataContext, shape: Shape, column: Column, steps: readonly Step[]): Promise<Value> {
  const { dialect } = context;
  const select = `SELECT MAX(${columnSql(shape, column, dialect)})`;
  const query = { select, from: fromSql(shape, dialect), conditions: [], orderBy: [] };
  const { rows } = await fetchRows(context, query, NO_ARGUMENTS);
  let most = new Decimal(String(columnValue(shape, column, rows[0]?.[0], false) ?? 0));
  for (const { row } of steps) most = Decimal.max(most, String(row.values.get(column)?.value ?? 0));
  return toValue(column.codec, most.plus(1).toFixed()) as Value;
}

/** A step in two, by way of a key that no row has. Undefined unless the row itself changes a number in its key. */
async function parked(context: DataContext, step: Step, steps: readonly Step[]): Promise<[Step, Step] | undefined> {
  const { row, where } = step;
  const { shape } = row.intent;
  const column = shape.key.find((key) => row.values.has(key) && !row.received.has(key) && isNumeric(key.codec.type));
  if (column === undefined) return undefined;
  const value = await freeNumber(context, shape, column, steps);
  return [
    { row: { ...row, values: new Map([[column, { value }]]) }, where, isInterim: true },
    { row, where: new Map(where).set(column, value) },
  ];
}

/** The steps in an order in which each key is given up before it is taken. */
export async function inKeyOrder(context: DataContext, steps: readonly Step[]): Promise<readonly Step[]> {
  const rekeys = ({ row, where }: Step) => where.size > 0 && row.intent.shape.key.some((key) => row.values.has(key));
  const holders = new Map(steps.filter(rekeys).map((step) => [oldKey(step), step]));
  if (holders.size === 0) return steps;
  const ordered: Step[] = [];
  const placed = new Set<Step>();
  for (const first of steps) {
    // Each step of the chain wants the key of the next.
    const chain: Step[] = [];
    let next: Step | undefined = first;
    for (; next && !placed.has(next); next = holders.get(newKey(next))) {
      placed.add(next);
      chain.push(next);
    }
    const halves = next === first && chain.length > 1 ? await parked(context, first, steps) : undefined;
    if (halves) {
      ordered.push(halves[0]);
      chain[0] = halves[1];
    }
    for (const step of chain.reverse()) ordered.push(step);
  }
  return ordered;
}
