// Fills pages with a report's bands.
import type { Item } from '../page';
import { HAIR, type Rows } from './band-cells';
import { BandFlow } from './band-flow';
import { drawLayer, layersHeight } from './layers';
import type { Band } from './plan';
import type { Flow, Scene, Slice } from './scene';

/** A band that is to be placed, and how many groups are open around it. */
interface Step {
  readonly flow: BandFlow;
  readonly depth: number;
}

/** What stays on one page if it can: a row, with the headers before it and the trailers and summary after it. */
interface Unit extends Rows {
  readonly steps: Step[];
}

export interface ReportSlice extends Slice {
  /** Whether a group that restarts the page numbers begins in it. */
  readonly restartsNumbers: boolean;
}

const heightOf = (slices: readonly Slice[]) => slices.reduce((sum, { height }) => sum + height, 0);

export class ReportFlow implements Flow {
  /** The first row that no page has begun. */
  private row = 0;
  private isOver = false;
  /** The unit that the last page ended inside. */
  private rest: Unit | undefined;

  constructor(
    private readonly scene: Scene,
    /** Whether the last footer follows the rows, and is not at the foot of the page. */
    private readonly footerTrails: boolean,
  ) {}

  next(room: number, isForced: boolean): ReportSlice | undefined {
    const { scene } = this;
    const { plan } = scene;
    const first = this.rest?.row ?? this.row;
    scene.pageRows = undefined;
    // Bands that come on every page leave room for a row.
    const most = isForced ? Math.max(0, room - Math.min(plan.detail.height || 12, room / 4)) : Number.POSITIVE_INFINITY;
    const footerHeight = this.repeated([plan.footer], first, most)[0]?.height ?? 0;
    const open = plan.levels.slice(0, this.rest ? this.rest.steps[0]?.depth : scene.breakAt(first));
    const headers = [...plan.headers, ...open.filter((level) => level.repeatsHeader).map((level) => level.header)];
    const slices = this.repeated(headers, first, most - footerHeight);
    let left = room - footerHeight - heightOf(slices);
    let [last, restartsNumbers] = [-1, false];
    while (!this.isOver && left >= -HAIR) {
      const isFirst = last === -1;
      const starting = this.rest || this.row === 0 ? [] : plan.levels.slice(scene.breakAt(this.row));
      if (!isFirst && starting.some((level) => level.startsPage)) break;
      const unit = this.rest ?? this.unitAt(this.row);
      const maySplit =
        isFirst && (isForced || this.rest !== undefined || unit.steps.some(({ flow }) => flow.hasReports));
      const placed = this.place(unit, left, isFirst && isForced);
      if (placed.length === 0 || (unit.steps.length > 0 && !maySplit)) break;
      slices.push(...placed);
      left -= heightOf(placed);
      restartsNumbers ||= starting.some((level) => level.restartsNumbers);
      [this.row, last] = [unit.end, unit.end - 1];
      this.rest = unit.steps.length > 0 ? unit : undefined;
      this.isOver = this.rest === undefined && this.row >= scene.rowCount;
      if (this.rest) break;
    }
    if (last === -1) return undefined;
    const pageRows = [first, Math.min(last, scene.rowCount - 1)] as const;
    const [footer] = this.repeated([plan.footer], last, footerHeight);
    const trails = (this.isOver && this.footerTrails) || footerHeight === 0;
    const height = trails ? heightOf(slices) + footerHeight : room;
    const draw = (out: Item[], x: number, y: number) => {
      scene.pageRows = pageRows;
      drawLayer(out, scene, plan.background, x, y);
      let top = y;
      for (const slice of slices) {
        slice.draw(out, x, top);
        top += slice.height;
      }
      footer?.draw(out, x, y + height - footerHeight);
      drawLayer(out, scene, plan.foreground, x, y);
    };
    return {
      height: Math.max(height, Math.min(room, layersHeight(scene))),
      isLast: this.isOver,
      restartsNumbers,
      draw,
    };
  }

  /** Bands that are not carried over to the next page. */
  private repeated(bands: readonly Band[], row: number, room: number): Slice[] {
    const { scene } = this;
    const slices: Slice[] = [];
    for (const band of bands) {
      const slice = new BandFlow(scene, band, { row, end: row + 1 }).next(room - heightOf(slices), true);
      if (slice?.isLast !== true)
        scene.sheet.notes.loss(
          `A header or footer of ${scene.source.definition.name} is too tall for the page, and was cut`,
        );
      if (slice) slices.push(slice);
    }
    return slices;
  }

  /** Takes from the unit the steps that fit. */
  private place({ steps }: Unit, room: number, isForced: boolean): Slice[] {
    const slices: Slice[] = [];
    for (let step = steps[0]; step; step = steps[0]) {
      const used = heightOf(slices);
      const slice =
        step.flow.next(room - used, isForced && used === 0) ??
        (isForced ? this.begunBelow(step, room, used) : undefined);
      if (slice) slices.push(slice);
      if (!slice?.isLast) break;
      steps.shift();
    }
    return slices;
  }

  /** A row that is too tall for any page begins under its group's header, which would otherwise stand alone. */
  private begunBelow({ flow, depth }: Step, room: number, used: number): Slice | undefined {
    const isDetail = depth === this.scene.plan.levels.length && flow.band === this.scene.plan.detail;
    return isDetail && used < room / 2 ? flow.next(room - used, true) : undefined;
  }

  private unitAt(row: number): Unit {
    const { scene } = this;
    const { levels, detail, summary, rowsPerDetail } = scene.plan;
    let end = row + 1;
    while (end < Math.min(row + rowsPerDetail, scene.rowCount) && scene.breakAt(end) === levels.length) end++;
    const steps: Step[] = [];
    const add = (band: Band, depth: number, at: number) =>
      steps.push({ flow: new BandFlow(scene, band, { row: at, end }), depth });
    if (scene.rowCount > 0 || scene.source.definition.style === 'composite') {
      const [opens, closes] = [scene.breakAt(row), scene.breakAt(end)];
      for (const [depth, { header }] of levels.entries()) if (depth >= opens) add(header, depth, row);
      add(detail, levels.length, row);
      for (let depth = levels.length; depth > closes; depth--) add(levels[depth - 1]?.trailer as Band, depth, end - 1);
    }
    if (end >= scene.rowCount) add(summary, 0, end - 1);
    return { row, end, steps };
  }
}
