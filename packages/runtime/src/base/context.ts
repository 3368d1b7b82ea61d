// What the running session gives to the code inside it.
import { AsyncLocalStorage } from 'node:async_hooks';
import type { DataContext, Library } from '@pbds/api';
import { type Clock, type Locale, systemClock, US_ENGLISH } from '@pbds/values';
import { noSession } from './errors';
import type { LineMaps } from './places';

export interface MessageBoxCall {
  readonly title: string;
  readonly text: string;
  readonly icon: string;
  readonly buttons: string;
  /** The default button, from 1. */
  readonly preset: number;
}

/** What a Transaction object's properties say when its script runs CONNECT. */
export type ConnectionProfile = Readonly<
  Record<'DBMS' | 'ServerName' | 'Database' | 'LogID' | 'LogPass' | 'UserID' | 'DBPass' | 'DBParm', string | null>
>;

export interface SessionOptions {
  /** `sqlca` starts connected to it, and CONNECT goes to it. */
  readonly database?: DataContext;
  /** Picks the database for a CONNECT, where the application has several. */
  readonly databaseFor?: (profile: ConnectionProfile) => DataContext | undefined | Promise<DataContext | undefined>;
  /** In place of the application's definitions. */
  readonly library?: Library;
  /** Gives the number of the button that was pressed. With no answer, that is the default button. */
  // biome-ignore lint/suspicious/noConfusingVoidType: a hook may give no answer
  readonly messageBox?: (call: MessageBoxCall) => number | undefined | void;
  /** Stands in for the user of a response window: it gets the window, and must have it closed. */
  respond?(window: object): unknown;
  /** Changes to the default, US English. */
  readonly locale?: Partial<Locale>;
  readonly clock?: Clock;
  /** What ANSI means, for files, blobs and the functions that end in A. The default is windows-1252. */
  readonly codePage?: string;
  /** Where relative file names start. The default is the process's current folder. */
  readonly folder?: string;
  /** Cancels the session's SQL, Sleep and posted calls. */
  readonly signal?: AbortSignal;
  /** Milliseconds for each `run` or `call`. It also stops loops, in code that has `checkTime` in them. */
  readonly timeLimit?: number;
}

export interface PostedCall {
  readonly run: () => unknown;
  /** Whether it may return a promise. */
  readonly waits: boolean;
}

export interface Resource {
  release(commit: boolean): Promise<void>;
}

export interface Settings {
  readonly locale: Locale;
  readonly clock: Clock;
  readonly codePage: string;
}

export interface Context extends Settings {
  readonly options: SessionOptions;
  readonly library: Library;
  readonly lines: LineMaps | undefined;
  readonly posted: PostedCall[];
  /** The values of `perSession`. */
  readonly owned: Map<unknown, unknown>;
  /** What must be let go when the session ends. */
  readonly held: Set<Resource>;
  closed: boolean;
  commandLine: string;
  /** When its time limit ends, by `performance.now()`. */
  deadline: number;
  /** The application's or the system's class of this lower-case name. */
  classNamed(name: string): unknown;
  /** A system global, or the application object. */
  global(name: 'message' | 'error' | 'sqlca' | 'application'): unknown;
}

export const DEFAULT_SETTINGS: Settings = { locale: US_ENGLISH, clock: systemClock, codePage: 'windows-1252' };

export const contexts = new AsyncLocalStorage<Context>();

export function context(): Context {
  const running = contexts.getStore();
  if (running === undefined || running.closed) throw noSession();
  return running;
}

/** Has the session release it at its end, or at once if it ended while this was being opened. */
export async function hold(resource: Resource): Promise<void> {
  if (contexts.getStore()?.closed) await resource.release(false);
  context().held.add(resource);
}

/** Functions that only compute also work outside a session. */
export const settings = (): Settings => contexts.getStore() ?? DEFAULT_SETTINGS;

/** Gives a reader of a value that each session makes for itself on first use. */
export function perSession<T>(make: () => T): () => T {
  return () => {
    const { owned } = context();
    let value = owned.get(make) as T | undefined;
    if (value === undefined) {
      value = make();
      owned.set(make, value);
    }
    return value;
  };
}
