import type { DataStoreError } from '@pbds/values';
import { isAborted, isUnused, lastingController, offAbort, onAbort } from '../aborting';
import type { Driver, RawBatch, RunOptions, Statement } from '../driver';
import { checkSignal, coded, resultMismatch } from '../errors';
import type { Lender } from './lease';

/** Which of a statement's result sets to give: the one with this number, from 1, or all. */
export type WantedRows = number | 'all';

type Step = IteratorResult<RawBatch, void>;

const DONE: Step = { done: true, value: undefined };

/** A signal is slow to make, so those that were never aborted serve again. */
const spareStoppers: AbortController[] = [];
const MOST_SPARES = 256;

/** The context of a stream. */
export interface StreamOwner extends Lender {
  onEnd(): void;
}

/**
 * The batches of a statement. They are fetched as the reader asks, unless other work needs the connection:
 * then the rest is read into memory, since the reader may be waiting for that very work.
 */
export class RowStream implements AsyncIterableIterator<RawBatch, void> {
  private readonly source: AsyncGenerator<RawBatch, void>;
  private readonly ahead: Promise<Step>[] = [];
  private readonly stopper = spareStoppers.pop() ?? lastingController();
  private readonly options: RunOptions & { readonly signal: AbortSignal };
  private readonly callerSignal: AbortSignal | undefined;
  private readonly abort = () => this.stopper.abort(this.callerSignal?.reason);
  private hurried = false;
  private isOver = false;

  constructor(
    private readonly owner: StreamOwner,
    private readonly driver: Driver,
    statement: Statement,
    wanted: WantedRows,
    { signal, onMessage }: RunOptions,
  ) {
    this.options = { signal: this.stopper.signal, onMessage };
    this.source = this.fetch(statement, wanted);
    this.callerSignal = signal;
    if (signal && isAborted(signal)) this.abort();
    onAbort(signal, this.abort);
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  async next(): Promise<Step> {
    if (this.isOver) return DONE;
    try {
      const next = await (this.ahead.shift() ?? this.source.next());
      checkSignal(this.options);
      if (next.done) this.end();
      return next;
    } catch (error) {
      await this.return();
      throw error;
    }
  }

  async return(): Promise<Step> {
    try {
      return await this.source.return();
    } finally {
      this.end();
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
    if (this.isOver) return;
    this.stopper.abort(reason);
    await this.source.return();
  }

  private end(): void {
    if (this.isOver) return;
    this.isOver = true;
    offAbort(this.callerSignal, this.abort);
    // A listener that a driver left behind would stop the wrong statement.
    if (isUnused(this.options.signal) && spareStoppers.length < MOST_SPARES) spareStoppers.push(this.stopper);
    this.owner.onEnd();
  }

  private async readAhead(): Promise<void> {
    for (let done = false; !done; ) {
      const next = this.source.next();
      this.ahead.push(next);
      done = (await next).done === true;
    }
  }

  private async *fetch(statement: Statement, wanted: WantedRows): AsyncGenerator<RawBatch, void> {
    const { owner, driver } = this;
    checkSignal(this.options);
    const lease = await owner.lend(() => queueMicrotask(() => this.hurry()));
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
      const ending = lease.end(failure);
      if (ending) await ending;
    }
    if (wanted !== 'all' && sets < wanted)
      throw resultMismatch(`Result set ${wanted} was asked for, but the statement gave ${sets}`);
  }
}
