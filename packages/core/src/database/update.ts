import { previewChange, type RowChange } from '@pbds/sql';
import { DataStoreError } from '@pbds/values';
import { prefetchComputes } from '../editing/editor';
import { acceptText } from '../editing/text-entry';
import { cancelledByEvent, notUpdatable } from '../errors';
import { type Steps, wait } from '../steps';
import {
  type Call,
  type CallOptions,
  type Connected,
  databaseCall,
  databaseFailure,
  preview,
  requireContext,
} from './calls';
import { UpdateOutcome } from './update-outcome';
import { type PlannedStatement, planUpdate, type UpdatePlan } from './update-plan';

const PREVIEW_TYPES = { insert: 'PreviewInsert!', update: 'PreviewUpdate!', delete: 'PreviewDelete!' } as const;

export interface UpdateOptions extends CallOptions {
  readonly accept?: boolean;
  readonly reset?: boolean;
  /** Gives what to send in place of a statement's change, or undefined for nothing. It may throw. */
  readonly amend?: (statement: PlannedStatement) => RowChange | undefined;
}

function* send(
  call: Call,
  { reset = true, amend = ({ change }) => change }: UpdateOptions,
): Steps<UpdatePlan['counts']> {
  const { store, view, turn, signal } = call;
  view.rows.requireCurrent();
  requireContext(store);
  if ((yield* store.events.fire('UpdateStart', {}, turn)) === 1) throw cancelledByEvent('UpdateStart');
  const plan = yield* turn.evaluate(() => planUpdate(view, requireContext(store).disableBind));
  view.rows.requireCurrent();
  const context = requireContext(store);
  const outcome = new UpdateOutcome(view.buffers, plan);
  const placeOf = ({ buffer, row }: PlannedStatement, change: RowChange) => ({
    buffer,
    row,
    sql: () => previewChange(change, context.dialect),
  });

  // Every statement is previewed before the first is sent, so that they can go in batches.
  const sent: { index: number; statement: PlannedStatement; change: RowChange }[] = [];
  for (const [index, statement] of plan.statements.entries()) {
    const change = amend(statement);
    if (change === undefined) continue;
    const place = placeOf(statement, change);
    const { skip, replacement } = yield* preview(
      call,
      'PreviewFunctionUpdate!',
      PREVIEW_TYPES[statement.action],
      place,
    );
    if (!skip) sent.push({ index, statement, change: replacement ? { kind: 'sql', text: replacement } : change });
  }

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
    yield* wait(sent.length === 0 ? save() : context.atomically(save));
  } catch (error) {
    const failed = error instanceof DataStoreError ? sent[Number(error.details.changeIndex)] : undefined;
    throw yield* databaseFailure(call, error, failed ? placeOf(failed.statement, failed.change) : { sql: () => '' });
  }
  if (plan.unsaved > 0)
    store.fail(notUpdatable(view.definition.name, 'no column is updatable, so no new row was sent'));
  if (sent.length > 0) {
    for (const { host } of store.sharers) host.functions.expire();
    yield* prefetchComputes(store, turn);
  }
  yield* store.events.fire('UpdateEnd', plan.counts, turn);
  return plan.counts;
}

/** Saves the store's changes, all or none, and gives the counts. Every failure throws. */
export function update(store: Connected, options: UpdateOptions = {}): Promise<UpdatePlan['counts']> {
  return databaseCall(store, options, function* (call) {
    if (options.accept ?? true) yield* acceptText(store, call.turn);
    return yield* send(call, options);
  });
}
