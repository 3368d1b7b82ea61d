import type { Value } from '@pbds/values';

const PAGE_BITS = 10;

/** Values for some slots. Many small maps stay in the processor's cache, where one of a million entries does not. */
export class SparseValues {
  private readonly pages: (Map<number, Value> | undefined)[] = [];

  get(slot: number): Value | undefined {
    return this.pages[slot >>> PAGE_BITS]?.get(slot);
  }

  set(slot: number, value: Value): void {
    const page = this.pages[slot >>> PAGE_BITS] ?? new Map();
    this.pages[slot >>> PAGE_BITS] = page.set(slot, value);
  }

  delete(slot: number): void {
    this.pages[slot >>> PAGE_BITS]?.delete(slot);
  }
}
