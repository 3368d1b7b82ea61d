// The library's errors, as a script meets them.
import { DataStoreError } from '@pbds/values';
import { scriptError } from '../base/errors';

/** What a global function in an expression threw, or why it could not be called. No return code may hide it. */
export function scriptFailureIn(error: unknown): unknown {
  for (let link = error; link instanceof DataStoreError; link = link.cause) {
    if (link.code === 'FUNCTION_PENDING') return link;
    if (link.code === 'FUNCTION_FAILED') return link.cause ?? link;
  }
  return undefined;
}

const UNCATCHABLE = /^(SCRIPT_|NOT_TRANSLATED|HALTED|NO_SESSION|LIMIT_EXCEEDED|ABORTED|FUNCTION_)/;

/** `kind` is the runtime error that it becomes, unless its own code says better. */
export function asScriptError(error: unknown, kind?: 'dataWindowProperty'): unknown {
  const hidden = scriptFailureIn(error);
  if (hidden !== undefined) return hidden;
  if (!(error instanceof DataStoreError) || UNCATCHABLE.test(error.code)) return error;
  return scriptError(kind ?? (error.code === 'WRONG_TYPE' ? 'wrongItemType' : 'badRowOrColumn'), error.message, error);
}
