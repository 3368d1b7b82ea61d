// What a save has to read: owners whose own rows it does not change, and values that the database made.
import { type DataContext, rowChanged } from '@pbds/sql';
import { sameValue, type Value } from '@pbds/values';
import { atPath } from '../errors';
import { itemsByKey } from '../loading/load';
import { flatSelection } from '../loading/selection';
import { entryOf, type Item } from '../model/objects';
import type { Column, Shape } from '../model/structure';
import { fieldValue } from '../model/values';
import type { Step } from './key-changes';
import { type Row, storedValue } from './plan';
import { columnValues, type Write, type Writer } from './writer';

/** Calls `visit` for each row with what the database has under its key. */
async function reread(
  context: DataContext,
  rows: readonly Row[],
  visit: (row: Row, found: Item | undefined) => void,
): Promise<void> {
  const byShape = new Map<Shape, Row[]>();
  for (const row of rows) entryOf(byShape, row.intent.shape, () => []).push(row);
  for (const [shape, own] of byShape) {
    const keys = own.map(({ received, values, intent }) =>
      shape.key.map((key) => (received.get(key) ?? values.get(key))?.value ?? storedValue(intent, key) ?? null),
    );
    const found = await itemsByKey(context, shape, keys, flatSelection(context, shape));
    for (const [at, row] of own.entries()) visit(row, found[at]?.[0]);
  }
}

/**
 * Fails if an owner is gone or has changed. Writing a compared value over itself also locks the row, so that two saves
 * take turns. An owner that has no such column to write is read.
 */
export async function checkOwners(writer: Writer, owners: readonly Step[]): Promise<void> {
  const touches: Write[] = [];
  const others = new Map<Row, Step['where']>();
  for (const { row, where } of owners) {
    const { shape, path } = row.intent;
    const same = [...where].findLast(([column]) => column.writable && column !== shape.identity);
    if (same === undefined) others.set(row, where);
    else {
      const change = { table: shape.table, values: columnValues([same]), where: columnValues(where), readBack: [] };
      touches.push({ path, change: { kind: 'update', ...change } });
    }
  }
  await writer.send(touches, false);
  await reread(writer.context, [...others.keys()], (row, found) => {
    const { shape, path } = row.intent;
    const holds = ([column, value]: [Column, Value]) =>
      shape.key.some((key) => key === column) || sameValue(value, fieldValue(found as Item, column, path) ?? null);
    if (!found || ![...(others.get(row) ?? [])].every(holds)) throw atPath(rowChanged(shape.table, 0), path);
  });
}

/** Adds the fields of `readBack` to what the written rows receive. */
export function readBack(context: DataContext, written: readonly Row[]): Promise<void> {
  const rows = written.filter(({ intent }) => intent.shape.readBack.length > 0);
  return reread(context, rows, ({ intent: { shape, path }, received }, found) => {
    if (found) for (const column of shape.readBack) received.set(column, { value: fieldValue(found, column, path) });
  });
}
