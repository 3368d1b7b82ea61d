import {
  type AnyDataStore,
  afterImport,
  canInsert,
  inTurn,
  notUpdatable,
  PRIMARY,
  planUpdate,
  receiveRows,
  requireContext,
  requireImportable,
  Store,
  storeOf,
  type View,
  withResults,
} from '@pbds/core';
import { badRowOf, type FileRow } from '@pbds/import';
import type { DataContext } from '@pbds/sql';
import { DataStoreError, type RowSet, SlotList } from '@pbds/values';
import { appendTable } from './append-table';
import { FileRun, type ImportOptions, type ImportResult } from './file-run';

/** The failures that are a row's own fault. */
const ROW_FAILURES = new Set(['CONSTRAINT_VIOLATED', 'VALUE_REFUSED']);
/** After a refused row, the next rows are sent a few at a time, since more may follow. */
const FEW_ROWS = 4;

/** An empty store with the same DataWindow. The file is read into it, so its owner sees nothing until the end. */
function scratchOf({ view, library, db: context, environment }: Store): View {
  const scratch = new Store(view.design, { library, context, environment }).view;
  scratch.rows.replace();
  scratch.rows.setArguments(view.rows.arguments);
  return scratch;
}

/**
 * Appends an [ordinary file's](docs/import.md#ordinary-files) rows to a store, as NewModified! rows. It finds out how
 * the file is written. A failure leaves the store unchanged.
 * @param dataStore - The store.
 * @param file - The path or the bytes of a CSV, text, XML, JSON, `.xlsx` or `.dbf` file.
 * @param options - [Options](docs/import.md#options) that overrule a guess. `onWarning` is told of each guess, and
 *   `onBadRow` takes each bad row so that the rest go on.
 * @returns `{ imported, rejected }`, the numbers of rows.
 * @example
 * const products = new DataStore('d_products', db);
 * await importRows(products, Buffer.from('name,id,price\nTape,20,1.50\n')); // => { imported: 1, rejected: 0 }
 */
export function importRows(
  dataStore: AnyDataStore,
  file: string | Uint8Array,
  options: ImportOptions = {},
): Promise<ImportResult> {
  const store = storeOf(dataStore);
  const { view } = store;
  return FileRun.over(view, file, options, async (run) => {
    const scratch = scratchOf(store);
    for await (const _ of run.batches(scratch, true));
    const from = scratch.buffers.data.table;
    await inTurn(view.rows, (turn) => {
      requireImportable(view);
      receiveRows(view, (table) => appendTable(from, table));
      return afterImport(store, turn, from.length);
    });
    return run.result;
  });
}

/** Gives `take` the good rows of a file a batch at a time, and keeps none of them. */
export function scanRows(
  dataStore: AnyDataStore,
  file: string | Uint8Array,
  options: ImportOptions,
  take?: (rows: RowSet) => Promise<void>,
): Promise<ImportResult> {
  const store = storeOf(dataStore);
  return FileRun.over(store.view, file, options, async (run) => {
    const scratch = scratchOf(store);
    const { table } = scratch.buffers.data;
    for await (const rows of run.batches(scratch, false))
      await take?.({ table, slots: SlotList.range(0, rows.length) });
    return run.result;
  });
}

/** Inserts the rows of the scratch store. Each attempt has a savepoint, so that a refused row costs only that attempt. */
async function insertBatch(
  scratch: View,
  context: DataContext,
  rows: readonly FileRow[],
  run: FileRun,
  { signal }: ImportOptions,
) {
  scratch.buffers.data.markNewModified(0, rows.length);
  const refused = new Set<number>();
  for (let start = 0, size = rows.length; start < rows.length && !run.isLost; ) {
    const end = Math.min(rows.length, start + size);
    scratch.buffers.discard(PRIMARY, 0, scratch.buffers.primary.length);
    for (let slot = start; slot < end; slot++) if (!refused.has(slot)) scratch.buffers.append(PRIMARY, slot);
    const { statements } = await withResults(() => planUpdate(scratch, context.disableBind));
    try {
      await context.atomically(() =>
        context.applyChanges(
          statements.map(({ change }) => change),
          { signal },
        ),
      );
      [start, size] = [end, size * 2];
    } catch (error) {
      const isOfRow = error instanceof DataStoreError && ROW_FAILURES.has(error.code) && context.inTransaction;
      const slot = isOfRow ? statements[Number(error.details.changeIndex)]?.slot : undefined;
      if (!isOfRow || slot === undefined) throw error;
      const row = rows[slot] as FileRow;
      refused.add(slot);
      run.imported--;
      run.reject(badRowOf(row, [{ line: row.line, column: '', value: '', cause: error.message }]));
      size = Math.max(FEW_ROWS, slot - start);
    }
  }
}

function warnOfUnsaved({ definition, design }: View, run: FileRun, { onWarning }: ImportOptions): void {
  if (definition.updateProcedures?.insert?.name) return;
  for (const column of run.reader.layout.columns) {
    const { identity, update } = definition.columns[column] ?? { update: true };
    const cause = identity ? 'the database gives it its values' : 'the DataWindow does not update it';
    if (identity || !update) onWarning?.(`The column ${design.field(column).name} is not saved: ${cause}`);
  }
}

/**
 * Reads a file as `importRows` does, and inserts its rows into the database in one transaction. Delimited text of any
 * size takes constant memory.
 * @param dataStore - A store whose DataWindow has an update table. It is not changed, and fires no events.
 * @param file - The path or the bytes of the file.
 * @param options - As for `importRows`.
 * @returns `{ imported, rejected }`, the numbers of rows.
 * @example
 * const products = new DataStore('d_products', db);
 * await importToDatabase(products, Buffer.from('id,name,price\n20,Tape,1.50\n')); // => { imported: 1, rejected: 0 }
 * await products.Retrieve(); // => 9
 */
export function importToDatabase(
  dataStore: AnyDataStore,
  file: string | Uint8Array,
  options: ImportOptions = {},
): Promise<ImportResult> {
  const store = storeOf(dataStore);
  return FileRun.over(store.view, file, options, (run) => {
    const context = requireContext(store);
    const scratch = scratchOf(store);
    // An empty plan refuses a DataWindow that cannot be updated, before the file is read.
    planUpdate(scratch);
    if (!canInsert(scratch.design)) throw notUpdatable(scratch.definition.name, 'no column is updatable');
    warnOfUnsaved(store.view, run, options);
    return context.atomically(async () => {
      for await (const rows of run.batches(scratch, false)) await insertBatch(scratch, context, rows, run, options);
      return run.result;
    });
  });
}
