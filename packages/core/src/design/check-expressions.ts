import type { Definition } from '@pbds/definition';
import { DataStoreError } from '@pbds/values';
import { Design } from './design';

export interface ExpressionCheck {
  /** As in `compute total` or `validation of amount`. */
  readonly where: string;
  readonly expression: string;
  readonly error?: DataStoreError;
  /** The functions that it calls which must be registered on the library. */
  readonly globalFunctions: string[];
}

/** Compiles every compute, filter, sort, group and validation expression of a DataWindow. */
export function checkExpressions(definition: Definition): ExpressionCheck[] {
  const design = Design.of(definition);
  const checks: ExpressionCheck[] = [];
  const check = (where: string, kind: 'expression' | 'filter' | 'sort', expression: string | undefined) => {
    if (!expression?.trim()) return;
    try {
      checks.push({ where, expression, globalFunctions: [...design[kind](expression).globalFunctions] });
    } catch (error) {
      if (!(error instanceof DataStoreError)) throw error;
      checks.push({ where, expression, error, globalFunctions: [] });
    }
  };
  for (const { kind, name, expression } of definition.controls) {
    if (kind === 'compute') check(`compute ${name ?? '(no name)'}`, 'expression', expression);
  }
  check('filter', 'filter', definition.filter);
  check('sort', 'sort', definition.sort);
  for (const { level, by, sort } of definition.groups) {
    for (const expression of by) check(`group ${level}`, 'expression', expression);
    check(`sort of group ${level}`, 'sort', sort);
  }
  for (const { field, column } of design.rules) check(`validation of ${field.name}`, 'expression', column.validation);
  return checks;
}
