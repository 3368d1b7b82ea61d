// Work that runs scripts is written once, as a generator that yields each script's result, and is run in either form.
import { scriptWaits } from './errors';

export type Awaitable<T> = T | Promise<T>;

export type Steps<Result> = Generator<unknown, Result, unknown>;

export function isPromise(value: unknown): value is Promise<unknown> {
  return typeof (value as Promise<unknown> | null | undefined)?.then === 'function';
}

export const isAsyncFunction = (script: unknown): boolean =>
  Object.prototype.toString.call(script) === '[object AsyncFunction]';

/** The result of a script that is known not to wait; null if there is no script. */
export function settled<T>(result: Awaitable<T> | undefined, what = 'The script'): Exclude<T, void> | null {
  if (!isPromise(result)) return (result ?? null) as Exclude<T, void> | null;
  // The error below is the one to report.
  result.catch(() => {});
  throw scriptWaits(what);
}

export function runNow<Result>(steps: Steps<Result>, what: string): Result {
  let step = steps.next();
  while (!step.done) step = steps.next(settled(step.value, what));
  return step.value;
}

export async function runAwaited<Result>(steps: Steps<Result>): Promise<Result> {
  let step = steps.next();
  while (!step.done) step = steps.next((await step.value) ?? null);
  return step.value;
}
