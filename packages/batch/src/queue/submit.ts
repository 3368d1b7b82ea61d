import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { type DataStoreError, messageOf } from '@pbds/values';
import type { Job, Queue, QueueEvents } from 'bullmq';
import type { Redis } from 'ioredis';
import { outputMissing, queueFailed, workerLost } from '../errors';
import { fingerprint } from '../journal';
import { isFreeOfSecrets } from '../plan/placeholders';
import type { Plan } from '../plan/plan';
import { failed, type Outcome, type Runner, type Task, type TaskEvent } from '../task';
import { connectRedis, loadBullMq, type QueuedTask } from './redis';

/** Results stay this long, for a run that was killed and is resumed. */
const KEPT = { age: 7 * 24 * 3600 };
/** Events can be lost, so the unfinished jobs are looked at this often. */
const LOOK_MS = 2000;
const MOST_ADDS = 4;
const PATIENCE_SECONDS = { redis: 120, worker: 3600 };
/** A network file system may show another host's file late. */
const FILE_WAITS_MS = [100, 400, 1000, 2000, 0];

export interface QueueTarget {
  readonly url: string;
  readonly name: string;
  readonly runId: string;
  readonly timeoutSeconds: number | undefined;
  warn(message: string): void;
}

interface Waiting {
  readonly task: Task;
  adds: number;
  isBeingLookedAt: boolean;
  onEvent(event: TaskEvent): void;
  end(outcome: Outcome): void;
}

function outcomeOf({ returnvalue, data, failedReason }: Job<QueuedTask, Outcome>): Outcome {
  return returnvalue ?? data.outcome ?? failed(workerLost(failedReason));
}

/** The size alone would let the last run's file pass. Some file systems show times in steps of two seconds. */
function isThere(file: string, { bytes, modifiedAt }: Outcome): boolean {
  const stats = fs.existsSync(file) ? fs.statSync(file) : undefined;
  if (stats === undefined || (stats.isFile() && stats.size !== bytes)) return false;
  if (modifiedAt === undefined || !stats.isFile()) return true;
  const isCoarse = stats.mtimeMs % 1000 === 0 || modifiedAt % 1000 === 0;
  return Math.abs(stats.mtimeMs - modifiedAt) <= (isCoarse ? 2000 : 1);
}

/** Hands tasks to the workers of a BullMQ queue and waits for them. */
class QueueRunner implements Runner {
  private readonly waiting = new Map<string, Waiting>();
  private readonly timer = setInterval(() => this.watch(), LOOK_MS);
  /** In rounds of `watch`, which a paused process does not count. */
  private readonly roundsWithout = { redis: 0, worker: 0 };
  private isSweeping = false;

  constructor(
    private readonly plan: Plan,
    private readonly target: QueueTarget,
    private readonly connection: Redis,
    private readonly queue: Queue<QueuedTask, Outcome>,
    private readonly events: QueueEvents,
  ) {
    events.on('progress', ({ jobId, data }) => this.waiting.get(jobId)?.onEvent(data as TaskEvent));
    events.on('completed', ({ jobId }) => void this.look(jobId));
    events.on('failed', ({ jobId }) => void this.look(jobId));
  }

  async run(task: Task, onEvent: (event: TaskEvent) => void): Promise<Outcome> {
    const jobId = `${this.target.runId}-${fingerprint(task)}`;
    const outcome = await new Promise<Outcome>((end) => {
      this.waiting.set(jobId, { task, adds: 0, isBeingLookedAt: false, onEvent, end });
      void this.look(jobId);
    });
    this.waiting.delete(jobId);
    this.roundsWithout.worker = 0;
    if (outcome.error) return outcome;
    for (const wait of FILE_WAITS_MS) {
      if (isThere(this.fileOf(task), outcome)) return outcome;
      await sleep(wait);
    }
    return { ...outcome, error: failed(outputMissing(this.fileOf(task))).error };
  }

  async close(): Promise<void> {
    const { connection, queue, events } = this;
    const unfinished = [...this.waiting.keys()];
    clearInterval(this.timer);
    this.waiting.clear();
    // After Ctrl-C, jobs that no worker has begun are withdrawn. Redis refuses to remove the others.
    const withdrawn = Promise.allSettled(unfinished.map((jobId) => queue.remove(jobId)));
    const patience = () => sleep(5000, undefined, { ref: false });
    if (connection.status === 'ready') await Promise.race([withdrawn, patience()]);
    await Promise.race([Promise.allSettled([events.close(), queue.close()]), patience()]);
    connection.disconnect();
  }

  private fileOf(task: Task): string {
    return path.resolve(this.plan.folder, task.out);
  }

  /** Ends the wait for a job that has finished, and adds one that the queue does not have. */
  private async look(jobId: string): Promise<void> {
    const waiting = this.waiting.get(jobId);
    if (waiting === undefined || waiting.isBeingLookedAt) return;
    waiting.isBeingLookedAt = true;
    try {
      const job = await this.queue.getJob(jobId);
      if (job?.finishedOn) {
        const outcome = outcomeOf(job);
        // A resumed run takes up its jobs where they stand, unless they failed or their files are gone.
        if (waiting.adds > 0 || (!outcome.error && isThere(this.fileOf(waiting.task), outcome)))
          return waiting.end(outcome);
        await job.remove();
      }
      if (job === undefined || job.finishedOn) await this.add(jobId, waiting);
      else waiting.adds ||= 1;
    } catch (error) {
      waiting.end(failed(queueFailed(messageOf(error))));
    } finally {
      waiting.isBeingLookedAt = false;
    }
  }

  private async add(jobId: string, waiting: Waiting): Promise<void> {
    const { task, onEvent } = waiting;
    const { folder, database } = this.plan;
    if (!this.waiting.has(jobId)) return;
    if (++waiting.adds > MOST_ADDS) return waiting.end(failed(queueFailed(`Redis lost the job ${MOST_ADDS} times`)));
    if (waiting.adds > 1) onEvent({ kind: 'notice', message: 'Redis has lost the job; adding it again' });
    const data = { task, folder, database: database !== undefined && isFreeOfSecrets(database) ? database : undefined };
    await this.queue.add(task.name, data, { jobId, removeOnComplete: KEPT, removeOnFail: KEPT });
  }

  private watch(): void {
    for (const missing of ['redis', 'worker'] as const) {
      const seconds = this.target.timeoutSeconds ?? PATIENCE_SECONDS[missing];
      if (this.roundsWithout[missing]++ * LOOK_MS < seconds * 1000) continue;
      const cause = missing === 'redis' ? 'Redis has not answered' : 'no worker has been connected';
      this.giveUp(queueFailed(`${cause} for ${seconds} s`));
      return;
    }
    if (!this.isSweeping) void this.sweep();
  }

  /** The jobs stay in the queue, where a resumed run finds them. */
  private giveUp(error: DataStoreError): void {
    for (const { end } of this.waiting.values()) end(failed(error));
  }

  private async sweep(): Promise<void> {
    this.isSweeping = true;
    // A host that does not list its clients is taken to have workers.
    const workers = await this.queue.getWorkersCount().catch(() => 1);
    const jobIds = [...this.waiting.keys()];
    do {
      await Promise.all(jobIds.splice(0, 200).map((jobId) => this.look(jobId)));
      this.roundsWithout.redis = 0;
      if (workers > 0) this.roundsWithout.worker = 0;
    } while (jobIds.length > 0);
    this.isSweeping = false;
  }
}

export async function queueRunner(plan: Plan, target: QueueTarget): Promise<Runner> {
  const { url, name, warn } = target;
  const { Queue, QueueEvents } = loadBullMq();
  const connection = await connectRedis(url, name);
  const queue = new Queue<QueuedTask, Outcome>(name, { connection });
  const events = new QueueEvents(name, { connection });
  let lastMessage = '';
  const onError = ({ message }: Error) => {
    if (message !== lastMessage) warn(`Redis: ${message}`);
    lastMessage = message;
  };
  queue.on('error', onError);
  events.on('error', onError);
  await events.waitUntilReady();
  if ((await queue.getWorkersCount().catch(() => 1)) === 0)
    warn('No worker is connected yet; the jobs wait for pbds worker');
  return new QueueRunner(plan, target, connection, queue, events);
}
