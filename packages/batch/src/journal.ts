import { createHash, randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { messageOf } from '@pbds/values';
import type { Outcome, Task } from './task';

interface Entry {
  readonly task: string;
  readonly rows: number;
  readonly bytes: number;
}

/** Tells tasks apart by all that decides their output. */
export function fingerprint({ definitions, dataWindow, args, options, out, gzip }: Task): string {
  return createHash('sha256')
    .update(JSON.stringify([definitions, dataWindow, args, options, out, gzip]))
    .digest('hex')
    .slice(0, 32);
}

export const journalPath = (jobFile: string): string =>
  path.join(path.dirname(jobFile), `.${path.basename(jobFile)}.journal`);

/** The whole lines of a journal. A kill may have cut the last one short. */
function readLines(file: string): (Partial<Entry> & { run?: string })[] {
  return fs
    .readFileSync(file, 'utf8')
    .split('\n')
    .flatMap((line) => {
      try {
        return JSON.parse(line) ?? [];
      } catch {
        return [];
      }
    });
}

/** Which outputs this run has finished. Without it, last night's file would pass for tonight's. */
export class Journal {
  /** A resumed run keeps its id, and so finds its own jobs in a queue again. */
  readonly runId: string;
  private readonly finished: Map<unknown, Partial<Entry>> | undefined;
  private isWritable = true;

  constructor(
    private readonly file: string,
    private readonly resume: boolean,
    private readonly warn: (message: string) => void,
  ) {
    const lines = resume && fs.existsSync(file) ? readLines(file) : undefined;
    this.runId = lines?.[0]?.run ?? randomUUID();
    this.finished = lines && new Map(lines.map((line) => [line.task, line]));
  }

  /** What an earlier part of the run wrote for the task, if that file is still there. With no journal, any file counts. */
  earlier(task: Task, output: string): { rows?: number; bytes: number } | undefined {
    const bytes = this.resume && fs.existsSync(output) ? fs.statSync(output).size : undefined;
    if (bytes === undefined || this.finished === undefined) return bytes === undefined ? undefined : { bytes };
    const entry = this.finished.get(fingerprint(task));
    return entry?.bytes === bytes ? { rows: entry.rows, bytes } : undefined;
  }

  begin(): void {
    if (this.finished === undefined) this.write({ run: this.runId }, 'w');
  }

  record(task: Task, { rows, bytes }: Partial<Outcome>): void {
    this.write({ task: fingerprint(task), rows, bytes }, 'a');
  }

  private write(line: object, flag: 'w' | 'a'): void {
    try {
      // The line break comes first, to end any line that was cut short.
      if (this.isWritable) fs.writeFileSync(this.file, `\n${JSON.stringify(line)}`, { flag });
    } catch (error) {
      this.isWritable = false;
      this.warn(`--resume will not know what this run has done: ${messageOf(error)}`);
    }
  }
}
