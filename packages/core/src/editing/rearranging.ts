// Filter, Sort and GroupCalc as methods: at either pace, and with what they do to the cursor.
import { filterSlots } from '@pbds/expression';
import { applyFilter, applySort, recalculateGroups } from '../evaluate/arranging';
import type { Steps } from '../steps';
import { type Editor, prefetchComputes, prefetchGroups } from './editor';
import type { Pace } from './pace';

export function* filterRows(editor: Editor, pace: Pace): Steps<void> {
  const { view } = editor;
  if (yield* pace.evaluate(() => applyFilter(view))) view.cursor.rewind();
  yield* prefetchComputes(editor, pace);
}

export function* sortRows(editor: Editor, pace: Pace): Steps<void> {
  const { view } = editor;
  yield* pace.evaluate(() => applySort(view));
  view.cursor.rewind();
  yield* prefetchComputes(editor, pace);
}

export function* groupRows(editor: Editor, pace: Pace): Steps<void> {
  const { view } = editor;
  yield* prefetchGroups(editor, pace);
  yield* pace.evaluate(() => recalculateGroups(view));
  yield* prefetchComputes(editor, pace);
}

/** Hides the rows of the primary buffer that fail a further filter, and sorts the rest. Either text may be blank. */
export function* refine(editor: Editor, pace: Pace, filter: string, sort: string): Steps<void> {
  const { view } = editor;
  if (filter.trim()) {
    const { kept, dropped } = yield* pace.evaluate(() => filterSlots(view.design.filter(filter), view.context()));
    view.buffers.arrange(kept, [...dropped.reverse(), ...view.buffers.filtered.slice()]);
  }
  if (sort.trim()) yield* pace.evaluate(() => applySort(view, { text: sort, author: view }));
  if (!filter.trim() && !sort.trim()) return;
  yield* prefetchGroups(editor, pace);
  view.rows.regroup();
  yield* prefetchComputes(editor, pace);
}
