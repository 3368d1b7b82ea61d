/** Chunks are handed on once they are this long. */
const CHUNK = 128 * 1024;
const ZERO = 48;
const COLON = 58;
/** The two digits of each number below 100, the first in the low byte. */
const PAIRS = Uint16Array.from({ length: 100 }, (_, n) => (ZERO + ((n / 10) | 0)) | ((ZERO + (n % 10)) << 8));

/** Text that is written again and again, encoded once and copied four bytes at a time. */
export class Piece {
  readonly length: number;
  readonly words: readonly number[];

  constructor(text: string) {
    const bytes = Buffer.from(`${text}\0\0\0`);
    this.length = bytes.length - 3;
    const words: number[] = [];
    for (let at = 0; at < this.length; at += 4) words.push(bytes.readInt32LE(at));
    this.words = words;
  }
}

const viewOf = ({ buffer, byteOffset, length }: Buffer) => new DataView(buffer, byteOffset, length);

/** A growing run of UTF-8. Writing digits and plain text straight into it spares a string for each cell. */
export class Output {
  length = 0;
  // Small buffers come from Node's pool, which spares a short answer an allocation outside the heap.
  private bytes = Buffer.allocUnsafe(512);
  private view = viewOf(this.bytes);

  get isFull(): boolean {
    return this.length >= CHUNK;
  }

  /** A copy of what was written since the last call. */
  take(): Uint8Array {
    const taken = Buffer.allocUnsafe(this.length);
    this.bytes.copy(taken, 0, 0, this.length);
    this.length = 0;
    return taken;
  }

  piece({ words, length }: Piece): void {
    this.reserve(length + 4);
    const { view, length: start } = this;
    for (let at = 0; at < words.length; at++) view.setInt32(start + at * 4, words[at] as number, true);
    this.length = start + length;
  }

  byte(code: number): void {
    this.reserve(1);
    this.bytes[this.length++] = code;
  }

  text(text: string): void {
    this.reserve(text.length * 3);
    this.length += this.bytes.write(text, this.length);
  }

  /** Writes text, inside `quote` unless that is 0, if it is short, ASCII and free of `special` characters. */
  plainText(text: string, special: Uint8Array, quote: number): boolean {
    if (text.length > 200) return false;
    this.reserve(text.length + 2);
    const { bytes } = this;
    let end = this.length;
    if (quote !== 0) bytes[end++] = quote;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code > 127 || special[code] === 1) return false;
      bytes[end++] = code;
    }
    if (quote !== 0) bytes[end++] = quote;
    this.length = end;
    return true;
  }

  /** A whole number from 0 up to 2^31, with zeros before it up to `width`. */
  digits(value: number, width: number): void {
    this.reserve(16);
    const { bytes, length: start } = this;
    let count = 1;
    for (let bound = 10; count < 10 && bound <= value; bound = (bound * 10) | 0) count++;
    this.length = start + Math.max(count, width);
    let rest = value | 0;
    for (let at = this.length - 1; at >= start; at--) {
      const tens = (rest / 10) | 0;
      bytes[at] = ZERO + rest - tens * 10;
      rest = tens;
    }
  }

  /** `hh:mm:ss` of a count of seconds since midnight. */
  clock(seconds: number): void {
    this.reserve(8);
    const { view, length: start } = this;
    const minutes = (seconds / 60) | 0;
    const hours = (minutes / 60) | 0;
    view.setInt32(start, (PAIRS[hours] as number) | (COLON << 16), true);
    view.setInt32(start + 3, (PAIRS[minutes - hours * 60] as number) | (COLON << 16), true);
    view.setUint16(start + 6, PAIRS[seconds - minutes * 60] as number, true);
    this.length = start + 8;
  }

  private reserve(room: number): void {
    if (this.length + room > this.bytes.length) this.grow(room);
  }

  private grow(room: number): void {
    const bytes = Buffer.allocUnsafe(
      Math.max(this.length + room, Math.min(this.bytes.length * 32, CHUNK), this.bytes.length * 2),
    );
    this.bytes.copy(bytes, 0, 0, this.length);
    this.bytes = bytes;
    this.view = viewOf(bytes);
  }
}
