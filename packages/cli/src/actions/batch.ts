import { once } from 'node:events';
import { type BatchReport, runBatch, startWorker } from '@pbds/batch';
import { writeFileWhole } from '@pbds/export';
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
}

function summary({ totals, milliseconds }: BatchReport): string {
  const counts = Object.entries(totals).flatMap(([status, count]) => (count > 0 ? `${count} ${status}` : []));
  const advice = totals.failed + totals.interrupted > 0 ? '; add --resume to make only what is missing' : '';
  return `${counts.join(', ') || 'No jobs'} in ${(milliseconds / 1000).toFixed(1)} s${advice}`;
}

export async function batch(file: string, { db, report: reportFile, ...flags }: BatchFlags): Promise<number> {
  const progress = new Progress(process.stderr);
  const report = await untilInterrupted((signal) =>
    runBatch(file, {
      ...flags,
      database: db,
      reportFile,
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
