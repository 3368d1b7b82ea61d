import { createHash, randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { fileError, messageOf } from '@pbds/values';
import { runDate } from './plan/run-date';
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

/** A run that ended well is over after this long, and `resume` then starts the next. */
const RESUMABLE_MS = 10 * 60_000;

type Line = Partial<Entry> & { run?: string; date?: string; finishedAt?: number };

/** The whole lines of a journal. A kill may have cut the last one short. */
function readLines(file: string): Line[] {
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

function resumableLines(file: string): Line[] | undefined {
  const lines = fs.existsSync(file) ? readLines(file) : [];
  const finishedAt = lines.find((line) => line.finishedAt)?.finishedAt ?? Date.now();
  return lines[0]?.run && Date.now() - finishedAt < RESUMABLE_MS ? lines : undefined;
}

/** Which outputs this run has finished. Without it, last night's file would pass for tonight's. */
export class Journal {
  /** A resumed run keeps its id, and so finds its own jobs in a queue again. */
  readonly runId: string;
  /** The run's local date and time. A resumed run keeps it, also after midnight. */
  readonly date: string;
  private readonly finished: Map<unknown, Partial<Entry>> | undefined;
  private isWritable = true;

  constructor(
    private readonly file: string,
    { resume, date }: { resume?: boolean; date?: string },
    private readonly warn: (message: string) => void,
  ) {
    const lines = resume ? resumableLines(file) : undefined;
    this.runId = lines?.[0]?.run ?? randomUUID();
    this.date = runDate(date ?? lines?.[0]?.date);
    this.finished = lines && new Map(lines.map((line) => [line.task, line]));
  }

  /** What an earlier part of the run wrote for the task, if that file is still there. */
  earlier(task: Task, output: string): { rows?: number; bytes: number } | undefined {
    const entry = this.finished?.get(fingerprint(task));
    const bytes = entry && fs.existsSync(output) ? fs.statSync(output).size : undefined;
    return bytes !== undefined && entry?.bytes === bytes ? { rows: entry.rows, bytes } : undefined;
  }

  /** Comes before anything that can fail, so that no failure leaves the last run's journal in force. */
  begin(): void {
    if (this.finished !== undefined) return;
    this.write({ run: this.runId, date: this.date }, 'w');
    if (this.isWritable || !fs.existsSync(this.file)) return;
    try {
      fs.rmSync(this.file);
    } catch (cause) {
      throw fileError('write', this.file, cause);
    }
  }

  finish(): void {
    this.write({ finishedAt: Date.now() }, 'a');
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
