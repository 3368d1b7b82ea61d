import { DataStoreError, parseDataType } from '@pbds/values';
import { type BufferId, bufferId, DELETE, FILTER, isModified, isNew, PRIMARY } from '../enums';
import { badState } from '../errors';
import type { View } from '../evaluate/view';
import { requireSameColumns } from '../rows/moving';
import type { RowSnapshot } from '../rows/row-data';
import { cellText, decodeState, encodeState, savedRows, snapshotOf } from './state-format';

export function changesOf({ buffers, design }: View): { bytes: Uint8Array; count: number } {
  const rows = savedRows(buffers, (buffer, slot) => buffer === DELETE || isModified(buffers.data.status(slot)));
  const columnTypes = design.fields.map(({ type }) => type.name);
  return { bytes: encodeState({ kind: 'changes', columnTypes, rows }), count: rows.length };
}

/** The store's rows by their original key, or by all their original values if it has no key. */
function rowFinder({ buffers, definition }: View): (row: RowSnapshot) => number | undefined {
  const all = definition.columns.map((_, index) => index);
  const keys = all.filter((index) => definition.columns[index]?.key);
  const identity = (row: RowSnapshot) =>
    JSON.stringify(
      (keys.length > 0 ? keys : all).map((column) =>
        cellText((row.originals.has(column) ? row.originals.get(column) : row.values[column]) ?? null),
      ),
    );
  const slots = new Map<string, number[]>();
  for (const buffer of [DELETE, FILTER, PRIMARY] as const) {
    for (const slot of buffers.list(buffer).slice().reverse()) {
      const row = buffers.data.snapshot(slot);
      const id = `${isNew(row.status)}${identity(row)}`;
      if (!slots.has(id)) slots.set(id, []);
      slots.get(id)?.push(slot);
    }
  }
  // New rows with no key yet look alike, so only a key can say that two of them are one row.
  const canBeFound = (row: RowSnapshot) =>
    !isNew(row.status) || (keys.length > 0 && keys.every((key) => row.values[key] !== null));
  return (row) => (canBeFound(row) ? slots.get(`${isNew(row.status)}${identity(row)}`)?.pop() : undefined);
}

/** A changed row replaces the store's copy of it, or is added. */
export function applyChanges(view: View, bytes: Uint8Array): void {
  const state = decodeState(bytes, 'changes');
  const { buffers, design } = view;
  const fields = state.columnTypes.map((text, index) => {
    const type = parseDataType(text);
    if (type === undefined) throw badState(`"${text}" is not a datatype`);
    return { name: `#${index + 1}`, type };
  });
  requireSameColumns(design.fields, fields);
  if (state.rows.length === 0) throw badState('it holds no changes');
  const changes = state.rows.map((row) => ({ ...row, snapshot: snapshotOf(row, design.fields) }));
  const find = rowFinder(view);
  const wasDeleted = new Set(buffers.deleted.slice());
  const nowDeleted = new Set<number>();
  const added: { buffer: BufferId; row: number; slot: number }[] = [];
  for (const { buffer: name, row, snapshot } of changes) {
    const buffer = bufferId(name);
    const known = find(snapshot);
    const slot = buffers.data.restore(snapshot, known);
    if (known === undefined) added.push({ buffer, row, slot });
    else if (buffer === DELETE && !wasDeleted.has(slot)) nowDeleted.add(slot);
  }
  for (const slot of nowDeleted) {
    const source = buffers.primary.indexOf(slot) === -1 ? FILTER : PRIMARY;
    buffers.move(source, buffers.list(source).indexOf(slot), 1, DELETE, buffers.deleted.length);
  }
  for (const { buffer, row, slot } of added)
    buffers.insert(buffer, Math.min(row - 1, buffers.list(buffer).length), slot);
  view.rows.regroup();
}

export function setChangesFailureCode(error: unknown): number {
  return error instanceof DataStoreError && error.code === 'COLUMNS_DIFFER' ? -3 : -1;
}
