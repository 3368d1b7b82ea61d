/** Where and why something failed. Each error fills in what it knows. */
export interface ErrorDetails {
  readonly file?: string;
  readonly line?: number;
  /** A position in a line of text, or the name of a DataWindow column. */
  readonly column?: number | string;
  readonly row?: number;
  readonly value?: unknown;
  readonly [detail: string]: unknown;
}

/** Every error of this library. `code` is stable; the message is for people and may change. */
export class DataStoreError extends Error {
  override readonly name: string = 'DataStoreError';

  constructor(
    readonly code: string,
    message: string,
    readonly details: ErrorDetails = {},
    options?: { cause?: unknown },
  ) {
    super(message, options);
  }
}

export function invalidArgument(message: string, details?: ErrorDetails): DataStoreError {
  return new DataStoreError('INVALID_ARGUMENT', message, details);
}

export function fileError(action: 'read' | 'write', file: string, cause: unknown): DataStoreError {
  const code = action === 'read' ? 'FILE_UNREADABLE' : 'FILE_UNWRITABLE';
  return new DataStoreError(code, `Cannot ${action} ${file}: ${messageOf(cause)}`, { file }, { cause });
}

/** The same error, with the file that it was found in. */
export function inFile(error: DataStoreError, file: string): DataStoreError {
  if (error.details.file !== undefined) return error;
  return new DataStoreError(error.code, `${file}: ${error.message}`, { ...error.details, file }, { cause: error });
}

export function messageOf(error: unknown): string {
  return typeof error === 'object' && error !== null && 'message' in error ? String(error.message) : String(error);
}

/** A value as a message shows it: quoted if text, and short. */
export function showValue(value: unknown): string {
  if (value instanceof Uint8Array) return `${value.length} bytes of binary data`;
  const text = typeof value === 'object' && value !== null && !('toString' in value) ? '[object]' : String(value);
  const short = text.length > 60 ? `${text.slice(0, 60)}…` : text;
  return typeof value === 'string' ? JSON.stringify(short) : short;
}

/** The 1-based line and column of an offset in text. */
export function positionAt(text: string, offset: number): { line: number; column: number } {
  let line = 1;
  let lineStart = 0;
  for (let at = text.indexOf('\n'); at !== -1 && at < offset; at = text.indexOf('\n', at + 1)) {
    line++;
    lineStart = at + 1;
  }
  return { line, column: offset - lineStart + 1 };
}
