export { type JobFile, jsonSchemas } from './plan/job-file';
export { type BatchWorker, startWorker, type WorkerOptions } from './queue/worker';
export { type BatchOptions, type BatchReport, type JobReport, type JobStatus, runBatch } from './run';
export type { JobError, Outcome, TaskEvent } from './task';
