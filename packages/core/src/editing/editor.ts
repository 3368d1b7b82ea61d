import { requireComputes, requireGroups } from '../evaluate/prefetch';
import type { View } from '../evaluate/view';
import type { Steps } from '../steps';
import type { Events } from './events';
import type { Pace } from './pace';

/** What entering and loading rows takes of a store. */
export interface Editor {
  readonly view: View;
  readonly events: Events;
  /** The views of all the stores that share these rows, this one's too. */
  readonly sharers: readonly View[];
}

/** Fetches what the computed fields of all sharing stores need, for the rows from index `first` up to `end`. */
export function* prefetchComputes({ sharers }: Editor, pace: Pace, first?: number, end?: number): Steps<void> {
  for (const view of sharers)
    if (view.host.functions.hasAny) yield* pace.prefetch(() => requireComputes(view, first, end));
}

export function* prefetchGroups({ sharers }: Editor, pace: Pace): Steps<void> {
  for (const view of sharers) if (view.host.functions.hasAny) yield* pace.prefetch(() => requireGroups(view));
}
