import * as api from '@pbds/api';
import { loadModule } from '@pbds/migrate';
import * as runtime from '@pbds/runtime';
import { DataStoreError } from '@pbds/values';

/** The application gets this very copy of the package, so it needs no node_modules of its own. */
const PROVIDED = { 'pb-datastore': () => api, 'pb-datastore/runtime': () => runtime };

/** Loads what `migrate` wrote, or a hand-written module of the same shape. */
export async function loadApplication(location: string): Promise<runtime.ScriptApplication> {
  const { default: application } = await loadModule(location, PROVIDED);
  if (application instanceof runtime.ScriptApplication) return application;
  const message = `${location}: the default export must come from defineApplication()`;
  throw new DataStoreError('BAD_APPLICATION', message, { file: location });
}
