import { type Control, propertyText } from '@pbds/definition';
import type { View } from '../evaluate/view';
import type { Steps } from '../steps';
import { type Call, type Connected, requireContext } from './calls';

export type RetrieveChild = (child: Connected, values: readonly unknown[]) => Promise<number>;

/** A child that shares another store's rows has none of its own to retrieve. */
const isSecondary = (child: Connected) => child.owner !== child;

/** Fills the empty drop-downs that need no arguments. As in PowerBuilder, one that fails does not fail its parent. */
export function* retrieveDropDowns({ store, view, turn, signal }: Call, retrieveChild: RetrieveChild): Steps<void> {
  for (let column = 0; column < view.design.fields.length && !store.isDropDown; column++) {
    view.rows.requireCurrent();
    const child = view.design.rulesOf(column).dropDown?.autoRetrieve ? store.children.dropDown(column) : undefined;
    if (child === undefined || isSecondary(child)) continue;
    const { definition, buffers } = child.view;
    const isEmpty = buffers.primary.length + buffers.filtered.length === 0;
    if (!isEmpty || definition.source.kind === 'external' || definition.arguments.length > 0) continue;
    const context = requireContext(store);
    child.useContext(context);
    const fill = () => retrieveChild(child, []);
    try {
      // Without a savepoint, a failure would end the caller's transaction on PostgreSQL.
      yield* turn.lend(() => (context.inTransaction ? context.atomically(fill) : fill()));
    } catch (error) {
      if (signal.aborted) throw error;
      child.fail(error);
      store.fail(error);
    }
  }
}

/** A report's criteria at a row: one cell for each of its columns, in which a column of the parent stands for its value. */
function criteriaAt(view: View, control: Control, index: number): string[][] {
  const text = propertyText(control.properties, 'criteria') ?? '';
  const filled = (cell: string) =>
    cell.replace(
      /^(\s*(?:[<>=]+|like\s)?\s*)([\p{L}_][\p{L}\p{N}_$#]*)\s*$/iu,
      (whole, operator: string, name: string) => {
        if (view.design.findColumn(name) === -1) return whole;
        return `${operator}'${view.design.expression(name).text(view.context(), index).replaceAll("'", "''")}'`;
      },
    );
  return text.trim() === '' ? [] : text.split(/\r?\n/).map((line) => line.split('\t').map(filled));
}

/** One argument of a report at a row. With no expression for it, the parent's argument of the same name is passed on. */
function argumentAt(view: View, name: string, expression: string | undefined, index: number): unknown {
  const text = expression?.trim() ?? '';
  const wanted = (text || name).toLowerCase();
  const passedOn = view.arguments[view.definition.arguments.findIndex((other) => other.name.toLowerCase() === wanted)];
  if (text === '' || Array.isArray(passedOn)) return passedOn;
  return view.design.expression(text).evaluate(view.context(), index);
}

/** What each row asks of a report. They are all worked out first, as the rows may change while reports are awaited. */
function requestsOf(view: View, control: Control, report: View) {
  const { buffers } = view;
  const requests: { id: number; values: unknown[]; criteria: string[][] }[] = [];
  for (let index = 0; index < buffers.primary.length; index++) {
    const values = report.definition.arguments.map(({ name }, position) =>
      argumentAt(view, name, control.nestArguments?.[position], index),
    );
    // PowerBuilder would prompt for the rest. Here the caller retrieves such a report itself, through GetChild.
    if (values.includes(undefined)) break;
    requests.push({ id: buffers.idOf(buffers.primary.at(index)), values, criteria: criteriaAt(view, control, index) });
  }
  return requests;
}

/** Retrieves a report for each row. Rows that give it the same arguments share one retrieval. */
function* retrieveReport(call: Call, control: Control, retrieveChild: RetrieveChild): Steps<Map<number, Connected>> {
  const { store, view, turn } = call;
  const byRow = new Map<number, Connected>();
  view.rows.requireCurrent();
  const only = store.children.report(control);
  if (only === undefined || isSecondary(only)) return byRow;
  const { source, style } = only.view.definition;
  if (source.kind === 'external' && style !== 'composite') return byRow;
  const retrieved = new Map<string, Connected>();
  for (const { id, values, criteria } of yield* turn.evaluate(() => requestsOf(view, control, only.view))) {
    view.rows.requireCurrent();
    const key = JSON.stringify([values, criteria]);
    // The first is the store that GetChild gave before the retrieval, with any changes made to it.
    const child = retrieved.get(key) ?? (retrieved.size === 0 ? only : store.children.copyOf(only));
    if (!retrieved.has(key)) {
      child.useContext(store.context);
      child.view.rows.setQueryCells(criteria);
      yield* turn.lend(() => retrieveChild(child, values));
      retrieved.set(key, child);
    }
    byRow.set(id, child);
  }
  return byRow;
}

export function* retrieveReports(call: Call, retrieveChild: RetrieveChild): Steps<void> {
  const { store, view } = call;
  const { buffers } = view;
  const { children } = store;
  const reports = new Map<string, Map<number, Connected>>();
  for (const control of view.definition.controls) {
    if (control.kind === 'report')
      reports.set(children.keyOf(control), yield* retrieveReport(call, control, retrieveChild));
  }
  if (reports.size > 0) children.keepRowReports(buffers, reports);
}
