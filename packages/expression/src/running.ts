const BLOCK_BITS = 8;
const LAST_IN_BLOCK = 2 ** BLOCK_BITS - 1;

/**
 * Values in a row, and all up to any one of them combined: a running sum, count or maximum. It works in blocks, and on
 * the blocks' results in the same way, so a change costs a few blocks. The outcome depends only on the values and their
 * order, never on the changes that led there, even for doubles.
 */
export class Running<Item> {
  length = 0;
  private values: Item[] = [];
  /** From the start of each value's block. */
  private partial: Item[] = [];
  private blocks: Running<Item> | undefined;

  constructor(private readonly combine: (a: Item, b: Item) => Item) {}

  /** The values up to and with this position, combined. */
  upTo(position: number): Item {
    const block = position >>> BLOCK_BITS;
    const own = this.partial[position] as Item;
    return block === 0 ? own : this.combine((this.blocks as Running<Item>).upTo(block - 1), own);
  }

  /** Adds values up to a length. */
  extend(length: number, valueAt: (position: number) => Item): void {
    // Growing step by step would copy a large store's values many times over.
    if (this.length === 0 && length > LAST_IN_BLOCK)
      [this.values, this.partial] = [new Array(length), new Array(length)];
    while (this.length < length) this.push(valueAt(this.length));
  }

  push(value: Item): void {
    const position = this.length++;
    this.values[position] = value;
    this.partial[position] = this.partialAt(position);
    if ((position & LAST_IN_BLOCK) !== LAST_IN_BLOCK) return;
    this.blocks ??= new Running(this.combine);
    this.blocks.push(this.partial[position] as Item);
  }

  set(position: number, value: Item): void {
    const { values, partial, length } = this;
    const last = position | LAST_IN_BLOCK;
    values[position] = value;
    for (let at = position; at <= last && at < length; at++) partial[at] = this.partialAt(at);
    if (last < length) this.blocks?.set(position >>> BLOCK_BITS, partial[last] as Item);
  }

  truncate(length: number): void {
    if (length >= this.length) return;
    this.length = length;
    this.values.length = length;
    this.partial.length = length;
    this.blocks?.truncate(length >>> BLOCK_BITS);
  }

  private partialAt(position: number): Item {
    const value = this.values[position] as Item;
    return (position & LAST_IN_BLOCK) === 0 ? value : this.combine(this.partial[position - 1] as Item, value);
  }
}
