import { copyCell } from '@pbds/core';
import type { CompiledSort, RowContext } from '@pbds/expression';
import { ColumnTable, type Field } from '@pbds/values';

/** Fewer rows than this are not worth sorting before the end. */
const LEAST_SPARE = 4000;

export type Rows = { readonly table: ColumnTable; readonly slots: Uint32Array };

function copyRows({ table, slots }: Rows, to: ColumnTable): void {
  const first = to.addRows(slots.length);
  table.vectors.forEach((vector, column) => {
    const target = to.vector(column);
    for (let at = 0; at < slots.length; at++) copyCell(vector, slots[at] as number, target, first + at);
  });
}

/** Sorts a stream, and keeps little more than the rows that come first. Equal rows stay in the order of their arrival. */
export class FirstRows {
  private table: ColumnTable;

  constructor(
    private readonly fields: readonly Field[],
    private readonly sort: CompiledSort,
    private readonly most: number,
    private readonly contextOf: (rows: Rows) => RowContext,
  ) {
    this.table = new ColumnTable(fields);
  }

  get length(): number {
    return this.table.length;
  }

  add({ table, slots }: RowContext): void {
    copyRows({ table, slots: slots.slice() }, this.table);
    if (this.length < this.most + Math.max(this.most / 2, LEAST_SPARE)) return;
    const kept = new ColumnTable(this.fields);
    copyRows(this.sorted(), kept);
    this.table = kept;
  }

  sorted(): Rows {
    const { table } = this;
    const all = this.contextOf({ table, slots: new Uint32Array(table.length).map((_, slot) => slot) });
    return { table, slots: this.sort.sort(all).subarray(0, this.most) };
  }
}
