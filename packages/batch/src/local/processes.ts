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

/** A job process ignores SIGTERM, which is all that the pool sends. */
async function kill(pid: number): Promise<void> {
  try {
    process.kill(pid, 'SIGKILL');
    for (let waited = 0; waited < GRACE_MS && process.kill(pid, 0); waited += 10) await sleep(10);
  } catch {
    // It has ended.
  }
}

/** Processes, not threads: one that is stuck in a driver's native code can still be killed. Each holds one connection. */
export class JobProcesses {
  private readonly pool: ReturnType<typeof workerpool.pool>;
  private readonly closing = new AbortController();
  /** The ids of the processes that have a task. */
  private readonly busy = new Set<number>();
  /** Tasks wait here, because the pool's own queue stands still once a process has died. */
  private readonly waiting = new Set<() => void>();
  private free: number;

  constructor(
    concurrency: number,
    private readonly app?: string,
  ) {
    this.free = concurrency;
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
      const outcome = await this.inTurn(() => this.attempt(task, destination, watch));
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
    await Promise.all([this.pool.terminate(true), ...[...this.busy].map(kill)]);
  }

  private async inTurn(work: () => Promise<Outcome>): Promise<Outcome> {
    if (this.free > 0) this.free--;
    else await new Promise<void>((resolve) => this.waiting.add(resolve));
    try {
      return await work();
    } finally {
      const [next] = this.waiting;
      if (next === undefined) this.free++;
      else {
        this.waiting.delete(next);
        next();
      }
    }
  }

  private async attempt(task: Task, { url, folder }: Destination, tell: (event: TaskEvent) => void): Promise<Outcome> {
    if (this.closing.signal.aborted) return failed(workerLost('the run was stopped'));
    const { timeoutSeconds } = task;
    let pid = 0;
    let timer: NodeJS.Timeout | undefined;
    let isLate = false;
    const stop = () => {
      isLate = true;
      void kill(pid);
    };
    const on = (event: TaskEvent | number) => {
      if (typeof event !== 'number') return tell(event);
      pid = event;
      this.busy.add(pid);
      if (timeoutSeconds !== undefined) timer = setTimeout(stop, timeoutSeconds * 1000 + GRACE_MS);
    };
    try {
      const request = { task, url, file: path.resolve(folder, task.out), limits, app: this.app };
      return await this.pool.exec('execute', [request], { on });
    } catch (error) {
      if (isLate) return failed(jobTimedOut(timeoutSeconds as number));
      return failed(workerLost(messageOf(error).replace(/\s+/g, ' ').slice(0, 120)));
    } finally {
      clearTimeout(timer);
      this.busy.delete(pid);
    }
  }
}
