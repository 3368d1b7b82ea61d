import { type Column, type Definition, property } from '@pbds/definition';
import { type Scope, splitExpressions } from '@pbds/expression';

/** On a pivoted column: the values of the Columns expressions that it stands for. Null is an empty list. */
export const KEYS_PROPERTY = 'crosstab.keys';

export function cellKeys(column: Column): (string | null)[] {
  const keys = property(column.properties, KEYS_PROPERTY);
  return Array.isArray(keys) ? keys.map((key) => (typeof key === 'string' ? key : null)) : [];
}

/** How many of a crosstab's columns hold its row values, and how many cells each column value has. */
export function crosstabShape({ crosstab }: Definition): { rowColumns: number; valueCount: number } {
  const count = (list = '') => splitExpressions(list).length;
  return { rowColumns: count(crosstab?.rows), valueCount: Math.max(1, count(crosstab?.values)) };
}

/** What the crosstab functions need to know of the pivoted columns. */
export function crosstabScope(definition: Definition): Pick<Scope, 'crosstabCells' | 'crosstabColumnNames'> {
  if (definition.crosstab === undefined) return {};
  const { rowColumns, valueCount } = crosstabShape(definition);
  return {
    crosstabColumnNames: splitExpressions(definition.crosstab.columns),
    crosstabCells: definition.columns.slice(rowColumns).map((column, offset) => ({
      column: rowColumns + offset,
      value: (offset % valueCount) + 1,
      keys: cellKeys(column),
    })),
  };
}
