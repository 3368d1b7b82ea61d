import { Library, loadLibrary } from '@pbds/api';
import type { Value } from '@pbds/values';
import { scriptError } from '../base/errors';
import type { LineMaps } from '../base/places';
import { isAsyncFunction, settled } from '../base/steps';
import { asDeclared } from '../calls/declared-types';
import { fromLibrary, toLibrary } from '../calls/library-values';
import { string } from '../functions/conversions';
import { sessionVariables } from '../objects/life';
import { nameOfClass, type ObjectClass, type Script } from '../objects/power-object';
import { type Declared, parseSignature } from '../objects/signatures';
import { Application, ErrorObject, Message } from '../objects/system-objects';
import type { GlobalScript } from '../outside/by-name';
import { DynamicDescriptionArea, DynamicStagingArea } from '../sql/dynamic-areas';
import { Transaction } from '../sql/transaction';
import { ref } from '../variables/refs';
import { LentSessions } from './lent-sessions';
import { SYSTEM_CLASSES } from './system-classes';

/** The global variables that every application has. Its own extend these. */
export class SystemGlobals {
  message: Message = new Message();
  error: ErrorObject = new ErrorObject();
  sqlca: Transaction = new Transaction();
  sqlda: DynamicDescriptionArea = new DynamicDescriptionArea();
  sqlsa: DynamicStagingArea = new DynamicStagingArea();
}

export interface ApplicationParts {
  readonly application?: ObjectClass<Application>;
  /** From `sessionVariables`. */
  readonly globals?: SystemGlobals;
  readonly classes?: readonly ObjectClass[];
  /** By signature, such as `string f_code(long al_id)`. DataWindow expressions can call them too. */
  readonly functions?: Readonly<Record<string, (...args: never[]) => unknown>>;
  /** The DataWindows, or what `loadLibrary` loads them from. */
  readonly definitions?: string | readonly string[] | Library;
  readonly lines?: LineMaps;
}

/** An expression's values have looser types than a script's: its booleans are numbers, and its dates are text. */
function fromExpression(value: Value, parameter: Declared): unknown {
  const given = fromLibrary(value);
  if (parameter.type === 'boolean' && typeof value === 'number') return value !== 0;
  if (parameter.type === 'string' && value !== null) return string(given);
  const isMoment = ['date', 'time', 'datetime'].includes(parameter.type) && typeof value === 'string';
  const text = parameter.type === 'time' && isMoment ? value.replace(/^\S+ /, '') : value;
  return asDeclared(isMoment ? fromLibrary(text, parameter.type) : given, parameter);
}

function forExpressions(
  overloads: readonly GlobalScript[],
  sessions: LentSessions,
): Parameters<Library['registerFunction']>[1] {
  const call = (values: readonly Value[]) => {
    const found = overloads.find(({ signature }) => signature.parameters.length === values.length);
    if (found === undefined) {
      throw scriptError(
        'noDynamicFunction',
        `${overloads[0]?.signature.name} does not take ${values.length} arguments`,
      );
    }
    const args = found.signature.parameters.map((parameter, at) => {
      const value = fromExpression(values[at] ?? null, parameter);
      return parameter.ref ? ref(value) : value;
    });
    return found.script(...args);
  };
  // The library tells by this whether to call it at once or to await it first.
  if (overloads.some(({ script }) => isAsyncFunction(script))) {
    return async function (...values) {
      return toLibrary(await sessions.awaited(this.db, () => call(values)));
    };
  }
  return function (...values) {
    return toLibrary(
      settled(
        sessions.now(this.db, () => call(values)),
        'A global function',
      ),
    );
  };
}

/** An application's code. It holds no state, so any number of sessions can share it. */
export class ScriptApplication {
  readonly application: ObjectClass<Application>;
  readonly globals: SystemGlobals;
  readonly functions: readonly GlobalScript[];
  readonly lines: LineMaps | undefined;
  /** By lower-case name, the system's included. */
  readonly classes: ReadonlyMap<string, ObjectClass>;
  private readonly definitions: ApplicationParts['definitions'];
  private loaded: Promise<Library> | undefined;

  constructor(parts: ApplicationParts) {
    this.application = parts.application ?? Application;
    this.globals = parts.globals ?? sessionVariables(SystemGlobals);
    this.lines = parts.lines;
    this.definitions = parts.definitions;
    const own = [this.application, ...(parts.classes ?? [])];
    this.classes = new Map([...SYSTEM_CLASSES, ...own.map((type) => [nameOfClass(type).toLowerCase(), type] as const)]);
    this.functions = Object.entries(parts.functions ?? {}).map(([text, script]) => ({
      signature: parseSignature(text),
      script: script as Script,
    }));
  }

  /** The DataWindows, whose expressions can call the global functions. */
  library(): Promise<Library> {
    const { definitions } = this;
    this.loaded ??= (async () =>
      this.addFunctionsTo(
        definitions instanceof Library ? definitions : definitions ? await loadLibrary(definitions) : new Library(),
      ))();
    return this.loaded;
  }

  /** Gives a library the global functions and the DataWindows that it does not have yet. */
  async complete(library: Library): Promise<Library> {
    const own = await this.library();
    for (const name of own.names()) if (!library.has(name)) library.add(own.get(name));
    if (library !== own) library.errors.push(...own.errors);
    return this.addFunctionsTo(library);
  }

  /** Registers the global functions that the library does not have yet. */
  addFunctionsTo(library: Library): Library {
    const sessions = new LentSessions(this, library);
    for (const {
      signature: { name },
    } of this.functions) {
      if (library.globalFunction(name) !== undefined) continue;
      library.registerFunction(
        name,
        forExpressions(
          this.functions.filter(({ signature }) => signature.name === name),
          sessions,
        ),
      );
    }
    return library;
  }
}

/**
 * Makes an application, as a migrated folder's `index.ts` does. A hand-written module for `--app` exports one as its
 * default.
 * @param parts - `functions` by their PowerScript signatures, `classes`, `globals`, the `application` object, and
 *   `definitions`, which is a Library or the paths of one.
 * @returns The application.
 * @example
 * const app = defineApplication({ functions: { 'long f_double(long al_n)': (n) => n * 2 }, definitions: 'shop' });
 * const session = await openSession(app);
 * (await session.call('f_double', [21])).result; // => 42
 * await session.close();
 */
export const defineApplication = (parts: ApplicationParts): ScriptApplication => new ScriptApplication(parts);
