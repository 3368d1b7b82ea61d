import type { Property } from '../properties/property';
import type { Store } from '../store';

/** `DataWindow.Data` and the properties under it, by their lower-case path after `DataWindow.`. */
export function exportedDataProperty(_store: Store, _path: string): Property | undefined {
  return undefined;
}
