// How imported rows reach the primary buffer: all of them or none, as NewModified! rows.
import { badImportValue, type CellProblem, RowWriter } from '@pbds/import';
import { ColumnTable, type Locale } from '@pbds/values';
import { type Editor, prefetchComputes, prefetchGroups } from '../editing/editor';
import type { Pace } from '../editing/pace';
import { ImportRules, itemEvent } from '../editing/validation';
import { notApplicable } from '../errors';
import type { View } from '../evaluate/view';
import { Load } from '../rows/load';
import { copyCell } from '../rows/plain-rows';
import type { Steps } from '../steps';

const [ACCEPT, MOVE_ON] = [2, 3];
/** Stands for the cause of a cell whose rule has yet to run. */
const UNTESTED = '';

/** `whenRead` is called once the input has been read, and may throw. */
export type RowReader = (writer: RowWriter, whenRead: () => void) => void;

/** A cell that a rule or a handler has to decide on. */
interface Doubt {
  readonly problem: CellProblem;
  readonly column: number;
}

/** Appends the rows that `write` adds to the table. */
export function receiveRows({ rows, buffers }: View, write: (table: ColumnTable) => void): void {
  buffers.compact();
  const { data } = buffers;
  const start = new Load(rows).add(write);
  data.markNewModified(start, data.table.length);
  data.table.trim(data.table.length - start);
}

function readStraightIn(view: View, locale: Locale, read: RowReader): number {
  let count = 0;
  receiveRows(view, (table) => {
    const rules = new ImportRules(view);
    const writer = new RowWriter(table, view.design.fields, {
      locale,
      validated: rules.validated,
      validate: rules.validate,
    });
    read(writer, () => rules.requireAnswers());
    count = writer.count;
  });
  return count;
}

/** A reader cannot wait, so for handlers the whole input is read first. Doubtful cells hold what they could of their text. */
function readAside(view: View, locale: Locale, read: RowReader): { table: ColumnTable; doubts: Map<number, Doubt[]> } {
  const table = new ColumnTable(view.design.fields);
  const doubts = new Map<number, Doubt[]>();
  const writer = new RowWriter(table, table.fields, {
    locale,
    validated: new ImportRules(view).validated,
    validate: () => UNTESTED,
    onProblem(problem, slot, column) {
      doubts.set(slot, [...(doubts.get(slot) ?? []), { problem, column }]);
      return true;
    },
  });
  read(writer, () => {});
  return { table, doubts };
}

/** Fills one row from left to right, so that rules and handlers see the cells before theirs. */
function* replayRow(
  editor: Editor,
  pace: Pace,
  load: Load,
  from: ColumnTable,
  source: number,
  doubts: Doubt[],
): Steps<void> {
  const { view, events } = editor;
  const { buffers, design } = view;
  const id = buffers.idOf(load.add((table) => table.addRows()));
  let filled = 0;
  const fill = (end: number) => {
    const slot = buffers.slotOf(id);
    if (slot === -1) return;
    for (; filled < end; filled++) copyCell(from.vector(filled), source, buffers.data.table.vector(filled), slot);
    buffers.data.markNewModified(slot, slot + 1);
  };
  const requireSameRows = () => {
    view.rows.requireCurrent();
    if (view.buffers !== buffers) throw notApplicable('The rows that the import was adding to were replaced');
  };
  const testRule = ({ problem, column }: Doubt) => {
    requireSameRows();
    const slot = buffers.slotOf(id);
    if (slot === -1) return undefined;
    const [rules, vector] = [new ImportRules(view), buffers.data.table.vector(column)];
    copyCell(from.vector(column), source, vector, slot);
    try {
      const failure = rules.validate(slot, column, problem.value);
      rules.requireAnswers();
      return failure;
    } finally {
      vector.set(slot, null);
    }
  };
  for (const doubt of doubts.sort((a, b) => a.column - b.column)) {
    const { problem, column } = doubt;
    fill(column);
    const cause = problem.cause === UNTESTED ? yield* pace.evaluate(() => testRule(doubt)) : problem.cause;
    if (cause === undefined) continue;
    const event = { ...itemEvent(design, buffers.rowOf(id), column, problem.value), message: cause };
    const action = yield* events.fire('ItemError', event, pace);
    if (action !== ACCEPT && action !== MOVE_ON) throw badImportValue({ ...problem, cause });
    requireSameRows();
    if (action === MOVE_ON) filled = column + 1;
  }
  fill(from.vectors.length);
}

function* readWithHandlers(editor: Editor, pace: Pace, locale: Locale, read: RowReader): Steps<number> {
  const { view } = editor;
  const { table, doubts } = readAside(view, locale, read);
  view.buffers.compact();
  const load = new Load(view.rows);
  try {
    for (let source = 0; source < table.length; source++) {
      yield* replayRow(editor, pace, load, table, source, doubts.get(source) ?? []);
    }
  } catch (error) {
    load.undo();
    throw error;
  }
  return table.length;
}

/** What follows any import of so many rows: the groups are found anew. */
export function* afterImport(editor: Editor, pace: Pace, count: number): Steps<void> {
  const { view } = editor;
  yield* prefetchGroups(editor, pace);
  view.rows.regroup();
  yield* prefetchComputes(editor, pace, Math.max(0, view.buffers.primary.length - count));
}

/** Appends the rows that `read` writes, firing ItemError for each bad value. Gives their number. */
export function* appendRows(editor: Editor, pace: Pace, locale: Locale, read: RowReader): Steps<number> {
  const { view, events } = editor;
  const count = yield* events.has('ItemError')
    ? readWithHandlers(editor, pace, locale, read)
    : pace.evaluate(() => readStraightIn(view, locale, read));
  if (count > 0) yield* afterImport(editor, pace, count);
  return count;
}
