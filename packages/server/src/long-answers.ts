import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { Readable } from 'node:stream';
import type { FastifyReply } from 'fastify';
import { serverBusy, tooLarge } from './errors';
import { whenOver } from './wire';

/** A stream that stands still this long is ended, so that it gives back its connection or its file. */
const STALL_MS = 120_000;
const MOST_ON_DISK = 4 * 2 ** 30;

type Chunks = AsyncGenerator<Uint8Array, void>;

/** An answer of which a part has been read. */
export interface LongAnswer {
  readonly head: Buffer;
  readonly rest: Chunks;
  /** Nothing may be sent until the last row has been read. */
  readonly mayBeRefused: boolean;
  /** Reads it again from its start. Left out if that could write again. */
  readonly again: (() => Chunks) | undefined;
}

/**
 * Keeps long answers to a share of the pool. A few clients read straight from the database, as many again have
 * theirs written to a file at full speed, and the rest wait for that without a connection.
 */
export class LongAnswers {
  private streaming = 0;
  private spooling = 0;
  private onDisk = 0;
  private readonly waiting: (() => void)[] = [];

  constructor(private readonly mostStreams: number) {}

  async body(reply: FastifyReply, answer: LongAnswer): Promise<Readable> {
    const isDirect = !answer.mayBeRefused && this.streaming < this.mostStreams;
    const stream = isDirect ? this.direct(answer.head, answer.rest) : await this.inTurn(reply, answer);
    stream.on('error', () => reply.raw.destroy());
    reply.raw.setTimeout(STALL_MS, () => reply.raw.destroy());
    whenOver(reply, () => stream.destroy());
    return stream;
  }

  private direct(head: Buffer, rest: Chunks): Readable {
    const stream = Readable.from(rest, { objectMode: false });
    stream.unshift(head);
    this.streaming++;
    return stream.once('close', () => this.streaming--);
  }

  private async inTurn(reply: FastifyReply, { head, rest, again }: LongAnswer): Promise<Readable> {
    const most = Math.max(1, this.mostStreams);
    const mustWait = again !== undefined && this.spooling >= most;
    if (mustWait) await rest.return();
    while (mustWait && this.spooling >= most) await new Promise<void>((resolve) => this.waiting.push(resolve));
    this.spooling++;
    try {
      return await (mustWait ? this.spooled(reply, Buffer.alloc(0), again()) : this.spooled(reply, head, rest));
    } finally {
      this.spooling--;
      this.waiting.shift()?.();
    }
  }

  private async spooled(reply: FastifyReply, head: Buffer, rest: Chunks): Promise<Readable> {
    const name = path.join(os.tmpdir(), `pbds-answer-${randomUUID()}`);
    let size = 0;
    let file: fs.promises.FileHandle | undefined;
    const write = (chunk: Uint8Array) => {
      size += chunk.length;
      this.onDisk += chunk.length;
      if (size > MOST_ON_DISK) throw tooLarge('The answer is too long to be kept for its client; ask for pages');
      if (this.onDisk > MOST_ON_DISK) throw serverBusy('too many long answers wait for their clients');
      return file?.writeFile(chunk);
    };
    const release = () => {
      this.onDisk -= size;
    };
    try {
      file = await fs.promises.open(name, 'wx+', 0o600);
      // An open file needs no name, and without one a crash leaves nothing behind.
      await fs.promises.rm(name);
      await write(head);
      for await (const chunk of rest) await write(chunk);
      reply.header('content-length', size);
      return file.createReadStream({ start: 0 }).once('close', release);
    } catch (error) {
      release();
      await Promise.allSettled([rest.return(), file?.close()]);
      throw error;
    }
  }
}
