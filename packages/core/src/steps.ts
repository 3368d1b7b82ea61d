// Work that is written once and runs either way: at once, or waiting for whatever turns out to be a promise.
// Unlike an async function, it gives up control only when it must, so a call takes effect before the next statement.

export type Steps<Result> = Generator<PromiseLike<unknown>, Result, unknown>;

export function isPromiseLike(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as { then?: unknown } | null | undefined)?.then === 'function';
}

/** `yield* wait(value)` is the `await value` of steps. */
export function* wait<Result>(value: Result | PromiseLike<Result>): Steps<Result> {
  return (isPromiseLike(value) ? yield value : value) as Result;
}

async function finish<Result>(steps: Steps<Result>, first: PromiseLike<unknown>): Promise<Result> {
  for (let waited = first; ; ) {
    let resume: () => IteratorResult<PromiseLike<unknown>, Result>;
    try {
      const value = await waited;
      resume = () => steps.next(value);
    } catch (error) {
      resume = () => steps.throw(error);
    }
    const next = resume();
    if (next.done) return next.value;
    waited = next.value;
  }
}

/** Gives the result itself if the steps never had to wait. */
export function run<Result>(steps: Steps<Result>): Result | Promise<Result> {
  const first = steps.next();
  return first.done ? first.value : finish(steps, first.value);
}

/** For steps that are given nothing to wait for. */
export function runAtOnce<Result>(steps: Steps<Result>): Result {
  const { done, value } = steps.next();
  if (!done) throw new Error('Synchronous work met a promise');
  return value;
}
