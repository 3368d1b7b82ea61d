import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { type BatchReport, runBatch, startWorker } from '@pbds/batch';
import { writeFileWhole } from '@pbds/export';
import { fileError } from '@pbds/values';
import { endLine, Progress } from '../batch/progress';
import { EXIT } from '../exit';
import { untilInterrupted } from '../interruption';

interface QueueFlags {
  readonly app?: string;
  readonly db?: string;
  readonly concurrency?: number;
  readonly queueName?: string;
}

interface BatchFlags extends QueueFlags {
  readonly queue?: string;
  readonly dryRun?: boolean;
  readonly resume?: boolean;
  readonly report?: string;
  readonly date?: string;
  readonly queueTimeout?: number;
}

function summary({ totals, milliseconds }: BatchReport): string {
  const counts = Object.entries(totals).flatMap(([status, count]) => (count > 0 ? `${count} ${status}` : []));
  const advice = totals.failed + totals.interrupted > 0 ? '; add --resume to make only what is missing' : '';
  return `${counts.join(', ') || 'No jobs'} in ${(milliseconds / 1000).toFixed(1)} s${advice}`;
}

/** Before the jobs run, so that their report is not lost after them. */
function prepareReport(file: string): void {
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    if (fs.statSync(file, { throwIfNoEntry: false })?.isDirectory()) throw new Error('it is a folder');
    fs.accessSync(fs.existsSync(file) ? file : path.dirname(file), fs.constants.W_OK);
  } catch (cause) {
    throw fileError('write', file, cause);
  }
}

export async function batch(file: string, { db, report: reportFile, ...flags }: BatchFlags): Promise<number> {
  if (reportFile !== undefined) prepareReport(reportFile);
  const progress = new Progress(process.stderr);
  const report = await untilInterrupted((signal) =>
    runBatch(file, {
      ...flags,
      database: db,
      reportFile,
      queueTimeoutSeconds: flags.queueTimeout,
      signal,
      onPlan(count) {
        progress.total = count;
      },
      onEvent: (job, event) =>
        event.kind === 'rows' ? progress.rows(job, event.rows) : progress.say(`${job.out}: ${event.message}`),
      onEnd: (job) => progress.end(job),
      onWarning: (message) => progress.say(`pbds: warning: ${message}`),
    }),
  ).finally(() => progress.erase());
  const json = `${JSON.stringify(report, null, 2)}\n`;
  console.error(summary(report));
  if (reportFile === undefined) process.stdout.write(json);
  else await writeFileWhole(reportFile, [Buffer.from(json)]);
  return report.ok ? EXIT.success : EXIT.failure;
}

export function worker({
  db,
  ...flags
}: QueueFlags & { queue: string; root?: string; lockSeconds: number }): Promise<number> {
  return untilInterrupted(async (signal) => {
    const running = await startWorker({
      ...flags,
      database: db,
      onStart: ({ name, out }) => console.error(`start ${name} -> ${out}`),
      onEnd: (job, outcome) => console.error(endLine(job, outcome)),
      onWarning: (message) => console.error(`pbds: warning: ${message}`),
    });
    console.error('Waiting for jobs');
    if (!signal.aborted) await once(signal, 'abort');
    console.error('Finishing the running jobs; interrupt again to stop now');
    await running.close();
    return EXIT.success;
  });
}
