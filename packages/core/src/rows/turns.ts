import { AsyncLocalStorage } from 'node:async_hooks';
import { isPromiseLike } from '../steps';

/** Runs each piece of work after those before it have ended, and at once if there are none. */
class Queue {
  /** Settles when all the work so far has ended. */
  idle: Promise<unknown> | undefined;

  run<Result>(work: () => Result | Promise<Result>): Result | Promise<Result> {
    const before = this.idle;
    // The place is taken before the work starts, since its handlers may make further calls at once.
    let open = () => {};
    const idle = new Promise<void>((resolve) => {
      open = resolve;
    });
    const release = () => {
      if (this.idle === idle) this.idle = undefined;
      open();
    };
    this.idle = idle;
    let result: Result | Promise<Result> | undefined;
    try {
      result = before ? before.then(work) : work();
      return result;
    } finally {
      if (isPromiseLike(result)) result.then(release, release);
      else release();
    }
  }
}

/** A turn that its call has lent to code that it may wait for. The calls of that code queue here. */
interface Loan {
  readonly lender: Turns;
  readonly outer: Loan | undefined;
  readonly queue: Queue;
  /** It is `unknown` until the code returns, and so shows whether it will be waited for. */
  state: 'unknown' | 'awaited' | 'ended';
}

const loans = new AsyncLocalStorage<Loan>();

async function endAfter<Result>(loan: Loan, result: PromiseLike<Result>): Promise<Result> {
  try {
    return await result;
  } finally {
    while (loan.queue.idle) await loan.queue.idle;
    loan.state = 'ended';
  }
}

/** The awaited calls on some rows take turns, so that two Updates never send the same row. */
export class Turns {
  private readonly queue = new Queue();
  private readonly running = new Set<AbortController>();
  private lent = 0;

  take<Result>(work: () => Result | Promise<Result>): Result | Promise<Result> {
    let loan = this.lent > 0 ? loans.getStore() : undefined;
    while (loan && (loan.lender !== this || loan.state === 'ended')) loan = loan.outer;
    if (loan?.state === 'unknown') return Promise.resolve().then(() => this.take(work));
    return (loan?.queue ?? this.queue).run(work);
  }

  /**
   * Runs a handler or a function from inside a turn. If it gives a promise, the calls that it makes go ahead within
   * that turn, as they could not after it. Otherwise they wait like any others.
   */
  lend<Result>(work: () => Result | PromiseLike<Result>): Result | Promise<Result> {
    const loan: Loan = { lender: this, outer: loans.getStore(), queue: new Queue(), state: 'unknown' };
    let result: Result | PromiseLike<Result> | undefined;
    this.lent++;
    try {
      result = loans.run(loan, work);
      return isPromiseLike(result) ? endAfter(loan, result).finally(() => this.lent--) : result;
    } finally {
      loan.state = isPromiseLike(result) ? 'awaited' : 'ended';
      if (loan.state === 'ended') this.lent--;
    }
  }

  /** Runs work with a signal that `cancel` aborts, as does the caller's own. */
  async cancellable<Result>(
    given: AbortSignal | undefined,
    work: (signal: AbortSignal) => Result | Promise<Result>,
  ): Promise<Result> {
    const controller = new AbortController();
    const abort = () => controller.abort(given?.reason);
    if (given?.aborted) abort();
    given?.addEventListener('abort', abort);
    this.running.add(controller);
    try {
      return await work(controller.signal);
    } finally {
      given?.removeEventListener('abort', abort);
      this.running.delete(controller);
    }
  }

  cancel(): void {
    for (const controller of this.running) controller.abort();
  }
}
