// Where a control goes when those above it or to its left have grown, shrunk or gone.
import { type Box, PIXEL } from '../page';
import type { Part } from './plan';

/** A control of one row. `design` is its box before anything moved. */
export interface Spot {
  readonly part: Part;
  readonly design: Box;
  /** Whether it shows nothing, so that others may take its place. */
  isEmpty: boolean;
  /** Where it is on the page that is being filled. */
  placed: Box | undefined;
}

const SLACK = 2 * PIXEL;

const bottom = ({ y, height }: Box) => y + height;
const right = ({ x, width }: Box) => x + width;
const shareColumn = (a: Box, b: Box) => a.x < right(b) - SLACK / 2 && b.x < right(a) - SLACK / 2;
const shareLine = (a: Box, b: Box) => a.y < bottom(b) - SLACK && b.y < bottom(a) - SLACK;

/** Whether one control must stay above another. The parts of a composite often overlap in the design. */
export function isAbove(upper: Spot, lower: Spot): boolean {
  const [a, b] = [upper.design, lower.design];
  if (a.y >= b.y || !(lower.part.slidesUp === 'allabove' || shareColumn(a, b))) return false;
  if (bottom(a) <= b.y + SLACK) return true;
  const isReport = upper.part.control.kind === 'report' && upper.part.grows;
  const shared = Math.min(right(a), right(b)) - Math.max(a.x, b.x);
  return isReport && lower.part.slidesUp !== undefined && shared > Math.min(a.width, b.width) / 2;
}

/** The top of a control that would otherwise be at `home`. One that does not slide is still pushed clear. */
export function topOf(spot: Spot, above: readonly Spot[], home: number | undefined): number {
  const here = above.filter(({ placed }) => placed);
  const gap = Math.max(-SLACK, Math.min(...above.map(({ design }) => spot.design.y - bottom(design))));
  const after = ({ placed, isEmpty }: Spot) => (isEmpty ? (placed as Box).y : bottom(placed as Box) + gap);
  if (home !== undefined && (spot.part.slidesUp === undefined || here.length === 0)) {
    const inTheWay = here.filter(({ placed, isEmpty }) => !isEmpty && bottom(placed as Box) > home + SLACK);
    return Math.max(home, ...inTheWay.map(after));
  }
  const nearest = here.filter((upper) => !here.some((between) => isAbove(upper, between)));
  const filled = here.filter(({ isEmpty }) => !isEmpty);
  return Math.max(0, ...nearest.map(after), ...filled.map(({ placed }) => bottom(placed as Box) - SLACK));
}

/** The left edges of the controls that slide left. `inkWidth` is how much of its box a control fills. */
export function slidLeft(spots: readonly Spot[], inkWidth: (spot: Spot) => number): Map<Spot, number> {
  const lefts = new Map<Spot, number>();
  const inOrder = spots.toSorted((a, b) => a.design.x - b.design.x);
  for (const spot of inOrder.filter(({ part }) => part.slidesLeft)) {
    const before = inOrder.findLast(({ design }) => design.x < spot.design.x && shareLine(design, spot.design));
    const gap = before ? spot.design.x - right(before.design) : Number.NEGATIVE_INFINITY;
    if (before === undefined || gap < -SLACK) continue;
    const ink = before.isEmpty ? 0 : inkWidth(before);
    lefts.set(
      spot,
      (lefts.get(before) ?? before.design.x) + (ink > 0 ? ink + Math.max(gap, spot.part.look.font.size / 4) : 0),
    );
  }
  return lefts;
}
