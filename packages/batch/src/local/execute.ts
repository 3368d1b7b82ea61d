// Runs in a job process, one task at a time, on one connection that is kept between tasks.
import fs from 'node:fs';
import path from 'node:path';
import { pipeline, Readable } from 'node:stream';
import { createGzip } from 'node:zlib';
import { connect, type Database, type Library, streamExport } from '@pbds/api';
import { writeFileWhole } from '@pbds/export';
import { configureLimits, fileError, type Limits } from '@pbds/values';
import { withApplication } from '../application';
import { jobTimedOut } from '../errors';
import { failed, type Outcome, type Task, type TaskEvent, unpackDefinitions } from '../task';

export interface Request {
  readonly task: Task;
  readonly url: string;
  /** The absolute path to write. */
  readonly file: string;
  readonly limits: Limits;
  readonly app?: string;
}

const PROGRESS_MS = 200;

let open: { url: string; db: Database } | undefined;
let unpacked: { packed: string; library: Library } | undefined;

async function contextFor({ url, task, app }: Request): Promise<Database> {
  if (unpacked?.packed !== task.definitions)
    unpacked = { packed: task.definitions, library: await withApplication(unpackDefinitions(task.definitions), app) };
  if (open?.url !== url) {
    await closeDatabase();
    open = { url, db: await connect(url, { poolSize: 1 }) };
  }
  return open.db.withLibrary(unpacked.library);
}

export async function closeDatabase(): Promise<void> {
  const db = open?.db;
  open = undefined;
  await db?.close();
}

/** A failure of the source reaches the reader through the last stream, so the callback has nothing to do. */
const gzipped = (chunks: AsyncIterable<Uint8Array>) =>
  pipeline(Readable.from(chunks, { objectMode: false }), createGzip(), () => {});

export async function execute(request: Request, tell: (event: TaskEvent) => void): Promise<Outcome> {
  const { task, file } = request;
  const signal =
    task.timeoutSeconds === undefined ? undefined : AbortSignal.timeout(Math.ceil(task.timeoutSeconds * 1000));
  let [rows, toldAt] = [0, performance.now()];
  const onProgress = (count: number) => {
    rows = count;
    if (performance.now() - toldAt < PROGRESS_MS) return;
    toldAt = performance.now();
    tell({ kind: 'rows', rows });
  };
  try {
    tell({ kind: 'rows', rows });
    configureLimits(request.limits);
    const db = await contextFor(request);
    await fs.promises
      .mkdir(path.dirname(file), { recursive: true })
      .catch((cause) => Promise.reject(fileError('write', file, cause)));
    const onNotice = (message: string) => tell({ kind: 'notice', message });
    const chunks = streamExport(task.dataWindow, db, {
      ...task.options,
      args: task.args,
      signal,
      onProgress,
      onNotice,
    });
    const bytes = await writeFileWhole(file, task.gzip ? gzipped(chunks) : chunks);
    return { rows, bytes, milliseconds: 0, attempts: 1, modifiedAt: fs.statSync(file).mtimeMs };
  } catch (error) {
    // Whatever state the connection is in, the next task must not inherit it.
    await closeDatabase().catch(() => {});
    return failed(signal?.aborted ? jobTimedOut(task.timeoutSeconds as number) : error);
  }
}
