// Calls for a server, which wants every failure thrown and has no use for return codes.
import type { Control } from '@pbds/definition';
import type { JsonValue } from '@pbds/import';
import { storeOf } from './data-store';
import { type RetrieveOptions, retrieve } from './database/retrieve';
import { type UpdateOptions, update } from './database/update';
import type { UpdatePlan } from './database/update-plan';
import type { Design } from './design/design';
import { inTurn } from './editing/pace';
import { refine } from './editing/rearranging';
import { displayedCompute } from './evaluate/display-values';
import { loadJsonStrictly, type StrictJsonOptions } from './exchange/strict-json';
import type { AnyDataStore } from './face-types';

export function designOf(dataStore: AnyDataStore): Design {
  return storeOf(dataStore).view.design;
}

export function retrieveOrThrow(
  dataStore: AnyDataStore,
  args: readonly unknown[],
  options: RetrieveOptions,
): Promise<number> {
  return retrieve(storeOf(dataStore), args, options);
}

export function updateOrThrow(dataStore: AnyDataStore, options: UpdateOptions): Promise<UpdatePlan['counts']> {
  return update(storeOf(dataStore), options);
}

/** See `loadJsonStrictly`. */
export function importJsonStrictly(dataStore: AnyDataStore, json: JsonValue, options?: StrictJsonOptions): number {
  return loadJsonStrictly(storeOf(dataStore).view, json, options);
}

/** See `refine`. The store's own criteria stay. */
export function refineRows(
  dataStore: AnyDataStore,
  { filter = '', sort = '' }: { filter?: string; sort?: string },
): Promise<void> {
  const store = storeOf(dataStore);
  return inTurn(store.view.rows, (turn) => refine(store, turn, filter, sort));
}

/** Any computed field, named or not, as the screen would show it at a row. */
export function displayedControl(dataStore: AnyDataStore, control: Control, row: number): string {
  const { view } = storeOf(dataStore);
  return displayedCompute(view, view.context(), control, row - 1);
}
