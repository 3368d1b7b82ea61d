import type { JobReport, Outcome } from '@pbds/batch';
import { printable } from '../printable';

const BAR_WIDTH = 30;
const MOST_SHOWN = 8;

const number = (value = 0) => value.toLocaleString('en-US');

export function endLine(
  job: { name: string; out: string },
  { error, rows, bytes, milliseconds = 0 }: Partial<Outcome>,
): string {
  const result = error
    ? `${error.message} [${error.code}]`
    : `${number(rows)} rows, ${number(bytes)} bytes, ${(milliseconds / 1000).toFixed(1)} s`;
  return printable(`${error ? 'FAILED' : 'done'} ${job.name} -> ${job.out}: ${result}`);
}

/** A line for each job that ends, and on a terminal a bar and the running jobs under those. */
export class Progress {
  total = 0;
  private ended = 0;
  private readonly running = new Map<string, number>();
  private linesDrawn = 0;

  constructor(private readonly stream: NodeJS.WriteStream) {}

  rows(job: JobReport, rows: number): void {
    this.running.set(job.out, rows);
    this.draw();
  }

  end(job: JobReport): void {
    this.running.delete(job.out);
    this.say(`[${++this.ended}/${this.total}] ${endLine(job, job)}`);
  }

  say(line: string): void {
    this.erase();
    this.stream.write(`${printable(line)}\n`);
    this.draw();
  }

  erase(): void {
    if (this.linesDrawn === 0) return;
    this.stream.moveCursor(0, -this.linesDrawn);
    this.stream.clearScreenDown();
    this.linesDrawn = 0;
  }

  private draw(): void {
    if (!this.stream.isTTY || this.total === 0) return;
    this.erase();
    const bar = '#'.repeat(Math.round((BAR_WIDTH * this.ended) / this.total)).padEnd(BAR_WIDTH, '-');
    const jobs = [...this.running]
      .slice(0, MOST_SHOWN)
      .map(([out, rows]) => `${number(rows).padStart(13)} rows  ${printable(out)}`);
    // A line that wrapped would spoil the count of lines to erase.
    const lines = [`[${bar}] ${this.ended}/${this.total} files`, ...jobs].map((line) =>
      line.slice(0, (this.stream.columns || 80) - 1),
    );
    this.stream.write(`${lines.join('\n')}\n`);
    this.linesDrawn = lines.length;
  }
}
