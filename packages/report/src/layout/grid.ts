// A grid has no gaps: its columns stand side by side in their order, and a hidden one takes no room.

import { type Definition, property, propertyText } from '@pbds/definition';
import { PIXEL } from '../page';
import { numberIn } from './measures';
import { type Band, bandsOf, type Part, type Plan } from './plan';

/** The room for a line between two columns. */
const GAP = 2 * PIXEL;
/** The values of `grid.lines` that print: always, and on paper only. */
const PRINTED_LINES = [0, 3];

/** Where a part was designed, and which of a crosstab's copies of it this is. */
interface Origin {
  readonly x: number;
  readonly copy: number;
}

interface GridColumn extends Origin {
  readonly part: Part;
  readonly isShown: boolean;
  left: number;
}

/** A crosstab's copies of a control follow it in the list. */
function originsOf(plan: Plan): Map<Part, Origin> {
  const origins = new Map<Part, Origin>();
  for (const { parts } of bandsOf(plan)) {
    let last: Origin = { x: 0, copy: 0 };
    for (const part of parts) {
      const isCopy = property(part.control.properties, 'crosstab.generated') !== undefined;
      last = isCopy ? { x: last.x, copy: last.copy + 1 } : { x: part.look.x, copy: 0 };
      origins.set(part, last);
    }
  }
  return origins;
}

/** Left to right. A crosstab's cells go by their column values, and a subtotal follows the cells that it sums. */
function ordered(columns: readonly GridColumn[], definition: Definition): GridColumn[] {
  const repeated = new Set(columns.filter(({ copy }) => copy > 0).map(({ x }) => x));
  const firstRepeated = Math.min(...repeated);
  const outerKey = ({ part }: GridColumn) =>
    propertyText(definition.columns[(part.control.id ?? 0) - 1]?.properties, 'crosstab.keys')?.split('\t')[0];
  const cells = columns.filter((column) => outerKey(column) !== undefined);
  const outerKeys = [...new Set(cells.map(outerKey))];
  const rankOf = (column: GridColumn): number[] => {
    const { x, copy } = column;
    if (!repeated.has(x) && outerKey(column) === undefined) return [x < firstRepeated ? 0 : 2, 0, 0, 0, x];
    if (repeated.size === 0) return [0, 0, 0, 0, x];
    const isSubtotal = /"|'/.test(column.part.control.expression ?? '') && outerKey(column) === undefined;
    const cell = cells.find((each) => each.copy === copy);
    return isSubtotal ? [1, copy, 1, 0, x] : [1, outerKeys.indexOf(cell && outerKey(cell)), 0, copy, x];
  };
  const ranked = columns.map((column) => ({ column, rank: rankOf(column) }));
  ranked.sort((a, b) => a.rank.map((each, at) => each - (b.rank[at] as number)).find(Boolean) ?? 0);
  return ranked.map(({ column }) => column);
}

export function asGrid(plan: Plan, definition: Definition, isEverVisible: (part: Part) => boolean): Plan {
  const origins = originsOf(plan);
  const isCell = ({ control }: Part) => ['column', 'compute', 'text', 'report', 'bitmap'].includes(control.kind);
  const columns = ordered(
    plan.detail.parts
      .filter(isCell)
      .map((part) => ({ ...(origins.get(part) as Origin), part, isShown: isEverVisible(part), left: 0 })),
    definition,
  );
  const edges = [0];
  let previous: GridColumn | undefined;
  for (const column of columns) {
    // A control that was put on top of another shares its column.
    const host =
      previous?.copy === column.copy && column.x < previous.x + previous.part.look.width / 2 ? previous : undefined;
    column.left = host ? host.left + column.x - host.x : (edges.at(-1) as number) + GAP / 2;
    if (host || !column.isShown) continue;
    edges.push(column.left + column.part.look.width + GAP / 2);
    previous = column;
  }
  const byPart = new Map(columns.map((column) => [column.part, column]));
  const byPlace = columns.toSorted((a, b) => a.x - b.x || Number(a.isShown) - Number(b.isShown));

  const moved = (part: Part): Part => {
    const { x, copy } = origins.get(part) as Origin;
    const column = byPart.get(part) ?? byPlace.findLast((each) => each.copy === copy && each.x <= x + GAP);
    if (column === undefined) return part;
    const isHidden = !column.isShown && x - column.x <= GAP && part.look.width <= column.part.look.width + 2 * GAP;
    return { ...part, shift: column.left + x - column.x - part.look.x, visible: !isHidden && part.visible };
  };
  const hasLines = PRINTED_LINES.includes(numberIn(definition, 'grid.lines')) && edges.length > 1;
  const band = (designed: Band, isRuled: boolean): Band => ({
    ...designed,
    parts: designed.parts.map(moved),
    gridEdges: hasLines && isRuled ? edges : undefined,
  });
  const isCrosstab = definition.style === 'crosstab';
  return {
    ...plan,
    headers: plan.headers.map((header) => band(header, true)),
    levels: plan.levels.map((level) => ({
      ...level,
      header: band(level.header, isCrosstab),
      trailer: band(level.trailer, isCrosstab),
    })),
    detail: band(plan.detail, true),
    summary: band(plan.summary, isCrosstab),
    footer: band(plan.footer, false),
  };
}
