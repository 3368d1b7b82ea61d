import type { Library } from '@pbds/api';
import { loadApplication } from '@pbds/migrate';
import type { ServeOptions } from '@pbds/server';
import { DataStoreError } from '@pbds/values';
import { usage } from '../usage';

export interface ExposureFlags {
  readonly expose?: string[];
  readonly timeLimit: string;
}

/** Adds an application to the library, and gives the options of the server that follow from it. */
export async function exposureOf(app: string, library: Library, flags: ExposureFlags): Promise<Partial<ServeOptions>> {
  const timeLimitSeconds = Number(flags.timeLimit);
  if (!(timeLimitSeconds > 0)) throw usage(`--time-limit takes a number of seconds, not "${flags.timeLimit}"`);
  const { application, exports } = await loadApplication(app, { timed: true });
  const hook = <Name extends 'admit' | 'authorize' | 'rules' | 'prepare'>(name: Name) => {
    if (exports[name] === undefined || typeof exports[name] === 'function') return exports[name] as ServeOptions[Name];
    throw new DataStoreError('BAD_APPLICATION', `${app}: the export ${name} must be a function`, { file: app });
  };
  const given = library.names();
  await application.complete(library);
  const named = flags.expose?.filter((name) => library.has(name));
  return {
    application,
    timeLimitSeconds,
    expose: flags.expose?.filter((name) => !library.has(name)),
    // Exposing one object must not open every DataWindow that its scripts use.
    dataWindows: named && [...new Set([...given, ...named.map((name) => library.get(name).name)])],
    admit: hook('admit'),
    authorize: hook('authorize'),
    rules: hook('rules'),
    prepare: hook('prepare'),
  };
}
