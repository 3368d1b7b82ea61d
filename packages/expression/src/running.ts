const BLOCK_BITS = 8;
const LAST_IN_BLOCK = 2 ** BLOCK_BITS - 1;

/**
 * Values in a row, and all up to any one of them combined: a running sum, count or maximum. It works in blocks, and on
 * the blocks' results in the same way, so a change costs a few blocks. The outcome depends only on the values and their
 * order, never on the changes that led there, even for doubles.
 */
export class Running<Item> {
  private readonly values: Item[] = [];
  /** From the start of each value's block. */
  private readonly partial: Item[] = [];
  private blocks: Running<Item> | undefined;

  constructor(private readonly combine: (a: Item, b: Item) => Item) {}

  get length(): number {
    return this.values.length;
  }

  /** The values up to and with this position, combined. */
  upTo(position: number): Item {
    const block = position >>> BLOCK_BITS;
    const own = this.partial[position] as Item;
    return block === 0 ? own : this.combine((this.blocks as Running<Item>).upTo(block - 1), own);
  }

  push(value: Item): void {
    const position = this.values.push(value) - 1;
    this.partial.push(this.partialAt(position));
    if ((position & LAST_IN_BLOCK) !== LAST_IN_BLOCK) return;
    this.blocks ??= new Running(this.combine);
    this.blocks.push(this.partial[position] as Item);
  }

  set(position: number, value: Item): void {
    const { values, partial } = this;
    const last = position | LAST_IN_BLOCK;
    values[position] = value;
    for (let at = position; at <= last && at < values.length; at++) partial[at] = this.partialAt(at);
    if (last < values.length) this.blocks?.set(position >>> BLOCK_BITS, partial[last] as Item);
  }

  truncate(length: number): void {
    if (length >= this.values.length) return;
    this.values.length = length;
    this.partial.length = length;
    this.blocks?.truncate(length >>> BLOCK_BITS);
  }

  private partialAt(position: number): Item {
    const value = this.values[position] as Item;
    return (position & LAST_IN_BLOCK) === 0 ? value : this.combine(this.partial[position - 1] as Item, value);
  }
}
