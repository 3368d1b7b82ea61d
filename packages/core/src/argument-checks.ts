// Checks for callers in JavaScript, whom no compiler stops.
import type { DataContext } from '@pbds/sql';
import { invalidArgument, showValue } from '@pbds/values';
import type { Ref } from './enums';

export function asText(given: string): string {
  if (typeof given !== 'string') throw invalidArgument(`Text was expected, not ${showValue(given)}`);
  return given;
}

export function asRef<T>(given: Ref<T>): Ref<T> {
  if (typeof given !== 'object' || given === null) {
    throw invalidArgument(`A reference argument is an object, such as {}, not ${showValue(given)}`);
  }
  return given;
}

export function asContext(given: DataContext): DataContext {
  if (typeof given?.query !== 'function')
    throw invalidArgument('SetTransObject takes the DataContext that connect gave');
  return given;
}

export function asFunction<Result>(given: () => Result): () => Result {
  if (typeof given !== 'function') throw invalidArgument(`A function was expected, not ${showValue(given)}`);
  return given;
}
