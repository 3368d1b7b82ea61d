import { type Fetched, refused } from './statement';

export interface Batch {
  readonly resultSet: number;
  readonly columns: Fetched['columns'];
  readonly rows: readonly Fetched['values'][];
}

export type Direction = 'next' | 'first' | 'prior' | 'last';

/** The rows that FETCH FIRST and FETCH PRIOR can go back over. */
const KEPT_ROWS = 100_000;

/** The result sets of an open cursor or procedure, read as they are fetched. */
export class Results {
  columns: Fetched['columns'] = [];
  private rows: Fetched['values'][] = [];
  private dropped = 0;
  /** The current row, from 1. */
  private at = 0;
  private resultSet = 0;
  /** The next batch. It belongs to the next result set when this one has been read to its end. */
  private ahead: Batch | undefined;

  private constructor(private readonly batches: AsyncGenerator<Batch, void>) {}

  /** Runs the statement as far as its first rows. Undefined if it has no result set. */
  static async of(batches: Results['batches']): Promise<Results | undefined> {
    const results = new Results(batches);
    await results.readAhead();
    return results.startNextSet() ? results : undefined;
  }

  /** Undefined past either end. The fetch after the end of one result set starts the next. */
  async fetch(direction: Direction): Promise<Fetched | undefined> {
    if (direction === 'next' && this.at > this.count) this.startNextSet();
    const wanted = { next: this.at + 1, first: 1, prior: this.at - 1, last: Number.POSITIVE_INFINITY }[direction];
    while (this.count < wanted && this.ahead?.resultSet === this.resultSet) {
      if (this.rows.length > 2 * KEPT_ROWS) this.dropped += this.rows.splice(0, KEPT_ROWS).length;
      for (const row of this.ahead.rows) this.rows.push(row);
      await this.readAhead();
    }
    const at = direction === 'last' ? this.count : Math.max(0, Math.min(wanted, this.count + 1));
    if (at > 0 && at <= this.dropped) throw refused(`A cursor can go back only ${KEPT_ROWS} rows`);
    this.at = at;
    const values = this.rows[at - 1 - this.dropped];
    return values && { values, columns: this.columns };
  }

  async close(): Promise<void> {
    await this.batches.return();
  }

  private get count(): number {
    return this.dropped + this.rows.length;
  }

  private async readAhead(): Promise<void> {
    this.ahead = undefined;
    this.ahead = (await this.batches.next()).value ?? undefined;
  }

  private startNextSet(): boolean {
    if (this.ahead === undefined) return false;
    const { resultSet, columns } = this.ahead;
    Object.assign(this, { resultSet, columns, rows: [], dropped: 0, at: 0 });
    return true;
  }
}
