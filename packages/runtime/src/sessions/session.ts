import type { Library } from '@pbds/api';
import { checkSignal } from '@pbds/sql';
import { checkEncoding, checkLimit, DataStoreError, messageOf } from '@pbds/values';
import { type Context, contexts, DEFAULT_SETTINGS, type SessionOptions } from '../base/context';
import { noSession } from '../base/errors';
import { placeOf } from '../base/places';
import { type Awaitable, runAwaited } from '../base/steps';
import { type CallArguments, type CallResult, callByName } from '../calls/by-name';
import { constructing, constructingMembers, unconstructed } from '../objects/life';
import type { Application } from '../objects/system-objects';
import { LINK } from '../sql/link';
import type { ScriptApplication } from './application';

const isHalt = (error: unknown): error is DataStoreError => error instanceof DataStoreError && error.code === 'HALTED';

/** One user of an application, with its own global and shared variables, transactions, files and posted calls. */
export class Session {
  private readonly context: Context;
  private instance: Application | undefined;
  private closing: Promise<void> | undefined;

  private constructor(
    readonly application: ScriptApplication,
    options: SessionOptions,
    library: Library,
  ) {
    const { environment } = library;
    this.context = {
      options,
      library,
      locale: { ...DEFAULT_SETTINGS.locale, ...environment.locale, ...options.locale },
      clock: options.clock ?? environment.clock ?? DEFAULT_SETTINGS.clock,
      codePage: options.codePage ?? DEFAULT_SETTINGS.codePage,
      lines: application.lines,
      posted: [],
      owned: new Map(),
      held: new Set(),
      closed: false,
      commandLine: '',
      classNamed: (name) => application.classes.get(name),
      global: (name) => (name === 'application' ? this.instance : application.globals[name]),
    };
    checkEncoding(this.context.codePage);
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

  /** Runs translated code in this session, and then the calls that it posted. */
  async run<Result>(work: () => Awaitable<Result>): Promise<Result> {
    if (this.context.closed) throw noSession();
    if (contexts.getStore() === this.context) return work();
    return contexts.run(this.context, async () => {
      try {
        checkSignal(this.context.options);
        const result = await work();
        await this.runPosted();
        return result;
      } catch (error) {
        this.context.posted.length = 0;
        if (isHalt(error) && error.details.close) await this.closeApplication();
        throw this.placed(error);
      }
    });
  }

  /** Calls a global function, or `object.function` on a new instance, with arguments as text or JSON values. */
  call(name: string, args: CallArguments = []): Promise<CallResult> {
    return this.run(() => callByName(this.application.functions, name, args, () => this.runPosted()));
  }

  /** Fires the application's Open event. */
  open(commandLine = ''): Promise<void> {
    this.context.commandLine = commandLine;
    return this.run(() => this.instance?.on_open?.(commandLine));
  }

  /** Ends the open transactions, and lets go of connections and files. If one commit fails, the rest are rolled back. */
  close(outcome: 'commit' | 'rollback' = 'rollback'): Promise<void> {
    this.closing ??= this.release(outcome === 'commit');
    return this.closing;
  }

  private async start(): Promise<void> {
    const globals = unconstructed(this.application.globals);
    this.instance = new this.application.application();
    if (this.context.options.database) {
      await globals.sqlca[LINK].open();
      globals.sqlca[LINK].isPreset = true;
    }
    await runAwaited(constructingMembers(globals));
    await runAwaited(constructing(this.instance));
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
      await this.instance?.on_close?.();
    } catch (error) {
      if (!isHalt(error)) throw this.placed(error);
    }
  }

  private async release(commit: boolean): Promise<void> {
    this.context.closed = true;
    const failures: unknown[] = [];
    for (const resource of [...this.context.held]) {
      await resource.release(commit && failures.length === 0).catch((error) => failures.push(error));
    }
    if (failures.length > 0) throw failures[0];
  }

  /** The error, with the PowerScript file and line that it came from. */
  private placed(error: unknown): unknown {
    if (typeof error !== 'object' || error === null || !('stack' in error)) return error;
    const ours = error instanceof DataStoreError ? error : undefined;
    const place = ours?.code === 'NOT_TRANSLATED' ? undefined : placeOf(error as Error, this.context.lines);
    if (place === undefined) return error;
    const { file, line } = place;
    const message = `${file}:${line}: ${messageOf(error)}`;
    const details = { ...ours?.details, file, line };
    if (ours) return new DataStoreError(ours.code, message, details, { cause: error });
    return new DataStoreError('SCRIPT_FAILED', message, details, { cause: error });
  }
}

/** Starts a session. It must be closed. */
export function openSession(application: ScriptApplication, options: SessionOptions = {}): Promise<Session> {
  return Session.open(application, options);
}
