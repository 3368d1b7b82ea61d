import { manager } from '../manager';
import { type Diagnostic, failureOf, OdbcError } from '../protocol';

export const [ENVIRONMENT, CONNECTION, STATEMENT] = [1, 2, 3];
export const [WITH_INFO, NO_DATA] = [1, 100];

/** The bytes of a pointer, and of ODBC's lengths. */
export const WORD = /64|s390x/.test(process.arch) ? 8 : 4;

/** ODBC's numbers for the types of C that are used here. */
export const C = { char: 1, wchar: -8, binary: -2, double: 8, bigint: -25, timestamp: 93 } as const;

export const NULL_DATA = -1;

/** Memory for a driver to write a number in. No length that is read here needs more than its low four bytes. */
export const cell = (): Buffer => Buffer.alloc(8);

export const pointerIn = (memory: Buffer): bigint =>
  WORD === 8 ? memory.readBigUInt64LE() : BigInt(memory.readUInt32LE());

/** How text is passed: as UTF-16 to the functions that end in W, or as UTF-8 to the others. */
export class Text {
  readonly encoding: 'utf8' | 'utf16le';
  readonly unit: 1 | 2;
  readonly suffix: '' | 'W';

  constructor(isNarrow = false) {
    [this.encoding, this.unit, this.suffix] = isNarrow ? ['utf8', 1, ''] : ['utf16le', 2, 'W'];
  }

  /** The text with a zero after it, and its length in units. */
  pass(text: string): [Buffer, number] {
    const bytes = Buffer.from(`${text}\0`, this.encoding);
    return [bytes, bytes.length / this.unit - 1];
  }

  /** Up to the first zero, since drivers disagree on the unit of the length that they give. */
  read(memory: Buffer): string {
    let end = 0;
    while (end < memory.length && (memory[end] !== 0 || memory[end + this.unit - 1] !== 0)) end += this.unit;
    return memory.toString(this.encoding, 0, end);
  }
}

const MESSAGE_LENGTH = 8192;
const MOST_RECORDS = 1000;

/** What drivers have said that was no error, since the last answer. */
export const messages: Diagnostic[] = [];

export class Handle {
  readonly pointer: bigint;

  constructor(
    private readonly kind: number,
    parent: Handle | undefined,
    readonly text: Text,
  ) {
    const memory = cell();
    const status = manager().AllocHandle(kind, parent?.pointer ?? null, memory);
    if (parent) parent.check(status);
    else if (status < 0) throw failureOf('HY001', 'the ODBC driver manager did not start');
    this.pointer = pointerIn(memory);
  }

  /** Throws what the driver says of a call that failed. */
  check(status: number): number {
    if (status >= 0) return status;
    const diagnostics = this.diagnostics();
    throw diagnostics.length > 0 ? new OdbcError(diagnostics) : failureOf('HY000', 'The ODBC driver gave no reason');
  }

  /** The same, for a call during which the server may have said something. */
  checkAndListen(status: number): number {
    if (status === WITH_INFO || status === NO_DATA) messages.push(...this.diagnostics());
    return this.check(status);
  }

  free(): void {
    manager().FreeHandle(this.kind, this.pointer);
  }

  private diagnostics(): Diagnostic[] {
    const { text } = this;
    const [state, code, message] = [Buffer.alloc(16), cell(), Buffer.allocUnsafeSlow(MESSAGE_LENGTH * 2)];
    const read = manager()[`GetDiagRec${text.suffix}`];
    const found: Diagnostic[] = [];
    while (found.length < MOST_RECORDS) {
      const status = read(this.kind, this.pointer, found.length + 1, state, code, message, MESSAGE_LENGTH, cell());
      if (status < 0 || status === NO_DATA) break;
      // Each layer on the way puts its name in front, in brackets.
      const said = text.read(message).replace(/^(\[[^\]]*\])+ ?/, '');
      found.push({ state: text.read(state), code: code.readInt32LE(), text: said.trim() });
    }
    return found;
  }
}
