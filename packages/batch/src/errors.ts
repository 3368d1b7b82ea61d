import { DataStoreError } from '@pbds/values';

const MOST_LISTED = 20;

/** A job file is not valid. Every fault that was found is listed, and no job has run. */
export function badJobFile(file: string, faults: readonly string[]): DataStoreError {
  const listed = faults.slice(0, MOST_LISTED).map((fault) => `\n  ${fault}`);
  const more = faults.length > MOST_LISTED ? `\n  and ${faults.length - MOST_LISTED} more` : '';
  return new DataStoreError('BAD_JOB_FILE', `${file} is not a valid job file:${listed.join('')}${more}`, {
    file,
    faults,
  });
}

/** One job is not valid. */
export function badJob(cause: string): DataStoreError {
  return new DataStoreError('BAD_JOB', cause);
}

/** A job took longer than its `timeoutSeconds`. */
export function jobTimedOut(seconds: number): DataStoreError {
  return new DataStoreError('JOB_TIMEOUT', `The job was stopped after its timeout of ${seconds} s`);
}

/** The process or worker that ran a job ended in the middle of it. */
export function workerLost(cause: string): DataStoreError {
  return new DataStoreError('WORKER_LOST', `The job's worker was lost: ${cause}`, { transient: true });
}

/** A worker reported a file that the submitting host does not see. */
export function outputMissing(file: string): DataStoreError {
  const advice = 'do all hosts share the folder, and is each --root right?';
  return new DataStoreError('OUTPUT_MISSING', `The file that the worker wrote is not at ${file}; ${advice}`, { file });
}

/** Redis could not be reached, or the queue's URL is not one. */
export function queueFailed(cause: string): DataStoreError {
  return new DataStoreError('QUEUE_FAILED', `Cannot use the queue: ${cause}`);
}
