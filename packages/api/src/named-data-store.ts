// A class's constructor cannot choose its type arguments by a name, so the public DataStore is the class under a wider type.
import {
  DataStore as DataStoreClass,
  type Environment,
  type Library,
  type PlainRow,
  type RetrievalArgument,
} from '@pbds/core';
import type { Definition } from '@pbds/definition';
import type { DataContext } from '@pbds/sql';

/**
 * The DataWindows whose names give a DataStore its types. It is empty until a program adds the list that
 * `pbds convert --types` writes.
 *
 * @example
 * import type { DataWindows as Shop } from './definitions/datawindows.generated.js';
 * declare module 'pb-datastore' {
 *   interface DataWindows extends Shop {}
 * }
 */
// biome-ignore lint/suspicious/noEmptyInterface: programs add the members
export interface DataWindows {}

/** The DataStore of one of the `DataWindows`, such as `DataStoreOf<'d_orders'>`. */
export type DataStoreOf<Name extends keyof DataWindows> = DataStore<
  DataWindows[Name][0],
  DataWindows[Name][1],
  DataWindows[Name][2]
>;

/** PowerBuilder's DataStore. Rows and columns count from 1. After a method gives a failure code, `lastError` says why. */
export interface DataStore<Row = PlainRow, Args extends readonly unknown[] = RetrievalArgument[], Kinds = unknown>
  extends DataStoreClass<Row, Args, Kinds> {}

export interface DataStoreConstructor {
  // A call or an `extends` that gives its own type arguments gives at most three, and so never meets this signature.
  /** Opens one of the `DataWindows`, with the types of its rows and arguments. */
  new <Name extends keyof DataWindows, _2, _3, _4>(
    dataObject: Name,
    source?: DataContext | Library,
    environment?: Environment,
  ): DataStoreOf<Name>;
  /**
   * Opens a DataWindow, given by its definition or by its name in a library. `source` is the database that `connect`
   * gave, or a library alone. `environment` sets the clock and the locale.
   */
  new <Row = PlainRow, Args extends readonly unknown[] = RetrievalArgument[], Kinds = unknown>(
    dataObject?: string | Definition,
    source?: DataContext | Library,
    environment?: Environment,
  ): DataStore<Row, Args, Kinds>;
  readonly prototype: typeof DataStoreClass.prototype;
}

// The bundler puts an underscore before the name of a class that refers to itself.
Object.defineProperty(DataStoreClass, 'name', { value: 'DataStore' });

export const DataStore: DataStoreConstructor = DataStoreClass;
