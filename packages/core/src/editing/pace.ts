// A method's rules are written once, as steps. Its pace decides whether handlers and global functions are waited for.
import { DataStoreError, messageOf } from '@pbds/values';
import { settled } from '../evaluate/function-results';
import type { ResultSet } from '../rows/result-set';
import type { Turns } from '../rows/turns';
import { isPromiseLike, run, type Steps, wait } from '../steps';

export interface Pace {
  /** Runs an event's handler, and gives what it returned. */
  handle(event: string, handler: () => unknown): Steps<unknown>;
  /** Runs work that evaluates expressions. It may be run again, so it changes nothing until they are evaluated. */
  evaluate<Result>(work: () => Result): Steps<Result>;
  /** As `evaluate`, for work that only spares later reads a failure. */
  prefetch(work: () => void): Steps<void>;
}

function warnIfIgnored(method: string, event: string, result: PromiseLike<unknown>): void {
  const warn = (what: string) =>
    process.emitWarning(
      `${method} could not wait for its asynchronous ${event} handler, which later ${what}. Use await ${method}Async().`,
      { code: 'PBDS_HANDLER_NOT_AWAITED' },
    );
  result.then(
    (action) => typeof action === 'number' && action !== 0 && warn(`gave the action code ${action}`),
    (error) => warn(`failed (${messageOf(error)})`),
  );
}

/** The pace of a synchronous method. */
export function atOnce(method: string): Pace {
  return {
    handle(event, handler) {
      const result = handler();
      if (isPromiseLike(result)) warnIfIgnored(method, event, result);
      return given(isPromiseLike(result) ? undefined : result);
    },
    evaluate: (work) => given(work()),
    prefetch: () => given(undefined),
  };
}

// biome-ignore lint/correctness/useYield: these steps have nothing to wait for
function* given<Result>(result: Result): Steps<Result> {
  return result;
}

/** The pace of an awaited method, while it is its turn. */
export class Turn implements Pace {
  constructor(private readonly turns: Turns) {}

  /** Waits for code that may itself make awaited calls on these rows. */
  lend<Result>(work: () => Result | PromiseLike<Result>): Steps<Result> {
    return wait(this.turns.lend(work));
  }

  handle(_event: string, handler: () => unknown): Steps<unknown> {
    return this.lend(handler);
  }

  evaluate<Result>(work: () => Result): Steps<Result> {
    return settled(work, (call) => this.turns.lend(call));
  }

  *prefetch(work: () => void): Steps<void> {
    try {
      yield* this.evaluate(work);
    } catch (error) {
      if (!(error instanceof DataStoreError)) throw error;
    }
  }
}

/** Runs an awaited call after the earlier ones on the same rows. */
export async function inTurn<Result>(rows: ResultSet, work: (turn: Turn) => Steps<Result>): Promise<Result> {
  return rows.turns.take(() => {
    rows.requireCurrent();
    return run(work(new Turn(rows.turns)));
  });
}
