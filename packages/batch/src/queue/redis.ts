import { loadOptional, messageOf } from '@pbds/values';
import type { Redis } from 'ioredis';
import { queueFailed } from '../errors';
import type { Outcome, Task } from '../task';

export const DEFAULT_QUEUE_NAME = 'pbds';

/** What goes into the queue. */
export interface QueuedTask {
  readonly task: Task;
  /** The job file's folder as the submitting host sees it. */
  readonly folder: string;
  /** With its variables not filled in. Left out if it holds a password. */
  readonly database?: string;
  /** A worker adds it before it fails the job, of which BullMQ keeps only a message. */
  readonly outcome?: Outcome;
}

/** To be called before `connectRedis`, so that a missing package leaves no connection open. */
export const loadBullMq = () => loadOptional('queue', (): typeof import('bullmq') => require('bullmq'));

/** Fails at once if Redis cannot be reached now. A connection that is lost later is made again. */
export async function connectRedis(url: string, queueName: string): Promise<Redis> {
  if (!/^[^:]+$/.test(queueName)) throw queueFailed('its name may neither be empty nor hold a colon');
  if (!/^rediss?:\/\//i.test(url) || !URL.canParse(url))
    throw queueFailed('its URL must be redis://HOST:PORT or rediss://…');
  const { Redis } = loadOptional('queue', (): typeof import('ioredis') => require('ioredis'));
  const redis = new Redis(url, { lazyConnect: true, maxRetriesPerRequest: null });
  const failure = new Promise<never>((_, reject) => redis.on('error', reject));
  try {
    await Promise.race([failure, redis.connect().catch(() => failure)]);
    return redis;
  } catch (error) {
    redis.disconnect();
    throw queueFailed(messageOf(error));
  }
}
