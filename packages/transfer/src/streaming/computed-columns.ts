import { badValue, type Design } from '@pbds/core';
import type { Compiled, RowContext } from '@pbds/expression';
import { createVector, dataType, type Field } from '@pbds/values';

export interface ComputedColumn extends Field {
  readonly compiled: Compiled;
}

function typeOf({ type, scale }: Compiled): string {
  if (type === 'decimal' && scale !== undefined) return `decimal(${scale})`;
  return type === 'unknown' ? 'string' : type === 'boolean' ? 'long' : type;
}

/** The named computed fields of the detail band. */
export function computedColumns(design: Design): ComputedColumn[] {
  return design.definition.controls.flatMap((control) => {
    const { kind, name, band, expression } = control;
    if (kind !== 'compute' || !name || !expression?.trim() || band?.toLowerCase() !== 'detail') return [];
    if (design.findColumn(name) !== -1 || design.control(name) !== control) return [];
    const compiled = design.compute(control);
    return [{ name, type: dataType(typeOf(compiled)), compiled }];
  });
}

/** The same rows, with a further vector for each computed field. */
export function withComputedColumns(rows: RowContext, columns: readonly ComputedColumn[]): RowContext {
  if (columns.length === 0) return rows;
  const { table, slots } = rows;
  const added = columns.map((column) => {
    const vector = createVector(column.type);
    vector.resize(table.length);
    for (let index = 0; index < slots.length; index++) {
      const value = column.compiled.evaluate(rows, index);
      if (!vector.set(slots.at(index), value)) throw badValue(value, column, (rows.rowOffset ?? 0) + index + 1);
    }
    return vector;
  });
  return Object.create(rows, {
    table: { value: Object.create(table, { vectors: { value: [...table.vectors, ...added] } }) },
  });
}
