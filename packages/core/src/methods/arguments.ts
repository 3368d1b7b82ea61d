// Checks for callers in JavaScript, whom no compiler stops.
import { invalidArgument, showValue } from '@pbds/values';
import type { Ref } from '../enums';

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
