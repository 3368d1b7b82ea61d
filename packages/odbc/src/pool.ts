import { contextClosed, poolExhausted } from '@pbds/sql';

interface Closable {
  close(): Promise<void>;
}

/** Connections that are opened when they are needed, up to a number. */
export class Pool<Item extends Closable> {
  private readonly idle: Item[] = [];
  private readonly lent = new Set<Item>();
  private readonly waiting = new Set<() => void>();
  private readonly closing = new Set<Promise<void>>();
  /** The places that are taken: by connections that are lent, opening or closing. */
  private taken = 0;
  private isClosed = false;

  constructor(
    private readonly open: () => Promise<Item>,
    private readonly size: number,
    private readonly patience: number,
    first: Item,
  ) {
    this.idle.push(first);
  }

  async take(): Promise<Item> {
    if (this.taken < this.size) this.taken++;
    else await this.wait();
    try {
      const item = this.isClosed ? undefined : (this.idle.pop() ?? (await this.open()));
      if (item && !this.isClosed) {
        this.lent.add(item);
        return item;
      }
      await item?.close();
      throw contextClosed();
    } catch (error) {
      this.freePlace();
      throw error;
    }
  }

  giveBack(item: Item, isSpoilt: boolean): void {
    if (!this.lent.delete(item)) return;
    if (!isSpoilt) {
      this.idle.push(item);
      this.freePlace();
      return;
    }
    const closing = item.close().then(() => {
      this.closing.delete(closing);
      this.freePlace();
    });
    this.closing.add(closing);
  }

  async close(): Promise<void> {
    this.isClosed = true;
    for (const item of this.lent) this.giveBack(item, true);
    await Promise.all([...this.closing, ...this.idle.splice(0).map((item) => item.close())]);
  }

  /** A place that is freed goes straight to the first who waits. */
  private freePlace(): void {
    const [next] = this.waiting;
    if (next) next();
    else this.taken--;
  }

  private wait(): Promise<void> {
    return new Promise((resolve, reject) => {
      const start = () => {
        this.waiting.delete(start);
        clearTimeout(timer);
        resolve();
      };
      const timer = setTimeout(() => {
        this.waiting.delete(start);
        reject(poolExhausted());
      }, this.patience);
      this.waiting.add(start);
    });
  }
}
