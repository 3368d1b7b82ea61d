import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { Library } from '@pbds/api';
import { withApplication } from '../application';
import { badJob } from '../errors';
import { JobProcesses } from '../local/processes';
import { databaseUrl } from '../plan/placeholders';
import { failed, type Outcome, type TaskEvent } from '../task';
import { connectRedis, DEFAULT_QUEUE_NAME, loadBullMq, type QueuedTask } from './redis';

/** How often a job may lose its worker before it counts as the cause. */
const MOST_LOSSES = 3;

export interface WorkerOptions {
  /** The URL of Redis. */
  readonly queue: string;
  readonly queueName?: string;
  /** In place of the database that the jobs name. Needed when theirs has a password written in it. */
  readonly database?: string;
  /** The path of the application whose global functions the jobs call. A job cannot name one. */
  readonly app?: string;
  /** Where this host sees the job file's folder, if under another path. */
  readonly root?: string;
  /** Jobs, and so database connections, at once. The default is the number of cores. */
  readonly concurrency?: number;
  /** How long after a worker's death its jobs go to another. The default is 15. */
  readonly lockSeconds?: number;
  onStart?(job: { name: string; out: string }): void;
  onEnd?(job: { name: string; out: string }, outcome: Outcome): void;
  onWarning?(message: string): void;
}

export interface BatchWorker {
  /** Takes no more jobs, and settles when the running ones have ended. */
  close(): Promise<void>;
}

function destinationOf({ task, folder: theirs, database }: QueuedTask, options: WorkerOptions) {
  if (task?.version !== 1) throw badJob('The job is from a later release of pbds than this worker');
  const folder = path.resolve(options.root ?? theirs);
  if ((options.root === undefined && !path.isAbsolute(theirs)) || !fs.existsSync(folder)) {
    throw badJob(`The worker on ${os.hostname()} has no folder ${options.root ?? theirs}; mount it, or give --root`);
  }
  if (path.win32.isAbsolute(task.out) && !path.isAbsolute(task.out)) {
    throw badJob(`${task.out} is no path on ${os.hostname()}; make it relative to the job file`);
  }
  const own = options.database ?? (database === undefined ? process.env.PBDS_DB : undefined);
  if (own) return { folder, url: own };
  if (database !== undefined) return { folder, url: databaseUrl(database, folder) };
  throw badJob(
    'The job names no database, since passwords stay out of the queue; start the worker with --db or PBDS_DB',
  );
}

/**
 * Starts taking [jobs from a queue](docs/batch.md#many-machines).
 * @param options - `queue`, `queueName`, `database`, `app`, `root`, `concurrency` and `lockSeconds`, as the
 *   [flags](docs/cli.md#pbds-worker). `onStart`, `onEnd` and `onWarning` are told of its progress.
 * @returns The worker. Its `close()` takes no more jobs, and waits for those that are running.
 * @example <caption>This needs Redis.</caption>
 * const worker = await startWorker({ queue: 'redis://queue.example.com:6379', concurrency: 2 });
 * process.once('SIGTERM', () => worker.close());
 */
export async function startWorker(options: WorkerOptions): Promise<BatchWorker> {
  const { concurrency = os.availableParallelism(), lockSeconds = 15, queueName = DEFAULT_QUEUE_NAME } = options;
  await withApplication(new Library(), options.app);
  const { UnrecoverableError, Worker } = loadBullMq();
  const connection = await connectRedis(options.queue, queueName);
  const processes = new JobProcesses(concurrency, options.app);

  const run = async (data: QueuedTask, onEvent: (event: TaskEvent) => void): Promise<Outcome> => {
    try {
      return await processes.run(data.task, destinationOf(data, options), onEvent);
    } catch (error) {
      return failed(error);
    }
  };
  const worker = new Worker<QueuedTask, Outcome>(
    queueName,
    async (job) => {
      const described = { name: job.name, out: job.data.task?.out };
      options.onStart?.(described);
      // Progress that cannot be delivered is no reason to fail the job.
      const outcome = await run(job.data, (event) => void job.updateProgress(event).catch(() => {}));
      options.onEnd?.(described, outcome);
      if (!outcome.error) return outcome;
      await job.updateData({ ...job.data, outcome });
      throw new UnrecoverableError(`${outcome.error.code}: ${outcome.error.message}`);
    },
    {
      connection,
      concurrency,
      lockDuration: lockSeconds * 1000,
      stalledInterval: lockSeconds * 500,
      maxStalledCount: MOST_LOSSES,
    },
  );
  worker.on('error', (error) => options.onWarning?.(`Redis: ${error.message}`));
  await worker.waitUntilReady();
  return {
    async close() {
      await worker.close();
      await processes.close();
      connection.disconnect();
    },
  };
}
