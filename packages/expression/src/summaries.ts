// The two ways in which an aggregate keeps up with its rows: change by change, or by starting again.
import { keyOf } from './comparison';
import type { Node } from './node';
import type { Range, Summary } from './ranges';
import { Running } from './running';
import type { RowContext } from './types';

/** With keys, only the first row of each value of them. */
function rowsOf(range: Range, keys: readonly Node[] | undefined): Uint32Array {
  const rows = new Uint32Array(range.length).map((_, position) => range.indexAt(position));
  if (keys === undefined) return rows;
  const seen = new Set<unknown>();
  return rows.filter((row) => {
    const values = keys.map((key) => keyOf(key.evaluate(range.context, row)));
    return seen.size < seen.add(values.length === 1 ? values[0] : JSON.stringify(values)).size;
  });
}

/** One value from each row, combined two at a time. `finish` makes the result of what that gives. */
export interface Folding<Item, Outcome> {
  read(context: RowContext, index: number): Item;
  combine(a: Item, b: Item): Item;
  readonly empty: Item;
  finish(item: Item): Outcome;
}

export class Fold<Item, Outcome> implements Summary {
  private readonly running: Running<Item>;
  private outcome: Outcome | undefined;

  constructor(
    readonly range: Range,
    private readonly keys: readonly Node[] | undefined,
    private readonly folding: Folding<Item, Outcome>,
  ) {
    this.running = new Running(folding.combine);
  }

  get total(): Item {
    return this.running.length === 0 ? this.folding.empty : this.running.upTo(this.running.length - 1);
  }

  get result(): Outcome {
    this.outcome ??= this.folding.finish(this.total);
    return this.outcome;
  }

  itemUpToRow(index: number): Item {
    return this.running.upTo(this.range.positionOf(index));
  }

  upToRow(index: number): Outcome {
    return this.folding.finish(this.itemUpToRow(index));
  }

  update(kept: number, touched: readonly number[]): void {
    const { range, running, keys } = this;
    const { context, length } = range;
    const { read } = this.folding;
    this.outcome = undefined;
    running.truncate(keys ? 0 : kept);
    if (keys) {
      for (const index of rowsOf(range, keys)) running.push(read(context, index));
      return;
    }
    for (const position of touched) if (position < kept) running.set(position, read(context, range.indexAt(position)));
    running.extend(length, (position) => read(context, range.indexAt(position)));
  }
}

/** For what needs all of the range's values at once, such as a median. */
export class Recount<Outcome> implements Summary {
  result: Outcome | undefined;

  constructor(
    private readonly range: Range,
    private readonly keys: readonly Node[] | undefined,
    private readonly summarise: (context: RowContext, rows: Uint32Array) => Outcome,
  ) {}

  update(): void {
    this.result = this.summarise(this.range.context, rowsOf(this.range, this.keys));
  }
}

/** Keeps nothing but the range, whose ends are at hand. */
export class Ends implements Summary {
  constructor(readonly range: Range) {}

  update(): void {}
}
