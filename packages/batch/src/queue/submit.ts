import fs from 'node:fs';
import path from 'node:path';
import { messageOf } from '@pbds/values';
import { workerLost } from '../errors';
import { fingerprint } from '../journal';
import { isFreeOfSecrets } from '../plan/placeholders';
import type { Plan } from '../plan/plan';
import { failed, type Outcome, type Runner, type TaskEvent } from '../task';
import { connectRedis, type QueuedTask } from './redis';

/** Results stay this long, for a run that was killed and is resumed. */
const KEPT = { age: 7 * 24 * 3600 };

export interface QueueTarget {
  readonly url: string;
  readonly name: string;
  readonly runId: string;
  warn(message: string): void;
}

/** Hands tasks to the workers of a BullMQ queue and waits for them. */
export async function queueRunner(
  { folder, database }: Plan,
  { url, name, runId, warn }: QueueTarget,
): Promise<Runner> {
  const connection = await connectRedis(url);
  const { Queue, QueueEvents } = await import('bullmq');
  const queue = new Queue<QueuedTask, Outcome>(name, { connection });
  const events = new QueueEvents(name, { connection });
  const watchers = new Map<string, (event: TaskEvent) => void>();
  const unfinished = new Set<string>();
  queue.setMaxListeners(0).on('error', (error) => warn(`Redis: ${error.message}`));
  events.setMaxListeners(0).on('error', (error) => warn(`Redis: ${error.message}`));
  events.on('progress', ({ jobId, data }) => watchers.get(jobId)?.(data as TaskEvent));
  await events.waitUntilReady();
  if ((await queue.getWorkersCount().catch(() => 1)) === 0)
    warn('No worker is connected yet; the jobs wait for pbds worker');
  const carried = database !== undefined && isFreeOfSecrets(database) ? database : undefined;

  return {
    async run(task, onEvent) {
      const jobId = `${runId}-${fingerprint(task)}`;
      watchers.set(jobId, onEvent);
      try {
        // A resumed run takes up its jobs where they stand, unless they failed or their files are gone.
        const earlier = await queue.getJob(jobId);
        const isGood =
          earlier?.returnvalue && !earlier.returnvalue.error && fs.existsSync(path.resolve(folder, task.out));
        if (earlier?.finishedOn && !isGood) await earlier.remove();
        unfinished.add(jobId);
        const data = { task, folder, database: carried };
        const job = await queue.add(task.name, data, { jobId, removeOnComplete: KEPT, removeOnFail: KEPT });
        return await job.waitUntilFinished(events);
      } catch (error) {
        return failed(workerLost(messageOf(error)));
      } finally {
        unfinished.delete(jobId);
        watchers.delete(jobId);
      }
    },
    async close() {
      // After Ctrl-C, jobs that no worker has begun are withdrawn. Redis refuses to remove the others.
      if (connection.status === 'ready') await Promise.allSettled([...unfinished].map((jobId) => queue.remove(jobId)));
      await Promise.allSettled([events.close(), queue.close()]);
      connection.disconnect();
    },
  };
}
