import type { RetrievalArgument } from './database/source';
import type { Ref } from './enums';
import { badProperty } from './errors';
import { asRef, asText } from './methods/arguments';
import { ExportMethods } from './methods/export-methods';
import { NULL } from './methods/store-base';
import { jsonValue, type PlainRow, rowReader } from './rows/plain-rows';
import type { Store } from './store';

const faces = new WeakMap<Store, DataStore>();

/** The DataStore of a child's state; always the same one. */
export function faceOf(store: Store): DataStore {
  let face = faces.get(store);
  if (face === undefined) {
    face = new DataStore();
    face.store = store;
    faces.set(store, face);
  }
  return face;
}

/**
 * PowerBuilder's DataStore. Rows and columns count from 1. `Row` and `Args` take the types that
 * `pbds convert --types` writes.
 *
 * ```ts
 * const orders = new DataStore('d_orders', db);
 * await orders.Retrieve('C001');
 * orders.SetItem(1, 'amount', '19.99');
 * await orders.Update();
 * ```
 */
export class DataStore<Row = PlainRow, Args extends readonly unknown[] = RetrievalArgument[]> extends ExportMethods<
  Row,
  Args
> {
  /** The drop-down of a column, or a nested report; null if there is none or the library lacks it. */
  GetChild(name: string): DataStore | null;
  /** PowerBuilder's form: gives 1 or -1. */
  GetChild(name: string, child: Ref<DataStore>): number;
  GetChild(name: string, ref?: Ref<DataStore>): DataStore | null | number {
    if (name === null) return NULL;
    const child = this.store.children.find(asText(name));
    if (child === undefined) {
      return this.store.fail(badProperty(name, 'it is no drop-down or report that the library has'), ref ? -1 : null);
    }
    child.context ??= this.store.context;
    if (ref === undefined) return faceOf(child);
    asRef(ref).value = faceOf(child);
    return 1;
  }

  /** The rows of the primary buffer as plain objects, by lower-case column name. */
  *[Symbol.iterator](): IterableIterator<Row> {
    const { buffers, layout } = this.store;
    const read = rowReader(layout.fields, (value) => value);
    for (let index = 0; index < buffers.primary.length; index++)
      yield read(buffers.data.table, buffers.primary.at(index)) as Row;
  }

  /** Plain JSON. A decimal is a number where that is exact, and text otherwise. */
  toJSON(): Record<string, null | string | number>[] {
    const { buffers, layout } = this.store;
    const read = rowReader(layout.fields, jsonValue);
    return Array.from(buffers.primary.slice(), (slot) => read(buffers.data.table, slot));
  }
}
