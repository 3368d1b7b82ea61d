import { DataStoreError, messageOf, positionAt, showValue } from '@pbds/values';

/** A place in the text of an expression. */
export interface Place {
  readonly source: string;
  readonly at: number;
}

function located(problem: string, { source, at }: Place) {
  const { line, column } = positionAt(source, at);
  const where = line > 1 ? `line ${line}, position ${column}` : `position ${column}`;
  return [`${problem} at ${where} of ${showValue(source)}`, { line, column, expression: source }] as const;
}

/** The text is not an expression. */
export function syntaxError(problem: string, place: Place): DataStoreError {
  return new DataStoreError('EXPRESSION_SYNTAX', ...located(problem, place));
}

/** The expression names a column, computed field, argument or group that does not exist. */
export function unknownName(what: string, place: Place): DataStoreError {
  return new DataStoreError('EXPRESSION_UNKNOWN_NAME', ...located(`There is no ${what}`, place));
}

/** An operator or function was given the wrong type or number of values. */
export function typeError(problem: string, place: Place): DataStoreError {
  return new DataStoreError('EXPRESSION_TYPE', ...located(problem, place));
}

/** A computed field depends on itself. */
export function cycleError(names: readonly string[], place: Place): DataStoreError {
  const problem = `A computed field depends on itself (${names.join(' → ')})`;
  return new DataStoreError('EXPRESSION_CYCLE', ...located(problem, place));
}

/** An expression called a function that is neither built in nor registered. */
export function unknownFunction(name: string): DataStoreError {
  const message = `The function ${name} is not built in; register it as a global function`;
  return new DataStoreError('FUNCTION_NOT_REGISTERED', message, { function: name });
}

/** A registered global function threw, or returned something that is not a value. */
export function functionFailed(name: string, cause: unknown): DataStoreError {
  const message = `The global function ${name} failed: ${messageOf(cause)}`;
  return new DataStoreError('FUNCTION_FAILED', message, { function: name }, { cause });
}
