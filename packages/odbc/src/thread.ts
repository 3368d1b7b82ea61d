import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import type { RunOptions } from '@pbds/sql';
import { manager } from './manager';
import { type Answer, type Commands, type Diagnostic, failureOf, OdbcError, Signals } from './protocol';

/** A thread cannot load TypeScript, so the tests of the source use the program that was built. */
const PROGRAM = path.join(__dirname, __filename.endsWith('.ts') ? '../../../dist' : '.', 'odbc-worker.js');

const CANCEL_AGAIN_MS = 100;

export interface AskOptions extends RunOptions {
  /** Milliseconds after which the command is cancelled. */
  readonly timeout?: number | undefined;
}

/** The worker thread of one connection. It takes commands in order, and keeps the process alive only while it works. */
export class Thread {
  /** Set whenever the driver is told to cancel. */
  hasCancelled = false;
  private readonly signals = new Signals();
  // Node's own flags are not for this program, and a large young generation would only add to the memory.
  private readonly worker = new Worker(PROGRAM, {
    workerData: this.signals.memory,
    execArgv: [],
    resourceLimits: { maxYoungGenerationSizeMb: 8 },
  });
  private readonly waiting: ((answer: Answer) => void)[] = [];
  private cancelling: Promise<void> | undefined;
  private ending: Diagnostic | undefined;
  private closing: Promise<void> | undefined;

  constructor() {
    const end = (text: string) => {
      this.ending ??= { state: '08S01', code: 0, text };
      for (const answer of this.waiting.splice(0)) answer({ failure: [this.ending], messages: [] });
    };
    this.worker.on('error', (error) => end(`The thread of the ODBC connection failed: ${error.message}`));
    this.worker.on('exit', () => end('The ODBC connection is closed'));
    this.worker.on('message', (answer: Answer) => {
      this.waiting.shift()?.(answer);
      if (this.waiting.length === 0 && !this.closing) this.worker.unref();
    });
  }

  async ask<Name extends keyof Commands>(
    { signal, timeout, onMessage }: AskOptions,
    command: Name,
    ...list: Parameters<Commands[Name]>
  ): Promise<ReturnType<Commands[Name]>> {
    if (this.ending) throw new OdbcError([this.ending]);
    if (this.closing) throw failureOf('08003', 'The ODBC connection is closed');
    let isLate = false;
    const cancel = () => this.cancel();
    const giveUp = () => {
      isLate = true;
      cancel();
    };
    const timer = timeout === undefined ? undefined : setTimeout(giveUp, timeout);
    const answering = this.post(command, list);
    if (signal?.aborted) cancel();
    signal?.addEventListener('abort', cancel);
    const answer = await answering;
    clearTimeout(timer);
    signal?.removeEventListener('abort', cancel);
    await this.cancelling;
    for (const { text, code } of answer.messages) onMessage?.({ text, code: Math.max(code, 0) });
    const failure =
      'failure' in answer ? answer.failure : (answer.result as { failure?: unknown } | undefined)?.failure;
    if (isLate && failure) throw failureOf('HYT00', `The statement took more than ${timeout} ms`);
    if ('failure' in answer) throw new OdbcError(answer.failure);
    return answer.result as ReturnType<Commands[Name]>;
  }

  /** Stops what is under way, and closes the connection. */
  close(): Promise<void> {
    this.closing ??= this.shutDown();
    return this.closing;
  }

  private async shutDown(): Promise<void> {
    if (this.ending) return;
    this.worker.ref();
    this.cancel();
    // The statement's handle must not be freed while it is being cancelled.
    await this.cancelling;
    if (!this.ending) await this.post('disconnect', []);
    await this.worker.terminate();
  }

  private post(command: keyof Commands, list: readonly unknown[]): Promise<Answer> {
    this.worker.ref();
    this.worker.postMessage([command, ...list]);
    return new Promise((answer) => this.waiting.push(answer));
  }

  private cancel(): void {
    if (this.waiting.length > 0) this.cancelling ??= this.keepCancelling();
  }

  /** A cancel that comes just before the driver has sent its statement is lost, so it is repeated. */
  private async keepCancelling(): Promise<void> {
    this.signals.isCancelled = true;
    for (let next = 0; this.waiting.length > 0; await sleep(2)) {
      const statement = this.signals.busyStatement;
      if (statement === 0n || Date.now() < next) continue;
      this.hasCancelled = true;
      await new Promise((done) => manager().Cancel.async(statement, done));
      next = Date.now() + CANCEL_AGAIN_MS;
    }
    this.signals.isCancelled = false;
    this.cancelling = undefined;
  }
}
