import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { limits, messageOf } from '@pbds/values';
import workerpool from 'workerpool';
import { jobTimedOut, workerLost } from '../errors';
import { failed, type Outcome, type Task, type TaskEvent } from '../task';

/** How long a process has to stop its query after the timeout, before it is killed. */
const GRACE_MS = 2000;
const LONGEST_WAIT_MS = 300_000;

export interface Destination {
  readonly url: string;
  /** The folder that the task's output path is relative to. */
  readonly folder: string;
}

/** Processes, not threads: one that is stuck in a driver's native code can still be killed. Each holds one connection. */
export class JobProcesses {
  private readonly pool: ReturnType<typeof workerpool.pool>;
  private readonly closing = new AbortController();

  constructor(
    concurrency: number,
    private readonly app?: string,
  ) {
    // This file runs from dist/, beside the job process's program.
    this.pool = workerpool.pool(path.join(__dirname, 'batch-process.js'), {
      workerType: 'process',
      maxWorkers: concurrency,
      workerTerminateTimeout: 500,
      forkOpts: { execArgv: [] },
    });
  }

  /** Tries again after transient errors, waiting twice as long each time. A failure is in the outcome, never thrown. */
  async run(task: Task, destination: Destination, onEvent: (event: TaskEvent) => void): Promise<Outcome> {
    let startedAt: number | undefined;
    const watch = (event: TaskEvent) => {
      startedAt ??= performance.now();
      onEvent(event);
    };
    for (let attempts = 1; ; attempts++) {
      const outcome = await this.attempt(task, destination, watch);
      if (!outcome.error?.transient || attempts > task.retries || this.closing.signal.aborted) {
        return { ...outcome, attempts, milliseconds: Math.round(performance.now() - (startedAt ?? performance.now())) };
      }
      // The spread keeps jobs that failed together from all coming back together.
      const wait =
        Math.min(task.retryDelaySeconds * 1000 * 2 ** (attempts - 1), LONGEST_WAIT_MS) * (1 + Math.random() / 4);
      onEvent({ kind: 'notice', message: `${outcome.error.message}; trying again in ${(wait / 1000).toFixed(1)} s` });
      await sleep(wait, undefined, { signal: this.closing.signal }).catch(() => {});
    }
  }

  /** Stops any running task at once. */
  async close(): Promise<void> {
    this.closing.abort();
    await this.pool.terminate(true);
  }

  private async attempt(task: Task, { url, folder }: Destination, on: (event: TaskEvent) => void): Promise<Outcome> {
    if (this.closing.signal.aborted) return failed(workerLost('the run was stopped'));
    const { timeoutSeconds } = task;
    try {
      const running = this.pool.exec(
        'execute',
        [{ task, url, file: path.resolve(folder, task.out), limits, app: this.app }],
        { on },
      );
      return await (timeoutSeconds === undefined ? running : running.timeout(timeoutSeconds * 1000 + GRACE_MS));
    } catch (error) {
      if (timeoutSeconds !== undefined && error instanceof workerpool.Promise.TimeoutError)
        return failed(jobTimedOut(timeoutSeconds));
      return failed(workerLost(messageOf(error).replace(/\s+/g, ' ').slice(0, 120)));
    }
  }
}
