import { previewChange, type RowChange } from '@pbds/sql';
import { DataStoreError } from '@pbds/values';
import { acceptText } from '../editing/text-entry';
import { cancelledByEvent } from '../errors';
import type { Store } from '../store';
import { type CallOptions, databaseFailure, inTurn, preview } from './calls';
import { requireContext } from './source';
import { UpdateOutcome } from './update-outcome';
import { type PlannedStatement, planUpdate, type UpdatePlan } from './update-plan';

const PREVIEW_TYPES = { insert: 'PreviewInsert!', update: 'PreviewUpdate!', delete: 'PreviewDelete!' } as const;

export interface UpdateOptions extends CallOptions {
  readonly accept?: boolean;
  readonly reset?: boolean;
}

async function send(store: Store, reset: boolean, signal: AbortSignal): Promise<UpdatePlan['counts']> {
  const context = requireContext(store);
  if (store.events.fire('UpdateStart', {}) === 1) throw cancelledByEvent('UpdateStart');
  const plan = planUpdate(store);
  const outcome = new UpdateOutcome(store.buffers, plan);
  const placeOf = ({ buffer, row }: PlannedStatement, change: RowChange) => ({
    buffer,
    row,
    sql: () => previewChange(change, context.dialect),
  });

  // Every statement is previewed before the first is sent, so that they can go in batches.
  const sent: { index: number; statement: PlannedStatement; change: RowChange }[] = [];
  plan.statements.forEach((statement, index) => {
    const place = placeOf(statement, statement.change);
    const { skip, replacement } = preview(store, 'PreviewFunctionUpdate!', PREVIEW_TYPES[statement.action], place);
    if (!skip)
      sent.push({ index, statement, change: replacement ? { kind: 'sql', text: replacement } : statement.change });
  });

  const save = async () => {
    const changes = sent.map(({ change }) => change);
    const results = await context.applyChanges(changes, { signal });
    // Still inside the savepoint, so that no rollback can come between the writes and their undoing.
    context.onRollback(() => outcome.undo());
    sent.forEach(({ index, statement }, at) => {
      if (statement.readBack.length > 0) outcome.readBack(index, results[at]?.readBack ?? []);
    });
    if (reset) outcome.reset();
  };
  try {
    await (sent.length === 0 ? save() : context.atomically(save));
  } catch (error) {
    const failed = error instanceof DataStoreError ? sent[Number(error.details.changeIndex)] : undefined;
    throw databaseFailure(store, error, failed ? placeOf(failed.statement, failed.change) : { sql: () => '' });
  }
  store.events.fire('UpdateEnd', plan.counts);
  return plan.counts;
}

/** Saves the store's changes, all or none, and gives the counts. Every failure throws. */
export function update(store: Store, options: UpdateOptions = {}): Promise<UpdatePlan['counts']> {
  return inTurn(store.owner, options, (signal) => {
    if (options.accept ?? true) acceptText(store);
    return send(store.owner, options.reset ?? true, signal);
  });
}
