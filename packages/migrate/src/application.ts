import * as api from '@pbds/api';
import * as runtime from '@pbds/runtime';
import { DataStoreError } from '@pbds/values';
import { loadModule } from './load';

/** The application gets this very copy of the package, so it needs no node_modules of its own. */
const PROVIDED = { 'pb-datastore': () => api, 'pb-datastore/runtime': () => runtime };

export interface LoadedApplication {
  readonly application: runtime.ScriptApplication;
  /** All that the module exports, such as the server's hooks. */
  readonly exports: Readonly<Record<string, unknown>>;
}

/** Loads what `migrate` wrote, or a hand-written module of the same shape. `timed` lets a time limit stop its loops. */
export async function loadApplication(location: string, { timed = false } = {}): Promise<LoadedApplication> {
  const exports = await loadModule(location, PROVIDED, timed ? runtime.checkTime : undefined);
  if (exports.default instanceof runtime.ScriptApplication) return { application: exports.default, exports };
  const message = `${location}: the default export must come from defineApplication()`;
  throw new DataStoreError('BAD_APPLICATION', message, { file: location });
}
