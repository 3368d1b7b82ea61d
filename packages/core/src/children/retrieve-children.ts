import { type Control, propertyText } from '@pbds/definition';
import { DataStoreError } from '@pbds/values';
import { retrieve } from '../database/retrieve';
import { requireContext } from '../database/source';
import type { Store } from '../store';
import { reportKey } from './children';

/** Fills the empty drop-downs that need no arguments. As in PowerBuilder, one that fails does not fail its parent. */
export async function retrieveDropDowns(store: Store, signal: AbortSignal, depth: number): Promise<void> {
  const context = requireContext(store);
  for (const [column, { dropDown }] of store.layout.rules.entries()) {
    const child = dropDown?.autoRetrieve && !store.isDropDown ? store.children.dropDown(column) : undefined;
    if (child === undefined) continue;
    const { definition, buffers } = child;
    const isEmpty = buffers.primary.length + buffers.filtered.length === 0;
    if (!isEmpty || definition.source.kind === 'external' || definition.arguments.length > 0) continue;
    child.context = context;
    const fill = () => retrieve(child, [], { signal, depth: depth + 1 });
    try {
      // Without a savepoint, a failure would end the caller's transaction on PostgreSQL.
      await (context.inTransaction ? context.atomically(fill) : fill());
    } catch (error) {
      if (signal.aborted || !(error instanceof DataStoreError)) throw error;
      child.lastError = error;
      store.lastError = error;
    }
  }
}

/** A report's criteria at a row: one cell for each of its columns, in which a column of the parent stands for its value. */
function criteriaAt(store: Store, control: Control, index: number): string[][] {
  const text = propertyText(control.properties, 'criteria') ?? '';
  const filled = (cell: string) =>
    cell.replace(
      /^(\s*(?:[<>=]+|like\s)?\s*)([\p{L}_][\p{L}\p{N}_$#]*)\s*$/iu,
      (whole, operator: string, name: string) => {
        if (store.layout.findColumn(name) === -1) return whole;
        return `${operator}'${store.layout.expression(name).text(store.rowContext(), index).replaceAll("'", "''")}'`;
      },
    );
  return text.trim() === '' ? [] : text.split(/\r?\n/).map((line) => line.split('\t').map(filled));
}

/** One argument of a report at a row. With no expression for it, the parent's argument of the same name is passed on. */
function argumentAt(store: Store, name: string, expression: string | undefined, index: number): unknown {
  const text = expression?.trim() ?? '';
  const wanted = (text || name).toLowerCase();
  const passedOn =
    store.arguments[store.definition.arguments.findIndex((other) => other.name.toLowerCase() === wanted)];
  if (text === '' || Array.isArray(passedOn)) return passedOn;
  return store.layout.expression(text).evaluate(store.rowContext(), index);
}

/** Retrieves a report for each row. Rows that give it the same arguments share one retrieval. */
async function retrieveReport(store: Store, control: Control, signal: AbortSignal, depth: number) {
  const { buffers, children } = store;
  const byRow = new Map<number, Store>();
  const only = children.report(control);
  if (only === undefined || (only.definition.source.kind === 'external' && only.definition.style !== 'composite'))
    return byRow;
  const retrieved = new Map<string, Store>();
  for (let index = 0; index < buffers.primary.length; index++) {
    const values = only.definition.arguments.map(({ name }, position) =>
      argumentAt(store, name, control.nestArguments?.[position], index),
    );
    // PowerBuilder would prompt for the rest. Here the caller retrieves such a report itself, through GetChild.
    if (values.includes(undefined)) break;
    const criteria = criteriaAt(store, control, index);
    const key = JSON.stringify([values, criteria]);
    let child = retrieved.get(key);
    if (child === undefined) {
      // The first is the store that GetChild gave before the retrieval, with any changes made to it.
      child = retrieved.size === 0 ? only : children.copyOf(only);
      child.context = store.context;
      child.criteria = criteria;
      await retrieve(child, values, { signal, depth: depth + 1 });
      retrieved.set(key, child);
    }
    byRow.set(buffers.idOf(buffers.primary.at(index)), child);
  }
  return byRow;
}

export async function retrieveReports(store: Store, signal: AbortSignal, depth: number): Promise<void> {
  const reports = new Map<string, Map<number, Store>>();
  for (const control of store.definition.controls) {
    if (control.kind === 'report')
      reports.set(reportKey(store, control), await retrieveReport(store, control, signal, depth));
  }
  store.children.rowReports = reports;
}
