import { DataStoreError } from '@pbds/values';

/** PowerBuilder's numbers for the runtime errors that a script can catch. */
export const ERROR_NUMBERS = {
  divisionByZero: 1,
  nullObject: 2,
  arrayBounds: 3,
  negativeValue: 5,
  badRowOrColumn: 6,
  nullSubscript: 8,
  wrongItemType: 12,
  badAny: 19,
  notPrepared: 20,
  badFunctionCall: 21,
  unknownClass: 22,
  badAssignment: 23,
  overflow: 25,
  badPower: 27,
  dataWindowProperty: 39,
  mismatchedAny: 60,
  noDynamicFunction: 65,
} as const;

export function scriptError(kind: keyof typeof ERROR_NUMBERS, message: string, cause?: unknown): DataStoreError {
  // The script's frame may lie below more of ours than a stack usually keeps.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = Math.max(stackTraceLimit, 40);
  const error = new DataStoreError('SCRIPT_ERROR', message, { number: ERROR_NUMBERS[kind] }, { cause });
  Error.stackTraceLimit = stackTraceLimit;
  return error;
}

export const divisionByZero = () => scriptError('divisionByZero', 'Divide by zero');

export const overflow = (type: string) => scriptError('overflow', `A ${type} expression has overflowed`);

export function scriptWaits(what: string): DataStoreError {
  return new DataStoreError('SCRIPT_WAITS', `${what} gave a promise; call the form that ends in Async, and await it`);
}

export function noSession(): DataStoreError {
  return new DataStoreError('NO_SESSION', 'This code needs an open session; call it inside session.run()');
}

/** Stands where a statement or a value could not be translated. No CATCH takes its error. */
export function untranslated<T = void>(file: string, line: number, reason: string, source = ''): T {
  const message = `${file}:${line}: not translated (${reason})${source && `: ${source}`}`;
  throw new DataStoreError('NOT_TRANSLATED', message, { file, line, reason });
}

/** HALT, and HALT CLOSE. */
export function halt(close?: 'close'): void {
  throw new DataStoreError('HALTED', 'The script ran HALT', { close: close !== undefined });
}
