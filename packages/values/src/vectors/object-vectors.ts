import { type InputValue, isDecimal } from '../datatype';
import { Vector } from './vector';

abstract class ObjectVector<Held extends string | Uint8Array> extends Vector {
  /** The values by slot. */
  data: (Held | null)[] = [];

  resize(capacity: number): void {
    const { data } = this;
    const added = new Array<null>(Math.max(0, capacity - data.length)).fill(null);
    this.data = data.length === 0 ? added : capacity < data.length ? data.slice(0, capacity) : data.concat(added);
  }

  clear(start: number, end: number): void {
    this.recordAll();
    this.data.fill(null, start, end);
  }

  isNull(slot: number): boolean {
    return this.data[slot] === null;
  }

  get(slot: number): Held | null {
    return this.data[slot] as Held | null;
  }

  protected store(slot: number, held: Held | null): true {
    this.record(slot);
    this.data[slot] = held;
    return true;
  }
}

/** Past this many distinct strings a column is taken to hold no repeats worth sharing. */
const MOST_SHARED = 4096;

/** In a small table, looking for repeats costs more than it saves. */
const FIRST_SHARED = 512;

/** V8 makes a slice of this length or more a view of its parent. */
const SHORTEST_VIEW = 13;

/** Joining writes a new, flat string. */
function detached(text: string): string {
  return text.length < SHORTEST_VIEW ? text : [text.slice(0, 1), text.slice(1)].join('');
}

/** Strings. Repeated ones share one copy. The declared length is for the caller to enforce. */
export class StringVector extends ObjectVector<string> {
  private shared: Map<string, string> | undefined = new Map();

  text(slot: number): string {
    return this.data[slot] ?? '';
  }

  set(slot: number, value: InputValue): boolean {
    if (typeof value === 'string') return this.store(slot, slot < FIRST_SHARED ? value : this.share(value));
    if (value === null || value === undefined) return this.store(slot, null);
    if (typeof value === 'boolean') return this.store(slot, value ? '1' : '0');
    if (typeof value === 'number' || typeof value === 'bigint') return this.store(slot, String(value));
    return isDecimal(value) && this.store(slot, value.toFixed());
  }

  /** Stores text that was cut from a larger string, without keeping that string alive. */
  setPiece(slot: number, text: string): true {
    return this.store(slot, this.shared?.get(text) ?? this.rememberText(detached(text)));
  }

  private share(text: string): string {
    return this.shared?.get(text) ?? this.rememberText(text);
  }

  private rememberText(text: string): string {
    if (this.shared?.size === MOST_SHARED) this.shared = undefined;
    this.shared?.set(text, text);
    return text;
  }
}

/** Binary values. Their text is Base64. */
export class BlobVector extends ObjectVector<Uint8Array> {
  text(slot: number): string {
    const bytes = this.data[slot];
    return bytes ? Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('base64') : '';
  }

  set(slot: number, value: InputValue): boolean {
    if (value === null || value === undefined) return this.store(slot, null);
    // A copy, so that the caller's later writes to its own bytes change nothing here.
    if (ArrayBuffer.isView(value)) return this.store(slot, new Uint8Array(value));
    if (typeof value !== 'string' || value.length % 4 !== 0 || !/^[A-Za-z0-9+/]*={0,2}$/.test(value)) return false;
    return this.store(slot, new Uint8Array(Buffer.from(value, 'base64')));
  }
}
