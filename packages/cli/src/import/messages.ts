const [ON_TERMINAL_MS, IN_LOG_MS] = [200, 5000];

/** Messages and progress on standard error. A terminal gets one line that changes, a log a line now and then. */
export class Messages {
  private readonly isTerminal = process.stderr.isTTY;
  private shownAt = Date.now();
  private hasOpenLine = false;

  readonly progress = (rows: number, fraction: number): void => {
    if (Date.now() - this.shownAt < (this.isTerminal ? ON_TERMINAL_MS : IN_LOG_MS)) return;
    this.shownAt = Date.now();
    const text = `${Math.floor(fraction * 100)}%, ${rows} rows`;
    process.stderr.write(this.isTerminal ? `\r${text}` : `${text}\n`);
    this.hasOpenLine = this.isTerminal;
  };

  say(message: string): void {
    this.endProgress();
    console.error(message);
  }

  endProgress(): void {
    if (this.hasOpenLine) process.stderr.write('\r\x1b[K');
    this.hasOpenLine = false;
  }
}
