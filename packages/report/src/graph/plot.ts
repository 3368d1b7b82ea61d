// Graphs that have axes.
import { type Box, type Item, line, type Point } from '../page';
import { type Chart, colorAt, type Labeller } from './types';

const AXIS = { color: '#000000', width: 0.5 };
const RULE = { color: '#d8d8d8', width: 0.5 };
const GAP = 3;
/** The share of a category's room that its bars take. */
const BARS = 0.7;

/** Where a point's bar begins and ends. */
type Span = readonly [from: number, to: number];

/** Turns a place along the categories, from 0 to 1, and a value into a point on the page. */
type Project = (along: number, value: number) => Point;

function spansOf({ series, categories, isStacked }: Chart): (Span | undefined)[][] {
  const piles = categories.map(() => ({ up: 0, down: 0 }));
  return series.map(({ points }) =>
    points.map((point, at) => {
      const pile = piles[at];
      if (point === null || pile === undefined) return undefined;
      const side = point < 0 ? 'down' : 'up';
      const from = pile[side];
      if (isStacked) pile[side] += point;
      return [from, from + point];
    }),
  );
}

/** Round values that reach from the lowest to the highest. */
function ticksOf(ends: readonly number[], limits: Chart['limits']): number[] {
  const low = limits?.[0] ?? ends.reduce((least, end) => Math.min(least, end), 0);
  const high = limits?.[1] ?? (ends.reduce((most, end) => Math.max(most, end), 0) || (low < 0 ? 0 : 1));
  const rough = (high - low) / 5;
  const power = 10 ** Math.floor(Math.log10(rough));
  const round = ([1, 2, 5, 10].find((each) => each * power >= rough) ?? 10) * power;
  const step = limits ? rough : ends.every(Number.isInteger) ? Math.max(1, round) : round;
  const first = limits ? low : Math.floor(low / step) * step;
  return Array.from({ length: Math.ceil((high - first) / step - 1e-9) + 1 }, (_, at) =>
    Number((first + at * step).toPrecision(12)),
  );
}

function placesOf({ kind, positions }: Chart): number[] {
  const [low, high] = [
    positions.reduce((a, b) => Math.min(a, b), Infinity),
    positions.reduce((a, b) => Math.max(a, b), -Infinity),
  ];
  if (kind === 'scatter' && high > low)
    return positions.map((position) => 0.05 + (0.9 * (position - low)) / (high - low));
  return positions.map((_, at) => (at + 0.5) / positions.length);
}

function drawMarks(out: Item[], chart: Chart, spans: (Span | undefined)[][], project: Project): void {
  const { kind, isStacked, series, categories } = chart;
  const places = placesOf(chart);
  for (const [index, own] of spans.entries()) {
    const color = colorAt(index);
    const points = own.flatMap((span, at) => (span ? [{ along: places[at] as number, span }] : []));
    if (kind === 'bar' || kind === 'column') {
      const width = BARS / categories.length / (isStacked ? 1 : series.length);
      for (const { along, span } of points) {
        const start = along - BARS / categories.length / 2 + (isStacked ? 0 : index * width);
        const corners = [
          project(start, span[0]),
          project(start, span[1]),
          project(start + width, span[1]),
          project(start + width, span[0]),
        ];
        out.push({ kind: 'path', points: corners, fill: color });
      }
      continue;
    }
    const tops = points.map(({ along, span }) => project(along, span[1]));
    const feet = points.map(({ along }) => project(along, 0)).reverse();
    if (kind === 'area' && tops.length > 1) out.push({ kind: 'path', points: [...tops, ...feet], fill: color });
    else
      for (const [x, y] of tops)
        out.push({ kind: 'ellipse', x: x - 1.75, y: y - 1.75, width: 3.5, height: 3.5, fill: color });
  }
  // Lines come last, so that one area cannot hide another.
  for (const [index, own] of kind === 'line' || kind === 'area' ? spans.entries() : []) {
    const points = own.flatMap((span, at) => (span ? [project(places[at] as number, span[1])] : []));
    if (points.length > 1) out.push({ kind: 'path', points, pen: { color: colorAt(index), width: 1.25 } });
  }
}

export function drawPlot(out: Item[], labels: Labeller, chart: Chart, box: Box): void {
  const { categories } = chart;
  const lies = chart.kind === 'bar';
  const spans = spansOf(chart);
  const ticks = ticksOf(
    spans.flatMap((own) => own.flatMap((span) => span?.[1] ?? [])),
    chart.limits,
  );
  const [low, high] = [ticks[0] as number, ticks.at(-1) as number];
  const widest = (texts: readonly string[]) => texts.reduce((most, text) => Math.max(most, labels.width(text)), 0);
  const [sideTitle, footTitle] = lies
    ? [chart.categoryTitle, chart.valueTitle]
    : [chart.valueTitle, chart.categoryTitle];
  const sideWidth = Math.min(box.width / 3, widest(lies ? categories : ticks.map(chart.format)));
  const x = box.x + sideWidth + GAP + (sideTitle ? labels.height + GAP : 0);
  const width = box.x + box.width - x - (lies ? labels.width(chart.format(high)) / 2 : 0);
  const turns = !lies && widest(categories) * 0.85 > width / categories.length;
  const footHeight = turns ? Math.min(box.height / 3, widest(categories)) : labels.height;
  const y = box.y + labels.height / 2;
  const bottom = box.y + box.height - footHeight - GAP - (footTitle ? labels.height : 0);
  const height = bottom - y;
  if (width <= 0 || height <= 0) return;
  const project: Project = (along, value) => {
    const share = (Math.max(low, Math.min(high, value)) - low) / (high - low);
    return lies ? [x + share * width, y + along * height] : [x + along * width, bottom - share * height];
  };
  const writeAt = ([atX, atY]: Point, text: string, room: number, isBeside: boolean, isTurned = false) => {
    if (isBeside)
      labels.write(
        text,
        { x: x - GAP - sideWidth, y: atY - labels.height / 2, width: sideWidth },
        { alignment: 'right' },
      );
    else if (isTurned)
      labels.write(
        text,
        { x: atX - labels.height / 2, y: bottom + GAP, width: labels.height, height: footHeight },
        { alignment: 'right', isTurned },
      );
    else labels.write(text, { x: atX - room / 2, y: bottom + GAP, width: room });
  };

  for (const tick of ticks) {
    out.push(line(...project(0, tick), ...project(1, tick), RULE));
    writeAt(project(0, tick), chart.format(tick), width / (ticks.length - 1), !lies);
  }
  drawMarks(out, chart, spans, project);
  out.push(line(...project(0, low), ...project(0, high), AXIS), line(...project(0, 0), ...project(1, 0), AXIS));
  let free = Number.NEGATIVE_INFINITY;
  for (const [at, along] of placesOf(chart).entries()) {
    const [text, distance] = [categories[at] as string, along * (lies ? height : width)];
    const needed = lies || turns ? labels.height * 0.85 : labels.width(text) * 0.85;
    if (distance - needed / 2 < free) continue;
    free = distance + needed / 2;
    writeAt(project(along, low), text, width / categories.length, lies, turns);
  }
  labels.write(footTitle, { x, y: box.y + box.height - labels.height, width });
  labels.write(sideTitle, { x: box.x, y, width: labels.height, height }, { isTurned: true });
}
