// Rows as the explorer shows them: under their labels, with display formats, code tables and computed fields.
import { DataStore, designOf, displayedControl, refineRows, retrieveOrThrow } from '@pbds/core';
import { type Control, columnLabel, propertyFlag, propertyText, splitConditional } from '@pbds/definition';
import { DataStoreError, isNumeric } from '@pbds/values';
import type { Retrieval } from './retrieval';

/** The explorer is for looking: it reads no more rows than this. */
const MOST_ROWS = 50_000;
const PAGE_ROWS = 100;

const place = (control: Control, name: string) =>
  Number.parseInt(propertyText(control.properties, name) ?? '', 10) || 0;
const isShown = (control: Control) => propertyFlag(control.properties, 'visible', true);
const isBelow = (a: Control, b: Control) => place(a, 'y') > place(b, 'y') + place(b, 'height') / 2;
const inReadingOrder = (a: Control, b: Control) =>
  Number(isBelow(a, b)) - Number(isBelow(b, a)) || place(a, 'x') - place(b, 'x');

/** A computed field that cannot run shows its error's code, and leaves the rest of the row readable. */
function computedText(store: DataStore, control: Control, index: number): string {
  try {
    return displayedControl(store, control, index + 1);
  } catch (error) {
    if (error instanceof DataStoreError) return `#${error.code}`;
    throw error;
  }
}

function shownColumns(store: DataStore) {
  const design = designOf(store);
  const { definition } = design;
  const heading = (name: string) => ({ name, label: columnLabel(definition, name) ?? name });
  const column = (at: number, control?: Control) => ({
    ...heading(design.field(at).name),
    control,
    alignRight: isNumeric(design.field(at).type) && !design.rulesOf(at).dropDown && !design.rulesOf(at).usesCodeTable,
    text: (index: number) => store.GetItemFormattedString(index + 1, at + 1),
  });
  const compute = (control: Control) => ({
    ...heading(control.name ?? ''),
    control,
    alignRight: place(control, 'alignment') === 1,
    text: (index: number) => computedText(store, control, index),
  });
  // A group's header holds columns that its detail rows leave out.
  const bands = [/^header\./i, /^detail$/i].flatMap((band) =>
    definition.controls.filter((control) => band.test(control.band ?? '') && isShown(control)).sort(inReadingOrder),
  );
  const shown = bands.flatMap((control) => {
    const at = (control.id ?? 0) - 1;
    if (control.kind === 'column' && design.fields[at]) return column(at, control);
    return control.kind === 'compute' ? compute(control) : [];
  });
  return shown.length > 0 ? shown : design.fields.map((_, at) => column(at));
}

function totals(store: DataStore) {
  const last = store.RowCount() - 1;
  return store.definition.controls
    .filter(
      (control) => control.kind === 'compute' && /^(summary|footer)$/i.test(control.band ?? '') && isShown(control),
    )
    .map((control) => ({ name: control.name ?? '', text: computedText(store, control, last) }));
}

/** How much of the width of one control lies under another. */
function overlap(a: Control, b: Control | undefined): number {
  if (b?.band?.toLowerCase() !== 'detail') return Number.NEGATIVE_INFINITY;
  const rightOf = (control: Control) => place(control, 'x') + place(control, 'width');
  return Math.min(rightOf(a), rightOf(b)) - Math.max(place(a, 'x'), place(b, 'x'));
}

/** The trailers of the groups that end among some rows, innermost first. Each value is in the column that it stands under. */
function groupTotals(store: DataStore, columns: readonly { control?: Control }[], offset: number, length: number) {
  const { groups, controls } = store.definition;
  const trailers = groups.toReversed().map(({ level }) => ({
    level,
    values: controls
      .filter(
        (each) =>
          each.band?.toLowerCase() === `trailer.${level}` && /^(compute|text)$/.test(each.kind) && isShown(each),
      )
      .sort(inReadingOrder)
      .map((control) => {
        const overlaps = columns.map((column) => overlap(control, column.control));
        return { control, column: overlaps.indexOf(Math.max(...overlaps)) };
      }),
  }));
  const textOf = (control: Control, index: number) =>
    control.kind === 'compute'
      ? computedText(store, control, index)
      : splitConditional(propertyText(control.properties, 'text') ?? '').constant;
  return Array.from({ length }, (_, at) => offset + at).flatMap((index) =>
    trailers
      .filter(({ values }) => values.length > 0)
      .filter(({ level }) => index + 1 === store.RowCount() || store.FindGroupChange(index + 2, level) === index + 2)
      .map(({ level, values }) => ({
        after: index - offset,
        level,
        cells: columns.map((_, at) =>
          values
            .filter(({ column }) => column === at)
            .map(({ control }) => textOf(control, index))
            .join(' '),
        ),
      })),
  );
}

export async function displayedPage({ definition, db, query, onHold }: Retrieval, signal: AbortSignal) {
  const store = new DataStore(definition, db);
  const onRead = (rows: number) => {
    query.onRead?.(rows);
    onHold(rows);
  };
  await retrieveOrThrow(store, query.args, { signal, mostRows: MOST_ROWS, onRead });
  const truncated = store.RowCount() + store.FilteredCount() >= MOST_ROWS;
  await refineRows(store, query);
  if (definition.groups.length > 0) await store.GroupCalcAsync();
  const count = store.RowCount();
  const columns = shownColumns(store);
  const { offset = 0, limit = PAGE_ROWS } = query;
  const length = Math.max(0, Math.min(limit, count - offset));
  return {
    columns: columns.map(({ name, label, alignRight }) => ({ name, label, alignRight })),
    rows: Array.from({ length }, (_, at) => columns.map(({ text }) => text(offset + at))),
    groupTotals: groupTotals(store, columns, offset, length),
    totals: totals(store),
    count,
    truncated,
  };
}
