import { invalidArgument } from '@pbds/values';
import {
  type BufferId,
  DATA_MODIFIED,
  DELETE,
  isModified,
  NEW,
  NEW_MODIFIED,
  NOT_MODIFIED,
  PRIMARY,
  type StatusId,
} from '../enums';
import type { Buffers } from './buffers';
import type { RowData } from './row-data';

/** The status that a row ends with: by its present status, then by the one asked for. */
const RESULTING_STATUS: Record<StatusId, Record<StatusId, StatusId>> = {
  [NOT_MODIFIED]: [NOT_MODIFIED, DATA_MODIFIED, NEW, NEW_MODIFIED],
  [DATA_MODIFIED]: [NOT_MODIFIED, DATA_MODIFIED, NEW_MODIFIED, NEW_MODIFIED],
  [NEW]: [NEW, DATA_MODIFIED, NEW, NEW_MODIFIED],
  [NEW_MODIFIED]: [NEW, DATA_MODIFIED, NEW_MODIFIED, NEW_MODIFIED],
};

export function requestRowStatus(data: RowData, slot: number, requested: StatusId): void {
  const status = RESULTING_STATUS[data.status(slot)][requested];
  data.setStatus(slot, status);
  if (!isModified(status)) data.clearCellStatuses(slot);
}

export function requestCellStatus(data: RowData, slot: number, column: number, requested: StatusId): void {
  if (requested === DATA_MODIFIED) data.markCell(slot, column);
  else if (requested === NOT_MODIFIED) data.setCellModified(slot, column, false);
  else throw invalidArgument('New! and NewModified! are statuses of a row, not of a column');
}

/** The first row after `row` whose slot passes the test, or 0. */
export function nextRowWhere(buffers: Buffers, buffer: BufferId, row: number, test: (slot: number) => boolean): number {
  const list = buffers.list(buffer);
  for (let index = Math.max(0, Math.trunc(Number(row))); index < list.length; index++)
    if (test(list.at(index))) return index + 1;
  return 0;
}

/** What ResetUpdate does. */
export function markAllSaved(buffers: Buffers): void {
  buffers.data.acceptAll();
  buffers.discard(DELETE, 0, buffers.deleted.length);
}

/** With row 0, all rows of the primary buffer. */
export function selectRows(buffers: Buffers, row: number, isSelected: boolean): void {
  for (const slot of row === 0 ? buffers.primary.slice() : [buffers.slot(PRIMARY, row)])
    buffers.data.select(slot, isSelected);
}
