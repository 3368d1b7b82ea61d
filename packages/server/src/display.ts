// Rows as the explorer shows them: under their labels, with display formats, code tables and computed fields.
import { DataStore, displayedCompute, displayedText, retrieve } from '@pbds/core';
import { type Control, columnLabel, type Definition, propertyFlag, propertyText } from '@pbds/definition';
import { filterSlots } from '@pbds/expression';
import type { DataContext } from '@pbds/sql';
import { DataStoreError, isNumeric } from '@pbds/values';
import type { Query } from './query';

/** The explorer is for looking: it reads no more rows than this. */
const MOST_ROWS = 50_000;
const PAGE_ROWS = 100;
const STOP = 1;

type Store = DataStore['store'];

const place = (control: Control, name: string) =>
  Number.parseInt(propertyText(control.properties, name) ?? '', 10) || 0;
const isShown = (control: Control) => propertyFlag(control.properties, 'visible', true);
const isBelow = (a: Control, b: Control) => place(a, 'y') > place(b, 'y') + place(b, 'height') / 2;
const inReadingOrder = (a: Control, b: Control) =>
  Number(isBelow(a, b)) - Number(isBelow(b, a)) || place(a, 'x') - place(b, 'x');

/** A computed field that cannot run shows its error's code, and leaves the rest of the row readable. */
function computedText(store: Store, control: Control, index: number): string {
  try {
    return displayedCompute(store.rowContext(), control, index);
  } catch (error) {
    if (error instanceof DataStoreError) return `#${error.code}`;
    throw error;
  }
}

function shownColumns(store: Store) {
  const { definition, layout } = store;
  const heading = (name: string) => ({ name, label: columnLabel(definition, name) ?? name });
  const column = (at: number) => ({
    ...heading(layout.field(at).name),
    alignRight: isNumeric(layout.field(at).type) && !layout.rulesOf(at).dropDown && !layout.rulesOf(at).usesCodeTable,
    text: (index: number) => displayedText(store, at, store.buffers.primary.at(index)),
  });
  const compute = (control: Control) => ({
    ...heading(control.name ?? ''),
    alignRight: place(control, 'alignment') === 1,
    text: (index: number) => computedText(store, control, index),
  });
  // A group's header holds columns that its detail rows leave out.
  const bands = [/^header\./i, /^detail$/i].flatMap((band) =>
    definition.controls.filter((control) => band.test(control.band ?? '') && isShown(control)).sort(inReadingOrder),
  );
  const shown = bands.flatMap((control) => {
    const at = (control.id ?? 0) - 1;
    if (control.kind === 'column' && layout.fields[at]) return column(at);
    return control.kind === 'compute' ? compute(control) : [];
  });
  return shown.length > 0 ? shown : layout.fields.map((_, at) => column(at));
}

function totals(store: Store) {
  const last = store.buffers.primary.length - 1;
  return store.definition.controls
    .filter(
      (control) => control.kind === 'compute' && /^(summary|footer)$/i.test(control.band ?? '') && isShown(control),
    )
    .map((control) => ({ name: control.name ?? '', text: computedText(store, control, last) }));
}

export async function displayedPage(definition: Definition, db: DataContext, query: Query, signal: AbortSignal) {
  const rows = new DataStore(definition, db);
  const { store } = rows;
  let truncated = false;
  rows.on('RetrieveRow', ({ row }) => {
    query.onRead?.(row);
    truncated = row >= MOST_ROWS;
    return truncated ? STOP : 0;
  });
  await retrieve(store, query.args, { signal });
  const { primary } = store.buffers;
  if (query.filter?.trim()) primary.assign(filterSlots(store.layout.filter(query.filter), store.rowContext()).kept);
  if (query.sort?.trim()) primary.assign(store.layout.sort(query.sort).sort(store.rowContext()));
  const columns = shownColumns(store);
  const { offset = 0, limit = PAGE_ROWS } = query;
  const length = Math.max(0, Math.min(limit, primary.length - offset));
  return {
    columns: columns.map(({ name, label, alignRight }) => ({ name, label, alignRight })),
    rows: Array.from({ length }, (_, at) => columns.map(({ text }) => text(offset + at))),
    totals: totals(store),
    count: primary.length,
    truncated,
  };
}
