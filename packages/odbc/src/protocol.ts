// What passes between a connection and its thread. The thread loads nothing else of the package but the manager.

/** ODBC's numbers for the types of SQL. */
export const SQL = {
  char: 1,
  numeric: 2,
  decimal: 3,
  integer: 4,
  smallint: 5,
  float: 6,
  real: 7,
  double: 8,
  varchar: 12,
  date: 91,
  time: 92,
  timestamp: 93,
  longvarchar: -1,
  binary: -2,
  varbinary: -3,
  longvarbinary: -4,
  bigint: -5,
  tinyint: -6,
  bit: -7,
  wchar: -8,
  wvarchar: -9,
  wlongvarchar: -10,
  guid: -11,
  sqlServerTime: -154,
  sqlServerOffset: -155,
} as const;

export type WireValue = null | string | number | Uint8Array;

export interface WireParameter {
  readonly value: WireValue | bigint;
  readonly sqlType: number;
  /** A string's length or a number's precision. */
  readonly size?: number;
  readonly scale?: number;
  readonly direction?: 'in' | 'out' | 'inout' | undefined;
  /** Of a procedure's argument that is given by name. */
  readonly name?: string | undefined;
}

export interface WireStatement {
  readonly sql: string;
  readonly parameters?: readonly WireParameter[];
  /** Attributes of the connection to set first, by their numbers. */
  readonly attributes?: readonly (readonly [number, number])[] | undefined;
}

export interface WireColumn {
  readonly name: string;
  readonly sqlType: number;
  /** The database's own name for the type, in lower case. */
  readonly typeName: string;
  readonly size: number;
  readonly scale: number;
}

export interface SourcedColumn extends WireColumn {
  readonly schema: string;
  readonly table: string;
  readonly column: string;
  readonly isIdentity: boolean;
  readonly isKey: boolean;
}

/** A column's values in a form that passes between threads in one copy. A negative length is a null. */
export type PackedColumn = { readonly lengths: Int32Array } & (
  | { readonly text: string }
  | { readonly numbers: Float64Array }
);

export type ColumnValues = WireValue[] | PackedColumn;

export function unpacked(column: ColumnValues): WireValue[] {
  if (Array.isArray(column)) return column;
  const { lengths } = column;
  const values = new Array<WireValue>(lengths.length);
  for (let row = 0, start = 0; row < lengths.length; row++) {
    const length = lengths[row] as number;
    if (length < 0) values[row] = null;
    else if ('numbers' in column) values[row] = column.numbers[row] as number;
    else {
      values[row] = column.text.slice(start, start + length);
      start += length;
    }
  }
  return values;
}

/** Some rows of a result set, column by column. */
export interface Block {
  readonly resultSet: number;
  readonly columns: readonly WireColumn[];
  readonly values: readonly ColumnValues[];
}

export interface Outcome {
  /** The sum of the counts that the driver gave for results without rows. */
  readonly count: number;
  readonly output: readonly WireValue[];
}

/** The next blocks of a statement, and its outcome once it has ended. */
export interface Progress {
  readonly blocks: Block[];
  readonly outcome?: Outcome;
}

export const rowsIn = ({ values: [first = []] }: Block): number =>
  (Array.isArray(first) ? first : first.lengths).length;

export interface Diagnostic {
  readonly state: string;
  readonly code: number;
  readonly text: string;
}

/** How a driver's values have to be read. */
export interface Reading {
  /** It has no Unicode functions, and passes UTF-8 through the others. */
  readonly isNarrow?: boolean;
  /** A column may hold values of any type and length, whatever it declares. */
  readonly isUntyped?: boolean;
  /** It spells a date as its session's settings say, so dates are read as structures. */
  readonly hasLocalDates?: boolean;
}

export interface Identity {
  readonly dbms: string;
  readonly driver: string;
  readonly quote: string;
  readonly hasOwners: boolean;
}

/** What a thread can be asked to do. */
export interface Commands {
  drivers(): string[];
  connect(connectionString: string, timeoutSeconds: number, reading: Reading): Identity;
  /** Runs a statement as far as its first rows. */
  start(statement: WireStatement): Progress;
  next(): Progress;
  /** Drops what is left of the statement. */
  stop(): void;
  /** Runs statements to their ends, up to the first that fails. */
  runAll(statements: readonly WireStatement[]): { done: (Outcome & { blocks: Block[] })[]; failure?: Diagnostic[] };
  describe(sql: string): SourcedColumn[];
  /** `level` is ODBC's number for an isolation level, which lasts until `end`. */
  begin(level: number | undefined): void;
  end(commits: boolean): void;
  disconnect(): void;
}

export type Answer = { readonly messages: Diagnostic[] } & ({ result: unknown } | { failure: Diagnostic[] });

/** The memory that a connection and its thread share, through which a statement is cancelled. */
export class Signals {
  private readonly flags: Int32Array;
  private readonly handle: BigUint64Array;

  constructor(readonly memory = new SharedArrayBuffer(16)) {
    this.flags = new Int32Array(memory, 0, 2);
    this.handle = new BigUint64Array(memory, 8, 1);
  }

  get isCancelled(): boolean {
    return Atomics.load(this.flags, 0) === 1;
  }

  set isCancelled(value: boolean) {
    Atomics.store(this.flags, 0, Number(value));
  }

  /** The statement's handle while the thread waits for the database, and otherwise 0. */
  get busyStatement(): bigint {
    return Atomics.load(this.handle, 0);
  }

  set busyStatement(value: bigint) {
    Atomics.store(this.handle, 0, value);
  }
}

/** A call that the manager or a driver refused. */
export class OdbcError extends Error {
  constructor(readonly diagnostics: readonly Diagnostic[]) {
    super(diagnostics.map(({ text }) => text).join(' '));
  }
}

export const failureOf = (state: string, text: string): OdbcError => new OdbcError([{ state, code: 0, text }]);
