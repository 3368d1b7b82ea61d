/** A subtotal covers the rows since one of this many earlier ones. */
const MOST_SUBTOTALS = 50;

interface Sum {
  total: number;
  /** Of the values other than zero. */
  count: number;
}

/** What the values of one column add up to so far. A null is NaN. */
export class RunningSum {
  private readonly sum: Sum = { total: 0, count: 0 };
  /** The sum as it stood at the start, and at each subtotal. */
  private readonly starts: Sum[] = [{ total: 0, count: 0 }];
  /** Taken as a start, this adds the rows that were in doubt, which may have been data after all. */
  private readonly beforeDoubts: Sum = { total: 0, count: 0 };
  /** The next value, for as long as the column counts its rows; otherwise NaN. */
  nextNumber: number | undefined;

  copy(): RunningSum {
    return Object.assign(new RunningSum(), structuredClone({ ...this }));
  }

  add(value: number): void {
    this.nextNumber = value === (this.nextNumber ?? Math.trunc(value)) ? value + 1 : Number.NaN;
    if (!value) return;
    this.sum.total += value;
    this.sum.count++;
  }

  addSubtotal(value: number, isSure: boolean): void {
    if (this.starts.length > MOST_SUBTOTALS) this.starts.splice(1, 1);
    this.starts.push({ ...this.sum });
    if (isSure || !value) return;
    if (value === (this.nextNumber ?? value)) this.nextNumber = value + 1;
    this.beforeDoubts.total -= value;
    this.beforeDoubts.count--;
  }

  /** How many values add up to this one; 0 if none do. `tolerance` is a share of the value. */
  addends(value: number, tolerance: number): number {
    const isSum = ({ total }: Sum) => Math.abs(this.sum.total - total - value) <= Math.abs(value) * tolerance;
    const start = [...this.starts, this.beforeDoubts].find(isSum);
    return start === undefined ? 0 : this.sum.count - start.count;
  }
}
