import { gunzipSync, gzipSync } from 'node:zlib';
import { Library } from '@pbds/core';
import { childNames, type Definition } from '@pbds/definition';
import type { ExportOptions } from '@pbds/transfer';
import { DataStoreError, messageOf } from '@pbds/values';

export type JobValue = null | string | number | boolean;

/** One output file to make. It is plain JSON, whole in itself, and holds no credentials. */
export interface Task {
  /** The version of this shape, which a worker of another release checks. */
  readonly version: 1;
  readonly name: string;
  readonly dataWindow: string;
  /** The DataWindow and its children, packed by `packDefinitions`. */
  readonly definitions: string;
  readonly args: readonly (JobValue | readonly JobValue[])[];
  readonly options: Pick<
    ExportOptions,
    | 'filter'
    | 'sort'
    | 'format'
    | 'template'
    | 'escape'
    | 'strict'
    | 'computes'
    | 'headings'
    | 'neutralizeFormulas'
    | 'printing'
  >;
  /** Absolute, or relative to the job file's folder; with forward slashes. */
  readonly out: string;
  readonly gzip: boolean;
  readonly timeoutSeconds?: number;
  readonly retries: number;
  readonly retryDelaySeconds: number;
}

export interface JobError {
  readonly code: string;
  readonly message: string;
  /** Whether another try might succeed. */
  readonly transient: boolean;
}

/** What came of a task. It has `error`, or else the file is complete. */
export interface Outcome {
  readonly rows: number;
  readonly bytes: number;
  readonly milliseconds: number;
  readonly attempts: number;
  /** @internal The file's time as its writer saw it, by which another host knows that it sees the same file. */
  readonly modifiedAt?: number;
  readonly error?: JobError;
}

/** What a running task tells of itself. */
export type TaskEvent =
  { readonly kind: 'rows'; readonly rows: number } | { readonly kind: 'notice'; readonly message: string };

/** Where tasks run: in processes here, or on the workers of a queue. */
export interface Runner {
  run(task: Task, onEvent: (event: TaskEvent) => void): Promise<Outcome>;
  close(): Promise<void>;
}

export function jobError(error: unknown): JobError {
  if (!(error instanceof DataStoreError))
    return { code: 'INTERNAL_ERROR', message: messageOf(error), transient: false };
  return { code: error.code, message: error.message, transient: error.details.transient === true };
}

export const failed = (error: unknown): Outcome => ({
  rows: 0,
  bytes: 0,
  milliseconds: 0,
  attempts: 1,
  error: jobError(error),
});

/** Compressed, because a fan-out sends the same definitions thousands of times. */
export function packDefinitions(definition: Definition, library: Library): string {
  const needed = new Set([definition]);
  for (const each of needed) for (const name of childNames(each)) if (library.has(name)) needed.add(library.get(name));
  return gzipSync(JSON.stringify([...needed])).toString('base64');
}

export function unpackDefinitions(packed: string): Library {
  return new Library(JSON.parse(gunzipSync(Buffer.from(packed, 'base64')).toString()));
}
