import type { Box, Item, Point } from '../page';
import { type Chart, colorAt, type Labeller } from './types';

const OUTLINE = { color: '#ffffff', width: 0.5 };
const CORNERS_IN_A_CIRCLE = 120;

/** One pie for each series, side by side. */
export function drawPies(out: Item[], labels: Labeller, chart: Chart, box: Box): void {
  const width = box.width / chart.series.length;
  for (const [place, { name, points }] of chart.series.entries()) {
    const height = box.height - (chart.series.length > 1 ? labels.height : 0);
    if (chart.series.length > 1) labels.write(name, { x: box.x + place * width, y: box.y + height, width });
    const sizes = points.map((point) => Math.abs(point ?? 0));
    const total = sizes.reduce((sum, size) => sum + size, 0);
    const texts = sizes.map(
      (size, at) => `${chart.hasLegend ? '' : `${chart.categories[at]} `}${((100 * size) / total).toFixed(1)}%`,
    );
    const widest = Math.min(
      width / 4,
      texts.reduce((most, text) => Math.max(most, labels.width(text)), 0),
    );
    const radius = Math.max(2, Math.min(width / 2 - widest - 4, height / 2 - labels.height - 2));
    const centre: Point = [box.x + (place + 0.5) * width, box.y + height / 2];
    const around = (share: number, distance: number): Point => [
      centre[0] + distance * Math.sin(2 * Math.PI * share),
      centre[1] - distance * Math.cos(2 * Math.PI * share),
    ];
    let [start, labelled] = [0, [Number.NEGATIVE_INFINITY, 0] as Point];
    for (const [at, size] of sizes.entries()) {
      if (size === 0) continue;
      const share = size / total;
      const steps = Math.ceil(share * CORNERS_IN_A_CIRCLE);
      const arc = Array.from({ length: steps + 1 }, (_, step) => around(start + (share * step) / steps, radius));
      out.push({ kind: 'path', points: share < 1 ? [centre, ...arc] : arc, fill: colorAt(at), pen: OUTLINE });
      const [x, y] = around(start + share / 2, radius + labels.height / 2 + 1);
      start += share;
      if (Math.abs(x - labelled[0]) < widest && Math.abs(y - labelled[1]) < labels.height) continue;
      labelled = [x, y];
      const isLeft = x < centre[0];
      labels.write(
        texts[at] as string,
        { x: isLeft ? x - widest : x, y: y - labels.height / 2, width: widest },
        { alignment: isLeft ? 'right' : 'left' },
      );
    }
  }
}
