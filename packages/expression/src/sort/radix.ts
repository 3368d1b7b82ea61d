const MOST_BITS = 11;

/** Orders the indexes from 0 up to a length by one key after another, least significant first. Stable. */
export class RadixSorter {
  order: Uint32Array;
  private spareOrder: Uint32Array;
  /** The last ranks that were sorted by, in the order. */
  keys: Uint32Array;
  private spareKeys: Uint32Array;

  constructor(length: number) {
    this.order = new Uint32Array(length);
    this.spareOrder = new Uint32Array(length);
    this.keys = new Uint32Array(length);
    this.spareKeys = new Uint32Array(length);
    for (let at = 0; at < length; at++) this.order[at] = at;
  }

  /** `ranks` is by index, not by place in the order. */
  sortBy(ranks: Uint32Array): void {
    const { order, keys } = this;
    let used = 0;
    for (let at = 0; at < order.length; at++) {
      const key = ranks[order[at] as number] as number;
      keys[at] = key;
      used |= key;
    }
    const bits = 32 - Math.clz32(used);
    const width = Math.ceil(bits / Math.ceil(bits / (order.length < 256 ? 6 : MOST_BITS)));
    for (let shift = 0; shift < bits; shift += width) this.pass(shift, (1 << width) - 1);
  }

  private pass(shift: number, mask: number): void {
    const { order, keys, spareOrder, spareKeys } = this;
    const places = new Uint32Array(mask + 2);
    for (let at = 0; at < keys.length; at++) (places[(((keys[at] as number) >>> shift) & mask) + 1] as number)++;
    for (let digit = 1; digit <= mask; digit++) (places[digit] as number) += places[digit - 1] as number;
    for (let at = 0; at < keys.length; at++) {
      const key = keys[at] as number;
      const place = (places[(key >>> shift) & mask] as number)++;
      spareKeys[place] = key;
      spareOrder[place] = order[at] as number;
    }
    [this.order, this.spareOrder, this.keys, this.spareKeys] = [spareOrder, order, spareKeys, keys];
  }
}
