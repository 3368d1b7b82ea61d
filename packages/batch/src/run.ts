import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { removeDrafts } from '@pbds/export';
import { Journal, journalPath } from './journal';
import { JobProcesses } from './local/processes';
import { type Plan, planBatch, requireDatabase } from './plan/plan';
import { DEFAULT_QUEUE_NAME } from './queue/redis';
import { queueRunner } from './queue/submit';
import { alone, lockPath } from './run-lock';
import type { JobError, Runner, Task, TaskEvent } from './task';

/** `skipped`: an earlier part of the run made it. `planned`: a dry run. `interrupted`: the run was stopped first. */
export type JobStatus = 'done' | 'failed' | 'skipped' | 'planned' | 'interrupted';

/** One output file of a run. */
export interface JobReport {
  readonly name: string;
  readonly dataWindow: string;
  readonly out: string;
  readonly status: JobStatus;
  readonly rows?: number;
  readonly bytes?: number;
  readonly milliseconds?: number;
  readonly attempts?: number;
  readonly error?: JobError;
}

export interface BatchReport {
  readonly version: 1;
  /** No job failed or was interrupted. */
  readonly ok: boolean;
  readonly startedAt: string;
  readonly milliseconds: number;
  readonly totals: Record<JobStatus, number>;
  readonly jobs: readonly JobReport[];
}

export interface BatchOptions {
  /** In place of the job file's. */
  readonly database?: string;
  /** The path of a migrated application or a module, for its DataWindows and global functions. Workers load their own. */
  readonly app?: string;
  readonly concurrency?: number;
  /** The URL of Redis. With it, the jobs run on the queue's workers. */
  readonly queue?: string;
  readonly queueName?: string;
  /** How long to do without Redis, or without any worker, before the jobs that are left fail. */
  readonly queueTimeoutSeconds?: number;
  /** What `{run.date}` stands for, as `yyyy-mm-dd`. The default is the time at which the run began. */
  readonly date?: string;
  /** Makes only the files that the last run of this job file did not finish. */
  readonly resume?: boolean;
  /** Checks and lists the jobs, and writes nothing. */
  readonly dryRun?: boolean;
  /** A file that the caller will write, and so no job may. */
  readonly reportFile?: string;
  readonly signal?: AbortSignal;
  /** Told how many files there are to make, before the first is begun. */
  onPlan?(count: number): void;
  onEvent?(job: JobReport, event: TaskEvent): void;
  onEnd?(job: JobReport): void;
  onWarning?(message: string): void;
}

function localRunner(jobFile: string, { file, folder, database }: Plan, options: BatchOptions): Runner {
  const url = requireDatabase(jobFile, database, folder);
  const processes = new JobProcesses(options.concurrency ?? file.concurrency ?? os.availableParallelism(), options.app);
  return { run: (task, onEvent) => processes.run(task, { url, folder }, onEvent), close: () => processes.close() };
}

const reportOf = ({ name, dataWindow, out }: Task, status: JobStatus): JobReport => ({ name, dataWindow, out, status });

/** Runs the tasks whose reports are `interrupted`, and puts their results in place of those. */
async function runPending(plan: Plan, reports: JobReport[], runner: Runner, journal: Journal, options: BatchOptions) {
  const { signal } = options;
  const running = plan.tasks.map(async (task, index) => {
    const pending = reports[index] as JobReport;
    if (pending.status !== 'interrupted' || signal?.aborted) return;
    const { modifiedAt: _, ...outcome } = await runner.run(task, (event) => options.onEvent?.(pending, event));
    if (signal?.aborted) return;
    if (!outcome.error) journal.record(task, outcome);
    reports[index] = { ...reportOf(task, outcome.error ? 'failed' : 'done'), ...outcome };
    options.onEnd?.(reports[index]);
  });
  const ended = new AbortController();
  const stopped = signal ? [once(signal, 'abort', { signal: ended.signal }).catch(() => {})] : [];
  try {
    await Promise.race([Promise.all(running), ...stopped]);
  } finally {
    ended.abort();
    await runner.close();
  }
}

/**
 * Runs a [job file](docs/batch.md). An invalid file throws before any job runs. A job that fails is in the report, and
 * the rest go on.
 * @param jobFile - The file's path.
 * @param options - `database`, `app`, `concurrency`, `dryRun`, `resume`, `date`, `queue`, `queueName` and
 *   `queueTimeoutSeconds`, as the [flags](docs/cli.md#pbds-batch). `signal` stops the run, and `onEvent` is told of its
 *   progress.
 * @returns The [report](docs/batch.md#running).
 * @example
 * const jobs = [{ dataWindow: 'd_products', out: 'out/products.csv' }];
 * writeFileSync('jobs.json', JSON.stringify({ version: 1, library: 'shop', jobs }));
 * const report = await runBatch('jobs.json', { database: 'sqlite:shop.db' });
 * [report.ok, report.jobs[0].rows]; // => [ true, 8 ]
 */
export async function runBatch(jobFile: string, options: BatchOptions = {}): Promise<BatchReport> {
  if (options.dryRun) return runAlone(jobFile, options);
  return alone(jobFile, options, () => runAlone(jobFile, options));
}

async function runAlone(jobFile: string, options: BatchOptions): Promise<BatchReport> {
  const startedAt = new Date();
  const warn = (message: string) => options.onWarning?.(message);
  const journalFile = journalPath(jobFile);
  const journal = new Journal(journalFile, options, warn);
  if (!options.dryRun && [jobFile, journalFile].some((file) => fs.existsSync(file))) journal.begin();
  const reserved = [journalFile, lockPath(jobFile), options.reportFile ?? []].flat();
  const plan = await planBatch(jobFile, options.database, reserved, journal.date, options.app);
  const outputs = plan.tasks.map((task) => path.resolve(plan.folder, task.out));
  const jobs = plan.tasks.map((task, index): JobReport => {
    const earlier = journal.earlier(task, outputs[index] as string);
    return earlier
      ? { ...reportOf(task, 'skipped'), ...earlier }
      : reportOf(task, options.dryRun ? 'planned' : 'interrupted');
  });
  const count = (status: JobStatus) => jobs.filter((job) => job.status === status).length;

  const { queue, queueName: name = DEFAULT_QUEUE_NAME } = options;
  if (options.dryRun && queue === undefined) requireDatabase(jobFile, plan.database, plan.folder);
  if (!options.dryRun) {
    const runner = queue
      ? await queueRunner(plan, {
          url: queue,
          name,
          runId: journal.runId,
          timeoutSeconds: options.queueTimeoutSeconds,
          warn,
        })
      : localRunner(jobFile, plan, options);
    options.onPlan?.(count('interrupted'));
    await runPending(plan, jobs, runner, journal, options);
    if (count('failed') + count('interrupted') === 0) journal.finish();
    removeDrafts(outputs);
  }

  const totals = {
    done: count('done'),
    failed: count('failed'),
    skipped: count('skipped'),
    planned: count('planned'),
    interrupted: count('interrupted'),
  };
  const milliseconds = Date.now() - startedAt.getTime();
  return {
    version: 1,
    ok: totals.failed + totals.interrupted === 0,
    startedAt: startedAt.toISOString(),
    milliseconds,
    totals,
    jobs,
  };
}
