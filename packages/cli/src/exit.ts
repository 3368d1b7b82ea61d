// Imports nothing, since --help loads it.
export const EXIT = { success: 0, failure: 1, wrongCall: 2 } as const;

/** Errors that mean the command was called wrongly, and no work was tried. */
const WRONG_CALL_CODES = new Set(['USAGE', 'INVALID_ARGUMENT']);

/** Prints an error and gives the exit code for it. Only a fault of our own shows its stack. */
export function reportFailure(error: unknown): number {
  const code = error instanceof Error && 'code' in error ? String(error.code) : undefined;
  if (code === 'EPIPE') return EXIT.success;
  if (!(error instanceof Error && error.name === 'DataStoreError')) {
    console.error('pbds:', error instanceof Error && 'syscall' in error ? error.message : error);
    return EXIT.failure;
  }
  console.error(`pbds: ${error.message} [${code}]`);
  return WRONG_CALL_CODES.has(code ?? '') ? EXIT.wrongCall : EXIT.failure;
}
