/** A model together with what has happened to it since it was loaded. */
export interface ModelEntry<T> {
  state: 'notModified' | 'dataModified' | 'new' | 'newModified' | 'deleted';
  current: T;
  original: T;
  /** The names of the fields that were changed. */
  modified: readonly string[];
}
