import { propertyFlag } from '@pbds/definition';
import type { PrintOptions } from '@pbds/values';
import type { Item, Page } from '../page';
import type { ReportSource } from '../source';
import { pagesAcross } from './across';
import { colorOf } from './colors';
import { labelFlow } from './labels';
import { graphFlow } from './layers';
import { numberIn, paperOf } from './measures';
import { bandsOf, type Part } from './plan';
import { ReportFlow } from './report-flow';
import { type Flow, Scene, type Sheet, type Slice, type Tools } from './scene';

const MOST_COLUMNS = 100;
/** A graph that has a whole page is no taller than this share of its width. */
const GRAPH_SHAPE = 0.75;

function flowOf(scene: Scene, width: number, height: number, footerTrails: boolean): Flow {
  const { style } = scene.source.definition;
  if (style === 'graph') return graphFlow(scene, width, height);
  return style === 'label' ? labelFlow(scene) : new ReportFlow(scene, footerTrails);
}

const openNested = (scene: Scene, { look, control }: Part) =>
  flowOf(scene, look.width, look.height, propertyFlag(control.properties, 'trail_footer', true));

/** How far right the design reaches. */
function extentOf(scene: Scene, outer: readonly string[] = []): number {
  const { plan, source } = scene;
  const path = [...outer, source.definition.name.toLowerCase()];
  if (source.definition.style === 'graph') return Number.isFinite(scene.width) ? scene.width : 0;
  const layers = [plan.background, plan.foreground];
  const parts = bandsOf(plan).flatMap((band) =>
    band.parts.filter(({ look, visible }) => visible && (band.grows || layers.includes(band) || look.y < band.height)),
  );
  return parts.reduce((most, part) => {
    const { x, width } = part.look;
    const nested =
      part.control.kind === 'report' && !path.includes(part.control.dataObject?.toLowerCase() ?? '')
        ? scene.nested(part, 0, width)
        : undefined;
    return x + part.shift >= scene.width
      ? most
      : Math.max(most, x + part.shift + (nested ? extentOf(nested, path) : width));
  }, 0);
}

/** One measured page: its newspaper columns, and its number. */
interface Measured {
  readonly slices: readonly Slice[];
  readonly number: number;
}

/** Where printing has got to. While a page is measured, its count is not known, and it counts as the last. */
interface Progress {
  number: number;
  index: number;
  isDrawing: boolean;
}

function* measuredPages(flow: Flow, room: number, columns: number, progress: Progress): Iterable<Measured> {
  for (let isOver = false; !isOver; ) {
    Object.assign(progress, { number: progress.number + 1, index: progress.index + 1, isDrawing: false });
    const slices: Slice[] = [];
    while (!isOver && slices.length < columns) {
      const slice = flow.next(room, true) as Slice;
      if ('restartsNumbers' in slice && slice.restartsNumbers) progress.number = 1;
      slices.push(slice);
      isOver = slice.isLast;
    }
    yield { slices, number: progress.number };
  }
}

/** For each page, the number of the last page before the numbers restart. */
function countsOf(pages: Iterable<Measured>): number[] {
  const counts = Array.from(pages, ({ number }) => number);
  const numbers = [...counts];
  for (let at = counts.length - 2; at >= 0; at--) if (numbers[at + 1] !== 1) counts[at] = counts[at + 1] as number;
  return counts;
}

/** Lays a report out, a page at a time. The pages are counted first only if an expression asks how many there are. */
export function* pagesOf(source: ReportSource, options: PrintOptions, tools: Tools): Iterable<Page> {
  const { definition } = source;
  const paper = paperOf(definition, options, tools.notes);
  const columns = Math.min(MOST_COLUMNS, Math.max(1, numberIn(definition, 'print.columns')));
  let [scale, across] = [
    ((numberIn(definition, 'print.scale') || 100) / 100) * ((numberIn(definition, 'zoom') || 100) / 100),
    1,
  ];
  let counts: number[] | undefined;

  function sceneAt(progress: Progress): Scene {
    const numbers: Sheet['numbers'] = {
      page: () => Math.max(1, progress.number),
      pageAbs: () => Math.max(1, progress.index),
      pageCountAcross: () => across,
      pageCount: () => {
        if (!progress.isDrawing) return Math.max(1, progress.number);
        counts ??= counted();
        return counts[progress.index - 1] ?? progress.number;
      },
    };
    return new Scene(source.again(), { ...tools, numbers, width: paper.innerWidth / scale, open: openNested });
  }

  function measured(progress: Progress): Iterable<Measured> {
    const [width, height] = [paper.innerWidth / scale, paper.innerHeight / scale];
    const flow = flowOf(sceneAt(progress), width, Math.min(height, width * GRAPH_SHAPE), false);
    return measuredPages(flow, height, columns, progress);
  }

  const start = (): Progress => ({ number: 0, index: 0, isDrawing: false });
  const counted = () => countsOf(measured(start()));

  scale = Math.min(10, Math.max(0.05, scale));
  const designed = sceneAt(start());
  const columnWidth =
    designed.plan.units.across(numberIn(definition, 'print.columns.width')) || paper.innerWidth / scale / columns;
  const extent = (columns - 1) * columnWidth + extentOf(designed);
  if (options.fitToWidth) scale = Math.min(scale, paper.innerWidth / extent);
  else across = Math.max(1, Math.ceil((extent * scale) / paper.innerWidth));
  const fill = propertyFlag(definition.properties, 'print.background')
    ? colorOf(numberIn(definition, 'color'))
    : undefined;

  const progress = start();
  for (const { slices } of measured(progress)) {
    const items: Item[] = [];
    if (fill)
      items.push({
        kind: 'box',
        x: 0,
        y: 0,
        width: (across * paper.innerWidth) / scale,
        height: paper.innerHeight / scale,
        fill,
      });
    progress.isDrawing = true;
    for (const [column, slice] of slices.entries()) slice.draw(items, column * columnWidth, 0);
    yield* pagesAcross(items, paper, scale);
  }
}
