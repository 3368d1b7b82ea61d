// Works out what Update sends. It touches no database and changes no row.
import type { ProcedureArgument, UpdateProcedure, UpdateRules } from '@pbds/definition';
import type { RowChange, TableChange } from '@pbds/sql';
import { dataType, sameValue, type Value } from '@pbds/values';
import type { Design } from '../design/design';
import { type BufferId, DATA_MODIFIED, DELETE, FILTER, isModified, isNew, PRIMARY } from '../enums';
import { notUpdatable } from '../errors';
import type { View } from '../evaluate/view';
import type { RowData } from '../rows/row-data';
import { type TargetColumn, type UpdateTarget, updateTarget } from './update-target';

export type Action = 'insert' | 'update' | 'delete';

export interface PlacedRow {
  readonly buffer: BufferId;
  readonly row: number;
  readonly slot: number;
}

export interface PlannedStatement extends PlacedRow {
  readonly action: Action;
  readonly change: RowChange;
  /** The columns that take the values which the statement gives back. */
  readonly readBack: readonly number[];
}

export interface UpdatePlan {
  readonly statements: readonly PlannedStatement[];
  /** The rows of the primary and the filter buffer whose statuses a success resets. */
  readonly modified: readonly PlacedRow[];
  readonly counts: { rowsInserted: number; rowsUpdated: number; rowsDeleted: number };
  /** The new rows that have no statement, because no column is updatable. */
  readonly unsaved: number;
}

const NO_COLUMNS: readonly TargetColumn[] = [];

/** A DataWindow with no updatable column has nothing to put in a new row. */
export function canInsert(design: Design): boolean {
  return Boolean(design.definition.updateProcedures?.insert?.name) || updateTarget(design).updatable.length > 0;
}

class Planner {
  private readonly data: RowData;
  private readonly target: UpdateTarget;

  constructor(
    private readonly view: View,
    private readonly disableBind: boolean,
  ) {
    this.data = view.buffers.data;
    this.target = updateTarget(view.design);
  }

  /** The statements for one row. A changed key is a DELETE and an INSERT, unless keys are updated in place. */
  statements(action: Action, placed: PlacedRow): PlannedStatement[] {
    const { slot } = placed;
    const { data, target } = this;
    const procedure = this.view.definition.updateProcedures?.[action];
    if (procedure?.name) return [this.call(action, procedure, placed)];
    if (action === 'delete') return [this.statement(action, placed, NO_COLUMNS)];
    if (action === 'insert') {
      if (this.view.definition.update && !canInsert(this.view.design)) return [];
      const isSet = (index: number) =>
        !this.disableBind || data.isCellModified(slot, index) || !data.table.vector(index).isNull(slot);
      return [
        this.statement(
          action,
          placed,
          target.updatable.filter(({ index, identity }) => !identity && isSet(index)),
        ),
      ];
    }
    const differs = (index: number) => !sameValue(data.original(slot, index), data.table.vector(index).exact(slot));
    const changed = target.updatable.filter(
      ({ index, identity }) => data.isCellModified(slot, index) && (!identity || differs(index)),
    );
    const keyChanged = target.keys.some(
      (key) => changed.some(({ index }) => index === key.index) && differs(key.index),
    );
    if (!keyChanged || this.rules.keyInPlace || target.identities.length > 0) {
      return changed.length === 0 ? [] : [this.statement(action, placed, changed)];
    }
    const written = target.own.filter(({ index }) =>
      [...target.keys, ...target.updatable].some((other) => other.index === index),
    );
    const formerKey = target.keys.map(({ index, column, type }) => ({
      column,
      type,
      value: data.original(slot, index),
    }));
    const insert = this.statement('insert', placed, written);
    return [
      this.statement('delete', placed, NO_COLUMNS),
      { ...insert, change: { ...(insert.change as TableChange), formerKey } },
    ];
  }

  private get rules(): UpdateRules {
    const { update, name } = this.view.definition;
    if (update === undefined) throw notUpdatable(name, 'it has no update table');
    return update;
  }

  private comparedColumns(slot: number): TargetColumn[] {
    const { keys, versions, comparable } = this.target;
    const { where } = this.rules;
    const isCompared = ({ index }: TargetColumn) =>
      where === 1 || (where === 2 && this.data.isCellModified(slot, index));
    const columns = [...keys, ...(versions.length > 0 ? versions : comparable.filter(isCompared))];
    if (columns.length === 0) throw notUpdatable(this.view.definition.name, 'no column is marked as a key');
    return columns.sort((a, b) => a.index - b.index);
  }

  private statement(action: Action, placed: PlacedRow, written: readonly TargetColumn[]): PlannedStatement {
    const { buffer, row, slot } = placed;
    const { data, target } = this;
    const compared = action === 'insert' ? NO_COLUMNS : this.comparedColumns(slot);
    const readBack = {
      insert: [...target.identities, ...target.versions],
      update: target.versions,
      delete: NO_COLUMNS,
    }[action];
    const current = ({ index, column, type }: TargetColumn) => ({
      column,
      type,
      value: data.table.vector(index).exact(slot),
    });
    const change: RowChange = {
      kind: action,
      table: this.rules.table,
      values: written.map(current),
      where: compared.map(({ index, column, type }) => ({ column, type, value: data.original(slot, index) })),
      readBack: readBack.map(({ column, type, identity }) => ({ column, type, identity })),
      key: target.versions.length > 0 ? target.keys.map(current) : undefined,
    };
    return { buffer, row, slot, action, change, readBack: readBack.map(({ index }) => index) };
  }

  private argumentValue({ from, value, original }: ProcedureArgument, { buffer, row, slot }: PlacedRow) {
    const { design } = this.view;
    if (from === 'column') {
      const index = design.column(value);
      const cell = original ? this.data.original(slot, index) : this.data.table.vector(index).exact(slot);
      return { type: design.field(index).type, value: cell, index };
    }
    const compiled = design.expression(value);
    const result = compiled.evaluate(this.view.context(buffer), row - 1);
    const cell: Value = typeof result === 'boolean' ? Number(result) : result;
    const isText = compiled.type === 'unknown' && typeof cell === 'string';
    const type = compiled.type === 'unknown' || compiled.type === 'boolean' ? 'number' : compiled.type;
    return { type: dataType(isText ? 'string' : type), value: cell, index: -1 };
  }

  private call(action: Action, procedure: UpdateProcedure, placed: PlacedRow): PlannedStatement {
    const used = procedure.arguments
      .filter(({ from }) => from !== 'unused')
      .map((argument) => ({
        name: argument.name,
        direction: argument.direction ?? 'in',
        ...this.argumentValue(argument, placed),
      }));
    const change: RowChange = { kind: 'procedure', name: procedure.name, arguments: used };
    const readBack = used.filter(({ direction }) => direction !== 'in').map(({ index }) => index);
    return { ...placed, action, change, readBack };
  }
}

/**
 * All DELETEs come first, then the primary buffer from the top, then the filter buffer. Without `disableBind` an INSERT
 * names every updatable column, as PowerBuilder's does, so that a null wins over the column's default.
 */
export function planUpdate(view: View, disableBind = true): UpdatePlan {
  const { buffers, definition } = view;
  if (!definition.update && !definition.updateProcedures) throw notUpdatable(definition.name, 'it has no update table');
  const planner = new Planner(view, disableBind);
  const deletes: PlannedStatement[] = [];
  const writes: PlannedStatement[] = [];
  const modified: PlacedRow[] = [];
  const counts = { rowsInserted: 0, rowsUpdated: 0, rowsDeleted: 0 };
  for (const buffer of [DELETE, PRIMARY, FILTER] as const) {
    const list = buffers.list(buffer);
    for (let row = 1; row <= list.length; row++) {
      const slot = list.at(row - 1);
      const status = buffers.data.status(slot);
      if (buffer === DELETE ? isNew(status) : !isModified(status)) continue;
      const placed = { buffer, row, slot };
      const action = buffer === DELETE ? 'delete' : status === DATA_MODIFIED ? 'update' : 'insert';
      counts[({ insert: 'rowsInserted', update: 'rowsUpdated', delete: 'rowsDeleted' } as const)[action]]++;
      if (buffer !== DELETE) modified.push(placed);
      for (const statement of planner.statements(action, placed))
        (statement.action === 'delete' ? deletes : writes).push(statement);
    }
  }
  const unsaved = definition.update && !canInsert(view.design) ? counts.rowsInserted : 0;
  counts.rowsInserted -= unsaved;
  return { statements: deletes.concat(writes), modified, counts, unsaved };
}
