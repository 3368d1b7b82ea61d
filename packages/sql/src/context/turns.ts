interface Waiter {
  readonly start: () => void;
  readonly hurry: (() => void) | undefined;
}

/** Lets one holder at a time use a connection, in the order of asking. */
export class Turns {
  private holder: Waiter | undefined;
  private readonly waiting: Waiter[] = [];

  get isTaken(): boolean {
    return this.holder !== undefined;
  }

  /** Waits for the turn, which lasts until `pass`. `hurry` is called if someone else waits meanwhile. */
  take(hurry?: () => void): Promise<void> {
    return new Promise((start) => {
      this.waiting.push({ start, hurry });
      if (this.holder) this.holder.hurry?.();
      else this.pass();
    });
  }

  pass(): void {
    this.holder = this.waiting.shift();
    this.holder?.start();
    if (this.waiting.length > 0) this.holder?.hurry?.();
  }
}
