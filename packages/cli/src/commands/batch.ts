import { InvalidArgumentError, Option } from 'commander';
import { type AddCommand, appOption, examples } from './common';

function positive(text: string): number {
  if (!/^[1-9]\d{0,3}$/.test(text)) throw new InvalidArgumentError('It must be a whole number from 1 to 9999.');
  return Number(text);
}

/** The variable keeps Redis's password out of the process list. */
const queue = (help: string) => new Option('--queue <url>', help).env('PBDS_QUEUE');

const queueName = () =>
  new Option('--queue-name <name>', 'keeps apart the jobs of several systems on one Redis').default('pbds');

const concurrency = (absent: string) =>
  new Option('--concurrency <jobs>', `jobs, and so database connections, at once (default: ${absent})`).argParser(
    positive,
  );

export const addBatch: AddCommand = (program, finish) => {
  program
    .command('batch')
    .description('run the retrievals of a job file, here or on the workers of a queue')
    .argument('<jobs.json>', 'the job file')
    .option('--db <url>', "in place of the job file's database, which falls back on PBDS_DB")
    .addOption(appOption())
    .addOption(concurrency("the job file's, or the cores"))
    .option('--dry-run', 'check and list the jobs, and write nothing')
    .option('--resume', 'make only the files that the last run did not finish')
    .option('--date <yyyy-mm-dd>', 'what {run.date} stands for (default: the time at which the run began)')
    .option('--report <file>', 'write the JSON report here, not to standard output')
    .addOption(queue('run on the workers of this redis:// queue'))
    .addOption(queueName())
    .option('--queue-timeout <seconds>', 'how long to do without Redis (default: 120) or any worker (3600)', positive)
    .addHelpText('after', examples('pbds batch nightly.json --report report.json', 'pbds batch nightly.json --resume'))
    .action(async (file, options) => finish(await (await import('../actions/batch')).batch(file, options)));
};

export const addWorker: AddCommand = (program, finish) => {
  program
    .command('worker')
    .description('take batch jobs from a queue until stopped')
    .addOption(queue('the redis:// URL that pbds batch was given').makeOptionMandatory())
    .addOption(queueName())
    .option('--db <url>', "in place of the jobs' database; PBDS_DB serves jobs that carry none")
    .option('--root <dir>', "where this host sees the job file's folder, if under another path")
    .addOption(appOption())
    .addOption(concurrency('the cores'))
    .option('--lock-seconds <seconds>', "how long after this worker's death its jobs go to another", positive, 15)
    .addHelpText('after', examples('pbds worker --queue redis://localhost:6379 --concurrency 4'))
    .action(async (options) => finish(await (await import('../actions/batch')).worker(options)));
};
