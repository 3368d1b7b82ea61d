import { keepShape } from '@pbds/values';

/** Chunks are handed on once they are this long. */
const CHUNK = 120 * 1024;
/** A chunk, and the row that fills it. */
const USUAL_ROOM = CHUNK + 8 * 1024;

/** Text that is written again and again, encoded once and copied eight bytes at a time. */
export class Piece {
  readonly length: number;
  /** No eight bytes of UTF-8 read as NaN, whose bits a copy might change. */
  private readonly words: number[] = [];

  constructor(text: string) {
    const bytes = Buffer.from(`${text}\0\0\0\0\0\0\0`);
    this.length = bytes.length - 7;
    for (let at = 0; at < this.length; at += 8) this.words.push(bytes.readDoubleLE(at));
  }

  /** Gives the place after it. Up to seven bytes beyond that are overwritten. */
  put(view: DataView, start: number): number {
    const { words } = this;
    for (let at = 0; at < words.length; at++) view.setFloat64(start + at * 8, words[at] as number, true);
    return start + this.length;
  }
}

interface Room {
  readonly bytes: Buffer;
  readonly view: DataView;
}

function roomOf(size: number): Room {
  const bytes = Buffer.allocUnsafeSlow(size);
  return { bytes, view: new DataView(bytes.buffer, bytes.byteOffset, size) };
}

const NO_ROOM = roomOf(0);
/** Fresh memory costs more than the writing, so outputs pass one room on among them. */
let spare: Room | undefined;
let lastGiven: { readonly chunk: Uint8Array; readonly room: Room } | undefined;

/** Says that nothing will read a chunk again, so that its memory can hold the next. */
export function recycle(chunk: Uint8Array): void {
  if (chunk !== lastGiven?.chunk) return;
  spare = lastGiven.room;
  lastGiven = undefined;
}

/** A growing run of UTF-8. */
export class Output {
  length = 0;
  private room = NO_ROOM;
  private size = 0;

  get isFull(): boolean {
    return this.length >= CHUNK;
  }

  /** What was written since the last call, for the caller to keep. */
  take(): Uint8Array {
    const { room, length, isFull } = this;
    const chunk = isFull ? room.bytes.subarray(0, length) : Buffer.allocUnsafe(length);
    if (!isFull) room.bytes.copy(chunk, 0, 0, length);
    if (this.size === USUAL_ROOM) {
      if (isFull) lastGiven = { chunk, room };
      else spare = room;
    }
    this.room = NO_ROOM;
    this.size = this.length = 0;
    return chunk;
  }

  /** Makes room for so many more bytes. Whoever writes into the view sets `length`. */
  reserve(count: number): DataView {
    if (this.length + count > this.size) this.grow(this.length + count);
    return this.room.view;
  }

  piece(piece: Piece): void {
    this.length = piece.put(this.reserve(piece.length + 8), this.length);
  }

  text(text: string): void {
    this.reserve(text.length * 3);
    this.length += this.room.bytes.write(text, this.length);
  }

  private grow(needed: number): void {
    const size = Math.max(needed, USUAL_ROOM, this.size * 2);
    const room = (size === USUAL_ROOM && spare) || roomOf(size);
    if (room === spare) spare = undefined;
    if (this.length > 0) this.room.bytes.copy(room.bytes, 0, 0, this.length);
    this.room = room;
    this.size = size;
  }
}

keepShape(new Output());
