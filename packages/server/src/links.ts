// Passes the keys of a package's masters down to their details.
import { type DataStore, designOf, FILTER, PRIMARY, storeOf } from '@pbds/core';
import { showValue } from '@pbds/values';
import { badRequest } from './errors';

export interface Part {
  /** Its key in the package. */
  readonly key: string;
  readonly changes: DataStore;
}

export interface Link {
  readonly detail: Part;
  /** Counted from 0. */
  readonly column: number;
  /** Call it after the master has been saved. */
  passDown(): void;
}

export function* rowsOf(store: DataStore) {
  for (const buffer of ['Primary!', 'Filter!'] as const) {
    const count = buffer === 'Primary!' ? store.RowCount() : store.FilteredCount();
    for (let row = 1; row <= count; row++) yield { buffer, row, status: store.GetItemStatus(row, 0, buffer) };
  }
}

function sideOf(text: string, parts: readonly Part[]): { part: Part; column: number } {
  const [, key = '', name = ''] = /^(.+)\.([^.]+)$/.exec(text) ?? [];
  const part = parts.find((each) => each.key.toLowerCase() === key.toLowerCase());
  const column = part ? designOf(part.changes).findColumn(name) : -1;
  if (part === undefined || column === -1)
    throw badRequest('link', `${showValue(text)} is no KEY.COLUMN of the package`);
  return { part, column };
}

/** `items.order_id=order.id`. A detail goes to the master whose posted value it holds, or with none to the only master. */
export function readLink(text: string, parts: readonly Part[]): Link {
  const [left = '', right = ''] = text.split('=');
  const [detail, master] = [sideOf(left, parts), sideOf(right, parts)];
  if (parts.indexOf(master.part) >= parts.indexOf(detail.part))
    throw badRequest('link', `${master.part.key} must come before ${detail.part.key} in the package`);
  type Row = { row: number; buffer: 'Primary!' | 'Filter!' };
  const valueAt = ({ part, column }: typeof master, { row, buffer }: Row) =>
    part.changes.GetItem(row, column + 1, buffer);
  const masters = [...rowsOf(master.part.changes)].filter(({ status }) => status !== 'New!');
  const byValue = new Map<string, Row | 'several'>();
  for (const place of masters) {
    const value = valueAt(master, place);
    if (value !== null) byValue.set(String(value), byValue.has(String(value)) ? 'several' : place);
  }
  const pairs = [...rowsOf(detail.part.changes)].flatMap((place) => {
    const value = valueAt(detail, place);
    const isNew = place.status === 'NewModified!';
    // A stored row's own value may happen to equal a provisional key.
    const isMoved = detail.part.changes.GetItemStatus(place.row, detail.column + 1, place.buffer) === 'DataModified!';
    if (!isNew && (place.status !== 'DataModified!' || !isMoved || value === null)) return [];
    const found = value !== null ? byValue.get(String(value)) : masters.length === 1 ? masters[0] : 'several';
    if (found === 'several') {
      const cause = `row ${place.row} of ${detail.part.key} fits no one row of ${master.part.key}`;
      throw badRequest('link', `${cause}; give new rows provisional keys, such as -1 and -2`, place);
    }
    return found ? { place, found, value } : [];
  });
  const passDown = () => {
    const { changes } = detail.part;
    const { buffers } = storeOf(changes).view;
    for (const { place, found, value } of pairs) {
      const key = valueAt(master, found);
      if (String(key) === String(value)) continue;
      // SetItem reaches only the primary buffer.
      const slot = buffers.list(place.buffer === 'Primary!' ? PRIMARY : FILTER).at(place.row - 1);
      const { data } = buffers;
      if (!data.isCellModified(slot, detail.column)) data.setOriginal(slot, detail.column, value);
      if (!data.table.vector(detail.column).set(slot, key))
        throw badRequest('link', `${left} cannot hold the value of ${right}`, place);
      data.setCellModified(slot, detail.column, true);
    }
  };
  return { detail: detail.part, column: detail.column, passDown };
}
