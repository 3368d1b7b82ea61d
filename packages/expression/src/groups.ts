import { keyOf } from './comparison';
import type { CompiledNode } from './compiled';
import { Group, Groups } from './group-index';
import { derive, type Node } from './node';
import { overAllRows } from './pending';
import type { Compiled, RowContext } from './types';
import { Watch } from './watch';

/** Tells whether a row's value differs from that of the row before. It is asked about each row in turn. */
function changeFinder({ fixed, evaluate }: Node, context: RowContext, from: number): (index: number) => boolean {
  const keyAt = (index: number) => keyOf(evaluate(context, index));
  // Units are never compared with values: one too wide for units is text here, and equals only its like.
  const read = fixed
    ? (index: number) => {
        const units = fixed.units(context, index);
        return units === Number.POSITIVE_INFINITY ? String(keyAt(index)) : Number.isNaN(units) ? null : units;
      }
    : keyAt;
  let previous = from > 0 ? read(from - 1) : undefined;
  return (index) => {
    const before = previous;
    previous = read(index);
    if (fixed && index > 0 && typeof before !== typeof previous) return keyAt(index - 1) !== keyAt(index);
    return before !== previous;
  };
}

/** The groups that the rows form as they stand: a group ends where a value of its level, or of an outer one, changes. */
export class Breaks {
  private readonly keys: readonly (readonly Node[])[];
  private readonly levels: readonly Groups[];
  private watch: Watch | undefined;
  private version: number;
  /** The first row whose groups are not known. */
  private from = 0;
  private isBusy = false;

  constructor(
    levels: readonly (readonly Compiled[])[],
    private readonly context: RowContext,
  ) {
    this.keys = levels.map((keys) => keys.map((key) => (key as CompiledNode).node));
    this.levels = levels.map(() => new Groups());
    this.version = context.slots.watch();
  }

  /** Counted from 1. A break that itself asks for groups sees none, and does not recurse. */
  level(level: number): Groups | undefined {
    if (this.isBusy) return undefined;
    this.isBusy = true;
    try {
      this.catchUp();
    } finally {
      this.isBusy = false;
    }
    return this.levels[level - 1];
  }

  private catchUp(): void {
    const { context } = this;
    const { slots } = context;
    this.watch ??= new Watch(
      derive('unknown', this.keys.flat(), () => null),
      context,
      0,
    );
    const changed = this.watch.changedSlots();
    this.from = changed ? Math.min(this.from, slots.lowestSince(this.version)) : 0;
    this.version = slots.watch();
    for (const slot of changed ?? []) {
      const index = slots.indexOf(slot);
      if (index !== -1) this.from = Math.min(this.from, index);
    }
    if (this.from === Number.POSITIVE_INFINITY) return;
    overAllRows(this.keys.flat(), (_, from) => this.findFrom(from), context, this.from);
    this.from = Number.POSITIVE_INFINITY;
    this.watch.resetClock();
  }

  private findFrom(from: number): void {
    const { context } = this;
    const breaks = new Uint8Array(context.slots.length - from);
    this.levels.forEach((groups, level) => {
      for (const key of this.keys[level] ?? []) {
        const hasChanged = changeFinder(key, context, from);
        for (let at = 0; at < breaks.length; at++) if (hasChanged(from + at)) breaks[at] = 1;
      }
      groups.truncate(from);
      let group = groups.at(from - 1);
      for (let at = 0; at < breaks.length; at++) {
        if (group === undefined || breaks[at] === 1) group = new Group();
        groups.push(group);
      }
    });
  }
}

/** The indexes of each group's rows. Unless `adjacent`, a group gathers all the rows that have its keys. */
export function groupRows(keys: readonly Compiled[], context: RowContext, adjacent: boolean): Uint32Array[] {
  const { length } = context.slots;
  if (adjacent) {
    const all = new Uint32Array(length).map((_, at) => at);
    const starts = new Breaks([keys], context).level(1)?.starts ?? [];
    return Array.from(starts, (start, at) => all.subarray(start, starts[at + 1]));
  }
  const groups = new Map<string, number[]>();
  for (let index = 0; index < length; index++) {
    const key = JSON.stringify(keys.map((each) => keyOf(each.evaluate(context, index))));
    if (!groups.get(key)?.push(index)) groups.set(key, [index]);
  }
  return Array.from(groups.values(), (indexes) => Uint32Array.from(indexes));
}
