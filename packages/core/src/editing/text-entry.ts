import { convertValue, type Locale, readAs, sameValue, type Value } from '@pbds/values';
import type { ColumnRules } from '../design/column-rules';
import type { ColumnRef } from '../design/shape';
import { PRIMARY } from '../enums';
import { itemRejected } from '../errors';
import type { View } from '../evaluate/view';
import type { PendingText } from '../rows/cursor';
import type { Steps } from '../steps';
import { type Editor, prefetchComputes } from './editor';
import type { Pace } from './pace';
import { itemEvent, ruleFailure } from './validation';

const [REJECT, REJECT_QUIETLY] = [1, 2];
const [ACCEPT_ANYWAY, REJECT_AND_MOVE_ON] = [2, 3];

/** The current column, counted from 0: the one set, or the first in tab order. -1 if no column takes the cursor. */
export function currentColumn({ cursor: { column }, design }: View): number {
  return column !== undefined && column < design.fields.length ? column : design.firstTabStop;
}

export function currentText(view: View): string {
  const { cursor, rows, buffers } = view;
  const column = currentColumn(view);
  if (cursor.text !== undefined || cursor.row === 0 || column === -1) return cursor.text ?? '';
  if (rows.isInQueryMode) return rows.queryCells[cursor.row - 1]?.[column] ?? '';
  return buffers.data.table.vector(column).text(buffers.slot(PRIMARY, cursor.row));
}

export function enterText(view: View, text: string): void {
  view.buffers.slot(PRIMARY, view.cursor.row || 1);
  view.cursor.enter(text, view.design.column(currentColumn(view) + 1));
}

/** The value that text stands for; undefined if it is none of the column's type. */
function enteredValue({ field: { type }, nilIsNull }: ColumnRules, text: string, locale: Locale): Value | undefined {
  if (type.kind === 'string') return text === '' && nilIsNull ? null : text;
  if (text.trim() === '') return null;
  const plain = readAs(type, text, locale);
  return plain === undefined ? undefined : convertValue(type, plain);
}

function whyInvalid(rules: ColumnRules, text: string, value: Value | undefined): string | undefined {
  const { type } = rules.field;
  if (value === undefined) return `Item '${text}' is not a valid ${type.name}.`;
  if (value === null && rules.required) return 'Value required for this item.';
  if (type.length > 0 && text.length > type.length) return `Item '${text}' is longer than ${type.length} characters.`;
  const unlisted = rules.validatesCode && value !== null && !rules.column.values?.some(({ data }) => data === text);
  return unlisted ? `Item '${text}' is not in the code table.` : undefined;
}

/** Code table, type, rule, ItemChanged, then the buffer. Throws if the text is rejected and must stay. */
function* submit(editor: Editor, { id, column, text: typed }: PendingText, pace: Pace): Steps<void> {
  const { view, events } = editor;
  const { buffers, design } = view;
  const rules = design.rulesOf(column);
  const listed = rules.usesCodeTable ? rules.column.values?.find(({ display }) => display === typed) : undefined;
  const text = listed?.data ?? typed;
  const value = enteredValue(rules, text, view.host.locale);
  // A handler may move or drop the row, and so may any code that runs while one is awaited.
  const row = () => (view.buffers === buffers ? buffers.rowOf(id) : 0);
  const failure = () => (row() === 0 ? undefined : ruleFailure(view.design, view.context(), row() - 1, column, text));
  let message = whyInvalid(rules, text, value) ?? (yield* pace.evaluate(failure));
  const firstRow = row();
  if (firstRow === 0) return;
  const event = () => itemEvent(design, row() || firstRow, column, text);
  if (message === undefined) {
    if (sameValue(value as Value, buffers.data.table.vector(column).exact(buffers.slotOf(id)))) return;
    const action = yield* events.fire('ItemChanged', event(), pace);
    if (action === REJECT_QUIETLY) return;
    if (action === REJECT) message = `Item '${text}' does not pass the validation test.`;
  }
  if (message !== undefined) {
    const action = yield* events.fire('ItemError', { ...event(), message }, pace);
    if (action === REJECT_AND_MOVE_ON) return;
    if (action !== ACCEPT_ANYWAY || value === undefined) throw itemRejected(message, text, rules.field, event().row);
  }
  if (buffers.slotOf(id) !== -1) buffers.data.edit(buffers.slotOf(id), column, value);
  if (row() !== 0) yield* prefetchComputes(editor, pace, row() - 1, row());
}

export function* acceptText(editor: Editor, pace: Pace): Steps<void> {
  const { cursor, rows } = editor.view;
  const pending = cursor.beginSubmit();
  if (pending === undefined) return;
  let isRejected = true;
  try {
    if (rows.isInQueryMode) rows.setQueryCell(cursor.row, pending.column, pending.text);
    else yield* submit(editor, pending, pace);
    isRejected = false;
  } finally {
    cursor.endSubmit(pending, isRejected);
  }
}

export function* moveToRow(editor: Editor, row: number, pace: Pace): Steps<void> {
  yield* acceptText(editor, pace);
  editor.view.cursor.moveTo(row);
}

export function* moveToColumn(editor: Editor, column: ColumnRef, pace: Pace): Steps<void> {
  editor.view.design.column(column);
  yield* acceptText(editor, pace);
  editor.view.cursor.moveToColumn(editor.view.design.column(column));
}
