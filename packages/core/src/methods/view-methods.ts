import { invalidArgument } from '@pbds/values';
import { bufferId, type DWBuffer, type Ref } from '../enums';
import { setFilter, setSort } from '../properties/table-properties';
import { applyFilter, applySort, recalculateGroups } from '../view/arranging';
import { findGroupChange, findRequired, findRow, type RequiredItem } from '../view/finding';
import { asRef, asText } from './arguments';
import { RowMethods } from './row-methods';
import { NULL } from './store-base';

const BAD_ARGUMENT = -5;

/** Filtering, sorting, grouping and searching. */
export class ViewMethods<Row> extends RowMethods<Row> {
  /** Sets the criteria that Filter and Retrieve apply. Empty text means all rows. */
  SetFilter(expression: string): number {
    return expression === null ? NULL : this.store.attempt(() => setFilter(this.store, asText(expression)));
  }

  /** Moves rows between the primary and the filter buffer. */
  Filter(): number {
    return this.store.attempt(() => applyFilter(this.store));
  }

  /** Sets the criteria that Sort and Retrieve apply, as in `city A, amount D`. */
  SetSort(criteria: string): number {
    return criteria === null ? NULL : this.store.attempt(() => setSort(this.store, asText(criteria)));
  }

  /** Sorts the primary buffer. Nulls come first in both directions. */
  Sort(): number {
    return this.store.attempt(() => applySort(this.store));
  }

  /** Finds the group breaks again, after edits to the columns that they depend on. */
  GroupCalc(): number {
    return this.store.attempt(() => recalculateGroups(this.store));
  }

  /** The first row from `start` to `end` for which the expression is true, or 0. It goes backward if `start` is later. */
  Find(expression: string, start: number, end: number): number {
    if (expression === null || start === null || end === null) return NULL;
    const { store } = this;
    if (!(start >= 0 && end >= 0))
      return store.fail(invalidArgument(`Rows ${start} to ${end} cannot be searched`), BAD_ARGUMENT);
    try {
      store.requireDefinition();
      return findRow(store, asText(expression), Math.trunc(Number(start)), Math.trunc(Number(end)));
    } catch (error) {
      return store.fail(error);
    }
  }

  /** `row` if it opens a group of this level, else the first row of the next such group, else 0. */
  FindGroupChange(row: number, level: number): number {
    if (row === null || level === null) return NULL;
    try {
      return findGroupChange(this.store, row, Number(level));
    } catch (error) {
      return this.store.fail(error, this.store.definition.groups[Number(level) - 1] ? -1 : BAD_ARGUMENT);
    }
  }

  /** The next required column that is null, from a row and column on. Row 0 in the result means none. */
  FindRequired(buffer: DWBuffer, row: number, column: number, updateOnly?: boolean): RequiredItem;
  /** PowerBuilder's form: the position is read from and written to the references. */
  FindRequired(buffer: DWBuffer, row: Ref<number>, column: Ref<number>, name: Ref<string>, updateOnly: boolean): number;
  FindRequired(
    buffer: DWBuffer,
    row: number | Ref<number>,
    column: number | Ref<number>,
    name?: boolean | Ref<string>,
    updateOnly = name === true,
  ): number | RequiredItem {
    if (buffer === null || row === null || column === null) return NULL;
    const plain = (given: number | Ref<number>) =>
      Math.trunc(typeof given === 'number' ? given : Number(asRef(given).value ?? 1));
    const search = () =>
      findRequired(this.store, bufferId(buffer), { row: plain(row), column: plain(column) }, updateOnly);
    if (typeof row === 'number' || typeof column === 'number' || typeof name !== 'object') return search();
    return this.store.attempt(() => {
      ({ row: row.value, column: column.value, name: asRef(name).value } = search());
    });
  }
}
