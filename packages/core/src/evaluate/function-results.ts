// Expressions cannot wait. So work that meets an asynchronous global function is given up, the calls that it needs are
// awaited, and it is done again with their results at hand.
import { FunctionPending, type ReadyFunction, type WaitingCall } from '@pbds/expression';
import { type Clock, type InputValue, isDecimal, type Value } from '@pbds/values';
import { functionsUnsettled } from '../errors';
import type { FunctionScope, GlobalFunction, Library } from '../library';
import { isPromiseLike, run, type Steps, wait } from '../steps';

/** From this round on, one missing result fetches those of all rows, since the work seems to go through them. */
const GATHERING_ROUND = 4;
const MOST_ROUNDS = 100;

/** One piece of work that can be waited for, through all its rounds. */
interface Attempt {
  round: number;
  /** The results that were checked against their database's writes, and the time that each clock gave. */
  readonly checked: Set<FunctionResults>;
  readonly times: Map<Clock, string>;
}

/** Set only while a round runs, which is synchronous. */
let attempt: Attempt | undefined;

/** What each function has shown itself to be. */
const waits = new WeakMap<GlobalFunction, boolean>();

const isKnownToWait = (call: GlobalFunction) => waits.get(call) ?? call.constructor.name === 'AsyncFunction';

/** Whether a function gives promises, or has never been called and might. */
export const mayWait = (call: GlobalFunction | undefined): boolean => call !== undefined && waits.get(call) !== false;

export const gathersAll = (): boolean => attempt !== undefined && attempt.round >= GATHERING_ROUND;

/** The clock stands still between rounds, or `f(now())` would never have its result. */
export function steadyClock(clock: Clock): Clock {
  const times = attempt?.times;
  if (times === undefined) return clock;
  return () => times.get(clock) ?? (times.set(clock, clock()).get(clock) as string);
}

/** Gives what `work` gives once the functions that it calls have their results. `lend` runs each of those calls. */
export function* settled<Result>(
  work: () => Result,
  lend: (call: () => Promise<void>) => void | Promise<void>,
): Steps<Result> {
  const mine: Attempt = { round: 0, checked: new Set(), times: new Map() };
  for (; ; mine.round++) {
    const outer = attempt;
    let calls: readonly WaitingCall[];
    attempt = mine;
    try {
      return work();
    } catch (error) {
      if (!(error instanceof FunctionPending)) throw error;
      if (mine.round === MOST_ROUNDS) throw functionsUnsettled(error.calls[0]?.name);
      calls = error.calls;
    } finally {
      attempt = outer;
    }
    // One after another, since they may share the connection of a transaction.
    for (const call of calls) yield* wait(lend(() => call.answer()));
  }
}

/** As `settled`, for work that is in no turn. It gives a promise only if it has to wait. */
export function withResults<Result>(work: () => Result): Result | Promise<Result> {
  return run(settled(work, (call) => call()));
}

function keyOf(args: readonly Value[]): string {
  const plain = (value: Value) => (isDecimal(value) ? [value.toFixed()] : value);
  return JSON.stringify(args.map(plain));
}

class Call implements WaitingCall {
  outcome: { value: InputValue } | { error: unknown } | undefined;
  private ended: Promise<void> | undefined;

  constructor(
    readonly name: string,
    /** The results of the last call with these arguments, from before the data may have changed. */
    public earlier: Call['outcome'],
    private readonly start: () => ReturnType<GlobalFunction>,
    private readonly onEnd: () => void,
  ) {}

  answer(): Promise<void> {
    this.ended ??= this.make();
    return this.ended;
  }

  private async make(): Promise<void> {
    try {
      this.outcome = { value: await this.start() };
    } catch (error) {
      this.outcome = { error };
    }
    this.earlier = undefined;
    this.onEnd();
  }
}

/** Where a store's global functions come from, and what they run on. */
export interface FunctionSource extends FunctionScope {
  readonly library: Library | undefined;
}

/**
 * The results of a store's asynchronous global functions, one for each set of arguments. They expire when the data may
 * have changed. Awaited work then calls the function again, and a synchronous read takes the last result that there is.
 */
export class FunctionResults {
  private readonly calls = new Map<GlobalFunction, Map<string, { call: Call; epoch: number }>>();
  private epoch = 0;
  private writes: number | undefined;
  /** Rises when a total that was made from these results may be out of date. */
  private revision = 0;
  private gaveExpired = false;

  constructor(private readonly source: FunctionSource) {}

  get hasAny(): boolean {
    return Boolean(this.source.library?.functionsVersion);
  }

  mayWait(name: string): boolean {
    return mayWait(this.source.library?.globalFunction(name));
  }

  expire(): void {
    this.epoch++;
    this.revision++;
  }

  /** Frees the results that have expired. */
  sweep(): void {
    for (const calls of this.calls.values()) {
      for (const [key, { epoch }] of calls) if (epoch !== this.epoch) calls.delete(key);
    }
  }

  /** Drops all results once they are more than so many, for a stream that must stay in constant memory. */
  keepAtMost(most: number): void {
    if ([...this.calls.values()].reduce((size, calls) => size + calls.size, 0) > most) this.calls.clear();
  }

  stamp(): readonly unknown[] {
    this.check();
    const { library } = this.source;
    return [this.revision, library, library?.functionsVersion];
  }

  /** A function as expressions call it: it gives a value, or throws FunctionPending. */
  ready(name: string): ReadyFunction | undefined {
    const call = this.source.library?.globalFunction(name);
    if (call === undefined) return undefined;
    return (...args) => {
      if (isKnownToWait(call)) return this.resultOf(name, call, args);
      const result = call.apply({ db: this.source.db }, args);
      waits.set(call, isPromiseLike(result));
      return isPromiseLike(result) ? this.resultOf(name, call, args, result) : result;
    };
  }

  private check(): void {
    if (attempt === undefined || attempt.checked.has(this)) return;
    attempt.checked.add(this);
    const writes = this.source.db?.writeCount;
    if (writes !== this.writes) this.expire();
    if (this.gaveExpired) this.revision++;
    [this.writes, this.gaveExpired] = [writes, false];
  }

  /** `started` is the promise by which the function was found to be asynchronous. */
  private resultOf(name: string, callee: GlobalFunction, args: Value[], started?: PromiseLike<InputValue>): InputValue {
    this.check();
    const calls = this.calls.get(callee) ?? new Map<string, { call: Call; epoch: number }>();
    this.calls.set(callee, calls);
    const key = keyOf(args);
    let kept = calls.get(key);
    if (kept?.epoch !== this.epoch) {
      const start = () => started ?? callee.apply({ db: this.source.db }, args);
      const call = new Call(name, kept?.call.outcome ?? kept?.call.earlier, start, () => this.noteAnswer());
      kept = { call, epoch: this.epoch };
      calls.set(key, kept);
      if (started) void call.answer();
    }
    const { call } = kept;
    const outcome = call.outcome ?? (attempt ? undefined : call.earlier);
    if (outcome === undefined) throw new FunctionPending([call]);
    if (call.outcome === undefined) this.gaveExpired = true;
    if ('error' in outcome) throw outcome.error;
    return outcome.value;
  }

  private noteAnswer(): void {
    // What a function writes itself does not make its own result expire.
    this.writes = this.source.db?.writeCount;
    if (this.gaveExpired) this.revision++;
  }
}
