const LEAST_ROOM = 1024;
const NOTHING: readonly number[] = [];

/**
 * Counts changes and, once someone watches, remembers where the latest were: a vector its slots, a list its indexes.
 * What is worked out from it can then catch up change by change, and no writer has to know of it.
 */
export class Journal {
  declare version: number;
  declare private entries: number[] | undefined;
  declare private room: number;

  /** Assigned here, since V8 defines fields on a slow path once a class has this many subclasses. */
  constructor() {
    this.version = 0;
    this.entries = undefined;
    this.room = LEAST_ROOM;
  }

  /** Gives the version to ask `since` about later. */
  watch(): number {
    this.entries ??= [];
    return this.version;
  }

  /** The places changed after a version; undefined if that is too long ago, or all of them may have. */
  since(version: number): readonly number[] | undefined {
    const behind = this.version - version;
    if (behind === 0) return NOTHING;
    return this.entries !== undefined && behind <= this.entries.length ? this.entries.slice(-behind) : undefined;
  }

  /** The first place changed after a version; Infinity for none. */
  lowestSince(version: number): number {
    if (version === this.version) return Number.POSITIVE_INFINITY;
    return this.since(version)?.reduce((lowest, place) => Math.min(lowest, place)) ?? 0;
  }

  protected record(place: number): void {
    this.version++;
    if (this.entries !== undefined) this.remember(this.entries, place);
  }

  protected recordAll(): void {
    this.version++;
    this.entries = undefined;
  }

  /** The room grows with the rows, so a watcher that fell behind and starts afresh still pays a constant a change. */
  private remember(entries: number[], place: number): void {
    this.room = Math.max(this.room, place >>> 2);
    if (entries.push(place) > 2 * this.room) this.entries = entries.slice(this.room);
  }
}
