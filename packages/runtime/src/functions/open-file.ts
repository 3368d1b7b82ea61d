import fs from 'node:fs/promises';
import { decodeString, encode, markedEncoding, markOf } from './encodings';

const CHUNK = 65_536;

export interface OpenOptions {
  readonly mode: string;
  readonly writes: boolean;
  readonly appends: boolean;
  readonly encoding: string | undefined;
}

export async function encodingOfFile(file: fs.FileHandle): Promise<string> {
  const { buffer, bytesRead } = await file.read(Buffer.alloc(3), 0, 3, 0);
  return markedEncoding(buffer.subarray(0, bytesRead));
}

/** A file of FileOpen, with its position. Only stream mode sees the byte-order mark. */
export class OpenFile {
  private position: number;
  /** What has been read ahead, from `position` on. */
  private ahead: Buffer = Buffer.alloc(0);

  private constructor(
    private readonly file: fs.FileHandle,
    readonly options: OpenOptions,
    readonly encoding: string,
    private readonly start: number,
  ) {
    this.position = start;
  }

  /** Throws if the file cannot be opened, or has another encoding than the one asked for. */
  static async open(path: string, options: OpenOptions): Promise<OpenFile> {
    const file = await fs.open(path, options.writes ? (options.appends ? 'a+' : 'w+') : 'r');
    try {
      const stats = await file.stat();
      if (!stats.isFile()) throw new Error(`${path} is not a file`);
      const isStream = options.mode === 'StreamMode!';
      const asked = isStream ? undefined : options.encoding;
      const isNew = options.writes && stats.size === 0;
      const encoding = isNew ? (asked ?? 'EncodingANSI!') : await encodingOfFile(file);
      if (asked !== undefined && asked !== encoding) throw new Error(`${path} is not in ${asked}`);
      const mark = isStream ? Buffer.alloc(0) : markOf(encoding);
      if (isNew) await file.write(mark);
      const opened = new OpenFile(file, options, encoding, mark.length);
      if (options.writes && !isNew) opened.position = stats.size;
      return opened;
    } catch (error) {
      await file.close();
      throw error;
    }
  }

  async read(most: number): Promise<Buffer> {
    while (this.ahead.length < most && (await this.readAhead()));
    return this.take(Math.min(most, this.ahead.length));
  }

  /** Up to a CR, an LF or both, or `most` bytes. Undefined at the end of the file. */
  async readLine(most: number): Promise<Buffer | undefined> {
    const [cr, lf] = [encode('\r', this.encoding), encode('\n', this.encoding)];
    const width = cr.length;
    const unitAt = (bytes: Buffer, at: number) => (width === 1 ? bytes[at] : bytes.readUInt16LE(at));
    const [CR, LF] = [unitAt(cr, 0), unitAt(lf, 0)];
    let end = 0;
    for (; end + width <= most; end += width) {
      // Two units, so that the LF of a CR is at hand.
      if (end + 2 * width > this.ahead.length) await this.readAhead();
      if (end + width > this.ahead.length) break;
      const unit = unitAt(this.ahead, end);
      if (unit !== CR && unit !== LF) continue;
      const isPair = unit === CR && end + 2 * width <= this.ahead.length && unitAt(this.ahead, end + width) === LF;
      return this.take(end + (isPair ? 2 : 1) * width).subarray(0, end);
    }
    return end === 0 ? undefined : this.take(end);
  }

  text(bytes: Uint8Array): string {
    return decodeString(bytes, this.encoding);
  }

  async write(bytes: Uint8Array): Promise<void> {
    for (let done = 0; done < bytes.length; ) {
      const { bytesWritten } = await this.file.write(
        bytes,
        done,
        bytes.length - done,
        this.options.appends ? null : this.position,
      );
      done += bytesWritten;
      this.position += bytesWritten;
    }
  }

  /** Gives the new position, or -1. */
  async seek(distance: number, origin: string): Promise<number> {
    const from =
      origin === 'FromEnd!' ? (await this.file.stat()).size : origin === 'FromCurrent!' ? this.position : this.start;
    if (from + distance < this.start) return -1;
    this.position = from + distance;
    this.ahead = Buffer.alloc(0);
    return this.position - this.start;
  }

  release(): Promise<void> {
    return this.file.close();
  }

  private take(length: number): Buffer {
    const bytes = this.ahead.subarray(0, length);
    this.ahead = this.ahead.subarray(length);
    this.position += length;
    return bytes;
  }

  /** Doubles what is at hand, so that reading a whole file copies it only twice. */
  private async readAhead(): Promise<boolean> {
    const chunk = Buffer.allocUnsafe(Math.max(CHUNK, this.ahead.length));
    const { bytesRead } = await this.file.read(chunk, 0, chunk.length, this.position + this.ahead.length);
    if (bytesRead > 0) this.ahead = Buffer.concat([this.ahead, chunk.subarray(0, bytesRead)]);
    return bytesRead > 0;
  }
}
