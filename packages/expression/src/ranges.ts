import type { Journal } from '@pbds/values';
import { firstAtLeast, type Group } from './group-index';
import { derive, type Node, slotAt } from './node';
import { gathered } from './pending';
import type { Level } from './syntax';
import type { RowContext } from './types';
import { Watch } from './watch';

/** The rows that an aggregate covers: all, or one group. */
export class Range {
  constructor(
    readonly context: RowContext,
    private readonly group?: Group,
  ) {}

  get length(): number {
    return (this.group?.indexes ?? this.context.slots).length;
  }

  get journal(): Journal {
    return this.group ?? this.context.slots;
  }

  indexAt(position: number): number {
    return this.group ? (this.group.indexes[position] as number) : position;
  }

  positionOf(index: number): number {
    return this.group ? firstAtLeast(this.group.indexes, index) : index;
  }
}

/** What is kept about one range. */
export interface Summary {
  /** The first `kept` rows are those of last time, and of these only the `touched` positions have other values. */
  update(kept: number, touched: readonly number[]): void;
}

class Tracked<Kind extends Summary> {
  private version: number;
  private length = -1;
  private kept = 0;
  private touched: number[] = [];

  constructor(
    private readonly range: Range,
    readonly summary: Kind,
  ) {
    this.version = range.journal.watch();
  }

  touch(index: number): void {
    const position = this.range.positionOf(index);
    if (position < this.kept && this.touched.push(position) > this.kept / 8 + 8) [this.kept, this.touched] = [0, []];
  }

  /** Gives whether there was anything to do. If it throws, the same is done next time. */
  catchUp(): boolean {
    const { journal, length } = this.range;
    if (journal.version !== this.version) {
      this.kept = Math.min(this.kept, journal.lowestSince(this.version));
      this.version = journal.watch();
    }
    if (this.kept === length && this.length === length && this.touched.length === 0) return false;
    this.length = -1;
    this.summary.update(this.kept, this.touched);
    [this.kept, this.length, this.touched] = [length, length, []];
    return true;
  }
}

/** The summaries of one aggregate in one context, by group; the context stands for all its rows. */
interface Summaries<Kind extends Summary> {
  readonly watch: Watch;
  byRange: WeakMap<object, Tracked<Kind>>;
}

/**
 * Gives the summary of the range around a row: all rows at level 0, else its group, or undefined if it is in none.
 * A range is summed up when first asked for, and from then on follows the changes to what `inputs` read.
 */
export function perRange<Kind extends Summary>(
  inputs: readonly Node[],
  range: Level,
  groupCount: number,
  create: (range: Range) => Kind,
): (context: RowContext, index: number) => Kind | undefined {
  const level = typeof range === 'number' ? range : 0;
  const reading = derive('unknown', inputs, () => null);
  const byContext = new WeakMap<RowContext, Summaries<Kind>>();

  return (asker, index) => {
    const { totals } = asker;
    const context = totals?.context ?? asker;
    const { slots } = context;
    const groups = level > 0 && slots.length > 0 ? context.groups?.(level) : undefined;
    let summaries = byContext.get(context);
    if (summaries === undefined) {
      summaries = { watch: new Watch(reading, context, groupCount), byRange: new WeakMap() };
      byContext.set(context, summaries);
    }
    const changed = summaries.watch.changedSlots();
    if (changed === undefined) summaries.byRange = new WeakMap();
    const { byRange, watch } = summaries;
    for (const slot of changed ?? []) {
      const at = slots.indexOf(slot);
      if (at !== -1) byRange.get(groups?.at(at) ?? context)?.touch(at);
    }

    const group =
      typeof range === 'string'
        ? context.printing?.rowsOf(range)
        : groups &&
          (totals
            ? totals.groupOf(level, slotAt(asker, index))
            : groups.at(Math.max(0, Math.min(index, slots.length - 1))));
    if (groups && group === undefined) return undefined;
    let tracked = byRange.get(group ?? context);
    if (tracked === undefined) {
      const rows = new Range(context, group);
      tracked = new Tracked(rows, create(rows));
      byRange.set(group ?? context, tracked);
    }
    try {
      if (tracked.catchUp()) watch.resetClock();
    } catch (error) {
      throw gathered(error, inputs, context);
    }
    return tracked.summary;
  };
}
