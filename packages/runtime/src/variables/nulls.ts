import type { Any } from './types';

type Present<Args extends unknown[]> = { [At in keyof Args]: Exclude<Args[At], null | Any> };

/** A function whose result is null only when an argument is. */
export interface Passing<Args extends unknown[], Result> {
  (...args: Present<Args>): Result;
  (...args: Args): Result | null;
}

/** Only types the function. Each one tests for null itself, which costs less than a wrapper would. */
export function passing<Args extends unknown[], Result>(run: (...args: Args) => Result | null): Passing<Args, Result> {
  return run as unknown as Passing<Args, Result>;
}

export type Text = string | null;
export type Whole = number | null;
