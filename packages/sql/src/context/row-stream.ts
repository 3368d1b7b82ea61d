import type { DataStoreError } from '@pbds/values';
import type { Driver, RawBatch, RunOptions, Statement } from '../driver';
import { checkSignal, coded, resultMismatch } from '../errors';
import type { Lender } from './lease';

/** Which of a statement's result sets to give: the one with this number, from 1, or all. */
export type WantedRows = number | 'all';

/**
 * The batches of a statement. They are fetched as the reader asks, unless other work needs the connection:
 * then the rest is read into memory, since the reader may be waiting for that very work.
 */
export class RowStream {
  private readonly source: AsyncGenerator<RawBatch, void>;
  private readonly ahead: Promise<IteratorResult<RawBatch, void>>[] = [];
  private readonly stopper = new AbortController();
  private readonly options: RunOptions;
  private hurried = false;

  constructor(
    private readonly lender: Lender,
    private readonly driver: Driver,
    statement: Statement,
    wanted: WantedRows,
    private readonly given: RunOptions,
  ) {
    this.options = { signal: this.stopper.signal, onMessage: given.onMessage };
    this.source = this.fetch(statement, wanted);
  }

  async *batches(): AsyncGenerator<RawBatch, void> {
    const { signal } = this.given;
    const abort = () => this.stopper.abort(signal?.reason);
    if (signal?.aborted) abort();
    signal?.addEventListener('abort', abort);
    try {
      for (;;) {
        const next = await (this.ahead.shift() ?? this.source.next());
        checkSignal(this.options);
        if (next.done) return;
        yield next.value;
      }
    } finally {
      signal?.removeEventListener('abort', abort);
      await this.source.return();
    }
  }

  hurry(): void {
    if (this.hurried) return;
    this.hurried = true;
    // The reader meets any failure when it gets that far.
    this.readAhead().catch(() => {});
  }

  /** Frees the connection now. The reader's next step fails. */
  async stop(reason: DataStoreError): Promise<void> {
    this.stopper.abort(reason);
    await this.source.return();
  }

  private async readAhead(): Promise<void> {
    for (let done = false; !done; ) {
      const next = this.source.next();
      this.ahead.push(next);
      done = (await next).done === true;
    }
  }

  private async *fetch(statement: Statement, wanted: WantedRows): AsyncGenerator<RawBatch, void> {
    const { lender, driver } = this;
    checkSignal(this.options);
    const lease = await lender.lend(() => queueMicrotask(() => this.hurry()));
    let failure: DataStoreError | undefined;
    let sets = 0;
    try {
      checkSignal(this.options);
      for await (const batch of lease.connection.query(statement, this.options)) {
        sets = batch.resultSet;
        if (sets === wanted || wanted === 'all') yield batch;
      }
    } catch (error) {
      failure = coded(error, driver, this.options);
      throw failure;
    } finally {
      await lease.end(failure);
    }
    if (wanted !== 'all' && sets < wanted)
      throw resultMismatch(`Result set ${wanted} was asked for, but the statement gave ${sets}`);
  }
}
