import fs from 'node:fs';
import path from 'node:path';
import { connect, type Database, loadLibrary } from '@pbds/api';
import { DataStoreError } from '@pbds/values';
import { withApplication } from '../application';
import { badJobFile } from '../errors';
import type { Task } from '../task';
import { type JobFile, readJobFile } from './job-file';
import { databaseUrl, withVariables } from './placeholders';
import { withRunDate } from './run-date';
import { tasksOf } from './tasks';

export interface Plan {
  readonly file: JobFile;
  /** The job file's folder, which its paths are relative to. */
  readonly folder: string;
  /** With its variables not yet filled in. */
  readonly database: string | undefined;
  readonly tasks: readonly Task[];
}

/** The path by which to tell whether two outputs are one file: through links, and as Windows and macOS compare names. */
function identityOf(file: string, folders: Map<string, string>): string {
  const parent = path.dirname(file);
  if (!folders.has(parent)) {
    folders.set(
      parent,
      fs.existsSync(parent) ? fs.realpathSync(parent) : parent === file ? parent : identityOf(parent, folders),
    );
  }
  return path
    .join(folders.get(parent) as string, path.basename(file))
    .normalize()
    .toLowerCase();
}

/** A URL of the command line or the environment, whose SQLite path is relative to the working folder. */
const fromOutside = (url: string | undefined) => url?.replace(/^sqlite:.*/is, (whole) => databaseUrl(whole, '.'));

/** Reads and checks a job file. `reserved` are further files that no job may write. */
export async function planBatch(
  jobFile: string,
  given: string | undefined,
  reserved: readonly string[],
  date: string,
  app?: string,
): Promise<Plan> {
  const file = await readJobFile(jobFile);
  const folder = path.dirname(path.resolve(jobFile));
  const database = fromOutside(given) ?? file.database ?? fromOutside(process.env.PBDS_DB);
  const faults: string[] = [];
  const checked = async <Result>(place: string, work: () => Result | Promise<Result>): Promise<Result | undefined> => {
    try {
      return await work();
    } catch (error) {
      // A database that is down is no fault of the file's.
      if (!(error instanceof DataStoreError) || error.code === 'CONNECTION_FAILED') throw error;
      faults.push(
        ...(error.code === 'BAD_JOB_FILE' ? (error.details.faults as string[]) : [`${place}: ${error.message}`]),
      );
      return undefined;
    }
  };
  const paths = () => [file.library ?? []].flat().map((each) => path.resolve(folder, withVariables(each)));
  const library = await checked('library', () => loadLibrary(paths()));
  if (library === undefined) throw badJobFile(jobFile, faults);
  await withApplication(library, app);

  let connection: Promise<Database> | undefined;
  const open = () => {
    connection ??= connect(requireDatabase(jobFile, database, folder), { library, poolSize: 1 });
    return connection;
  };
  const folders = new Map<string, string>();
  const sqliteFile = /^sqlite:([^?]+)/i.exec(database ?? '')?.[1] ?? [];
  const inputs = [
    ...[jobFile, ...reserved].map((each) => path.resolve(each)),
    ...[sqliteFile].flat().map((each) => path.resolve(folder, each)),
  ];
  const writers = new Map(inputs.map((input) => [identityOf(input, folders), 'the run itself']));
  const tasks: Task[] = [];
  try {
    for (const [index, job] of file.jobs.entries()) {
      const place = `jobs[${index}] (${job.name ?? job.dataWindow})`;
      const dated = withRunDate(job, date);
      for (const task of (await checked(place, () => tasksOf(dated, { file, folder, library, database: open }))) ??
        []) {
        const identity = identityOf(path.resolve(folder, task.out), folders);
        const other = writers.get(identity);
        if (other)
          faults.push(`${place}: ${task.out} is also used by ${other === place ? 'another of its items' : other}`);
        writers.set(identity, place);
        tasks.push(task);
      }
    }
  } finally {
    await connection?.then(
      (db) => db.close(),
      () => {},
    );
  }
  if (faults.length > 0) throw badJobFile(jobFile, [...new Set(faults)]);
  return { file, folder, database, tasks };
}

/** The URL to connect to from this machine. */
export function requireDatabase(jobFile: string, database: string | undefined, folder: string): string {
  if (!database) throw badJobFile(jobFile, ['database: give it here, with --db, or in PBDS_DB']);
  try {
    return databaseUrl(database, folder);
  } catch (error) {
    throw error instanceof DataStoreError ? badJobFile(jobFile, [`database: ${error.message}`]) : error;
  }
}
