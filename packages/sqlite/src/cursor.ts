import { BATCH_ROWS, type RawValue } from '@pbds/sql';
import { narrowed } from './values';

/** A statement's rows. While some are unread it holds a lock that keeps every writer from committing. */
export class Cursor {
  private readonly ahead: RawValue[][][] = [];
  private failure: unknown;
  private exhausted = false;

  /** Reads the first batch, so that a lock is met here. */
  constructor(private readonly rows: Iterator<unknown>) {
    try {
      this.ahead.push(this.read());
    } catch (error) {
      this.close();
      throw error;
    }
  }

  get isDone(): boolean {
    return this.exhausted && this.ahead.length === 0 && this.failure === undefined;
  }

  next(): RawValue[][] {
    const batch = this.ahead.shift();
    if (batch === undefined && this.failure !== undefined) throw this.failure;
    return batch ?? this.read();
  }

  /** Reads the rest into memory, which gives up the lock. */
  readAhead(): void {
    try {
      while (!this.exhausted) this.ahead.push(this.read());
    } catch (error) {
      this.failure = error;
      this.close();
    }
  }

  close(): void {
    if (this.exhausted) return;
    this.exhausted = true;
    this.rows.return?.();
  }

  private read(): RawValue[][] {
    const batch: RawValue[][] = [];
    while (!this.exhausted && batch.length < BATCH_ROWS) {
      const next = this.rows.next();
      if (next.done) this.exhausted = true;
      else batch.push(narrowed(next.value));
    }
    return batch;
  }
}
