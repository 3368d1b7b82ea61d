// Works out a graph's points from the rows.
import { constantOf } from '@pbds/definition';
import { compareDictionary, Group, splitExpressions } from '@pbds/expression';
import { formatValue, isDecimal } from '@pbds/values';
import { drawChart } from '../graph/chart';
import type { Chart, ChartKind } from '../graph/types';
import type { Box, Item } from '../page';
import type { Part } from './plan';
import { rowsFrom, type Scene } from './scene';

/** By `graphtype`, from 1. The solid and 3D types are drawn as their flat kin. */
const KINDS = 'area bar bar bar bar bar column column column column column line pie scatter area line pie'.split(
  ' ',
) as ChartKind[];
const STACKED_TYPES = [5, 6, 10, 11];
const [ALL_ROWS, PAGE_ROWS] = [0, -1];
const [UNSORTED, DESCENDING] = [0, 2];

/** The rows that have one value of the category or the series. */
interface Class {
  readonly label: string;
  readonly value: unknown;
  readonly rows: number[];
}

function compare({ value: a }: Class, { value: b }: Class): number {
  if (a === null || b === null) return Number(b === null) - Number(a === null);
  return typeof a === 'string' ? compareDictionary(a, String(b)) : Number(a) - Number(b);
}

function classesOf(scene: Scene, text: string, rows: readonly number[], order: number): Class[] {
  const { source } = scene;
  if (text.trim() === '') return [{ label: '', value: null, rows: [...rows] }];
  const parts = splitExpressions(text).map((each) => source.expression(each));
  const classes = new Map<string, Class>();
  for (const row of rows) {
    const key = parts.map((part) => part.text(source.rows, row)).join(' ');
    if (!classes.has(key)) {
      const labels = parts.map(({ column, text: textAt }, at) =>
        column === undefined
          ? textAt.call(parts[at], source.rows, row)
          : source.shown({ kind: 'column', id: column + 1, properties: {} }, row, '').text,
      );
      classes.set(key, {
        label: labels.join(' '),
        value: parts.length === 1 ? parts[0]?.evaluate(source.rows, row) : key,
        rows: [],
      });
    }
    classes.get(key)?.rows.push(row);
  }
  const found = [...classes.values()];
  return order === UNSORTED ? found : found.sort((a, b) => (order === DESCENDING ? compare(b, a) : compare(a, b)));
}

/** An aggregate is asked once for all the rows of a point. Plain values are added up. */
function pointOf(scene: Scene, text: string, rows: readonly number[]): number | null {
  const compiled = scene.source.expression(text);
  scene.graphRows = new Group();
  for (const row of rows) scene.graphRows.indexes.push(row);
  const values = (compiled.needsAllRows ? rows.slice(0, 1) : rows).map((row) =>
    compiled.evaluate(scene.source.rows, row),
  );
  scene.graphRows = undefined;
  const numbers = values
    .filter((value) => typeof value === 'number' || isDecimal(value))
    .map(Number)
    .filter(Number.isFinite);
  return numbers.length === 0 ? null : numbers.reduce((sum, number) => sum + number, 0);
}

function chartOf(scene: Scene, part: Part, row: number): Chart {
  const text = (name: string) => constantOf(part.control.properties, name) ?? '';
  const number = (name: string, absent = 0) => (text(name) === '' ? absent : Number(text(name)));
  const caption = (name: string) => (scene.setting(part, name, row) ?? '').replace(/^\(none\)$/i, '');
  const [range, type] = [number('range'), number('graphtype', 7)];
  const [first, last] = range === PAGE_ROWS && scene.pageRows ? scene.pageRows : [0, scene.rowCount - 1];
  const rows = ((range > ALL_ROWS && scene.groupAt(range, row)) || rowsFrom(first, last)).indexes;
  const kind = KINDS[type - 1];
  if (kind === undefined)
    scene.sheet.notes.remark(`The graph ${scene.nameOf(part)} has type ${type}, and was drawn as columns`);

  const categories = classesOf(scene, text('category'), rows, number('category.sort', 1));
  const categoryOf = new Map(categories.flatMap((category, at) => category.rows.map((each) => [each, at] as const)));
  const [values, seriesTexts] = [text('values'), text('series')].map((list) =>
    list.trim() ? splitExpressions(list) : [],
  ) as [string[], string[]];
  const series = values.flatMap((value, at) => {
    // Several values pair off with as many series.
    const own = seriesTexts.length === values.length ? (seriesTexts[at] as string) : text('series');
    return classesOf(scene, own.replace(/^\s*@overlay~?t?\s*/i, ''), rows, number('series.sort', 1)).map(
      ({ label, rows: members }) => {
        const byCategory = categories.map((): number[] => []);
        for (const member of members) byCategory[categoryOf.get(member) as number]?.push(member);
        const name = label.replace(/^@overlay\s*/i, '') || (values.length > 1 ? value.trim() : '');
        return { name, points: byCategory.map((each) => pointOf(scene, value, each)) };
      },
    );
  });
  const format = text('values.dispattr.format').replace(/^\[general\]$/i, '') || '#,##0.######';
  const isFixed = number('values.autoscale', 1) === 0 && number('values.maximumvalue') > number('values.minimumvalue');
  return {
    kind: kind ?? 'column',
    isStacked: STACKED_TYPES.includes(type),
    title: caption('title'),
    categoryTitle: caption('category.label'),
    valueTitle: caption('values.label'),
    hasLegend: number('legend') !== 0,
    face: text('title.dispattr.font.face') || 'Arial',
    categories: categories.map(({ label }) => label),
    positions: categories.map(({ value }, at) => (typeof value === 'number' || isDecimal(value) ? Number(value) : at)),
    series,
    limits: isFixed ? [number('values.minimumvalue'), number('values.maximumvalue')] : undefined,
    format: (value) =>
      formatValue(value, { kind: 'double', scale: undefined }, format, scene.source.rows.locale).replace(/[.,]$/, ''),
  };
}

export function drawGraph(out: Item[], scene: Scene, part: Part, row: number, box: Box): void {
  const chart = scene.attempt<Chart | undefined>(part, row, () => chartOf(scene, part, row), undefined);
  if (chart) drawChart(out, scene.sheet.fonts, chart, box);
}
