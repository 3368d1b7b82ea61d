import { type InputValue, isDecimal } from '../datatype';
import { Vector } from './vector';

abstract class ObjectVector<Held extends string | Uint8Array> extends Vector {
  private held: (Held | null)[] = [];

  /** The values by slot. Only `set` may change them, since it keeps their codes in step. */
  get data(): readonly (Held | null)[] {
    return this.held;
  }

  resize(capacity: number): void {
    const data = this.held;
    const added = new Array<null>(Math.max(0, capacity - data.length)).fill(null);
    this.held = data.length === 0 ? added : capacity < data.length ? data.slice(0, capacity) : data.concat(added);
  }

  clear(start: number, end: number): void {
    this.recordAll();
    this.held.fill(null, start, end);
  }

  isNull(slot: number): boolean {
    return this.data[slot] === null;
  }

  get(slot: number): Held | null {
    return this.data[slot] as Held | null;
  }

  protected store(slot: number, held: Held | null): true {
    this.record(slot);
    this.held[slot] = held;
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

const NULL_CODE = 0;

export interface CodedTexts {
  readonly codes: Uint16Array;
  readonly texts: readonly (string | null)[];
}

/** Strings. Repeated ones share one copy. The declared length is for the caller to enforce. */
export class StringVector extends ObjectVector<string> {
  private shared: Map<string, number> | undefined = new Map();
  /** By code. */
  private sharedTexts: (string | null)[] = [null];
  private codes: Uint16Array | undefined = undefined;
  /** The slots below this have not been looked up, so their codes mean nothing yet. */
  private firstCoded = FIRST_SHARED;

  /** While the column has few different texts: each slot's code, and the text of each code. Good until the next change. */
  coded(): CodedTexts | undefined {
    if (this.shared === undefined) return undefined;
    this.codes ??= new Uint16Array(this.data.length);
    for (let slot = 0; slot < Math.min(this.firstCoded, this.data.length); slot++) {
      const text = this.data[slot] as string | null;
      const code = text === null ? NULL_CODE : (this.shared?.get(text) ?? this.share(text));
      if (code === undefined) return undefined;
      this.codes[slot] = code;
    }
    this.firstCoded = 0;
    return { codes: this.codes, texts: this.sharedTexts };
  }

  override resize(capacity: number): void {
    super.resize(capacity);
    const { codes } = this;
    if (this.shared === undefined || (codes === undefined && capacity <= FIRST_SHARED)) return;
    this.codes = new Uint16Array(capacity);
    if (codes) this.codes.set(codes.subarray(0, capacity));
  }

  override clear(start: number, end: number): void {
    super.clear(start, end);
    this.codes?.fill(NULL_CODE, start, end);
  }

  text(slot: number): string {
    return this.data[slot] ?? '';
  }

  set(slot: number, value: InputValue): boolean {
    if (typeof value === 'string') return this.setText(slot, value);
    if (value === null || value === undefined) return this.storeCoded(slot, NULL_CODE);
    if (typeof value === 'boolean') return this.setText(slot, value ? '1' : '0');
    if (typeof value === 'number' || typeof value === 'bigint') return this.setText(slot, String(value));
    return isDecimal(value) && this.setText(slot, value.toFixed());
  }

  /** Stores text that was cut from a larger string, without keeping that string alive. */
  setPiece(slot: number, text: string): true {
    const code = this.shared?.get(text);
    return code === undefined ? this.storeNew(slot, detached(text)) : this.storeCoded(slot, code);
  }

  private setText(slot: number, text: string): true {
    if (slot < this.firstCoded) return this.store(slot, text);
    const code = this.shared?.get(text);
    return code === undefined ? this.storeNew(slot, text) : this.storeCoded(slot, code);
  }

  private storeCoded(slot: number, code: number): true {
    if (this.codes !== undefined) this.codes[slot] = code;
    return this.store(slot, this.sharedTexts[code] as string | null);
  }

  private storeNew(slot: number, text: string): true {
    const code = this.share(text);
    return code === undefined ? this.store(slot, text) : this.storeCoded(slot, code);
  }

  /** Gives a new text its code, unless there are too many. */
  private share(text: string): number | undefined {
    if (this.shared?.size === MOST_SHARED) {
      this.shared = this.codes = undefined;
      this.sharedTexts = [null];
    }
    this.shared?.set(text, this.sharedTexts.push(text) - 1);
    return this.shared && this.sharedTexts.length - 1;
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
