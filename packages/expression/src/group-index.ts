import { Journal } from '@pbds/values';

/** The first position in ascending numbers that holds `wanted` or more. */
export function firstAtLeast(numbers: readonly number[], wanted: number): number {
  let low = 0;
  let high = numbers.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((numbers[middle] as number) < wanted) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The rows of one group, which need not be neighbours. Its journal has the positions that were given up. */
export class Group extends Journal {
  /** Ascending. */
  readonly indexes: number[] = [];

  dropLast(): void {
    this.indexes.pop();
    this.record(this.indexes.length);
  }
}

/** Which group each row of a list is in, at one level. It changes at its end only, so that an append costs a constant. */
export class Groups extends Journal {
  /** The ascending indexes at which another group begins. */
  readonly starts: number[] = [];
  private readonly byIndex: (Group | undefined)[] = [];

  get length(): number {
    return this.byIndex.length;
  }

  /** Undefined for a row that is in no group. */
  at(index: number): Group | undefined {
    return this.byIndex[index];
  }

  push(group: Group | undefined): void {
    const index = this.byIndex.push(group) - 1;
    group?.indexes.push(index);
    if (index === 0 || (group !== undefined && group !== this.byIndex[this.starts.at(-1) as number])) {
      this.starts.push(index);
    }
    this.record(index);
  }

  truncate(length: number): void {
    if (length >= this.length) return;
    while (this.byIndex.length > length) this.byIndex.pop()?.dropLast();
    this.starts.length = firstAtLeast(this.starts, length);
    this.record(length);
  }
}
