import { type Compiled, compileExpression, FunctionPending, type RowContext, type Scope } from '@pbds/expression';
import { DataStoreError, generalNumber, isDecimal, type Value } from '@pbds/values';
import { type CellStyle, spellNumber } from '../cells';

const compiledOfScope = new WeakMap<Scope, Map<string, Compiled | DataStoreError>>();
const MOST_CACHED = 5000;

export function failureOf(error: unknown): DataStoreError {
  // This one only asks for the work to be done again, once a function has been awaited.
  if (error instanceof FunctionPending) throw error;
  if (error instanceof DataStoreError) return error;
  throw error;
}

/** An expression compiled, or why it cannot be. */
export function tryCompile(text: string, scope: Scope): Compiled | DataStoreError {
  const cache = compiledOfScope.get(scope) ?? new Map<string, Compiled | DataStoreError>();
  let result = cache.get(text);
  if (result === undefined) {
    try {
      result = compileExpression(text, scope);
    } catch (error) {
      result = failureOf(error);
    }
    if (cache.size >= MOST_CACHED) cache.clear();
    compiledOfScope.set(scope, cache.set(text, result));
  }
  return result;
}

/** A result as a column of its type is written: ISO dates, plain numbers, escaped text. */
export function spellResult(compiled: Compiled, rows: RowContext, index: number, style: CellStyle): string {
  const value: Value | boolean = compiled.evaluate(rows, index);
  if (value === null) return style.nullText;
  if (typeof value === 'boolean') return String(value);
  if (typeof value === 'number' || isDecimal(value)) return spellNumber(generalNumber(value, compiled.scale), style);
  return style.spell(typeof value === 'string' ? value : Buffer.from(value).toString('base64'));
}
