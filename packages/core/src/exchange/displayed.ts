// The rows as the screen would show them: labels, computed fields and formatted values, placed by position.
import { type Control, columnLabel, propertyFlag, propertyText, splitConditional } from '@pbds/definition';
import { type Chunks, htmlWriter, type RowShape, writeAll } from '@pbds/export';
import type { RowContext } from '@pbds/expression';
import { ColumnTable, dataType, type Field, SlotList } from '@pbds/values';
import { displayedCompute, displayedText, settingAt } from '../evaluate/display-values';
import type { View } from '../evaluate/view';
import type { Family } from './family';
import { shapeOf } from './source';

/** The controls of one line of a band, by the column of the output that each falls in. */
type Line = (Control | undefined)[];
/** A line, and the index of the row that it shows. */
type ShownLine = readonly [Line, number];

const BATCH = 1024;
const ALIGNMENTS = [undefined, 'right', 'center'];

const setting = (control: Control, name: string) => splitConditional(propertyText(control.properties, name) ?? '');
const place = (control: Control, name: string) => Number(setting(control, name).constant) || 0;
const byPlace = (name: string) => (a: Control, b: Control) => place(a, name) - place(b, name);

function shownControls({ definition, design }: View, band: string): Control[] {
  return definition.controls.filter((control) => {
    const hasText =
      control.kind === 'column' ? design.fields[(control.id ?? 0) - 1] : /^(text|compute)$/.test(control.kind);
    const mayShow = propertyFlag(control.properties, 'visible', true) || setting(control, 'visible').expression;
    return hasText && mayShow && control.band?.toLowerCase() === band;
  });
}

/** A band's controls in lines from the top, each line from the left. */
function inLines(controls: readonly Control[]): Control[][] {
  const lines: Control[][] = [];
  for (const control of controls.toSorted(byPlace('y'))) {
    const first = lines.at(-1)?.[0];
    if (first && place(control, 'y') <= place(first, 'y') + place(first, 'height') / 2) lines.at(-1)?.push(control);
    else lines.push([control]);
  }
  return lines.map((line) => line.sort(byPlace('x')));
}

/** Puts each control in the free column whose left edge is nearest. */
function aligned(controls: readonly Control[], edges: readonly number[]): Line {
  const line: Line = [];
  for (const control of controls) {
    const distances = edges.map((edge) => Math.abs(edge - place(control, 'x')));
    line[Math.max(line.length, distances.indexOf(Math.min(...distances)))] = control;
  }
  return line;
}

function cellText(store: Family, control: Control, index: number): string {
  const context = store.view.printContext();
  const current = (name: string) =>
    settingAt(store.view.design, propertyText(control.properties, name) ?? '', context, index);
  if (setting(control, 'visible').expression && /^(0|false)$/.test(current('visible'))) return '';
  if (control.kind === 'text') return current('text').replace(/&(.)/g, '$1');
  if (control.kind === 'column') {
    const isRow = index >= 0 && index < context.slots.length;
    return isRow ? displayedText(store, (control.id as number) - 1, context.slots.at(index)) : '';
  }
  return displayedCompute(store.view, context, control, index, current('format'));
}

function* batchesOf(store: Family, fields: readonly Field[], lines: Iterable<ShownLine>): Iterable<RowContext> {
  const table = new ColumnTable(fields);
  for (const [line, index] of lines) {
    const slot = table.addRows();
    line.forEach((control, column) => {
      if (control) table.vector(column).set(slot, cellText(store, control, index));
    });
    if (table.length < BATCH) continue;
    yield { table, slots: SlotList.range(0, table.length) };
    table.truncate(0);
  }
  yield { table, slots: SlotList.range(0, table.length) };
}

function textShape(store: Family, width: number): RowShape {
  const fields = Array.from({ length: width }, (_, at) => ({ name: `column_${at + 1}`, type: dataType('string') }));
  return { ...shapeOf(store), fields, scope: { fields } };
}

/** All bands, as on one long page. */
export function displayedRows(store: Family): { shape: RowShape; batches: Iterable<RowContext> } {
  const widest = inLines(shownControls(store.view, 'detail')).sort((a, b) => b.length - a.length)[0] ?? [];
  const edges = widest.map((control) => place(control, 'x'));
  let width = 0;
  const band = (name: string) => {
    const lines = inLines(shownControls(store.view, name)).map((line) => aligned(line, edges));
    width = Math.max(width, ...lines.map((line) => line.length));
    return (index: number) => lines.map((line): ShownLine => [line, index]);
  };
  const [header, detail, summary, footer] = [band('header'), band('detail'), band('summary'), band('footer')];
  const context = store.view.printContext();
  const { length } = context.slots;
  const groups = store.view.definition.groups.map((_, at) => ({
    starts: new Set([...(context.groups(at + 1)?.starts ?? []), length]),
    header: band(`header.${at + 1}`),
    trailer: band(`trailer.${at + 1}`),
  }));
  function* lines(): Iterable<ShownLine> {
    yield* header(0);
    for (let index = 0; index < length; index++) {
      for (const group of groups) if (group.starts.has(index)) yield* group.header(index);
      yield* detail(index);
      for (const group of groups.toReversed()) if (group.starts.has(index + 1)) yield* group.trailer(index);
    }
    yield* summary(length - 1);
    yield* footer(length - 1);
  }
  const shape = textShape(store, width);
  return { shape, batches: batchesOf(store, shape.fields, lines()) };
}

/** HTMLTable!: the columns and computed fields of the detail band, under their labels. */
export function htmlTable(store: Family, charset?: string): Chunks {
  const line = inLines(shownControls(store.view, 'detail').filter(({ kind }) => kind !== 'text')).flat();
  const columns = line.map((control) => {
    const name = control.name ?? store.view.design.fields[(control.id ?? 0) - 1]?.name ?? '';
    return { label: columnLabel(store.view.definition, name) ?? name, align: ALIGNMENTS[place(control, 'alignment')] };
  });
  function* lines(): Iterable<ShownLine> {
    for (let index = 0; index < store.view.buffers.primary.length; index++) yield [line, index];
  }
  const shape = textShape(store, line.length);
  return writeAll(htmlWriter(shape, { columns, charset }), batchesOf(store, shape.fields, lines()));
}
