import { propertyText } from '@pbds/definition';
import { convertValue, readAs, sameValue, type Value } from '@pbds/values';
import { PRIMARY } from '../enums';
import { itemRejected } from '../errors';
import type { ColumnRules } from '../model/column-rules';
import type { Store } from '../store';
import { itemEvent, ruleFailure } from './validation';

const NO_TAB_STOP = 32_766;
const ACCEPT_ANYWAY = 2;
const REJECT_AND_MOVE_ON = 3;

/** The current column, counted from 0: the one set, or the first in tab order. -1 if no column takes the cursor. */
export function currentColumn({ cursorColumn, layout }: Store): number {
  if (cursorColumn !== undefined) return cursorColumn;
  const stops = layout.rules.map(
    ({ control }) => Number(propertyText(control?.properties, 'tabsequence')) || NO_TAB_STOP,
  );
  const first = Math.min(...stops);
  return first < NO_TAB_STOP ? stops.indexOf(first) : -1;
}

export function currentText(store: Store): string {
  const column = currentColumn(store);
  if (store.pendingText !== undefined || store.currentRow === 0 || column === -1) return store.pendingText ?? '';
  if (store.hiddenBuffers) return store.criteria[store.currentRow - 1]?.[column] ?? '';
  return store.buffers.data.table.vector(column).text(store.buffers.slot(PRIMARY, store.currentRow));
}

/** The value that text stands for; undefined if it is none of the column's type. */
function enteredValue({ field: { type }, nilIsNull }: ColumnRules, text: string, store: Store): Value | undefined {
  if (type.kind === 'string') return text === '' && nilIsNull ? null : text;
  if (text.trim() === '') return null;
  const plain = readAs(type, text, store.locale);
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
function submit(store: Store, row: number, column: number, typed: string): void {
  const rules = store.layout.rulesOf(column);
  const listed = rules.usesCodeTable ? rules.column.values?.find(({ display }) => display === typed) : undefined;
  const text = listed?.data ?? typed;
  const value = enteredValue(rules, text, store);
  const { buffers } = store;
  const slot = buffers.slot(PRIMARY, row);
  const { generation } = buffers;
  const id = buffers.idOf(slot);
  const event = itemEvent(store, row, column, text);
  let message = whyInvalid(rules, text, value) ?? ruleFailure(store.rowContext(), row - 1, column, text);
  if (message === undefined) {
    if (sameValue(value as Value, buffers.data.table.vector(column).exact(slot))) return;
    const action = store.events.fire('ItemChanged', event);
    if (action === 2) return;
    if (action === 1) message = `Item '${text}' does not pass the validation test.`;
  }
  if (message !== undefined) {
    const action = store.events.fire('ItemError', { ...event, message });
    if (action === REJECT_AND_MOVE_ON) return;
    if (action !== ACCEPT_ANYWAY || value === undefined) throw itemRejected(message, text, rules.field, row);
  }
  // A handler may have moved or dropped the row.
  if (buffers.generation === generation && buffers.slotOf(id) !== -1)
    buffers.data.edit(buffers.slotOf(id), column, value);
}

export function acceptText(store: Store): void {
  const { pendingText: text, currentRow: row } = store;
  if (text === undefined) return;
  const column = currentColumn(store);
  // Cleared first, so that a handler which calls AcceptText or Update does not come back here.
  store.pendingText = undefined;
  if (row === 0 || column === -1) return;
  if (store.hiddenBuffers) {
    store.criteria[row - 1] ??= [];
    (store.criteria[row - 1] as string[])[column] = text;
    return;
  }
  try {
    submit(store, row, column, text);
  } catch (error) {
    store.pendingText ??= text;
    throw error;
  }
}
