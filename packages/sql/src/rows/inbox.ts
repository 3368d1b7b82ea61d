import type { RawBatch } from '../driver';

/** Turns what a driver's library pushes into something that a loop can pull. */
export class Inbox<Item> implements AsyncIterable<Item> {
  /** Resolves once nothing more will come. */
  readonly ended: Promise<void>;
  isEnded = false;
  private readonly items: Item[] = [];
  private failure: unknown;
  private wake = () => {};
  private markEnded = () => {};

  constructor() {
    this.ended = new Promise((resolve) => {
      this.markEnded = resolve;
    });
  }

  push(item: Item): void {
    this.items.push(item);
    this.wake();
  }

  /** The loop throws `failure`, if there is one, after the items that came before it. */
  end(failure?: unknown): void {
    if (this.isEnded) return;
    this.isEnded = true;
    this.failure = failure;
    this.markEnded();
    this.wake();
  }

  /** The next item, if one is waiting. After the last it throws the failure, if there was one. */
  take(): Item | undefined {
    if (this.items.length === 0 && this.failure) throw this.failure;
    return this.items.shift();
  }

  /** Resolves when an item or the end next arrives. */
  arrival(): Promise<void> {
    return new Promise((wake) => {
      this.wake = wake;
    });
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Item, void> {
    while (this.items.length > 0 || !this.isEnded) {
      if (this.items.length > 0) yield this.items.shift() as Item;
      else await this.arrival();
    }
    if (this.failure) throw this.failure;
  }
}

/** One batch for each result set. */
export async function collectResultSets(batches: AsyncIterable<RawBatch>): Promise<RawBatch[]> {
  const sets: RawBatch[][] = [];
  for await (const batch of batches) {
    if (batch.resultSet > sets.length) sets.push([]);
    sets.at(-1)?.push(batch);
  }
  return sets.map((set) => ({ ...(set[0] as RawBatch), rows: set.flatMap(({ rows }) => rows) }));
}
