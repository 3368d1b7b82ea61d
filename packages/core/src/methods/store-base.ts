import type { Definition } from '@pbds/definition';
import type { DataContext } from '@pbds/sql';
import { type DataStoreError, invalidArgument } from '@pbds/values';
import { dataWindowNotFound } from '../errors';
import type { EventHandler, EventName } from '../events';
import { checkedDefinition, type Environment, Library } from '../library';
import { Store } from '../store';

/** A column or computed field by name, or a column by its number from 1. A typed row makes a wrong name a compile error. */
export type ColumnOf<Row> = Exclude<keyof Row & string, '#computes'> | number | `#${number}`;

/** The library that `connect` attached to a DataContext. */
export function libraryOf(context: DataContext): Library | undefined {
  return 'library' in context && context.library instanceof Library ? context.library : undefined;
}

export function openDataObject(store: Store, dataObject: string | Definition): void {
  if (typeof dataObject !== 'string') store.open(checkedDefinition(dataObject));
  else if (dataObject === '') store.open();
  else if (store.library) store.open(store.library.get(dataObject));
  else throw dataWindowNotFound(dataObject, 'a name needs a Library, or a DataContext that was connected with one');
  store.dataObject = store.definition.name;
}

/** The first layer of DataStore: its state, its DataWindow and its events. Each further layer adds a family of methods. */
export class StoreBase {
  /** @internal */
  store: Store;

  constructor(dataObject?: string | Definition, source?: DataContext | Library, environment?: Environment) {
    const context = source instanceof Library ? undefined : (source ?? undefined);
    if (context !== undefined && typeof context.query !== 'function') {
      throw invalidArgument('The second argument of DataStore is a DataContext or a Library; is an await missing?');
    }
    this.store = new Store(context ? libraryOf(context) : (source as Library | undefined), environment);
    this.store.context = context;
    if (dataObject !== undefined) openDataObject(this.store, dataObject);
  }

  /** Why the last method that returned a failure code failed. */
  get lastError(): DataStoreError | undefined {
    return this.store.lastError;
  }

  /** The DataWindow as it stands now, with what Modify, SetFilter and SetSort changed. */
  get definition(): Definition {
    return this.store.currentDefinition;
  }

  /** The DataWindow's name. Assigning it empties the store and, as in PowerBuilder, drops its DataContext. */
  get DataObject(): string {
    return this.store.dataObject;
  }

  set DataObject(name: string) {
    openDataObject(this.store, name);
    this.store.context = undefined;
  }

  on<Name extends EventName>(event: Name, handler: EventHandler<Name>): this {
    this.store.events.add(event, handler);
    return this;
  }

  off<Name extends EventName>(event: Name, handler: EventHandler<Name>): this {
    this.store.events.remove(event, handler);
    return this;
  }
}

/** PowerBuilder's methods give null when an argument is null. The types leave that out, as TypeScript callers pass none. */
export const NULL = null as never;
