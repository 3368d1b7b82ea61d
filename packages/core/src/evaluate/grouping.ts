import { Breaks, Group, Groups, type RowContext } from '@pbds/expression';
import { DataStoreError } from '@pbds/values';
import type { Shape } from '../design/shape';
import { PRIMARY } from '../enums';
import type { Buffers } from '../rows/buffers';

const NO_GROUP = 0;

/** The group that each row of one level was last found in, and where those rows are in the primary buffer now. */
class Membership {
  /** By row id. A group goes by the id of the row that opened it. */
  private marks = new Uint32Array(0);
  private readonly groups = new Groups();
  private readonly byMark = new Map<number, Group>();
  private listVersion = -1;
  /** The breaks that the marks were taken from, and their version then. */
  private found: { groups: Groups; version: number } | undefined;

  constructor(private readonly buffers: Buffers) {}

  /** Takes over the groups that the rows form, from the first row that has changed since last time. */
  mark(found: Groups): void {
    const { buffers } = this;
    const idAt = (index: number) => buffers.idOf(buffers.primary.at(index));
    const from = this.found?.groups === found ? found.lowestSince(this.found.version) : 0;
    for (let index = from; index < found.length; index++) {
      this.put(idAt(index), idAt(found.at(index)?.indexes[0] as number));
    }
    this.found = { groups: found, version: found.watch() };
    this.groups.truncate(from);
  }

  copy(source: number, copy: number): void {
    this.put(copy, this.marks[source] ?? NO_GROUP);
  }

  current(): Groups {
    const { buffers, groups, byMark } = this;
    const { slots } = buffers.rowSet(PRIMARY);
    if (slots.version === this.listVersion && groups.length === slots.length) return groups;
    groups.truncate(slots.lowestSince(this.listVersion));
    if (groups.length === 0) byMark.clear();
    for (let index = groups.length; index < slots.length; index++) {
      const mark = this.markOf(slots.at(index));
      if (mark !== NO_GROUP && !byMark.has(mark)) byMark.set(mark, new Group());
      groups.push(byMark.get(mark));
    }
    this.listVersion = slots.watch();
    return groups;
  }

  groupOf(slot: number): Group | undefined {
    this.current();
    const group = this.byMark.get(this.markOf(slot));
    return group?.indexes.length ? group : undefined;
  }

  private markOf(slot: number): number {
    return this.marks[this.buffers.idOf(slot)] ?? NO_GROUP;
  }

  private put(id: number, mark: number): void {
    if (id >= this.marks.length) {
      const marks = new Uint32Array(Math.max(2 * id, this.buffers.data.table.length + 1));
      marks.set(this.marks);
      this.marks = marks;
    }
    this.marks[id] = mark;
  }
}

/**
 * The groups of one store's rows. Once they have been found, each row keeps its group until they are found again, and a
 * row that is inserted has none. Until then they are those that the rows form at any moment. No read finds them, so no
 * read changes a later answer.
 */
export class Grouping {
  /** Held weakly, so that a failed Retrieve brings back the groups with the rows. */
  private readonly kept = new WeakMap<Buffers, readonly Membership[]>();
  private readonly breaks = new WeakMap<RowContext, Breaks>();

  /** Counted from 1. `context` has the primary buffer. */
  level(level: number, shape: Shape, buffers: Buffers, context: RowContext): Groups | undefined {
    const kept = this.kept.get(buffers);
    return kept ? kept[level - 1]?.current() : this.formed(level, shape, context);
  }

  /** The groups that some rows form as they stand. */
  formed(level: number, shape: Shape, context: RowContext): Groups | undefined {
    let breaks = this.breaks.get(context);
    if (breaks === undefined) {
      breaks = new Breaks(shape.groupKeys(), context);
      this.breaks.set(context, breaks);
    }
    return breaks.level(level);
  }

  /** The rows of the primary buffer that are in the group of a row outside it. */
  groupOf(level: number, buffers: Buffers, slot: number): Group | undefined {
    return this.kept.get(buffers)?.[level - 1]?.groupOf(slot);
  }

  /** `context` must give the groups that the rows form. If those cannot be worked out, the next read says why. */
  find(shape: Shape, buffers: Buffers, context: RowContext): void {
    const levels =
      this.kept.get(buffers) ?? Array.from({ length: shape.scope.groupCount ?? 0 }, () => new Membership(buffers));
    this.kept.delete(buffers);
    if (buffers.primary.length === 0) return;
    try {
      for (const [index, level] of levels.entries()) level.mark(this.formed(index + 1, shape, context) as Groups);
      this.kept.set(buffers, levels);
    } catch (error) {
      if (!(error instanceof DataStoreError)) throw error;
    }
  }

  copied(buffers: Buffers, source: number, copy: number): void {
    for (const level of this.kept.get(buffers) ?? []) level.copy(source, copy);
  }
}
