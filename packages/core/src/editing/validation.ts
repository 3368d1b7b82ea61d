import { FunctionPending, type WaitingCall } from '@pbds/expression';
import { DataStoreError, SlotList } from '@pbds/values';
import type { Design } from '../design/design';
import type { StoreContext } from '../evaluate/row-context';
import type { View } from '../evaluate/view';
import type { ItemEvent } from './events';

/** The message of a failed rule: the column's own, which is an expression, or PowerBuilder's. */
function failureMessage(design: Design, context: StoreContext, index: number, column: number): string {
  const own = design.definition.columns[column]?.validationMessage?.trim();
  if (!own) return `Item '${context.getText()}' does not pass the validation test.`;
  try {
    return design.expression(own).text(context, index);
  } catch (error) {
    if (error instanceof DataStoreError && !(error instanceof FunctionPending)) return own;
    throw error;
  }
}

/** Runs a column's validation rule on text, for the row at `index` of the context. Gives a message if it fails. */
export function ruleFailure(
  design: Design,
  context: StoreContext,
  index: number,
  column: number,
  text: string,
): string | undefined {
  const rule = design.definition.columns[column]?.validation;
  if (!rule?.trim()) return undefined;
  return context.entering(text, () =>
    design.expression(rule).test(context, index) ? undefined : failureMessage(design, context, index, column),
  );
}

/** The validation rules for rows that are being imported. Each sees its own row alone. */
export class ImportRules {
  /** The columns that have a rule. */
  readonly validated: readonly boolean[];
  private readonly waiting = new Set<WaitingCall>();
  private context: StoreContext | undefined;

  constructor(private readonly view: View) {
    this.validated = view.definition.columns.map(({ validation }) => Boolean(validation?.trim()));
  }

  /** A rule that lacks a function's result passes for now, so that one pass over the rows finds all the calls. */
  readonly validate = (slot: number, column: number, text: string): string | undefined => {
    this.context ??= this.view.contextOf(SlotList.from([slot]));
    const { context } = this;
    context.slots.remove(0);
    context.slots.push(slot);
    try {
      return ruleFailure(this.view.design, context, 0, column, text);
    } catch (error) {
      if (!(error instanceof FunctionPending)) throw error;
      for (const call of error.calls) this.waiting.add(call);
      return undefined;
    }
  };

  /** Throws FunctionPending if a rule has passed only for want of a result. The rows must then be dropped. */
  requireAnswers(): void {
    if (this.waiting.size > 0) throw new FunctionPending([...this.waiting], true);
  }
}

export function itemEvent(design: Design, row: number, column: number, data: string): ItemEvent {
  const { name } = design.field(column);
  return { row, dwo: { name, id: column + 1 }, column: name, data };
}
