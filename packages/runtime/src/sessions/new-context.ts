import type { Library } from '@pbds/api';
import { checkEncoding } from '@pbds/values';
import { type Context, DEFAULT_SETTINGS, perSession, type SessionOptions } from '../base/context';
import type { LineMaps } from '../base/places';
import type { Steps } from '../base/steps';
import { constructing, constructingMembers, unconstructed } from '../objects/life';
import type { ObjectClass } from '../objects/power-object';
import type { Application, ErrorObject, Message } from '../objects/system-objects';
import type { Transaction } from '../sql/transaction';

/** What a session needs of its application. */
export interface Code {
  readonly application: ObjectClass<Application>;
  readonly globals: { message: Message; error: ErrorObject; sqlca: Transaction };
  readonly lines: LineMaps | undefined;
  readonly classes: ReadonlyMap<string, ObjectClass>;
}

export function newContext(code: Code, options: SessionOptions, library: Library): Context {
  const { environment } = library;
  const codePage = options.codePage ?? environment.encoding ?? DEFAULT_SETTINGS.codePage;
  checkEncoding(codePage);
  const application = perSession(() => new code.application());
  return {
    options,
    library,
    locale: { ...DEFAULT_SETTINGS.locale, ...environment.locale, ...options.locale },
    clock: options.clock ?? environment.clock ?? DEFAULT_SETTINGS.clock,
    codePage,
    lines: code.lines,
    posted: [],
    owned: new Map(),
    held: new Set(),
    closed: false,
    commandLine: '',
    deadline: Number.POSITIVE_INFINITY,
    classNamed: (name) => code.classes.get(name),
    global: (name) => (name === 'application' ? application() : code.globals[name]),
  };
}

/** Runs the Constructor scripts of a new session's globals. */
export function* starting(code: Code, context: Context): Steps<void> {
  yield* constructingMembers(unconstructed(code.globals));
  yield* constructing(context.global('application') as Application);
}

/** Lets go of connections and files. If one commit fails, the rest are rolled back. */
export async function releaseAll({ held }: Context, commit: boolean): Promise<void> {
  const failures: unknown[] = [];
  for (const resource of [...held]) {
    held.delete(resource);
    await resource.release(commit && failures.length === 0).catch((error) => failures.push(error));
  }
  if (failures.length > 0) throw failures[0];
}
