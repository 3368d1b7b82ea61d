import { DataStoreError, SlotList } from '@pbds/values';
import type { ItemEvent } from '../events';
import type { Store } from '../store';
import { StoreContext } from '../view/store-context';

/** The message of a failed rule: the column's own, which is an expression, or PowerBuilder's. */
function failureMessage(context: StoreContext, index: number, column: number, text: string): string {
  const own = context.layout.rulesOf(column).column.validationMessage?.trim();
  if (!own) return `Item '${text}' does not pass the validation test.`;
  try {
    return context.layout.expression(own).text(context, index);
  } catch (error) {
    if (error instanceof DataStoreError) return own;
    throw error;
  }
}

/** Runs a column's validation rule on text, for the row at `index` of the context. Gives a message if it fails. */
export function ruleFailure(context: StoreContext, index: number, column: number, text: string): string | undefined {
  const rule = context.layout.rulesOf(column).column.validation;
  if (!rule?.trim()) return undefined;
  const outer = context.enteredText;
  context.enteredText = text;
  try {
    return context.layout.expression(rule).test(context, index)
      ? undefined
      : failureMessage(context, index, column, text);
  } finally {
    context.enteredText = outer;
  }
}

/** As `ruleFailure`, for rows that are being imported: they are in the store's table but in no buffer yet. */
export function importValidator(store: Store): (slot: number, column: number, text: string) => string | undefined {
  const context = new StoreContext(store, SlotList.from([0]));
  return (slot, column, text) => {
    context.slots.remove(0);
    context.slots.push(slot);
    return ruleFailure(context, 0, column, text);
  };
}

export function itemEvent(store: Store, row: number, column: number, data: string): ItemEvent {
  const { name } = store.layout.field(column);
  return { row, dwo: { name, id: column + 1 }, column: name, data };
}
