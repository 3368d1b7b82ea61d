import { type DataStore, designOf } from '@pbds/core';

/** The type of a column or a computed field, as DataWindow syntax spells it. Empty for anything else. */
export function columnType(store: DataStore, column: string | number): string {
  const design = designOf(store);
  const index = design.findColumn(column);
  if (index !== -1) return design.field(index).type.name;
  const control = design.control(String(column));
  if (control?.kind !== 'compute') return '';
  const { type, scale } = design.compute(control);
  return type === 'decimal' && scale !== undefined ? `decimal(${scale})` : type;
}
