// What passes the right margin goes on further pages.
import { checkLimit } from '@pbds/values';
import { type Item, type Page, PIXEL, type TextItem } from '../page';
import type { Paper } from './measures';

/** Text may run into the margin up to this near the edge of the paper. */
const EDGE = 9;

function spanOf(item: Item): readonly [left: number, right: number] {
  if (item.kind !== 'path') return [item.x, item.x + item.width];
  const xs = item.points.map(([x]) => x);
  return [Math.min(...xs), Math.max(...xs)];
}

/** Lines and boxes alone make no page, but the slices of a graph do. */
const isContent = (item: Item) =>
  item.kind === 'text' || item.kind === 'picture' || (item.kind === 'path' && item.fill !== undefined);

/** The place, in the right half of a page, that the fewest texts' boxes lie across. */
function cutBefore(limit: number, start: number, texts: readonly TextItem[]): number {
  const cells = [...new Map(texts.map(({ cell }) => [`${cell.x} ${cell.width}`, cell])).values()];
  const places = [
    limit,
    ...cells
      .map(({ x }) => x - PIXEL)
      .filter((x) => x < limit && x > (start + limit) / 2)
      .sort((a, b) => b - a),
  ];
  const crossings = places.map((place) => cells.filter(({ x, width }) => x < place && x + width > place + 1).length);
  return places[crossings.indexOf(Math.min(...crossings))] as number;
}

export function* pagesAcross(items: readonly Item[], paper: Paper, scale: number): Iterable<Page> {
  const { width, height, left, top } = paper;
  const reach = Math.max(paper.innerWidth, width - left - EDGE) / scale;
  const content = items.filter(isContent);
  const extent = content.reduce((most, item) => Math.max(most, spanOf(item)[1]), 0);
  if (extent <= reach) {
    yield { width, height, origin: [left, top], scale, items };
    return;
  }
  const texts = items.filter((item) => item.kind === 'text');
  for (let start = 0, count = 1; start < extent; count++) {
    checkLimit('pagesAcross', count, 'The number of pages across');
    const end = extent <= start + reach ? start + reach : cutBefore(start + paper.innerWidth / scale, start, texts);
    const from = start === 0 ? -left / scale : start;
    const isHere = (item: Item) => spanOf(item)[0] <= end && spanOf(item)[1] >= from;
    const clip = { x: left + (from - start) * scale - 0.1, y: 0, width: (end - from) * scale + 0.2, height };
    if (start === 0 || content.some(isHere))
      yield { width, height, origin: [left - start * scale, top], scale, clip, items: items.filter(isHere) };
    // A stretch with nothing on it is passed over.
    start = content.reduce(
      (least, item) => (spanOf(item)[1] > end ? Math.min(least, Math.max(end, spanOf(item)[0] - reach / 2)) : least),
      extent,
    );
  }
}
