import net from 'node:net';
import { Inbox } from '@pbds/sql';
import type { FieldDescription } from './values';

/** The messages of PostgreSQL's extended protocol, as `pg` hands them to a custom query. */
export interface Wire {
  readonly stream: { cork(): void; uncork(): void; pause(): void; resume(): void; destroy(): void };
  parse(message: { name?: string; text: string }): void;
  bind(message: { statement?: string; values: unknown[] }): void;
  describe(message: { type: 'P' | 'S' }): void;
  execute(message?: { rows: number }): void;
  close(message: { type: 'P' | 'S'; name?: string }): void;
  flush(): void;
  sync(): void;
  sendCopyFail(reason: string): void;
  on(event: 'readyForQuery' | 'end' | 'error', listener: () => void): void;
  off(event: 'readyForQuery' | 'end' | 'error', listener: () => void): void;
}

/** The part of a client of `pg` that the driver uses. */
export interface Client {
  readonly host: string;
  readonly port: number;
  readonly processID: number;
  readonly secretKey: number;
  readonly connection: Wire;
  query(text: string): Promise<CommandResult | CommandResult[]>;
  query(exchange: Exchange<unknown>): unknown;
  on(event: 'error', listener: () => void): void;
  on(event: 'notice', listener: (notice: Notice) => void): void;
  off(event: 'error', listener: () => void): void;
  off(event: 'notice', listener: (notice: Notice) => void): void;
  readonly readyForQuery: boolean;
  /** `I` outside a transaction, `T` inside one and `E` in one that has failed. Older releases of `pg` lack it. */
  getTransactionStatus?(): string | null;
  release(discard: boolean): void;
}

/** A notice or an error of the server. */
export interface Notice {
  readonly message: string;
  readonly code?: string;
  readonly severity?: string;
  /** The calls that led to it, innermost first. */
  readonly where?: string;
}

/** `pg` reports an error before the server has said what became of the transaction. This waits for that word. */
export function whenReady({ connection, readyForQuery }: Client): Promise<void> | undefined {
  if (readyForQuery) return undefined;
  const events = ['readyForQuery', 'end', 'error'] as const;
  return new Promise((resolve) => {
    const ready = () => {
      for (const event of events) connection.off(event, ready);
      resolve();
    };
    for (const event of events) connection.on(event, ready);
  });
}

export interface CommandResult {
  readonly command: string;
  readonly rowCount: number | null;
}

/** The number of rows in a command tag, such as `INSERT 0 3`. */
export const countIn = (tag: string): number => Number(tag.slice(tag.lastIndexOf(' ') + 1)) || 0;

/** A series of messages that ends with one Sync. `pg` calls the `handle…` methods with the server's answers. */
export abstract class Exchange<Item> {
  readonly inbox = new Inbox<Item>();
  protected wire: Wire | undefined;
  protected synced = false;

  protected abstract start(wire: Wire): void;
  abstract handleRowDescription(message: { fields: FieldDescription[] }): void;
  abstract handleDataRow(message: { fields: (string | null)[] }): void;
  abstract handleCommandComplete(message: { text: string }): void;

  /** Whether the server may be busy with it. */
  get isWorking(): boolean {
    return !this.inbox.isEnded;
  }

  /** Whether the server would go on sending if the exchange were left now. */
  get needsCancel(): boolean {
    return false;
  }

  /** Called as each item is taken. */
  more(): void {}

  submit(wire: Wire): void {
    this.wire = wire;
    this.send(() => this.start(wire));
  }

  handleEmptyQuery(): void {
    this.handleCommandComplete({ text: '' });
  }

  handleCopyInResponse(wire: Wire): void {
    wire.sendCopyFail('There is no data to copy from');
  }

  handleCopyData(): void {}

  handleError(error: unknown): void {
    this.sync();
    this.inbox.end(error);
  }

  handleReadyForQuery(): void {
    this.inbox.end();
  }

  /** Ends the exchange, and waits until the server has too. */
  finish(): Promise<void> {
    this.sync();
    return this.inbox.ended;
  }

  protected sync(): void {
    if (!this.synced) this.wire?.sync();
    this.synced = true;
  }

  /** Sends several messages in one packet. */
  protected send(write: (wire: Wire) => void): void {
    const { wire } = this;
    if (wire === undefined) return;
    wire.stream.cork();
    try {
      write(wire);
    } finally {
      wire.stream.uncork();
    }
  }
}

const CANCEL_REQUEST = 80_877_102;
const CANCEL_PATIENCE_MS = 5000;

/** Asks the server, on a connection of its own, to stop the client's statement. If it cannot, the client is cut off. */
export function cancel(client: Client): Promise<void> {
  const { host, port, processID, secretKey } = client;
  const request = Buffer.alloc(16);
  for (const [at, word] of [16, CANCEL_REQUEST, processID, secretKey].entries()) request.writeInt32BE(word, at * 4);
  return new Promise((resolve) => {
    const socket = host.startsWith('/') ? net.connect(`${host}/.s.PGSQL.${port}`) : net.connect(port, host);
    socket.setTimeout(CANCEL_PATIENCE_MS, () => socket.destroy(new Error('The server does not answer')));
    socket.on('error', () => client.connection.stream.destroy());
    socket.on('close', () => resolve());
    socket.resume().write(request);
  });
}
