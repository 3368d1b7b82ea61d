import { once } from 'node:events';
import type { Library } from '@pbds/api';
import { checkSignal } from '@pbds/sql';
import { checkLimit, DataStoreError } from '@pbds/values';
import { type Context, contexts, type SessionOptions } from '../base/context';
import { noSession } from '../base/errors';
import { placed } from '../base/places';
import { type Awaitable, runAwaited } from '../base/steps';
import { timeIsUp } from '../base/time-limit';
import { unconstructed } from '../objects/life';
import type { Application } from '../objects/system-objects';
import { type CallArguments, type CallResult, fitCall, packedAnswer, plainAnswer } from '../outside/by-name';
import { LINK } from '../sql/link';
import type { ScriptApplication } from './application';
import { newContext, releaseAll, starting } from './new-context';

const isHalt = (error: unknown): error is DataStoreError => error instanceof DataStoreError && error.code === 'HALTED';

/**
 * One user of an application, with its own global and shared variables, transactions, files and posted calls.
 * @sharedParam name - A global function, or `object.function`, which is called on a new instance.
 * @sharedParam args - Text or JSON values, as an array or as an object by name. One that its type cannot hold is
 *   refused.
 */
export class Session {
  private readonly context: Context;
  private readonly timing = new AbortController();
  private stopListening: (() => void) | undefined;
  private stopping: Promise<never> | undefined;
  private closing: Promise<void> | undefined;

  private constructor(
    readonly application: ScriptApplication,
    options: SessionOptions,
    library: Library,
  ) {
    const signal = options.timeLimit === undefined ? options.signal : this.timedSignal(options.signal);
    this.context = newContext(application, { ...options, signal }, library);
  }

  /** @internal */
  static async open(application: ScriptApplication, options: SessionOptions): Promise<Session> {
    const library = options.library ? application.addFunctionsTo(options.library) : await application.library();
    const session = new Session(application, options, library);
    try {
      await session.run(() => session.start());
      return session;
    } catch (error) {
      await session.close('rollback');
      throw error;
    }
  }

  /**
   * Runs translated code in this session, and then the calls that it posted.
   * @param work - A function that calls the code.
   * @returns What `work` gives.
   * @example
   * const session = await openSession(application, { clock: () => '2024-03-01 09:00:00' });
   * await session.run(() => today()); // => '2024-03-01'
   * await session.close();
   */
  async run<Result>(work: () => Awaitable<Result>): Promise<Result> {
    if (this.context.closed) throw noSession();
    if (contexts.getStore() === this.context) return work();
    return contexts.run(this.context, async () => {
      const { timeLimit } = this.context.options;
      const timer = timeLimit === undefined ? undefined : setTimeout(() => this.timing.abort(timeIsUp()), timeLimit);
      this.context.deadline = performance.now() + (timeLimit ?? Number.POSITIVE_INFINITY);
      try {
        checkSignal(this.context.options);
        const done = (async () => {
          const result = await work();
          await this.runPosted();
          return result;
        })();
        return await (timer === undefined ? done : Promise.race([done, this.stopped()]));
      } catch (error) {
        this.context.posted.length = 0;
        if (isHalt(error) && error.details.close) await this.closeApplication();
        const isLate = this.timing.signal.reason?.code === 'SCRIPT_TIMEOUT';
        throw isLate ? this.timing.signal.reason : placed(error, this.context.lines);
      } finally {
        clearTimeout(timer);
      }
    });
  }

  /**
   * Calls a function by its name.
   * @returns `{ result, refs }` as JSON values, with each `ref` argument by its name.
   * @example
   * const session = await openSession(application);
   * await session.call('f_greet', { as_name: 'Ann' }); // => { result: 'Hello, Ann', refs: {} }
   * await session.close();
   */
  call(name: string, args: CallArguments = []): Promise<CallResult> {
    return this.run(async () =>
      (await fitCall(this.application.functions, name, args)).run(plainAnswer, () => this.runPosted()),
    );
  }

  /**
   * Calls a function by its name, as the server calls an [exposed one](docs/server.md#exposed-objects).
   * @param check - A function that gets the name of each DataWindow among the arguments, and throws to refuse it.
   * @returns A package: JSON text with `Result` and each `ref` argument.
   * @example
   * const session = await openSession(application);
   * await session.callForPackage('f_greet', ['Ann']); // => '{"Result":"Hello, Ann"}'
   * await session.close();
   */
  callForPackage(name: string, args: CallArguments, check?: (dataWindow: string) => Awaitable<void>): Promise<string> {
    return this.run(async () => {
      const call = await fitCall(this.application.functions, name, args);
      for (const dataWindow of call.dataWindows) await check?.(dataWindow);
      return call.run(packedAnswer, () => this.runPosted());
    });
  }

  /**
   * Fires the application's Open event.
   * @param commandLine - The event's argument, which CommandParm also gives.
   * @example
   * const session = await openSession(application);
   * await session.open('/nightly');
   * await session.run(() => commandParm()); // => '/nightly'
   * await session.close();
   */
  open(commandLine = ''): Promise<void> {
    this.context.commandLine = commandLine;
    return this.run(() => this.instance.on_open?.(commandLine));
  }

  /**
   * Ends the open transactions, and lets go of connections and files. Only the first call counts.
   * @param outcome - `'commit'` or `'rollback'`. If one commit fails, the rest are rolled back.
   * @example
   * const session = await openSession(application, { database: db });
   * await session.close('commit');
   * await session.call('f_greet', ['Ann']).catch((error) => error.code); // => 'NO_SESSION'
   */
  close(outcome: 'commit' | 'rollback' = 'rollback'): Promise<void> {
    this.closing ??= this.release(outcome === 'commit');
    return this.closing;
  }

  private get instance(): Application {
    return this.context.global('application') as Application;
  }

  /** AbortSignal.any would keep the caller's signal, which may serve many sessions, from being freed. */
  private timedSignal(given: AbortSignal | undefined): AbortSignal {
    const abort = () => this.timing.abort(given?.reason);
    if (given?.aborted) abort();
    given?.addEventListener('abort', abort);
    this.stopListening = () => given?.removeEventListener('abort', abort);
    return this.timing.signal;
  }

  /** Fails at the time limit, even if the script waits for something that never comes. */
  private stopped(): Promise<never> {
    const { signal } = this.timing;
    this.stopping ??= once(signal, 'abort').then(() => checkSignal({ signal }) as never);
    return this.stopping;
  }

  private async start(): Promise<void> {
    if (this.context.options.database) {
      const link = unconstructed(this.application.globals).sqlca[LINK];
      await link.open();
      link.isPreset = true;
    }
    await runAwaited(starting(this.application, this.context));
  }

  private async runPosted(): Promise<void> {
    const { posted, options } = this.context;
    for (let count = 1; posted.length > 0; count++) {
      checkSignal(options);
      checkLimit('scriptPostedCalls', count, 'The number of posted calls');
      await posted.shift()?.run();
    }
  }

  private async closeApplication(): Promise<void> {
    try {
      await this.instance.on_close?.();
    } catch (error) {
      if (!isHalt(error)) throw placed(error, this.context.lines);
    }
  }

  private release(commit: boolean): Promise<void> {
    this.context.closed = true;
    this.stopListening?.();
    return releaseAll(this.context, commit);
  }
}

/**
 * Starts a session, which is one user of an application.
 * @param application - What `defineApplication` gave.
 * @param options - The [options of a session](docs/runtime.md#sessions), such as `database`.
 * @returns The session, which must be closed.
 * @example
 * const session = await openSession(application, { database: db });
 * (await session.call('f_greet', ['Ann'])).result; // => 'Hello, Ann'
 * await session.close();
 */
export function openSession(application: ScriptApplication, options: SessionOptions = {}): Promise<Session> {
  return Session.open(application, options);
}
