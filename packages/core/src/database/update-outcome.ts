// What a successful Update does to the rows, and how a rollback takes it back. Rows are held by id throughout,
// because the caller may go on editing while the database works.
import { sameValue, type Value } from '@pbds/values';
import { DATA_MODIFIED, DELETE, isNew, NEW_MODIFIED, NOT_MODIFIED } from '../enums';
import type { Buffers } from '../rows/buffers';
import type { RowData, RowSnapshot } from '../rows/row-data';
import type { UpdatePlan } from './update-plan';

interface SentRow {
  readonly id: number;
  /** The row as it was when its statement was made. */
  readonly before: RowSnapshot;
}

/** Clears the statuses of what was sent. A cell that was edited since then stays modified, against the sent value. */
function resetRow(data: RowData, slot: number, sent: RowSnapshot): void {
  const edited = data.modifiedColumns(slot).filter((column) => {
    const value = sent.values[column] as Value;
    return !sameValue(value, data.table.vector(column).exact(slot));
  });
  data.clearCellStatuses(slot);
  for (const column of sent.values.keys()) data.setOriginal(slot, column, undefined);
  for (const column of edited) {
    data.setCellModified(slot, column, true);
    data.setOriginal(slot, column, sent.values[column]);
  }
  data.setStatus(slot, edited.length > 0 ? DATA_MODIFIED : NOT_MODIFIED);
}

/** Gives back the statuses and original values, and keeps any later edit. */
function unresetRow(data: RowData, slot: number, sent: RowSnapshot): void {
  data.setStatus(slot, isNew(sent.status) ? NEW_MODIFIED : DATA_MODIFIED);
  for (const column of sent.modified) data.setCellModified(slot, column, true);
  for (const [column, value] of sent.originals) data.setOriginal(slot, column, value);
  if (isNew(sent.status)) for (const column of sent.values.keys()) data.setOriginal(slot, column, undefined);
}

export class UpdateOutcome {
  private readonly saved: readonly SentRow[];
  private readonly deleted: readonly SentRow[];
  private readonly statementIds: readonly number[];
  private readonly overwritten: { id: number; column: number; value: Value }[] = [];
  private wasReset = false;

  constructor(
    private readonly buffers: Buffers,
    private readonly plan: UpdatePlan,
  ) {
    const sent = (slot: number) => ({ id: buffers.idOf(slot), before: buffers.data.snapshot(slot) });
    this.saved = plan.modified.map(({ slot }) => sent(slot));
    this.deleted = Array.from(buffers.deleted.slice(), sent);
    this.statementIds = plan.statements.map(({ slot }) => buffers.idOf(slot));
  }

  /** Puts the identity values and row versions that a statement of the plan gave back into its row. */
  readBack(statement: number, values: readonly Value[]): void {
    const id = this.statementIds[statement] as number;
    this.withRow(id, (data, slot) => {
      this.plan.statements[statement]?.readBack.forEach((column, index) => {
        const vector = data.table.vectors[column];
        if (vector === undefined || values[index] === undefined) return;
        this.overwritten.push({ id, column, value: vector.exact(slot) });
        vector.set(slot, values[index]);
        data.setCellModified(slot, column, false);
        data.setOriginal(slot, column, undefined);
      });
    });
  }

  reset(): void {
    const { buffers } = this;
    this.wasReset = true;
    for (const { id, before } of this.saved) this.withRow(id, (data, slot) => resetRow(data, slot, before));
    if (this.deleted.length === 0) return;
    const gone = new Set(this.deleted.map(({ id }) => id));
    buffers.discardWhere(DELETE, (slot) => gone.has(buffers.idOf(slot)));
  }

  undo(): void {
    const { buffers } = this;
    for (const { id, column, value } of this.overwritten.toReversed()) {
      this.withRow(id, (data, slot) => data.table.vector(column).set(slot, value));
    }
    if (!this.wasReset) return;
    for (const { id, before } of this.saved) this.withRow(id, (data, slot) => unresetRow(data, slot, before));
    this.deleted.forEach(({ id, before }, index) => {
      const slot = buffers.slotOf(id);
      buffers.insert(DELETE, index, slot === -1 ? buffers.data.restore(before) : slot);
    });
  }

  /** Does nothing if the row has been discarded since it was sent. */
  private withRow(id: number, change: (data: RowData, slot: number) => void): void {
    const slot = this.buffers.slotOf(id);
    if (slot !== -1) change(this.buffers.data, slot);
  }
}
