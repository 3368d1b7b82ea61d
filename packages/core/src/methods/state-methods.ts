import { invalidArgument } from '@pbds/values';
import type { Ref } from '../enums';
import { notApplicable } from '../errors';
import { requireSameColumns } from '../rows/moving';
import { applyChanges, changesOf, setChangesFailureCode } from '../state/changes';
import { fullState, restoreFullState } from '../state/full-state';
import type { Store } from '../store';
import { asRef } from './arguments';
import { PropertyMethods } from './property-methods';
import { NULL, StoreBase } from './store-base';

function share(store: Store, secondary: Store): void {
  const { owner } = store;
  secondary.requireDefinition();
  if (secondary === owner) throw invalidArgument('A DataStore cannot share data with itself');
  if (owner.definition.crosstab || secondary.definition.crosstab) throw notApplicable('A crosstab cannot share data');
  requireSameColumns(owner.layout.fields, secondary.layout.fields);
  secondary.stopSharing();
  secondary.sharedFrom = owner;
  secondary.buffers = owner.buffers;
  secondary.resetCursor();
  owner.sharedWith.add(secondary);
}

/** Sharing rows between stores, and carrying them elsewhere as bytes. */
export class StateMethods<Row> extends PropertyMethods<Row> {
  /** Makes another store, with the same column types, work on this one's buffers. */
  ShareData(secondary: StoreBase): number {
    if (secondary === null) return NULL;
    return this.store.attempt(() => {
      if (!(secondary instanceof StoreBase)) throw invalidArgument('Data is shared with a DataStore');
      share(this.store, secondary.store);
    });
  }

  /** Ends sharing: for this store if it is a secondary, else for all its secondaries. They are left empty. */
  ShareDataOff(): number {
    return this.store.attempt(() => this.store.stopSharing());
  }

  /** The definition, all buffers, statuses and original values, as bytes for SetFullState. */
  GetFullState(): Uint8Array;
  /** PowerBuilder's form: gives the number of rows. */
  GetFullState(state: Ref<Uint8Array>): number;
  GetFullState(state?: Ref<Uint8Array>): Uint8Array | number {
    if (state === undefined) return fullState(this.store);
    const result = this.store.attempt(() => {
      asRef(state).value = fullState(this.store);
    });
    return result === 1 ? this.RowCount() : result;
  }

  /** Gives 1 if the store had the same DataWindow, 2 if another, 3 if none, and -1 on failure. */
  SetFullState(state: Uint8Array): number {
    if (state === null) return NULL;
    try {
      return restoreFullState(this.store, state);
    } catch (error) {
      return this.store.fail(error);
    }
  }

  /** The modified and deleted rows, as bytes for SetChanges. */
  GetChanges(): Uint8Array;
  /** PowerBuilder's form: gives the number of changed rows. */
  GetChanges(changes: Ref<Uint8Array>): number;
  GetChanges(changes?: Ref<Uint8Array>): Uint8Array | number {
    if (changes !== undefined && !this.store.hasDefinition) return this.store.attempt(() => {});
    const { bytes, count } = changesOf(this.store);
    if (changes === undefined) return bytes;
    asRef(changes).value = bytes;
    return count;
  }

  /** Gives 1; -1 on failure or for no changes at all; -3 if the columns differ. */
  SetChanges(changes: Uint8Array): number {
    if (changes === null) return NULL;
    try {
      this.store.requireDefinition();
      applyChanges(this.store, changes);
      return 1;
    } catch (error) {
      return this.store.fail(error, setChangesFailureCode(error));
    }
  }
}
